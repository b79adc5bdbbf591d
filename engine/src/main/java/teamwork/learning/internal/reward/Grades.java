package teamwork.learning.internal.reward;

import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Bits.maskIf;
import static teamwork.learning.internal.base.FloatMath.LOG2_E;
import static teamwork.learning.internal.base.FloatMath.LOG_ZERO;
import static teamwork.learning.internal.base.FloatMath.atLeast;
import static teamwork.learning.internal.base.FloatMath.atMost;
import static teamwork.learning.internal.base.FloatMath.exactLog2;
import static teamwork.learning.internal.base.FloatMath.fma;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Shape.LINE;

import java.util.ArrayList;
import java.util.List;
import teamwork.game.Evaluation;
import teamwork.game.internal.Custom;
import teamwork.game.internal.GameIdentity;
import teamwork.game.internal.Grade;
import teamwork.learning.internal.base.ArrayMath;
import teamwork.learning.internal.base.Pass;
import teamwork.learning.internal.base.Shape;

/**
 * Turns each team's outcome G into its grade, which is held as {@code 2^logGrade / (1 + tail)}, times a constant factor.
 *
 * <p>A grade has one <em>rung</em> or several, each with a <em>mark</em>, the outcome at which it is earned. Rung k's mark
 * is {@code threshold + k · spacing}. Up to a constant factor, a linear grade is G, a step grade is the number of marks
 * that G reaches, and a logistic grade is {@code Σ 1 / (1 + 2^-z_k)}, with {@code z_k = steepness · (G - mark k)}.
 *
 * <p>With one rung and its z, the three are one formula with different coefficients, so any teams can share a vector:
 *
 * <pre>{@code
 * logGrade = linearity · log G + min(z, 0), or the log of 0 below the pass mark of a step
 * tail     = 2^-|z|
 * }</pre>
 *
 * <p>A logistic grade has a linearity of 0, and a linear grade a steepness of 0. For a step, both are 0.
 *
 * <p>With several rungs, the tail is whatever makes {@code 1 / (1 + tail) = Σ logistic(z_k) / 2^min(z_0, 0)}, so it is
 * negative where that exceeds 1. A step is then a sheer logistic. Its marks come already lowered by the slack of {@link
 * Evaluation#lowestPass}, so an outcome exactly on a mark earns the whole rung, and not half of it.
 */
class Grades {
    /** On rungs, a step is a logistic of this steepness. */
    private static final float SHEER = 1e20f;

    /** Such a step's first mark is lowered by this, so that an outcome of 0 lies above a mark of 0. */
    private static final double HAIR = 1e-15;

    // Each of these holds the same value in all the cells of a team.
    final float[] logGrade;
    final float[] tail;

    // These hold an item for each team. A steepness is per unit of outcome, in doublings.
    final float[] logTail;
    final float[] linearity;
    final float[] logPassMark;
    final float[] steepness;
    final float[] threshold;
    final float[] rungSteepness;
    final float[] firstMark;
    final float[] spacing;

    /**
     * The outcome from which {@code min(z, 0)} is measured: the threshold, or the best outcome if that is lower. Measuring
     * from a mark far out of reach would spend the float's digits on a constant.
     */
    final float[] anchor;

    /** A row with each team's {@code min(z_0, 0)}, and then for each rung k a row with {@code min(z_0, 0) - z_k}. */
    final float[] logRungTerm;

    /** 2 to the power of each of those. */
    final float[] rungTerm;

    final int rowLength;
    final int rungs;
    final int teamEnd;
    final float[] outcome;
    final float[] logOutcome;
    private final Outcomes outcomes;
    private final Shape shape;

    /** Each team's grade if they are the user's own, and otherwise empty. */
    private final List<Custom> curves = new ArrayList<>();

    private boolean anyNeedsLog;

    Grades(Shape shape, Outcomes outcomes, int rungs) {
        this.shape = shape;
        this.rungs = rungs;
        this.outcomes = outcomes;
        teamEnd = shape.teamEnd();
        outcome = outcomes.outcome;
        logOutcome = outcomes.logOutcome;
        logGrade = shape.newCellFloats();
        tail = shape.newCellFloats();
        logTail = shape.newTeamFloats();
        linearity = shape.newTeamFloats();
        logPassMark = shape.newTeamFloats();
        steepness = shape.newTeamFloats();
        threshold = shape.newTeamFloats();
        rungSteepness = shape.newTeamFloats();
        firstMark = shape.newTeamFloats();
        spacing = shape.newTeamFloats();
        anchor = shape.newTeamFloats();
        rowLength = Shape.roundUp(shape.teams(), LINE);
        logRungTerm = new float[FIRST + (rungs + 1) * rowLength];
        rungTerm = new float[logRungTerm.length];
    }

    /** Returns whether a grade is worked out from log G, and not from G alone. */
    static boolean needsLog(Evaluation evaluation) {
        return evaluation.kind() != Evaluation.Kind.LOGISTIC;
    }

