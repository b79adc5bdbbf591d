package teamwork.game.internal;

import static teamwork.game.internal.Logs.softplus;

import org.apache.commons.math3.util.FastMath;

/** {@code σ = maxGrade / (1 + e^-z)}, with {@code z = steepness · (G - threshold)}. */
record Logistic(double threshold, double steepness, double maxGrade, double logMaxGrade) implements Grade.Smooth {
    private static final int MAX_NEWTON_STEPS = 100;

    private double z(double outcome) {
        return steepness * (outcome - threshold);
    }

    @Override
    public double value(double outcome) {
        return maxGrade / (1 + FastMath.exp(-z(outcome)));
    }

    @Override
    public double log(double outcome) {
        return logMaxGrade + Math.min(z(outcome), 0) - FastMath.log1p(FastMath.exp(-Math.abs(z(outcome))));
    }

    @Override
    public Form form() {
        return new Form(maxGrade, 0, 0, steepness, threshold, 1, 0);
    }

    /** {@code σ' / σ = steepness / (1 + e^z)}. */
    @Override
    public double logElasticity(double level) {
        return FastMath.log(steepness) + level - softplus(z(FastMath.exp(level)));
    }

    @Override
    public double outcomeAt(double alpha, double share, double budget) {
        double unit = alpha / steepness;
        if (unit * (1 + FastMath.exp(z(0))) >= budget) {
            return 0;
        }
        // The left side is convex, so Newton's method comes down to the root from any point above it.
        double outcome = Math.min((budget - unit) / share, threshold + FastMath.log(budget / unit) / steepness);
        for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
            double growth = FastMath.exp(z(outcome));
            double next = outcome - (unit * (1 + growth) + share * outcome - budget) / (alpha * growth + share);
            if (!(next < outcome)) {
                break;
            }
            outcome = next;
        }
        return Math.max(outcome, 0);
    }

    /** {@code log(1 + (e^drop - 1) / (1 + e^z))}, where z falls by {@code drop}. */
    @Override
    public double logGain(double outcome, double kept) {
        double drop = steepness * outcome * (1 - kept);
        return softplus(drop + FastMath.log(-FastMath.expm1(-drop)) - softplus(z(outcome)));
    }

    @Override
    public double levelsOffAt(double depth) {
        return threshold + depth / steepness;
    }
}
