package teamwork.internal.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.DoubleSupplier;
import teamwork.experiment.internal.ReferenceWork;
import teamwork.learning.Engine;
import teamwork.learning.Run;
import teamwork.learning.Trainer;

/**
 * Trains the reference work for ever on a thread of its own, but only a turn at a time. The trainer reports to its monitor every few
 * hundred episodes, and that is where the thread waits for its next turn. So the turns cover whole runs, from hot to cold.
 */
final class KernelTurns implements DoubleSupplier {
    /** This many players fill whole batches at any vector width. */
    private static final int PLAYERS = 1536;

    /** A turn ends at the first report after each multiple of this many player-episodes, which keeps two builds in step. */
    private static final long TURN = 1_536_000;

    private final Semaphore mayPlay = new Semaphore(0);
    private final Semaphore hasPlayed = new Semaphore(0);
    private final int teamSize;
    private long startNanos;
    private long startDone;
    private double nanosPerTeamEpisode;

    KernelTurns(int teamSize) {
        this.teamSize = teamSize;
        Thread thread = new Thread(this::trainForEver, "kernel-turns");
        thread.setDaemon(true);
        thread.start();
    }

    private void trainForEver() {
        List<Run> runs = ReferenceWork.runs(PLAYERS / teamSize, teamSize, ReferenceWork.LEARNER);
        Trainer trainer = Trainer.create().withEngine(Engine.VECTOR).withThreads(1);
        stayOnFirstCore();
        awaitTurn(0);
        while (true) {
            trainer.train(runs, this::report);
            startDone -= (long) runs.size() * ReferenceWork.LEARNER.episodes();
        }
    }

    /** The cores of a shared machine drift apart in speed, so both builds train on the same one where Linux allows that. */
    private static void stayOnFirstCore() {
        try {
            Path thread = Files.readSymbolicLink(Path.of("/proc/thread-self")).getFileName();
            Shell.run("taskset", "--pid", "--cpu-list", 0, thread);
        } catch (IOException | UncheckedIOException elsewhere) {
            Shell.print("The thread cannot be held to one core, so the kernel's ratio is less sure.");
        }
    }

    private boolean report(long done, long total) {
        if (done * teamSize / TURN > Math.max(startDone, 0) * teamSize / TURN) {
            nanosPerTeamEpisode = (double) (Work.threadNanos() - startNanos) / (double) (done - startDone);
            hasPlayed.release();
            awaitTurn(done);
        }
        return true;
    }

    private void awaitTurn(long done) {
        mayPlay.acquireUninterruptibly();
        startDone = done;
        startNanos = Work.threadNanos();
    }

    @Override
    public double getAsDouble() {
        mayPlay.release();
        hasPlayed.acquireUninterruptibly();
        return nanosPerTeamEpisode;
    }
}
