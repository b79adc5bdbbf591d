package teamwork.game.internal;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import teamwork.game.Evaluation;

/**
 * A grade σ(G). The solver searches along one number, the <em>level</em>, as which rises more outcome pays less. For a
 * smooth grade that is {@code log G}.
 */
public interface Grade {
    /**
     * The form in which the kernel takes every grade: {@code σ = scale · G^power · logistic(steepness · (G - midpoint))},
     * or 0 below the cutoff. A steepness of 0 leaves the logistic out. Further rungs move the midpoint, or else the cutoff, by the spacing.
     */
    record Form(
            double scale, double power, double cutoff, double steepness, double midpoint, int rungs, double spacing) {}

    static Grade of(Evaluation evaluation) {
        return switch (evaluation.kind()) {
            case LOGISTIC ->
                logistic(
                        evaluation.threshold(),
                        evaluation.steepness(),
                        evaluation.maxGrade(),
                        evaluation.rungs(),
                        evaluation.spacing());
            case STEP ->
                new Step(
                        evaluation.threshold(),
                        evaluation.lowestPass(),
                        evaluation.maxGrade(),
                        evaluation.rungs(),
                        evaluation.spacing());
            case LINEAR ->
                evaluation.curve().isPresent()
                        ? new Custom(evaluation.curve().get())
                        : new Linear(evaluation.steepness());
        };
    }

    static Grade logistic(double threshold, double steepness, double maxGrade, int rungs, double spacing) {
        Logistic first = new Logistic(threshold, steepness, maxGrade, FastMath.log(maxGrade));
        return rungs == 1 ? first : new Rungs(first, rungs, spacing);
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

    /** A grade with a slope, whose logarithm need not be concave, and which must therefore be scanned. */
    interface Irregular extends Grade {
        /** Rising outcomes within a range, close enough that the grade turns at most once between two. */
        DoubleStream landmarks(double from, double to);

        @Override
        default double[] levels(double logBest) {
            return new double[] {logBest - Smooth.DEPTH, logBest};
        }
    }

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
