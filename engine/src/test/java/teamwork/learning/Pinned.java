package teamwork.learning;

import static teamwork.game.Evaluation.Kind.LOGISTIC;
import static teamwork.game.Evaluation.Kind.STEP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;

/**
 * One family of runs for each way of learning, with the hash of all that this stream learns from it. Every machine must give
 * these hashes. They change only together with {@link Run#streamVersion}, once that stream has been released.
 */
enum Pinned {
    SOFTMAX(-1696326244),
    FEW_ARMS(-1764727661),
    EPSILON_GREEDY(-381120257),
    UCB1(-581713961),
    THOMPSON(-306970624),
    EXP3(2128924236),
    NOISE(1080356643),
    PHASES(1792827505),
    HYSTERESIS(-904027767),
    LOGISTIC_RUNGS(-1321719481),
    STEP_RUNGS(-116739826),
    OWN_SETTINGS(-1181523609),
    OWN_GRADE(1421390678),
    AUTO_EPISODES(-309747207);

    private static final int RUNS = 24;

    /** The softmax changes its sampler between 32 and 33 arms. */
    private static final int[] FEW = {2, 3, 11, 32};

    private static final int[] FEW_AND_MANY = {11, 33, 101, 700, 101};

    private final int hash;

    Pinned(int hash) {
        this.hash = hash;
    }

    /** Returns the hash of this family. */
    String released() {
        return describe(hash);
    }

    /** Returns the hashes of what a trainer learns from this family, in the form of {@link #released}. */
    String learnedBy(Trainer trainer) {
        return describe(hash(trainer));
    }

    static String allReleased() {
        return Arrays.stream(values()).map(Pinned::released).collect(Collectors.joining(" "));
    }

    static String allLearnedBy(Trainer trainer) {
        return Arrays.stream(values()).map(family -> family.learnedBy(trainer)).collect(Collectors.joining(" "));
    }

    private String describe(int hash) {
        return name() + "(" + hash + ")";
    }

    private int hash(Trainer trainer) {
        Random random = new Random(name().hashCode());
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < RUNS; i++) {
            Game game = game(random, i);
            Run run = new Run(game, learner(random, i, game.size()), 7, i % 3);
            runs.add(this == PHASES ? run.then(Phase.of(game.withRho(2), run.learner())) : run);
        }
        Learned learned = trainer.withQ().train(runs);
        return IntStream.range(0, RUNS)
                .mapToObj(run -> everythingLearned(learned, run, runs.get(run).game()))
                .toList()
                .hashCode();
    }

    private Game game(Random random, int i) {
        Evaluation.Kind kind = Evaluation.Kind.values()[random.nextInt(3)];
        Game game = Games.random(random, 2 + i % 2, kind, -10, 0.5, 1, 3);
        double mark = game.bestOutcome() * random.nextDouble(0.1, 0.5);
        return game.withEvaluation(
                switch (this) {
                    case LOGISTIC_RUNGS -> Evaluation.of(LOGISTIC, mark).withRungs(i < 12 ? 2 : 5, mark / 2);
                    case STEP_RUNGS -> Evaluation.of(STEP, mark).withRungs(i < 12 ? 2 : 5, mark / 2);
                    case OWN_GRADE -> Evaluation.of(outcome -> 1 + Math.sqrt(outcome), mark);
                    default -> game.evaluation().withThreshold(mark);
                });
    }

    private Learner learner(Random random, int i, int players) {
        Learner learner = Learner.of(Schedule.values()[random.nextInt(2)])
                .withArms(FEW_AND_MANY[i % FEW_AND_MANY.length])
                .withInitialQ(i % 7 == 0 ? 50 : 0)
                .withEpisodes(random.nextInt(300, 600));
        return switch (this) {
            case FEW_ARMS -> learner.withArms(FEW[i / 2 % FEW.length]);
            case EPSILON_GREEDY ->
                learner.withPolicy(Policy.EPSILON_GREEDY, i % 5 / 4.0).withHysteresis(i < 18 ? 1 : 0.3);
            case UCB1, THOMPSON, EXP3 ->
                learner.withPolicy(Policy.valueOf(name()), i % 5 / 4.0)
                        .withExploration(i % 3 / 2.0)
                        .withArms(FEW[i % FEW.length]);
            case NOISE -> learner.withRewardNoise(i % 4 / 2.0);
            case PHASES -> learner.withPolicy(Policy.values()[i % 5]).withArms(i < 12 ? 11 : 70);
            case HYSTERESIS -> learner.withHysteresis(i % 5 / 5.0);
            case OWN_SETTINGS ->
                learner.withPlayers(IntStream.range(0, players)
                        .mapToObj(player -> new Learner.Own(
                                random.nextDouble(0.1, 1), random.nextDouble(0.005, 0.1), random.nextDouble(10, 3000)))
                        .toList());
            case AUTO_EPISODES ->
                learner.withArms(i < 16 ? 5 : 33)
                        .withTemperatures(1, 0.15)
                        .withRateK(100)
                        .withEpisodes(100)
                        .withAutoEpisodes(5000);
            default -> learner;
        };
    }

    private static int everythingLearned(Learned learned, int run, Game game) {
        return Arrays.deepHashCode(new Object[] {
            learned.efforts(run),
            learned.meanEfforts(run),
            IntStream.range(0, game.size()).mapToObj(i -> learned.q(run, i)).toArray(),
            learned.playedEfforts(run),
            learned.playedOutcome(run),
            learned.playedPassRate(run),
            learned.episodes(run),
            learned.settled(run)
        });
    }

    public static void main(String[] args) {
        System.out.println(allLearnedBy(Trainer.create().withEngine(Engine.SCALAR)));
    }
}
