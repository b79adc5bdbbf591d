package teamwork.internal.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/**
 * Measures the share of a sweep's processor time that no worker can take over: that of the calling thread, and the part of garbage
 * collection that one thread does while all others stop. It reads each thread's own time, so other programs disturb it little. It needs Linux.
 */
public final class Serial {
    private static final long POLL_NANOS = 50_000_000;

    /** Linux gives the JVM's main thread this name. It plans the work, and puts the results in order. */
    private static final String CALLER = "java";

    private static final String COLLECTOR = "VM Thread";
    private static final String WORKER = "teamwork-worker";

    /** Java is still compiling until the workers have done this share of their work. */
    private static final double WARM = 0.3;

    /** The processor seconds that each kind of thread has had so far. */
    private record Reading(double caller, double collector, double workers) {
        Reading since(Reading earlier) {
            return new Reading(caller - earlier.caller, collector - earlier.collector, workers - earlier.workers);
        }

        double serial() {
            return caller + collector;
        }

        double percent(double seconds) {
            return 100 * seconds / (serial() + workers);
        }
    }

    private Serial() {}

    /** Takes a scratch folder, and {@code --quick} for a smoke test whose figures mean nothing. */
    public static void main(String[] args) throws IOException {
        int divisor = List.of(args).contains("--quick") ? 100 : 1;
        Shell.buildTeamwork();
        Shell.print("%-34s%10s%10s%10s%10s%10s%10s", "", "workers", "caller", "collector", "serial", "before", "after");
        measure(Path.of(args[0], "short"), 1_000_000 / divisor, 20);
        measure(Path.of(args[0], "default"), 50_000 / divisor, 50_000);
        Shell.print("The shares are of the time from %.0f%% of the workers' work to its end.", 100 * WARM);
        Shell.print("Before and after are the serial seconds outside that stretch.");
    }

    private static void measure(Path folder, int runs, int episodes) throws IOException {
        String options = "run --expertise 0.37,0.81 --rho -10,-1,1,10 --replicates 10 --episodes " + episodes
                + " --sweep threshold={from=1,to=9,count=" + runs / 40 + "} --out";
        List<Reading> readings = watch(Shell.command(Shell.teamwork(options, folder))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start());
        Reading last = readings.get(readings.size() - 1);
        Reading warm = firstWith(WARM * last.workers, readings);
        Reading done = firstWith(last.workers, readings);
        Reading steady = done.since(warm);
        Shell.print(
                "%,9d runs of %,6d episodes %8.1f s%9.2f%%%9.2f%%%9.2f%%%8.2f s%8.2f s",
                runs,
                episodes,
                last.workers,
                steady.percent(steady.caller),
                steady.percent(steady.collector),
                steady.percent(steady.serial()),
                warm.serial(),
                last.since(done).serial());
    }

    private static Reading firstWith(double workerSeconds, List<Reading> readings) {
        return readings.stream()
                .filter(reading -> reading.workers >= workerSeconds)
                .findFirst()
                .orElseThrow();
    }

    /** A thread's record goes when the thread ends, so the records are polled and the last reading of each is kept. */
    private static List<Reading> watch(Process process) throws IOException {
        List<Reading> readings = new ArrayList<>();
        Map<String, String> names = new HashMap<>();
        Map<String, Double> seconds = new HashMap<>();
        while (process.isAlive()) {
            for (String id : threadIds(process)) {
                String thread = process.pid() + "/task/" + id;
                Shell.proc(thread + "/comm", "").ifPresent(name -> names.put(id, name));
                // The first number in a thread's schedstat is the nanoseconds that it has run.
                Shell.proc(thread + "/schedstat", "")
                        .ifPresent(line -> seconds.put(id, Double.parseDouble(line.split(" ", 2)[0]) / 1e9));
            }
            readings.add(new Reading(
                    sum(CALLER, names, seconds), sum(COLLECTOR, names, seconds), sum(WORKER, names, seconds)));
            LockSupport.parkNanos(POLL_NANOS);
        }
        if (process.exitValue() != 0) {
            throw new IOException("run ended with status " + process.exitValue());
        }
        return readings;
    }

    private static List<String> threadIds(Process process) {
        String[] ids = new File("/proc/" + process.pid() + "/task").list();
        return ids == null ? List.of() : List.of(ids);
    }

    private static double sum(String name, Map<String, String> names, Map<String, Double> seconds) {
        return seconds.entrySet().stream()
                .filter(thread -> name.equals(names.get(thread.getKey())))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }
}
