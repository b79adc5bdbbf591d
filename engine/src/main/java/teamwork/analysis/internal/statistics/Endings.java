package teamwork.analysis.internal.statistics;

import static teamwork.experiment.StandardColumns.COMPLETE;
import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.MEAN_EFFORT;
import static teamwork.experiment.StandardColumns.NEAREST_EFFORT;
import static teamwork.experiment.StandardColumns.NEAREST_RANK;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PLAYED_OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;
import static teamwork.experiment.StandardColumns.REGRET;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import teamwork.experiment.Block;
import teamwork.experiment.Row;
import teamwork.experiment.internal.Rows;
import teamwork.game.Game;
import teamwork.game.internal.Hashes;
import teamwork.game.internal.Payable;

/** Tells how a run ended: unpaid, or near which equilibrium. Efforts can be averaged only over runs that ended alike. */
public final class Endings {
    /** The ending of every unpaid run. */
    public static final long UNPAID = Long.MIN_VALUE;

    /** A player carries the team if they give at least this share of the effort of its hardest worker. */
    private static final double CARRYING = 0.5;

    private Endings() {}

    /**
     * Returns whether a run ended unpaid: its learned efforts get a grade of 0, and the team has no reward in sight. That is so if no
     * player could earn anything by changing their effort alone, or if the team earned nothing in the last tenth of its episodes.
     */
    public static boolean isUnpaid(Row row) {
        if (!Rows.learnedEffortsPayNothing(row)) {
            return false;
        }
        if (row.get(REGRET) == 0) {
            return true;
        }
        // Where results do not say what was played, a policy that is still uniform shows that no reward ever came.
        return row.block().holds(PLAYED_OUTCOME)
                ? Rows.earnedNothingInLastTenth(row)
                : Arrays.stream(row.get(MEAN_EFFORT)).allMatch(effort -> effort == 0.5);
    }

    /** Returns whether a block's rows were trained and have a prediction, so that {@link #isUnpayable} can be asked of them. */
    public static boolean haveLearnedAndPredicted(Block block) {
        return block.holds(OUTCOME) && block.holds(PREDICTED_OUTCOME);
    }

    /** Returns whether no efforts pay in a row's game. Few games are predicted no outcome, and only those need to be built. */
    public static boolean isUnpayable(Row row, Supplier<Game> game) {
        return !(row.get(PREDICTED_OUTCOME) > 0) && !Payable.atAll(game.get());
    }

    /** Returns whether the block has the columns that {@link #of} reads. */
    public static boolean areKnownIn(Block block) {
        return block.holds(NEAREST_RANK) && block.holds(REGRET);
    }

    /**
     * Returns a number that two runs of a game share if they ended alike. That is the rank of the nearest equilibrium. But one listed
     * point stands for a step grade's whole continuum, so there the runs must also agree in who carries the team.
     */
    public static long of(Row row) {
        if (isUnpaid(row)) {
            return UNPAID;
        }
        long rank = row.get(NEAREST_RANK);
        if (row.get(COMPLETE)) {
            return rank;
        }
        double[] efforts = row.get(rank < 0 ? EFFORT : NEAREST_EFFORT);
        double most = StatUtils.max(efforts);
        long ending = Hashes.mix(0, rank);
        for (double effort : efforts) {
            ending = Hashes.mix(ending, effort >= CARRYING * most ? 1 : 0);
        }
        return ending;
    }
}
