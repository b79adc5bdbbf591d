package teamwork.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import teamwork.experiment.Row;
import teamwork.internal.results.Results;

/** Runs the command line, in this process or in one of its own. */
record Cli(int status, String out, String err) {
    static final Path EXAMPLES = Path.of("..", "examples");

    /** Text is split at spaces; a path stays whole. */
    static List<String> words(Object... parts) {
        return Arrays.stream(parts)
                .flatMap(part ->
                        part instanceof String text ? Arrays.stream(text.split(" ")) : Stream.of(part.toString()))
                .toList();
    }

    static Cli run(Object... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int status = new Main(new Console(out, new PrintWriter(err), false))
                .execute(words(parts).toArray(String[]::new));
        return new Cli(status, out.toString(UTF_8), err.toString());
    }

    static String ok(Object... parts) {
        Cli result = run(parts);
        assertEquals(0, result.status, result.err);
        return result.out;
    }

    /** Returns text as one line, so that a sentence can be found wherever the terminal's lines break it. */
    static String unwrapped(String text) {
        return text.replaceAll("\\s+", " ");
    }

    /** Runs the first command that a message advises, and returns the folder that it writes. */
    static Path follow(String message) {
        Matcher command = Pattern.compile("teamwork (run .* --out (\\S+))").matcher(message);
        assertTrue(command.find(), message);
        ok(command.group(1));
        return Path.of(command.group(2));
    }

    static void refused(String reason, Object... parts) {
        Cli result = run(parts);
        assertEquals(2, result.status, result.err);
        assertTrue(result.err.contains(reason) && !result.err.contains("\tat "), result.err);
        assertEquals("", result.out);
    }

    static List<String> process(Object... parts) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx256m"));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(words(parts));
        return command;
    }

    static List<Row> rows(Path folder) throws IOException {
        List<Row> rows = new ArrayList<>();
        Results.open(folder).forEachRow(rows::add);
        return rows;
    }

    static void sameFiles(Path expected, Path actual) throws IOException {
        for (String name : expected.toFile().list()) {
            assertEquals(-1, Files.mismatch(expected.resolve(name), actual.resolve(name)), name);
        }
    }
}
