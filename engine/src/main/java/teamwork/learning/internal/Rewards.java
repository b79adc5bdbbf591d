package teamwork.learning.internal;

import static teamwork.learning.internal.FloatMath.LOG2_E;
import static teamwork.learning.internal.FloatMath.exactLog2;

import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Player;

/**
 * The games of a batch, in base-2 logarithms. All three grades are one formula with different coefficients, so teams of
 * any kind share a vector: {@code 2^logGrade / (1 + bend)}. Payoffs leave out a constant factor a player, which the
 * policy cannot see.
 */
public final class Rewards {
    final int lanes;
    final int[] laneOf;

    final float lastArm;

    /** The effort between two arms. */
    final float armStep;

    // One a cell.
    final float[] logReach;
    final float[] alpha;
    final double[] logFactor;
    final float[] term;
    final float[] logRest;

    // One a lane. Terms carry rho's sign, so that the dominant one is always the largest.
    final float[] rhoSign;
    final float[] rhoSize;
    final float[] steepness;
    final float[] threshold;
    final float[] anchor;
    final float[] linearity;
    final float[] logPassMark;
    final float[] pivot;
    final float[] sum;
    final float[] outcome;
    final float[] logGrade;
    final float[] bend;

    Rewards(int lanes, int[] laneOf, int arms) {
        int cells = laneOf.length;
        this.lanes = lanes;
        this.laneOf = laneOf;
        lastArm = (float) (arms - 1);
        armStep = 1 / lastArm;
        logReach = new float[cells];
        alpha = new float[cells];
        logFactor = new double[cells];
        term = new float[cells];
        logRest = new float[cells];
        rhoSign = new float[lanes];
        rhoSize = new float[lanes];
        steepness = new float[lanes];
        threshold = new float[lanes];
        anchor = new float[lanes];
        linearity = new float[lanes];
        logPassMark = new float[lanes];
        pivot = new float[lanes];
        sum = new float[lanes];
        outcome = new float[lanes];
        logGrade = new float[lanes];
        bend = new float[lanes];
    }

    void set(int lane, Game game) {
        rhoSign[lane] = (float) Math.signum(game.rho());
        rhoSize[lane] = (float) Math.abs(game.rho());
        double logGradeFactor = setGrade(lane, game);
        for (int i = 0; i < game.size(); i++) {
            Player player = game.player(i);
            int cell = i * lanes + lane;
            logReach[cell] = (float) (exactLog2(game.contribution(i, 1)) + exactLog2(player.weight()) / game.rho());
            alpha[cell] = (float) player.alpha();
            logFactor[cell] = logGradeFactor + player.alpha() * exactLog2(player.leisure() * game.turn());
        }
    }

    /** Returns the log of the factor left out of the grade. A flat bend halves it, hence the 1 for step and linear. */
    private double setGrade(int lane, Game game) {
        Evaluation grade = game.evaluation();
        logPassMark[lane] = Float.NEGATIVE_INFINITY;
        return switch (grade.kind()) {
            case LOGISTIC -> {
                steepness[lane] = (float) (grade.steepness() * LOG2_E);
                threshold[lane] = (float) grade.threshold();
                // Measuring from a mark far out of reach would spend the float's digits on a constant.
                anchor[lane] = (float) Math.min(grade.threshold(), game.bestOutcome());
                yield exactLog2(grade.maxGrade()) + grade.steepness() * LOG2_E * (anchor[lane] - grade.threshold());
            }
            case STEP -> {
                if (grade.threshold() > 0) {
                    logPassMark[lane] = (float) exactLog2(grade.lowestPass());
                }
                yield exactLog2(grade.maxGrade()) + 1;
            }
            case LINEAR -> {
                linearity[lane] = 1;
                yield 1;
            }
        };
    }

    /** The log payoff, but for the bend and the constant factor. */
    float logPayoff(int cell) {
        return logRest[cell] * alpha[cell] + logGrade[laneOf[cell]];
    }
}
