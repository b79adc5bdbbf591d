package teamwork.game;

import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;

/**
 * How a team's outcome G becomes its grade σ(G).
 *
 * @param kind the shape of the curve
 * @param threshold the pass mark
 * @param steepness the logistic curve's growth rate
 * @param maxGrade the best logistic or step grade
 * @param rungs the number of marks. The grade is the mean of one logistic or step grade for each, and the first is the pass mark
 * @param spacing the outcome between two marks
 * @param curve a {@linkplain #of(DoubleUnaryOperator, double) grade of the user's own}, in place of the linear one
 */
public record Evaluation(
        Kind kind,
        double threshold,
        double steepness,
        double maxGrade,
        int rungs,
        double spacing,
        Optional<DoubleUnaryOperator> curve) {
    /** The highest pass mark. */
    public static final double HIGHEST_THRESHOLD = 1e6;

    /** The range and default of {@link #threshold()}. */
    public static final Parameter THRESHOLD = Parameter.real(
                    "threshold", 0, HIGHEST_THRESHOLD, "the pass mark: the outcome that the team needs to pass")
            .orElse(5);

    /** The range and default of {@link #steepness()}. */
    public static final Parameter STEEPNESS = Parameter.real(
                    "steepness", 1e-6, 1e4, "how sharply the logistic grade rises at the pass mark")
            .orElse(2);

    /** The range and default of {@link #maxGrade()}. */
    public static final Parameter MAX_GRADE = Parameter.real(
                    "max_grade", 1e-6, 1e6, "the highest that a logistic or step grade can be")
            .orElse(10);

    /** The range and default of {@link #rungs()}. */
    public static final Parameter RUNGS = Parameter.whole(
                    "rungs",
                    1,
                    16,
                    "the number of marks at which a logistic or step grade rises, from the pass mark up")
            .orElse(1);

    /** The range and default of {@link #spacing()}. */
    public static final Parameter SPACING = Parameter.real(
                    "spacing", 1e-3, 1e6, "the distance between those marks, with rungs of 2 or more")
            .orElse(2);

    /** The shape of the grade curve. */
    public enum Kind {
        /** {@code maxGrade / (1 + exp(-steepness · (G - threshold)))}. */
        LOGISTIC,
        /** {@code maxGrade} if the team passes, else 0. */
        STEP,
        /** {@code G} itself: the plain public-good game. */
        LINEAR
    }

    /** Checks every value against its range. */
    public Evaluation {
        Objects.requireNonNull(kind, "kind");
        threshold = THRESHOLD.check(threshold);
        steepness = STEEPNESS.check(steepness);
        maxGrade = MAX_GRADE.check(maxGrade);
        RUNGS.check(rungs);
        spacing = SPACING.check(spacing);
        if (curve.isPresent() && kind != Kind.LINEAR) {
            throw new IllegalArgumentException("a curve takes the place of the linear grade, and of no other");
        }
    }

    /** A grade with one mark. */
    public Evaluation(Kind kind, double threshold, double steepness, double maxGrade) {
        this(kind, threshold, steepness, maxGrade, 1, SPACING.defaultValue().orElseThrow(), Optional.empty());
    }

    /**
     * Returns a grade of the user's own, for the solver and the trainer. A study cannot hold one.
     *
     * <p>Both assume that the curve is finite, never negative and never falling, that it gives the same value each time, and
     * that threads may share it. The trainer assumes no more, and calls it in plain Java on either engine. The solver finds
     * every equilibrium if the curve is also smooth, with no turn narrower than 1/500 of the best outcome. It cannot check
     * that, so it calls its answer incomplete. At a jump or a corner it finds some equilibrium by best responses.
     *
     * @param curve σ(G)
     * @param threshold only says which outcomes pass
     */
    public static Evaluation of(DoubleUnaryOperator curve, double threshold) {
        Evaluation linear = of(Kind.LINEAR, threshold);
        return new Evaluation(
                linear.kind, threshold, linear.steepness, linear.maxGrade, 1, linear.spacing, Optional.of(curve));
    }

    /** Returns this grade with {@code count} marks, each {@code apart} above the one before. */
    public Evaluation withRungs(int count, double apart) {
        return new Evaluation(kind, threshold, steepness, maxGrade, count, apart, curve);
    }

    /** Returns a grade of this kind and pass mark, with the default steepness and best grade. */
    public static Evaluation of(Kind kind, double threshold) {
        return new Evaluation(
                kind,
                threshold,
                STEEPNESS.defaultValue().orElseThrow(),
                MAX_GRADE.defaultValue().orElseThrow());
    }

    /** Returns this grade with another pass mark. */
    public Evaluation withThreshold(double value) {
        return new Evaluation(kind, value, steepness, maxGrade, rungs, spacing, curve);
    }

    /** Returns the lowest outcome that passes: the threshold less one part in 100,000. */
    public double lowestPass() {
        return threshold * (1 - Step.SLACK);
    }

    /** Returns whether a team with this outcome passes. */
    public boolean passes(double outcome) {
        return outcome >= lowestPass();
    }

    /** Returns σ(G). */
    public double grade(double outcome) {
        return Grade.of(this).value(outcome);
    }

    /** Returns log σ(G), which stays finite where a steep logistic grade underflows. */
    public double logGrade(double outcome) {
        return Grade.of(this).log(outcome);
    }
}
