package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import teamwork.equilibrium.internal.Branch;
import teamwork.equilibrium.internal.Ranking;
import teamwork.game.Game;
import teamwork.game.internal.Grade;

/**
 * Saves work in a disjunctive task with equal players, who can swap efforts. The search tries only the arrangement that is
 * <em>in order</em>, where the earlier of two equals works no less. The other arrangements follow without solving.
 */
final class Symmetry {
    /** Smaller teams are quick anyway, so each of their arrangements is solved on its own. */
    private static final int FEWEST_PLAYERS = 9;

    private static final int NONE = -1;

    private final Game game;
    private final boolean used;

    /** For each player, the nearest equal before them. All are {@link #NONE} in a game that does not use the symmetry. */
    private final int[] previousEqual;

    Symmetry(Game game) {
        this.game = game;
        used = game.size() >= FEWEST_PLAYERS
                && game.size() <= ActiveSets.EXHAUSTIVE_PLAYERS
                && game.rho() > 1
                && Grade.of(game.evaluation()) instanceof Grade.LogConcave;
        previousEqual = new int[game.size()];
        for (int i = 0; i < previousEqual.length; i++) {
            previousEqual[i] = used ? game.players().subList(0, i).lastIndexOf(game.player(i)) : NONE;
        }
    }

    /** Returns whether a player's branch is no higher than that of the equal before them. */
    boolean isInOrder(Branch[] branches, int player) {
        int equal = previousEqual[player];
        return equal == NONE || branches[equal].compareTo(branches[player]) >= 0;
    }

    void dropThoseOutOfOrder(List<double[]> profiles) {
        if (used) {
            profiles.removeIf(efforts -> !isInOrder(efforts));
        }
    }

    private boolean isInOrder(double[] efforts) {
        return IntStream.range(0, efforts.length)
                .allMatch(i -> previousEqual[i] == NONE || efforts[previousEqual[i]] >= efforts[i] - Ranking.SAME);
    }

    /** Returns each profile followed by its other arrangements, with the earliest players working most first. */
    List<Profile> everyArrangement(List<Profile> profiles) {
        if (!used || Arrays.stream(previousEqual).allMatch(equal -> equal == NONE)) {
            return profiles;
        }
        int[][] equalsOf = new int[game.size()][];
        Arrays.setAll(equalsOf, this::equalsOf);
        List<Profile> all = new ArrayList<>();
        for (Profile profile : profiles) {
            List<double[]> arrangements = new Arrangements(profile.efforts(), equalsOf).all();
            // The first arrangement is the profile itself.
            all.add(profile);
            for (double[] efforts : arrangements.subList(1, arrangements.size())) {
                all.add(profile.rearranged(efforts));
            }
        }
        return all;
    }

    /** Returns the players who are equal to this one, including this one. */
    private int[] equalsOf(int player) {
        return IntStream.range(0, game.size())
                .filter(other -> game.player(other).equals(game.player(player)))
                .toArray();
    }

    /** The distinct ways to deal a profile's efforts out again among equal players. */
    private static final class Arrangements {
        private final double[] efforts;
        private final int[][] equalsOf;
        private final double[] dealt;

        /** For each of the efforts, whether an earlier player has been dealt it. */
        private final boolean[] taken;

        private final List<double[]> found = new ArrayList<>();

        Arrangements(double[] efforts, int[][] equalsOf) {
            this.efforts = efforts;
            this.equalsOf = equalsOf;
            dealt = new double[efforts.length];
            taken = new boolean[efforts.length];
        }

        List<double[]> all() {
            deal(0);
            return found;
        }

        /** Deals this player each effort of their equals that is left. The profile is in order, so repeats are neighbours. */
        private void deal(int player) {
            if (player == efforts.length) {
                found.add(dealt.clone());
                return;
            }
            double previous = Double.NaN;
            for (int equal : equalsOf[player]) {
                if (!taken[equal] && efforts[equal] != previous) {
                    previous = efforts[equal];
                    dealt[player] = efforts[equal];
                    taken[equal] = true;
                    deal(player + 1);
                    taken[equal] = false;
                }
            }
        }
    }
}
