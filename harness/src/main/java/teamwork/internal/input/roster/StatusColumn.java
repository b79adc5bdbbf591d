package teamwork.internal.input.roster;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import teamwork.internal.input.table.Sheet;
import teamwork.internal.text.BadInput;

/**
 * The column that marks the students who no longer take part in the course.
 *
 * @param column its place in the list
 * @param meaning what a yes in it says
 */
record StatusColumn(int column, Meaning meaning) {
    private static final Set<String> YES = Language.foldAll("yes, y, true, 1, ja, oui, sí, sim, はい");
    private static final Set<String> NO = Language.foldAll("no, n, false, 0, nein, non, não, nee, nej, いいえ");

    /** Moodle's heading in the languages whose packs it was checked against. */
    private static final Set<String> SUSPENDED = Language.foldAll(
            "suspended, gesperrt, inaktiv, suspendu, suspendido, suspenso, sospeso, geschorst, spärrad, 一時停止");

    enum Meaning {
        AVAILABLE,
        SUSPENDED,
        /** The column may be that of suspended students, or something else. */
        UNKNOWN
    }

    static Optional<StatusColumn> find(Headings headings, ColumnContents contents, Platform platform) {
        if (platform.hasAvailability()) {
            return of(headings.first(List.of("availability")), Meaning.AVAILABLE);
        }
        OptionalInt named = headings.first(SUSPENDED::contains);
        if (named.isPresent()) {
            // Outside Moodle, the Spanish words say that a student failed an exam.
            boolean sure =
                    platform.hasSuspended() || headings.folded(named.getAsInt()).equals("suspended");
            return of(named, sure ? Meaning.SUSPENDED : Meaning.UNKNOWN);
        }
        return platform.hasSuspended() ? of(byPlace(headings, contents), Meaning.UNKNOWN) : Optional.empty();
    }

    private static Optional<StatusColumn> of(OptionalInt column, Meaning meaning) {
        return column.stream().mapToObj(at -> new StatusColumn(at, meaning)).findFirst();
    }

    /** In any language, Moodle puts the column between the emails and the grades, and writes one word in it or nothing. */
    private static OptionalInt byPlace(Headings headings, ColumnContents contents) {
        int emails = headings.columns(column -> contents.holds(column, ColumnContents.Kind.EMAILS)).stream()
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        return headings
                .columns(column -> column > emails && headings.title(column).endsWith(")"))
                .stream()
                .limit(1)
                .mapToInt(firstGrade -> firstGrade - 1)
                .filter(column -> column > emails && contents.marksSomeRows(column))
                .findFirst();
    }

    /** Those of the students who no longer take part. A mark whose meaning is in doubt is refused. */
    List<Student> inactive(List<Student> students, Sheet sheet, Headings headings) {
        List<Student> marked = students.stream().filter(this::isMarked).toList();
        List<Student> doubtful =
                marked.stream().filter(student -> !isClear(student)).toList();
        if (!doubtful.isEmpty()) {
            throw new BadInput(
                    sheet.place(doubtful.get(0).line(), column),
                    BadInput.quote(doubtful.get(0).row().text(column)) + " under " + headings.mention(column)
                            + " may say that a student no longer takes part; if so, give --exclude "
                            + doubtful.stream().map(StudentLookup::byLine).collect(Collectors.joining(","))
                            + ", and if not, delete the column");
        }
        return marked;
    }

    private boolean isMarked(Student student) {
        String value = value(student);
        return !value.isEmpty() && !(meaning == Meaning.AVAILABLE ? YES : NO).contains(value);
    }

    private boolean isClear(Student student) {
        return meaning != Meaning.UNKNOWN && (meaning == Meaning.AVAILABLE ? NO : YES).contains(value(student));
    }

    private String value(Student student) {
        return Language.words(student.row().text(column));
    }
}
