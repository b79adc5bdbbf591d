package teamwork.experiment.internal;

import static teamwork.experiment.StandardColumns.EPISODES;
import static teamwork.experiment.StandardColumns.Q;
import static teamwork.experiment.StandardColumns.REPLICATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teamwork.equilibrium.Logit;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.experiment.internal.measures.LogitGap;
import teamwork.learning.Engine;
import teamwork.learning.Learned;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Trainer;

/**
 * One run's final policies. Every array is copied on the way in and out.
 *
 * @param efforts each arm's effort
 * @param learned each player's chance of each arm
 * @param restPoint where the learners were expected to rest, if that was asked for and found
 */
public record Policies(double[] efforts, List<double[]> learned, Optional<Logit> restPoint) {
    /** Copies the arrays. */
    public Policies {
        efforts = efforts.clone();
        learned = copyOf(learned);
    }

    /** Returns whether a row's policies follow from Q tables, which it holds or which training its game again gives. */
    public static boolean areKnown(Row row) {
        boolean canTrainAgain = Rows.hasTodaysDraws(row) && PhaseRows.phase(row) == 0;
        return Rows.policy(row).uses(Learner.INITIAL_Q) && (row.block().holds(Q) || canTrainAgain);
    }

    /** Returns the policies of a row, which must be {@linkplain #areKnown known}. A run without Q tables is trained again. */
    public static Policies of(Row row, boolean hasQ, boolean withRestPoint) {
        if (!hasQ && !Rows.hasTodaysDraws(row)) {
            throw new IllegalArgumentException("the run has no Q tables, and other draws than today's made it");
        }
        Run first = Scenario.of(row).first();
        Learner learner = first.learner().withEpisodes((int) row.get(EPISODES));
        Run run = new Run(first.game(), learner, first.seed(), (int) row.get(REPLICATE));
        List<double[]> tables = hasQ ? storedTables(row, run) : trainedTables(run);
        List<double[]> chances = new ArrayList<>();
        for (int player = 0; player < tables.size(); player++) {
            chances.add(learner.ofPlayer(player).chances(tables.get(player)));
        }
        double[] efforts = new double[learner.arms()];
        Arrays.setAll(efforts, arm -> (double) arm / (efforts.length - 1));
        return new Policies(efforts, chances, withRestPoint ? LogitGap.restPoint(run) : Optional.empty());
    }

    /** Each stored table is padded to the most arms of the study. */
    private static List<double[]> storedTables(Row row, Run run) {
        int mostArms = row.block().cells(Q.name()).column().shape().get(1);
        List<double[]> tables = new ArrayList<>();
        for (int player = 0; player < run.game().size(); player++) {
            double[] table = new double[run.learner().arms()];
            for (int arm = 0; arm < table.length; arm++) {
                table[arm] = row.get(Q, player * mostArms + arm);
            }
            tables.add(table);
        }
        return tables;
    }

    private static List<double[]> trainedTables(Run run) {
        Learned again = Trainer.create().withEngine(Engine.SCALAR).withQ().train(List.of(run));
        return IntStream.range(0, run.game().size())
                .mapToObj(player -> again.q(0, player))
                .toList();
    }

    private static List<double[]> copyOf(List<double[]> arrays) {
        return arrays.stream().map(double[]::clone).toList();
    }

    @Override
    public double[] efforts() {
        return efforts.clone();
    }

    @Override
    public List<double[]> learned() {
        return copyOf(learned);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Policies policies
                && Arrays.equals(efforts, policies.efforts)
                && Arrays.deepEquals(learned.toArray(), policies.learned.toArray())
                && Arrays.deepEquals(restingChances(), policies.restingChances());
    }

    private double[][] restingChances() {
        return restPoint.stream()
                .flatMap(rest -> IntStream.range(0, learned.size()).mapToObj(rest::policy))
                .toArray(double[][]::new);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(efforts) + Arrays.deepHashCode(learned.toArray());
    }
}
