package teamwork.learning;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import teamwork.learning.internal.Batch;
import teamwork.learning.internal.Kernel;
import teamwork.learning.internal.Team;
import teamwork.learning.internal.WarmUp;
import teamwork.parallel.Scheduler;

/** One call of {@link Trainer#train}. Threads share only a counter, which each touches every few milliseconds. */
final class Training {
    /** The {@link Trainer#work} between two reports to the monitor. */
    private static final double WORK_PER_REPORT = 5e7;

    private final List<Run> runs;
    private final Kernel kernel;
    private final Learned learned;
    private final Monitor monitor;
    private final long total;
    private final AtomicLong done = new AtomicLong();
    private volatile boolean cancelled;

    Training(List<Run> runs, Kernel kernel, Learned learned, Monitor monitor) {
        this.runs = runs;
        this.kernel = kernel;
        this.learned = learned;
        this.monitor = monitor;
        total = runs.stream().mapToLong(run -> run.learner().episodes()).sum();
    }

    void run(int threads) {
        List<int[]> batches = Batching.plan(runs, kernel.lanes(), threads);
        if (threads == 1) {
            batches.forEach(this::train);
        } else {
            Scheduler.of(threads)
                    .<Batch>run(
                            jobs -> batches.forEach(members -> jobs.accept(() -> train(members))),
                            batch -> {},
                            () -> {});
        }
    }

    private Batch train(int[] members) {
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
            Scheduler.checkCancelled();
            if (cancelled || !monitor.proceed(done.addAndGet(played), total)) {
                cancelled = true;
                throw new CancellationException("training was cancelled");
            }
        }
        return batch;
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
