package teamwork.game.internal;

import org.apache.commons.math3.util.FastMath;

/** {@code σ = G}. The steepness only sets where the solver starts its search. */
record Linear(double steepness) implements Grade.Smooth {
    @Override
    public double value(double outcome) {
        return outcome;
    }

    @Override
    public Form form() {
        return new Form(1, 1, 0, 0, 0, 1, 0);
    }

    @Override
    public double logElasticity(double level) {
        return 0;
    }

    @Override
    public double outcomeAt(double alpha, double share, double budget) {
        return budget / (alpha + share);
    }

    @Override
    public double logGain(double outcome, double kept) {
        return -FastMath.log(kept);
    }
}
