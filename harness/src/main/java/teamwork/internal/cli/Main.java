package teamwork.internal.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Table;
import teamwork.internal.text.Windows;

/** The entry point. It runs the command that the arguments name, and ends with its exit status. */
public final class Main {
    private static final int DONE = 0;
    private static final int INTERRUPTED = 130;

    /** A command that is stopped gets this long to save its rows. The folder is valid even if that is not enough. */
    private static final long GRACE_MILLIS = 1400;

    /** Java puts this character in place of each byte of a name that the locale cannot read. */
    private static final String UNREADABLE = "\ufffd";

    private final Console console;
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean stopping;

    Main(Console console) {
        this.console = console;
    }

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.ROOT);
        if (List.of(args).equals(List.of(Resident.FLAG))) {
            try {
                Resident.serve();
            } finally {
                System.exit(DONE);
            }
        }
        System.exit(new Main(Console.ofProcess()).executeUntilShutdown(args));
    }

    /** Runs a command line, which gets a moment to save its rows if the JVM shuts down meanwhile. Returns its exit status. */
    int executeUntilShutdown(String... args) {
        Thread commandThread = Thread.currentThread();
        Thread hook = new Thread(() -> stop(commandThread));
        Runtime.getRuntime().addShutdownHook(hook);
        int status = execute(args);
        finished.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and ends the JVM.
        }
        return status;
    }

    /** If the command has not finished when the JVM shuts down, the cause is Ctrl-C, SIGTERM or the end of the requests. */
    private void stop(Thread commandThread) {
        if (finished.getCount() == 0) {
            return;
        }
        stopping = true;
        commandThread.interrupt();
        try {
            finished.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        console.giveAdvice("Interrupted. ");
        Runtime.getRuntime().halt(INTERRUPTED);
    }

    /** Runs a command line, and returns its exit status. */
    int execute(String... given) {
        try {
            String[] args = Windows.IS_HOST ? WindowsArguments.recover(given) : given;
            checkReadable(System.getProperty("user.dir"));
            Arrays.stream(args).forEach(Main::checkReadable);
            Optional<Subcommand> command = Commands.parse(args, console.out);
            if (command.isPresent()) {
                console.run(command.get());
            }
            console.out.flush();
            return DONE;
        } catch (IOException | RuntimeException | Error failure) {
            return stopping ? INTERRUPTED : Failures.explain(failure, console);
        }
    }

    /** Refuses a name that the locale could not read, since going on would use another file than the user meant. */
    private static void checkReadable(String name) {
        if (name.contains(UNREADABLE)) {
            throw new BadInput(
                    Table.printable(name),
                    "is not " + System.getProperty("sun.jnu.encoding") + ", the encoding that the locale ("
                            + localeSetting()
                            + ") gives; set LC_ALL to an installed locale that fits the name, such as C.UTF-8");
        }
    }

    /** Returns the variable of the environment that decides the encoding, with its value. */
    private static String localeSetting() {
        for (String variable : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
            if (System.getenv(variable) != null) {
                return variable + "=" + System.getenv(variable);
            }
        }
        return "none";
    }
}
