package teamwork.game.internal;

import static teamwork.game.internal.Elementary.exp;

import java.util.stream.DoubleStream;

/** The mean of several logistic grades, with thresholds {@code spacing} apart. Its logarithm is not concave. */
record Rungs(Logistic first, int count, double spacing) implements Grade.Irregular {
    /** This many widths from its mark, a rung's slope moves no effort. A width is {@code 1 / steepness}. */
    private static final int WIDTHS = 30;

    private double z(int rung, double outcome) {
        return first.steepness() * (outcome - first.threshold() - rung * spacing);
    }

    @Override
    public double value(double outcome) {
        return exp(log(outcome));
    }

    @Override
    public double log(double outcome) {
        return Elementary.log(first.maxGrade())
                + Math.min(z(0, outcome), 0)
                + Elementary.log(scaledSum(outcome) / count);
    }

    /** The first rung's grade is taken out of the sum, which leaves each other rung's as a share of it. */
    @Override
    public double logRelative(double logOutcome) {
        double outcome = exp(logOutcome);
        double logFirst = -Logs.softplus(-z(0, outcome));
        double sum = 1;
        for (int rung = 1; rung < count; rung++) {
            sum += exp(-Logs.softplus(-z(rung, outcome)) - logFirst);
        }
        return logFirst + Elementary.log(sum);
    }

    /** Returns {@code Σ logistic(z_k) / e^min(z_0, 0)}, which cannot underflow as the plain sum would far below the first mark. */
    private double scaledSum(double outcome) {
        double logScale = Math.min(z(0, outcome), 0);
        double scale = exp(logScale);
        double sum = 0;
        for (int rung = 0; rung < count; rung++) {
            sum += 1 / (scale + exp(logScale - z(rung, outcome)));
        }
        return sum;
    }

    /** Here {@code σ' / σ = steepness · Σ logistic(z_k) · logistic(-z_k) / Σ logistic(z_k)}. */
    @Override
    public double logElasticity(double logOutcome) {
        double outcome = exp(logOutcome);
        double logSlope = Double.NEGATIVE_INFINITY;
        for (int rung = 0; rung < count; rung++) {
            logSlope = Logs.logSum(logSlope, z(rung, outcome) - 2 * Logs.softplus(z(rung, outcome)));
        }
        return logOutcome
                + Elementary.log(first.steepness() / scaledSum(outcome))
                + logSlope
                - Math.min(z(0, outcome), 0);
    }

    @Override
    public Form form() {
        return new Form(first.maxGrade(), 0, 0, first.steepness(), first.threshold(), count, spacing);
    }

    @Override
    public double flattensAt(double depth) {
        return first.flattensAt(depth) + (count - 1) * spacing;
    }

    /** The landmarks lie one width apart around each mark. Where two marks are close, the second takes up after the first. */
    @Override
    public DoubleStream landmarks(double from, double to) {
        double width = 1 / first.steepness();
        DoubleStream.Builder points = DoubleStream.builder();
        double outcome = from;
        for (int rung = 0; rung < count; rung++) {
            double mark = first.threshold() + rung * spacing;
            double end = Math.min(to, mark + WIDTHS * width);
            outcome = Math.max(outcome, mark - WIDTHS * width);
            while (outcome < end) {
                points.add(outcome);
                outcome += width;
            }
        }
        return points.build();
    }
}
