package teamwork.internal.input.roster;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import teamwork.internal.input.table.Cell;
import teamwork.internal.input.table.DecimalMark;
import teamwork.internal.input.table.Line;
import teamwork.internal.input.table.Sheet;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** Finds the maximum of a class's scores, and refuses one that is in doubt. */
final class ScaleSearch {
    /** With no maximum stated, a best score up to this could as well be out of 50, 60 or 80 as out of 100. */
    private static final int HIGHEST_REFUSED = 80;

    /** A bare number in brackets is likely a maximum only if it is a multiple of this, or somebody's score. */
    private static final int ROUND = 5;

    /** A best score below this share of a stated maximum casts doubt on that maximum. */
    private static final double LEAST_LIKELY_SHARE = 0.2;

    private final Sheet sheet;
    private final Headings headings;
    private final ScoreColumn columns;
    private final int column;
    private final List<Student> students;
    private final ScoreCells cells;
    private final double[] scores;

    /** Where students have different maxima, the search brings their {@code scores} to one scale, in place. */
    ScaleSearch(Sheet sheet, Headings headings, ScoreColumn columns, ScoreCells cells, double[] scores) {
        this.sheet = sheet;
        this.headings = headings;
        this.columns = columns;
        this.cells = cells;
        this.scores = scores;
        column = columns.scores();
        students = cells.students();
    }

    Scale find(@Nullable Double given, StudentRows rows, Platform platform) {
        return given(given)
                .or(() -> stated(rows, platform))
                .or(() -> inBrackets(rows, platform))
                .orElseGet(this::guessed);
    }

    private Optional<Scale> given(@Nullable Double maximum) {
        if (maximum == null) {
            return Optional.empty();
        }
        // A workbook stores 100% as 1, so a maximum near 1 is meant in those units.
        boolean stored = maximum <= 2
                && !cells.studentsWith(i -> cells.cell(i).kind() == Cell.Kind.PERCENTAGE)
                        .isEmpty();
        return Optional.of(new Scale(
                stored ? Numbers.decimal(maximum).movePointRight(2).doubleValue() : maximum, "from --max-score"));
    }

    /** What the cells themselves say comes first, then the rows above, the column beside, and the heading. */
    private Optional<Scale> stated(StudentRows rows, Platform platform) {
        if (!cells.studentsWith(i -> cells.cell(i).shown().endsWith("%")).isEmpty()) {
            checkNoShares();
            return Optional.of(Scale.ofPercentages());
        }
        if (platform.isPercentage(headings.folded(column))) {
            return Optional.of(checked(Scale.ofPercentages()));
        }
        if (headings.folded(column).equals("expertise")) {
            return Optional.of(new Scale(1, "as it is expertise already"));
        }
        return inFractions().or(() -> inRows(rows)
                .or(this::inColumnBeside)
                .or(() -> inText(headings.title(column), sheet.header(), "its heading"))
                .map(this::checked));
    }

    private Optional<Scale> inText(String text, Line line, String where) {
        return Scale.statedIn(text, where, stated -> cells.statedMaximum(stated, line));
    }

    /** Beside percentages, 0.7 could mean 70% or 0.7%. */
    private void checkNoShares() {
        for (int i = 0; i < scores.length; i++) {
            if (scores[i] > 0 && scores[i] <= 1 && !cells.cell(i).shown().endsWith("%")) {
                throw BadInput.value(
                        cells.place(students.get(i)),
                        "the score of " + BadInput.quote(students.get(i).name()),
                        scores[i],
                        "written as a percentage, like others in its column");
            }
        }
    }

    private Optional<Scale> inFractions() {
        double[] maxima = new double[scores.length];
        for (int i = 0; i < maxima.length; i++) {
            Matcher fraction = ScoreCells.FRACTION.matcher(cells.cell(i).text());
            maxima[i] = fraction.matches()
                    ? cells.number(fraction.group(2), students.get(i).row(), column, "the maximum")
                    : Double.NaN;
        }
        return ofEachStudent(maxima, "each cell");
    }

