package teamwork.internal.view.summary;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import teamwork.analysis.Factor;
import teamwork.analysis.MeanCurves;
import teamwork.analysis.Quantity;
import teamwork.analysis.Summary;
import teamwork.experiment.StandardColumns;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.Glossary;
import teamwork.internal.render.text.Paragraph;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Format;
import teamwork.internal.text.Io;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** What {@code summary --curves} prints: a row for each point of each condition's mean learning curve. */
public final class CurveTable {
    private static final String EPISODE = "episode";
    private static final Quantity OUTCOME = Quantity.of(StandardColumns.OUTCOME);
    private static final Quantity TEAM_EFFORT = Quantity.of(StandardColumns.TEAM_EFFORT);

    private final Results results;
    private final Grouped grouped;
    private final MeanCurves curves;
    private final SummaryNotes notes;
    private boolean lengthsDiffer;

    /** Curves by these factors, or by all that vary if none are given. */
    public CurveTable(Results results, List<Factor> factors) {
        if (!results.holds(StandardColumns.TRACE_EPISODE)) {
            String remedy = results.plan().isTrained()
                    ? "train the study"
                    : "they were made with --no-training, so train the study";
            throw new BadInput(
                    "--curves",
                    "the results in " + results.folder() + " have no learning curves; " + remedy
                            + " with --trace EVERY");
        }
        this.results = results;
        grouped = Grouped.of(results, factors);
        MeanCurves held = MeanCurves.of(results.withTraces(), grouped.factors());
        curves = grouped.streams(results, held.mostConditions()) ? held.streaming() : held;
        notes = new SummaryNotes(grouped.variedFactors());
    }

    /** Prints the curves. What cannot stand among a program's records goes to {@code warn}. */
    public void print(Format format, Writer out, Consumer<String> warn) throws IOException {
        if (format == Format.TABLE) {
            printTable(out);
        } else {
            Consumer<Map<String, Object>> records = format.records(out);
            notes.cautions(run(curve -> curve.points().forEach(point -> records.accept(record(curve, point)))))
                    .forEach(warn);
        }
    }

    private Summary run(Consumer<MeanCurves.Curve> sink) {
        return BadInput.at("--by", () -> curves.run(sink));
    }

    private Map<String, Object> record(MeanCurves.Curve curve, MeanCurves.Point point) {
        Map<String, Object> record = SummaryRecords.keys(grouped.factors(), curve.levels());
        record.put(EPISODE, point.episode());
        record.put("runs", point.runs());
        SummaryRecords.put(record, OUTCOME.name(), point.outcome());
        SummaryRecords.put(record, TEAM_EFFORT.name(), point.teamEffort());
        return record;
    }

    private void printTable(Writer out) throws IOException {
        Display outcome = Display.of(OUTCOME, results);
        Display effort = Display.of(TEAM_EFFORT, results);
        KeyColumns keys = new KeyColumns(grouped.factors(), grouped.varied());
        List<String> header = new ArrayList<>(keys.headings());
        header.addAll(List.of(EPISODE, "runs"));
        Map<Integer, String> titles = Map.of(header.size(), outcome.label(), header.size() + 2, effort.label());
        header.addAll(List.of("learned", "predicted", "learned", "predicted"));
        Table table = new Table(header.toArray(String[]::new)).under(titles);
        Summary summary = run(Io.unchecked(curve -> {
            for (MeanCurves.Point point : curve.points()) {
                notes.see(curve.games(), List.of(point.outcome()));
                lengthsDiffer |= point.runs() != curve.points().get(0).runs();
                List<String> cells = new ArrayList<>(keys.cells(curve.levels()));
                cells.addAll(List.of(Numbers.count(point.episode()), Numbers.count(point.runs())));
                cells.addAll(List.of(outcome.brief(point.outcome()), outcome.text(curve.predictedOutcome())));
                cells.addAll(List.of(effort.brief(point.teamEffort()), effort.text(curve.predictedTeamEffort())));
                table.add(cells.toArray(String[]::new));
            }
            table.flushIfLong(out);
        }));

        List<String> lines = SummaryNotes.onWhichRuns(results);
        lines.add("A row shows the efforts that the players had found best by that episode, and their outcome.");
        lines.addAll(notes.underTable(summary, "its runs"));
        lines.addAll(Glossary.of(summary.quantities()));
        if (lengthsDiffer) {
            lines.add("The runs differ in length, so a row is over only those that have a point at its episode.");
        }
        out.write(table + "\n" + Paragraph.of(lines));
    }
}
