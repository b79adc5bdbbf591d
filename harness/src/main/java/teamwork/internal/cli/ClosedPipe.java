package teamwork.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import teamwork.internal.text.Disk;
import teamwork.internal.text.Io;
import teamwork.internal.text.Windows;

/**
 * Tells whether a write failed because the reader of a pipe has left. Java gives only the system's message for that, in the user's
 * language. So this class breaks a pipe of its own, and compares the messages.
 */
final class ClosedPipe {
    /** What Unix and Windows say in English. These need no trial. */
    private static final Set<String> IN_ENGLISH =
            Set.of("Broken pipe", "The pipe is being closed", "The pipe has been ended");

    /** This is more than a pipe can hold. */
    private static final int FLOOD_BYTES = 1 << 20;

    private ClosedPipe() {}

    /** The whole message must be equal, since a file's name could hold the same words. */
    static boolean caused(IOException failure) {
        String message = (failure instanceof Disk.CannotWrite ? Objects.requireNonNull(failure.getCause()) : failure)
                .getMessage();
        if (message == null || failure instanceof FileSystemException) {
            return false;
        }
        try {
            return IN_ENGLISH.contains(message) || (Windows.IS_HOST ? onWindows() : onUnix()).contains(message);
        } catch (IOException noPipeToTry) {
            return false;
        }
    }

    private static List<String> onUnix() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
            return messagesOf(() -> sink.write(ByteBuffer.allocate(1)));
        }
    }

    /**
     * Java's own pipes are sockets on Windows, so the trial uses the input of a program that reads one line. That program cannot end
     * before the first write has begun.
     */
    private static List<String> onWindows() throws IOException {
        OutputStream input = new ProcessBuilder("cmd.exe", "/d", "/c", "set", "/p", "line=")
                .start()
                .getOutputStream();
        return messagesOf(() -> input.write("\n".repeat(FLOOD_BYTES).getBytes(StandardCharsets.US_ASCII)));
    }

    /** Writes twice, because Windows has one message for a pipe that closes during a write and another for one that was closed. */
    private static List<String> messagesOf(Io.Action write) {
        List<String> messages = new ArrayList<>();
        for (int attempt = 0; attempt < 2; attempt++) {
            try {
                write.run();
            } catch (IOException expected) {
                messages.add(String.valueOf(expected.getMessage()));
            }
        }
        return messages;
    }
}