    /** Sets the grade of a team, and returns the log of the factor that is left out of it. The teams must be set in order. */
    final double set(int team, Evaluation evaluation, double bestOutcome) {
        int at = FIRST + team;
        Grade grade = Grade.of(evaluation
                .withThreshold(GameIdentity.rounded(evaluation.threshold()))
                .withRungs(evaluation.rungs(), GameIdentity.rounded(evaluation.spacing())));
        if (grade instanceof Custom curve) {
            curves.add(curve);
        }
        anyNeedsLog |= needsLog(evaluation);
        Grade.Form form = grade.form();
        boolean logistic = form.steepness() > 0;
        double doublings = GameIdentity.rounded(form.steepness()) * LOG2_E;
        linearity[at] = (float) form.power();
        logPassMark[at] = form.cutoff() > 0 ? (float) exactLog2(form.cutoff()) : Float.NEGATIVE_INFINITY;
        steepness[at] = (float) doublings;
        threshold[at] = (float) form.midpoint();
        anchor[at] = (float) Math.min(form.midpoint(), bestOutcome);
        rungSteepness[at] = logistic ? steepness[at] : SHEER;
        firstMark[at] = (float) (logistic ? form.midpoint() : form.cutoff() - HAIR);
        spacing[at] = (float) form.spacing();
        double logScale = exactLog2(GameIdentity.rounded(form.scale()) / rungs);
        if (logistic) {
            return logScale + doublings * (anchor[at] - form.midpoint());
        }
        // Any other grade has z = 0, so with one rung its tail is 1. That halves the grade, so the factor has one more
        // doubling.
        return rungs == 1 ? logScale + 1 : logScale;
    }

    /** Returns the passes from each team's outcome to its grade. Every team must be set. */
    final List<Pass> passes(ArrayMath math) {
        List<Pass> all = new ArrayList<>();
        all.add(new Pass("logistics", this::findLogistics));
        if (anyNeedsLog) {
            all.add(new Pass("steps and lines", this::addStepsAndLines));
        }
        if (rungs > 1) {
            all.add(new Pass("log rungs", this::findLogRungTerms));
            all.add(new Pass("rungs", () -> findRungTerms(math)));
            all.add(new Pass("sum rungs", this::sumRungs));
        } else {
            all.add(new Pass("tails", () -> math.exp2(logTail, tail, teamEnd)));
        }
        if (!curves.isEmpty()) {
            all.add(new Pass("own grades", this::applyCurves));
        }
        all.add(new Pass("spread grades", () -> {
            shape.spread(logGrade);
            shape.spread(tail);
        }));
        return all;
    }

    /** Starts each log grade as {@code min(z, 0)}, and finds the log of the tail. */
    void findLogistics() {
        for (int team = FIRST; team < teamEnd; team++) {
            logGrade[team] = (atMost(outcome[team], threshold[team]) - anchor[team]) * steepness[team];
            logTail[team] = -Math.abs((outcome[team] - threshold[team]) * steepness[team]);
        }
    }

    /** Adds the part of each log grade that depends on log G. It is 0 for a logistic grade. */
    void addStepsAndLines() {
        for (int team = FIRST; team < teamEnd; team++) {
            // Adding 0 turns -0 into 0, so that the sign is set only below the mark.
            int fails = maskIf(bits(logOutcome[team] - logPassMark[team] + 0f));
            float ifFailed = Float.intBitsToFloat(bits(LOG_ZERO) & fails);
            logGrade[team] = fma(logOutcome[team], linearity[team], logGrade[team]) + ifFailed;
        }
    }

    /** Here {@code min(z_0, 0) - z_k = steepness · (k · spacing + mark - max(G, mark))}. */
    void findLogRungTerms() {
        for (int team = FIRST; team < teamEnd; team++) {
            float mark = firstMark[team];
            logRungTerm[team] = (atMost(outcome[team], mark) - mark) * rungSteepness[team];
            float toFirstMark = mark - atLeast(outcome[team], mark);
            for (int rung = 0; rung < rungs; rung++) {
                logRungTerm[team + (rung + 1) * rowLength] =
                        (spacing[team] * (float) rung + toFirstMark) * rungSteepness[team];
            }
        }
    }

    private void findRungTerms(ArrayMath math) {
        math.exp2(logRungTerm, rungTerm, rungs * rowLength + teamEnd);
    }

    /** Here {@code logistic(z_k) / 2^min(z_0, 0) = 1 / (2^min(z_0, 0) + 2^(min(z_0, 0) - z_k))}. */
    void sumRungs() {
        for (int team = FIRST; team < teamEnd; team++) {
            float sum = 0;
            for (int rung = 0; rung < rungs; rung++) {
                sum += 1 / (rungTerm[team] + rungTerm[team + (rung + 1) * rowLength]);
            }
            tail[team] = 1 / sum - 1;
        }
    }

    private void applyCurves() {
        for (int team = FIRST; team < teamEnd; team++) {
            logGrade[team] = (float) exactLog2(curves.get(team - FIRST).value(outcomes.unclamped(team)));
        }
    }
}
