package teamwork.internal.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Player;

/** Draws the game of a seed, which may have any grade and task. It uses only types that older builds have too. */
final class RandomGames {
    /** How far from the defaults a game's parameters lie. */
    enum Spread {
        /** Round numbers, as people type them. They make ties. */
        ROUND,
        USUAL,
        /** Players who differ by little have the most equilibria. */
        NEAR_EQUAL,
        WIDE,
        /** Anywhere in the ranges allowed, and often at their ends. */
        EXTREME
    }

    private static final double[] ROUND_RHOS = {-500, -100, -10, -3, -1, 0.5, 1, 1, 1.5, 2, 3, 10, 100, 500};

    private final SplittableRandom random;
    private final Spread spread;

    RandomGames(int seed) {
        random = new SplittableRandom(seed);
        spread = spreadOf(seed);
    }

    static Spread spreadOf(int seed) {
        return Spread.values()[seed % Spread.values().length];
    }

    Game game() {
        double rho = rho();
        Evaluation grade = grade();
        double turn = number(10, 5, 16, 1, 100, 1e-3, 1e6);
        int size = size(rho <= 1 && grade.rungs() == 1 && grade.curve().isEmpty());
        List<Player> players = new ArrayList<>(List.of(player(turn)));
        while (players.size() < size) {
            players.add(spread == Spread.NEAR_EQUAL ? near(players.get(0)) : player(turn));
        }
        return new Game(players, rho, turn, grade);
    }

    /** Returns efforts of which some are 0, and a few are 1. */
    double[] efforts(int size) {
        return random.doubles(size, -0.2, 1.02)
                .map(effort -> Math.max(0, Math.min(effort, 1)))
                .toArray();
    }

    /** Most teams are small, since an older build may take long over a large one. */
    private int size(boolean isQuickToSolve) {
        int draw = random.nextInt(1000);
        if (draw < 2) {
            return isQuickToSolve ? random.nextInt(9, 65) : random.nextInt(7, 10);
        }
        if (draw < 20) {
            return random.nextInt(5, 7);
        }
        return (int) oneOf(1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 4);
    }

    private double rho() {
        if (spread == Spread.ROUND) {
            return oneOf(ROUND_RHOS);
        }
        boolean wild = spread == Spread.WIDE || spread == Spread.EXTREME;
        return switch (random.nextInt(8)) {
            case 0 -> 1;
            case 1 -> 1 + oneOf(-1, 1) * logUniform(wild ? 1e-10 : 1e-3, 0.1);
            case 2 -> random.nextDouble(0.1, 1);
            case 3, 4 -> -logUniform(0.1, wild ? 1e4 : 100);
            case 5 -> random.nextDouble(1, 3);
            default -> logUniform(1, wild ? 1e4 : 30);
        };
    }

    private Evaluation grade() {
        double threshold = number(random.nextInt(10), 1, 10, 0.1, 30, 1e-3, 1e6);
        double steepness = number(2, 0.5, 6, 0.01, 100, 1e-6, 1e4);
        double maxGrade = number(10, 1, 100, 1, 100, 1e-6, 1e6);
        double spacing = number(2, 0.5, 4, 0.1, 10, 1e-3, 1e6);
        Evaluation logistic = new Evaluation(Evaluation.Kind.LOGISTIC, threshold, steepness, maxGrade);
        Evaluation step = new Evaluation(Evaluation.Kind.STEP, threshold, steepness, maxGrade);
        int draw = random.nextInt(100);
        if (draw < 1) {
            return Evaluation.of(outcome -> 1 / (1 + threshold * threshold / (outcome * outcome + 1e-3)), threshold);
        }
        if (draw < 9) {
            return (draw < 5 ? logistic : step).withRungs(random.nextInt(2, 5), spacing);
        }
        if (draw < 24) {
            return new Evaluation(Evaluation.Kind.LINEAR, threshold, steepness, maxGrade);
        }
        return draw < 40 ? step : logistic;
    }

    private Player player(double turn) {
        double expertise = number(random.nextInt(11) / 10.0, 0.1, 1, 0.01, 1, 1e-6, 1);
        double weight = number(1, 0.5, 2, 0.01, 100, 1e-6, 1e6);
        double alpha = number(2, 0.5, 3, 0.05, 50, 1e-3, 1e3);
        double leisure = number(1, 0.5, 2, 0.1, 10, 1e-6, 1e6);
        // A game refuses free time that is worth 1e200 or more.
        double mostLeisure = StrictMath.pow(1e199, 1 / alpha) / turn;
        return new Player(expertise, weight, alpha, Math.min(leisure, mostLeisure));
    }

    private Player near(Player other) {
        double difference = oneOf(0, 1e-6, 0.01, 0.04);
        return new Player(
                other.expertise() * (1 - difference * random.nextDouble()),
                other.weight() * (1 - difference * random.nextDouble()),
                other.alpha() * (1 - difference * random.nextDouble()),
                other.leisure());
    }

    /** Returns the round value, or one from the usual, the wide or the whole range. */
    private double number(
            double round, double usualFrom, double usualTo, double wideFrom, double wideTo, double least, double most) {
        return switch (spread) {
            case ROUND -> round;
            case USUAL, NEAR_EQUAL -> random.nextDouble(usualFrom, usualTo);
            case WIDE -> logUniform(wideFrom, wideTo);
            case EXTREME -> oneOf(oneOf(least, most), logUniform(least, most), logUniform(wideFrom, wideTo), round);
        };
    }

    private double oneOf(double... values) {
        return values[random.nextInt(values.length)];
    }

    private double logUniform(double from, double to) {
        return Math.min(from * StrictMath.pow(to / from, random.nextDouble()), to);
    }
}
