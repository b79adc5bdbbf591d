package teamwork.internal.view.report;

import java.util.List;
import java.util.Optional;
import teamwork.analysis.Factor;
import teamwork.analysis.Quantity;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;

/** The part of a page that shows quantities against what varied, and says what they do. */
public final class Trends {
    /** What the user asked for. Factors that the user left out are chosen for them. */
    public record Request(List<Factor> x, List<Factor> by, List<Quantity> y) {}

    /** "What was found" has a sentence for at most this many quantities. */
    private static final int MOST_FINDINGS = 2;

    private Trends() {}

    static void write(Results results, TrendFactors factors, List<Quantity> quantities, Page page) {
        page.heading("What changes with " + Words.the(factors.across().factor()))
                .append(figures(results, factors, quantities));
    }

    /** Returns the figures, under a sentence that says what they show. */
    static Page figures(Results results, TrendFactors factors, List<Quantity> quantities) {
        TrendFigures figures = new TrendFigures(results, factors, quantities);
        return new Page()
                .text(introduction(results, factors, quantities) + figures.cautions())
                .figureRows(figures.rows());
    }

    private static String introduction(Results results, TrendFactors factors, List<Quantity> quantities) {
        List<String> names =
                quantities.stream().map(one -> Words.name(one, results)).toList();
        String lines = factors.lines()
                .map(by -> ", with a line for each " + Words.each(by.factor()))
                .orElse("");
        String panels = factors.panels()
                .map(by -> " and a panel for each " + Words.each(by.factor()))
                .orElse("");
        return "The figures show " + Words.list(names) + " against "
                + Words.the(factors.across().factor()) + lines + panels + ". Point at a mark to see its values.";
    }

    /** Adds to "What was found" how the first quantities change along the x axis, or just their means if nothing varies. */
    static void find(Results results, Optional<TrendFactors> factors, List<Quantity> quantities, Page page) {
        List<Quantity> first = quantities.stream().limit(MOST_FINDINGS).toList();
        if (factors.isEmpty() || !TrendFindings.write(results, factors.get(), first, page)) {
            TrendFindings.overall(results, first).forEach(page::found);
        }
    }
}
