package teamwork.internal.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.internal.Batch;
import teamwork.learning.internal.Kernels;
import teamwork.learning.internal.Pass;
import teamwork.learning.internal.Team;
import teamwork.learning.internal.WarmUp;

/**
 * Where an episode's time goes: each pass of the reference work is clocked, over the whole of training, less what
 * reading the clock costs.
 */
public final class Passes {
    private static final int TEAMS = 256;

    private Passes() {}

    /** Takes a scratch folder, and {@code --quick} for a smoke test whose figures mean nothing. */
    public static void main(String[] args) {
        int episodes = List.of(args).contains("--quick") ? 100 : Workloads.REFERENCE.episodes();
        for (int stream = Run.streamVersion(); stream > 0; stream--) {
            time(stream, episodes);
            Map<String, Double> times = time(stream, episodes);
            Shell.print(
                    "%nStream %d, ns per team-episode: %.1f in all",
                    stream, times.values().stream().mapToDouble(x -> x).sum());
            times.forEach((name, time) -> Shell.print("  %-22s%6.2f", name, time));
        }
    }

    private static Map<String, Double> time(int stream, int episodes) {
        Learner learner = Workloads.REFERENCE;
        int count = stream == 1 ? TEAMS / 2 : TEAMS;
        List<Team> teams = IntStream.range(0, count)
                .mapToObj(i -> new Team(
                        Workloads.game(i, 2),
                        learner.temperature(),
                        learner.finalTemperature(),
                        learner.rateK(),
                        0,
                        episodes,
                        stream,
                        i))
                .toList();
        Batch batch = new Batch(Kernels.of(true), teams, learner.arms());
        WarmUp.of(batch);
        List<Pass> passes = batch.passes();
        long[] nanos = new long[passes.size() + 1];
        long[] last = new long[1];
        for (int i = 0; i <= passes.size(); i++) {
            int next = i;
            // The first two watches stand side by side, and so time the clock itself.
            batch.watch(passes.get(Math.max(i - 1, 0)).name(), () -> {
                long now = System.nanoTime();
                nanos[(next + passes.size()) % nanos.length] += last[0] == 0 ? 0 : now - last[0];
                last[0] = now;
            });
        }
        while (batch.episode() < episodes) {
            batch.playEpisode();
        }
        Map<String, Double> times = new LinkedHashMap<>();
        for (int i = 0; i < passes.size(); i++) {
            times.put(passes.get(i).name(), (double) (nanos[i + 1] - nanos[0]) / count / episodes);
        }
        long start = System.nanoTime();
        for (int episode = 0; episode < episodes / 10; episode++) {
            batch.tally().add();
        }
        times.put("tally the last tenth", (double) (System.nanoTime() - start) / count / episodes);
        return times;
    }
}
