package teamwork.internal.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import teamwork.experiment.internal.ReferenceWork;
import teamwork.learning.Engine;
import teamwork.learning.Learner;
import teamwork.learning.internal.Batch;
import teamwork.learning.internal.Team;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.Memory;
import teamwork.learning.internal.base.Pass;
import teamwork.learning.internal.softmax.Softmax;

/**
 * Where an episode's time goes: each pass of the reference work is clocked, over the whole of training, less what
 * reading the clock costs.
 */
public final class Passes {
    private static final int TEAMS = 384;

    private Passes() {}

    /** Adds the time since its last click to one of several sums. */
    private static final class Stopwatch {
        private final long[] nanos;
        private long lastClick;

        Stopwatch(int sums) {
            nanos = new long[sums];
        }

        void click(int sum) {
            long now = System.nanoTime();
            nanos[sum] += now - lastClick;
            lastClick = now;
        }
    }

    /** Takes a scratch folder, and {@code --quick} for a smoke test whose figures mean nothing. */
    public static void main(String[] args) {
        int episodes = List.of(args).contains("--quick") ? 100 : ReferenceWork.LEARNER.episodes();
        // The first training only gets the passes and the stopwatch compiled.
        time(episodes);
        Map<String, Double> times = time(episodes);
        Shell.print(
                "ns per team-episode: %.1f in all",
                times.values().stream().mapToDouble(x -> x).sum());
        times.forEach((name, time) -> Shell.print("  %-22s%6.2f", name, time));
    }

    private static Map<String, Double> time(int episodes) {
        Learner learner = ReferenceWork.LEARNER;
        Bandit bandit =
                new Bandit(learner.temperature(), learner.finalTemperature(), learner.rateK(), 0, 1, 1, Memory.EMPTY);
        List<Team> teams = IntStream.range(0, TEAMS)
                .mapToObj(i -> new Team(
                        ReferenceWork.game(i, 2),
                        List.of(bandit, bandit),
                        Softmax.kindFor(learner.arms()),
                        learner.arms(),
                        episodes,
                        0,
                        i))
                .toList();
        Batch batch = new Batch(teams, Engine.vectorObstacle().isEmpty());
        List<Pass> passes = batch.passes();
        int lastPass = passes.size() - 1;
        int clockItself = passes.size();
        Stopwatch stopwatch = new Stopwatch(passes.size() + 1);
        // A click before a pass ends the one before it. Two clicks side by side time the clock itself.
        batch.watch(passes.get(0).name(), () -> stopwatch.click(lastPass));
        batch.watch(passes.get(0).name(), () -> stopwatch.click(clockItself));
        for (int i = 1; i < passes.size(); i++) {
            int previous = i - 1;
            batch.watch(passes.get(i).name(), () -> stopwatch.click(previous));
        }
        stopwatch.lastClick = System.nanoTime();
        while (batch.episode() < episodes) {
            batch.playEpisode();
        }
        Map<String, Double> times = new LinkedHashMap<>();
        for (int i = 0; i < passes.size(); i++) {
            long nanos = stopwatch.nanos[i] - stopwatch.nanos[clockItself];
            times.put(passes.get(i).name(), (double) nanos / TEAMS / episodes);
        }
        long start = System.nanoTime();
        for (int episode = 0; episode < episodes / 10; episode++) {
            batch.tally().add();
        }
        times.put("tally the last tenth", (double) (System.nanoTime() - start) / TEAMS / episodes);
        return times;
    }
}
