package teamwork.game.internal;

import static teamwork.game.internal.Elementary.exp;
import static teamwork.game.internal.Elementary.expm1;
import static teamwork.game.internal.Logs.softplus;

import java.util.function.DoubleUnaryOperator;
import teamwork.game.Game;

/** The grade {@code σ = maxGrade / (1 + e^-z)}, with {@code z = steepness · (G - threshold)}. */
public record Logistic(double threshold, double steepness, double maxGrade) implements Grade.LogConcave {
    private static final int MAX_NEWTON_STEPS = 100;

    /** An error of this share is below a double's last digit. */
    private static final double ROUNDING = 1e-17;

    /** Log grades that run lower than minus this are rounded too coarsely to compare. */
    private static final double COARSE = 1e4;

    /** This many widths below its threshold, the grade is an exponential to the last digit. */
    private static final double WIDTHS = 40;

    /**
     * Returns this grade up to a constant factor. A steep one far out of the team's reach gets a nearer threshold, since {@code
     * steepness · (G - threshold)} would lose the digits of G.
     */
    Logistic withinReachOf(Game game) {
        if (steepness * threshold <= COARSE) {
            return this;
        }
        return new Logistic(Math.min(threshold, game.bestOutcome() + WIDTHS / steepness), steepness, maxGrade);
    }

    private double z(double outcome) {
        return steepness * (outcome - threshold);
    }

    @Override
    public double value(double outcome) {
        return maxGrade / (1 + exp(-z(outcome)));
    }

    @Override
    public double log(double outcome) {
        return Elementary.log(maxGrade) - softplus(-z(outcome));
    }

    @Override
    public double logRelative(double logOutcome) {
        return -softplus(-z(exp(logOutcome)));
    }

    /** Both sides of {@code (1 + e^-z(best)) / (1 + e^-z)} are scaled so that the upper one lies between 1 and 2. */
    @Override
    public DoubleUnaryOperator relativeTo(double best) {
        double logScale = Math.min(z(best), 0);
        double scale = exp(logScale);
        double upper = scale + exp(logScale - z(best));
        return outcome -> upper / (scale + exp(logScale - z(outcome)));
    }

    @Override
    public Form form() {
        return new Form(maxGrade, 0, 0, steepness, threshold, 1, 0);
    }

    @Override
    public double logElasticity(double logOutcome) {
        return tangent(logOutcome).logElasticity();
    }

    /**
     * Here {@code σ' / σ = steepness / (1 + e^z)}, so {@code E = G · steepness / (1 + e^z)}. The slope of its log is {@code 1 -
     * steepness · G · σ / maxGrade}. Both are written with {@code e^-|z|}, which cannot overflow.
     */
    @Override
    public Tangent tangent(double logOutcome) {
        double outcome = exp(logOutcome);
        double z = z(outcome);
        double tail = exp(-Math.abs(z));
        double logElasticity = logOutcome - Math.max(z, 0) + Elementary.log(steepness / (1 + tail));
        double partOfBest = (z > 0 ? 1 : tail) / (1 + tail);
        return new Tangent(logOutcome, 1, logElasticity, 1 - steepness * outcome * partOfBest);
    }

    /** Returns what the paper calls the opportunity cost, {@code σ / σ' = 1 / (steepness · (1 - σ / maxGrade))}. */
    public double opportunityCost(double outcome) {
        return 1 / steepness / (1 - value(outcome) / maxGrade);
    }

    /** Returns the rate at which the opportunity cost grows, {@code (σ'² - σ'' · σ) / (σ' · σ) = steepness · σ / maxGrade}. */
    public double opportunityCostGrowth(double outcome) {
        return steepness * value(outcome) / maxGrade;
    }

    /** Solves {@code unit · (1 + e^z) + share · G = budget}, where {@code unit = alpha / steepness}. */
    @Override
    public double outcomeAt(double alpha, double share, double budget) {
        double unit = alpha / steepness;
        if (unit * (1 + exp(z(0))) >= budget) {
            return 0;
        }
        // The left side is convex, so Newton's method comes down to the root from any point above it.
        // Either term alone would spend the budget at a higher G than both do, which gives two such points.
        double outcome = Math.min((budget - unit) / share, threshold + Elementary.log(budget / unit) / steepness);
        for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
            double growth = exp(z(outcome));
            double fall = (unit * (1 + growth) + share * outcome - budget) / (alpha * growth + share);
            if (!(fall > 0)) {
                break;
            }
            outcome -= fall;
            // The error left is below steepness · fall².
            if (steepness * fall * fall < ROUNDING * outcome) {
                break;
            }
        }
        return Math.max(outcome, 0);
    }

    /** The gain is {@code log(1 + (e^drop - 1) / (1 + e^z))}, where z falls by {@code drop} from G to {@code kept · G}. */
    @Override
    public double logGain(double outcome, double logKept) {
        double drop = -steepness * outcome * expm1(logKept);
        return softplus(drop + Elementary.log(-expm1(-drop)) - softplus(z(outcome)));
    }

    @Override
    public double flattensAt(double depth) {
        return threshold + depth / steepness;
    }
}
