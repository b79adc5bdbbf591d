package teamwork.internal.view.summary;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import teamwork.analysis.Diagnosis;
import teamwork.analysis.Factor;
import teamwork.analysis.Quantity;
import teamwork.analysis.Summary;
import teamwork.internal.render.text.Glossary;
import teamwork.internal.render.text.Names;
import teamwork.internal.render.text.Notice;
import teamwork.internal.render.text.Paragraph;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Format;
import teamwork.internal.text.Io;

/** What {@code summary} prints: a row for each condition, as a table for people or as records for programs. */
public final class Conditions {
    private final Results results;
    private final Grouped grouped;
    private final List<Quantity> asked;
    private final SummaryNotes notes;

    /** A summary by these factors, or by all that vary if none are given; of these quantities, or of the usual ones. */
    public Conditions(Results results, List<Factor> factors, List<Quantity> quantities) {
        this.results = results;
        grouped = Grouped.of(results, factors);
        asked = quantities;
        notes = new SummaryNotes(grouped.variedFactors());
    }

    /** Prints the summary. What cannot stand among a program's records goes to {@code warn}. */
    public void print(Format format, Writer out, Consumer<String> warn) throws IOException {
        if (format == Format.TABLE) {
            printTable(out);
        } else {
            printRecords(format.records(out), warn);
        }
    }

    private void printTable(Writer out) throws IOException {
        Diagnosis diagnosis = new Diagnosis();
        results.run(diagnosis);
        List<Measured> columns =
                asked.isEmpty() ? Measured.usual(results, diagnosis.hasIdlers()) : Measured.alone(asked);
        Summary empty = Summary.by(grouped.factors()).of(Measured.quantities(columns));
        SummaryTable table =
                new SummaryTable(results, empty, new KeyColumns(grouped.factors(), grouped.varied()), columns, true);
        Summary filled = summarise(empty, Io.unchecked(condition -> table.addAndFlush(condition, out)));

        List<String> sentences = SummaryNotes.onWhichRuns(results);
        sentences.addAll(notes.underTable(filled, "its " + results.plan().rowName() + "s"));
        sentences.addAll(Glossary.of(empty.quantities()));
        out.write(table + "\n" + Paragraph.of(sentences));
        out.write(Notice.list(new Remarks(results, diagnosis).onMeans(empty.quantities())));
    }

    /** The fields do not depend on the data, so that a program can rely on them. */
    private void printRecords(Consumer<Map<String, Object>> records, Consumer<String> warn) {
        Summary empty =
                Summary.by(grouped.factors()).of(asked.isEmpty() ? Names.quantities(results, List.of()) : asked);
        SummaryRecords recordOf = new SummaryRecords(results, empty);
        Summary filled = summarise(empty, condition -> records.accept(recordOf.apply(condition)));
        notes.cautions(filled).forEach(warn);
    }

    /** Reads the results, and hands the conditions over in order. */
    private Summary summarise(Summary empty, Consumer<Summary.Condition> sink) {
        Consumer<Summary.Condition> conditions = notes.andThen(sink);
        Summary summary = grouped.streams(results, Summary.MOST_CONDITIONS)
                ? empty.streamingTo(conditions)
                : empty.of(empty.quantities());
        BadInput.check("--by", () -> results.run(summary));
        summary.conditions().forEach(conditions);
        return summary;
    }
}
