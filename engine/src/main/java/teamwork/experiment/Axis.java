package teamwork.experiment;

import java.util.List;
import java.util.Map;
import java.util.Set;
import teamwork.experiment.internal.axes.ListAxis;
import teamwork.experiment.internal.axes.RangeAxis;
import teamwork.experiment.internal.axes.SampleAxis;
import teamwork.experiment.internal.axes.TeamsAxis;

/** One dimension of a study: a sequence of points, each of which is some settings. Any point can be had without the ones before it. */
public interface Axis {
    /** Returns the number of points. */
    long size();

    /** Returns the settings of one point, counted from 0. */
    List<Setting> point(long index);

    /** Returns a few extreme settings, the highest first. If they all make valid games, so does every point of the axis. */
    List<List<Setting>> extremes();

    /** Returns the ranges of a sample, in order; none for any other axis. */
    default Map<Variable, Range> ranges() {
        return Map.of();
    }

    /**
     * Returns those variables of a sample of which each player gets a value of their own.
     *
     * @since 2.0.0
     */
    default Set<Variable> eachPlayer() {
        return Set.of();
    }

    /** Returns an axis of values listed one by one. */
    static Axis of(List<Setting> settings) {
        return new ListAxis(settings);
    }

    /**
     * Returns an axis that goes from the start of a range in exact decimal steps, up to and including its end. A whole-number
     * key drops the fractions, and takes each value once.
     *
     * @param except values to leave out
     */
    static Axis steps(Variable variable, Range range, double step, double... except) {
        return RangeAxis.steps(variable, range, step, except);
    }

    /**
     * Returns an axis of evenly spaced values. A whole-number key rounds them, and takes each value once.
     *
     * @param except values to leave out
     */
    static Axis even(Variable variable, Range range, long count, double... except) {
        return RangeAxis.even(variable, range, count, except);
    }

    /** Returns an axis of every unordered team whose players each take one of some values, for each size in turn. */
    static Axis teams(Key key, double[] levels, int... sizes) {
        return new TeamsAxis(key.all(), levels, sizes);
    }

    /** Returns an axis of the first points of the Sobol sequence, with one dimension for each range in the map's order. */
    static Axis sample(int count, Map<Variable, Range> ranges) {
        return sample(count, ranges, Set.of());
    }

    /**
     * Returns a sample in which each player gets their own value of some of the variables, whatever the size of the team.
     *
     * @since 2.0.0
     */
    static Axis sample(int count, Map<Variable, Range> ranges, Set<Variable> eachPlayer) {
        return new SampleAxis(count, ranges, eachPlayer);
    }
}
