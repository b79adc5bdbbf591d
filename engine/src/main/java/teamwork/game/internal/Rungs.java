package teamwork.game.internal;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/** The mean of several logistic grades, with thresholds {@code spacing} apart. Its logarithm is not concave. */
record Rungs(Logistic first, int count, double spacing) implements Grade.Irregular {
    /** This far from its mark, in units of 1 / steepness, a rung's slope moves no effort. */
    private static final int REACH = 30;

    private double z(int rung, double outcome) {
        return first.steepness() * (outcome - first.threshold() - rung * spacing);
    }

    @Override
    public double value(double outcome) {
        return FastMath.exp(log(outcome));
    }

    @Override
    public double log(double outcome) {
        return first.logMaxGrade() + Math.min(z(0, outcome), 0) + FastMath.log(sum(outcome) / count);
    }

    /** {@code Σ logistic(z_k)}, over {@code e^min(z_0, 0)} so that it cannot underflow. */
    private double sum(double outcome) {
        double low = Math.min(z(0, outcome), 0);
        double base = FastMath.exp(low);
        double sum = 0;
        for (int rung = 0; rung < count; rung++) {
            sum += 1 / (base + FastMath.exp(low - z(rung, outcome)));
        }
        return sum;
    }

    /** {@code σ' / σ = steepness · Σ logistic(z_k) · logistic(-z_k) / Σ logistic(z_k)}. */
    @Override
    public double logElasticity(double level) {
        double outcome = FastMath.exp(level);
        double logSlope = Double.NEGATIVE_INFINITY;
        for (int rung = 0; rung < count; rung++) {
            logSlope = Logs.logSum(logSlope, z(rung, outcome) - 2 * Logs.softplus(z(rung, outcome)));
        }
        return level + FastMath.log(first.steepness() / sum(outcome)) + logSlope - Math.min(z(0, outcome), 0);
    }

    @Override
    public Form form() {
        return new Form(first.maxGrade(), 0, 0, first.steepness(), first.threshold(), count, spacing);
    }

    @Override
    public double levelsOffAt(double depth) {
        return first.levelsOffAt(depth) + (count - 1) * spacing;
    }

    @Override
    public DoubleStream landmarks(double from, double to) {
        double width = 1 / first.steepness();
        DoubleStream.Builder points = DoubleStream.builder();
        double at = from;
        for (int rung = 0; rung < count; rung++) {
            double mark = first.threshold() + rung * spacing;
            for (at = Math.max(at, mark - REACH * width); at < Math.min(to, mark + REACH * width); at += width) {
                points.add(at);
            }
        }
        return points.build();
    }
}
