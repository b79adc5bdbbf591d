package teamwork.analysis.internal.statistics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The runs of one game within one condition of a summary, whatever their seeds. Where games are drawn, it holds those of one draw. */
public final class Stratum {
    private static final long[] NO_COPIES = {};

    private final long identity;

    /** The {@link Moments} of each quantity in turn. */
    private final double[] sums;

    private final double[] ceilings;

    /** For each quantity, the count of its runs if they are chosen by their results, and otherwise null. */
    private final @Nullable ChosenCount[] chosen;

    private final boolean isDraw;
    private long games;
    private long scoring;
    private boolean hasEnding;
    private long firstEnding;

    /** For each quantity, the values that are copies of another stratum's; empty if there are none. */
    private long[] copies = NO_COPIES;

    /** The strata that share runs with each other, this one among them; empty if it shares none. They all hold the one list. */
    private List<Stratum> sharing = List.of();

    /** A stratum for some quantities, of which those that are marked are averaged over runs chosen by their results. */
    Stratum(long identity, boolean[] overChosenRuns, boolean isDraw) {
        this.identity = identity;
        this.isDraw = isDraw;
        int quantities = overChosenRuns.length;
        chosen = new ChosenCount[quantities];
        sums = new double[Moments.SIZE * quantities];
        ceilings = new double[quantities];
        for (int quantity = 0; quantity < quantities; quantity++) {
            chosen[quantity] = overChosenRuns[quantity] ? new ChosenCount() : null;

            ceilings[quantity] = Double.NEGATIVE_INFINITY;
        }
    }

    /** Returns about how much memory a stratum of so many quantities takes. */
    static int bytes(int quantities) {
        return 400 + 40 * quantities;
    }

    private Moments moments(int quantity) {
        return new Moments(sums, Moments.SIZE * quantity);
    }

    long identity() {
        return identity;
    }

    /** Returns whether a game is scored as the stratum's first was. */
    public boolean takesScoring(long itsScoring) {
        scoring = games == 0 ? itsScoring : scoring;
        return scoring == itsScoring;
    }

    /** Begins on the runs of one seed of a game, which has so many replicates before any are chosen. */
    public void beginSeed(long replicates) {
        games++;
        // The games of one draw have equilibria of their own, which say nothing of each other.
        hasEnding &= !isDraw;
        for (ChosenCount count : chosen) {
            if (count != null) {
                count.beginSeed(replicates);
            }
        }
    }

    public void add(int quantity, double value) {
        moments(quantity).add(value);
        ChosenCount count = chosen[quantity];
        if (count != null && !Double.isNaN(value)) {
            count.add();
        }
    }

    /** Notes that a value which was added is a copy, so that it does not count as a further run. */
    public void discount(int quantity) {
        if (copies.length == 0) {
            copies = new long[ceilings.length];
        }
        copies[quantity]++;
    }

    /** Notes that this stratum has runs in common with another of its condition. */
    public void shareRunsWith(Stratum other) {
        if (other.sharing.isEmpty()) {
            other.sharing = new ArrayList<>(List.of(other));
        }
        if (identity != other.identity && (sharing.isEmpty() || !sharing.get(0).equals(other.sharing.get(0)))) {
            for (Stratum joining : sharing.isEmpty() ? List.of(this) : sharing) {
                other.sharing.add(joining);
                joining.sharing = other.sharing;
            }
        }
    }

    /** Notes that a quantity can be this high. */
    public void raiseCeiling(int quantity, double ceiling) {
        ceilings[quantity] = Math.max(ceilings[quantity], ceiling);
    }

    /** Notes a run's {@linkplain Endings ending}, and returns whether it differs from that of the game's first run. */
    public boolean endsDifferently(long ending) {
        if (!hasEnding) {
            hasEnding = true;
            firstEnding = ending;
        }
        return ending != firstEnding;
    }

    /** Returns a quantity's mean; NaN if it has no value here. */
    double mean(int quantity) {
        return moments(quantity).mean();
    }

    /** Returns a draw's weight in a mean: its games, or its runs if those are chosen by their results. */
    double weight(int quantity) {
        long runs = moments(quantity).count();
        return (double) (chosen[quantity] != null || runs == 0 ? runs : games);
    }

    /** Adds this stratum to the mean of each quantity. */
    void addTo(StratifiedMean[] means) {
        for (int quantity = 0; quantity < means.length; quantity++) {
            ChosenCount count = chosen[quantity];
            if (isDraw) {
                means[quantity].addDrawn(moments(quantity), ceilings[quantity], weight(quantity));
            } else if (count == null) {
                means[quantity].add(moments(quantity), ceilings[quantity]);
            } else {
                means[quantity].addChosen(moments(quantity), ceilings[quantity], count.variance());
            }
            if (copies.length > 0) {
                means[quantity].discount(copies[quantity]);
            }
        }
    }

    /** Allows for the runs that strata share, once they have all been added. The first of them does that for all. */
    void correlateIn(StratifiedMean[] means) {
        if (isDraw || sharing.size() < 2 || !sharing.get(0).equals(this)) {
            return;
        }
        for (int quantity = 0; quantity < means.length; quantity++) {
            List<Moments> games = new ArrayList<>();
            for (Stratum stratum : sharing) {
                games.add(stratum.moments(quantity));
            }
            means[quantity].correlate(games, chosen[quantity] != null);
        }
    }
}
