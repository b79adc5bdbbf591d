package teamwork.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import teamwork.equilibrium.Logit;
import teamwork.learning.Engine;
import teamwork.learning.Learned;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Trainer;

/**
 * One run's final policies.
 *
 * @param efforts each arm's effort
 * @param learned each player's chance of each arm
 * @param restPoint where the learners were expected to rest, if that was asked for and found
 */
public record Policies(double[] efforts, List<double[]> learned, Optional<Logit> restPoint) {
    /** Returns those of a row. Where it has no Q tables the run is trained again, which gives the same bits. */
    public static Policies of(Row row, boolean hasQ, boolean withRestPoint) {
        Run first = Scenario.of(row).first();
        Learner learner = first.learner().withEpisodes((int) row.number("episodes"));
        Run run = new Run(first.game(), learner, first.seed(), (int) row.number("replicate"), first.stream());
        Lazy<Learned> again = new Lazy<>(
                () -> Trainer.create().withEngine(Engine.SCALAR).withQ().train(List.of(run)));
        int arms = learner.arms();
        IntFunction<double[]> q = player -> hasQ
                ? IntStream.range(0, arms)
                        .mapToDouble(arm -> row.number("q", player * (row.width("q") / row.width("effort")) + arm))
                        .toArray()
                : again.get().q(0, player);
        return new Policies(
                IntStream.range(0, arms)
                        .mapToDouble(arm -> (double) arm / (arms - 1))
                        .toArray(),
                IntStream.range(0, run.game().size())
                        .mapToObj(player -> learner.ofPlayer(player).chances(q.apply(player)))
                        .toList(),
                withRestPoint ? LogitGap.restPoint(run) : Optional.empty());
    }
}
