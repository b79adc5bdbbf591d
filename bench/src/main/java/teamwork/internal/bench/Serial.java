package teamwork.internal.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;

/** The share of a paper-grid sweep's processor time that no worker thread can take over. Needs Linux. */
public final class Serial {
    private static final long POLL_NANOS = 5_000_000;

    private Serial() {}

    /** Takes a scratch folder, and {@code --quick} for a smoke test whose figures mean nothing. */
    public static void main(String[] args) throws IOException {
        int replicates = List.of(args).contains("--quick") ? 1 : 100;
        Shell.run(Shell.TEAMWORK, "info");
        double[] small = seconds(args[0], replicates);
        double[] large = seconds(args[0], 4 * replicates);
        // Amdahl: efficiency is a half where (cores - 1) · share = 1.
        double share = (large[0] - small[0]) / (large[0] + large[1] - small[0] - small[1]);
        Shell.print(
                "Calling thread and workers: %.2f s and %.1f s at %d replicates, %.2f s and %.1f s at four times as many",
                small[0], small[1], replicates, large[0], large[1]);
        if (share > 0) {
            Shell.print(
                    "Serial share of each further run: %.3f%%, which halves efficiency at %.0f cores",
                    100 * share, 1 + 1 / share);
        } else {
            Shell.print("The serial share is lost in the noise of these two runs.");
        }
    }

    /** The time of the thread that plans, writes and summarises, then that of the workers. */
    private static double[] seconds(String scratch, int replicates) throws IOException {
        Process process = Shell.command(
                        Shell.TEAMWORK,
                        "run",
                        Shell.ROOT.resolve("examples/paper.toml"),
                        "--replicates",
                        replicates,
                        "--overwrite",
                        "--out",
                        Path.of(scratch, "results"))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<Map<String, Double>> kinds = List.of(new HashMap<>(), new HashMap<>());
        while (process.isAlive()) {
            for (String task :
                    Objects.requireNonNullElse(new File("/proc/" + process.pid() + "/task").list(), new String[0])) {
                String folder = process.pid() + "/task/" + task;
                int kind = List.of("java", "teamwork-worker")
                        .indexOf(Shell.proc(folder + "/status", "Name").orElse(""));
                Shell.proc(folder + "/schedstat", "").filter(any -> kind >= 0).ifPresent(line -> kinds.get(kind)
                        .put(task, Double.parseDouble(line.split(" ", 2)[0]) / 1e9));
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return kinds.stream()
                .mapToDouble(threads ->
                        threads.values().stream().mapToDouble(time -> time).sum())
                .toArray();
    }
}