    private Optional<Scale> inRows(StudentRows rows) {
        for (Line row : rows.maximumRows) {
            String text = ScoreCells.value(sheet.cell(row, column));
            double maximum = DecimalMark.isNumber(text) ? cells.number(text, row, column, "the maximum") : 0;
            if (maximum > 0) {
                return Optional.of(Scale.from(maximum, "line " + row.number()));
            }
        }
        return rows.noteRows.stream()
                .flatMap(row -> inText(row.text(column), row, "line " + row.number()).stream())
                .findFirst();
    }

    private Optional<Scale> inColumnBeside() {
        if (columns.maximum().isEmpty()) {
            return Optional.empty();
        }
        int beside = columns.maximum().getAsInt();
        double[] maxima = students.stream()
                .map(Student::row)
                .mapToDouble(row -> ScoreCells.isMissing(row.text(beside))
                        ? Double.NaN
                        : cells.number(ScoreCells.value(sheet.cell(row, beside)), row, beside, "the maximum"))
                .toArray();
        return ofEachStudent(maxima, "the column " + headings.mention(beside));
    }

    /** Maxima may differ, as when a student is excused from some work. Each score is then rescaled to the highest of them. */
    private Optional<Scale> ofEachStudent(double[] maxima, String where) {
        double[] stated = Arrays.stream(maxima)
                .filter(maximum -> maximum > 0)
                .distinct()
                .sorted()
                .toArray();
        if (stated.length <= 1) {
            return Arrays.stream(stated)
                    .mapToObj(maximum -> Scale.from(maximum, where))
                    .findFirst();
        }
        double highest = stated[stated.length - 1];
        for (int i = 0; i < scores.length; i++) {
            if (!Double.isNaN(scores[i]) && !(maxima[i] > 0)) {
                throw new BadInput(
                        cells.place(students.get(i)),
                        "this student's maximum score is missing, and the others do not all have the same one; fill it in, or give --max-score");
            }
            scores[i] = scores[i] / maxima[i] * highest;
        }
        return Optional.of(
                new Scale(highest, "the highest maximum in " + where + "; scores out of less are scaled up to it"));
    }

    private double best() {
        return Arrays.stream(scores).filter(score -> !Double.isNaN(score)).max().orElseThrow();
    }

    /** A heading such as "Exam [2026]" only seems to state a maximum, and shares may stand under a heading with a percent sign. */
    private Scale checked(Scale stated) {
        if (best() < LEAST_LIKELY_SHARE * stated.maximum()) {
            throw new BadInput(
                    sheet.source(),
                    "the best score in " + headings.mention(column) + " is only " + Numbers.brief(best()) + " of "
                            + Numbers.plain(stated.maximum()) + " (" + stated.origin()
                            + "); confirm or correct the maximum with --max-score");
        }
        return stated;
    }

    /** A bare number in or under the heading is the maximum only if the scores bear that out. Any other is refused. */
    private Optional<Scale> inBrackets(StudentRows rows, Platform platform) {
        Optional<Double> found = Scale.bareNumberIn(headings.title(column)).or(() -> rows.noteRows.stream()
                .flatMap(row -> Scale.bareNumberIn(row.text(column)).stream())
                .findFirst());
        if (found.isEmpty()) {
            return Optional.empty();
        }
        double number = found.get();
        double best = best();
        boolean fits = best <= number && 2 * best > number && (number % ROUND == 0 || best == number);
        if (platform.numbersColumns() || !fits) {
            throw new BadInput(
                    sheet.source(),
                    "the number in brackets for " + headings.mention(column)
                            + " may be its maximum, or something else such as an ID, and the best score is "
                            + Numbers.brief(best) + "; give the maximum with --max-score");
        }
        return Optional.of(new Scale(number, "the number in brackets, taken as the maximum; --max-score changes it"));
    }

    private Scale guessed() {
        double best = best();
        boolean shares = best <= 1 + Scale.ROUNDING_ERROR;
        if (!shares && best <= HIGHEST_REFUSED) {
            throw new BadInput(
                    sheet.source(),
                    "the best score in " + headings.mention(column) + " is " + Numbers.brief(best)
                            + ", and the file states no maximum; give it with --max-score");
        }
        return new Scale(shares ? 1 : 100, "a guess, as the file states no maximum; --max-score changes it");
    }
}
