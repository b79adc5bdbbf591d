package teamwork.experiment;

import java.util.Optional;
import java.util.stream.IntStream;
import teamwork.equilibrium.Logit;
import teamwork.learning.Learner;
import teamwork.learning.Policy;
import teamwork.learning.Run;

/** The logit rest point at the learners' final temperatures, and how far their mean efforts lie from it. */
final class LogitGap implements Measure {

    /** Returns where a run's learners are expected to rest, unless they are not softmax learners or it was not found. */
    static Optional<Logit> restPoint(Run run) {
        Learner learner = run.learner();
        double[] temperatures = IntStream.range(0, run.game().size())
                .mapToDouble(player -> learner.ofPlayer(player).lastTemperature())
                .toArray();
        return learner.policy() == Policy.SOFTMAX
                ? Optional.of(Logit.of(run.game(), learner.arms(), temperatures))
                        .filter(Logit::converged)
                : Optional.empty();
    }

    @Override
    public void declare(Columns columns, Bounds bounds) {
        columns.numbers(
                "logit_effort",
                Column.Scope.GAME,
                trial -> restPoint(trial.run()).map(Logit::meanEfforts).orElse(new double[0]),
                bounds.players());
        columns.derived(Column.of("logit_gap", Column.Type.REAL), Column.Scope.RUN, row -> IntStream.range(
                        0, (int) row.number("players"))
                .mapToDouble(i -> Math.abs(row.number("mean_effort", i) - row.number("logit_effort", i)))
                .max()
                .orElseThrow());
    }
}
