package teamwork.internal.bench;

import static teamwork.game.Evaluation.Kind.LINEAR;
import static teamwork.game.Evaluation.Kind.LOGISTIC;
import static teamwork.game.Evaluation.Kind.STEP;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import teamwork.experiment.internal.ReferenceWork;
import teamwork.game.Evaluation;
import teamwork.learning.Engine;
import teamwork.learning.Learner;
import teamwork.learning.Policy;
import teamwork.learning.Run;
import teamwork.learning.Schedule;
import teamwork.learning.Trainer;

/** Trainings of many sizes, grades and schedules. Each differs from the reference work in the one way that its name says. */
public final class Grid {
    /** Each training has about this many players in all. */
    private static final int PLAYERS = 768;

    private static final Learner USUAL = ReferenceWork.LEARNER.withEpisodes(20_000);
    private static final Map<String, Supplier<List<Run>>> RUNS = new LinkedHashMap<>();

    static {
        for (int players : new int[] {1, 3, 5, 16, 48, 256}) {
            RUNS.put("teams of " + players, () -> ReferenceWork.runs(Math.max(PLAYERS / players, 16), players, USUAL));
        }
        for (int teams : new int[] {1, 3, 10, 50}) {
            RUNS.put(teams + " pairs alone", () -> ReferenceWork.runs(teams, 2, USUAL.withEpisodes(2_000_000 / teams)));
        }
        for (int arms : new int[] {2, 7, 21, 32, 33, 51, 201, 501, 1001, 4097}) {
            RUNS.put(
                    arms + " arms", () -> ReferenceWork.runs(arms > 1000 ? 128 : PLAYERS / 2, 2, USUAL.withArms(arms)));
        }
        for (int episodes : new int[] {10, 100, 2000, 200_000}) {
            int teams = Math.max(PLAYERS / 2, 500_000 / episodes);
            RUNS.put(episodes + " episodes", () -> ReferenceWork.runs(teams, 2, USUAL.withEpisodes(episodes)));
        }
        for (int arms : new int[] {5, 41, 101, 1001}) {
            Learner greedy = USUAL.withPolicy(Policy.EPSILON_GREEDY, 0.1).withArms(arms);
            RUNS.put("epsilon-greedy, " + arms + " arms", () -> ReferenceWork.runs(arms > 1000 ? 32 : 128, 2, greedy));
        }
        pairs("constant schedule", Learner.of(Schedule.CONSTANT).withEpisodes(USUAL.episodes()));
        pairs("cooling to 0.0001", USUAL.withTemperatures(0.3, 1e-4));
        pairs("temperature 3", USUAL.withTemperatures(3, 3));
        pairs("rate_k 30", USUAL.withRateK(30));
        pairs("rate_k 1,000,000", USUAL.withRateK(1e6));
        pairs("hysteresis 0.3", USUAL.withHysteresis(0.3));
        pairs("initial_q 1,000", USUAL.withInitialQ(1000));
        graded("step grade", usual -> Evaluation.of(STEP, usual.threshold()));
        graded("linear grade", usual -> Evaluation.of(LINEAR, usual.threshold()));
        graded("steepness 50", usual -> new Evaluation(LOGISTIC, usual.threshold(), 50, 10));
        graded("4 rungs", usual -> usual.withRungs(4, 1.5));
        graded("a grade of one's own", usual -> Evaluation.of(Math::sqrt, usual.threshold()));
        RUNS.put("every team different", () -> Workloads.varied(PLAYERS / 2, USUAL));
        RUNS.put("an axis of arms", () -> IntStream.range(40, 296)
                .mapToObj(arms ->
                        new Run(ReferenceWork.game(0, 2), USUAL.withArms(arms).withEpisodes(2000), 1, 0))
                .toList());
        RUNS.put("an axis of players", () -> IntStream.rangeClosed(1, 32)
                .mapToObj(players -> ReferenceWork.runs(5, players, USUAL.withEpisodes(5000)))
                .flatMap(List::stream)
                .toList());
    }

    private Grid() {}

    private static void pairs(String name, Learner learner) {
        RUNS.put(name, () -> ReferenceWork.runs(PLAYERS / 2, 2, learner));
    }

    private static void graded(String name, UnaryOperator<Evaluation> change) {
        RUNS.put(name, () -> ReferenceWork.runs(PLAYERS / 2, 2, USUAL).stream()
                .map(run -> new Run(
                        run.game().withEvaluation(change.apply(run.game().evaluation())), USUAL, 1, run.replicate()))
                .toList());
    }

    static List<String> names() {
        return List.copyOf(RUNS.keySet());
    }

    /** Returns what does one of the trainings each time that it is asked, and gives its time for each player-episode. */
    public static DoubleSupplier turnsAt(String name) {
        List<Run> runs = Objects.requireNonNull(RUNS.get(name)).get();
        double playerEpisodes = runs.stream()
                .mapToDouble(run -> (double) run.game().size() * run.learner().episodes())
                .sum();
        Trainer trainer = Trainer.create().withEngine(Engine.VECTOR).withThreads(1);
        return () -> {
            long start = Work.threadNanos();
            trainer.train(runs);
            return (double) (Work.threadNanos() - start) / playerEpisodes;
        };
    }
}
