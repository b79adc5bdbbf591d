package teamwork.internal.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sweeps that strain the cores, the saving or the memory. Each has a usual size, which a factor scales. */
final class HardCases {
    private static final String PAIR = "run --expertise 0.37,0.81";

    /** The length of a column's file while it has no rows. */
    private static final int HEADER_BYTES = 128;

    private interface Trial {
        Usage run(Path folder, int count) throws IOException;
    }

    /** A case runs on so many of what {@code counted} names, but on no more than the product's limit. */
    private record Case(String name, int usual, int limit, String counted, Trial trial) {
        Case(String name, int usual, String counted, Trial trial) {
            this(name, usual, Integer.MAX_VALUE, counted, trial);
        }
    }

    private static final List<Case> ALL = List.of(
            new Case("long-run", 20_000, "runs behind one of 5,000 episodes for each", HardCases::behindALongRun),
            new Case("short", 1_000_000, "runs of 20 episodes", (out, runs) -> shortRuns(out, runs / 20, 10)),
            new Case("extend", 1_000_000, "such runs, extended by a tenth", HardCases::extension),
            new Case("summary", 100_000, "conditions", HardCases::summary),
            new Case(
                    "two-threads",
                    4001,
                    "games",
                    (out, games) -> Usage.of(PAIR, thresholds(games), "--threads 2 --out", out)),
            new Case(
                    "many-threads",
                    4001,
                    "games on 64 threads",
                    (out, games) -> Usage.of(PAIR, thresholds(games), "--threads 64 --out", out)),
            new Case("first-save", 2_000_000, "episodes, until the first save", HardCases::firstSave),
            new Case(
                    "trace",
                    128,
                    "runs with --trace 1",
                    (out, runs) -> Usage.of(PAIR, "--trace 1 --threads 4 --replicates", runs, "--out", out)),
            new Case("equilibria", 20, "games of 12 with 100,000 equilibria", HardCases::manyEquilibria),
            new Case("list", 1_000_000, 1_000_000, "named games, with --dry-run", HardCases::namedGames),
            new Case(
                    "logit",
                    4097,
                    4097,
                    "arms",
                    (out, arms) -> Usage.of(PAIR, "--logit --threshold 4,5 --arms", arms, "--out", out)));

    private HardCases() {}

    static List<String> names() {
        return ALL.stream().map(Case::name).toList();
    }

    /** Prints a line for each picked case at each factor. A size beyond a limit is left out. */
    static void measure(Path scratch, List<String> picked, List<Double> factors) throws IOException {
        Shell.print("%-14s%9s%9s%9s", "", "seconds", "CPU s", "peak MB");
        for (Case one : ALL) {
            for (double factor : factors) {
                int count = Math.max((int) (factor * one.usual), 2);
                if (picked.contains(one.name) && count <= one.limit) {
                    Path folder = Files.createTempDirectory(scratch, one.name);
                    Usage usage = one.trial.run(folder.resolve("results"), count);
                    Shell.print(
                            "%-14s%9.1f%9.1f%9.0f  %,d %s",
                            one.name, usage.seconds(), usage.processorSeconds(), usage.megabytes(), count, one.counted);
                    Shell.run("rm", "-r", folder);
                }
            }
        }
    }

    private static String thresholds(int count) {
        return "--sweep threshold={from=3,to=7,count=" + count + "}";
    }

    private static Usage behindALongRun(Path out, int runs) throws IOException {
        Stream<String> first = Stream.of("expertise_1,expertise_2,seed,episodes", "0.37,0.81,0," + 5000L * runs);
        Stream<String> rest = IntStream.rangeClosed(1, runs).mapToObj(seed -> "0.37,0.81," + seed + ",50000");
        return Usage.of("run", list(out, Stream.concat(first, rest)), "--out", out);
    }

    private static Path list(Path out, Stream<String> lines) throws IOException {
        return Files.write(out.resolveSibling("games.csv"), lines.toList());
    }

    private static Usage shortRuns(Path out, int thresholds, int replicates) throws IOException {
        return Usage.of(
                PAIR, "--rho -3,1 --episodes 20", thresholds(thresholds), "--replicates", replicates, "--out", out);
    }

    private static Usage extension(Path out, int runs) throws IOException {
        shortRuns(out, runs / 20, 10);
        return Usage.of("run --extend --replicates 11 --out", out);
    }

    private static Usage summary(Path out, int conditions) throws IOException {
        shortRuns(out, conditions / 2, 10);
        return Usage.of("summary", out);
    }

    /** A column's header counts the rows that are saved. */
    private static Usage firstSave(Path out, int episodes) throws IOException {
        return Usage.until(
                () -> hasRows(out.resolve("game.npy")), PAIR, "--replicates 1024 --episodes", episodes, "--out", out);
    }

    private static boolean hasRows(Path column) {
        try (InputStream in = Files.newInputStream(column)) {
            String header = new String(in.readNBytes(HEADER_BYTES), ISO_8859_1);
            return header.length() == HEADER_BYTES && !header.contains("(0,");
        } catch (IOException notThereYet) {
            return false;
        }
    }

    private static Usage manyEquilibria(Path out, int games) throws IOException {
        String sweep = "--sweep threshold={from=8,to=9.9,count=" + games + "}";
        return Usage.of("run --expertise 0.7 --players 12 --rho 1.5 --no-training", sweep, "--out", out);
    }

    private static Usage namedGames(Path out, int games) throws IOException {
        Stream<String> rows = IntStream.range(0, games)
                .mapToObj(game -> "game " + game + "," + (1 + game % 1000) / 1000.0 + "," + (1 + game / 1000) / 1000.0);
        return Usage.of(
                "run --dry-run",
                list(out, Stream.concat(Stream.of("name,expertise_1,expertise_2"), rows)),
                "--out",
                out);
    }
}
