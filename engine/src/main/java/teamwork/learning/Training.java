package teamwork.learning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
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
    private final Keeping keeping;
    private final Progress progress;

    Training(List<Run> runs, Engine engine, Keeping keeping, Monitor monitor) {
        this.runs = runs;
        this.engine = engine;
        this.keeping = keeping;
        long mostEpisodes = 0;
        for (Run run : runs) {
            mostEpisodes += run.learner().episodes() + Lengths.mostStillToCome(run);
            for (Phase phase : run.laterPhases()) {
                mostEpisodes += phase.learner().episodes();
            }
        }
        progress = new Progress(monitor, mostEpisodes);
    }

    /** Trains the first phase of every run, until those that choose their own length have found it, and then the later phases. */
    Learned run(int threads) {
        Result[] first = runs.stream().map(this::firstResult).toArray(Result[]::new);
        trainAll(List.of(first), result -> Runs.team(result.run), threads);
        List<Integer> growing = IntStream.range(0, first.length)
                .filter(i -> Lengths.canGrow(runs.get(i)))
                .boxed()
                .toList();
        while (!growing.isEmpty()) {
            growing = trainForLonger(first, growing, threads);
        }
        Result[][] results = new Result[first.length][];
        for (int i = 0; i < first.length; i++) {
            results[i] = new Result[runs.get(i).phases()];
            results[i][0] = first[i];
        }
        int mostPhases = runs.stream().mapToInt(Run::phases).max().orElse(1);
        for (int phase = 1; phase < mostPhases; phase++) {
            trainPhase(results, phase, threads);
        }
        return new Learned(results);
    }

    /** Trains one later phase of all the runs that have it. They are batched anew, since their teams may have changed. */
    private void trainPhase(Result[][] results, int phase, int threads) {
        Map<Result, Team> teams = new LinkedHashMap<>();
        for (int i = 0; i < results.length; i++) {
            Run run = runs.get(i);
            if (phase < run.phases()) {
                Result before = results[i][phase - 1];
                results[i][phase] = new Result(run.alone(phase), keeping, phase + 1 < run.phases());
                teams.put(results[i][phase], Runs.team(run.laterPhases().get(phase - 1), before));
                before.memories.clear();
            }
        }
        trainAll(List.copyOf(teams.keySet()), result -> Objects.requireNonNull(teams.get(result)), threads);
    }

    /** Replaces the results at these indices by those of the next length, and returns the indices that must grow again. */
    private List<Integer> trainForLonger(Result[] results, List<Integer> indices, int threads) {
        Result[] shorter = results.clone();
        for (int i : indices) {
            results[i] = firstResult(Lengths.longer(shorter[i].run));
        }
        trainAll(indices.stream().map(i -> results[i]).toList(), result -> Runs.team(result.run), threads);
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

    private Result firstResult(Run run) {
        return new Result(run, keeping, run.phases() > 1);
    }

    private void trainAll(List<Result> results, Function<Result, Team> teamOf, int threads) {
        List<List<Result>> batches = Batching.plan(results, threads);
        if (threads == 1) {
            batches.forEach(members -> trainBatch(members, teamOf));
        } else {
            Jobs.on(Scheduler.of(threads))
                    .<List<Result>>run(
                            jobs -> batches.forEach(members -> jobs.accept(() -> trainBatch(members, teamOf))),
                            filled -> {},
                            () -> {});
        }
    }

    /**
     * Fills in the results of one batch, and returns them. The batch itself must not be returned: the scheduler would
     * hold on to its Q tables until every earlier batch is done.
     */
    private List<Result> trainBatch(List<Result> members, Function<Result, Team> teamOf) {
        Result longest = members.get(0);
        List<Team> teams = members.stream().map(teamOf).toList();
        for (int team = 0; team < teams.size(); team++) {
            members.get(team).key = teams.get(team).key();
        }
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
        int traceEvery = keeping.traceEvery();
        while (batch.episode() < until) {
            batch.playEpisode();
            if (tallies) {
                batch.tally().add();
            }
            if (keeping.play()) {
                for (int team = 0; team < unfinished; team++) {
                    members.get(team).recordPlay(batch, team);
                }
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
