package teamwork.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Measures the time and peak memory of each command at 10^6 and at 10^7 short runs, in a 256 MB heap. It needs Linux and 14 GB of
 * disk. It then does the same for a map of 10^5 and of 10^6 games that are not trained, and for the {@link HardCases}.
 */
public final class Scale {
    private static final int SMALL_RUNS = 1_000_000;
    private static final int FACTOR = 10;
    private static final int REPLICATES = 10;

    /** A map has at most this many cells on a side. */
    private static final int LONGEST_SIDE = 1000;

    /** With these arms the Q tables of 10^7 pairs make a column of 2.4 GB. */
    private static final int ARMS = 15;

    private Scale() {}

    /**
     * Takes a scratch folder, and words that pick among {@code runs}, {@code map} and the {@link HardCases}. With {@code --usual} those
     * cases run at their usual size alone, and {@code --quick} gives a smoke test whose figures mean nothing.
     */
    public static void main(String[] args) throws IOException {
        Path scratch = Path.of(args[0]);
        boolean isQuick = List.of(args).contains("--quick");
        List<String> words = Arrays.stream(args)
                .skip(1)
                .filter(word -> !word.startsWith("--"))
                .toList();
        List<String> known = Stream.concat(Stream.of("runs", "map"), HardCases.names().stream())
                .toList();
        if (!known.containsAll(words)) {
            throw new IllegalArgumentException("the words are " + words + ", but must be among " + known);
        }
        List<String> picked = words.isEmpty() ? known : words;
        Shell.buildTeamwork();
        if (picked.contains("runs")) {
            compareRuns(scratch, isQuick ? SMALL_RUNS / 1000 : SMALL_RUNS);
        }
        if (picked.contains("map")) {
            compareMaps(scratch, isQuick ? 2 * FACTOR : LONGEST_SIDE);
        }
        List<Double> sizes = List.of(args).contains("--usual") ? List.of(1.0) : List.of(1.0, (double) FACTOR);
        HardCases.measure(scratch, picked, isQuick ? List.of(0.01) : sizes);
    }

    private static void compareRuns(Path scratch, int runs) throws IOException {
        Map<String, Usage> small = measure(scratch.resolve("small"), runs);
        Map<String, Usage> large = measure(scratch.resolve("large"), runs * FACTOR);
        print(runs, "runs", small, large);
        Shell.print("Largest column: %,d bytes", Files.size(scratch.resolve("large/merged/q.npy")));
    }

    private static void compareMaps(Path scratch, int side) throws IOException {
        Path folder = scratch.resolve("large-map");
        Map<String, Usage> small = measureMap(scratch.resolve("small-map"), side / FACTOR, side);
        Map<String, Usage> large = measureMap(folder, side, side);
        print(side * side / FACTOR, "games", small, large);
        Shell.print("Page of the regimes: %,d bytes", Files.size(folder.resolve("regimes.html")));
        Shell.print("Page of the outcomes: %,d bytes", Files.size(folder.resolve("results/report.html")));
    }

    private static void print(int count, String noun, Map<String, Usage> small, Map<String, Usage> large) {
        Shell.print("From %,d to %,d %s%n%-18s%26s%26s", count, count * FACTOR, noun, "", "seconds", "peak MB");
        small.forEach((name, from) -> {
            Usage to = Objects.requireNonNull(large.get(name));
            Shell.print(
                    "%-18s%9.1f%9.1f%7.1fx%9.0f%9.0f%7.2fx",
                    name,
                    from.seconds(),
                    to.seconds(),
                    to.seconds() / from.seconds(),
                    from.megabytes(),
                    to.megabytes(),
                    to.megabytes() / from.megabytes());
        });
    }

    /** The games are concave pairs: a conjunctive task, over the expertise of each player. */
    private static Map<String, Usage> measureMap(Path folder, int across, int up) throws IOException {
        String toml = String.join(
                "\n",
                "rho = 0.5",
                "[sweep]",
                "expertise_1 = { from = 0.001, to = 1, count = " + across + " }",
                "expertise_2 = { from = 0.001, to = 1, count = " + up + " }");
        Path study = Files.writeString(Files.createDirectories(folder).resolve("study.toml"), toml);
        Path results = folder.resolve("results");
        Usage solving = Usage.of("run", study, "--no-training", "--out", results);
        Usage drawing = Usage.of("report", results, "--map", "predicted_regime");
        Files.copy(results.resolve("report.html"), folder.resolve("regimes.html"));

        Map<String, Usage> costs = new LinkedHashMap<>();
        costs.put("run --no-training", solving);
        costs.put("map of regimes", drawing);
        costs.put("both together", solving.then(drawing));
        costs.put("map of outcomes", Usage.of("report", results, "--map", "predicted_outcome"));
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

    private static Map<String, Usage> measure(Path folder, int runs) throws IOException {
        Path study = Files.writeString(Files.createDirectories(folder).resolve("study.toml"), studyOf(runs));
        Path merged = folder.resolve("merged");
        Map<String, Usage> costs = new LinkedHashMap<>();
        Usage first = Usage.of("run", study, "--dump-q", "--shard", "0/2", "--out", folder.resolve("0"));
        Usage second = Usage.of("run", study, "--dump-q", "--shard", "1/2", "--out", folder.resolve("1"));
        costs.put("run, two shards", first.then(second));
        costs.put("merge", Usage.of("merge", folder.resolve("0"), folder.resolve("1"), "--out", merged));
        // Resuming a finished folder trains nothing, and prints the summary with which a run ends.
        costs.put("summary", Usage.of("run", "--resume", "--out", merged));
        costs.put("export CSV", Usage.of("export", merged));
        costs.put("export Parquet", Usage.of("export", merged, "--out", folder.resolve("runs.parquet")));
        costs.put("export --summary", Usage.of("export", merged, "--summary"));
        costs.put("report", Usage.of("report", merged));
        return costs;
    }
}
