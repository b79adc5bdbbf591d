package teamwork.experiment.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out once, by the first thread that needs it, and is kept until its last user releases it. */
public final class Lazy<T> {
    private final Supplier<T> work;

    /** The count has no lock, so that adding a user never waits for the work. */
    private final AtomicInteger users = new AtomicInteger(1);

    private @Nullable T value;

    /** The value begins with one user. */
    public Lazy(Supplier<T> work) {
        this.work = work;
    }

    public synchronized T get() {
        if (value == null) {
            value = work.get();
        }
        return value;
    }

    void addUser() {
        users.incrementAndGet();
    }

    void release() {
        if (users.decrementAndGet() == 0) {
            synchronized (this) {
                value = null;
            }
        }
    }
}
