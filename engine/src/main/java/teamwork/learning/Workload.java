package teamwork.learning;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Estimates how long training takes. The times are those of one core of a recent workstation, once Java is warm. */
final class Workload {
    /** On vectors, the overhead of an episode's passes costs as much as this many cells do. */
    static final int OVERHEAD_IN_CELLS = 28;

    /** What a cell's episode takes on vectors, apart from its draw. */
    private static final double NANOS_TO_PAY_AND_LEARN = 2.5;

    /** A cell takes this many times as long on the scalar twins. */
    private static final double SCALAR_SLOWDOWN = 7;

    /** Setting a cell up and reading it out takes this long, and one nanosecond more for every so many arms. */
    private static final double NANOS_PER_CELL = 300;

    private static final double ARMS_PER_NANO = 0.2;

    /** What a cell's point of a learning curve takes. */
    private static final double NANOS_PER_TRACE_POINT = 20;

    private Workload() {}

    /** Returns what a run adds to a full batch on vectors, at its present length. */
    static double nanosInFullBatch(Run run) {
        return eachPhase(run).mapToDouble(Workload::nanosOfOnePhase).sum();
    }

    private static Stream<Run> eachPhase(Run run) {
        return IntStream.range(0, run.phases()).mapToObj(run::alone);
    }

    private static double nanosOfOnePhase(Run run) {
        double setUp = NANOS_PER_CELL + run.learner().arms() / ARMS_PER_NANO;
        return run.game().size() * (setUp + run.learner().episodes() * nanosPerCell(run));
    }

    /** Returns the time of some runs on one thread, in the batches that they would form. An automatic run counts at its longest. */
    static double nanos(List<Run> runs, boolean mayUseVectors, int traceEvery) {
        List<Result> results = runs.stream()
                .flatMap(Workload::eachPhase)
                .map(run -> new Result(run, Keeping.NOTHING, false))
                .toList();
        double nanos = 0;
        for (List<Result> batch : Batching.plan(results, 1)) {
            Run longest = batch.get(0).run;
            double episodes = (double) longest.learner().episodes() + (double) Lengths.mostStillToCome(longest);
            double points = traceEvery > 0 ? episodes / traceEvery : 0;
            double perCell = NANOS_PER_CELL + longest.learner().arms() / ARMS_PER_NANO + points * NANOS_PER_TRACE_POINT;
            nanos += episodes * nanosPerEpisode(batch, mayUseVectors && Batching.repaysVectors(batch))
                    + perCell * batch.size() * longest.game().size();
        }
        return nanos;
    }

    static double nanosPerEpisode(List<Result> batch, boolean onVectors) {
        Run first = batch.get(0).run;
        double cells = (double) batch.size() * first.game().size();
        return nanosPerCell(first) * (onVectors ? cells + OVERHEAD_IN_CELLS : (cells + 1) * SCALAR_SLOWDOWN);
    }

    private static double nanosPerCell(Run run) {
        Learner learner = run.learner();
        int arms = learner.arms();
        double meanRate = learner.rateK() / learner.episodes() * Math.log1p(learner.episodes() / learner.rateK());
        return NANOS_TO_PAY_AND_LEARN + Runs.sampler(run).nanosPerDraw(arms, meanRate);
    }
}
