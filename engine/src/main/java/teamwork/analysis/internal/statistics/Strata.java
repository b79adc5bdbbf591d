package teamwork.analysis.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import teamwork.game.internal.Hashes;

/**
 * Sorts the runs of a summary's conditions into their strata. Where seeds are swept on a slow axis, one game's runs lie far apart, so
 * each stratum stays open for more runs while memory allows. After that it stays open until its condition moves on to another.
 */
public final class Strata {
    private static final int MOST_BYTES = 40 << 20;

    /** The strata of one condition. */
    public final class Pool {
        private final long salt = Hashes.mix(0, pools++);
        private final List<Stratum> keptOpen = new ArrayList<>(1);
        private StratifiedMean[] closed = {};
        private @Nullable Stratum current;
        private boolean keepsCurrent;
        private long count;

        /** Returns the stratum of a game, or of a draw. */
        public Stratum stratum(long identity) {
            if (current != null && current.identity() == identity) {
                return current;
            }
            if (current != null && !keepsCurrent) {
                closed = closed.length == 0 ? closedMeans() : closed;
                current.addTo(closed);
            }
            Stratum stratum = open.get(Hashes.mix(salt, identity));
            keepsCurrent = stratum != null || open.size() < mostOpen;
            strataRecur |= stratum != null;
            isFull |= !keepsCurrent;
            if (stratum == null) {
                stratum = new Stratum(identity, overChosenRuns, areDraws);
                count++;
                if (keepsCurrent) {
                    open.put(Hashes.mix(salt, identity), stratum);
                    keptOpen.add(stratum);
                }
            }
            current = stratum;
            return stratum;
        }

        /** Returns the number of strata. */
        public long count() {
            return count;
        }

        private StratifiedMean[] closedMeans() {
            StratifiedMean[] means = new StratifiedMean[overChosenRuns.length];
            Arrays.setAll(means, quantity -> closed.length == 0 ? new StratifiedMean() : closed[quantity].copy());
            return means;
        }

        /** Returns each quantity's mean over the strata so far. */
        public StratifiedMean[] means() {
            StratifiedMean[] means = closedMeans();
            keptOpen.forEach(stratum -> stratum.addTo(means));
            if (current != null && !keepsCurrent) {
                current.addTo(means);
            }
            keptOpen.forEach(stratum -> stratum.correlateIn(means));
            return means;
        }

        /**
         * Returns a quantity's mean here less that in another condition, with the draws that both have taken as pairs. A draw's
         * influence on the difference is that on this mean less that on the other, and the variance follows from those.
         * There is no such estimate unless the two conditions share draws, and all of them are still open.
         */
        public Optional<Estimate> pairedLess(Pool first, int quantity, long runs) {
            if (!areDraws || count > keptOpen.size() || first.count > first.keptOpen.size()) {
                return Optional.empty();
            }
            Map<Long, Double> influences = new LinkedHashMap<>();
            double firstMean = first.addInfluences(quantity, -1, influences);
            int drawsOfFirst = influences.size();
            double difference = addInfluences(quantity, 1, influences) - firstMean;
            long drawsHere =
                    keptOpen.stream().filter(draw -> draw.weight(quantity) > 0).count();
            int draws = influences.size();
            if (draws == drawsOfFirst + drawsHere || Math.min(drawsOfFirst, drawsHere) < 2) {
                return Optional.empty();
            }
            double squares =
                    influences.values().stream().mapToDouble(one -> one * one).sum();
            return Optional.of(Estimate.ofDifference(difference, runs, squares * draws / (draws - 1), draws - 1));
        }

        /** Adds each draw's influence on the mean, {@code w · (m - mean) / Σ w}, with a sign. Returns the mean. */
        private double addInfluences(int quantity, int sign, Map<Long, Double> influences) {
            List<Stratum> draws =
                    keptOpen.stream().filter(draw -> draw.weight(quantity) > 0).toList();
            double weights =
                    draws.stream().mapToDouble(draw -> draw.weight(quantity)).sum();
            double mean = draws.stream()
                            .mapToDouble(draw -> draw.weight(quantity) * draw.mean(quantity))
                            .sum()
                    / weights;
            for (Stratum draw : draws) {
                double influence = draw.weight(quantity) * (draw.mean(quantity) - mean) / weights;
                influences.merge(draw.identity(), sign * influence, Double::sum);
            }
            return mean;
        }
    }

    private final Long2ObjectHashMap<Stratum> open = new Long2ObjectHashMap<>();
    private final boolean[] overChosenRuns;
    private final boolean areDraws;
    private final int mostOpen;
    private long pools;
    private boolean strataRecur;
    private boolean isFull;

    /** Strata for some quantities, of which those that are marked are averaged over runs chosen by their results. */
    public Strata(boolean[] overChosenRuns, boolean areDraws) {
        this(overChosenRuns, areDraws, MOST_BYTES / Stratum.bytes(overChosenRuns.length));
    }

    Strata(boolean[] overChosenRuns, boolean areDraws, int mostOpen) {
        this.overChosenRuns = overChosenRuns.clone();
        this.areDraws = areDraws;
        this.mostOpen = mostOpen;
    }

    /** Returns the pool of a new condition. */
    public Pool newPool() {
        return new Pool();
    }

    /** Forgets the strata so far, once their conditions are finished. */
    public void clear() {
        open.clear();
    }

    /** Returns whether some strata could not be kept open. */
    public boolean isFull() {
        return isFull;
    }

    /** Returns whether some stratum's runs are likely to have been split, and so taken for several. */
    public boolean mayHaveSplit() {
        return strataRecur && isFull;
    }
}
