package teamwork.internal.bench;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static teamwork.learning.Phase.NEWCOMER;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import teamwork.game.Evaluation;
import teamwork.game.Evaluation.Kind;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.internal.bench.Textbook.Ending;
import teamwork.learning.Engine;
import teamwork.learning.Experience;
import teamwork.learning.Learned;
import teamwork.learning.Learner;
import teamwork.learning.Phase;
import teamwork.learning.Policy;
import teamwork.learning.Run;
import teamwork.learning.Schedule;
import teamwork.learning.Trainer;

/**
 * Compares how the engine's players end with how the textbook's do, over many runs. There are four comparisons for each
 * player, each with a false-alarm rate of 1e-5. So the 260 here would fail by chance for about one seed in 400.
 */
class TextbookAgreementTest {
    private static final double FALSE_ALARM = 1e-5;
    private static final int RUNS = 1500;

    /** A planted fault must show in fewer runs than the sound textbook has to agree in. */
    private static final int FAULTY_RUNS = 500;

    /** Arms that were greedy in fewer runs than this are too rare for a chi-squared test. */
    private static final int LEAST_COUNT = 10;

    private static final Learner LEARNER =
            Learner.of(Schedule.ANNEALED).withArms(14).withEpisodes(600).withRateK(60);
    private static final Learner SHORT = LEARNER.withArms(9).withEpisodes(150).withRateK(20);
    private static final Learner GREEDY = SHORT.withPolicy(Policy.EPSILON_GREEDY, 0.2);
    private static final Learner UCB1 = SHORT.withPolicy(Policy.UCB1).withExploration(0.3);
    private static final Learner THOMPSON = SHORT.withPolicy(Policy.THOMPSON).withExploration(0.5);
    private static final Learner EXP3 = SHORT.withPolicy(Policy.EXP3, 0.3);
    private static final Game PAIR = Game.of(0.3, 0.8);

    private static final List<Learner.Own> UNLIKE =
            List.of(new Learner.Own(0.2, 0.01, 20), new Learner.Own(1, 0.3, 500));

