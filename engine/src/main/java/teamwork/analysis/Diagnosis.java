package teamwork.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import teamwork.analysis.internal.digest.Digest;
import teamwork.analysis.internal.runs.DiagnosisTally;
import teamwork.experiment.Block;
import teamwork.game.TaskType;

/**
 * How learning went over a whole study: the {@link Fit} for each type of task, and counts of the runs that need a remark. A copy
 * of an earlier run is in none of the counts but that of {@link #games}. Each phase counts as a game, and
 * as a run, of its own. Results without training have only the counts of games.
 */
public final class Diagnosis implements Consumer<Block> {
    /** A run has failed to learn if some player could gain more than this share of their best payoff. */
    public static final double FAILED_REGRET = 0.25;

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
        /** The players began with a Q so far above any payoff that they were still working it off at the end. */
        HIGH_START,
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
        /** The same, but the run's temperatures, epsilon or initial Q hinder learning, so that more episodes may not help. */
        UNSETTLED_BY_SETTINGS,
        /** The run was paid and did not settle, but no player has a better arm. */
        UNSETTLED_ON_BEST_ARMS,
        /** The run was paid, and one player could change whether the team passes by moving one arm. */
        LEARNED_AT_MARK,
        /** At the predicted equilibrium of the run's game, one player could change whether the team passes by moving one arm. */
        PREDICTED_AT_MARK
    }

    private final Digest digest = new Digest();
    private final DiagnosisTally tally = digest.add(new DiagnosisTally());

    /** A diagnosis of no runs yet. */
    public Diagnosis() {}

    @Override
    public void accept(Block block) {
        digest.accept(block);
    }

    private DiagnosisTally tally() {
        digest.flush();
        return tally;
    }

    /** Returns the fit of all the runs. */
    public Fit fit() {
        return new Fit(tally().fit());
    }

    /** Returns the fit of each type of task that the study has. */
    public Map<TaskType, Fit> byTask() {
        Map<TaskType, Fit> fits = new EnumMap<>(TaskType.class);
        tally().byTask().forEach((task, fit) -> fits.put(task, new Fit(fit)));
        return Collections.unmodifiableMap(fits);
    }

    /** Returns the number of distinct runs. Without training, a game has one. */
    public long runs() {
        return tally().runs();
    }

    /** Returns the number of games. */
    public long games() {
        return tally().games();
    }

    /** Returns the number of games that have, or may have, equilibria that are not listed. */
    public long incomplete() {
        return tally().incomplete();
    }

    /** Returns the number of runs whose learning did not settle, in games where some efforts pay; 0 for results that do not say. */
    public long unsettled() {
        return tally().unsettled();
    }

    /**
     * Returns the number of runs to which a remark applies.
     *
     * @since 1.2.0
     */
    public long count(Remark remark) {
        return tally().count(remark);
    }

    /** Returns the number of paid runs that ended with more than {@link #FAILED_REGRET}, by cause. */
    public Map<Cause, Long> failures() {
        Map<Cause, Long> failures = new EnumMap<>(Cause.class);
        Arrays.stream(Cause.values())
                .filter(cause -> tally().count(cause) > 0)
                .forEach(cause -> failures.put(cause, tally().count(cause)));
        return Collections.unmodifiableMap(failures);
    }
}
