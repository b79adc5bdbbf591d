package teamwork.internal.view.report;

import java.util.List;
import teamwork.analysis.internal.runs.DiagnosisTally;
import teamwork.internal.digest.ReportDigest;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.view.summary.FitTable;
import teamwork.internal.view.summary.GapSentences;

/** The part of a page that compares the learners with the equilibria: how near they came, and to which. */
final class FitSection {
    private FitSection() {}

    static void write(ReportDigest digest, Page page) {
        DiagnosisTally diagnosis = digest.runs().diagnosis();
        FitFigures figures = new FitFigures(diagnosis.fit(), digest.sample());

        List<String> gaps =
                GapSentences.of(diagnosis.fit(), digest.results().plan().trainedName());
        if (!gaps.isEmpty()) {
            page.found(String.join(" ", gaps));
        }
        if (diagnosis.games() > 1 || diagnosis.fit().runs() == 0) {
            addFit(figures, diagnosis, page);
            FurthestGames.write(digest.runs(), page);
        } else {
            // One game has one predicted outcome, so there is no line to fit. Its own table has its gap and regret.
            page.onlySaved(scatter(figures));
            if (!figures.showsEveryRun()) {
                page.onlySaved(density(figures));
            }
        }
        ChoiceSection.write(digest.choices(), digest.results().rows(), page);
    }

    private static Figure scatter(FitFigures figures) {
        return figures.scatter("fit", "Learned against predicted outcome");
    }

    private static Figure density(FitFigures figures) {
        return figures.density("density", "Where the runs lie");
    }

    private static void addFit(FitFigures figures, DiagnosisTally diagnosis, Page page) {
        FitTable fits = new FitTable(diagnosis);
        page.heading("Learned against predicted outcome");
        Page table = new Page().table(fits.table(false));
        fits.notes().forEach(table::text);
        if (diagnosis.fit().runs() == 0) {
            page.append(table);
        } else {
            page.text(
                    "This part shows how near the learners came to the equilibrium. A dot on the grey line is a run that"
                            + " learned exactly the predicted outcome.");
            Figure scatter = scatter(figures);
            if (figures.showsEveryRun()) {
                page.beside(scatter, table);
            } else {
                page.figures(List.of(scatter, density(figures))).append(table);
            }
        }
    }
}
