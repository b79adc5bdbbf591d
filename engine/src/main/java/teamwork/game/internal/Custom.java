package teamwork.game.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A grade of the user's own. Nothing is known of it but its values. */
public record Custom(DoubleUnaryOperator curve) implements Grade.Irregular {
    private static final int LANDMARKS = 500;

    /** The slope is taken between {@code G ± NUDGE · (G + SMALL_OUTCOME)}, which stays above rounding even near G = 0. */
    private static final double NUDGE = 1e-5;

    private static final double SMALL_OUTCOME = 0.01;

    /** A grade that falls by no more than this share does so by rounding alone. */
    private static final double ROUNDING = 1e-12;

    @Override
    public double value(double outcome) {
        double grade = curve.applyAsDouble(outcome);
        if (!(grade >= 0 && grade < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(
                    "the grade is " + grade + " at outcome " + outcome + ", but must be finite and 0 or more");
        }
        return grade;
    }

    /** The kernel works out G alone, and then calls the curve. */
    @Override
    public Form form() {
        return Form.OUTCOME;
    }

    /** Takes {@code σ' / σ} by a central difference. */
    @Override
    public double logElasticity(double logOutcome) {
        double outcome = Elementary.exp(logOutcome);
        double from = Math.max(outcome - NUDGE * (outcome + SMALL_OUTCOME), 0);
        double to = outcome + NUDGE * (outcome + SMALL_OUTCOME);
        double below = value(from);
        double above = value(to);
        if (above < below * (1 - ROUNDING)) {
            throw new IllegalArgumentException("the grade falls at outcome " + outcome + ", but must never fall");
        }
        return above > below
                ? logOutcome + Elementary.log(2 * (above - below) / (above + below) / (to - from))
                : Double.NEGATIVE_INFINITY;
    }

    @Override
    public DoubleStream landmarks(double from, double to) {
        return IntStream.range(1, LANDMARKS).mapToDouble(i -> from + (to - from) * i / LANDMARKS);
    }
}
