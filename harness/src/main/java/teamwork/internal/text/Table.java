package teamwork.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Rows of text under a header, for a terminal or a page. */
public final class Table {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    /** One long cell, such as a large team's efforts, must not stretch every other row. */
    private static final int WIDEST_COLUMN = 60;

    private static final int MOST_HELD = 10_000;

    private final List<List<String>> lines = new ArrayList<>();

    public Table(String... header) {
        add(header);
    }

    /** Users' text must not steer the terminal. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    public void add(String... cells) {
        lines.add(List.of(cells));
    }

    /** The header, then the rows. */
    public List<List<String>> lines() {
        return lines;
    }

    @Override
    public String toString() {
        int[] widths = new int[lines.get(0).size()];
        Arrays.setAll(widths, i -> lines.stream()
                .mapToInt(line -> Math.min(line.get(i).length(), WIDEST_COLUMN))
                .max()
                .orElseThrow());
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            StringBuilder row = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                row.append(printable(line.get(i)))
                        .append(" ".repeat(Math.max(widths[i] - line.get(i).length(), 0) + 2));
            }
            text.append(row.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** Prints and forgets the rows so far once they are many, so that a table of any length can be printed. */
    public void flushIfLong(Writer out) throws IOException {
        if (lines.size() > MOST_HELD) {
            out.write(toString());
            lines.subList(1, lines.size()).clear();
        }
    }
}
