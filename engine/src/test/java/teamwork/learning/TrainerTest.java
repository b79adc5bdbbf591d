package teamwork.learning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static teamwork.game.Evaluation.Kind.LOGISTIC;
import static teamwork.game.Evaluation.Kind.STEP;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import teamwork.equilibrium.Regret;
import teamwork.equilibrium.Solver;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.game.Player;

class TrainerTest {
    private static final Trainer TRAINER = Trainer.create().withEngine(Engine.VECTOR);
    private static final Learner LEARNER = Learner.of(Schedule.ANNEALED);
    private static final Game PAIR = Game.of(0.3, 0.8);

    static Stream<Game> extremes() {
        Evaluation steep = new Evaluation(LOGISTIC, 7.5, 20, 10);
        return Stream.of(
                PAIR.withRho(500),
                PAIR.withRho(-500),
                PAIR.withRho(10_000),
                PAIR.withRho(0.1),
                Game.of(0, 0.8),
                Game.of(0, 0.8).withRho(-3),
                Game.of(0.8),
                Game.of(0.1).withEvaluation(steep),
                Game.of(0.1, 0.12).withEvaluation(steep),
                new Game(Collections.nCopies(2, new Player(0.9, 1, 50, 1)), 1, 10, PAIR.evaluation()));
    }

    @ParameterizedTest
    @MethodSource("extremes")
    void learnsAtTheExtremes(Game game) {
        Learned learned = TRAINER.train(Run.replicates(game, LEARNER, 1, 15));
        double[] gaps = new double[learned.size()];
        Arrays.setAll(
                gaps, run -> Solver.solve(game).nearest(learned.efforts(run)).gap(learned.efforts(run)));
        Arrays.sort(gaps);
        assertEquals(0, Regret.of(game, learned.efforts(0)), 0.05);
        // On the ridge of rho -500 any matched pair of arms is an equilibrium of the grid.
        assertEquals(0, gaps[7], game.rho() == -500 ? 0.12 : 0.03);
        assertArrayEquals(learned.efforts(0), learned.meanEfforts(0), 0.05);
    }

    /** Payoffs are near e^-2000 here. Their peak is so flat that regret, not the effort gap, shows the learning. */
    @Test
    void learnsFarBelowALogisticMark() {
        Game game = Games.logistic(1, 1000, 0.3, 0.8);
        Learned learned = TRAINER.train(Run.replicates(game, LEARNER, 1, 101));
        double[] regrets = new double[learned.size()];
        Arrays.setAll(regrets, run -> Regret.of(game, learned.efforts(run)));
        Arrays.sort(regrets);
        assertEquals(0, regrets[50], 0.02);
    }

    @Test
    void aMarkOutOfReachLeavesThePolicyUniformAndTheTiesRandom() {
        Game game = Games.graded(STEP, 1, 50, 0.3, 0.8);
        Learned learned = TRAINER.train(Run.replicates(game, LEARNER.withEpisodes(100), 1, 400));
        assertArrayEquals(new double[] {0.5, 0.5}, learned.meanEfforts(0), 1e-12);
        assertEquals(0.5, Arrays.stream(learned.efforts()).average().orElseThrow(), 0.05);
    }

    static Stream<Evaluation> grades() {
        return Stream.of(
                PAIR.evaluation(),
                Evaluation.of(LOGISTIC, 3).withRungs(4, 1.5),
                Evaluation.of(LOGISTIC, 40).withRungs(16, 0.1),
                Evaluation.of(STEP, 0).withRungs(5, 2),
                Evaluation.of(STEP, 1).withRungs(3, 2.5),
                Evaluation.of(Math::sqrt, 5));
    }

    @ParameterizedTest
    @MethodSource("grades")
    void oneEpisodeStoresThePayoffOfTheArmsDrawn(Evaluation grade) {
        Game game = PAIR.withEvaluation(grade);
        Learned learned =
                TRAINER.withQ().train(Run.replicates(game, LEARNER.withArms(11).withEpisodes(1), 1, 500));
        for (int run = 0; run < learned.size(); run++) {
            double payoff = game.payoffs(learned.playedEfforts(run))[1];
            assertEquals(payoff, Arrays.stream(learned.q(run, 1)).sum(), payoff * 1e-5);
        }
    }

    @Test
    void oneRungIsTheGradeWithoutRungs() {
        Function<Game, List<Integer>> bits =
                game -> Fingerprint.of(TRAINER, Run.replicates(game, LEARNER.withEpisodes(300), 1, 3));
        assertEquals(
                bits.apply(PAIR),
                bits.apply(PAIR.withEvaluation(PAIR.evaluation().withRungs(1, 7))));
    }

    @Test
    void wildGamesAndTheLargestSizesStayFinite() {
        Game crowd = new Game(Collections.nCopies(256, Player.of(0.5)), -2, 10, PAIR.evaluation());
        List<Run> large = List.of(
                new Run(crowd, LEARNER.withEpisodes(50), 1, 0),
                new Run(PAIR, LEARNER.withArms(4097).withEpisodes(50), 1, 0));
        Learned learned = TRAINER.withQ()
                .train(Stream.concat(Fingerprint.runs().stream(), large.stream())
                        .toList());
        for (int run = 0; run < learned.size(); run++) {
            assertTrue(Arrays.stream(learned.meanEfforts(run)).allMatch(a -> a >= 0 && a <= 1));
            assertTrue(Arrays.stream(learned.q(run, 0)).allMatch(q -> q >= 0 && Double.isFinite(q)));
        }
    }

    @Test
    void aTraceEndsWithTheLastEpisode() {
        Learned learned = TRAINER.withTrace(400).train(Run.replicates(PAIR, LEARNER.withEpisodes(1000), 1, 1));
        assertArrayEquals(new int[] {400, 800, 1000}, learned.traceEpisodes(0));
        assertArrayEquals(learned.efforts(0), learned.traceEfforts(0, 2));
    }

    @Test
    void reportsProgressAndCanBeCancelled() {
        AtomicLong furthest = new AtomicLong();
        List<Run> runs = Run.replicates(PAIR, LEARNER.withEpisodes(3000), 1, 100);
        TRAINER.train(runs, (done, total) -> furthest.accumulateAndGet(done, Math::max) <= total);
        assertEquals(300_000, furthest.get());
        assertThrows(CancellationException.class, () -> TRAINER.train(runs, (done, total) -> false));
    }

    /** Each arm's error shrinks by 1 - 1/(1 + t) in the third of the episodes that draw it: as t^(-1/3), to half in eight times as many. */
    @Test
    void stepsBelowAFloatsRoundingStillAddUp() {
        Game game = Game.of(0.8);
        double payoff = game.payoffs(0.5)[0];
        Learner slow = LEARNER.withTemperatures(1000, 1000).withRateK(1).withArms(3);
        Learned learned = TRAINER.withQ()
                .train(List.of(
                        new Run(game, slow.withEpisodes(250_000), 1, 0),
                        new Run(game, slow.withEpisodes(2_000_000), 1, 0)));
        double shrinks = (payoff - learned.q(1, 0)[1]) / (payoff - learned.q(0, 0)[1]);
        assertEquals(0.5, shrinks, 0.01);
    }
}
