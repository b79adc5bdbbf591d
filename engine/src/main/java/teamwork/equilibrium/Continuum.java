package teamwork.equilibrium;

import static teamwork.game.internal.Elementary.exp;
import static teamwork.game.internal.Elementary.expm1;
import static teamwork.game.internal.Elementary.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import teamwork.equilibrium.internal.Deviation;
import teamwork.equilibrium.internal.Numerics;
import teamwork.equilibrium.internal.Reach;
import teamwork.game.Game;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Outcome;
import teamwork.game.internal.Step;

/**
 * Finds the equilibrium on one mark of a step grade that is nearest to some target efforts.
 *
 * <p>Given that the outcome is the mark, whether a player is content depends on their own effort alone. So each player has
 * some intervals of effort in which they are content. One interval for each player makes a <em>box</em>, and the equilibria
 * are where a box meets the mark. The boxes are searched by branch and bound.
 */
final class Continuum {
    /** The ends of a player's intervals are sought by a scan of this many even steps. */
    private static final int SCAN_STEPS = 48;

    private static final int MOST_BOXES = 20_000;

    /** Intervals are narrowed by this, so that rounding cannot put their ends outside. */
    private static final double INSET = 1e-9;

    /** The outcome is <em>flat</em> if it stays within {@link #FLAT} of the mark, relatively, over a shift of this length. */
    private static final double FLAT_LENGTH = 1e-6;

    private static final double FLAT = Step.ROUNDING / 10;

    private record Interval(double low, double high) {
        /** Returns how far outside the interval an effort lies, which is negative inside it. */
        double distanceTo(double effort) {
            return Math.max(low - effort, effort - high);
        }
    }

    private final Game game;
    private final Step grade;
    private final double mark;
    private final double[] target;

    /** The lowest and highest corners of the box in hand. A player whose interval is not yet chosen may take any effort. */
    private final double[] low;

    private final double[] high;

    private double @Nullable [] nearest;

    /** A point must have a smaller gap to the target than this to be the nearest. */
    private double gapToBeat;

    private int boxes;

    private Continuum(Game game, double mark, double[] target, double within) {
        this.game = game;
        this.mark = mark;
        this.target = target;
        grade = (Step) Grade.of(game.evaluation());
        gapToBeat = within;
        low = new double[target.length];
        high = new double[target.length];
        Arrays.fill(high, 1);
    }

    /** Returns the equilibrium on the mark with the least gap to the target, if that gap is less than {@code within}. */
    static Optional<double[]> nearest(Game game, double mark, double[] target, double within) {
        return new Continuum(game, mark, target, within).search();
    }

    private Optional<double[]> search() {
        if (mark == 0 || boxMissesTheMark()) {
            return Optional.empty();
        }
        // No equilibrium is nearer than the nearest point of the whole mark, which is often an equilibrium itself.
        double[] point = nearestInBox();
        if (!(gap(point) < gapToBeat)) {
            return Optional.empty();
        }
        if (Regret.of(game, point) <= Solver.MAX_REGRET) {
            return Optional.of(point);
        }
        chooseIntervals(
                IntStream.range(0, target.length)
                        .mapToObj(this::contentIntervals)
                        .toList(),
                0);
        return Optional.ofNullable(nearest);
    }

    private double gap(double[] point) {
        return MathArrays.distanceInf(point, target);
    }

    /**
     * Returns the point of the box and the mark that is nearest to the target. The outcome rises with every effort, so the way
     * with the least gap shifts all efforts by the same amount, as far as the box allows.
     */
    private double[] nearestInBox() {
        if (Math.abs(excessAfter(0)) < FLAT) {
            return shifted(0);
        }
        double shift = Numerics.root(this::excessAfter, -1, 1);
        // With a large rho one player can hold the outcome on the mark while the others shift on. The nearest point is
        // then where that flat stretch begins.
        double shorter = shift - Math.copySign(FLAT_LENGTH, shift);
        if (Math.abs(shift) > FLAT_LENGTH && Math.abs(excessAfter(shorter)) < FLAT) {
            double side = Math.signum(shift);
            shift = side * Numerics.root(length -> side * excessAfter(side * length) + FLAT, 0, Math.abs(shorter));
        }
        return shifted(shift);
    }

