package teamwork.analysis.internal.statistics;

import teamwork.analysis.Interval;

/**
 * A mean, or a difference of two, and how sure it is.
 *
 * @param interval the value with its 95% interval
 * @param runs the distinct runs that have a value
 * @param variance the variance of the estimate; NaN if the runs cannot show it
 * @param degrees the degrees of freedom of that variance
 * @param kind where the interval comes from
 */
public record Estimate(Interval interval, long runs, double variance, double degrees, Kind kind) {
    /** Where an interval comes from. */
    public enum Kind {
        /** The value has no noise, and its interval no width. */
        EXACT,
        /** The interval is Student's, unless there are too few runs for one. */
        STUDENT,
        /** The value is a rate, whose interval is Wilson's. */
        RATE,
        /** All the runs were equal. They cannot show how far a further run might lie, so there is no interval. */
        EQUAL
    }

    /** The estimate where there is nothing to average. */
    public static final Estimate NONE = withoutInterval(Double.NaN, 0);

    public static Estimate exact(double value, long runs) {
        return new Estimate(new Interval(value, value, value), runs, 0, 1, Kind.EXACT);
    }

    private static Estimate withoutInterval(double value, long runs) {
        return new Estimate(new Interval(value, Double.NaN, Double.NaN), runs, Double.NaN, 1, Kind.STUDENT);
    }

    static Estimate ofEqualRuns(double value, long runs) {
        return new Estimate(new Interval(value, Double.NaN, Double.NaN), runs, 0, 1, Kind.EQUAL);
    }

    public double mean() {
        return interval.mean();
    }

    /** Returns this mean less another, where the two rest on independent runs. */
    public Estimate less(Estimate first) {
        double difference = mean() - first.mean();
        long both = runs + first.runs;
        double sum = variance + first.variance;
        if (kind == Kind.EXACT && first.kind == Kind.EXACT) {
            return exact(difference, both);
        }
        if (kind == Kind.RATE && first.kind == Kind.RATE) {
            return new Estimate(Intervals.newcombe(first.interval, interval), both, sum, 1, Kind.RATE);
        }
        double share = variance / sum;
        double shareOfFirst = first.variance / sum;
        double satterthwaite = 1 / (share * share / degrees + shareOfFirst * shareOfFirst / first.degrees);
        return ofDifference(difference, both, sum, satterthwaite);
    }

    /** Returns this mean less another, whatever runs the two share. At worst their standard errors add up. */
    public Estimate lessAtWorst(Estimate first) {
        double error = Math.sqrt(variance) + Math.sqrt(first.variance);
        return ofDifference(
                mean() - first.mean(), Math.max(runs, first.runs), error * error, Math.min(degrees, first.degrees));
    }

    static Estimate ofDifference(double difference, long runs, double variance, double degrees) {
        if (Double.isNaN(difference) || Double.isNaN(variance)) {
            return withoutInterval(difference, runs);
        }
        return Intervals.isOfEqualValues(difference, variance)
                ? ofEqualRuns(difference, runs)
                : new Estimate(Intervals.welch(difference, variance, degrees), runs, variance, degrees, Kind.STUDENT);
    }
}
