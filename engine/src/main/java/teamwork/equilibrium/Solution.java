package teamwork.equilibrium;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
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

    /** How the equilibria listed stand to all that exist. */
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
     * Returns the equilibrium with the least {@linkplain Profile#gap gap} to these efforts. It may be one that a listed one
     * stands for: a point of the step grade's continuum, or a profile from which nobody can earn anything.
     *
     * @throws NoSuchElementException if none was found
     */
    public Profile nearest(double... efforts) {
        Profile nearest = predicted();
        for (Profile other : equilibria.subList(1, equilibria.size())) {
            nearest = other.gap(efforts) < nearest.gap(efforts) ? other : nearest;
        }
        Game game = nearest.game;
        if (!complete() && Grade.of(game.evaluation()) instanceof Step step) {
            for (double mark : step.marks().toArray()) {
                nearest = Mark.nearest(game, mark, efforts, nearest.gap(efforts) - ROUNDING)
                        .map(onMark -> Profile.of(game, onMark))
                        .orElse(nearest);
            }
        }
        return new Unpaid(game, efforts)
                .within(nearest.gap(efforts) - ROUNDING)
                .map(unpaid -> Profile.of(game, unpaid))
                .orElse(nearest);
    }

    /** Returns the place, from 0, of the listed equilibrium that is or stands for one that {@link #nearest} returned. */
    public int rank(Profile equilibrium) {
        return equilibria.contains(equilibrium)
                ? equilibria.indexOf(equilibrium)
                : IntStream.range(0, equilibria.size())
                        .filter(i -> equilibria.get(i).grade() == equilibrium.grade())
                        .findFirst()
                        .orElse(0);
    }
}