    /** A run to compare, and a textbook with a fault that the same comparison must notice. */
    record Case(String name, Run run, Textbook faulty) {
        Case(String name, Game game, Learner learner, Textbook faulty) {
            this(name, new Run(game, learner, 1, 0), faulty);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Case> softmax() {
        Game mixed = new Game(
                List.of(new Player(0.5, 2, 1, 1), new Player(0.9, 0.5, 3, 2), Player.of(0.7)),
                0.5,
                5,
                Evaluation.of(Kind.LINEAR, 5));
        Game step = PAIR.withEvaluation(Evaluation.of(Kind.STEP, 5));
        Game outOfReach = PAIR.withEvaluation(Evaluation.of(Kind.LOGISTIC, 100));
        Learner manyArms = LEARNER.withArms(41);
        Textbook warmer = Faults.warmerBy(2);
        return Stream.of(
                new Case("annealed", PAIR, LEARNER, Faults.warmerBy(1.2)),
                new Case("constant", PAIR.withRho(-10), LEARNER.withTemperatures(0.1, 0.1), warmer),
                new Case(
                        "disjunctive",
                        Game.of(0.7, 0.75).withRho(10),
                        LEARNER.withTemperatures(1, 0.001),
                        Faults.warmerBy(4)),
                new Case("high first values", step, LEARNER.withInitialQ(500), Faults.NO_INITIAL_Q),
                new Case("tiny payoffs", outOfReach, LEARNER, warmer),
                new Case("three unlike players", mixed, LEARNER, warmer),
                new Case("many arms", PAIR, manyArms, warmer),
                new Case("hysteresis", PAIR, LEARNER.withHysteresis(0.5), Faults.IGNORES_LOSSES),
                new Case(
                        "hysteresis, many arms", PAIR.withRho(-10), manyArms.withHysteresis(0.2), Faults.NO_HYSTERESIS),
                new Case("own settings", PAIR, LEARNER.withPlayers(UNLIKE), Faults.ALL_LIKE_THE_FIRST),
                new Case("own settings, many arms", PAIR, manyArms.withPlayers(UNLIKE), Faults.ALL_LIKE_THE_FIRST));
    }

    static Stream<Case> otherPolicies() {
        Learner optimists =
                LEARNER.withArms(41).withPolicy(Policy.EPSILON_GREEDY, 0.4).withHysteresis(0.5);
        Game seldomPaid = PAIR.withEvaluation(Evaluation.of(Kind.STEP, 7));
        return Stream.of(
                new Case(
                        "epsilon-greedy",
                        PAIR,
                        LEARNER.withPolicy(Policy.EPSILON_GREEDY, 0.2),
                        Faults.HALF_THE_EPSILON),
                new Case("epsilon-greedy, hysteresis", PAIR.withRho(3), optimists, Faults.NO_HYSTERESIS),
                new Case(
                        "epsilon-greedy, many tied arms",
                        PAIR,
                        GREEDY.withArms(70).withInitialQ(900),
                        Faults.FIRST_ARM_WINS_TIES),
                new Case("ucb1", PAIR, UCB1, Faults.BONUS_WITHOUT_ITS_TWO),
                new Case("ucb1, ties", seldomPaid, UCB1, Faults.FIRST_ARM_WINS_TIES),
                new Case("thompson", PAIR, THOMPSON, Faults.VARIANCE_FOR_DEVIATION),
                new Case("exp3", PAIR, EXP3, Faults.GAIN_WITHOUT_ITS_CHANCE));
    }

    /** Exp3's scores are free of the rewards' scale, so they cannot show whether the noise has its shift. */
    static Stream<Case> noise() {
        return Stream.of(
                new Case("softmax", PAIR, SHORT.withRewardNoise(1), Faults.NOISE_WITHOUT_ITS_SHIFT),
                new Case("epsilon-greedy", PAIR, GREEDY.withRewardNoise(1.5), Faults.HALF_THE_NOISE),
                new Case("ucb1", PAIR, UCB1.withRewardNoise(0.7), Faults.NOISE_WITHOUT_ITS_SHIFT),
                new Case("thompson", PAIR, THOMPSON.withRewardNoise(1), Faults.NOISE_WITHOUT_ITS_SHIFT),
                new Case("exp3", PAIR, EXP3.withRewardNoise(1), Faults.HALF_THE_NOISE));
    }

    static Stream<Case> phases() {
        Run turnover = new Run(Game.of(0.3, 0.5, 0.8), SHORT, 1, 0)
                .then(new Phase(Game.of(0.8, 0.6), SHORT.withInitialQ(200), List.of(2, NEWCOMER)));
        Run briefReturn = new Run(PAIR, UCB1, 1, 0).then(Phase.of(PAIR, UCB1.withEpisodes(10)));
        Experience shirker = Experience.of(new double[] {900, 700, 500, 300, 200, 100, 50, 10, 0}, 400);
        Run experienced = new Run(PAIR, SHORT, 1, 0).startingFrom(List.of(shirker, shirker));
        return Stream.of(
                new Case("softmax", harderMark(SHORT.withRateK(5)), Faults.RESETS_T),
                new Case("softmax, cooling anew", harderMark(SHORT), Faults.STAYS_COLD),
                new Case("epsilon-greedy", harderMark(GREEDY), Faults.RESETS_T),
                new Case("ucb1", harderMark(UCB1), Faults.FORGETS_DRAWS),
                new Case("ucb1, a short second phase", briefReturn, Faults.RESETS_T),
                new Case("thompson", harderMark(THOMPSON), Faults.FORGETS_DRAWS),
                new Case("exp3", harderMark(EXP3), Faults.FORGETS_LARGEST_REWARD),
                new Case("two leave and one joins", turnover, Faults.FORGETS_VALUES),
                new Case("given tables", experienced, Faults.NO_EXPERIENCE));
    }

    private static Run harderMark(Learner learner) {
        return new Run(PAIR, learner, 1, 0)
                .then(Phase.of(PAIR.withEvaluation(Evaluation.of(Kind.LOGISTIC, 8)), learner));
    }

    @ParameterizedTest
    @MethodSource({"softmax", "otherPolicies", "noise", "phases"})
    void theEngineAgreesWithTheTextbookAndNotWithAFaultyOne(Case each) {
        List<List<Ending>> engine = engine(each.run());
        double sound = leastPValue(engine, textbook(new Textbook(), each.run(), RUNS));
        assertTrue(sound > FALSE_ALARM, "the engine differs from the textbook, with p = " + sound);
        double faulty = leastPValue(engine, textbook(each.faulty(), each.run(), FAULTY_RUNS));
        assertTrue(faulty < FALSE_ALARM, "the planted fault went unnoticed, with p = " + faulty);
    }

    private static List<List<Ending>> textbook(Textbook textbook, Run run, int runs) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> textbook.train(run, random)).limit(runs).toList();
    }

