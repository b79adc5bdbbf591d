package teamwork.internal.input.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import teamwork.internal.text.BadInput;

/** Finds a table's header among the first lines of a file, under any title. For a text it also finds the separator. */
final class HeaderSearch {
    /** Ties go to the earlier one. The semicolon is first so that a lone column of decimal commas stays one column. */
    private static final String SEPARATORS = ";,\t|: ";

    private static final int MOST_LINES = 50;
    private static final int MOST_CELLS = 100_000;
    private static final int LONGEST_KNOWN_HEADING = 200;

    /**
     * The header that one way of reading a file gives.
     *
     * @param above the lines before the header
     * @param known how many different headings of it are known
     * @param steady how many of the first lines are as wide as it
     */
    record Found(Iterable<Line> lines, List<Line> above, Line header, long known, long steady) {}

    private static final Comparator<Found> LIKELIER = Comparator.comparingLong(Found::known)
            .thenComparing(found -> found.header.width() > 1)
            .thenComparingLong(Found::steady)
            .thenComparingInt(found -> found.header.width());

    private final Predicate<String> isKnown;
    private boolean metTooWideLine;

    /** {@code isKnown} is asked about {@linkplain Sheet#tidy tidied} headings. */
    HeaderSearch(Predicate<String> isKnown) {
        this.isKnown = isKnown;
    }

    Optional<Found> inWorkbook(Iterable<Line> lines) {
        return among(lines, firstLines(lines));
    }

    /** The separator is the one that shows the most known headings, and among equals the one that gives a steady width. */
    Optional<Found> inText(String source, String text) {
        List<Found> ways = new ArrayList<>();
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            CsvLines lines = new CsvLines(text, separator);
            List<Line> first = firstLines(lines);
            among(lines, first)
                    .filter(found -> isPlausible(found, separator, first))
                    .ifPresent(ways::add);
        }
        Optional<Found> best = ways.stream().max(LIKELIER);
        if (metTooWideLine && best.filter(found -> found.known > 0).isEmpty()) {
            throw new BadInput(source, Sheet.TOO_WIDE);
        }
        return best;
    }

    /** Titles hold spaces and colons too, so those separators need more evidence than the others. */
    private static boolean isPlausible(Found found, char separator, List<Line> first) {
        return switch (separator) {
            case ' ' -> found.known > 0 && found.known >= found.header.width() - 1;
            case ':' -> 2 * found.steady > first.size();
            default -> true;
        };
    }

    private List<Line> firstLines(Iterable<Line> lines) {
        List<Line> first = new ArrayList<>();
        int cells = 0;
        try {
            for (Line line : lines) {
                if (!line.isIdle()) {
                    first.add(line);
                    cells += line.cells().size();
                }
                if (first.size() == MOST_LINES || cells > MOST_CELLS) {
                    break;
                }
            }
        } catch (CsvParseException fault) {
            // The separator may be the wrong one. If it is not, the fault comes up again when the rows are read.
            metTooWideLine |= CsvLines.isTooWide(fault);
        }
        return first;
    }

    private Optional<Found> among(Iterable<Line> lines, List<Line> first) {
        if (first.isEmpty()) {
            return Optional.empty();
        }
        Line best = first.get(0);
        for (Line next : first.subList(1, first.size())) {
            if (isBetterHeader(next, best)) {
                best = next;
            }
        }
        Line header = known(best) > 0 ? best : firstFullLine(first);
        long steady =
                first.stream().filter(line -> line.width() == header.width()).count();
        return Optional.of(new Found(lines, first.subList(0, first.indexOf(header)), header, known(header), steady));
    }

    private boolean isBetterHeader(Line later, Line best) {
        long lead = known(later) - known(best);
        if (lead < 0 || known(later) == 0 || later.cells().equals(best.cells()) || continues(later, best)) {
            return false;
        }
        if (!later.hasNumber()) {
            // Among equals the later line wins, since a title may name a parameter too.
            return true;
        }
        // A line with numbers is likelier a row, in which a name happens to spell a heading.
        return lead > 1 || (lead == 1 && later.cells().size() > best.cells().size());
    }

    /** Whether a line lies right under a header and leaves a known heading of it alone, as its second row would. */
    private boolean continues(Line line, Line header) {
        return line.number() == header.number() + 1
                && header.cells().size() > 1
                && header.cells().stream().anyMatch(cell -> isKnown(cell) && !line.isFilled(cell.column()));
    }

    /** Where no heading is known, the header is the first line that is as full as any, or is mostly full and has no number. */
    private static Line firstFullLine(List<Line> first) {
        int fullest = first.stream().mapToInt(line -> line.cells().size()).max().orElseThrow();
        return first.stream()
                .filter(line ->
                        line.cells().size() == fullest || (2 * line.cells().size() > fullest && !line.hasNumber()))
                .findFirst()
                .orElseThrow();
    }

    private long known(Line line) {
        return line.cells().stream()
                .filter(this::isKnown)
                .map(Cell::text)
                .distinct()
                .count();
    }

    private boolean isKnown(Cell cell) {
        return cell.text().length() <= LONGEST_KNOWN_HEADING && isKnown.test(Sheet.tidy(cell.text()));
    }
}
