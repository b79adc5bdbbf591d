package teamwork.game.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** A grade of the user's own. Nothing is known of it but its values. */
public record Custom(DoubleUnaryOperator curve) implements Grade.Irregular {
    private static final int LANDMARKS = 500;
    private static final double NUDGE = 1e-5;
    private static final double SMALL_OUTCOME = 0.01;

    @Override
    public double value(double outcome) {
        double grade = curve.applyAsDouble(outcome);
        if (!(grade >= 0 && grade < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(
                    "the grade is " + grade + " at outcome " + outcome + ", but must be finite and 0 or more");
        }
        return grade;
    }

    @Override
    public Form form() {
        return new Form(1, 1, 0, 0, 0, 1, 0);
    }

    /** By a central difference, which is kept wide enough near 0 to stand above rounding. */
    @Override
    public double logElasticity(double level) {
        double outcome = FastMath.exp(level);
        double from = Math.max(outcome - NUDGE * (outcome + SMALL_OUTCOME), 0);
        double to = outcome + NUDGE * (outcome + SMALL_OUTCOME);
        double below = value(from);
        double above = value(to);
        if (above < below * (1 - 1e-12)) {
            throw new IllegalArgumentException("the grade falls at outcome " + outcome + ", but must never fall");
        }
        return above > below
                ? level + FastMath.log(2 * (above - below) / (above + below) / (to - from))
                : Double.NEGATIVE_INFINITY;
    }

    @Override
    public DoubleStream landmarks(double from, double to) {
        return IntStream.range(1, LANDMARKS).mapToDouble(i -> from + (to - from) * i / LANDMARKS);
    }
}
