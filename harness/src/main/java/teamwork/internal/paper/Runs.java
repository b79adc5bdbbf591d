package teamwork.internal.paper;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solver;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;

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
        return source == Method.EXACT ? this : where(row -> row.text("schedule").equals(source.toString()));
    }

    double mean(ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).average().orElseThrow();
    }

    /** Of the predicted equilibrium, or the mean of what was learned. */
    double outcome(Method source) {
        return from(source).mean(row -> row.number(source == Method.EXACT ? "predicted_outcome" : "outcome"));
    }

    double effort(Method source, int player) {
        return from(source).mean(row -> row.number(source == Method.EXACT ? "predicted_effort" : "effort", player));
    }

    double[] efforts(Method source) {
        return new double[] {effort(source, 0), effort(source, 1)};
    }

    /**
     * The efforts of one game's pair: at each equilibrium but the collapse, or the mean of the runs that ended nearest to
     * each. A mean over all runs would mix two players taking turns into a split that neither ever plays.
     */
    List<double[]> strategies(Method source) {
        if (source == Method.EXACT) {
            return Solver.solve(Scenario.of(rows.get(0)).game()).equilibria().stream()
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
