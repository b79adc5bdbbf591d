package teamwork.learning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static teamwork.learning.Phase.NEWCOMER;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Player;

class PhasesTest {
    private static final Trainer TRAINER =
            Trainer.create().withEngine(Engine.VECTOR).withQ().withPlay();
    private static final Game PAIR = Game.of(0.8, 0.5).withRho(10);
    private static final int ARMS = 21;

    /** One player's update rule in doubles, as the model defines it. */
    private static final class Replay {
        final Learner learner;
        final double[] values;
        final int[] counts = new int[ARMS];
        double largest;
        long played;

        Replay(Learner learner, double[] values, long played) {
            this.learner = learner;
            this.values = values;
            this.played = played;
        }

        void learn(int arm, double reward) {
            largest = Math.max(largest, reward);
            values[arm] += switch (learner.policy()) {
                case SOFTMAX, EPSILON_GREEDY -> learner.rateK() / (learner.rateK() + played) * (reward - values[arm]);
                case UCB1, THOMPSON -> (reward - values[arm]) / ++counts[arm];
                case EXP3 -> largest == 0 ? 0 : reward / largest / chance(arm);
            };
            played++;
        }

        private double chance(int arm) {
            double epsilon = learner.epsilon();
            double sum = Arrays.stream(values)
                    .map(score -> Math.exp(epsilon * (score - values[arm]) / ARMS))
                    .sum();
            return (1 - epsilon) / sum + epsilon / ARMS;
        }
    }

    private static void replay(Game game, List<Replay> players, Learned learned) {
        short[] play = learned.play(0);
        for (int at = 0; at < play.length; at += game.size()) {
            int first = at;
            double[] payoffs = game.payoffs(IntStream.range(0, game.size())
                    .mapToDouble(i -> play[first + i] / (ARMS - 1.0))
                    .toArray());
            for (int player = 0; player < game.size(); player++) {
                players.get(player).learn(play[at + player], payoffs[player]);
            }
        }
        for (int player = 0; player < game.size(); player++) {
            double[] expected = players.get(player).values;
            assertArrayEquals(
                    expected,
                    learned.q(0, player),
                    1e-4 * Arrays.stream(expected).max().orElseThrow());
        }
    }

    private static Learner learner(Policy policy) {
        return Learner.of(Schedule.ANNEALED)
                .withPolicy(policy)
                .withArms(ARMS)
                .withRateK(50)
                .withEpisodes(300);
    }

    /** The second player leaves, the first moves up behind a newcomer, and the payoffs change by twenty powers of ten. */
    @ParameterizedTest
    @EnumSource(Policy.class)
    void replayingThePlayGivesTheTablesOfEveryPhase(Policy policy) {
        Learner learner = learner(policy);
        Game hard = PAIR.withEvaluation(Evaluation.of(Evaluation.Kind.LOGISTIC, 30));
        Game trio = Game.of(0.4, 0.6, 0.9).withRho(-2);
        Run run = new Run(hard, learner, 1, 0)
                .then(Phase.of(PAIR, learner))
                .then(new Phase(trio, learner, List.of(NEWCOMER, 0, NEWCOMER)));
        Learned learned = TRAINER.train(List.of(run));
        List<Replay> all = IntStream.range(0, 4)
                .mapToObj(i -> new Replay(learner, new double[ARMS], 0))
                .toList();
        replay(hard, all.subList(0, 2), learned.phase(0));
        replay(PAIR, all.subList(0, 2), learned.phase(1));
        replay(trio, List.of(all.get(2), all.get(0), all.get(3)), learned);
    }

