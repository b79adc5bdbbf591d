package teamwork.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Rows of text under a header, for a terminal or a page. */
public final class Table {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    /** One long cell, such as a large team's efforts, must not stretch every other row. */
    private static final int WIDEST_COLUMN = 60;

    private static final int COLUMN_GAP = 2;
    private static final String SPACES = " ".repeat(WIDEST_COLUMN + COLUMN_GAP);
    private static final int MOST_HELD = 10_000;

    private final List<List<String>> lines = new ArrayList<>();

    /** The titles over the header, each by the first of the columns that it stands over. */
    private final NavigableMap<Integer, String> titles = new TreeMap<>();

    public Table(String... header) {
        add(header);
    }

    /** Returns text with spaces for its control characters, so that a user's text cannot steer the terminal. */
    public static String printable(String text) {
        for (int i = 0; i < text.length(); i++) {
            // Nearly all text is Latin and has no control character, which this finds much sooner than the pattern
            // does.
            if (Character.isISOControl(text.charAt(i)) || text.charAt(i) > 0xff) {
                return CONTROL.matcher(text).replaceAll(" ");
            }
        }
        return text;
    }

    /** Puts titles over the header. Each starts at the column that is its key, and reaches up to the next title. */
    public Table under(Map<Integer, String> byColumn) {
        titles.putAll(byColumn);
        return this;
    }

    public void add(String... cells) {
        lines.add(List.of(cells));
    }

    /** Returns the header, and then the rows. A heading that has a title over it is joined to that title. */
    public List<List<String>> lines() {
        List<String> header = new ArrayList<>(lines.get(0));
        for (int column = 0; column < header.size(); column++) {
            Map.Entry<Integer, String> title = titles.floorEntry(column);
            if (title != null) {
                header.set(column, title.getValue() + ", " + header.get(column));
            }
        }
        return Stream.concat(Stream.of(header), lines.stream().skip(1)).toList();
    }

    @Override
    public String toString() {
        int[] widths = columnWidths();
        StringBuilder text = new StringBuilder(titles.isEmpty() ? "" : titleLine(widths) + "\n");
        for (List<String> line : lines) {
            int start = text.length();
            for (int column = 0; column < widths.length; column++) {
                String entry = line.get(column);
                int padding = Math.max(widths[column] - entry.length(), 0);
                text.append(printable(entry)).append(SPACES, 0, padding + COLUMN_GAP);
            }
            int end = text.length();
            while (end > start && text.charAt(end - 1) == ' ') {
                end--;
            }
            text.setLength(end);
            text.append('\n');
        }
        return text.toString();
    }

    private String titleLine(int[] widths) {
        StringBuilder line = new StringBuilder();
        titles.forEach((column, title) -> {
            int start = Arrays.stream(widths, 0, column).sum() + column * COLUMN_GAP;
            line.append(" ".repeat(Math.max(start - line.length(), line.isEmpty() ? 0 : 1)))
                    .append(title);
        });
        return line.toString();
    }

    private int[] columnWidths() {
        int[] widths = new int[lines.get(0).size()];
        for (List<String> line : lines) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] =
                        Math.max(widths[column], Math.min(line.get(column).length(), WIDEST_COLUMN));
            }
        }
        return widths;
    }

    /** Prints and forgets the rows so far once they are many, so that a table of any length can be printed. */
    public void flushIfLong(Writer out) throws IOException {
        if (lines.size() > MOST_HELD) {
            out.write(toString());
            lines.subList(1, lines.size()).clear();
        }
    }
}
