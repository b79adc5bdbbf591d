package teamwork.internal.view.report;

import java.util.List;
import teamwork.analysis.Quantity;
import teamwork.internal.digest.ReportDigest;
import teamwork.internal.digest.TrendFactors;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;

/** The part of a page that shows quantities against what varied. */
final class TrendSection {

    private TrendSection() {}

    static void write(ReportDigest digest, Page page) {
        List<ReportDigest.Trend> trends = digest.trends();
        if (!trends.isEmpty()) {
            page.heading("What changes with "
                            + Words.the(trends.get(0).factors().across().factor()))
                    .append(figures(digest, trends.get(0)));
        }
        if (trends.size() > 1) {
            page.folded("Show the same against the parameters", figures(digest, trends.get(1)));
        }
    }

    /** Returns the figures, under a sentence that says what they show. */
    private static Page figures(ReportDigest digest, ReportDigest.Trend trend) {
        return new Page()
                .text(introduction(digest.results(), trend.factors(), digest.asked()))
                .figureRows(new TrendFigures(digest.results(), trend, digest.asked()).rows());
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
}
