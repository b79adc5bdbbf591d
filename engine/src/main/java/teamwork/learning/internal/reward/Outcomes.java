package teamwork.learning.internal.reward;

import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.FloatMath.LOG2_E;
import static teamwork.learning.internal.base.FloatMath.exactLog2;
import static teamwork.learning.internal.base.FloatMath.fma;
import static teamwork.learning.internal.base.Shape.FIRST;

import java.util.ArrayList;
import java.util.List;
import teamwork.game.Game;
import teamwork.game.internal.Elementary;
import teamwork.game.internal.GameIdentity;
import teamwork.game.internal.Logs;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.base.ArrayMath;
import teamwork.learning.internal.base.Bits;
import teamwork.learning.internal.base.FloatMath;
import teamwork.learning.internal.base.Pass;
import teamwork.learning.internal.base.Shape;

/**
 * Turns the arms drawn into each team's outcome {@code G = (Σ weight · contribution^rho)^(1/rho)}.
 *
 * <p>The powers would overflow, so they are added in logarithms. A player's <em>term</em> is {@code log(weight ·
 * contribution^rho)}, and a team's <em>pivot</em> is its largest term. Then
 *
 * <pre>{@code log G = (pivot + log Σ 2^(term - pivot)) / rho}</pre>
 *
 * <p>At rho 1, G is a plain sum. A team takes that short cut unless its grade needs log G. A batch runs the passes of both
 * ways only if it has teams of both kinds.
 */
public class Outcomes {
    /** The coefficients of a fit of {@code log2(1 + x)} for x from 0 to 1, in odd powers of {@code z = x / (x + 2)}. */
    static final float LOG1P_1 = 2.88539f;

    static final float LOG1P_3 = 0.9617852f;
    static final float LOG1P_5 = 0.57764554f;
    static final float LOG1P_7 = 0.40089014f;
    static final float LOG1P_9 = 0.41650587f;

    /** Each team's G, held to the range of {@link FloatMath#exp2}. That is enough for a logistic grade. */
    public final float[] outcome;

    /** Each team's log G. It means nothing for a team that takes the short cut. */
    final float[] logOutcome;

    /** The arm that each cell has drawn, as a float. It is the cell's effort, counted in steps. */
    final float[] steps;

    final float[] logSteps;

    /** Each cell's rho. */
    final float[] rho;

    /** Each cell's term at one step of effort. */
    final float[] termOfOneStep;

    final float[] term;

    /** The pivot of each cell's team. */
    final float[] pivot;

    /** Each cell's {@code term - pivot}. A pair keeps only the smaller of its two, in its first cell. */
    final float[] logShare;

    /** 2 to the power of each log share. */
    final float[] share;

    // These hold an item for each team.
    final float[] sumOfShares;
    final float[] logSumOfShares;
    final float[] inverseRho;

    /** For the short cut, what one step of each cell's effort adds to G. It is 0 in the other teams. */
    final float[] outcomeOfOneStep;

    /** Each team's mask for working in logarithms. */
    final int[] logsMask;

    final int[] arm;
    final int teams;
    final int teamEnd;
    final int cellEnd;
    private final Shape shape;
    private int teamsInLogs;

    Outcomes(Shape shape, Bandits bandits) {
        this.shape = shape;
        arm = bandits.arm;
        teams = shape.teams();
        teamEnd = shape.teamEnd();
        cellEnd = shape.cellEnd();
        outcome = shape.newTeamFloats();
        logOutcome = shape.newTeamFloats();
        steps = shape.newCellFloats();
        logSteps = shape.newCellFloats();
        rho = shape.newCellFloats();
        termOfOneStep = shape.newCellFloats();
        term = shape.newCellFloats();
        pivot = shape.newCellFloats();
        logShare = shape.newCellFloats();
        share = shape.newCellFloats();
        sumOfShares = shape.newTeamFloats();
        logSumOfShares = shape.newTeamFloats();
        inverseRho = shape.newTeamFloats();
        outcomeOfOneStep = shape.newCellFloats();
        logsMask = shape.newCellInts();
    }

