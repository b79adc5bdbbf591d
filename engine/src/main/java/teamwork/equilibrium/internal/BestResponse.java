package teamwork.equilibrium.internal;

import static teamwork.game.internal.Elementary.expm1;
import static teamwork.game.internal.Elementary.log1p;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teamwork.equilibrium.internal.Deviation.Choice;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;

/**
 * Finds one player's best effort by comparing the payoffs of their {@link Deviation}. It uses none of the solver's first-order
 * conditions, so that it can check them. Under a log-concave grade {@link PayoffPeak} says where to look, and the payoffs on both
 * sides must bear it out.
 *
 * <p>Any other search runs over <em>strain</em>, {@code -log(1 - effort)}. The log payoff is then {@code log σ - alpha · strain}: the
 * cost is linear, and efforts near 1 are spread apart.
 */
public final class BestResponse {
    /** More strain than this rounds to an effort of 1. */
    private static final double MOST_STRAIN = 36;

    /** The relative tolerance for a point that only starts a search. */
    private static final double ROUGH = 1e-4;

    /** The relative tolerance for a flat peak, whose height is then right to the last digits. */
    private static final double FINE = 1e-8;

    /** A peak at a corner of the grade is not flat, so its place must be found more finely. */
    private static final double FINEST = 1e-11;

    /** A scan takes this many even steps in effort, besides the grade's landmarks. */
    private static final int EVEN_STEPS = 48;

    /** Efforts that are further apart than this are different choices, and not one peak found twice. */
    private static final double DISTINCT = 0.01;

    /** A peak is compared with the two efforts that should pay less by this share. */
    private static final double DROP = 1e-10;

    private final Deviation deviation;
    private final double alpha;

    /** The log grade at no effort, which is also the log payoff of idling. */
    private final double idle;

    public BestResponse(Deviation deviation) {
        this.deviation = deviation;
        alpha = deviation.alpha();
        idle = deviation.logGrade(0);
    }

    /** Returns the best effort; the least one, if several tie. A {@code guess} close to it only saves time. */
    public Choice best(double guess) {
        Choice best = new Choice(0, idle);
        for (Choice peak : peaks(guess)) {
            if (peak.logPayoff() > best.logPayoff()) {
                best = peak;
            }
        }
        return best;
    }

    /** Returns the share of their best payoff that the player gives up at this effort, {@code 1 - payoff / best}. */
    public double regret(double effort) {
        return effort == 0 && deviation.isPowerless() ? 0 : deviation.loss(choice(effort), best(effort));
    }

    /** Returns whether quite another effort pays as much as this one, to within a share of the payoff. */
    public boolean hasRival(double effort, double share) {
        if (!(mostGain() > 0)) {
            return false;
        }
        double nearlyAsGood = deviation.logPayoff(effort) - share;
        return Stream.concat(Stream.of(new Choice(0, idle)), peaks(effort).stream())
                .anyMatch(other -> Math.abs(other.effort() - effort) > DISTINCT && other.logPayoff() > nearlyAsGood);
    }

    /** Returns how much full effort would add to the log grade. */
    private double mostGain() {
        return deviation.logGrade(1) - idle;
    }

    private Choice choice(double effort) {
        return new Choice(effort, effort == 0 ? idle : deviation.logPayoff(effort));
    }

    /** Returns the efforts, in rising order, at which the payoff may have a peak that beats idling. */
    private List<Choice> peaks(double guess) {
        if (deviation.grade() instanceof Grade.LogConcave) {
            return List.of(onlyPeakByNewton(guess).orElseGet(() -> choice(onlyPeakByBracketing(guess))));
        }
        if (!(mostGain() > 0)) {
            return List.of();
        }
        if (deviation.grade() instanceof Step step) {
            // These are the marks themselves: the slack below a mark allows for rounding, and is not to be played.
            List<Choice> onMarks = new ArrayList<>();
            for (int rung = 0; rung < step.rungs(); rung++) {
                onMarks.add(choice(deviation.effortFor(step.mark(rung))));
            }
            return onMarks;
        }
        return scannedPeaks((Grade.Irregular) deviation.grade());
    }

