package teamwork.learning;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import teamwork.learning.internal.Batch;
import teamwork.learning.internal.Kernel;
import teamwork.learning.internal.Team;
import teamwork.learning.internal.WarmUp;
import teamwork.parallel.Scheduler;

/** One call of {@link Trainer#train}. Threads share only a counter, which each touches every few milliseconds. */
final class Training {
    /** The {@link Trainer#work} between two reports to the monitor. */
    private static final double WORK_PER_REPORT = 5e7;

    /** Each new length of an automatic run is this many times the last. */
    private static final int GROWTH = 4;

    private final Kernel kernel;
    private final boolean keepsQ;
    private final int traceEvery;
    private final Monitor monitor;
    private final AtomicLong done = new AtomicLong();
    private volatile long total;
    private volatile boolean cancelled;

    Training(Kernel kernel, boolean keepsQ, int traceEvery, Monitor monitor) {
        this.kernel = kernel;
        this.keepsQ = keepsQ;
        this.traceEvery = traceEvery;
        this.monitor = monitor;
    }

    /** The schedule spans a run's whole length, so a longer run cannot go on from a shorter one. */
    Learned run(List<Run> runs, int threads) {
        Result[] results =
                runs.stream().map(run -> new Result(run, keepsQ, traceEvery)).toArray(Result[]::new);
        train(List.of(results), threads);
        int[] open = IntStream.range(0, results.length)
                .filter(i -> results[i].canGrow())
                .toArray();
        while (open.length > 0) {
            Result[] shorter = results.clone();
            for (int i : open) {
                Run run = results[i].run;
                Learner learner = run.learner();
                int longer = (int) Math.min((long) GROWTH * learner.episodes(), learner.maxEpisodes());
                results[i] = new Result(
                        new Run(
                                run.game(),
                                learner.withEpisodes(longer).withAutoEpisodes(learner.maxEpisodes()),
                                run.seed(),
                                run.replicate(),
                                run.stream()),
                        keepsQ,
                        traceEvery);
            }
            train(Arrays.stream(open).mapToObj(i -> results[i]).toList(), threads);
            open = Arrays.stream(open)
                    .filter(i -> results[i].canGrow() && !results[i].confirms(shorter[i]))
                    .toArray();
        }
        return new Learned(results);
    }

    private void train(List<Result> results, int threads) {
        total = done.get()
                + results.stream().mapToLong(result -> result.episodes).sum();
        List<List<Result>> batches =
                Batching.plan(results.stream().map(result -> result.run).toList(), kernel.lanes(), threads).stream()
                        .map(members ->
                                Arrays.stream(members).mapToObj(results::get).toList())
                        .toList();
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

    private Batch train(List<Result> members) {
        Run longest = members.get(0).run;
        int episodes = longest.learner().episodes();
        List<Team> teams = members.stream().map(member -> team(member.run)).toList();
        Batch batch = new Batch(kernel, teams, longest.learner().arms());
        WarmUp.of(batch);
        double workPerEpisode = Trainer.work(longest) / episodes * Batch.roundUp(members.size(), kernel.lanes());
        long stretch = (long) Math.ceil(WORK_PER_REPORT / workPerEpisode);
        while (batch.episode() < episodes) {
            int from = batch.episode();
            long until = from + stretch;
            boolean tallies = false;
            for (Result member : members) {
                until = Math.min(until, member.nextLook(from));
                tallies |= from >= member.beforeLastTenth();
            }
            while (batch.episode() < until) {
                batch.playEpisode();
                if (tallies) {
                    batch.tally().add();
                }
            }
            long played = 0;
            for (int lane = 0; lane < members.size(); lane++) {
                members.get(lane).record(batch, lane);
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
                learner.each(Learner.Own::temperature),
                learner.each(Learner.Own::finalTemperature),
                learner.each(Learner.Own::rateK),
                learner.initialQ(),
                learner.episodes(),
                learner.policy() == Policy.SOFTMAX ? Double.NaN : learner.epsilon(),
                learner.hysteresis(),
                run.stream(),
                Team.key(run.seed(), run.game(), run.replicate()));
    }
}
