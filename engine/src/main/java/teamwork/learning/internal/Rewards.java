package teamwork.learning.internal;

import static teamwork.learning.internal.FloatMath.LOG2_E;
import static teamwork.learning.internal.FloatMath.exactLog2;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.game.internal.Custom;
import teamwork.game.internal.Grade;

/**
 * The games of a batch, in base-2 logarithms. All three grades are one formula with different coefficients, so teams of
 * any kind share a vector: {@code 2^logGrade / (1 + tail)}, where {@code tail = e^-|steepness · (G - threshold)|}. Payoffs leave out a constant factor a player, which the
 * policy cannot see.
 */
public final class Rewards {
    private static final float SHEER = 1e20f;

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
    final float[] tail;

    // With several rungs. A step is a logistic of enormous steepness.
    final float[] rungSteepness;
    final float[] firstMark;
    final float[] spacing;
    final int rungs;

    /** A row of lanes for {@code 2^min(z_0, 0)}, then one a rung for {@code 2^(min(z_0, 0) - z_k)}. */
    final float[] rungTerm;

    /** Each lane's grade, where they are the user's own. */
    private final List<Grade> curves = new ArrayList<>();

    private boolean someFlagged;

    Rewards(int lanes, int[] laneOf, int arms, int rungs) {
        this.rungs = rungs;
        rungSteepness = new float[Platform.FIRST + lanes];
        firstMark = new float[Platform.FIRST + lanes];
        spacing = new float[Platform.FIRST + lanes];
        rungTerm = new float[Platform.FIRST + (rungs + 1) * lanes];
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
        rhoSign = new float[Platform.FIRST + lanes];
        rhoSize = new float[Platform.FIRST + lanes];
        steepness = new float[Platform.FIRST + lanes];
        threshold = new float[Platform.FIRST + lanes];
        anchor = new float[Platform.FIRST + lanes];
        linearity = new float[Platform.FIRST + lanes];
        logPassMark = new float[Platform.FIRST + lanes];
        pivot = new float[Platform.FIRST + lanes];
        sum = new float[Platform.FIRST + lanes];
        outcome = new float[Platform.FIRST + lanes];
        logGrade = new float[Platform.FIRST + lanes];
        tail = new float[Platform.FIRST + lanes];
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

    /** Returns the log of the factor left out of the grade. Without a logistic the tail is 1 and halves it, hence the 1. */
    private double setGrade(int lane, Game game) {
        Grade.Form form = Grade.of(game.evaluation()).form();
        logPassMark[lane] = form.cutoff() > 0 ? (float) exactLog2(form.cutoff()) : Float.NEGATIVE_INFINITY;
        linearity[lane] = (float) form.power();
        steepness[lane] = (float) (form.steepness() * LOG2_E);
        threshold[lane] = (float) form.midpoint();
        // Measuring from a mark far out of reach would spend the float's digits on a constant.
        anchor[lane] = (float) Math.min(form.midpoint(), game.bestOutcome());
        rungSteepness[lane] = form.steepness() == 0 ? SHEER : steepness[lane];
        // An outcome of 0 must lie above a step at 0.
        firstMark[lane] = (float) (form.steepness() > 0 ? form.midpoint() : form.cutoff() - 1e-15);
        spacing[lane] = (float) form.spacing();
        if (Grade.of(game.evaluation()) instanceof Custom curve) {
            curves.add(curve);
        }
        return exactLog2(form.scale() / rungs)
                + (form.steepness() > 0
                        ? form.steepness() * LOG2_E * (anchor[lane] - form.midpoint())
                        : rungs == 1 ? 1 : 0);
    }

    /** The passes that add up each team's terms. The dominant one is exactly 1, so a pair needs only one power. */
    private List<Pass> logSums(Kernel kernel) {
        return term.length == Platform.FIRST + 2 * lanes
                ? List.of(
                        new Pass("compare pairs", () -> kernel.comparePairs(this)),
                        new Pass("powers", () -> kernel.exp2(sum)),
                        new Pass("log sums", () -> kernel.log2(sum, 1)))
                : List.of(
                        new Pass("pivots", () -> kernel.findPivots(this)),
                        new Pass("log powers", () -> kernel.logPowers(this)),
                        new Pass("powers", () -> kernel.exp2(term)),
                        new Pass("sums", () -> kernel.sumPowers(this)),
                        new Pass("log sums", () -> kernel.log2(sum, 0)));
    }

    /** The passes that finish the grade. */
    private List<Pass> tails(Kernel kernel) {
        Pass tails = new Pass("tails", () -> kernel.exp2(tail));
        return rungs > 1
                ? List.of(
                        new Pass("log rungs", () -> kernel.logRungs(this)),
                        new Pass("rungs", () -> kernel.exp2(rungTerm)),
                        new Pass("sum rungs", () -> kernel.sumRungs(this)))
                : curves.isEmpty() ? List.of(tails) : List.of(tails, new Pass("own grades", this::applyCurves));
    }

    private void applyCurves() {
        for (int i = 0; i < lanes; i++) {
            double reached = FloatMath.orZero(outcome[Platform.FIRST + i]);
            logGrade[Platform.FIRST + i] = (float) exactLog2(curves.get(i).value(reached));
        }
    }

    /** The log payoff, but for the tail and the constant factor. */
    float logPayoff(int cell) {
        return logRest[cell] * alpha[cell] + logGrade[laneOf[cell]];
    }

    /** From the arms drawn to each player's reward, but for the division by {@code 1 + tail}. */
    List<Pass> paying(Kernel kernel, Bandits bandits, Sampler sampler) {
        return Stream.of(
                        List.of(
                                new Pass("split", () -> kernel.split(this, bandits)),
                                new Pass("log efforts", () -> kernel.log2(term, 0)),
                                new Pass("log rests", () -> kernel.log2(logRest, 0))),
                        logSums(kernel),
                        List.of(
                                new Pass("log outcomes", () -> kernel.logOutcomes(this)),
                                new Pass("outcomes", () -> kernel.exp2(outcome)),
                                new Pass("log grades", () -> kernel.logGrades(this))),
                        tails(kernel),
                        List.of(
                                new Pass("log rewards", () -> someFlagged = kernel.logRewards(this, bandits)),
                                new Pass("units", () -> {
                                    if (someFlagged) {
                                        bandits.changeFlaggedUnits(kernel, this, sampler);
                                    }
                                }),
                                new Pass("rewards", () -> kernel.exp2(bandits.reward))))
                .flatMap(List::stream)
                .toList();
    }
}
