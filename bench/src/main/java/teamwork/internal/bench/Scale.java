package teamwork.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * Measures the time and peak memory of each command at 10^6 and at 10^7 short runs, in a 256 MB heap. It needs Linux and 14 GB of
 * disk. It then does the same for a map of 10^5 and of 10^6 games that are not trained.
 */
public final class Scale {
    private static final int SMALL_RUNS = 1_000_000;
    private static final int FACTOR = 10;
    private static final int REPLICATES = 10;
    private static final long POLL_NANOS = 20_000_000;

    /** A map has at most this many cells on a side. */
    private static final int LONGEST_SIDE = 1000;

    /** With these arms the Q tables of 10^7 pairs make a column of 2.4 GB. */
    private static final int ARMS = 15;

    private record Cost(double seconds, double megabytes) {
        Cost then(Cost next) {
            return new Cost(seconds + next.seconds, Math.max(megabytes, next.megabytes));
        }
    }

    private Scale() {}

    /** Takes a scratch folder, and {@code --quick} for a smoke test whose figures mean nothing. The word {@code map} picks the maps alone. */
    public static void main(String[] args) throws IOException {
        boolean isQuick = List.of(args).contains("--quick");
        Shell.buildTeamwork();
        if (!List.of(args).contains("map")) {
            compareRuns(Path.of(args[0]), isQuick ? SMALL_RUNS / 1000 : SMALL_RUNS);
        }
        compareMaps(Path.of(args[0]), isQuick ? 2 * FACTOR : LONGEST_SIDE);
    }

    private static void compareRuns(Path scratch, int runs) throws IOException {
        Map<String, Cost> small = measure(scratch.resolve("small"), runs);
        Map<String, Cost> large = measure(scratch.resolve("large"), runs * FACTOR);
        print(runs, "runs", small, large);
        Shell.print("Largest column: %,d bytes", Files.size(scratch.resolve("large/merged/q.npy")));
    }

    private static void compareMaps(Path scratch, int side) throws IOException {
        Path folder = scratch.resolve("large-map");
        Map<String, Cost> small = measureMap(scratch.resolve("small-map"), side / FACTOR, side);
        Map<String, Cost> large = measureMap(folder, side, side);
        print(side * side / FACTOR, "games", small, large);
        Shell.print("Page of the regimes: %,d bytes", Files.size(folder.resolve("regimes.html")));
        Shell.print("Page of the outcomes: %,d bytes", Files.size(folder.resolve("results/report.html")));
    }

    private static void print(int count, String noun, Map<String, Cost> small, Map<String, Cost> large) {
        Shell.print("From %,d to %,d %s%n%-18s%26s%26s", count, count * FACTOR, noun, "", "seconds", "peak MB");
        small.forEach((name, from) -> {
            Cost to = Objects.requireNonNull(large.get(name));
            Shell.print(
                    "%-18s%9.1f%9.1f%7.1fx%9.0f%9.0f%7.2fx",
                    name,
                    from.seconds,
                    to.seconds,
                    to.seconds / from.seconds,
                    from.megabytes,
                    to.megabytes,
                    to.megabytes / from.megabytes);
        });
    }

    /** The games are concave pairs: a conjunctive task, over the expertise of each player. */
    private static Map<String, Cost> measureMap(Path folder, int across, int up) throws IOException {
        String toml = String.join(
                "\n",
                "rho = 0.5",
                "[sweep]",
                "expertise_1 = { from = 0.001, to = 1, count = " + across + " }",
                "expertise_2 = { from = 0.001, to = 1, count = " + up + " }");
        Path study = Files.writeString(Files.createDirectories(folder).resolve("study.toml"), toml);
        Path results = folder.resolve("results");
        Cost solving = cost("run", study, "--no-training", "--out", results);
        Cost drawing = cost("report", results, "--map", "predicted_regime");
        Files.copy(results.resolve("report.html"), folder.resolve("regimes.html"));

        Map<String, Cost> costs = new LinkedHashMap<>();
        costs.put("run --no-training", solving);
        costs.put("map of regimes", drawing);
        costs.put("both together", solving.then(drawing));
        costs.put("map of outcomes", cost("report", results, "--map", "predicted_outcome"));
        return costs;
    }

    /** Returns a study of so many runs: four values of rho, by as many thresholds as it takes. */
    private static String studyOf(int runs) {
        int thresholds = runs / REPLICATES / 4;
        return String.join(
                "\n",
                "expertise = [0.3, 0.8]",
                "episodes = 20",
                "arms = " + ARMS,
                "replicates = " + REPLICATES,
                "[sweep]",
                "rho = [-10, -1, 1, 10]",
                "threshold = { from = 1, to = 9, count = " + thresholds + " }");
    }

    private static Map<String, Cost> measure(Path folder, int runs) throws IOException {
        Path study = Files.writeString(Files.createDirectories(folder).resolve("study.toml"), studyOf(runs));
        Path merged = folder.resolve("merged");
        Map<String, Cost> costs = new LinkedHashMap<>();
        Cost first = cost("run", study, "--dump-q", "--shard", "0/2", "--out", folder.resolve("0"));
        Cost second = cost("run", study, "--dump-q", "--shard", "1/2", "--out", folder.resolve("1"));
        costs.put("run, two shards", first.then(second));
        costs.put("merge", cost("merge", folder.resolve("0"), folder.resolve("1"), "--out", merged));
        // Resuming a finished folder trains nothing, and prints the summary with which a run ends.
        costs.put("summary", cost("run", "--resume", "--out", merged));
        costs.put("export CSV", cost("export", merged));
        costs.put("export Parquet", cost("export", merged, "--out", folder.resolve("runs.parquet")));
        costs.put("export --summary", cost("export", merged, "--summary"));
        costs.put("report", cost("report", merged));
        return costs;
    }

    /** Runs teamwork with these arguments. VmHWM is the peak of its resident memory so far, so the last reading is kept. */
    private static Cost cost(Object... words) throws IOException {
        ProcessBuilder command = Shell.command(Stream.concat(Stream.of(Shell.TEAMWORK), Arrays.stream(words))
                        .toArray())
                .redirectErrorStream(false)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("JAVA_OPTS", "-Xmx256m");
        long start = System.nanoTime();
        Process process = command.start();
        double kilobytes = 0;
        while (process.isAlive()) {
            kilobytes = Shell.proc(process.pid() + "/status", "VmHWM")
                    .map(peak -> Double.parseDouble(peak.replace("kB", "")))
                    .orElse(kilobytes);
            LockSupport.parkNanos(POLL_NANOS);
        }
        if (process.exitValue() != 0) {
            throw new IOException(words[0] + " ended with status " + process.exitValue());
        }
        return new Cost((double) (System.nanoTime() - start) / 1e9, kilobytes / 1000);
    }
}
