package teamwork.parallel.internal;

import java.util.function.Supplier;

/**
 * Some work whose need of memory is known, roughly.
 *
 * @param work gives the result
 * @param workingBytes the most that the job holds while it runs, with its result
 * @param resultBytes what the result holds while it waits for its turn
 */
public record Job<T>(Supplier<T> work, long workingBytes, long resultBytes) {}
