package teamwork.internal.paper;

import java.util.DoubleSummaryStatistics;
import teamwork.experiment.Scenario;
import teamwork.internal.paper.Claim.Reading;
import teamwork.internal.text.Numbers;

/** The paper's experiment with the step grade. */
final class PassFail {
    private static final int PAPER_REPLICATES = 3;
    private static final double MOST_DISPERSION = 2;

    /** Each pair's expertise, and its printed dispersion in %. */
    private static final double[][] PRINTED = {
        {0.3, 0.3, 0},
        {0.3, 0.5, 0.4},
        {0.3, 0.7, 0.6},
        {0.3, 0.9, 1.19},
        {0.5, 0.5, 1},
        {0.5, 0.7, 1.78},
        {0.5, 0.9, 0.2},
        {0.7, 0.7, 0.2},
        {0.7, 0.9, 0.18},
        {0.9, 0.9, 0}
    };

    private static final double[][] WEAKER_STOPS = {{0.3, 0.7}, {0.3, 0.9}, {0.5, 0.9}};

    private PassFail() {}

    static void write(Findings findings, Runs runs) {
        Claim dispersion = findings.claim("Pass/fail: dispersion under 2%", Method.LEARNED);
        Claim passing = findings.claim("Pass/fail: every team passes");
        for (double[] printed : PRINTED) {
            Runs game = runs.team(printed[0], printed[1]);
            String team = Findings.team(printed[0], printed[1]);
            dispersion.test(team, Numbers.brief(printed[2]), source -> {
                DoubleSummaryStatistics outcomes = game.from(source).rows().stream()
                        .limit(PAPER_REPLICATES)
                        .mapToDouble(row -> row.number("outcome"))
                        .summaryStatistics();
                double percent = 100 * (outcomes.getMax() - outcomes.getMin()) / outcomes.getAverage();
                return new Reading(
                        Numbers.fixed(percent, 2) + " at split " + Numbers.percents(game.efforts(source)),
                        percent < MOST_DISPERSION);
            });
            passing.test(team, "passes", source -> {
                double rate = source == Method.EXACT
                        ? (Scenario.of(game.rows().get(0)).game().evaluation().passes(game.outcome(source)) ? 1 : 0)
                        : game.from(source).mean(row -> row.number("passed"));
                return new Reading(
                        Numbers.percents(game.efforts(source))
                                + (rate == 1 ? "" : " (" + Numbers.percent(rate) + "% of runs pass)"),
                        rate == 1);
            });
        }
        Claim stops = findings.claim("Pass/fail: the weaker stops");
        for (double[] team : WEAKER_STOPS) {
            stops.test(
                    Findings.team(team),
                    "0",
                    source -> Reading.near(100 * runs.team(team).effort(source, 0), 0, 100 * Hypotheses.IDLE, 1));
        }
        findings.page
                .heading("5. The pass/fail grade")
                .text(
                        "An additive task with threshold 5. Dispersion is the range of the outcome over the first three replicates, in % of its mean; a case holds under 2%, as the paper reports.")
                .table(dispersion.takeTable())
                .subheading("The split of the work")
                .text(
                        "Efforts in %. The paper only simulates this case. The exact column is our prediction, the point of highest potential on the pass mark. A case holds if every run passes.")
                .table(passing.takeTable())
                .subheading("Does the weaker player stop working?")
                .text("The weaker player's effort in %; a case holds up to 5.")
                .table(stops.takeTable());
    }
}
