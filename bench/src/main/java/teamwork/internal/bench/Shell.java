package teamwork.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the programs that the benchmarks time, from the root of a clone. */
final class Shell {
    static final Path ROOT = Path.of(System.getProperty("teamwork.root", "."));
    static final Path TEAMWORK = ROOT.resolve("teamwork");

    private Shell() {}

    /** A clone's launcher builds on first use, which must not be timed. */
    static void buildTeamwork() {
        run(TEAMWORK, "info");
    }

    /** Returns the words of a command of teamwork. Text is split at spaces, and a path stays whole. */
    static Object[] teamwork(Object... parts) {
        Stream<Object> words = Arrays.stream(parts)
                .flatMap(part -> part instanceof String text ? Arrays.stream(text.split(" ")) : Stream.of(part));
        return Stream.concat(Stream.of(TEAMWORK), words).toArray();
    }

    /** Returns a command whose standard error joins its output. */
    static ProcessBuilder command(Object... words) {
        return new ProcessBuilder(Arrays.stream(words).map(Object::toString).toList()).redirectErrorStream(true);
    }

    /** Runs a program and returns its output. Throws {@link UncheckedIOException} if the program is missing or fails. */
    static String run(Object... words) {
        try {
            Process process = command(words).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException(words[0] + " failed: " + output);
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns whether a program exists and succeeds. */
    static boolean works(Object... words) {
        try {
            run(words);
            return true;
        } catch (UncheckedIOException missing) {
            return false;
        }
    }

    /** Runs a program, and returns the number on the last line of its output. */
    static double lastNumber(Object... words) {
        List<String> lines = run(words).lines().toList();
        return Double.parseDouble(lines.get(lines.size() - 1));
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (double) (System.nanoTime() - start) / 1e9;
    }

    /**
     * Reads a field of a file in /proc: what follows the colon on the first line that starts with the field's name. An empty name
     * gives the first line. Returns nothing if the file is missing, as it is on other systems than Linux.
     */
    static Optional<String> proc(String file, String field) {
        try (Stream<String> lines = Files.lines(Path.of("/proc", file))) {
            return lines.filter(line -> line.startsWith(field))
                    .findFirst()
                    .map(line -> line.substring(line.indexOf(':') + 1).strip());
        } catch (IOException | UncheckedIOException absent) {
            return Optional.empty();
        }
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
