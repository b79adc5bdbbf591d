package teamwork.internal.report;

import java.math.RoundingMode;
import java.util.List;
import teamwork.analysis.Diagnosis;
import teamwork.analysis.Fit;
import teamwork.analysis.internal.statistics.EquilibriumChoices;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;

/** The part of a page that compares the learners with the equilibria: how near they came, and to which. */
final class Closeness {
    private static final double HALF = 0.5;
    private static final double MOST = 0.95;

    /** With fewer runs than this, 95% of them are all of them. */
    private static final int FEW_RUNS = 20;

    private Closeness() {}

    static void write(Results results, Diagnosis diagnosis, Page page) {
        FitFigures figures = new FitFigures(diagnosis.fit().highestOutcome());
        EquilibriumChoices choices = new EquilibriumChoices();
        results.forEachRow(row -> {
            figures.add(row);
            choices.add(row);
        });

        if (figures.fit().runs() > 0) {
            page.found(finding(figures.fit()));
        }
        if (diagnosis.games() > 1 || figures.fit().runs() == 0) {
            addFit(figures, new FitTable(diagnosis), page);
            Furthest.write(results, page);
        } else {
            // One game has one predicted outcome, so there is no line to fit. Its own table has its gap and regret.
            page.onlySaved(scatter(figures));
            if (!figures.showsEveryRun()) {
                page.onlySaved(density(figures));
            }
        }
        Selection.write(choices, results.rows(), page);
    }

    private static Figure scatter(FitFigures figures) {
        return figures.scatter("fit", "Learned against predicted outcome");
    }

    private static Figure density(FitFigures figures) {
        return figures.density("density", "Where the runs lie");
    }

    private static void addFit(FitFigures figures, FitTable fits, Page page) {
        page.heading("Learned against predicted outcome");
        Page table = new Page().table(fits.table(false));
        fits.notes().forEach(table::text);
        if (figures.fit().runs() == 0) {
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

    private static String finding(Fit fit) {
        String gaps = fit.runs() < FEW_RUNS
                ? (fit.runs() == 1 ? "The" : "In " + fit.runs() + " runs, the")
                        + " furthest that a player ended from their effort in an equilibrium is "
                        + Numbers.percent(fit.gap(1)) + " percentage points."
                : "In half of the runs, every player ended within " + points(fit.gap(HALF))
                        + " percentage points of their effort in an equilibrium, and in 95% within "
                        + points(fit.gap(MOST)) + ".";
        return fit.unpaid() == 0
                ? gaps
                : gaps + " That counts " + Numbers.count(fit.unpaid(), "run")
                        + " that ended unpaid, as earning nothing can be" + " an equilibrium too.";
    }

    /** A bound is rounded up, so that it stays a bound. */
    private static String points(double gap) {
        return Numbers.decimal(gap)
                .movePointRight(2)
                .setScale(1, RoundingMode.CEILING)
                .toPlainString();
    }
}
