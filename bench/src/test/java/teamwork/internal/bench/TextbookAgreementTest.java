package teamwork.internal.bench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import teamwork.game.Evaluation;
import teamwork.game.Evaluation.Kind;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.learning.Engine;
import teamwork.learning.Learned;
import teamwork.learning.Learner;
import teamwork.learning.Policy;
import teamwork.learning.Run;
import teamwork.learning.Schedule;
import teamwork.learning.Trainer;

/** Each comparison has a false-alarm rate of 1e-5, so the 65 here would fail by chance for one seed in 1,500. */
class TextbookAgreementTest {
    private static final double FALSE_ALARM = 1e-5;
    private static final int RUNS = 1500;
    private static final Learner LEARNER =
            Learner.of(Schedule.ANNEALED).withArms(14).withEpisodes(600).withRateK(60);
    private static final Game PAIR = Game.of(0.3, 0.8);

    private static final List<Learner.Own> UNLIKE =
            List.of(new Learner.Own(0.2, 0.01, 20), new Learner.Own(1, 0.3, 500));

    static Stream<Arguments> cases() {
        Game mixed = new Game(
                List.of(new Player(0.5, 2, 1, 1), new Player(0.9, 0.5, 3, 2), Player.of(0.7)),
                0.5,
                5,
                Evaluation.of(Kind.LINEAR, 5));
        return Stream.of(
                Arguments.of(PAIR, LEARNER),
                Arguments.of(PAIR.withRho(-10), LEARNER.withTemperatures(0.1, 0.1)),
                Arguments.of(Game.of(0.7, 0.75).withRho(10), LEARNER.withTemperatures(1, 0.001)),
                Arguments.of(PAIR.withEvaluation(Evaluation.of(Kind.STEP, 5)), LEARNER.withInitialQ(500)),
                Arguments.of(PAIR.withEvaluation(Evaluation.of(Kind.LOGISTIC, 100)), LEARNER),
                Arguments.of(mixed, LEARNER),
                Arguments.of(PAIR, LEARNER.withArms(41)),
                Arguments.of(PAIR.withRho(-10), LEARNER.withArms(41).withHysteresis(0.2)),
                Arguments.of(PAIR, LEARNER.withHysteresis(0.5)),
                Arguments.of(PAIR, LEARNER.withPolicy(Policy.EPSILON_GREEDY, 0.2)),
                Arguments.of(
                        PAIR.withRho(3),
                        LEARNER.withArms(41)
                                .withPolicy(Policy.EPSILON_GREEDY, 0.4)
                                .withHysteresis(0.5)),
                Arguments.of(PAIR, LEARNER.withPlayers(UNLIKE)),
                Arguments.of(PAIR, LEARNER.withArms(41).withPlayers(UNLIKE)));
    }

    private static List<double[][]> textbook(Game game, Learner learner) {
        return IntStream.range(0, RUNS)
                .parallel()
                .mapToObj(seed -> Textbook.train(game, learner, new SplittableRandom(seed)))
                .toList();
    }

    private static List<double[][]> engine(Game game, Learner learner) {
        Learned learned =
                Trainer.create().withEngine(Engine.VECTOR).withQ().train(Run.replicates(game, learner, 1, RUNS));
        return IntStream.range(0, RUNS)
                .mapToObj(run -> new double[][] {learned.q(run, 0), learned.q(run, 1)})
                .toList();
    }

    private static int greedy(double[] q) {
        return IntStream.range(0, q.length)
                .boxed()
                .max(Comparator.comparingDouble(arm -> q[arm]))
                .orElseThrow();
    }

    /** The least p-value: of each player's greedy arm, and of the mean log of three of the Q values. */
    private static double agreement(List<double[][]> one, List<double[][]> other) {
        double least = 1;
        for (int player = 0; player < 2; player++) {
            long[][] counts = new long[2][one.get(0)[0].length];
            for (int run = 0; run < RUNS; run++) {
                counts[0][greedy(one.get(run)[player])]++;
                counts[1][greedy(other.get(run)[player])]++;
            }
            int[] common = IntStream.range(0, one.get(0)[0].length)
                    .filter(arm -> counts[0][arm] + counts[1][arm] >= 10)
                    .toArray();
            long[][] table = Arrays.stream(counts)
                    .map(row -> Arrays.stream(common).mapToLong(arm -> row[arm]).toArray())
                    .toArray(long[][]::new);
            least = Math.min(least, new ChiSquareTest().chiSquareTest(table));
        }
        for (ToDoubleFunction<double[][]> value : List.<ToDoubleFunction<double[][]>>of(
                q -> q[0][greedy(q[0])], q -> q[1][greedy(q[1])], q -> Arrays.stream(q[1])
                        .sum())) {
            least = Math.min(
                    least,
                    new TTest()
                            .tTest(
                                    one.stream()
                                            .mapToDouble(value)
                                            .map(Math::log)
                                            .toArray(),
                                    other.stream()
                                            .mapToDouble(value)
                                            .map(Math::log)
                                            .toArray()));
        }
        return least;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theEngineLearnsWhatTheTextbookDoes(Game game, Learner learner) {
        double p = agreement(engine(game, learner), textbook(game, learner));
        assertTrue(p > FALSE_ALARM, "p = " + p);
    }

    @Test
    void andTheComparisonNoticesAWarmerLearner() {
        assertTrue(
                agreement(engine(PAIR, LEARNER.withTemperatures(0.36, 0.012)), textbook(PAIR, LEARNER)) < FALSE_ALARM);
    }
}