    /** Both engines give the same bits, and the scalar one has nothing to warm up. */
    private static List<List<Ending>> engine(Run run) {
        List<Run> runs = IntStream.range(0, RUNS).mapToObj(run::withReplicate).toList();
        Learned learned = Trainer.create().withEngine(Engine.SCALAR).withQ().train(runs);
        return IntStream.range(0, RUNS)
                .mapToObj(i -> IntStream.range(0, learned.width())
                        .mapToObj(player -> new Ending(learned.q(i, player), learned.playedEfforts(i)[player]))
                        .toList())
                .toList();
    }

    /** Compares each player's greedy arm, their played effort, and the logs of their largest value and of their values' sum. */
    private static double leastPValue(List<List<Ending>> oneSide, List<List<Ending>> otherSide) {
        List<ToDoubleFunction<Ending>> measures = List.of(
                Ending::playedEffort,
                ending -> Math.log(StatUtils.max(ending.values())),
                ending -> Math.log(StatUtils.sum(ending.values())));
        double least = 1;
        for (int player = 0; player < oneSide.get(0).size(); player++) {
            List<Ending> one = ofPlayer(oneSide, player);
            List<Ending> other = ofPlayer(otherSide, player);
            least = Math.min(least, pValueOfGreedyArms(one, other));
            for (ToDoubleFunction<Ending> measure : measures) {
                least = Math.min(least, new TTest().tTest(measured(one, measure), measured(other, measure)));
            }
        }
        return least;
    }

    private static List<Ending> ofPlayer(List<List<Ending>> teams, int player) {
        return teams.stream().map(team -> team.get(player)).toList();
    }

    private static double[] measured(List<Ending> endings, ToDoubleFunction<Ending> measure) {
        return endings.stream().mapToDouble(measure).toArray();
    }

    private static double pValueOfGreedyArms(List<Ending> one, List<Ending> other) {
        long[][] counts = {countGreedyArms(one), countGreedyArms(other)};
        int[] common = IntStream.range(0, counts[0].length)
                .filter(arm -> counts[0][arm] + counts[1][arm] >= LEAST_COUNT)
                .toArray();
        long[][] table = Arrays.stream(counts)
                .map(row -> Arrays.stream(common).mapToLong(arm -> row[arm]).toArray())
                .toArray(long[][]::new);
        // Where both sides all but always end on one and the same arm, they agree.
        return common.length == 1 ? 1 : new ChiSquareTest().chiSquareTest(table);
    }

    private static long[] countGreedyArms(List<Ending> endings) {
        long[] counts = new long[endings.get(0).values().length];
        for (Ending ending : endings) {
            int greedy = IntStream.range(0, counts.length)
                    .boxed()
                    .max(Comparator.comparingDouble(arm -> ending.values()[arm]))
                    .orElseThrow();
            counts[greedy]++;
        }
        return counts;
    }
}
