package teamwork.game.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import teamwork.game.Evaluation;
import teamwork.game.Game;

/**
 * A grade σ(G) of the team's outcome G. Every grade is {@link LogConcave}, {@link Irregular} or a {@link Step}, and each of
 * the three has its own solver.
 *
 * <p>A solver searches along one number, the <em>position</em>, which fixes both G and what more outcome is worth there, the
 * <em>elasticity</em> {@code E = G · σ'(G) / σ(G)}. Under a grade with a slope the position is simply {@code log G}. Under a
 * step grade G stays on the mark, and the position is {@code -log E}.
 */
public interface Grade {
    /** An outcome below {@code e^-DEPTH} times the game's own scale cannot be told from the collapse. */
    double DEPTH = 30;

    /**
     * The form in which the kernel takes every grade: {@code σ = scale · G^power · logistic(steepness · (G - midpoint))},
     * or 0 below the cutoff. A steepness of 0 leaves the logistic out. Each further rung moves the midpoint by the spacing,
     * or the cutoff if there is no logistic.
     */
    record Form(
            double scale, double power, double cutoff, double steepness, double midpoint, int rungs, double spacing) {
        /** {@code σ = G}. */
        static final Form OUTCOME = new Form(1, 1, 0, 0, 0, 1, 0);
    }

    /** The positions between which an equilibrium can lie. */
    record Range(double from, double to) {
        public boolean holds(double position) {
            return position >= from && position <= to;
        }
    }

    /** {@code log G} and {@code log E} at a position, and the slope of each by the position. */
    record Tangent(double logOutcome, double outcomeSlope, double logElasticity, double elasticitySlope) {}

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

    /** Returns a game's grade up to a constant factor, in the form that keeps most digits when payoffs are compared. */
    static Grade forComparing(Game game) {
        Grade grade = of(game.evaluation());
        return grade instanceof Logistic logistic ? logistic.withinReachOf(game) : grade;
    }

    /** Returns a logistic grade without checking its parameters, so that a difference may step just outside their ranges. */
    static Grade logistic(double threshold, double steepness, double maxGrade, int rungs, double spacing) {
        Logistic first = new Logistic(threshold, steepness, maxGrade);
        return rungs == 1 ? first : new Rungs(first, rungs, spacing);
    }

    /** Returns {@code σ(G)}. */
    double value(double outcome);

    /** Returns {@code log σ(G)}. */
    default double log(double outcome) {
        return Elementary.log(value(outcome));
    }

    /** Returns {@code log σ(G)} less a constant, given {@code log G}. It is for a search to compare, and so it can be quick. */
    default double logRelative(double logOutcome) {
        return Elementary.log(value(Elementary.exp(logOutcome)));
    }

    /** Returns the function {@code σ(G) / σ(best)}, which stays in range where both grades underflow. It is 0 if σ(best) is. */
    default DoubleUnaryOperator relativeTo(double best) {
        double logBest = log(best);
        return outcome -> logBest == Double.NEGATIVE_INFINITY ? 0 : Elementary.exp(log(outcome) - logBest);
    }

    Form form();

    /**
     * Returns the outcome past which the grade falls short of its best by a share of less than {@code e^-depth}. It is
     * infinite if the grade has no best.
     */
    default double flattensAt(double depth) {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns {@code log G} at a position. */
    default double logOutcome(double position) {
        return position;
    }

    /** Returns {@code log E} at a position. */
    double logElasticity(double position);

    Tangent tangent(double position);

    /** Returns the positions to search, given the log of the game's best outcome. */
    Range positions(double logBest);

    /** A grade with a slope and a concave logarithm, as the paper assumes. The higher G is, the lower is {@code σ' / σ}. */
    interface LogConcave extends Grade {
        /**
         * Returns the outcome G at which {@code alpha · σ(G) / σ'(G) + share · G = budget}, or 0 if the left side is already
         * larger at G = 0. This is a player's first-order condition when their share is known.
         */
        double outcomeAt(double alpha, double share, double budget);

        /** Returns {@code log σ(G) - log σ(kept · G)}, without the digits that taking the difference would lose. */
        double logGain(double outcome, double logKept);

        double steepness();

        /** The game's own scale is the lesser of its best outcome and {@code 1 / steepness}. */
        @Override
        default Range positions(double logBest) {
            return new Range(Math.min(logBest, -Elementary.log(steepness())) - DEPTH, logBest);
        }
    }

    /** A grade with a slope whose logarithm need not be concave, so that its outcomes must be scanned. */
    interface Irregular extends Grade {
        /** Returns rising outcomes within a range, close enough that the grade turns at most once between two of them. */
        DoubleStream landmarks(double from, double to);

        /** Takes the elasticity's slope by a difference. */
        @Override
        default Tangent tangent(double logOutcome) {
            double nudge = 1e-6;
            double logElasticity = logElasticity(logOutcome);
            return new Tangent(
                    logOutcome, 1, logElasticity, (logElasticity(logOutcome + nudge) - logElasticity) / nudge);
        }

        @Override
        default Range positions(double logBest) {
            return new Range(logBest - DEPTH, logBest);
        }
    }
}
