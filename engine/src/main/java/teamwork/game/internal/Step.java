package teamwork.game.internal;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * {@code σ = maxGrade} from the lowest pass on, or an equal part of it for each mark reached. G stays on the mark, and the level is minus the log of that constraint's
 * Lagrange multiplier, which takes the place of the elasticity.
 */
public record Step(double threshold, double lowestPass, double maxGrade, int rungs, double spacing) implements Grade {
    /** Learners settle exactly on a mark, where rounding alone would otherwise decide who reaches it. */
    public static final double SLACK = 1e-5;

    /** Multipliers of e^-700 and e^60 bracket every effort that a double can tell from 0 and 1. */
    public static final double HIGHEST_LEVEL = 700;

    public static final double LOWEST_LEVEL = -60;

    @Override
    public double value(double outcome) {
        int reached = 0;
        while (reached < rungs && outcome >= lowestPass + reached * spacing * (1 - SLACK)) {
            reached++;
        }
        return reached == rungs ? maxGrade : maxGrade * reached / rungs;
    }

    public DoubleStream marks() {
        return IntStream.range(0, rungs).mapToDouble(rung -> threshold + rung * spacing);
    }

    @Override
    public Form form() {
        return new Form(maxGrade, 0, lowestPass, 0, 0, rungs, spacing * (1 - SLACK));
    }

    @Override
    public double logOutcome(double level) {
        return FastMath.log(threshold);
    }

    @Override
    public double logElasticity(double level) {
        return -level;
    }

    @Override
    public double[] levels(double logBest) {
        return new double[] {LOWEST_LEVEL, HIGHEST_LEVEL};
    }

    /** To pass with all of everyone's turn pays nothing either. */
    public boolean isOutOfReach(double bestOutcome) {
        return bestOutcome <= threshold * (1 + 1e-12);
    }

    @Override
    public double levelsOffAt(double depth) {
        return threshold + (rungs - 1) * spacing;
    }
}
