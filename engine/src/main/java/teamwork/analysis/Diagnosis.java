package teamwork.analysis;

import static teamwork.experiment.StandardColumns.ARM_REGRET;
import static teamwork.experiment.StandardColumns.COMPLETE;
import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.EQUILIBRIA;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;
import static teamwork.experiment.StandardColumns.REGRET;
import static teamwork.experiment.StandardColumns.SETTLED;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.internal.statistics.DistinctRuns;
import teamwork.analysis.internal.statistics.Endings;
import teamwork.equilibrium.internal.OnArms;
import teamwork.experiment.Block;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.internal.GameBoundary;
import teamwork.experiment.internal.Rows;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Regime;
import teamwork.game.Roles;
import teamwork.game.TaskType;
import teamwork.game.internal.Payable;
import teamwork.learning.Policy;

/**
 * How learning went over a whole study: the {@link Fit} for each type of task, and counts of the runs that need a remark. A copy
 * of an earlier run is in none of the counts but that of {@link #games}. Results without training have only the counts of games.
 */
public final class Diagnosis implements Consumer<Block> {
    /** A run has failed to learn if some player could gain more than this share of their best payoff. */
    public static final double FAILED_REGRET = 0.25;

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

    /** The likeliest reason why a run that was paid failed to learn. */
    public enum Cause {
        /** The players began too cold, and kept the first arms that paid. */
        COLD_START,
        /** The players ended too hot, and learned to answer near-random play. */
        HOT_END,
        /** No player has a much better arm, so the better efforts lie between the arms. */
        FEW_ARMS,
        /** The players were epsilon-greedy, and explored far too little or far too much. */
        EXPLORATION,
        /** None of the other causes applies. */
        FEW_EPISODES
    }

    /**
     * Something that a reader of the results should know of a run. A run may have several.
     *
     * @since 1.2.0
     */
    public enum Remark {
        /** The run was unpaid, because no profile of its game pays. */
        NOTHING_PAYS,
        /** The run was unpaid, because the efforts that would pay every player lie between its two highest arms. */
        NO_ARMS_PAY,
        /** The run was unpaid, although some profile of its arms pays every player. */
        MISSED_PAY,
        /** The run was paid and did not settle, and some player has a better arm. It needs more episodes. */
        UNSETTLED,
        /** The same, but the run's temperatures or epsilon hinder learning, so that more episodes may not help. */
        UNSETTLED_BY_SETTINGS,
        /** The run was paid and did not settle, but no player has a better arm. */
        UNSETTLED_ON_BEST_ARMS,
        /** The run was paid, and one player could change whether the team passes by moving one arm. */
        LEARNED_AT_MARK,
        /** At the predicted equilibrium of the run's game, one player could change whether the team passes by moving one arm. */
        PREDICTED_AT_MARK
    }

    private final DistinctRuns distinct = new DistinctRuns();
    private final GameBoundary boundary = new GameBoundary();
    private final Fit all = new Fit();
    private final Map<TaskType, Fit> byTask = new EnumMap<>(TaskType.class);
    private final Map<Cause, Long> failures = new EnumMap<>(Cause.class);
    private final Map<Remark, Long> remarks = new EnumMap<>(Remark.class);
    private final Map<Regime, Long> predictedRegimes = new EnumMap<>(Regime.class);
    private long runs;
    private long games;
    private long incomplete;
    private long continua;
    private long unsettled;
    private boolean hasIdlers;

    /** The game whose runs are coming in. */
    private @Nullable Game game;

    private boolean isPredictedAtMark;

    /** The setting that keeps that game's learners from finding their best arms, if they have one. */
    private Optional<Cause> hindrance = Optional.empty();

    @Override
    public void accept(Block block) {
        block.forEachRow(this::add);
    }

    private void add(Row row) {
        boolean beginsGame = boundary.isCrossedAt(row);
        boolean isCopy = !distinct.isNew(row);
        games += beginsGame ? 1 : 0;
        if (beginsGame && !isCopy) {
            countGame(row);
        }
        if (!row.block().holds(EFFORT)) {
            return;
        }
        if (beginsGame || game == null) {
            game = Rows.game(row);
            hindrance = hindrance(row);
            isPredictedAtMark = row.get(EQUILIBRIA) > 0
                    && OnArms.passHangsOnOneArm(game, Rows.arms(row), row.get(PREDICTED_EFFORT));
        }
        all.add(row, isCopy);
        byTask.computeIfAbsent(game.taskType(), unused -> new Fit()).add(row, isCopy);
        if (!isCopy) {
            diagnose(row, game);
        }
    }

    private void countGame(Row row) {
        if (!row.get(COMPLETE)) {
            incomplete++;
            continua += Rows.gradeKind(row) == Evaluation.Kind.STEP ? 1 : 0;
        }
        if (row.get(EQUILIBRIA) > 0) {
            Regime regime = Roles.of(row.get(PREDICTED_EFFORT)).regime();
            predictedRegimes.merge(regime, 1L, Long::sum);
            hasIdlers |= regime != Regime.ALL_WORK;
        }
    }