    /** Sets the game of a team, which is counted from 0, and returns its outcome when everyone works the whole turn. */
    final double set(int team, Game game, int arms, boolean gradeNeedsLog) {
        double exponent = GameIdentity.rounded(game.rho());
        // A lone player's outcome is in proportion to their effort, whatever rho is.
        double ownRho = game.size() == 1 ? 1 : exponent;
        boolean isPlainSum = exponent == 1
                || (game.size() == 1 && GameIdentity.rounded(game.player(0).weight()) == 1);
        boolean inLogs = gradeNeedsLog || !isPlainSum;
        logsMask[FIRST + team] = inLogs ? -1 : 0;
        teamsInLogs += inLogs ? 1 : 0;
        inverseRho[FIRST + team] = (float) (1 / ownRho);
        double logBestSum = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < game.size(); i++) {
            int cell = shape.cell(team, i);
            double weight = GameIdentity.rounded(game.player(i).weight());
            double reach = GameIdentity.rounded(game.player(i).expertise()) * GameIdentity.rounded(game.turn());
            double fullTerm = ownRho * (exactLog2(reach) + exactLog2(weight) / exponent);
            rho[cell] = (float) ownRho;
            termOfOneStep[cell] = (float) (fullTerm - ownRho * exactLog2(arms - 1));
            outcomeOfOneStep[cell] = inLogs ? 0 : (float) (weight * reach / (arms - 1));
            logBestSum = Logs.logSum(logBestSum, fullTerm / LOG2_E);
        }
        return Elementary.exp(logBestSum / ownRho);
    }

    /** Returns the G at a team's index, even where it is 0 or lies outside a float's range. */
    public final double unclamped(int team) {
        boolean isClamped = Math.abs(logOutcome[team]) >= FloatMath.MAX_EXPONENT && logsMask[team] != 0;
        if (!isClamped) {
            return outcome[team];
        }
        return logOutcome[team] < Double.MIN_EXPONENT ? 0 : Elementary.exp(logOutcome[team] / LOG2_E);
    }

    /** Returns the passes that leave each team's outcome. Every team must be set. */
    final List<Pass> passes(ArrayMath math) {
        List<Pass> all = new ArrayList<>();
        all.add(new Pass("steps", this::countSteps));
        if (teamsInLogs > 0) {
            all.add(new Pass("log steps", () -> math.log2(steps, logSteps, cellEnd)));
            all.addAll(shape.players() == 2 ? logOutcomesOfPairs(math) : logOutcomesOfTeams(math));
            all.add(new Pass("outcomes", () -> math.exp2(logOutcome, outcome, teamEnd)));
        }
        if (teamsInLogs < teams) {
            all.add(new Pass("plain sums", this::addPlainSums));
        }
        return all;
    }

    /** The pivot's own share is exactly 1, so a pair works out only the other. */
    private List<Pass> logOutcomesOfPairs(ArrayMath math) {
        return List.of(
                new Pass("compare pairs", this::comparePairs),
                new Pass("smaller shares", () -> math.exp2(logShare, share, teamEnd)),
                new Pass("join pairs", this::joinPairs));
    }

    private List<Pass> logOutcomesOfTeams(ArrayMath math) {
        return List.of(
                new Pass("terms", this::findTerms),
                new Pass("pivots", () -> {
                    findPivots();
                    shape.spread(pivot);
                }),
                new Pass("log shares", this::findLogShares),
                new Pass("shares", () -> math.exp2(logShare, share, cellEnd)),
                new Pass("sum shares", this::sumShares),
                new Pass("log sums", () -> math.log2(sumOfShares, logSumOfShares, teamEnd)),
                new Pass("log outcomes", this::findLogOutcomes));
    }

    void countSteps() {
        for (int cell = FIRST; cell < cellEnd; cell++) {
            steps[cell] = (float) arm[cell];
        }
    }

    private float term(int cell) {
        return fma(logSteps[cell], rho[cell], termOfOneStep[cell]);
    }

    void comparePairs() {
        for (int team = FIRST; team < teamEnd; team++) {
            float first = term(team);
            float second = term(team + teams);
            pivot[team] = Math.max(first, second);
            logShare[team] = -Math.abs(first - second);
        }
    }

    void joinPairs() {
        for (int team = FIRST; team < teamEnd; team++) {
            // Adding 1 first rounds a tiny share away, whose square would be a slow subnormal.
            float sum = share[team] + 1;
            float z = (sum - 1) / (sum + 1);
            float square = z * z;
            float series =
                    fma(fma(fma(fma(square, LOG1P_9, LOG1P_7), square, LOG1P_5), square, LOG1P_3), square, LOG1P_1);
            logOutcome[team] = fma(series, z, pivot[team]) * inverseRho[team];
        }
    }

    void findTerms() {
        for (int cell = FIRST; cell < cellEnd; cell++) {
            term[cell] = term(cell);
        }
    }

    /** A team's first cell is its own index, and its other cells follow at steps of {@link #teams}. */
    void findPivots() {
        for (int team = FIRST; team < teamEnd; team++) {
            int largest = Integer.MIN_VALUE;
            for (int cell = team; cell < cellEnd; cell += teams) {
                largest = Math.max(largest, Bits.ordered(bits(term[cell])));
            }
            pivot[team] = Float.intBitsToFloat(Bits.ordered(largest));
        }
    }

    void findLogShares() {
        for (int cell = FIRST; cell < cellEnd; cell++) {
            logShare[cell] = term[cell] - pivot[cell];
        }
    }

    void sumShares() {
        for (int team = FIRST; team < teamEnd; team++) {
            float sum = 0;
            for (int cell = team; cell < cellEnd; cell += teams) {
                sum += share[cell];
            }
            sumOfShares[team] = sum;
        }
    }

    void findLogOutcomes() {
        for (int team = FIRST; team < teamEnd; team++) {
            logOutcome[team] = (logSumOfShares[team] + pivot[team]) * inverseRho[team];
        }
    }

    /** A team that works in logarithms keeps its outcome, since all that is added to it is 0. */
    void addPlainSums() {
        for (int team = FIRST; team < teamEnd; team++) {
            float sum = logsMask[team] == 0 ? 0 : outcome[team];
            for (int cell = team; cell < cellEnd; cell += teams) {
                sum = fma(steps[cell], outcomeOfOneStep[cell], sum);
            }
            outcome[team] = sum;
        }
    }
}
