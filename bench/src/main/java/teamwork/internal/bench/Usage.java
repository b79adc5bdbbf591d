package teamwork.internal.bench;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * What a command of teamwork took in a 256 MB heap. It needs Linux.
 *
 * @param seconds by the clock
 * @param processorSeconds over all its threads
 * @param megabytes the peak of its resident memory
 */
record Usage(double seconds, double processorSeconds, double megabytes) {
    private static final long POLL_NANOS = 20_000_000;

    /** Runs a command to its end. Text is split at spaces. */
    static Usage of(Object... words) throws IOException {
        return until(() -> false, words);
    }

    /** Runs a command, and stops it once something is so. The system forgets a process that has ended, so the last reading is kept. */
    static Usage until(BooleanSupplier isEnough, Object... words) throws IOException {
        ProcessBuilder command = Shell.command(Shell.teamwork(words))
                .redirectErrorStream(false)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("JAVA_OPTS", "-Xmx256m");
        long start = System.nanoTime();
        Process process = command.start();
        double kilobytes = 0;
        double processorSeconds = 0;
        while (process.isAlive() && !isEnough.getAsBoolean()) {
            kilobytes = Shell.proc(process.pid() + "/status", "VmHWM")
                    .map(peak -> Double.parseDouble(peak.replace("kB", "")))
                    .orElse(kilobytes);
            processorSeconds = process.info()
                    .totalCpuDuration()
                    .map(time -> (double) time.toMillis() / 1000)
                    .orElse(processorSeconds);
            LockSupport.parkNanos(POLL_NANOS);
        }
        Usage usage = new Usage((double) (System.nanoTime() - start) / 1e9, processorSeconds, kilobytes / 1000);
        if (process.isAlive()) {
            process.destroy();
            process.onExit().join();
        } else if (process.exitValue() != 0) {
            throw new IOException(words[0] + " ended with status " + process.exitValue());
        }
        return usage;
    }

    Usage then(Usage next) {
        return new Usage(
                seconds + next.seconds, processorSeconds + next.processorSeconds, Math.max(megabytes, next.megabytes));
    }
}
