package teamwork.internal.view.report;

import static teamwork.experiment.StandardColumns.PREDICTED_WORKERS;
import static teamwork.experiment.StandardColumns.PREDICTED_WORKER_EFFORT;
import static teamwork.experiment.StandardColumns.SETTLED;
import static teamwork.experiment.StandardColumns.WORKERS;
import static teamwork.experiment.StandardColumns.WORKER_EFFORT;

import java.util.ArrayList;
import java.util.List;
import teamwork.analysis.Quantity;
import teamwork.analysis.Summary;
import teamwork.experiment.ColumnSpec;
import teamwork.internal.render.text.Display;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;

/** Why a mean over learners may mislead: many of its runs had not settled, or more players work than is predicted. */
final class Caveats {
    private static final double MOST_UNSETTLED = 0.25;

    /** A mean number of workers that is this far above the predicted one is remarked on. */
    private static final double EXTRA_WORKERS = 0.5;

    /** Where more than this share of the conditions had not settled, the page says so once, and not in every finding. */
    private static final double NEARLY_ALL = 0.75;

    private final Summary summary;
    private final boolean isUnsettledThroughout;

    /** The summary is to hold the {@link #quantities}. Without them, there are no caveats. */
    Caveats(Summary summary) {
        this.summary = summary;
        List<Summary.Condition> conditions = summary.conditions();
        long unsettled = conditions.stream().filter(this::isUnsettled).count();
        isUnsettledThroughout = conditions.size() > 1 && (double) unsettled > NEARLY_ALL * conditions.size();
    }

    /** Returns what a summary of these quantities must also hold. */
    static List<Quantity> quantities(List<Quantity> shown, Results results) {
        List<Quantity> needed = new ArrayList<>(List.of(Quantity.of(PREDICTED_WORKERS)));
        if (shown.stream().anyMatch(one -> !Display.of(one, results).isExact())) {
            needed.add(Quantity.of(WORKERS));
            if (results.holds(SETTLED)) {
                needed.add(Quantity.of(SETTLED));
            }
        }
        return needed;
    }

    private double mean(Summary.Condition condition, ColumnSpec column) {
        int place = summary.quantities().indexOf(Quantity.of(column));
        return place < 0 ? Double.NaN : condition.intervals().get(place).mean();
    }

    boolean isUnsettled(Summary.Condition condition) {
        return 1 - mean(condition, SETTLED) > MOST_UNSETTLED;
    }

    boolean isUnsettledThroughout() {
        return isUnsettledThroughout;
    }

    boolean hasExtraWorkers(Summary.Condition condition) {
        return mean(condition, WORKERS) - mean(condition, PREDICTED_WORKERS) >= EXTRA_WORKERS;
    }

    /** Returns whether a quantity is an effort per worker that has no value here because nobody works. */
    boolean lacksWorkers(Summary.Condition condition, Quantity quantity) {
        return (quantity.equals(Quantity.of(WORKER_EFFORT)) && mean(condition, WORKERS) == 0)
                || (quantity.equals(Quantity.of(PREDICTED_WORKER_EFFORT)) && mean(condition, PREDICTED_WORKERS) == 0);
    }

    /** A condition that pools games has the mean of their shares, which is no count if the games differ in their number of runs. */
    private String unsettledRuns(Summary.Condition condition) {
        double share = 1 - mean(condition, SETTLED);
        if (condition.games() > 1) {
            return "on average " + Numbers.fixed(100 * share, 0) + "% of a game's runs";
        }
        long runs = condition.runs();
        return runs == 1
                ? "the one run"
                : Numbers.count(Math.round(share * (double) runs)) + " of " + Numbers.count(runs, "run");
    }

    /** Returns such as "4 of 5 runs had not settled"; empty if there is no caveat. */
    String of(Summary.Condition condition) {
        List<String> clauses = new ArrayList<>();
        if (isUnsettled(condition) && !isUnsettledThroughout) {
            clauses.add(unsettledRuns(condition) + " had not settled");
        }
        if (hasExtraWorkers(condition)) {
            clauses.add("more players work than predicted (" + Numbers.fixed(mean(condition, WORKERS), 1) + " against "
                    + Numbers.fixed(mean(condition, PREDICTED_WORKERS), 1) + ")");
        }
        return String.join(", and ", clauses);
    }
}
