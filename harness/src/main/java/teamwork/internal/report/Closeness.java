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

        FitTable fits = new FitTable(diagnosis);
        page.heading("Learned against predicted outcome");
        Page table = new Page().table(fits.table(false));
        fits.notes().forEach(table::text);
        if (figures.fit().runs() == 0) {
            page.append(table);
        } else {
            page.found(finding(figures.fit()))
                    .text(
                            "This part shows how near the learners came to the equilibrium. A dot on the grey line is a run that"
                                    + " learned exactly the predicted outcome.");
            Figure scatter = figures.scatter("fit", "Learned against predicted outcome");
            if (figures.showsEveryRun()) {
                page.beside(scatter, table);
            } else {
                page.figures(List.of(scatter, figures.density("density", "Where the runs lie")))
                        .append(table);
            }
        }
        Furthest.write(results, page);
        Selection.write(choices, page);
    }

    private static String finding(Fit fit) {
        String gaps = fit.runs() < FEW_RUNS
                ? "In " + (fit.runs() == 1 ? "the one run" : "all " + fit.runs() + " runs")
                        + ", every player ended within " + points(fit.gap(1))
                        + " percentage points of their effort in an equilibrium."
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
