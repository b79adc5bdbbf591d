package teamwork.internal.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import teamwork.equilibrium.Logit;
import teamwork.experiment.Archive;
import teamwork.experiment.Cost;
import teamwork.experiment.Experiment;
import teamwork.experiment.Measure;
import teamwork.experiment.Study;
import teamwork.internal.input.Studies;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Io;
import teamwork.internal.text.Numbers;
import teamwork.learning.Engine;
import teamwork.parallel.Scheduler;

/** A study, or one shard of it, on its way into a results folder. */
public final class Sweep {
    private final Study study;
    private final Experiment experiment;
    private final Plan plan;

    public Sweep(Studies.Read read, Shard shard, boolean logit, boolean keepsQ, int traceEvery) {
        study = read.study();
        List<Measure> measures = new ArrayList<>(Measure.standard());
        if (logit) {
            BadInput.check(
                    "--logit",
                    () -> Logit.checkSize(
                            study.bounds().players(), study.bounds().arms()));
            measures.add(Measure.logit());
        }
        if (keepsQ) {
            measures.add(Measure.q());
        }
        if (traceEvery > 0) {
            measures.add(Measure.trace(traceEvery));
        }
        experiment = Experiment.of(study).measuring(measures);
        plan = new Plan(
                Manifest.productVersion(),
                read.definition(),
                study.bounds().stream(),
                study.runs(),
                shard,
                traceEvery,
                experiment.columns());
        if (plan.rowBytes() > Experiment.MOST_ROW_BYTES) {
            throw BadInput.value(
                    "--trace",
                    "EVERY",
                    traceEvery,
                    "larger: one run's curve would take " + Numbers.bytes((double) plan.rowBytes())
                            + ", and the limit is " + Numbers.bytes((double) Experiment.MOST_ROW_BYTES));
        }
    }

    private Sweep(Sweep sweep, Archive archive) {
        study = sweep.study;
        plan = sweep.plan;
        experiment = sweep.experiment.reusing(archive);
    }

    Sweep reusing(Archive archive) {
        return new Sweep(this, archive);
    }

    public Study study() {
        return study;
    }

    public Plan plan() {
        return plan;
    }

    public Cost cost() {
        return Cost.of(study, plan.shard().first(study.runs()), plan.rows());
    }

    /** Writes the rows that the folder lacks. {@code progress} gets the rows done so far, with those under way in part. */
    public Results run(ResultsWriter writer, Engine engine, Scheduler scheduler, DoubleConsumer progress)
            throws IOException {
        long before = writer.rows();
        long first = plan.shard().first(study.runs()) + before;
        experiment
                .on(engine)
                .on(scheduler)
                .run(plan.rows() - before, row -> first + row, Io.unchecked(writer::append), done -> {
                    Io.run(writer::commitIfDue);
                    progress.accept((double) before + done);
                });
        return writer.finish();
    }
}
