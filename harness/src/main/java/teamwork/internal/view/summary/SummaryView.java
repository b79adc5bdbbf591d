package teamwork.internal.view.summary;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.means.Condition;
import teamwork.internal.digest.SummaryDigest;
import teamwork.internal.digest.TableColumn;
import teamwork.internal.render.text.Glossary;
import teamwork.internal.render.text.Paragraph;
import teamwork.internal.text.Format;
import teamwork.internal.view.MeanNotes;
import teamwork.internal.view.Notice;
import teamwork.internal.view.Notices;

/** What {@code summary} prints: a row for each condition, as a table for people or as records for programs. */
public final class SummaryView {
    private final SummaryDigest digest;
    private final List<Quantity> asked;
    private final Writer out;
    private @Nullable SummaryTable table;

    /** A table of these quantities, or of the usual ones if there are none. */
    public SummaryView(SummaryDigest digest, List<Quantity> asked, Writer out) {
        this.digest = digest;
        this.asked = asked;
        this.out = out;
    }

    /** Returns what prints each condition as a record, and shows it to the notes. */
    public static Consumer<Condition> records(SummaryDigest digest, Format format, Writer out, MeanNotes notes) {
        Consumer<Map<String, Object>> records = format.records(out);
        SummaryRecords recordOf = new SummaryRecords(digest.results(), digest.means());
        return condition -> {
            notes.see(condition, List.of());
            records.accept(recordOf.apply(condition));
        };
    }

    /** A table that streams begins before it is known whether anyone idles. The workers' columns serve both cases. */
    private SummaryTable table() {
        if (table == null) {
            boolean showsWorkers = digest.streams() || digest.runs().diagnosis().hasIdlers();
            List<TableColumn> columns =
                    asked.isEmpty() ? TableColumn.usual(digest.results(), showsWorkers) : TableColumn.alone(asked);
            table = new SummaryTable(digest, columns, true);
        }
        return table;
    }

    /** Adds a row, and prints the rows so far if they are many, so that a table of any length fits in memory. */
    public void add(Condition condition) throws IOException {
        table().add(condition);
        table().table().flushIfLong(out);
    }

    /** Returns all that is noted under the table. */
    public List<Notice> notices() {
        return Stream.concat(table().notes().notices().stream(), onLearning().stream())
                .toList();
    }

    private List<Notice> onLearning() {
        return new Notices(digest.runs()).onMeans(table().quantities());
    }

    /** Prints the remaining rows, and the notes. */
    public void finish() throws IOException {
        String subject = "its " + digest.results().plan().runName() + "s";
        List<String> sentences = SummaryNotes.onWhichRuns(digest.results());
        sentences.addAll(SummaryNotes.underTable(table().notes(), digest.keys().varied(), subject));
        sentences.addAll(Glossary.of(table().quantities()));
        out.write(table().table() + "\n" + Paragraph.of(sentences) + Notice.list(onLearning()));
    }
}
