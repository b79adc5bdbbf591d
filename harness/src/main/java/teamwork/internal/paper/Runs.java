package teamwork.internal.paper;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teamwork.analysis.Interval;
import teamwork.analysis.Resampling;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solver;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.game.Game;

/** Some runs of an experiment, to be narrowed down and averaged. */
record Runs(List<Row> rows) {
    Runs where(Predicate<Row> test) {
        return new Runs(rows.stream().filter(test).toList());
    }

    Runs where(String column, double value) {
        return where(row -> row.number(column) == value);
    }

    Runs team(double... expertise) {
        return where(row -> Arrays.equals(row.numbers("expertise"), expertise));
    }

    Runs task(Task task, double threshold) {
        return where("rho", task.rho).where("threshold", threshold);
    }

    Runs from(Method source) {
        return source.isExact()
                ? this
                : where(row -> row.text("schedule").equals(source.name())
                        && row.number("replicate") % Method.GROUPS != source.leftOut());
    }

    Runs pair(double one, double other) {
        return team(Math.min(one, other), Math.max(one, other));
    }

    /** That of the first run. */
    Game game() {
        return Scenario.of(rows.get(0)).game();
    }

    double[] values(String column) {
        return rows.stream().mapToDouble(row -> row.number(column)).toArray();
    }

    /** The median of a value of each part of these runs. */
    double median(Function<Row, Object> part, ToDoubleFunction<Runs> value) {
        return Resampling.median(parts(part).stream().mapToDouble(value).toArray());
    }

    List<Runs> parts(Function<Row, Object> part) {
        return rows.stream()
                .collect(Collectors.groupingBy(part, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Runs::new)
                .toList();
    }

    /** Of each of a pair. */
    double[] means(String column) {
        return new double[] {mean(row -> row.number(column, 0)), mean(row -> row.number(column, 1))};
    }

    /** The runs that pass a test, in %. */
    Interval percent(Predicate<Row> test) {
        Interval share = Interval.wilson(where(test).rows.size(), rows.size());
        return new Interval(100 * share.mean(), 100 * share.low(), 100 * share.high());
    }

    /** The mean effort of those of a pair who have this expertise. */
    double effortOf(double expertise, Method source) {
        return IntStream.range(0, 2)
                .filter(i -> rows.get(0).number("expertise", i) == expertise)
                .mapToDouble(i -> effort(source, i))
                .average()
                .orElseThrow();
    }

    double mean(ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).average().orElseThrow();
    }

    /** Of the predicted equilibrium, or the mean of what was learned. */
    double outcome(Method source) {
        return from(source).mean(row -> row.number(source.isExact() ? "predicted_outcome" : "outcome"));
    }

    double effort(Method source, int player) {
        return from(source).mean(row -> row.number(source.isExact() ? "predicted_effort" : "effort", player));
    }

    double[] efforts(Method source) {
        return from(source).means(source.isExact() ? "predicted_effort" : "effort");
    }

    /**
     * The efforts of one game's pair: at each equilibrium but the collapse, or the mean of the runs that ended nearest to
     * each. A mean over all runs would mix two players taking turns into a split that neither ever plays.
     */
    List<double[]> strategies(Method source) {
        if (source.isExact()) {
            return Solver.solve(game()).equilibria().stream()
                    .filter(profile -> !profile.isCollapse())
                    .map(Profile::efforts)
                    .toList();
        }
        return from(source).rows.stream()
                .mapToDouble(row -> row.number("nearest_rank"))
                .distinct()
                .sorted()
                .mapToObj(rank -> where("nearest_rank", rank).efforts(source))
                .toList();
    }
}
