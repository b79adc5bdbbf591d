package teamwork.analysis.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the runs of a summary's conditions into their games. Where seeds are swept on a slow axis, one game's runs lie far apart, so
 * each game stays open for more runs while memory allows. After that a game stays open until its condition moves on to another.
 */
public final class Strata {
    private static final int MOST_BYTES = 40 << 20;

    /** The games of one condition. */
    public final class Pool {
        private final List<Stratum> keptOpen = new ArrayList<>();
        private final StratifiedMean[] closed = new StratifiedMean[quantities];
        private @Nullable Stratum current;
        private boolean keepsCurrent;
        private long games;

        public Pool() {
            Arrays.setAll(closed, quantity -> new StratifiedMean());
        }

        /** Returns the stratum of a game. The identity must stand for both the game and this condition. */
        public Stratum stratum(long identity) {
            if (current != null && current.identity() == identity) {
                return current;
            }
            if (current != null && !keepsCurrent) {
                current.addTo(closed);
            }
            Stratum stratum = open.get(identity);
            keepsCurrent = stratum != null || open.size() < mostOpen;
            gamesRecur |= stratum != null;
            isFull |= !keepsCurrent;
            if (stratum == null) {
                stratum = new Stratum(identity, overChosenRuns);
                games++;
                if (keepsCurrent) {
                    open.put(identity, stratum);
                    keptOpen.add(stratum);
                }
            }
            current = stratum;
            return stratum;
        }

        public long games() {
            return games;
        }

        /** Returns each quantity's mean over the games so far. */
        public StratifiedMean[] means() {
            StratifiedMean[] means = new StratifiedMean[quantities];
            Arrays.setAll(means, quantity -> closed[quantity].copy());
            keptOpen.forEach(stratum -> stratum.addTo(means));
            if (current != null && !keepsCurrent) {
                current.addTo(means);
            }
            return means;
        }
    }

    private final Long2ObjectHashMap<Stratum> open = new Long2ObjectHashMap<>();
    private final boolean[] overChosenRuns;
    private final int quantities;
    private final int mostOpen;
    private boolean gamesRecur;
    private boolean isFull;

    /** Strata for some quantities, of which those that are marked are averaged over runs chosen by their results. */
    public Strata(boolean[] overChosenRuns) {
        this(overChosenRuns, MOST_BYTES / Stratum.bytes(overChosenRuns.length));
    }

    Strata(boolean[] overChosenRuns, int mostOpen) {
        this.overChosenRuns = overChosenRuns.clone();
        quantities = overChosenRuns.length;
        this.mostOpen = mostOpen;
    }

    /** Returns the pool of a new condition. */
    public Pool newPool() {
        return new Pool();
    }

    /** Returns whether some game's runs are likely to have been split, and so taken for several games. */
    public boolean mayHaveSplitGames() {
        return gamesRecur && isFull;
    }
}
