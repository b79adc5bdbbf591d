package teamwork.analysis.internal.statistics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The runs of one game within one condition of a summary, whatever their seeds. */
public final class Stratum {
    private final long identity;
    private final Moments[] moments;
    private final double[] ceilings;

    /** For each quantity, the count of its runs if they are chosen by their results, and otherwise null. */
    private final @Nullable ChosenCount[] chosen;

    private boolean hasEnding;
    private long firstEnding;

    /** A stratum for some quantities, of which those that are marked are averaged over runs chosen by their results. */
    public Stratum(long identity, boolean[] overChosenRuns) {
        int quantities = overChosenRuns.length;
        chosen = new ChosenCount[quantities];
        for (int quantity = 0; quantity < quantities; quantity++) {
            chosen[quantity] = overChosenRuns[quantity] ? new ChosenCount() : null;
        }
        this.identity = identity;
        moments = new Moments[quantities];
        Arrays.setAll(moments, quantity -> new Moments());
        ceilings = new double[quantities];
        Arrays.fill(ceilings, Double.NEGATIVE_INFINITY);
    }

    /** Returns about how much memory a stratum of so many quantities takes. */
    public static int bytes(int quantities) {
        return 144 + 60 * quantities;
    }

    public long identity() {
        return identity;
    }

    /** Begins on the runs of one seed of the game, which has so many replicates before any are chosen. */
    public void beginSeed(long replicates) {
        for (ChosenCount count : chosen) {
            if (count != null) {
                count.beginSeed(replicates);
            }
        }
    }

    public void add(int quantity, double value) {
        moments[quantity].add(value);
        ChosenCount count = chosen[quantity];
        if (count != null && !Double.isNaN(value)) {
            count.add();
        }
    }

    /** Notes that a quantity can be this high. */
    public void raiseCeiling(int quantity, double ceiling) {
        ceilings[quantity] = Math.max(ceilings[quantity], ceiling);
    }

    /** Notes a run's {@linkplain Endings ending}, and returns whether it differs from that of the first run. */
    public boolean endsDifferently(long ending) {
        if (!hasEnding) {
            hasEnding = true;
            firstEnding = ending;
        }
        return ending != firstEnding;
    }

    /** Adds this game to the mean of each quantity. */
    public void addTo(StratifiedMean[] means) {
        for (int quantity = 0; quantity < means.length; quantity++) {
            ChosenCount count = chosen[quantity];
            if (count == null) {
                means[quantity].add(moments[quantity], ceilings[quantity]);
            } else {
                means[quantity].addChosen(moments[quantity], ceilings[quantity], count.variance());
            }
        }
    }
}