    /** Returns the peak, unless Newton's method fails or an effort on either side of it pays as much. */
    public Optional<Choice> onlyPeakByNewton(double guess) {
        Optional<PayoffPeak> found = PayoffPeak.of(deviation, guess);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Choice top = choice(found.get().effort());
        double nudge = top.effort() * Math.sqrt(2 * DROP / found.get().curvature());
        boolean isBorneOut = top.effort() == 0
                || (deviation.logPayoff(Math.max(top.effort() - nudge, 0)) < top.logPayoff()
                        && deviation.logPayoff(Math.min(top.effort() + nudge, 1)) < top.logPayoff());
        return isBorneOut ? Optional.of(top) : Optional.empty();
    }

    /**
     * Under a log-concave grade the payoff has one hill, although it may first dip if rho is above 1. Any effort that beats
     * idling is on that hill, so the search starts from such an effort if there is one.
     */
    public double onlyPeakByBracketing(double guess) {
        double mostGain = mostGain();
        if (!(mostGain > 0)) {
            return 0;
        }
        double least = 0;
        // Beyond this strain, the cost exceeds all that the grade could gain.
        double most = Math.min(mostGain / alpha, MOST_STRAIN);
        double start = Math.min(strainOf(guess), most);
        boolean guessBeatsIdling = deviation.logPayoff(effortAt(start)) > idle;
        if (!guessBeatsIdling && deviation.startsWithALoss()) {
            // The gain per unit of strain has a single peak, and if any effort beats idling, that one does.
            most = Math.min(gainAt(most) / alpha, most);
            start = Numerics.peak(strain -> gainAt(strain) / strain, 0, most, most, ROUGH);
            least = start * (1 - 10 * ROUGH);
        } else if (!guessBeatsIdling) {
            start = most / 2;
        }
        return effortAt(Math.max(Numerics.peak(this::logPayoffAt, least, most, start, FINE), 0));
    }

    /** Scans the payoff, and refines each point that is as high as both of its neighbours. */
    private List<Choice> scannedPeaks(Grade.Irregular grade) {
        double[] strains = strainsToScan(grade);
        double[] values = Arrays.stream(strains).map(this::logPayoffAt).toArray();
        List<Choice> peaks = new ArrayList<>();
        for (int i = 0; i < strains.length; i++) {
            int before = Math.max(i - 1, 0);
            int after = Math.min(i + 1, strains.length - 1);
            if (values[i] > Double.NEGATIVE_INFINITY && values[i] >= values[before] && values[i] >= values[after]) {
                double start = i == 0 ? strains[1] / 2 : strains[i];
                double peak = Numerics.peak(this::logPayoffAt, strains[before], strains[after], start, FINEST);
                peaks.add(choice(effortAt(peak)));
            }
        }
        return peaks;
    }

    private double[] strainsToScan(Grade.Irregular grade) {
        DoubleStream even = IntStream.rangeClosed(0, EVEN_STEPS).mapToDouble(i -> (double) i / EVEN_STEPS);
        DoubleStream landmarks =
                grade.landmarks(deviation.outcome(0), deviation.outcome(1)).map(deviation::effortFor);
        // The strains are rounded, since two points that all but coincide would bracket nothing.
        return DoubleStream.concat(even, landmarks)
                .map(effort -> Math.rint(Math.min(strainOf(effort), MOST_STRAIN) / FINE) * FINE)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Returns how much a strain adds to the log grade. */
    private double gainAt(double strain) {
        return deviation.logGrade(effortAt(strain)) - idle;
    }

    private double logPayoffAt(double strain) {
        return deviation.logGrade(effortAt(strain)) - alpha * strain;
    }

    private static double effortAt(double strain) {
        return -expm1(-strain);
    }

    private static double strainOf(double effort) {
        return -log1p(-effort);
    }
}
