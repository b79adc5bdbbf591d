package teamwork.equilibrium;

import java.util.Arrays;
import java.util.stream.IntStream;
import teamwork.game.Game;
import teamwork.game.internal.Elementary;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Logs;

/**
 * Takes everyone's policies to the grade that each arm can expect against the others, both as {@code [player][arm]}. Players
 * join the team one at a time, and the <em>state</em> is the outcome of those who have joined. A forward pass gives each
 * state's chance, and a backward pass its expected grade. An arm's expected grade combines the two.
 *
 * <p>If every combination of arms has its own state, this is exact. Otherwise the states are points of a grid, and an outcome
 * between two points is split between both. The time is then linear in the team's size.
 */
final class ExpectedGrades implements ArmValues {
    /** The size of grid that asks for the exact answer. */
    static final int EXACT = 0;

    /** This far above its last mark, in units of 1 / steepness, a logistic grade has all but stopped rising. */
    private static final double SATURATION = 14;

    /** The log of a grid's highest outcome is at least this, so that it is finite even if nobody so far can contribute. */
    private static final double LEAST_LOG_TOP = -700;

    private final int arms;
    private final int lastPlayer;

    /** The number of states that each player can find on joining. */
    private final int[] states;

    /** Where each player but the last leaves the team. */
    private final Moves[] moves;

    /** The grade once the last player has joined, by state and arm, as a share of the best grade. */
    private final Matrix grades;

    /** {@code grid} is the number of states, or {@link #EXACT}. */
    ExpectedGrades(Game game, int arms, int grid) {
        this.arms = arms;
        lastPlayer = game.size() - 1;
        states = new int[game.size()];
        moves = new Moves[lastPlayer];
        // Each state's log G^rho. Before anyone joins there is one state, the empty sum.
        double[] logSums = {Double.NEGATIVE_INFINITY};
        double logSumAllOut = Double.NEGATIVE_INFINITY;
        for (int player = 0; player < lastPlayer; player++) {
            states[player] = logSums.length;
            double[] logTerms = ArmGrades.logTerms(game, player, arms);
            double[] joined = join(logSums, logTerms);
            logSumAllOut = Logs.logSum(logSumAllOut, logTerms[arms - 1]);
            if (grid == EXACT) {
                moves[player] = Moves.to(
                        IntStream.range(0, joined.length).asDoubleStream().toArray());
                logSums = joined;
            } else {
                Grid outcomes = Grid.of(game, grid, logSumAllOut);
                moves[player] =
                        Moves.to(Arrays.stream(joined).map(outcomes::state).toArray());
                logSums = IntStream.range(0, grid).mapToDouble(outcomes::logSum).toArray();
            }
        }
        states[lastPlayer] = logSums.length;
        grades = new ArmGrades(game, arms).after(logSums);
    }

    /**
     * The states that one player leaves behind, by {@code state · arms + arm}.
     *
     * @param below the state at the outcome, or the last below it
     * @param fractions how far the outcome lies towards the next state
     */
    private record Moves(int[] below, double[] fractions) {
        static Moves to(double[] states) {
            return new Moves(
                    Arrays.stream(states).mapToInt(state -> (int) state).toArray(),
                    Arrays.stream(states).map(state -> state - (int) state).toArray());
        }

        /** Returns the value that a move leads to, given a value for each state. */
        double interpolate(double[] values, int move) {
            int state = below[move];
            return values[state] + fractions[move] * (values[state + 1] - values[state]);
        }

        /** Splits the chance of a move between the two states that it leads to. */
        void spread(double chance, int move, double[] chances) {
            int state = below[move];
            double fraction = fractions[move];
            chances[state] += chance * (1 - fraction);
            chances[state + 1] += chance * fraction;
        }
    }

    /** States that are evenly spaced in {@code G^power}, from G = 0 up to {@code log G = logTop}. */
    private record Grid(int size, double rho, double power, double logTop) {
        /** Returns the grid for the players so far, given their {@code log G^rho} at full effort. */
        static Grid of(Game game, int size, double logSumAllOut) {
            double rho = game.rho();
            // With rho above 0 the outcome only grows as players join, so all outcomes above the grade's rise are
            // alike.
            double flatFrom = rho < 0
                    ? Double.POSITIVE_INFINITY
                    : Grade.of(game.evaluation()).flattensAt(SATURATION);
            double logTop = Math.max(Math.min(logSumAllOut / rho, Elementary.log(flatFrom)), LEAST_LOG_TOP);
            // For rho from 0 to 1 the grid is even in G^rho, which is what adds up. Otherwise it is even in G.
            return new Grid(size, rho, rho > 0 ? Math.min(rho, 1) : 1, logTop);
        }

        /** Returns the state for a {@code log G^rho}, with a fraction if it lies between two. */
        double state(double logSum) {
            return (size - 1) * Math.min(Elementary.exp(power * (logSum / rho - logTop)), 1);
        }

        /** Returns a state's {@code log G^rho}. */
        double logSum(int state) {
            return rho * (logTop + Elementary.log((double) state / (size - 1)) / power);
        }
    }

    /** Returns {@code log G^rho} once a player with these terms has joined, by {@code state · arms + arm}. */
    private double[] join(double[] logSums, double[] logTerms) {
        double[] joined = new double[logSums.length * arms];
        Arrays.setAll(joined, k -> Logs.logSum(logSums[k / arms], logTerms[k % arms]));
        return joined;
    }

    @Override
    public double[][] against(double[][] policies) {
        double[][] chances = chancesOfStates(policies);
        double[][] expected = new double[states.length][arms];
        double[] gradeOfNextState = perState(lastPlayer);
        grades.addProducts(chances[lastPlayer], policies[lastPlayer], gradeOfNextState, expected[lastPlayer]);
        for (int player = lastPlayer - 1; player >= 0; player--) {
            double[] gradeOfState = perState(player);
            for (int state = 0; state < states[player]; state++) {
                double chance = chances[player][state];
                double mean = 0;
                for (int arm = 0; arm < arms; arm++) {
                    double grade = moves[player].interpolate(gradeOfNextState, state * arms + arm);
                    expected[player][arm] += chance * grade;
                    mean += policies[player][arm] * grade;
                }
                gradeOfState[state] = mean;
            }
            gradeOfNextState = gradeOfState;
        }
        return expected;
    }

    /** Returns the chance that each player finds each state on joining. This is the forward pass. */
    private double[][] chancesOfStates(double[][] policies) {
        double[][] chances = new double[states.length][];
        chances[0] = new double[] {1};
        for (int player = 0; player < lastPlayer; player++) {
            double[] after = perState(player + 1);
            double[] policy = policies[player];
            for (int state = 0; state < states[player]; state++) {
                double chanceOfState = chances[player][state];
                for (int arm = 0; chanceOfState > 0 && arm < arms; arm++) {
                    moves[player].spread(chanceOfState * policy[arm], state * arms + arm, after);
                }
            }
            chances[player + 1] = after;
        }
        return chances;
    }

    /** Returns room for a number for each of a player's states. A spare place gives the highest state a neighbour of weight 0. */
    private double[] perState(int player) {
        return new double[states[player] + 1];
    }
}
