package teamwork.equilibrium;

import java.util.List;
import teamwork.equilibrium.Solution.Coverage;

/** What a method found, before any of it is checked. */
record Candidates(List<double[]> profiles, Coverage coverage) {
    /** The profile in which one player works alone. */
    static double[] solo(int players, int player, double effort) {
        double[] efforts = new double[players];
        efforts[player] = effort;
        return efforts;
    }
}
