package teamwork.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import teamwork.learning.internal.Batch;
import teamwork.learning.internal.Kernel;
import teamwork.learning.internal.Team;
import teamwork.learning.internal.WarmUp;

/** One call of {@link Trainer#train}. Threads share only two counters, which each touches every few milliseconds. */
final class Training {
    /** The {@link Trainer#work} between two reports to the monitor. */
    private static final double WORK_PER_REPORT = 5e7;

    private final List<Run> runs;
    private final Kernel kernel;
    private final Learned learned;
    private final Monitor monitor;
    private final long total;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger nextBatch = new AtomicInteger();
    private final AtomicLong done = new AtomicLong();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Training(List<Run> runs, Kernel kernel, Learned learned, Monitor monitor) {
        this.runs = runs;
        this.kernel = kernel;
        this.learned = learned;
        this.monitor = monitor;
        total = runs.stream().mapToLong(run -> run.learner().episodes()).sum();
    }

    void run(int threads) {
        List<int[]> batches = Batching.plan(runs, kernel.lanes(), threads);
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, batches.size()); i++) {
            Thread helper = new Thread(() -> work(batches), "teamwork-trainer-" + i);
            helpers.add(helper);
            helper.start();
        }
        work(batches);
        helpers.forEach(this::await);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void await(Thread helper) {
        try {
            helper.join();
        } catch (InterruptedException e) {
            failure.compareAndSet(null, new CancellationException("training was interrupted"));
            await(helper);
            caller.interrupt();
        }
    }

    private void work(List<int[]> batches) {
        try {
            for (int i = nextBatch.getAndIncrement(); i < batches.size(); i = nextBatch.getAndIncrement()) {
                train(batches.get(i));
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    private void train(int[] members) {
        Run longest = runs.get(members[0]);
        int episodes = longest.learner().episodes();
        List<Team> teams =
                Arrays.stream(members).mapToObj(i -> team(runs.get(i))).toList();
        Batch batch = new Batch(kernel, teams, longest.learner().arms());
        WarmUp.of(batch);
        double workPerEpisode = Trainer.work(longest) / episodes * Batch.roundUp(members.length, kernel.lanes());
        long stretch = (long) Math.ceil(WORK_PER_REPORT / workPerEpisode);
        while (batch.episode() < episodes) {
            int from = batch.episode();
            long until = from + stretch;
            for (int run : members) {
                until = Math.min(until, learned.nextLook(run, from));
            }
            while (batch.episode() < until) {
                batch.playEpisode();
            }
            long played = 0;
            for (int lane = 0; lane < members.length; lane++) {
                learned.record(members[lane], batch, lane);
                played += from < teams.get(lane).episodes() ? until - from : 0;
            }
            if (!monitor.proceed(done.addAndGet(played), total) || caller.isInterrupted() || failure.get() != null) {
                throw new CancellationException("training was cancelled");
            }
        }
    }

    private static Team team(Run run) {
        Learner learner = run.learner();
        return new Team(
                run.game(),
                learner.temperature(),
                learner.finalTemperature(),
                learner.rateK(),
                learner.initialQ(),
                learner.episodes(),
                run.stream(),
                Team.key(run.seed(), run.game(), run.replicate()));
    }
}
