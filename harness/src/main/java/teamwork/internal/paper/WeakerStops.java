package teamwork.internal.paper;

import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.PASSED;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import teamwork.analysis.Interval;
import teamwork.equilibrium.Regret;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.game.Game;
import teamwork.internal.paper.Claim.Wording;
import teamwork.internal.paper.Findings.Topic;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** The paper's claim that, under the step grade, the weaker of a very unequal pair stops working. */
final class WeakerStops {
    private static final List<Pair> PAIRS = List.of(new Pair(0.3, 0.7), new Pair(0.3, 0.9), new Pair(0.5, 0.9));

    /** The upper end of each bin of the histograms, in percent of effort. */
    private static final List<String> BIN_ENDS = List.of("5", "10", "15", "20", "25", "30", "35", "100");

    private static final double BIN_WIDTH = 0.05;

    private static final Wording STOPS = new Wording(
            "Pass/fail: a much weaker partner free-rides",
            "§7.6, §8",
            "When two partners' expertise differs by 0.4 or more, the weaker learns to contribute nothing and the stronger passes alone.",
            "The number is the share of runs in which the pair passes and the weaker's effort is 5% or"
                    + " less, in %. It must be above 50. That asks less than the paper, which reports this of its runs"
                    + " consistently.");

    private static final Wording MAY_STOP = new Wording(
            "Pass/fail: stopping is an equilibrium",
            "prompted by §7.6",
            "In the pairs whose expertise differs by 0.4 or more, it is an equilibrium for the weaker to do"
                    + " nothing while the stronger just reaches the pass mark.",
            "The number is the regret of those efforts: the greatest share of their best payoff that a"
                    + " player gives up, in %. It must be 0, to within 0.000001. Many other splits of the work are"
                    + " equilibria too, so this does not say which one learners choose.");

    private WeakerStops() {}

    static void write(Topic topic, Topic ownChecks, PaperResults results) {
        Runs runs = results.of(PaperStudy.PASS_FAIL);
        Claim stops = topic.claim(Method.LEARNED, STOPS);
        Claim mayStop = ownChecks.claim(Method.SOLVED, MAY_STOP);
        List<Figure> histograms = new ArrayList<>();
        for (Pair pair : PAIRS) {
            Runs game = runs.of(pair);
            double regret = regretIfStrongerWorksAlone(game.game());
            stops.test(pair.toString(), "stops", method -> readStops(game.from(method))
                    .ifFailing("stops in under half of the runs"));
            mayStop.test(pair.toString(), "0", 3, method -> 100 * regret, Claim.near(0, 1e-6));
            histograms.add(histogram(game, pair));
        }
        topic.figures()
                .folded("What effort does the weaker partner learn?", new Page().figures(histograms))
                .folded(
                        "Does the weaker partner stop under other settings of the learner?",
                        otherLearners(results, stops));
    }

    private static double regretIfStrongerWorksAlone(Game game) {
        double effortAtMark = game.evaluation().threshold() / game.contribution(1, 1);
        return Regret.of(game, 0, effortAtMark);
    }

    private static Reading readStops(Runs runs) {
        Interval stopping = runs.percent(row -> row.get(PASSED) && row.get(EFFORT, 0) <= Task.IDLE);
        return Reading.learned(stopping, 0, percent -> percent > 50);
    }

