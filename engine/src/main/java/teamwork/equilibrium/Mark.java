package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import teamwork.game.Game;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;

/**
 * The equilibria on one mark of a step grade. Given that the outcome is the mark, whether a player is content depends on
 * their own effort alone. So each has some intervals of effort, and the equilibria are where a box of those meets the mark.
 */
final class Mark {
    private static final int SAMPLES = 48;
    private static final int MOST_BOXES = 20_000;

    /** Intervals are narrowed by this, so that rounding cannot put their ends outside. */
    private static final double INSET = 1e-9;

    /** A player with no free time earns nothing, and so is at no equilibrium that pays. */
    private static final double MOST_EFFORT = 1 - 1e-7;

    private final Game game;
    private final Step grade;
    private final double mark;
    private final double[] efforts;
    private final double[] low;
    private final double[] high;
    private double @Nullable [] nearest;
    private double distance;
    private int boxes;

    private Mark(Game game, double mark, double[] efforts, double within) {
        this.game = game;
        this.mark = mark;
        this.efforts = efforts;
        grade = (Step) Grade.of(game.evaluation());
        distance = within;
        low = new double[efforts.length];
        high = new double[efforts.length];
        Arrays.fill(high, MOST_EFFORT);
    }

    /** The equilibrium on the mark with the least gap to these efforts, if there is one within that gap. */
    static Optional<double[]> nearest(Game game, double mark, double[] efforts, double within) {
        Mark search = new Mark(game, mark, efforts, within);
        double[] even = search.onMark();
        if (mark == 0 || mark > game.outcome(search.high) || !(MathArrays.distanceInf(even, efforts) < within)) {
            return Optional.empty();
        }
        if (Regret.of(game, even) <= Solver.MAX_REGRET) {
            return Optional.of(even);
        }
        search.choose(
                IntStream.range(0, efforts.length).mapToObj(search::intervals).toList(), 0);
        return Optional.ofNullable(search.nearest);
    }

    /** The outcome rises with every effort, so the quickest way to the mark moves them all alike, as far as the box allows. */
    private double[] onMark() {
        DoubleFunction<double[]> shifted = by -> IntStream.range(0, low.length)
                .mapToDouble(i -> Math.max(low[i], Math.min(efforts[i] + by, high[i])))
                .toArray();
        return shifted.apply(Numerics.root(by -> game.outcome(shifted.apply(by)) - mark, -1, 1));
    }

    private void choose(List<List<double[]>> intervals, int player) {
        if (++boxes > MOST_BOXES || game.outcome(low) > mark * (1 + 1e-12) || game.outcome(high) < mark * (1 - 1e-12)) {
            return;
        }
        double[] point = onMark();
        if (!(MathArrays.distanceInf(point, efforts) < distance)) {
            return;
        }
        if (player == low.length) {
            nearest = point;
            distance = MathArrays.distanceInf(point, efforts);
            return;
        }
        for (double[] interval : intervals.get(player)) {
            low[player] = interval[0];
            high[player] = interval[1];
            choose(intervals, player + 1);
        }
        low[player] = 0;
        high[player] = MOST_EFFORT;
    }

    /** The nearest first. A share is at most 1, which bounds the effort from above, or from below if rho is negative. */
    private List<double[]> intervals(int player) {
        double alone = Math.min(mark / FastMath.exp(Numerics.logReach(game, player)), MOST_EFFORT);
        double from = game.rho() > 0 ? INSET : alone;
        double to = game.rho() > 0 ? alone : MOST_EFFORT;
        double[] samples = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> from + (to - from) * i / SAMPLES)
                .toArray();
        double[] ends = Stream.of(
                        new double[] {from},
                        Numerics.roots(effort -> advantage(player, effort), samples),
                        new double[] {to})
                .flatMapToDouble(Arrays::stream)
                .toArray();
        List<double[]> intervals = new ArrayList<>();
        if (game.rho() > 0 && advantage(player, 0) >= 0) {
            intervals.add(new double[2]);
        }
        for (int i = 1; i < ends.length; i++) {
            if (ends[i] - ends[i - 1] > 2 * INSET && advantage(player, (ends[i - 1] + ends[i]) / 2) >= 0) {
                intervals.add(
                        new double[] {ends[i - 1] + (i == 1 ? 0 : INSET), ends[i] - (i == ends.length - 1 ? 0 : INSET)
                        });
            }
        }
        intervals.sort(Comparator.comparingDouble(
                interval -> Math.max(interval[0] - efforts[player], efforts[player] - interval[1])));
        return intervals;
    }

    /** How much more this effort pays than idling or any other mark, when the others make up the rest. From -1 to 1. */
    private double advantage(int player, double effort) {
        double logShare = game.rho() * (Numerics.logReach(game, player) + FastMath.log(effort / mark));
        Deviation choice = new Deviation(
                game, player, game.rho() * FastMath.log(mark) + FastMath.log(Math.max(-FastMath.expm1(logShare), 0)));
        double otherwise = DoubleStream.concat(
                        DoubleStream.of(0),
                        grade.marks().filter(other -> other != mark).map(choice::effortFor))
                .filter(other -> other != effort)
                .map(choice::logPayoff)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        return Math.tanh(choice.logPayoff(effort) - otherwise);
    }
}
