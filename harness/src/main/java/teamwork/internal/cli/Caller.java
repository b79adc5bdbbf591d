package teamwork.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Json;

/**
 * Serves the Python package, which starts the launcher with the one argument {@code --request}. The real arguments are in a JSON
 * file that the environment names, because cmd.exe would interpret them on Windows, and a long sweep fits no command line.
 *
 * <p>The command stops as on Ctrl-C when that file is removed or the caller's process ends. A signal would not do: on Windows it
 * reaches only cmd.exe, and a caller that is killed sends none. Both sides are released together, so this is no public interface.
 */
final class Caller {
    private static final String FLAG = "--request";
    private static final String VARIABLE = "TEAMWORK_REQUEST";
    private static final long MILLIS_BETWEEN_LOOKS = 100;

    private Caller() {}

    /** Returns whether the package started this process. It asks for a terminal's progress bar, but reads messages as a program. */
    static boolean isPresent() {
        return System.getenv(VARIABLE) != null;
    }

    /** Returns the arguments of the caller's request, if there is one, and otherwise those given. */
    static String[] arguments(String[] given) throws IOException {
        String name = System.getenv(VARIABLE);
        if (name == null || !List.of(given).equals(List.of(FLAG))) {
            return given;
        }
        Path file = Path.of(name);
        Map<String, Object> request = Json.read(Files.readAllBytes(file));
        if (!(request.get("arguments") instanceof List<?> arguments && request.get("pid") instanceof Number pid)) {
            throw new BadInput(file, "is no request of the Python package of this release");
        }
        stopWhenWithdrawn(file, ProcessHandle.of(pid.longValue()));
        return arguments.stream().map(Object::toString).toArray(String[]::new);
    }

    /** The caller's process is unknown if it lies outside this one's container. */
    @SuppressWarnings("FutureReturnValueIgnored") // The watch lasts as long as the JVM.
    private static void stopWhenWithdrawn(Path request, Optional<ProcessHandle> caller) {
        Runnable look = () -> {
            if (!Files.exists(request) || !caller.map(ProcessHandle::isAlive).orElse(true)) {
                // Main's shutdown hook lets the command save its rows, and sets the exit status.
                System.exit(1);
            }
        };
        // A watch that is no daemon would keep the JVM, and so the caller, waiting if the main thread died of an error.
        ThreadFactory daemons = task -> {
            Thread thread = new Thread(task, "caller");
            thread.setDaemon(true);
            return thread;
        };
        Executors.newSingleThreadScheduledExecutor(daemons)
                .scheduleWithFixedDelay(look, MILLIS_BETWEEN_LOOKS, MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
    }
}