    /** Returns by what share the outcome exceeds the mark after a shift. */
    private double excessAfter(double shift) {
        return Outcome.of(game, shifted(shift)) / mark - 1;
    }

    private double[] shifted(double shift) {
        double[] point = new double[target.length];
        Arrays.setAll(point, i -> Math.max(low[i], Math.min(target[i] + shift, high[i])));
        return point;
    }

    /** Tries every interval for this player and all later ones, unless the box so far cannot beat the nearest point found. */
    private void chooseIntervals(List<List<Interval>> intervals, int player) {
        boxes++;
        if (boxes > MOST_BOXES || boxMissesTheMark()) {
            return;
        }
        double[] point = nearestInBox();
        if (!(gap(point) < gapToBeat)) {
            return;
        }
        if (player == target.length) {
            nearest = point;
            gapToBeat = gap(point);
            return;
        }
        for (Interval interval : intervals.get(player)) {
            low[player] = interval.low;
            high[player] = interval.high;
            chooseIntervals(intervals, player + 1);
        }
        low[player] = 0;
        high[player] = 1;
    }

    private boolean boxMissesTheMark() {
        return game.outcome(low) > mark * (1 + Step.ROUNDING) || game.outcome(high) < mark * (1 - Step.ROUNDING);
    }

    /** Returns the intervals in which a player is content, the nearest to their target first. */
    private List<Interval> contentIntervals(int player) {
        List<Interval> intervals = new ArrayList<>();
        if (game.rho() > 0 && advantage(player, 0) >= 0) {
            intervals.add(new Interval(0, 0));
        }
        double[] ends = intervalEnds(player);
        for (int i = 1; i < ends.length; i++) {
            double from = ends[i - 1];
            double to = ends[i];
            if (to - from > 2 * INSET && advantage(player, (from + to) / 2) >= 0) {
                // The first and last ends are exact bounds, and only the roots between them need the inset.
                intervals.add(new Interval(i == 1 ? from : from + INSET, i == ends.length - 1 ? to : to - INSET));
            }
        }
        intervals.sort(Comparator.comparingDouble(interval -> interval.distanceTo(target[player])));
        return intervals;
    }

    /**
     * Returns the least effort that a worker can make on the mark, then those at which their advantage changes sign, then the
     * most. A share is at most 1, so the effort that reaches the mark alone is the most, or the least if rho is negative.
     */
    private double[] intervalEnds(int player) {
        double alone = Math.min(mark / exp(Reach.log(game, player)), 1);
        double least = game.rho() > 0 ? INSET : alone;
        double most = game.rho() > 0 ? alone : 1;
        double[] scanned = IntStream.rangeClosed(0, SCAN_STEPS)
                .mapToDouble(i -> least + (most - least) * i / SCAN_STEPS)
                .toArray();
        DoubleStream.Builder ends = DoubleStream.builder().add(least);
        Arrays.stream(Numerics.roots(effort -> advantage(player, effort), scanned))
                .forEach(ends);
        return ends.add(most).build().toArray();
    }

    /**
     * Returns how much more an effort pays than idling or moving to any other mark, when the others make up the rest of this
     * mark. It is the tanh of the difference in log payoff, which keeps it finite.
     */
    private double advantage(int player, double effort) {
        double logShare = game.rho() * (Reach.log(game, player) + log(effort / mark));
        double othersShare = Math.max(-expm1(logShare), 0);
        Deviation deviation = new Deviation(game, player, game.rho() * log(mark) + log(othersShare));
        DoubleStream toOtherMarks = grade.marks().filter(other -> other != mark).map(deviation::effortFor);
        double bestOtherwise = DoubleStream.concat(DoubleStream.of(0), toOtherMarks)
                .filter(other -> other != effort)
                .map(deviation::logPayoff)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        double own = deviation.logPayoff(effort);
        // A player who can earn nothing in any way is content, even to work their whole turn.
        return own == bestOtherwise ? 0 : StrictMath.tanh(own - bestOtherwise);
    }
}
