package teamwork.equilibrium;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import teamwork.equilibrium.internal.Ranking;
import teamwork.game.Game;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;

/**
 * The equilibria of a game.
 *
 * @param equilibria by falling potential; empty only if the answer is incomplete
 * @param coverage whether these are all of them
 */
public record Solution(List<Profile> equilibria, Coverage coverage) {
    /** A listed equilibrium is kept unless another is nearer by more than this. */
    private static final double ROUNDING = 1e-12;

    /** Whether the equilibria listed are all that exist, and if not, why. */
    public enum Coverage {
        /** All are listed. The collapse also stands for every other profile at which all payoffs are 0. */
        COMPLETE,
        /** The step grade's mark is out of reach, so every profile is an equilibrium. The collapse stands for them all. */
        OUT_OF_REACH,
        /** The step grade's equilibria form a continuum along a mark. One point is listed for each mark that has any. */
        CONTINUUM,
        /** The search reached its limit, or a point failed the regret check. These are the best found. */
        INCOMPLETE
    }

    /** Copies the list. */
    public Solution {
        equilibria = List.copyOf(equilibria);
    }

    /** Returns whether every equilibrium is listed. */
    public boolean complete() {
        return coverage == Coverage.COMPLETE || coverage == Coverage.OUT_OF_REACH;
    }

    /**
     * Returns the equilibrium of highest potential. Among equals, the one in which the earliest player works most.
     *
     * @throws NoSuchElementException if none was found
     */
    public Profile predicted() {
        return equilibria.iterator().next();
    }

    /**
     * Returns the equilibrium with the least {@linkplain Profile#gap gap} to these efforts. It need not be listed: it may
     * be any point of the step grade's continuum, or a profile from which nobody can earn anything.
     *
     * @throws NoSuchElementException if none was found
     */
    public Profile nearest(double... efforts) {
        Profile nearest = predicted();
        double gap = nearest.gap(efforts);
        for (int rank = 1; rank < equilibria.size(); rank++) {
            double otherGap = equilibria.get(rank).gap(efforts);
            if (otherGap < gap) {
                nearest = equilibria.get(rank);
                gap = otherGap;
            }
        }
        Game game = nearest.game();
        if (!complete() && Grade.of(game.evaluation()) instanceof Step step) {
            for (double mark : step.marks().toArray()) {
                nearest = Continuum.nearest(game, mark, efforts, nearest.gap(efforts) - ROUNDING)
                        .map(onMark -> Profile.of(game, onMark))
                        .orElse(nearest);
            }
        }
        return Unpaid.nearest(game, efforts, nearest.gap(efforts) - ROUNDING)
                .map(unpaid -> Profile.of(game, unpaid))
                .orElse(nearest);
    }

    /**
     * Returns the rank of an equilibrium that {@link #nearest} returned: 0 for the predicted one, 1 for the next highest
     * potential, and so on. An equilibrium that is not listed takes the rank of the first listed one with the same grade.
     */
    public int rank(Profile equilibrium) {
        int listed = equilibria.indexOf(equilibrium);
        if (listed >= 0) {
            return listed;
        }
        return IntStream.range(0, equilibria.size())
                .filter(rank -> equilibria.get(rank).grade() == equilibrium.grade())
                .findFirst()
                .orElse(0);
    }

    /**
     * Returns the number of equilibria whose potential is that of the predicted one, itself included. They come first in the list.
     */
    public int tiedForFirst() {
        if (equilibria.isEmpty()) {
            return 0;
        }
        double lowestTied = Ranking.lowestTiedWith(predicted().potential());
        return (int) equilibria.stream()
                .takeWhile(other -> other.potential() >= lowestTied)
                .count();
    }
}
