package teamwork.equilibrium;

import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * The equilibria of a game.
 *
 * @param equilibria by falling potential; empty only if the answer is incomplete
 * @param coverage whether these are all of them
 */
public record Solution(List<Profile> equilibria, Coverage coverage) {
    /** How the equilibria listed stand to all that exist. */
    public enum Coverage {
        /** All are listed. The collapse also stands for every other profile at which all payoffs are 0. */
        COMPLETE,
        /** The step grade's mark is out of reach, so the collapse is the only one. */
        OUT_OF_REACH,
        /** The step grade's equilibria form a continuum along the mark. The one of highest potential is listed. */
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
        return equilibria.stream().findFirst().orElseThrow();
    }

    /**
     * Returns the listed equilibrium with the least {@linkplain Profile#gap gap} to these efforts.
     *
     * @throws NoSuchElementException if none was found
     */
    public Profile nearest(double... efforts) {
        return equilibria.stream()
                .min(Comparator.comparingDouble(profile -> profile.gap(efforts)))
                .orElseThrow();
    }
}
