package teamwork.game.internal;

import org.apache.commons.math3.util.FastMath;
import teamwork.game.Evaluation;

/**
 * A grade σ(G). The solver searches along one number, the <em>level</em>, as which rises more outcome pays less. For a
 * smooth grade that is {@code log G}.
 */
public interface Grade {
    /**
     * The form in which the kernel takes every grade: {@code σ = scale · G^power · logistic(steepness · (G - midpoint))},
     * or 0 below the cutoff. A steepness of 0 leaves the logistic out.
     */
    record Form(double scale, double power, double cutoff, double steepness, double midpoint) {}

    static Grade of(Evaluation evaluation) {
        return switch (evaluation.kind()) {
            case LOGISTIC ->
                new Logistic(
                        evaluation.threshold(),
                        evaluation.steepness(),
                        evaluation.maxGrade(),
                        FastMath.log(evaluation.maxGrade()));
            case STEP -> new Step(evaluation.threshold(), evaluation.lowestPass(), evaluation.maxGrade());
            case LINEAR -> new Linear(evaluation.steepness());
        };
    }

    double value(double outcome);

    default double log(double outcome) {
        return FastMath.log(value(outcome));
    }

    Form form();

    /** The outcome past which the grade falls short of its best by less than e^-depth; infinite if it has no best. */
    default double levelsOffAt(double depth) {
        return Double.POSITIVE_INFINITY;
    }

    default double logOutcome(double level) {
        return level;
    }

    /** {@code log(G · σ'(G) / σ(G))}. */
    double logElasticity(double level);

    /** The levels between which an equilibrium can lie, in a game with this log of the best outcome. */
    double[] levels(double logBest);

    /** A grade with a slope, and a concave logarithm. */
    interface Smooth extends Grade {
        /** An outcome this many e-foldings under the game's own scale cannot be told from the collapse. */
        double DEPTH = 30;

        /** The outcome at which {@code alpha · σ / σ' + share · G = budget}; 0 if the left side is larger from the start. */
        double outcomeAt(double alpha, double share, double budget);

        /** {@code log σ(G) - log σ(kept · G)}, without the cancellation of that difference. */
        double logGain(double outcome, double kept);

        double steepness();

        @Override
        default double[] levels(double logBest) {
            return new double[] {Math.min(logBest, -FastMath.log(steepness())) - DEPTH, logBest};
        }
    }
}
