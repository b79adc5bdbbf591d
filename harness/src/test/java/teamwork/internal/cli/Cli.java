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
