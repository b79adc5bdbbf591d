package teamwork.equilibrium;

import static teamwork.equilibrium.Numerics.softplus;

import org.apache.commons.math3.util.FastMath;
import teamwork.game.Evaluation;

/**
 * What a grade offers for more outcome, along one number, the <em>level</em>, as which rises the offer weakens. For a
 * smooth grade the level is {@code log G}. Under the step grade G stays on the mark, and the level is minus the log of
 * that constraint's Lagrange multiplier, which takes the place of the elasticity.
 */
record Incentive(Evaluation grade) {
    private static final int MAX_NEWTON_STEPS = 100;

    double logOutcome(double level) {
        return grade.kind() == Evaluation.Kind.STEP ? FastMath.log(grade.threshold()) : level;
    }

    /** {@code log(G · σ'(G) / σ(G))}. */
    double logElasticity(double level) {
        return switch (grade.kind()) {
            case LOGISTIC -> FastMath.log(grade.steepness()) + level - softplus(margin(FastMath.exp(level)));
            case STEP -> -level;
            case LINEAR -> 0;
        };
    }

    /** The outcome at which {@code alpha · σ / σ' + share · G = budget}; 0 if the left side is larger from the start. */
    double outcomeAt(double alpha, double share, double budget) {
        if (grade.kind() == Evaluation.Kind.LINEAR) {
            return budget / (alpha + share);
        }
        double unit = alpha / grade.steepness();
        if (unit * (1 + FastMath.exp(margin(0))) >= budget) {
            return 0;
        }
        // The left side is convex, so Newton's method comes down to the root from any point above it.
        double outcome =
                Math.min((budget - unit) / share, grade.threshold() + FastMath.log(budget / unit) / grade.steepness());
        for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
            double growth = FastMath.exp(margin(outcome));
            double next = outcome - (unit * (1 + growth) + share * outcome - budget) / (alpha * growth + share);
            if (!(next < outcome)) {
                break;
            }
            outcome = next;
        }
        return Math.max(outcome, 0);
    }

    /** {@code log σ(G) - log σ(kept · G)}, without the cancellation of that difference. */
    double logGain(double outcome, double kept) {
        if (grade.kind() == Evaluation.Kind.LINEAR) {
            return -FastMath.log(kept);
        }
        double drop = grade.steepness() * outcome * (1 - kept);
        return softplus(drop + FastMath.log(-FastMath.expm1(-drop)) - softplus(margin(outcome)));
    }

    private double margin(double outcome) {
        return grade.steepness() * (outcome - grade.threshold());
    }
}
