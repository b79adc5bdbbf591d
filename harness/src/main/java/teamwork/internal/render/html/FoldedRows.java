package teamwork.internal.render.html;

import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A table in which each row opens with a click. A row has a text and then an entry for each further heading. On a phone the
 * entries stand under the text, each after its heading.
 */
public record FoldedRows(List<String> header, List<Row> rows) {
    /** The tint of an entry. It only repeats what the entry's words say. */
    public enum Tone {
        GOOD,
        UNSURE,
        PARTLY_BAD,
        BAD,
        ABSENT
    }

    public record Entry(String text, Tone tone) {}

    /** A row, and the part of the page that it opens. */
    public record Row(String title, String text, List<Entry> entries, Page inside) {}

    String headerHtml() {
        return header.stream()
                .map(heading -> "<span>" + escapeHtml4(heading) + "</span>")
                .collect(Collectors.joining("", "<div class=\"columns\">", "</div>\n"));
    }

    /** Returns what shows of a row while it is closed. */
    String summaryHtml(Row row) {
        StringBuilder html = new StringBuilder("<summary><span class=\"about\"><b>" + escapeHtml4(row.title) + "</b> "
                + escapeHtml4(row.text) + "</span>");
        for (int i = 0; i < row.entries.size(); i++) {
            Entry entry = row.entries.get(i);
            html.append("<span class=\"entry "
                    + entry.tone.name().toLowerCase(Locale.ROOT).replace('_', '-') + "\"><i>"
                    + escapeHtml4(header.get(i + 1)) + ": </i>" + escapeHtml4(entry.text) + "</span>");
        }
        return html.append("</summary>\n").toString();
    }
}
