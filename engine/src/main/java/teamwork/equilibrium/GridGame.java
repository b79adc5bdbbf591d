package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import teamwork.game.Game;

/** A game on the learners' arms, where arm j means the effort {@code j / (arms - 1)}. */
public final class GridGame {
    private static final int MAX_PROFILES = 2_000_000;

    /** Log payoffs this close differ by rounding alone. */
    private static final double TIE = 1e-12;

    private final Game game;
    private final int arms;
    private final int profiles;

    private GridGame(Game game, int arms, int profiles) {
        this.game = game;
        this.arms = arms;
        this.profiles = profiles;
    }

    /**
     * Returns the game on this many arms.
     *
     * @throws IllegalArgumentException if that makes more than 2,000,000 profiles
     */
    public static GridGame of(Game game, int arms) {
        double profiles = FastMath.pow((double) arms, game.size());
        if (arms < 2 || profiles > MAX_PROFILES) {
            throw new IllegalArgumentException("arms is " + arms + " for " + game.size()
                    + " players, but arms^players must be from 2 to " + MAX_PROFILES + " for the game on the grid");
        }
        return new GridGame(game, arms, (int) profiles);
    }

    /** Returns the number of profiles. */
    public int profiles() {
        return profiles;
    }

    /** Returns the efforts of a profile, by its index from 0. The first player's arm varies fastest. */
    public double[] efforts(int profile) {
        double[] efforts = new double[game.size()];
        int rest = profile;
        for (int i = 0; i < efforts.length; i++) {
            efforts[i] = (double) (rest % arms) / (arms - 1);
            rest /= arms;
        }
        return efforts;
    }

    /**
     * Returns the profiles from which no other arm pays anyone more, by falling potential. Their {@link
     * Profile#regret()} is still that of continuous deviations. The collapse stands for all those that pay nothing.
     */
    public List<Profile> equilibria() {
        double[] logGrade = new double[profiles];
        for (int profile = 0; profile < profiles; profile++) {
            logGrade[profile] = game.evaluation().logGrade(game.outcome(efforts(profile)));
        }
        BitSet beaten = new BitSet(profiles);
        int stride = 1;
        for (int player = 0; player < game.size(); player++) {
            markBeaten(player, stride, logGrade, beaten);
            stride *= arms;
        }
        List<double[]> stable = new ArrayList<>();
        for (int profile = beaten.nextClearBit(0); profile < profiles; profile = beaten.nextClearBit(profile + 1)) {
            boolean pays = logGrade[profile] > Double.NEGATIVE_INFINITY && profile < profiles - 1;
            if (pays || profile == 0 || beaten.get(0)) {
                stable.add(efforts(profile));
            }
        }
        return Ranking.byPotential(game, stable).stream()
                .map(efforts -> Profile.of(game, efforts))
                .toList();
    }

    private void markBeaten(int player, int stride, double[] logGrade, BitSet beaten) {
        double[] logLeisure = new double[arms];
        for (int arm = 0; arm < arms; arm++) {
            logLeisure[arm] = game.player(player).logFreeTimeValue((double) arm / (arms - 1));
        }
        for (int line = 0; line < profiles / arms; line++) {
            int first = line / stride * stride * arms + line % stride;
            double best = Double.NEGATIVE_INFINITY;
            for (int arm = 0; arm < arms; arm++) {
                best = Math.max(best, logLeisure[arm] + logGrade[first + arm * stride]);
            }
            for (int arm = 0; arm < arms; arm++) {
                if (logLeisure[arm] + logGrade[first + arm * stride] < best - TIE * (1 + Math.abs(best))) {
                    beaten.set(first + arm * stride);
                }
            }
        }
    }
}
