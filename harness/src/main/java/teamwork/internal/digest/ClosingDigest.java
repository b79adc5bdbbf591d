package teamwork.internal.digest;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.Digest;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.means.Means;
import teamwork.analysis.internal.means.StudyAxes;
import teamwork.experiment.Block;
import teamwork.internal.results.Results;
import teamwork.internal.results.RowWatcher;

/** Gathers what a run ends with. The workers do that as they save the rows, and a folder that was not watched is read. */
public final class ClosingDigest implements RowWatcher {
    /** The table that a run ends with may have this many rows. */
    private static final int SCREEN_ROWS = 30;

    /** The means are among these statistics only if the study alone shows that their table will fit, and what its keys are. */
    private record Gathered(Digest digest, SummaryKeys keys, RunsDigest runs, Optional<Means> means) {
        static Gathered plannedFor(DigestSource source) {
            Digest digest = new Digest();
            SummaryKeys keys = SummaryKeys.surveyedBy(digest, source);
            Optional<Means> means = keys.ofWholeSweepWithin(SCREEN_ROWS)
                    .map(by -> digest.add(meansOf(by, source.results(), StudyAxes.NONE)));
            RunsDigest runs = RunsDigest.addedTo(digest, source.results(), 1, 1);
            runs.diagnosis().leaveOutTasks();
            return new Gathered(digest, keys, runs, means);
        }
    }

    private @Nullable Gathered watched;

    @Override
    public void begin(Results planned) {
        watched = Gathered.plannedFor(DigestSource.of(planned, 1));
    }

    @Override
    public Runnable see(Block block) {
        return watched == null ? () -> {} : watched.digest.gather(block);
    }

    /** Returns the digest of the finished results. It has no means if their table would not fit a screen. */
    public SummaryDigest finish(DigestSource source) {
        Gathered gathered = watched == null ? read(source) : watched;
        Optional<Means> means = gathered.means.or(() -> gathered.keys
                .ofTableWithin(SCREEN_ROWS)
                .map(by -> source.read(meansOf(by, source.results(), source.axes()), source.results())));
        return new SummaryDigest(source, gathered.keys, means, gathered.runs.about(source.results()));
    }

    private static Gathered read(DigestSource source) {
        Gathered gathered = Gathered.plannedFor(source);
        source.read(gathered.digest);
        return gathered;
    }

    private static Means meansOf(List<RowFactor> keys, Results results, StudyAxes axes) {
        Set<Quantity> quantities = SummaryDigest.ofUsualTable(results);
        for (TableColumn column : TableColumn.usual(results, false)) {
            Quantities.played(column.quantity(), results).ifPresent(quantities::add);
        }
        return new Means(keys, quantities, axes);
    }
}
