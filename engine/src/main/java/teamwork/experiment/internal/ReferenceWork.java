package teamwork.experiment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.learning.Engine;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Schedule;
import teamwork.learning.Trainer;

/** The training by which speed is measured: pairs with 101 arms, for 50,000 annealed episodes, on games like the paper's. */
public final class ReferenceWork {
    public static final Learner LEARNER = Learner.of(Schedule.ANNEALED);

    /** This many pairs make a full batch for one thread. */
    public static final int TEAMS_PER_THREAD = 384;

    private static final double[] RHOS = {1, -100, -10, -3, 0.5, 3, 10, 100};

    /**
     * How fast some threads trained.
     *
     * @param teamsPerSecond the rate of each round, from the slowest to the fastest
     */
    public record Speed(int threads, List<Double> teamsPerSecond) {
        public double median() {
            int rounds = teamsPerSecond.size();
            return (teamsPerSecond.get((rounds - 1) / 2) + teamsPerSecond.get(rounds / 2)) / 2;
        }

        /** Returns the wall time for each team-episode, at the median rate. */
        public double nanosPerTeamEpisode() {
            return 1e9 / median() / LEARNER.episodes();
        }
    }

    private ReferenceWork() {}

    /** Returns the game of a team, which the baselines in C and NumPy share. Further players repeat the first two. */
    public static Game game(int team, int players) {
        double[] pair = {(1 + (team / 24 + 4) % 9) / 10.0, (1 + (team / 216 + 7) % 9) / 10.0};
        return Game.of(IntStream.range(0, players).mapToDouble(i -> pair[i % 2]).toArray())
                .withRho(RHOS[team % RHOS.length])
                .withEvaluation(Evaluation.of(Evaluation.Kind.LOGISTIC, 3 + 2 * ((team / 8 + 1) % 3)));
    }

    /** Returns a run of each of the first so many games. */
    public static List<Run> runs(int teams, int players, Learner learner) {
        return IntStream.range(0, teams)
                .mapToObj(team -> new Run(game(team, players), learner, 1, team))
                .toList();
    }

    /**
     * Times each number of threads, in rounds until the seconds are used up. A round takes each number in turn, so that a
     * machine whose speed drifts treats them alike. Java compiles the kernel during a first training, which is not counted.
     */
    public static List<Speed> time(List<Integer> threadCounts, Engine engine, double seconds) {
        long start = System.nanoTime();
        teamsPerSecond(1, engine);
        List<List<Double>> rates = threadCounts.stream()
                .<List<Double>>map(count -> new ArrayList<>())
                .toList();
        do {
            for (int i = 0; i < threadCounts.size(); i++) {
                rates.get(i).add(teamsPerSecond(threadCounts.get(i), engine));
            }
        } while ((double) (System.nanoTime() - start) < seconds * 1e9);
        return IntStream.range(0, threadCounts.size())
                .mapToObj(i -> new Speed(
                        threadCounts.get(i), rates.get(i).stream().sorted().toList()))
                .toList();
    }

    /** Every thread gets the same games, so that the numbers of threads differ in nothing else. */
    private static double teamsPerSecond(int threads, Engine engine) {
        List<Run> runs = IntStream.range(0, threads * TEAMS_PER_THREAD)
                .mapToObj(team -> new Run(game(team % TEAMS_PER_THREAD, 2), LEARNER, 1, team))
                .toList();
        long start = System.nanoTime();
        Trainer.create().withEngine(engine).withThreads(threads).train(runs);
        return runs.size() * 1e9 / (double) (System.nanoTime() - start);
    }
}
