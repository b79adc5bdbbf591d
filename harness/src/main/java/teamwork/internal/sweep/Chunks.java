package teamwork.internal.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import teamwork.internal.study.Scenario;
import teamwork.internal.study.Study;
import teamwork.learning.Engine;
import teamwork.learning.Run;
import teamwork.learning.Trainer;

/** Cuts a stretch of a study into the consecutive runs that one thread trains, solves and compares at a time. */
final class Chunks implements Iterator<List<Trial>> {
    private static final int MOST_RUNS = 4096;

    /** Chunks keep to the first of these, unless that would leave lanes empty. */
    private static final long USUAL_BYTES = 4 << 20;

    static final long MOST_BYTES = 32 << 20;

    /** The share of work that may go to empty lanes. */
    private static final double WASTE = 0.03;

    /** Runs share a batch only if they have the same team size and arms, and a similar length. */
    private record Shape(int players, int arms, int magnitude) {}

    private final Study study;
    private final long end;
    private final Trainer trainer;
    private final int lanes;
    private final int threads;
    private final long mostRuns;
    private long next;
    private @Nullable Trial last;

    Chunks(Study study, long first, long end, long rowBytes, Engine engine, int threads) {
        this.study = study;
        this.end = end;
        this.threads = threads;
        next = first;
        trainer = Trainer.create().withEngine(engine);
        lanes = engine.lanes();
        mostRuns = Math.max(
                Math.min(USUAL_BYTES / rowBytes, MOST_RUNS) / lanes * lanes, Math.min(MOST_BYTES / rowBytes, lanes));
    }

    @Override
    public boolean hasNext() {
        return next < end;
    }

    /** A chunk ends once every shape in it could fill a batch. Towards the end they shrink, so threads finish together. */
    @Override
    public List<Trial> next() {
        long fairShare = ((end - next - 1) / threads / lanes + 1) * lanes;
        List<Trial> chunk = new ArrayList<>();
        Map<Shape, Integer> counts = new HashMap<>();
        long wanted = 0;
        double used = 0;
        double paidFor = 0;
        while (hasNext()
                && chunk.size() < Math.min(fairShare, mostRuns)
                && (chunk.size() < wanted || used <= paidFor * (1 - WASTE))) {
            Trial trial = advance();
            Run run = trial.run();
            int count = counts.merge(
                    new Shape(run.game().size(), run.learner().arms(), Math.getExponent((double)
                            run.learner().episodes())),
                    1,
                    Integer::sum);
            wanted += count == 1 ? trainer.batchSize(run) : 0;
            used += Trainer.work(run);
            paidFor += (count - 1) % lanes == 0 ? Trainer.work(run) * lanes : 0;
            chunk.add(trial);
        }
        return chunk;
    }

    private Trial advance() {
        long game = study.gameOf(next);
        Scenario scenario = last != null && last.game() == game ? last.scenario() : study.scenario(game);
        Solved solved = last != null && last.solved().game().equals(scenario.game())
                ? last.solved()
                : new Solved(scenario.game());
        last = new Trial(game, scenario, scenario.run((int) (next++ - study.firstRun(game))), solved);
        return last;
    }
}
