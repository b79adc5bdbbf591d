package teamwork.game;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Games for tests. */
public final class Games {
    private Games() {}

    public static Game logistic(double rho, double threshold, double... expertise) {
        return graded(Evaluation.Kind.LOGISTIC, rho, threshold, expertise);
    }

    public static Game graded(Evaluation.Kind kind, double rho, double threshold, double... expertise) {
        return Game.of(expertise).withRho(rho).withEvaluation(Evaluation.of(kind, threshold));
    }

    /** Half the teams are of near-equal players, who have the most equilibria. */
    public static Game random(Random random, int size, Evaluation.Kind kind, double... rhos) {
        double spread = random.nextBoolean() ? 1 : 0.04;
        double[] centre = random.doubles(3).map(x -> x * (1 - spread)).toArray();
        List<Player> players = IntStream.range(0, size)
                .mapToObj(i -> new Player(
                        0.1 + 0.9 * (centre[0] + spread * random.nextDouble()),
                        0.5 + 1.5 * (centre[1] + spread * random.nextDouble()),
                        0.5 + 2.5 * (centre[2] + spread * random.nextDouble()),
                        1))
                .toList();
        Evaluation grade =
                new Evaluation(kind, random.nextDouble(1, 10), new double[] {0.5, 2, 6}[random.nextInt(3)], 10);
        return new Game(players, rhos[random.nextInt(rhos.length)], random.nextDouble(5, 16), grade);
    }

    /** Anywhere in the ranges allowed. */
    public static Game wild(Random random, int size) {
        List<Player> players = IntStream.range(0, size)
                .mapToObj(i -> new Player(
                        random.nextInt(12) == 0 ? 0 : random.nextDouble(),
                        logUniform(random, 0.01, 100),
                        logUniform(random, 0.05, 50),
                        logUniform(random, 0.1, 10)))
                .toList();
        Evaluation.Kind kind = Evaluation.Kind.values()[random.nextInt(3)];
        double rho = random.nextInt(4) == 0
                ? 1 + logUniform(random, 1e-10, 0.1) * (random.nextBoolean() ? 1 : -1)
                : logUniform(random, 0.1, 1e4) * (random.nextBoolean() ? 1 : -1);
        Evaluation grade = new Evaluation(kind, logUniform(random, 0.1, 30), logUniform(random, 0.01, 100), 10);
        return new Game(players, rho, logUniform(random, 1, 100), grade);
    }

    private static double logUniform(Random random, double from, double to) {
        return from * StrictMath.pow(to / from, random.nextDouble());
    }
}