    private static Figure histogram(Runs game, Pair pair) {
        List<Series> series = new ArrayList<>();
        for (Method method : Method.LEARNED) {
            Runs runs = game.from(method);
            List<Interval> percents = IntStream.range(0, BIN_ENDS.size())
                    .mapToObj(bin -> runs.percent(row -> binOf(row.get(EFFORT, 0)) == bin))
                    .toList();
            series.add(
                    Series.of(method.name(), Style.BARS, method.colour(), Figure.places(BIN_ENDS.size()), percents, 1));
        }
        String note = "The predicted effort is " + Numbers.percent(game.effort(Method.EXACT, 0))
                + "%. Bars have 95% intervals.";
        Figure.Labels labels = Method.labelled(
                        new Figure.Labels("The pair " + pair, "effort, up to (%)", "runs (%)", note))
                .shownAs("effort, up to (%)", "learned effort of the weaker (%)")
                .shownAs("runs (%)", "share of the runs (%)");
        for (int bin = 0; bin < BIN_ENDS.size(); bin++) {
            labels = labels.shownAs(
                    BIN_ENDS.get(bin),
                    Math.round(100 * BIN_WIDTH * bin + (bin == 0 ? 0 : 1)) + "–" + BIN_ENDS.get(bin));
        }
        String id = "weaker-" + Math.round(10 * pair.weaker()) + "-" + Math.round(10 * pair.stronger());
        return new Figure.Plot(id, labels, series, BIN_ENDS);
    }

    /** A bin includes its upper end. The 1e-9 keeps an effort on that end from rounding into the next bin. */
    private static int binOf(double effort) {
        int bin = (int) Math.ceil(effort / BIN_WIDTH - 1e-9) - 1;
        return Math.min(Math.max(bin, 0), BIN_ENDS.size() - 1);
    }

    /** Returns the claim's test under other settings of the learner. Those under which it holds become its caveat. */
    private static Page otherLearners(PaperResults results, Claim stops) {
        Map<String, List<Row>> byLearner = new LinkedHashMap<>();
        for (PaperStudy study : List.of(PaperStudy.UNLIKE, PaperStudy.GREEDY, PaperStudy.LONGER)) {
            for (Row row : results.of(study).rows()) {
                byLearner
                        .computeIfAbsent(describeLearner(study, row), unused -> new ArrayList<>())
                        .add(row);
            }
        }

        List<String> header = new ArrayList<>(List.of("learner"));
        PAIRS.forEach(pair -> header.add(pair.toString()));
        Table table = new Table(header.toArray(String[]::new));
        List<String> passing = new ArrayList<>();
        byLearner.forEach((learner, rows) -> {
            List<String> line = new ArrayList<>(List.of(learner));
            boolean holdsInAll = true;
            for (Pair pair : PAIRS) {
                Reading reading = readStops(new Runs(rows).of(pair));
                line.add(reading.toString());
                holdsInAll &= reading.verdict() == Verdict.HOLDS;
            }
            table.add(line.toArray(String[]::new));
            if (holdsInAll) {
                passing.add(learner);
            }
        });

        if (!passing.isEmpty()) {
            stops.setCaveat("depends on the learner. It holds under " + passing.size() + " of " + byLearner.size()
                    + " other settings that were tried: " + String.join("; ", passing) + ".");
        }
        String answer = passing.isEmpty()
                ? "Under no setting does the weaker stop in most runs of all three pairs."
                : "The weaker stops in most runs of all three pairs under " + passing.size() + " of these "
                        + byLearner.size() + " settings: " + String.join("; ", passing) + ".";
        return new Page()
                .text(answer)
                .text("The number is the share of runs in which the pair passes and the weaker's effort is 5% or"
                        + " less, in %. A softmax learner favours the efforts that have paid well, and these are annealed."
                        + " An epsilon-greedy learner takes its best effort, or with chance epsilon a random one. With a"
                        + " hysteresis below 1, a learner heeds bad news less than good.")
                .table(table);
    }

    private static String describeLearner(PaperStudy study, Row row) {
        String policy =
                switch (study) {
                    case UNLIKE ->
                        "softmax, the weaker starting at temperature " + Numbers.plain(row.number(Key.TEMPERATURE));
                    case GREEDY -> "epsilon-greedy, epsilon " + Numbers.plain(row.number(Key.EPSILON));
                    default -> "softmax, with episodes = auto";
                };
        return policy + ", hysteresis " + Numbers.plain(row.number(Key.HYSTERESIS));
    }
}
