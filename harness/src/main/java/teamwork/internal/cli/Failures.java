package teamwork.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Windows;

/** Turns whatever goes wrong into a sentence and an exit status. */
final class Failures {
    /** The reader of the output has seen enough, as {@code head} does, and that is no failure. */
    private static final int READER_LEFT = 0;

    static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final long GIGABYTE = 1L << 30;

    private Failures() {}

    /** Prints why a command failed, and returns the exit status. */
    static int explain(Throwable failure, Console console) {
        if (failure instanceof UncheckedIOException && failure.getCause() != null) {
            return explain(failure.getCause(), console);
        }
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof ParameterException usage) {
            console.err.println("error: " + message + suggestion(usage));
            console.err.println("See " + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
            return BAD_INPUT;
        }
        if (failure instanceof InvalidPathException path) {
            console.err.println("error: " + notAPath(path));
            return BAD_INPUT;
        }
        if (failure instanceof BadInput) {
            console.err.println("error: " + message);
            return BAD_INPUT;
        }
        if (failure instanceof IOException cause && ClosedPipe.caused(cause)) {
            return READER_LEFT;
        }
        if (failure instanceof OutOfMemoryError) {
            console.err.println("error: out of memory; allow more with JAVA_OPTS=-Xmx" + largerHeapInGigabytes() + "g");
        } else if (failure instanceof IOException) {
            console.err.println("error: " + message + missingCause(failure));
        } else {
            console.err.println("error: this is a fault in teamwork; please report it with the lines below");
            failure.printStackTrace(console.err);
        }
        console.giveAdvice("");
        return FAILED;
    }

    /** Says why a text cannot be the name of a file. */
    static String notAPath(InvalidPathException failure) {
        String reason = BadInput.quote(failure.getInput()) + " cannot name a file (" + failure.getReason() + ")";
        if (Windows.IS_HOST && failure.getInput().contains("?")) {
            return reason + "; Java puts ? for a letter that the system's code page lacks, so start teamwork with"
                    + " teamwork.cmd and write the name in full";
        }
        return reason;
    }

    /** Returns the valid flag or command nearest to an unknown one, as the end of a sentence. */
    private static String suggestion(ParameterException usage) {
        if (!(usage instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return "";
        }
        CommandSpec command = usage.getCommandLine().getCommandSpec();
        Set<String> valid = unmatched.isUnknownOption()
                ? command.optionsMap().keySet()
                : command.subcommands().keySet();
        if (valid.isEmpty()) {
            return "";
        }
        String typed = unmatched.getUnmatched().get(0).split("=", 2)[0];
        return "; did you mean " + BadInput.nearest(typed, valid) + "?";
    }

    /** Returns at least twice the heap that ran out, and at least 4. */
    private static long largerHeapInGigabytes() {
        return Math.max(4, 2 * (Runtime.getRuntime().maxMemory() / GIGABYTE + 1));
    }

    /** The messages of these two exceptions hold only the file's name. */
    private static String missingCause(Throwable failure) {
        if (failure instanceof AccessDeniedException) {
            return ": permission denied";
        }
        return failure instanceof NoSuchFileException ? ": no such file or folder" : "";
    }
}
