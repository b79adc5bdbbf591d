package teamwork.internal.input.roster;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import teamwork.internal.input.table.Cell;
import teamwork.internal.input.table.DecimalMark;
import teamwork.internal.input.table.Line;
import teamwork.internal.input.table.Mentions;
import teamwork.internal.input.table.Sheet;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** The cells of a class's scores, read as numbers. */
final class ScoreCells {
    /** A score that carries its maximum, such as 8 / 10. */
    static final Pattern FRACTION = Pattern.compile("([\\d.,]+) ?/ ?([\\d.,]+)");

    private static final Pattern MISSING =
            Pattern.compile("(?i)|[-–—]|EX|N/?A|#N/A|NaN|null|(needs (grading|marking)|in progress) ?(\\(.*\\))?");

    private final Sheet sheet;
    private final int column;
    private final List<Student> students;
    private final DecimalMark mark;

    ScoreCells(Sheet sheet, int column, List<Student> students) {
        this.sheet = sheet;
        this.column = column;
        this.students = students;
        mark = sheet.decimalMark();
        students.forEach(student -> mark.observe(student.row().text(column)));
    }

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    /** Each student's score, or NaN if it is missing. */
    double[] scores() {
        return students.stream().mapToDouble(this::score).toArray();
    }

    private double score(Student student) {
        if (isMissing(student.row().text(column))) {
            return Double.NaN;
        }
        Cell cell = sheet.cell(student.row(), column);
        Matcher fraction = FRACTION.matcher(cell.text());
        String whose = "the score of " + BadInput.quote(student.name());
        return number(fraction.matches() ? fraction.group(1) : value(cell), student.row(), column, whose);
    }

    /** A number's format adds nothing to a score, unless it makes it a percentage. */
    static String value(Cell cell) {
        return cell.kind() == Cell.Kind.PERCENTAGE ? cell.shown() : cell.text();
    }

    /** Reads some text of a cell, without any percent sign; NaN if it is missing. */
    double number(String text, Line row, int at, String what) {
        if (isMissing(text)) {
            return Double.NaN;
        }
        String place = sheet.place(row.number(), at);
        String digits = text.replaceFirst("[ \u202f]?%$", "").replace('\u2212', '-');
        String plain = row.cell(at).isStoredNumber() ? digits : mark.plain(digits, what, false, place);
        double number = Numbers.parse(plain).orElse(Double.NaN);
        if (!Double.isFinite(number)) {
            throw BadInput.value(place, what, text, "a number");
        }
        return number;
    }

    /** Reads a maximum that a heading or a note states. It may run into thousands, as in 1,000. */
    double statedMaximum(String number, Line line) {
        return Numbers.parse(mark.plain(number, "the maximum", true, sheet.place(line.number(), column)))
                .orElse(0);
    }

    List<Student> students() {
        return students;
    }

    Cell cell(int student) {
        return students.get(student).row().cell(column);
    }

    List<Student> studentsWith(IntPredicate index) {
        return IntStream.range(0, students.size())
                .filter(index)
                .mapToObj(students::get)
                .toList();
    }

    String place(Student student) {
        return sheet.place(student.line(), column);
    }

    String names(List<Student> some) {
        return Mentions.of(
                some.stream().map(student -> student.mentionAmong(students)).toList());
    }
}
