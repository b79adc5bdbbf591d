package teamwork.internal.view.summary;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.means.CurveMeans;
import teamwork.experiment.StandardColumns;
import teamwork.internal.digest.CurveDigest;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.Glossary;
import teamwork.internal.render.text.Paragraph;
import teamwork.internal.text.Format;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;
import teamwork.internal.view.MeanNotes;

/** What {@code summary --curves} prints: a row for each point of each condition's mean learning curve. */
public final class CurveTable {
    private static final String EPISODE = "episode";
    private static final Quantity OUTCOME = Quantity.of(StandardColumns.OUTCOME);
    private static final Quantity TEAM_EFFORT = Quantity.of(StandardColumns.TEAM_EFFORT);

    private final CurveDigest digest;
    private final Writer out;
    private final Display outcome;
    private final Display effort;
    private final KeyColumns keys;
    private final MeanNotes notes;
    private final Table table;
    private boolean lengthsDiffer;

    public CurveTable(CurveDigest digest, Writer out) {
        this.digest = digest;
        this.out = out;
        outcome = Display.of(OUTCOME, digest.results());
        effort = Display.of(TEAM_EFFORT, digest.results());
        keys = new KeyColumns(digest.means().factors(), digest.keys().varied());
        notes = new MeanNotes(digest.means());
        List<String> header = new ArrayList<>(keys.headings());
        header.addAll(List.of(EPISODE, "runs"));
        Map<Integer, String> titles = Map.of(header.size(), outcome.label(), header.size() + 2, effort.label());
        header.addAll(List.of("learned", "predicted", "learned", "predicted"));
        table = new Table(header.toArray(String[]::new)).under(titles);
    }

    /** Returns what prints each point of a curve as a record, and shows its condition to the notes. */
    public static Consumer<CurveMeans.Curve> records(CurveDigest digest, Format format, Writer out, MeanNotes notes) {
        Consumer<Map<String, Object>> records = format.records(out);
        return curve -> {
            notes.see(curve.condition(), List.of());
            for (CurveMeans.Point point : curve.points()) {
                Map<String, Object> record = SummaryRecords.keys(
                        digest.means().factors(), curve.condition().levels());
                record.put(EPISODE, point.episode());
                record.put("runs", point.runs());
                SummaryRecords.put(record, OUTCOME.name(), point.outcome().interval());
                SummaryRecords.put(
                        record, TEAM_EFFORT.name(), point.teamEffort().interval());
                records.accept(record);
            }
        };
    }

    /** Adds a curve's rows, and prints the rows so far if they are many. */
    public void add(CurveMeans.Curve curve) throws IOException {
        notes.see(curve.condition(), List.of());
        for (CurveMeans.Point point : curve.points()) {
            notes.see(point.outcome());
            notes.see(point.teamEffort());
            lengthsDiffer |= point.runs() != curve.points().get(0).runs();
            List<String> cells = new ArrayList<>(keys.cells(curve.condition().levels()));
            cells.addAll(List.of(Numbers.count(point.episode()), Numbers.count(point.runs())));
            cells.addAll(List.of(outcome.brief(point.outcome()), outcome.text(curve.predictedOutcome())));
            cells.addAll(List.of(effort.brief(point.teamEffort()), effort.text(curve.predictedTeamEffort())));
            table.add(cells.toArray(String[]::new));
        }
        table.flushIfLong(out);
    }

    /** Prints the remaining rows, and the notes. */
    public void finish() throws IOException {
        List<String> lines = SummaryNotes.onWhichRuns(digest.results());
        lines.add("A row shows the efforts that the players had found best by that episode, and their outcome.");
        lines.addAll(SummaryNotes.underTable(notes, digest.keys().varied(), "its runs"));
        lines.addAll(Glossary.of(digest.means().quantities()));
        if (lengthsDiffer) {
            lines.add("The runs differ in length, so a row is over only those that have a point at its episode.");
        }
        out.write(table + "\n" + Paragraph.of(lines));
    }
}
