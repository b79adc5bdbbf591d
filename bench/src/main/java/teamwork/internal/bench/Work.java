package teamwork.internal.bench;

import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleBiFunction;
import teamwork.equilibrium.Regret;
import teamwork.equilibrium.Solver;
import teamwork.equilibrium.Welfare;
import teamwork.game.Evaluation;
import teamwork.game.Game;

/** What the library is timed on. It uses only types that older builds have too, so that it runs on them. */
public enum Work {
    KERNEL("kernel, warm, pairs", "ns"),
    KERNEL_OF_EIGHT("kernel, warm, teams of 8", "ns"),
    CONCAVE("Solver.solve, rho up to 1", "µs"),
    DISJUNCTIVE("Solver.solve, rho above 1", "µs"),
    REGRET("Regret.of", "µs"),
    OPTIMUM("Welfare.optimum, with its solve", "µs");

    private static final double[] CONCAVE_RHOS = {-100, -10, -3, -1, 0.5, 1};
    private static final double[] DISJUNCTIVE_RHOS = {3, 10};
    private static final double[] ALL_RHOS = {-10, -3, 0.5, 1, 3, 10};

    /** A turn has games of every team size and rho, in these numbers. */
    private static final int GAMES_A_TURN = 72;

    private static final int OPTIMA_A_TURN = 18;

    /** Results are added up here, so that the JIT cannot drop the work that gives them. */
    @SuppressWarnings("unused")
    private static volatile double sink;

    private final String title;
    private final String unit;

    Work(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    String title() {
        return title;
    }

    String unit() {
        return unit;
    }

    /** Returns what takes one turn each time that it is asked, and gives the turn's time for each team-episode or game. */
    public static DoubleSupplier turnsAt(String name) {
        return switch (valueOf(name)) {
            case KERNEL -> new KernelTurns(2);
            case KERNEL_OF_EIGHT -> new KernelTurns(8);
            case CONCAVE -> overGames(CONCAVE_RHOS, GAMES_A_TURN, (game, efforts) -> equilibria(game));
            case DISJUNCTIVE -> overGames(DISJUNCTIVE_RHOS, GAMES_A_TURN, (game, efforts) -> equilibria(game));
            case REGRET -> overGames(ALL_RHOS, GAMES_A_TURN, Regret::of);
            case OPTIMUM -> overGames(ALL_RHOS, OPTIMA_A_TURN, (game, efforts) -> optimum(game));
        };
    }

    private static double equilibria(Game game) {
        return Solver.solve(game).equilibria().size();
    }

    private static double optimum(Game game) {
        return Welfare.optimum(game, Solver.solve(game)).outcome();
    }

    /** Every turn has fresh random games of two to four players, and both builds get the same ones. */
    private static DoubleSupplier overGames(double[] rhos, int count, ToDoubleBiFunction<Game, double[]> work) {
        Random random = new Random(1);
        return () -> {
            Game[] games = new Game[count];
            double[][] efforts = new double[count][];
            for (int i = 0; i < count; i++) {
                int players = 2 + i / rhos.length % 3;
                games[i] = Game.of(random.doubles(players, 0.1, 1).toArray())
                        .withRho(rhos[i % rhos.length])
                        .withEvaluation(Evaluation.of(Evaluation.Kind.LOGISTIC, random.nextDouble(3, 7)));
                efforts[i] = random.doubles(players, 0, 0.9).toArray();
            }
            long start = threadNanos();
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += work.applyAsDouble(games[i], efforts[i]);
            }
            sink = sum;
            return (double) (threadNanos() - start) / 1e3 / count;
        };
    }

    static long threadNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
