package teamwork.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Constructor;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import teamwork.internal.digest.ClosingDigest;
import teamwork.internal.digest.DigestSource;
import teamwork.internal.results.Results;
import teamwork.internal.text.Disk;
import teamwork.internal.text.Io;
import teamwork.internal.text.OutputFile;
import teamwork.internal.view.Notice;
import teamwork.internal.view.summary.ClosingView;

/** A command's outputs. Results go to standard output, and progress and warnings to standard error. */
final class Console {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int BAR_WIDTH = 79;
    private static final int WARNING_WIDTH = 98;
    private static final int BAR_MILLIS = 200;

    final Writer out;
    final PrintWriter err;

    /** Standard output again, for what is not text. */
    private final OutputStream bytes;

    private final boolean showsProgress;
    private final boolean wrapsWarnings;

    /** What to tell the user if the command is stopped or fails from here on. The shutdown hook's thread reads it too. */
    private final AtomicReference<Supplier<String>> advice = new AtomicReference<>(() -> "");

    private boolean hasFilesToWrite;

    /** A failure to print, which waits until the command has written its files. */
    private @Nullable IOException heldBack;

    /** Work that reports how far it is. */
    interface Task<T> {
        T run(DoubleConsumer progress) throws IOException;
    }

    Console(OutputStream bytes, PrintWriter err, boolean isTerminal) {
        this(bytes, UTF_8, err, isTerminal, isTerminal);
    }

    private Console(
            OutputStream bytes, Charset charset, PrintWriter err, boolean showsProgress, boolean wrapsWarnings) {
        this.bytes =
                new PatientStream(bytes, failure -> failedToPrint(new Disk.CannotWrite("standard output", failure)));
        out = new BufferedWriter(new OutputStreamWriter(this.bytes, charset), BUFFER_BYTES);
        this.err = err;
        this.showsProgress = showsProgress;
        this.wrapsWarnings = wrapsWarnings;
    }

    /** Returns the console of a program that reads the messages, and may pass the progress bar on to its user. */
    static Console ofProgram(OutputStream bytes, PrintWriter err, boolean showsProgress) {
        return new Console(bytes, UTF_8, err, showsProgress, false);
    }

    /** Files and pipes get UTF-8 everywhere. The Unix launcher says whether standard error is a terminal. */
    static Console ofProcess() {
        Optional<Charset> errorCodePage = WindowsConsole.codePage("stderr");
        boolean isTerminal = Boolean.getBoolean("teamwork.terminal") || errorCodePage.isPresent();
        return new Console(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), BUFFER_BYTES),
                WindowsConsole.codePage("stdout").orElse(UTF_8),
                new PrintWriter(new FileOutputStream(realStandardError()), true, errorCodePage.orElse(UTF_8)),
                isTerminal,
                isTerminal);
    }

    /**
     * The JVM prints its incubator notice before any of our code runs. So the launcher gives the JVM a filtered standard error, and
     * passes the real one on another descriptor. Only a private constructor turns that number into a {@link FileDescriptor}.
     */
    private static FileDescriptor realStandardError() {
        Integer descriptor = Integer.getInteger("teamwork.stderr");
        if (descriptor == null) {
            return FileDescriptor.err;
        }
        try {
            Constructor<FileDescriptor> constructor = FileDescriptor.class.getDeclaredConstructor(int.class);
            constructor.setAccessible(true);
            return constructor.newInstance(descriptor);
        } catch (ReflectiveOperationException e) {
            return FileDescriptor.err;
        }
    }

    /**
     * Runs a command, and prints what is left in the buffers. If standard output fails, as a closed pipe does, a command that
     * only prints stops at once. One that writes files goes on to its end, and the failure is thrown then.
     */
    void run(Subcommand command) throws IOException {
        hasFilesToWrite = command.writesFiles();
        command.run(this);
        out.flush();
        if (heldBack != null) {
            throw heldBack;
        }
    }

    private void failedToPrint(IOException failure) throws IOException {
        if (!hasFilesToWrite) {
            throw failure;
        }
        heldBack = failure;
    }

    void println(String line) throws IOException {
        out.write(line + "\n");
    }

    /** Writes a file whole or not at all. The name {@code -} stands for standard output. */
    void write(Path file, boolean overwrite, Io.Sink<OutputStream> content) throws IOException {
        if (OutputFile.isStandardOutput(file)) {
            content.accept(bytes);
            return;
        }
        boolean isPipeOrDevice = OutputFile.isPipeOrDevice(file);
        OutputFile.write(file, overwrite, path -> {
            try (OutputStream target = Files.newOutputStream(path)) {
                // A named pipe can close as standard output can.
                OutputStream stream = new BufferedOutputStream(
                        isPipeOrDevice ? new PatientStream(target, this::failedToPrint) : target);
                content.accept(stream);
                stream.flush();
            }
        });
    }

    void warn(String warning) {
        String line = "warning: " + warning;
        err.println(wrapsWarnings ? wrapped(line) : line);
    }

    /** A program gets each warning on one line. A person gets it in lines that fit, with any command on a line of its own. */
    private static String wrapped(String warning) {
        int colon = warning.indexOf(": teamwork ");
        String words = colon < 0 ? warning : warning.substring(0, colon + 1);
        String command = colon < 0 ? "" : "\n   " + warning.substring(colon + 1);
        return WordUtils.wrap(words, WARNING_WIDTH, "\n  ", false) + command;
    }

    /** Prints what a study found, and warns of what went wrong in it. */
    void showClosing(ClosingDigest digest, Results results, int threads) throws IOException {
        ClosingView view = new ClosingView(digest.finish(DigestSource.of(results, threads)));
        out.write(view.text());
        out.flush();
        view.notices().stream().filter(Notice::isWarning).map(Notice::line).forEach(this::warn);
    }

    /** Sets what to tell the user if the command is stopped or fails from here on. Empty text takes that back. */
    void advise(String text) {
        advise(() -> text);
    }

    /** Sets advice that is put into words only when it is given, on any thread. */
    void advise(Supplier<String> text) {
        advice.set(text);
    }

    /** Prints the advice, once. */
    void giveAdvice(String lead) {
        String text = advice.getAndSet(() -> "").get();
        if (!text.isEmpty()) {
            err.println(lead + text);
        }
    }

    /** Shows a bar for a task that reports its progress as a share, from 0 to 1. */
    <T> T withProgress(Task<T> task) throws IOException {
        return withProgress(0, 100, "%", progress -> task.run(share -> progress.accept(100 * share)));
    }

    /** Shows a bar with the rate and the time left, on a terminal only. The task counts from {@code done} to {@code total}. */
    <T> T withProgress(long done, long total, String unit, Task<T> task) throws IOException {
        if (!showsProgress || done == total) {
            return task.run(ignored -> {});
        }
        Consumer<String> draw = line -> err.append('\r').append(line).flush();
        try (ProgressBar bar = new ProgressBarBuilder()
                .setInitialMax(total)
                .startsFrom(done, Duration.ZERO)
                .setUnit(unit, 1)
                .showSpeed(new DecimalFormat("0"))
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(BAR_MILLIS)
                .setConsumer(new DelegatingProgressBarConsumer(draw, BAR_WIDTH))
                .build()) {
            return task.run(progress -> bar.stepTo(Math.round(progress)));
        } finally {
            draw.accept(" ".repeat(BAR_WIDTH) + "\r");
        }
    }
}
