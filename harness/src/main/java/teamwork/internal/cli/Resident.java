package teamwork.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import teamwork.internal.text.Json;

/**
 * Runs one command after another for the Python package, which so starts and warms Java only once. Both sides are released
 * together, so this is no public interface.
 *
 * <p>A request is a line of JSON on standard input. It has the command's {@code arguments}, the file for its {@code output}, and
 * whether to show {@code progress}. Each reply is a line of JSON on standard output. It has some {@code text} of the command's
 * standard error or, last, its exit {@code status}. Replies are marked, since JAVA_OPTS can make the JVM print there too.
 *
 * <p>An empty line or the end of the input stops Java as Ctrl-C does. A signal would not do: on Windows it reaches only cmd.exe, and
 * a caller that is killed sends none.
 */
final class Resident {
    static final String FLAG = "--resident";

    private static final String MARK = "teamwork-reply ";

    /** On Windows, Python sees an interrupt only between two reads. So a command that is silent still replies this often. */
    private static final long MILLIS_BETWEEN_REPLIES = 100;

    private final PrintWriter replies = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

    private Resident() {}

    /** Serves requests, and returns when no more will come. A command may still be under way then. */
    static void serve() throws IOException {
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        // A command that reads standard input must not take the requests.
        System.setIn(InputStream.nullInputStream());
        Resident resident = new Resident();
        Executor commands = Executors.newSingleThreadExecutor();
        for (String line = requests.readLine(); line != null && !line.isEmpty(); line = requests.readLine()) {
            String request = line;
            commands.execute(() -> resident.answer(request));
        }
    }

    private void answer(String request) {
        int status = Failures.FAILED;
        ScheduledFuture<?> ticks = clock.scheduleWithFixedDelay(
                () -> reply(Map.of()), MILLIS_BETWEEN_REPLIES, MILLIS_BETWEEN_REPLIES, TimeUnit.MILLISECONDS);
        try (PrintWriter err = new PrintWriter(new Messages(), true)) {
            status = run(Json.read(request.getBytes(UTF_8)), err);
        } catch (IOException failure) {
            reply(Map.of("text", "error: " + failure.getMessage() + "\n"));
            status = Failures.FAILED;
        } finally {
            ticks.cancel(false);
            reply(Map.of("status", status));
        }
    }

    private static int run(Map<String, Object> request, PrintWriter err) throws IOException {
        if (!(request.get("arguments") instanceof List<?> arguments
                && request.get("output") instanceof String file
                && request.get("progress") instanceof Boolean showsProgress)) {
            throw new IOException("the request is not from the Python package of this release");
        }
        try (OutputStream output = new BufferedOutputStream(new FileOutputStream(file))) {
            return new Main(Console.ofProgram(output, err, showsProgress))
                    .executeUntilShutdown(
                            arguments.stream().map(Object::toString).toArray(String[]::new));
        }
    }

    private synchronized void reply(Map<String, Object> fields) {
        replies.append(MARK).append(Json.line(fields)).append('\n').flush();
    }

    /** One command's standard error. Each flush is a reply, so a warning or a drawing of the progress bar arrives whole. */
    private final class Messages extends Writer {
        private final StringBuilder text = new StringBuilder();

        @Override
        public void write(char[] characters, int from, int length) {
            text.append(characters, from, length);
        }

        @Override
        public void flush() {
            if (!text.isEmpty()) {
                reply(Map.of("text", text.toString()));
                text.setLength(0);
            }
        }

        @Override
        public void close() {
            flush();
        }
    }
}