    @Test
    void aRunCanStartFromGivenTables() {
        Random random = new Random(3);
        double[][] q = {
            random.doubles(ARMS, 0, 100).toArray(), random.doubles(ARMS, 0, 3).toArray()
        };
        Learner learner = learner(Policy.SOFTMAX);
        Run run = new Run(PAIR, learner, 1, 0).startingFrom(List.of(Experience.of(q[0], 0), Experience.of(q[1], 400)));
        replay(
                PAIR,
                List.of(new Replay(learner, q[0], 0), new Replay(learner, q[1], 400)),
                TRAINER.train(List.of(run)));
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void theFirstPhaseLearnsWhatItWouldAlone(Policy policy) {
        Learner learner = learner(policy).withRewardNoise(0.3);
        List<Run> alone = Run.replicates(PAIR, learner, 1, 20);
        Learned single = TRAINER.train(alone);
        Learned first = TRAINER.train(alone.stream()
                        .map(run -> run.then(Phase.of(PAIR.withRho(1), learner)))
                        .toList())
                .phase(0);
        for (int run = 0; run < alone.size(); run++) {
            assertEquals(Fingerprint.of(single, run), Fingerprint.of(first, run));
        }
    }

    @Test
    void theOldWorkerGoesOnWorkingUnlessThePartnerIsNew() {
        Learner learner = Learner.of(Schedule.ANNEALED).withEpisodes(20_000);
        Game better = PAIR.withExpertise(0.8, 0.9);
        for (int partner : new int[] {1, NEWCOMER}) {
            Phase next = new Phase(better, learner, List.of(0, partner));
            Learned learned = Trainer.create()
                    .train(Run.replicates(PAIR, learner, 1, 32).stream()
                            .map(run -> run.then(next))
                            .toList());
            long firstWorks = IntStream.range(0, 32)
                    .filter(run -> learned.efforts(run)[0] > 0.5)
                    .count();
            assertEquals(partner == NEWCOMER ? 0 : 32, firstWorks, 6);
        }
    }

    @Test
    void aFirstValueFarAboveThePayoffsDoesNotSwallowThem() {
        Learner learner = learner(Policy.EPSILON_GREEDY).withInitialQ(1e10).withRateK(1e9);
        double[] q = new double[ARMS];
        Arrays.fill(q, 1e10);
        Learned learned = TRAINER.train(List.of(new Run(Game.of(0.8), learner, 1, 0)));
        replay(Game.of(0.8), List.of(new Replay(learner, q, 0)), learned);
    }

    @Test
    void valuesOutlastAPhaseWhosePayoffsAreAsGoodAsNothing() {
        Learner learner = learner(Policy.SOFTMAX);
        Game hopeless = PAIR.withEvaluation(new Evaluation(Evaluation.Kind.LOGISTIC, 1e6, 1e4, 10));
        Learned learned = TRAINER.train(List.of(new Run(PAIR, learner, 1, 0).then(Phase.of(hopeless, learner))));
        List<Replay> players =
                List.of(new Replay(learner, new double[ARMS], 0), new Replay(learner, new double[ARMS], 0));
        replay(PAIR, players, learned.phase(0));
        replay(hopeless, players, learned);
    }

    @Test
    void whatWasPlayedMayLieOutsideAFloatsRange() {
        for (double rho : new double[] {0.1, -0.1}) {
            Player heavy = new Player(0.5, 1e4, 2, 1);
            Game game = new Game(List.of(heavy, heavy), rho, 10, Evaluation.of(Evaluation.Kind.LINEAR, 5));
            Learned learned = TRAINER.train(List.of(new Run(game, learner(Policy.SOFTMAX), 1, 0)));
            short[] play = learned.play(0);
            double mean = IntStream.range(270, 300)
                    .mapToDouble(t -> game.outcome(play[2 * t] / 20.0, play[2 * t + 1] / 20.0))
                    .average()
                    .orElseThrow();
            assertEquals(1, learned.playedOutcome(0) / mean, 1e-4);
        }
    }

    @Test
    void whatCannotCarryOverIsRefused() {
        Learner learner = learner(Policy.SOFTMAX);
        Run run = new Run(PAIR, learner, 1, 0);
        for (Learner other :
                List.of(learner.withArms(11), learner.withPolicy(Policy.UCB1), learner.withAutoEpisodes(9000))) {
            assertThrows(IllegalArgumentException.class, () -> run.then(Phase.of(PAIR, other)));
        }
        assertThrows(IllegalArgumentException.class, () -> run.then(new Phase(PAIR, learner, List.of(0, 2))));
        assertThrows(IllegalArgumentException.class, () -> new Phase(PAIR, learner, List.of(1, 1)));
        assertThrows(
                IllegalArgumentException.class, () -> run.startingFrom(List.of(Experience.of(new double[ARMS], 0))));
        List<Phase> tooMany = Collections.nCopies(Run.MOST_PHASES, Phase.of(PAIR, learner));
        assertThrows(IllegalArgumentException.class, () -> new Run(PAIR, learner, 1, 0, List.of(), tooMany));
    }
}
