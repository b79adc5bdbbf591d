package teamwork.internal.view.summary;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import teamwork.analysis.Interval;
import teamwork.analysis.Quantity;
import teamwork.analysis.Summary;
import teamwork.internal.render.text.Display;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** Some of a summary's quantities as a table for people, with a row for each condition that is added. */
final class SummaryTable {
    private final Summary summary;
    private final KeyColumns keys;
    private final boolean countsRuns;
    private final String rowName;
    private final Map<Measured, Display> shown = new LinkedHashMap<>();
    private final Table table;

    /** {@code countsRuns} says whether to give each row's number of runs, which a note may give for all rows instead. */
    SummaryTable(Results results, Summary summary, KeyColumns keys, List<Measured> columns, boolean countsRuns) {
        this.summary = summary;
        this.keys = keys;
        this.countsRuns = countsRuns;
        rowName = results.plan().rowName();
        columns.forEach(column -> shown.put(column, Display.of(column.quantity(), results)));

        List<String> header = new ArrayList<>(keys.headings());
        if (countsRuns) {
            header.add(rowName + "s");
        }
        boolean hasPredictions =
                columns.stream().anyMatch(column -> column.predicted().isPresent());
        Map<Integer, String> titles = new HashMap<>();
        shown.forEach((column, display) -> {
            if (hasPredictions) {
                titles.put(header.size(), display.label());
            }
            header.add(hasPredictions ? "learned" : display.label());
            column.predicted().ifPresent(twin -> header.add("predicted"));
        });
        table = new Table(header.toArray(String[]::new)).under(titles);
    }

    void add(Summary.Condition condition) {
        List<String> cells = new ArrayList<>(keys.cells(condition.levels()));
        if (countsRuns) {
            cells.add(Numbers.count(condition.runs()) + (condition.mixesEquilibria() ? SummaryNotes.MIXED_MARK : ""));
        }
        shown.forEach((column, display) -> {
            cells.add(cell(condition, column.quantity(), display));
            column.predicted()
                    .ifPresent(
                            twin -> cells.add(display.text(mean(condition, twin).mean()) + count(condition, twin)));
        });
        table.add(cells.toArray(String[]::new));
    }

    private Interval mean(Summary.Condition condition, Quantity quantity) {
        return condition.intervals().get(summary.quantities().indexOf(quantity));
    }

    private String cell(Summary.Condition condition, Quantity quantity, Display display) {
        Interval interval = mean(condition, quantity);
        boolean isKey = summary.factors().stream()
                .anyMatch(factor -> factor.toString().equals(quantity.column()) && factor.isResult());
        // Wilson's formula gives even a single run an interval, but no other mean of one run has one.
        boolean isBare = isKey || condition.runs() == 1;
        return (isBare ? display.text(interval.mean()) : display.brief(interval)) + count(condition, quantity);
    }

    /** A mean over fewer runs than its row has says how many. */
    private String count(Summary.Condition condition, Quantity quantity) {
        long count = condition.counts().get(summary.quantities().indexOf(quantity));
        return count == 0 || count == condition.runs() ? "" : " in " + Numbers.count(count, rowName);
    }

    /** Adds a row, and prints the rows so far if they are many, so that a table of any length fits in memory. */
    void addAndFlush(Summary.Condition condition, Writer out) throws IOException {
        add(condition);
        table.flushIfLong(out);
    }

    @Override
    public String toString() {
        return table.toString();
    }
}
