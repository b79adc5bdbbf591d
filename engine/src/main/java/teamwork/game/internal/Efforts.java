package teamwork.game.internal;

import java.util.Arrays;
import teamwork.game.Game;
import teamwork.game.Player;

/** Makes and checks arrays of efforts, one a player. */
public final class Efforts {
    private Efforts() {}

    /**
     * Checks a profile.
     *
     * @throws IllegalArgumentException unless there is one effort a player, each from 0 to 1
     */
    public static void check(Game game, double[] efforts) {
        if (efforts.length != game.size()) {
            throw new IllegalArgumentException(efforts.length + " efforts for " + game.size() + " players");
        }
        for (double effort : efforts) {
            if (!(effort >= 0 && effort <= 1)) {
                throw new IllegalArgumentException("effort is " + effort + ", but must be from 0 to 1");
            }
        }
    }

    /** Returns {@code alpha · log(1 - effort)}: the log of what free time is worth at this effort, as a share of its worth at none. */
    public static double logFreeTimeValue(Player player, double effort) {
        return player.alpha() * Elementary.log1p(-effort);
    }

    /** Returns the efforts in which everyone works alike. */
    public static double[] all(int players, double effort) {
        double[] efforts = new double[players];
        Arrays.fill(efforts, effort);
        return efforts;
    }

    /** Returns the efforts in which one player works alone. */
    public static double[] solo(int players, int player, double effort) {
        return with(new double[players], player, effort);
    }

    /** Returns a copy of the efforts in which one player's is changed. */
    public static double[] with(double[] efforts, int player, double effort) {
        double[] changed = efforts.clone();
        changed[player] = effort;
        return changed;
    }

    /** Returns the effort that one of a learner's arms means. */
    public static double ofArm(int arm, int arms) {
        return (double) arm / (arms - 1);
    }
}
