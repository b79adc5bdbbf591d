package teamwork.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import teamwork.learning.internal.Batch;
import teamwork.learning.internal.GreedyArms;
import teamwork.learning.internal.Team;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

/** One call of {@link Trainer#train}. Its threads share only the {@link Progress}. */
final class Training {
    private static final double NANOS_PER_REPORT = 2e6;

    private final List<Run> runs;
    private final Engine engine;
    private final boolean keepsQ;
    private final int traceEvery;
    private final Progress progress;

    Training(List<Run> runs, Engine engine, boolean keepsQ, int traceEvery, Monitor monitor) {
        this.runs = runs;
        this.engine = engine;
        this.keepsQ = keepsQ;
        this.traceEvery = traceEvery;
        long mostEpisodes = runs.stream()
                .mapToLong(run -> run.learner().episodes() + Lengths.mostStillToCome(run))
                .sum();
        progress = new Progress(monitor, mostEpisodes);
    }

    /** Trains every run, and then those that choose their own length again and again, until each has found it. */
    Learned run(int threads) {
        Result[] results = runs.stream().map(this::emptyResult).toArray(Result[]::new);
        trainAll(List.of(results), threads);
        List<Integer> growing = IntStream.range(0, results.length)
                .filter(i -> Lengths.canGrow(runs.get(i)))
                .boxed()
                .toList();
        while (!growing.isEmpty()) {
            growing = trainForLonger(results, growing, threads);
        }
        return new Learned(results);
    }

    /** Replaces the results at these indices by those of the next length, and returns the indices that must grow again. */
    private List<Integer> trainForLonger(Result[] results, List<Integer> indices, int threads) {
        Result[] shorter = results.clone();
        for (int i : indices) {
            results[i] = emptyResult(Lengths.longer(shorter[i].run));
        }
        trainAll(indices.stream().map(i -> results[i]).toList(), threads);
        List<Integer> growing = new ArrayList<>();
        long unneeded = 0;
        for (int i : indices) {
            if (Settling.mayStop(results[i], shorter[i])) {
                unneeded += Lengths.mostStillToCome(results[i].run);
            } else if (Lengths.canGrow(results[i].run)) {
                growing.add(i);
            }
        }
        progress.dropUnneeded(unneeded);
        return growing;
    }

    private Result emptyResult(Run run) {
        return new Result(run, keepsQ, traceEvery);
    }

    private void trainAll(List<Result> results, int threads) {
        List<List<Result>> batches = Batching.plan(results, threads);
        if (threads == 1) {
            batches.forEach(this::trainBatch);
        } else {
            Jobs.on(Scheduler.of(threads))
                    .<List<Result>>run(
                            jobs -> batches.forEach(members -> jobs.accept(() -> trainBatch(members))),
                            filled -> {},
                            () -> {});
        }
    }

    /**
     * Fills in the results of one batch, and returns them. The batch itself must not be returned: the scheduler would
     * hold on to its Q tables until every earlier batch is done.
     */
    private List<Result> trainBatch(List<Result> members) {
        Result longest = members.get(0);
        List<Team> teams = members.stream().map(member -> Runs.team(member.run)).toList();
        boolean onVectors = engine.usesVectors() && Batching.repaysVectors(members);
        Batch batch = new Batch(teams, onVectors);
        GreedyArms greedy = new GreedyArms(batch);
        long episodesPerReport = (long) Math.ceil(NANOS_PER_REPORT / Workload.nanosPerEpisode(members, onVectors));
        while (batch.episode() < longest.episodes) {
            long played = playStretch(batch, greedy, members, episodesPerReport);
            for (int team = 0; team < members.size(); team++) {
                members.get(team).record(batch, greedy, team);
            }
            Jobs.checkCancelled();
            progress.addPlayed(played);
        }
        return members;
    }

    /**
     * Plays at most so many episodes, and stops early where some result has something to record. Returns the
     * team-episodes played by the runs that were not yet finished, which are the first of the batch.
     */
    private long playStretch(Batch batch, GreedyArms greedy, List<Result> members, long mostEpisodes) {
        int from = batch.episode();
        long until = from + mostEpisodes;
        boolean tallies = false;
        int unfinished = 0;
        for (Result member : members) {
            until = Math.min(until, member.nextRecording(from));
            if (from < member.episodes) {
                tallies |= from >= member.beforeLastTenth();
                unfinished++;
            }
        }
        while (batch.episode() < until) {
            batch.playEpisode();
            if (tallies) {
                batch.tally().add();
            }
            if (traceEvery > 0 && batch.episode() % traceEvery == 0) {
                int point = batch.episode() / traceEvery - 1;
                for (int team = 0; team < unfinished; team++) {
                    members.get(team).recordTrace(greedy, team, point);
                }
            }
        }
        return unfinished * (until - from);
    }
}
