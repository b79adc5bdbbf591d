package teamwork.internal.paper;

import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PASSED;
import static teamwork.experiment.StandardColumns.REPLICATE;

import java.util.ArrayList;
import java.util.List;
import teamwork.analysis.internal.statistics.Samples;
import teamwork.internal.paper.Claim.Wording;
import teamwork.internal.paper.Findings.Topic;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.text.Numbers;

/** The paper's experiment with the step grade. {@link WeakerStops} has its last claim. */
final class PassFail {
    private static final double MARK = 5;

    /** The dispersion that the paper prints for each of {@link Pair#ALL}, in percent. */
    private static final double[] PRINTED_DISPERSIONS = {0, 0.4, 0.6, 1.19, 1, 1.78, 0.2, 0.2, 0.18, 0};

    /** The paper takes each dispersion over this many runs. */
    private static final int PAPER_RUNS = 3;

    private static final Wording DISPERSION = new Wording(
            "Pass/fail: a pair's runs agree to within 2%",
            "§7.6, Table 9",
            "When a pair learns the task three times, its highest and lowest outcomes differ by less than 2% of their mean.",
            "The paper reports one sample of three runs for each pair, and the test asks whether such"
                    + " agreement is the rule. Our runs are cut into separate samples of three. The number is the"
                    + " share of those samples that agree to within 2%, in %. It must be 95 or more.");

    private static final Wording PASSING = new Wording(
            "Pass/fail: every pair passes",
            "§7.6, Figure 9",
            "Every pair learns to reach the pass mark.",
            "The number is the share of runs that pass, in %. It must be 90 or more.");

    private PassFail() {}

    static void write(Findings findings, PaperResults results) {
        Runs runs = results.of(PaperStudy.PASS_FAIL);
        Topic topic = findings.topic(
                "The pass/fail grade",
                "The ten pairs do an additive task with pass mark 5, and get the full grade or nothing. The"
                        + " paper studies this with learners alone.");
        Claim dispersion = topic.claim(Method.LEARNED, DISPERSION);
        Claim passing = topic.claim(Method.LEARNED, PASSING);
        for (int i = 0; i < Pair.ALL.size(); i++) {
            Pair pair = Pair.ALL.get(i);
            Runs game = runs.of(pair);
            String printed = "agree; the paper's sample differs by " + Numbers.brief(PRINTED_DISPERSIONS[i]) + "%";
            dispersion.test(pair.toString(), printed, method -> readDispersion(game.from(method)));
            passing.test(pair.toString(), "passes", method -> readPassRate(game.from(method)));
        }
        topic.figures().folded("Figure 9: every pair's outcome and efforts", heatMaps(runs));
        WeakerStops.write(topic, findings.ownChecks(), results);
    }

    /** No run is in two samples, so the samples are independent trials, as Wilson's interval needs. */
    private static Reading readDispersion(Runs runs) {
        List<Runs> samples = runs.groupedBy(row -> row.get(REPLICATE) / PAPER_RUNS);
        long agreeing = samples.stream()
                .filter(sample -> Samples.dispersion(sample.values(OUTCOME)) < 0.02)
                .count();
        return Reading.learned(Runs.percent(agreeing, samples.size()), 1, percent -> percent >= 95)
                .ifFailing("under 95% of samples agree");
    }

    private static Reading readPassRate(Runs runs) {
        return Reading.learned(runs.percent(row -> row.get(PASSED)), 1, percent -> percent >= 90)
                .ifFailing("under 90% of runs pass");
    }

    private static Page heatMaps(Runs runs) {
        String game = Task.ADDITIVE.label() + " and a pass/fail grade at mark 5";
        List<Figure> outcomes = new ArrayList<>();
        List<Figure> efforts = new ArrayList<>();
        for (Method method : Method.ALL) {
            outcomes.add(ExpertiseMap.ofOutcome("pass-fail-outcome-" + method, method, game, MARK, runs));
            efforts.add(ExpertiseMap.ofEffort("pass-fail-effort-" + method, method, game, runs));
        }
        return new Page()
                .text("Every split of the work that just reaches the mark is an equilibrium. The exact maps show the"
                        + " predicted split, which has the highest potential. A learners' map shows means over runs that"
                        + " may split the work differently. Outcomes are blue above the mark, and efforts above 50%.")
                .figures(outcomes)
                .figures(efforts);
    }
}