    private void diagnose(Row row, Game played) {
        runs++;
        boolean isUnsettled = row.block().holds(SETTLED) && !row.get(SETTLED);
        unsettled += isUnsettled ? 1 : 0;
        if (isPredictedAtMark) {
            note(Remark.PREDICTED_AT_MARK);
        }
        if (Endings.isUnpaid(row)) {
            note(whyUnpaid(played, Rows.arms(row)));
            return;
        }
        hasIdlers = hasIdlers || Roles.of(row.get(EFFORT)).regime() != Regime.ALL_WORK;
        if (isUnsettled) {
            note(whyUnsettled(row));
        }
        if (OnArms.passHangsOnOneArm(played, Rows.arms(row), row.get(EFFORT))) {
            note(Remark.LEARNED_AT_MARK);
        }
        if (row.get(REGRET) > FAILED_REGRET) {
            failures.merge(cause(row), 1L, Long::sum);
        }
    }

    private void note(Remark remark) {
        remarks.merge(remark, 1L, Long::sum);
    }

    private static Remark whyUnpaid(Game game, int arms) {
        if (!Payable.atAll(game)) {
            return Remark.NOTHING_PAYS;
        }
        return Payable.forAllOnArms(game, arms) ? Remark.MISSED_PAY : Remark.NO_ARMS_PAY;
    }

    private Remark whyUnsettled(Row row) {
        if (row.get(ARM_REGRET) == 0) {
            return Remark.UNSETTLED_ON_BEST_ARMS;
        }
        return hindrance.isPresent() ? Remark.UNSETTLED_BY_SETTINGS : Remark.UNSETTLED;
    }

    private Cause cause(Row row) {
        if (row.get(ARM_REGRET) < MENDED_BY_ARMS * row.get(REGRET)) {
            return Cause.FEW_ARMS;
        }
        return hindrance.orElse(Cause.FEW_EPISODES);
    }

    /** Returns the learner's setting that keeps it from finding its best arm, if it has such a setting. */
    private static Optional<Cause> hindrance(Row row) {
        if (Rows.policy(row) == Policy.EPSILON_GREEDY) {
            double epsilon = row.number(Key.EPSILON);
            return epsilon < LEAST_EPSILON || epsilon > MOST_EPSILON
                    ? Optional.of(Cause.EXPLORATION)
                    : Optional.empty();
        }
        if (StatUtils.min(Key.TEMPERATURE.of(row)) < COLD && row.number(Key.INITIAL_Q) == 0) {
            return Optional.of(Cause.COLD_START);
        }
        return StatUtils.max(Key.FINAL_TEMPERATURE.of(row)) > HOT ? Optional.of(Cause.HOT_END) : Optional.empty();
    }

    /** Returns the fit of all the runs. */
    public Fit fit() {
        return all;
    }

    /** Returns the fit of each type of task that the study has. */
    public Map<TaskType, Fit> byTask() {
        return Collections.unmodifiableMap(byTask);
    }

    /** Returns the number of distinct runs. */
    public long runs() {
        return runs;
    }

    /** Returns the number of games. */
    public long games() {
        return games;
    }

    /** Returns the number of games that have, or may have, equilibria that are not listed. */
    public long incomplete() {
        return incomplete;
    }

    /**
     * Returns how many of the {@link #incomplete} games have a step grade, whose equilibria can form a continuum.
     *
     * @since 1.2.0
     */
    public long continua() {
        return continua;
    }

    /**
     * Returns the number of games whose predicted equilibrium is in a regime.
     *
     * @since 1.2.0
     */
    public long gamesPredictedIn(Regime regime) {
        return predictedRegimes.getOrDefault(regime, 0L);
    }

    /**
     * Returns whether some player is no {@linkplain Roles worker}, at a predicted equilibrium or at the end of a run that was paid.
     *
     * @since 1.2.0
     */
    public boolean hasIdlers() {
        return hasIdlers;
    }

    /** Returns the number of unpaid runs. Their learned efforts get a grade of 0, and they have no reward in sight. */
    public long unrewarded() {
        return count(Remark.NOTHING_PAYS) + count(Remark.NO_ARMS_PAY) + count(Remark.MISSED_PAY);
    }

    /** Returns the number of runs whose learning did not settle, paid or not; 0 for results that do not say. */
    public long unsettled() {
        return unsettled;
    }

    /**
     * Returns the number of runs to which a remark applies.
     *
     * @since 1.2.0
     */
    public long count(Remark remark) {
        return remarks.getOrDefault(remark, 0L);
    }

    /** Returns the number of paid runs that ended with more than {@link #FAILED_REGRET}, by cause. */
    public Map<Cause, Long> failures() {
        return Collections.unmodifiableMap(failures);
    }
}
