package teamwork.equilibrium;

import static teamwork.game.internal.Elementary.exp;
import static teamwork.game.internal.Elementary.log;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import teamwork.equilibrium.internal.Reach;
import teamwork.game.Game;
import teamwork.game.internal.Efforts;
import teamwork.game.internal.Grade;

/** Tabulates the grade that each of the last player's arms brings, as a share of the game's best grade. */
final class ArmGrades {
    private final double rho;
    private final DoubleUnaryOperator shareOfBest;

    /** For each arm, the last player's {@code log (reach · effort)^rho}. */
    private final double[] logTerms;

    /** For each arm, the last player's {@code reach · effort}. */
    private final double[] ownOutcomes;

    ArmGrades(Game game, int arms) {
        rho = game.rho();
        shareOfBest = Grade.of(game.evaluation()).relativeTo(game.bestOutcome());
        logTerms = logTerms(game, game.size() - 1, arms);
        ownOutcomes = Arrays.stream(logTerms).map(logTerm -> exp(logTerm / rho)).toArray();
    }

    /** Returns {@code log (reach · effort)^rho} for each of a player's arms. */
    static double[] logTerms(Game game, int player, int arms) {
        double logReach = Reach.log(game, player);
        double[] logTerms = new double[arms];
        Arrays.setAll(logTerms, arm -> game.rho() * (logReach + log(Efforts.ofArm(arm, arms))));
        return logTerms;
    }

    /** Returns a column for each arm, and a row for each of these values of the other players' {@code log G^rho}. */
    Matrix after(double[] logSums) {
        Matrix grades = new Matrix(logSums.length, logTerms.length);
        double[] row = new double[logTerms.length];
        for (int state = 0; state < logSums.length; state++) {
            fillWithOutcomes(row, logSums[state]);
            for (int arm = 0; arm < row.length; arm++) {
                row[arm] = shareOfBest.applyAsDouble(row[arm]);
            }
            grades.setRow(state, row);
        }
        return grades;
    }

    /**
     * The outcome is that of the larger term alone, times {@code (1 + smaller / larger)^(1/rho)}. Each function has a loop of
     * its own, in which the processor can overlap the arms.
     */
    private void fillWithOutcomes(double[] row, double logSum) {
        double others = exp(logSum / rho);
        if (rho == 1) {
            for (int arm = 0; arm < row.length; arm++) {
                row[arm] = others + ownOutcomes[arm];
            }
            return;
        }
        for (int arm = 0; arm < row.length; arm++) {
            // Two infinite terms have no difference, but they are equal.
            row[arm] = logSum == logTerms[arm] ? 1 : exp(-Math.abs(logSum - logTerms[arm]));
        }
        for (int arm = 0; arm < row.length; arm++) {
            row[arm] = log(1 + row[arm]) / rho;
        }
        for (int arm = 0; arm < row.length; arm++) {
            row[arm] = (logSum > logTerms[arm] ? others : ownOutcomes[arm]) * exp(row[arm]);
        }
    }
}
