package teamwork.analysis.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.apache.commons.math3.util.MathArrays;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

/**
 * Finds the global maximum of a function on the unit cube. The function may have cliffs, and is minus infinity where a point
 * is not allowed. The search lays an even grid over the cube, and then ever finer grids around the best peaks of that grid. It
 * can miss a peak that is narrower than the first grid.
 */
public final class GridSearch {
    private static final int PEAKS_REFINED = 6;
    private static final double SMALLEST_REACH = 1e-7;
    private static final int MOST_ROUNDS = 60;

    /** A point that is further than this share of the reach from the centre of a grid lies on its rim. */
    private static final double RIM = 0.9;

    /** A gain smaller than this share is rounding, and must not move the search along a plateau. */
    private static final double TIE = 1e-10;

    private record Sample(double[] point, double value) {
        boolean beats(Sample other) {
            boolean isTie = value - other.value < TIE * Math.abs(value);
            return value > other.value && !isTie;
        }
    }

    private final int dimensions;
    private final ToDoubleFunction<double[]> function;
    private final Scheduler scheduler;

    /** Prepares a search. The function is called from all the scheduler's threads. */
    public GridSearch(int dimensions, ToDoubleFunction<double[]> function, Scheduler scheduler) {
        this.dimensions = dimensions;
        this.function = function;
        this.scheduler = scheduler;
    }

    /**
     * Returns the best point, unless no point of the first grid is allowed.
     *
     * @param intervals how many the first grid has on each side
     */
    public Optional<double[]> best(int intervals) {
        List<Sample> grid = firstGrid(intervals);
        List<Sample> peaks = new ArrayList<>();
        for (int index = 0; index < grid.size(); index++) {
            if (isPeak(grid, index, intervals + 1)) {
                peaks.add(grid.get(index));
            }
        }
        return peaks.stream()
                .sorted(Comparator.comparingDouble(Sample::value).reversed())
                .limit(PEAKS_REFINED)
                .map(peak -> refine(peak, 1.0 / intervals))
                .reduce((best, next) -> next.beats(best) ? next : best)
                .map(Sample::point);
    }

    /** Returns the highest value on the first grid, with no refinement. */
    public double highestOnFirstGrid(int intervals) {
        return firstGrid(intervals).stream().mapToDouble(Sample::value).max().orElseThrow();
    }

    /**
     * In each dimension, a peak beats the point before it and is not beaten by the point after it. So a plateau has one peak,
     * which is its first point.
     */
    private static boolean isPeak(List<Sample> grid, int index, int pointsPerSide) {
        Sample here = grid.get(index);
        // The stride is how far apart two neighbours in one dimension lie in the list.
        for (int stride = 1; stride < grid.size(); stride *= pointsPerSide) {
            int place = index / stride % pointsPerSide;
            if (place > 0 && !here.beats(grid.get(index - stride))) {
                return false;
            }
            if (place < pointsPerSide - 1 && grid.get(index + stride).beats(here)) {
                return false;
            }
        }
        return here.value > Double.NEGATIVE_INFINITY;
    }

    /** The grid keeps its size while the best point is on its rim, and so can follow the edge of what is allowed. */
    private Sample refine(Sample peak, double firstReach) {
        // A cube has many more points than a square. On a line there is no edge to follow, so the grid can shrink
        // faster.
        int intervals = dimensions == 3 ? 4 : 8;
        double shrinkage = dimensions == 1 ? 0.25 : 0.6;
        Sample best = peak;
        double reach = firstReach;
        for (int round = 0; round < MOST_ROUNDS && reach > SMALLEST_REACH; round++) {
            double[] centre = best.point;
            for (Sample sample : grid(centre, reach, intervals)) {
                if (sample.beats(best)) {
                    best = sample;
                }
            }
            if (MathArrays.distanceInf(best.point, centre) <= RIM * reach) {
                reach *= shrinkage;
            }
        }
        return best;
    }

    private List<Sample> firstGrid(int intervals) {
        double[] middle = new double[dimensions];
        Arrays.fill(middle, 0.5);
        return grid(middle, 0.5, intervals);
    }

    /** Evaluates a grid that reaches so far to each side of its centre, but stays in the cube. The first dimension varies fastest. */
    private List<Sample> grid(double[] centre, double reach, int intervals) {
        int pointsPerSide = intervals + 1;
        return Jobs.on(scheduler).map(ArithmeticUtils.pow(pointsPerSide, dimensions), index -> {
            double[] point = new double[dimensions];
            int rest = index;
            for (int i = 0; i < dimensions; i++) {
                double offset = reach * (2.0 * (rest % pointsPerSide) / intervals - 1);
                point[i] = Math.max(0, Math.min(centre[i] + offset, 1));
                rest /= pointsPerSide;
            }
            return new Sample(point, function.applyAsDouble(point));
        });
    }
}
