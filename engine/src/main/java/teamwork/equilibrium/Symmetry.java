package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import teamwork.equilibrium.FirstOrder.Branch;
import teamwork.game.Game;
import teamwork.game.internal.Grade;

/**
 * Equal players can swap roles. So the search tries only the arrangement in which the earlier of two works no less, and
 * the others follow without solving.
 */
final class Symmetry {
    /** Smaller teams are quick anyway, and there each arrangement keeps the last digits that its own solving gives. */
    private static final int FEWEST_PLAYERS = 9;

    /** For each player, the nearest equal one before them, or -1. */
    private final int[] twin;

    private final Game game;

    Symmetry(Game game) {
        this.game = game;
        boolean used = game.size() >= FEWEST_PLAYERS
                && game.size() <= ActiveSets.EXHAUSTIVE_PLAYERS
                && game.rho() > 1
                && Grade.of(game.evaluation()) instanceof Grade.Smooth;
        twin = new int[game.size()];
        Arrays.setAll(twin, i -> used ? game.players().subList(0, i).lastIndexOf(game.player(i)) : -1);
    }

    /** Branches not yet assigned are null. */
    boolean isInOrder(Branch[] branches) {
        for (int i = 0; i < twin.length && branches[i] != null; i++) {
            if (twin[i] >= 0 && branches[twin[i]].compareTo(branches[i]) < 0) {
                return false;
            }
        }
        return true;
    }

    boolean isInOrder(double[] efforts) {
        return IntStream.range(0, twin.length)
                .allMatch(i -> twin[i] < 0 || efforts[twin[i]] >= efforts[i] - Ranking.SAME);
    }

    /** Each profile, followed by its other arrangements with the earliest players working most first. */
    List<Profile> everyArrangement(List<Profile> profiles) {
        if (Arrays.stream(twin).allMatch(earlier -> earlier < 0)) {
            return profiles;
        }
        int[][] equals = new int[twin.length][];
        Arrays.setAll(equals, i -> IntStream.range(0, twin.length)
                .filter(j -> game.player(j).equals(game.player(i)))
                .toArray());
        List<Profile> all = new ArrayList<>();
        for (Profile profile : profiles) {
            int first = all.size();
            arrange(
                    profile.efforts(),
                    equals,
                    new double[twin.length],
                    0,
                    0,
                    efforts -> all.add(all.size() == first ? profile : new Profile(profile, efforts.clone())));
        }
        return all;
    }

    /** Gives {@code player} each distinct effort of their equals that is not among the bits of {@code taken}. */
    private static void arrange(
            double[] efforts, int[][] equals, double[] arranged, int player, int taken, Consumer<double[]> found) {
        if (player == efforts.length) {
            found.accept(arranged);
            return;
        }
        double last = Double.NaN;
        for (int other : equals[player]) {
            if ((taken >> other & 1) == 0 && efforts[other] != last) {
                last = efforts[other];
                arranged[player] = last;
                arrange(efforts, equals, arranged, player + 1, taken | 1 << other, found);
            }
        }
    }
}
