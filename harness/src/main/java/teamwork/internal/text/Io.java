package teamwork.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Lets files be read and written inside the engine's sinks, which know nothing of them. */
public final class Io {
    /** Takes an item, and may fail as files do. */
    public interface Sink<T> {
        void accept(T item) throws IOException;
    }

    /** May fail as files do. */
    public interface Action {
        void run() throws IOException;
    }

    private Io() {}

    public static void run(Action action) {
        try {
            action.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> Consumer<T> unchecked(Sink<T> sink) {
        return item -> run(() -> sink.accept(item));
    }
}
