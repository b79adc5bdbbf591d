package teamwork.game.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The pass/fail grade: {@code σ = maxGrade} from the lowest pass on, and 0 below. With several rungs, each mark reached earns
 * an equal part of {@code maxGrade}.
 *
 * <p>A step has no slope. A solver instead maximises the potential subject to {@code G = threshold}, and that constraint's
 * Lagrange multiplier takes the place of the elasticity E. So the {@linkplain Grade position} is {@code -log E}.
 */
public record Step(double threshold, double lowestPass, double maxGrade, int rungs, double spacing) implements Grade {
    /**
     * An outcome reaches a mark if it falls short by no more than this share. Learners settle exactly on a mark, where
     * rounding alone would otherwise decide who reaches it.
     */
    public static final double SLACK = 1e-5;

    /** At a multiplier of {@code e^60}, a double cannot tell an effort from 1. */
    public static final double LOWEST_POSITION = -60;

    /** At a multiplier of {@code e^-700}, a double cannot tell an effort from 0. */
    public static final double HIGHEST_POSITION = 700;

    /** Outcomes this close, relatively, differ by rounding alone. */
    public static final double ROUNDING = 1e-12;

    @Override
    public double value(double outcome) {
        int reached = 0;
        while (reached < rungs && outcome >= lowestPass + reached * spacing * (1 - SLACK)) {
            reached++;
        }
        return reached == rungs ? maxGrade : maxGrade * reached / rungs;
    }

    @Override
    public DoubleUnaryOperator relativeTo(double best) {
        double scale = value(best) > 0 ? 1 / value(best) : 0;
        return outcome -> value(outcome) * scale;
    }

    /** Returns the marks, from the pass mark up. */
    public DoubleStream marks() {
        return IntStream.range(0, rungs).mapToDouble(this::mark);
    }

    public double nearestMark(double outcome) {
        return mark((int) Math.max(0, Math.min(Math.rint((outcome - threshold) / spacing), rungs - 1)));
    }

    public double mark(int rung) {
        return threshold + rung * spacing;
    }

    @Override
    public Form form() {
        return new Form(maxGrade, 0, lowestPass, 0, 0, rungs, spacing * (1 - SLACK));
    }

    @Override
    public double logOutcome(double position) {
        return Elementary.log(threshold);
    }

    @Override
    public double logElasticity(double position) {
        return -position;
    }

    @Override
    public Tangent tangent(double position) {
        return new Tangent(logOutcome(position), 0, -position, -1);
    }

    @Override
    public Range positions(double logBest) {
        return new Range(LOWEST_POSITION, HIGHEST_POSITION);
    }

    /** Returns whether no pass pays. A pass that takes everyone's whole turn leaves no free time, and so pays nothing. */
    public boolean isOutOfReach(double bestOutcome) {
        return bestOutcome <= threshold * (1 + ROUNDING);
    }

    @Override
    public double flattensAt(double depth) {
        return threshold + (rungs - 1) * spacing;
    }
}
