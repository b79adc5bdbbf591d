package teamwork.internal.paper;

import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.NEAREST_RANK;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teamwork.analysis.Interval;
import teamwork.analysis.internal.statistics.Resampling;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.game.Game;
import teamwork.internal.text.Numbers;

/** Some runs of one study. The first methods narrow them down, and the later ones average them. */
record Runs(List<Row> rows) {
    Runs where(Predicate<Row> test) {
        return new Runs(rows.stream().filter(test).toList());
    }

    /** Returns the runs in which a parameter has this value: the first player's, if each has their own. */
    Runs where(Key parameter, double value) {
        return where(row -> row.number(parameter) == value);
    }

    Runs of(Pair pair) {
        double[] expertise = {pair.weaker(), pair.stronger()};
        return where(row -> Arrays.equals(Key.EXPERTISE.of(row), expertise));
    }

    Runs of(Task task, double threshold) {
        return where(Key.RHO, task.rho).where(Key.THRESHOLD, threshold);
    }

    /** Returns the runs from which a method takes its values. */
    Runs from(Method method) {
        return where(method::uses);
    }

    /** Returns the runs in groups that share a label, in the order of their first runs. */
    List<Runs> groupedBy(Function<Row, Object> label) {
        Map<Object, List<Row>> groups = new LinkedHashMap<>();
        for (Row row : rows) {
            groups.computeIfAbsent(label.apply(row), unused -> new ArrayList<>())
                    .add(row);
        }
        return groups.values().stream().map(Runs::new).toList();
    }

    /**
     * Splits the runs by the rank of the equilibrium that each ended nearest to, the predicted one first. A mean over all the runs
     * of a game would mix two players who take turns into a split that neither ever plays.
     */
    List<Runs> byEquilibrium() {
        return rows.stream()
                .map(row -> row.get(NEAREST_RANK))
                .distinct()
                .sorted()
                .map(rank -> where(row -> row.get(NEAREST_RANK) == rank))
                .toList();
    }

    boolean allReachedThePrediction() {
        return rows.stream().allMatch(row -> row.get(NEAREST_RANK) == 0);
    }

    int count() {
        return rows.size();
    }

    Row first() {
        return rows.get(0);
    }

    /** Returns the game of the first run. */
    Game game() {
        return Scenario.of(first()).game();
    }

    double[] values(ColumnSpec.Real column) {
        return rows.stream().mapToDouble(row -> row.get(column)).toArray();
    }

    /** Returns the values that a parameter takes, each once, in the order of the study. */
    double[] distinctValues(Key parameter) {
        return rows.stream()
                .mapToDouble(row -> row.number(parameter))
                .distinct()
                .toArray();
    }

    double mean(ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).average().orElseThrow();
    }

    /** Returns the mean of a value, with its 95% interval if there are at least two runs. */
    Interval meanWithInterval(ToDoubleFunction<Row> value) {
        if (rows.size() < 2) {
            return new Interval(mean(value), Double.NaN, Double.NaN);
        }
        return Resampling.jackknife(rows.size(), leftOut -> without(leftOut).mean(value));
    }

    private Runs without(int index) {
        return new Runs(IntStream.range(0, rows.size())
                .filter(i -> i != index)
                .mapToObj(rows::get)
                .toList());
    }

    /** Returns the mean of a per-player column for each of the two players. */
    double[] pairMeans(ColumnSpec.Reals column) {
        return new double[] {mean(row -> row.get(column, 0)), mean(row -> row.get(column, 1))};
    }

    /** Returns the percentage of the runs that pass a test, with Wilson's interval. */
    Interval percent(Predicate<Row> test) {
        return percent(where(test).count(), count());
    }

    /** Returns the percentage of some independent trials that succeeded, with Wilson's interval. */
    static Interval percent(long successes, long trials) {
        Interval share = Interval.wilson(successes, trials);
        return new Interval(100 * share.mean(), 100 * share.low(), 100 * share.high());
    }

    /** Returns one game's outcome: at the predicted equilibrium, or as a mean over the learners of a schedule. */
    double outcome(Method method) {
        ColumnSpec.Real column = method.isExact() ? PREDICTED_OUTCOME : OUTCOME;
        return from(method).mean(row -> row.get(column));
    }

    /** Returns one player's effort in one game: at the predicted equilibrium, or as a mean over the learners of a schedule. */
    double effort(Method method, int player) {
        ColumnSpec.Reals column = method.isExact() ? PREDICTED_EFFORT : EFFORT;
        return from(method).mean(row -> row.get(column, player));
    }

    /** Returns the effort of the player who has this expertise in one game of a pair. If both have it, that is their mean. */
    double effortOfPlayerWith(double expertise, Method method) {
        double[] team = Key.EXPERTISE.of(first());
        return IntStream.range(0, team.length)
                .filter(player -> team[player] == expertise)
                .mapToDouble(player -> effort(method, player))
                .average()
                .orElseThrow();
    }

    /** Returns the mean efforts of one game's runs at each equilibrium that they reached, with the count of each. */
    String describeEquilibria() {
        return byEquilibrium().stream()
                .map(runs ->
                        "(" + Numbers.percents(runs.pairMeans(EFFORT)) + ") in " + Numbers.count(runs.count(), "run"))
                .collect(Collectors.joining("; "));
    }
}
