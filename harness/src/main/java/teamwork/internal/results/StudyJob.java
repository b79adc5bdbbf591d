package teamwork.internal.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.LongUnaryOperator;
import teamwork.equilibrium.Logit;
import teamwork.experiment.Bounds;
import teamwork.experiment.Measure;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.Study;
import teamwork.experiment.internal.Archive;
import teamwork.experiment.internal.Cost;
import teamwork.experiment.internal.Runner;
import teamwork.experiment.internal.measures.PlannedEpisodes;
import teamwork.experiment.internal.measures.StandardMeasures;
import teamwork.internal.input.Studies;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Io;
import teamwork.internal.text.Numbers;
import teamwork.learning.Engine;
import teamwork.learning.Run;
import teamwork.parallel.Scheduler;

/** The job of running a study, or one shard of it, into a results folder. */
public final class StudyJob {
    private final Study study;
    private final Runner runner;
    private final Plan plan;

    private StudyJob(Study study, Runner runner, Plan plan) {
        this.study = study;
        this.runner = runner;
        this.plan = plan;
    }

    /** Plans the job, and refuses extras that the study is too large for. */
    public static StudyJob of(Studies.Read read, Shard shard, Extras extras) {
        Study study = read.study();
        Runner unmeasured =
                extras.trained() ? Runner.of(study) : Runner.of(study).withoutTraining();
        Runner runner = unmeasured.measuring(measures(extras, study.bounds()));
        Plan plan = new Plan(
                Manifest.productVersion(),
                read.definition(),
                Run.streamVersion(),
                extras.trained() ? study.runs() : study.games(),
                shard,
                extras.traceEvery(),
                runner.columns());
        if (plan.rowBytes() > Runner.MOST_ROW_BYTES) {
            throw BadInput.value(
                    "--trace",
                    "EVERY",
                    extras.traceEvery(),
                    "larger: one run's curve would take " + Numbers.bytes((double) plan.rowBytes())
                            + ", and the limit is " + Numbers.bytes((double) Runner.MOST_ROW_BYTES));
        }
        return new StudyJob(study, runner, plan);
    }

    private static List<Measure> measures(Extras extras, Bounds bounds) {
        List<Measure> measures = new ArrayList<>();
        if (!extras.trained()) {
            refuseDumps(extras);
            measures.add(new PlannedEpisodes());
        }
        if (extras.logit()) {
            BadInput.check("--logit", () -> Logit.checkSize(bounds.players(), bounds.arms()));
            measures.add(Measure.logit());
        }
        if (extras.qTables()) {
            measures.add(Measure.q());
        }
        if (extras.traceEvery() > 0) {
            measures.add(Measure.trace(extras.traceEvery()));
        }
        return StandardMeasures.with(measures);
    }

    private static void refuseDumps(Extras extras) {
        if (extras.qTables()) {
            throw new BadInput("--dump-q", "saves what the players learned, so it needs training");
        }
        if (extras.traceEvery() > 0) {
            throw new BadInput("--trace", "saves how the players learn, so it needs training");
        }
    }

    /** Returns the same job, which takes the runs that an archive holds in place of training them. */
    StudyJob reusing(Archive archive) {
        return new StudyJob(study, runner.reusing(archive), plan);
    }

    /** Returns the same job without the columns of what was played. */
    StudyJob withoutWhatWasPlayed() {
        List<Measure> measures = new ArrayList<>(measures(plan.extras(), study.bounds()));
        measures.remove(StandardMeasures.PLAYED);
        Runner fewer = runner.measuring(measures);
        return new StudyJob(study, fewer, plan.with(plan.streamVersion(), fewer.columns()));
    }

    public Study study() {
        return study;
    }

    public Plan plan() {
        return plan;
    }

    /** Returns about how long the whole job takes. */
    public double seconds(Engine engine, int threads) {
        boolean logit =
                plan.columns().stream().anyMatch(column -> column.name().equals(StandardColumns.LOGIT_EFFORT.name()));
        return cost().seconds(engine, threads, plan.traceEvery(), logit, plan.bytes());
    }

    public Cost cost() {
        return plan.isTrained()
                ? Cost.of(study, plan.firstRun(), plan.rows())
                : Cost.withoutTraining(study, plan.firstRun(), plan.rows());
    }

    /**
     * Writes the rows that the folder lacks.
     *
     * @param progress is told how many of the folder's rows are done; a run that is under way counts as a fraction
     */
    public Results run(ResultsWriter writer, Engine engine, Scheduler scheduler, DoubleConsumer progress)
            throws IOException {
        long rowsBefore = writer.rows();
        long firstRow = plan.firstRun() + rowsBefore;
        DoubleConsumer onProgress = newRows -> {
            Io.run(writer::commitIfDue);
            progress.accept((double) rowsBefore + newRows);
        };
        runner.on(engine)
                .on(scheduler)
                .run(plan.rows() - rowsBefore, runsFrom(firstRow), Io.unchecked(writer::append), onProgress);
        return writer.finish();
    }

    /** Returns the run that a row of the whole study holds. Without training, a game's first run stands for the game. */
    private LongUnaryOperator runsFrom(long firstRow) {
        return plan.isTrained() ? row -> firstRow + row : row -> study.firstRun(firstRow + row);
    }
}
