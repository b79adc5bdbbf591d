package teamwork.analysis.internal.runs;

import static teamwork.experiment.StandardColumns.ARM_REGRET;
import static teamwork.experiment.StandardColumns.COMPLETE;
import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.EQUILIBRIA;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PASSED;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_PASSED;
import static teamwork.experiment.StandardColumns.REGRET;
import static teamwork.experiment.StandardColumns.SETTLED;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.Diagnosis;
import teamwork.analysis.Diagnosis.Cause;
import teamwork.analysis.Diagnosis.Remark;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.equilibrium.internal.OnArms;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.internal.Rows;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Regime;
import teamwork.game.Roles;
import teamwork.game.TaskType;
import teamwork.game.internal.Payable;
import teamwork.learning.Policy;

/** What a {@link DiagnosisTally} finds in one block. This is where a run gets its remarks, and a failure its cause. */
@SuppressWarnings("EnumOrdinal") // The places index counts in memory, and are never stored.
final class DiagnosisPart {
    /** The arms are to blame for a failure if better arms could win back less than this share of the regret. */
    private static final double MENDED_BY_ARMS = 0.5;

    /** Starting from 0 below this temperature, a paid arm outweighs each untried one by more than e^10. */
    private static final double COLD = 0.1;

    /** Above this last temperature the best arm hardly stands out. */
    private static final double HOT = 0.3;

    /** Below this epsilon, players try too few arms while their learning rate is still high. */
    private static final double LEAST_EPSILON = 0.05;

    /** Above this epsilon, players learn to answer partners who often play at random. */
    private static final double MOST_EPSILON = 0.3;

    /** A pair at the default length still works off an initial Q of 1e10, and no longer one of 1e30. */
    private static final double HIGH_START = 1e12;

    /** A bound on an outcome is widened by this share, which covers its rounding and the slack under a pass mark. */
    private static final double MARGIN = 1e-3;

    /** The settings that {@link #hindrance} reads. */
    private static final List<Key> HINDERING =
            List.of(Key.POLICY, Key.EPSILON, Key.TEMPERATURE, Key.FINAL_TEMPERATURE, Key.INITIAL_Q);

    final BlockReader rows;
    final boolean isTrained;

    // These have a value for each game.
    final boolean[] unpayable;
    final long[] scorings;
    final boolean[] isIncomplete;
    final boolean[] isContinuum;
    final @Nullable Regime[] predictedRegimes;
    final TaskType[] tasks;

    // These have a value for each row. The last five are empty without training.
    final double[] predictedPasses;
    final double[] passes;
    final boolean[] isUnsettled;
    final Regime[] regimes;
    final @Nullable Cause[] failures;

    /** A bit for each {@link Remark}, at its place among them. */
    final int[] remarks;

    DiagnosisPart(BlockReader rows) {
        this.rows = rows;
        isTrained = rows.block().holds(EFFORT);
        unpayable = rows.unpayableGames();
        scorings = rows.scorings();
        isIncomplete = new boolean[rows.games()];
        isContinuum = new boolean[rows.games()];
        predictedRegimes = new Regime[rows.games()];
        tasks = new TaskType[rows.games()];
        predictedPasses = rows.values(PREDICTED_PASSED);
        int runs = isTrained ? rows.size() : 0;
        passes = isTrained ? rows.values(PASSED) : new double[0];
        isUnsettled = new boolean[runs];
        regimes = new Regime[runs];
        failures = new Cause[runs];
        remarks = new int[runs];
        describeGames();
        if (isTrained) {
            diagnoseRuns();
        }
    }

    private void describeGames() {
        double[] complete = rows.values(COMPLETE);
        double[] equilibria = rows.values(EQUILIBRIA);
        for (int game = 0; game < rows.games(); game++) {
            Row first = rows.firstRow(game);
            isIncomplete[game] = complete[first.index()] == 0;
            isContinuum[game] = isIncomplete[game] && Rows.gradeKind(first) == Evaluation.Kind.STEP;
            if (equilibria[first.index()] > 0) {
                predictedRegimes[game] = Roles.of(first.get(PREDICTED_EFFORT)).regime();
            }
        }
    }

