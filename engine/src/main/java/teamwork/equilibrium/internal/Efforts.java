package teamwork.equilibrium.internal;

import java.util.Arrays;

/** Makes arrays of efforts, one a player. */
public final class Efforts {
    private Efforts() {}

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
