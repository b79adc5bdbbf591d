package teamwork.game;

import java.util.Objects;
import teamwork.game.internal.Grade;

/**
 * How a team's outcome G becomes its grade σ(G).
 *
 * @param kind the shape of the curve
 * @param threshold the pass mark
 * @param steepness the logistic curve's growth rate
 * @param maxGrade the best logistic or step grade
 */
public record Evaluation(Kind kind, double threshold, double steepness, double maxGrade) {
    /** The range and default of {@link #threshold()}. */
    public static final Parameter THRESHOLD =
            Parameter.real("threshold", 0, 1e6, "the pass mark").orElse(5);

    /** The range and default of {@link #steepness()}. */
    public static final Parameter STEEPNESS = Parameter.real(
                    "steepness", 1e-6, 1e4, "growth rate of the logistic grade")
            .orElse(2);

    /** The range and default of {@link #maxGrade()}. */
    public static final Parameter MAX_GRADE = Parameter.real("max_grade", 1e-6, 1e6, "the best logistic or step grade")
            .orElse(10);

    /** Learners settle exactly on the mark, where rounding alone would otherwise decide who passes. */
    private static final double PASS_SLACK = 1e-5;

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
        return new Evaluation(kind, value, steepness, maxGrade);
    }

    /** Returns the lowest outcome that passes: the threshold less one part in 100,000. */
    public double lowestPass() {
        return threshold * (1 - PASS_SLACK);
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
