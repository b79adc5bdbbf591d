package teamwork.internal.view.summary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.means.Condition;
import teamwork.analysis.internal.means.Means;
import teamwork.analysis.internal.statistics.Estimate;
import teamwork.internal.digest.SummaryDigest;
import teamwork.internal.digest.TableColumn;
import teamwork.internal.render.text.Display;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;
import teamwork.internal.view.MeanNotes;

/** Some quantities as a table for people, with a row for each condition that is added. */
final class SummaryTable {
    /** A column's display, and the places of its mean and its prediction among a condition's estimates. */
    private record Placed(Display display, int mean, OptionalInt predicted) {}

    private final KeyColumns keys;
    private final MeanNotes notes;
    private final boolean countsRuns;
    private final String rowName;
    private final List<TableColumn> columns;
    private final List<Placed> placed = new ArrayList<>();
    private final Table table;

    /** {@code countsRuns} says whether to give each row's number of runs, which a note may give for all rows instead. */
    SummaryTable(SummaryDigest digest, List<TableColumn> columns, boolean countsRuns) {
        Means means = digest.means();
        this.columns = columns;
        keys = new KeyColumns(means.factors(), digest.keys().varied());
        notes = new MeanNotes(means);
        this.countsRuns = countsRuns;
        rowName = digest.results().plan().runName();

        List<String> header = new ArrayList<>(keys.headings());
        if (countsRuns) {
            header.add(rowName + "s");
        }
        boolean hasPredictions =
                columns.stream().anyMatch(column -> column.predicted().isPresent());
        Map<Integer, String> titles = new HashMap<>();
        columns.forEach(column -> {
            Display display = Display.of(column.quantity(), digest.results());
            OptionalInt predicted = column.predicted().stream()
                    .mapToInt(means.quantities()::indexOf)
                    .findFirst();
            placed.add(new Placed(display, means.quantities().indexOf(column.quantity()), predicted));
            if (hasPredictions) {
                titles.put(header.size(), display.label());
            }
            header.add(hasPredictions ? "learned" : display.label());
            column.predicted().ifPresent(twin -> header.add("predicted"));
        });
        table = new Table(header.toArray(String[]::new)).under(titles);
    }

    void add(Condition condition) {
        List<String> cells = new ArrayList<>(keys.cells(condition.levels()));
        if (countsRuns) {
            cells.add(Numbers.count(condition.runs()) + (condition.mixesEquilibria() ? MeanNotes.MIXED_MARK : ""));
        }
        List<Estimate> estimates = new ArrayList<>();
        for (Placed column : placed) {
            Display display = column.display;
            Estimate estimate = condition.estimates().get(column.mean);
            estimates.add(estimate);
            // Wilson's formula gives even a single run an interval, but no other mean of one run has one.
            cells.add(
                    condition.runs() == 1
                            ? display.text(estimate.mean())
                            : display.brief(estimate) + count(estimate, condition));
            if (column.predicted.isPresent()) {
                Estimate predicted = condition.estimates().get(column.predicted.getAsInt());
                cells.add(display.brief(predicted.interval()) + count(predicted, condition));
            }
        }
        notes.see(condition, estimates);
        table.add(cells.toArray(String[]::new));
    }

    /** A mean over fewer runs than its row has says how many. */
    private String count(Estimate estimate, Condition condition) {
        long count = estimate.runs();
        return count == 0 || count == condition.runs() ? "" : " in " + Numbers.count(count, rowName);
    }

    Table table() {
        return table;
    }

    MeanNotes notes() {
        return notes;
    }

    List<Quantity> quantities() {
        return TableColumn.quantities(columns);
    }
}