    private void diagnoseRuns() {
        double[] settled = rows.block().holds(SETTLED) ? rows.values(SETTLED) : null;
        double[] outcomes = rows.values(OUTCOME);
        double[] regrets = rows.values(REGRET);
        double[] armRegrets = rows.values(ARM_REGRET);
        boolean[] unpaid = rows.unpaidRuns();
        boolean learnersAreAlike = HINDERING.stream()
                .allMatch(key -> rows.block().cells(key.toString()).allSame());
        Optional<Cause> hindrance = Optional.empty();
        for (int game = 0; game < rows.games(); game++) {
            Row first = rows.firstRow(game);
            Game played = rows.game(game);
            int arms = Rows.arms(first);
            tasks[game] = played.taskType();
            hindrance = game > 0 && learnersAreAlike ? hindrance : hindrance(first);
            boolean isPredictedAtMark = predictedRegimes[game] != null
                    && passHangsOnOneArm(played, arms, first.get(PREDICTED_EFFORT), first.get(PREDICTED_OUTCOME));
            Remark whyUnpaid = null;
            for (int row = rows.start(game); row < rows.end(game); row++) {
                double[] efforts = rows.row(row).get(EFFORT);
                regimes[row] = Roles.of(efforts).regime();
                isUnsettled[row] = settled != null && settled[row] == 0;
                remarks[row] = isPredictedAtMark ? bit(Remark.PREDICTED_AT_MARK) : 0;
                if (unpaid[row]) {
                    whyUnpaid = whyUnpaid == null ? whyUnpaid(played, arms) : whyUnpaid;
                    remarks[row] |= bit(whyUnpaid);
                } else {
                    remarks[row] |= isUnsettled[row] ? bit(whyUnsettled(armRegrets[row], hindrance)) : 0;
                    remarks[row] |=
                            passHangsOnOneArm(played, arms, efforts, outcomes[row]) ? bit(Remark.LEARNED_AT_MARK) : 0;
                    failures[row] = whyFailed(regrets[row], armRegrets[row], hindrance);
                }
            }
        }
    }

    /** Returns null for a run that did not fail. */
    private static @Nullable Cause whyFailed(double regret, double armRegret, Optional<Cause> hindrance) {
        if (!(regret > Diagnosis.FAILED_REGRET)) {
            return null;
        }
        return armRegret < MENDED_BY_ARMS * regret ? Cause.FEW_ARMS : hindrance.orElse(Cause.FEW_EPISODES);
    }

    private static int bit(Remark remark) {
        return 1 << remark.ordinal();
    }

    /**
     * The outcome rises with each effort, and grows in proportion when all do. So a move of one arm changes it by no larger a share
     * than it changes the least effort, which clears most runs without working out an outcome.
     */
    private static boolean passHangsOnOneArm(Game game, int arms, double[] efforts, double outcome) {
        double least = 1;
        for (double effort : efforts) {
            least = Math.min(least, effort);
        }
        double share = 1.0 / (arms - 1) / least + MARGIN;
        double mark = game.evaluation().threshold();
        boolean isClear = outcome * (1 - share) > mark || outcome * (1 + share) < mark;
        return !isClear && OnArms.passHangsOnOneArm(game, arms, efforts);
    }

    private static Remark whyUnpaid(Game game, int arms) {
        if (!Payable.atAll(game)) {
            return Remark.NOTHING_PAYS;
        }
        return Payable.forAllOnArms(game, arms) ? Remark.MISSED_PAY : Remark.NO_ARMS_PAY;
    }

    private static Remark whyUnsettled(double armRegret, Optional<Cause> hindrance) {
        if (armRegret == 0) {
            return Remark.UNSETTLED_ON_BEST_ARMS;
        }
        return hindrance.isPresent() ? Remark.UNSETTLED_BY_SETTINGS : Remark.UNSETTLED;
    }

    /** Returns the learner's setting that keeps it from finding its best arm, if it has such a setting. */
    private static Optional<Cause> hindrance(Row row) {
        if (row.number(Key.INITIAL_Q) > HIGH_START) {
            return Optional.of(Cause.HIGH_START);
        }
        if (Rows.policy(row) == Policy.EPSILON_GREEDY) {
            double epsilon = row.number(Key.EPSILON);
            return epsilon < LEAST_EPSILON || epsilon > MOST_EPSILON
                    ? Optional.of(Cause.EXPLORATION)
                    : Optional.empty();
        }
        if (!Rows.policy(row).uses(Key.TEMPERATURE.parameter())) {
            return Optional.empty();
        }
        if (StatUtils.min(Key.TEMPERATURE.of(row)) < COLD && row.number(Key.INITIAL_Q) == 0) {
            return Optional.of(Cause.COLD_START);
        }
        return StatUtils.max(Key.FINAL_TEMPERATURE.of(row)) > HOT ? Optional.of(Cause.HOT_END) : Optional.empty();
    }
}
