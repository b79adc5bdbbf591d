package teamwork.internal.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.LongUnaryOperator;
import teamwork.equilibrium.Logit;
import teamwork.experiment.Bounds;
import teamwork.experiment.Column;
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
        checkSize(plan);
        return new StudyJob(study, runner, plan);
    }

    /** The complaint goes to the flag whose columns are the largest. */
    private static void checkSize(Plan plan) {
        long bytes = plan.rowBytes() * plan.phases();
        if (bytes <= Runner.MOST_ROW_BYTES) {
            return;
        }
        String size = " would take " + Numbers.bytes((double) bytes) + ", and the limit is "
                + Numbers.bytes((double) Runner.MOST_ROW_BYTES);
        Column largest = Collections.max(plan.columns(), Comparator.comparingLong(Column::rowBytes));
        if (largest.name().equals(StandardColumns.PLAY.name())) {
            throw new BadInput(
                    "--dump-play",
                    "one run" + size
                            + "; its play takes 2 bytes for each player in each episode, so train for fewer episodes");
        }
        if (plan.traceEvery() == 0 || largest.name().equals(StandardColumns.Q.name())) {
            throw new BadInput("--dump-q", "one run" + size + "; give it fewer arms or phases");
        }
        throw BadInput.value("--trace", "EVERY", plan.traceEvery(), "larger: one run's curve" + size);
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
        if (extras.play()) {
            measures.add(Measure.play());
        }
        return StandardMeasures.with(measures);
    }

    private static void refuseDumps(Extras extras) {
        if (extras.play()) {
            throw new BadInput("--dump-play", "saves what the players drew, so it needs training");
        }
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
                ? Cost.of(study, plan.firstRun(), plan.runs())
                : Cost.withoutTraining(study, plan.firstRun(), plan.runs());
    }

    /**
     * Writes the rows that the folder lacks.
     *
     * @param progress is told how many of the folder's runs are done; a run that is under way counts as a fraction
     */
    public Results run(
            ResultsWriter writer, Engine engine, Scheduler scheduler, RowWatcher watcher, DoubleConsumer progress)
            throws IOException {
        long runsBefore = writer.rows() / plan.phases();
        long firstRun = plan.firstRun() + runsBefore;
        DoubleConsumer onProgress = newRuns -> {
            Io.run(writer::commitIfDue);
            progress.accept((double) runsBefore + newRuns);
        };
        // A digest takes the rows of phases in another order than they are saved in.
        RowWatcher ofAllRows = runsBefore == 0 && plan.phases() == 1 ? watcher : RowWatcher.NONE;
        ofAllRows.begin(writer.planned());
        Runner.Receiver receiver =
                (block, first) -> writer.write(block, (runsBefore + first) * plan.phases(), ofAllRows);
        runner.on(engine).on(scheduler).run(plan.runs() - runsBefore, runsFrom(firstRun), receiver, onProgress);
        return writer.finish();
    }

    /** Gives the place in the whole study of each run from the first on. Without training, a game's first run stands for the game. */
    private LongUnaryOperator runsFrom(long first) {
        return plan.isTrained() ? run -> first + run : game -> study.firstRun(first + game);
    }
}
