package teamwork.equilibrium;

import java.util.Arrays;
import teamwork.game.Game;
import teamwork.game.internal.Logs;

/**
 * The exact grade that each arm can expect in a team of three. The table has {@code arms³} entries, so it is read as seldom as
 * possible. One reading averages each player out in turn, which leaves a table for each pair. Those three small tables give the
 * expected grades and all their slopes.
 */
final class TrioGrades implements ArmValues {
    private static final int PLAYERS = 3;

    private final int arms;

    /** For each arm of the first player, the grades by the second player's arm and the third's. */
    private final Matrix[] grades;

    TrioGrades(Game game, int arms) {
        this.arms = arms;
        double[] first = ArmGrades.logTerms(game, 0, arms);
        double[] second = ArmGrades.logTerms(game, 1, arms);
        ArmGrades third = new ArmGrades(game, arms);
        grades = new Matrix[arms];
        Arrays.setAll(
                grades,
                arm -> third.after(Arrays.stream(second)
                        .map(logTerm -> Logs.logSum(first[arm], logTerm))
                        .toArray()));
    }

    @Override
    public double[][] against(double[][] policies) {
        return near(policies).against(policies);
    }

    /**
     * An arm's expected grade is linear in each of the other two policies. To first order it is therefore its value if only one
     * of them had moved, plus its value if only the other had, less its value here.
     */
    @Override
    public ArmValues near(double[][] policies) {
        PairTables tables = pairTables(policies);
        double[][] twiceHere = tables.sumOverPartners(policies);
        return moved -> {
            double[][] expected = tables.sumOverPartners(moved);
            Arrays.setAll(expected, player -> Vectors.plus(expected[player], -0.5, twiceHere[player]));
            return expected;
        };
    }

    private PairTables pairTables(double[][] policies) {
        PairTables tables = new PairTables(new Matrix(arms, arms), new Matrix(arms, arms), new Matrix(arms, arms));
        for (int arm = 0; arm < arms; arm++) {
            double[] bySecond = new double[arms];
            double[] byThird = new double[arms];
            tables.secondAndThird.add(policies[0][arm], grades[arm]);
            grades[arm].addProducts(policies[1], policies[2], bySecond, byThird);
            tables.firstAndSecond.setRow(arm, bySecond);
            tables.firstAndThird.setRow(arm, byThird);
        }
        return tables;
    }

    /** The grade that two players' arms can expect, while the remaining player keeps to a fixed policy. */
    private record PairTables(Matrix firstAndSecond, Matrix firstAndThird, Matrix secondAndThird) {
        /** Returns the sum of each arm's expected grades in the two tables that hold it. */
        double[][] sumOverPartners(double[][] policies) {
            double[][] sums = new double[PLAYERS][policies[0].length];
            firstAndSecond.addProducts(policies[0], policies[1], sums[0], sums[1]);
            firstAndThird.addProducts(policies[0], policies[2], sums[0], sums[2]);
            secondAndThird.addProducts(policies[1], policies[2], sums[1], sums[2]);
            return sums;
        }
    }
}
