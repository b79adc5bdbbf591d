package teamwork.internal.input.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import teamwork.analysis.internal.statistics.Samples;
import teamwork.internal.input.table.Cell;
import teamwork.internal.input.table.DecimalMark;
import teamwork.internal.input.table.Line;
import teamwork.internal.input.table.Mentions;
import teamwork.internal.input.table.Sheet;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** Turns a class's scores into expertise: each score over the maximum. */
final class Scores {
    /** A score that carries its maximum, such as 8 / 10. */
    static final Pattern FRACTION = Pattern.compile("([\\d.,]+) ?/ ?([\\d.,]+)");

    private static final Pattern MISSING =
            Pattern.compile("(?i)|[-–—]|EX|N/?A|#N/A|NaN|null|(needs (grading|marking)|in progress) ?(\\(.*\\))?");

    /** With no maximum stated, a best score up to this could as well be out of 50, 60 or 80 as out of 100. */
    private static final int HIGHEST_REFUSED = 80;

    /** A sum of decimals may miss its true value by this share of the maximum. */
    private static final double ROUNDING_ERROR = 1e-12;

    /** A bare number in brackets is likely a maximum only if it is a multiple of this, or somebody's score. */
    private static final int ROUND = 5;

    /** A best score below this share of a stated maximum casts doubt on that maximum. */
    private static final double LEAST_LIKELY_SHARE = 0.2;

    final List<String> account = new ArrayList<>();

    private final Sheet sheet;
    private final Headings headings;
    private final ScoreColumn columns;
    private final int column;
    private final List<Student> students;
    private final RosterOptions options;
    private final DecimalMark mark;

    /** Each student's, or NaN. */
    private final double[] scores;

    private final Scale scale;

    Scores(
            Sheet sheet,
            Headings headings,
            ScoreColumn columns,
            StudentRows rows,
            Platform platform,
            RosterOptions options) {
        this.sheet = sheet;
        this.headings = headings;
        this.columns = columns;
        this.options = options;
        column = columns.scores();
        students = rows.students;
        mark = sheet.decimalMark();
        students.forEach(student -> mark.observe(student.row().text(column)));
        scores = students.stream().mapToDouble(this::score).toArray();
        checkMissing();
        scale = given().or(() -> stated(rows, platform))
                .or(() -> inBrackets(rows, platform))
                .orElseGet(this::guessed);
        account.add("Expertise is the column " + headings.mention(column) + " divided by "
                + Numbers.plain(scale.maximum()) + " (" + scale.origin() + ").");
        keepInRange();
        fillInMissing();
    }

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    double[] expertise() {
        return Arrays.stream(scores).map(score -> score / scale.maximum()).toArray();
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
    private static String value(Cell cell) {
        return cell.kind() == Cell.Kind.PERCENTAGE ? cell.shown() : cell.text();
    }

    /** Reads some text of a cell, without any percent sign; NaN if it is missing. */
    private double number(String text, Line row, int at, String what) {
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

    private void checkMissing() {
        List<Student> missing = studentsWith(i -> Double.isNaN(scores[i]));
        if (missing.size() == students.size()) {
            throw new BadInput(sheet.source(), "no student has a score in " + headings.mention(column));
        }
        if (!missing.isEmpty() && !options.medianForMissing()) {
            throw new BadInput(
                    place(missing.get(0)),
                    "no score for " + names(missing)
                            + "; fill it in, or add --missing median, or leave them out with --exclude");
        }
    }

    private Optional<Scale> given() {
        Double maximum = options.maxScore();
        if (maximum == null) {
            return Optional.empty();
        }
        // A workbook stores 100% as 1, so a maximum near 1 is meant in those units.
        boolean stored = maximum <= 2
                && !studentsWith(i -> cell(i).kind() == Cell.Kind.PERCENTAGE).isEmpty();
        return Optional.of(new Scale(
                stored ? Numbers.decimal(maximum).movePointRight(2).doubleValue() : maximum, "from --max-score"));
    }

    /** What the cells themselves say comes first, then the rows above, the column beside, and the heading. */
    private Optional<Scale> stated(StudentRows rows, Platform platform) {
        if (!studentsWith(i -> cell(i).shown().endsWith("%")).isEmpty()) {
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
        String place = sheet.place(line.number(), column);
        return Scale.statedIn(text, where, number -> Numbers.parse(mark.plain(number, "the maximum", true, place))
                .orElse(0));
    }

    /** Beside percentages, 0.7 could mean 70% or 0.7%. */
    private void checkNoShares() {
        for (int i = 0; i < scores.length; i++) {
            if (scores[i] > 0 && scores[i] <= 1 && !cell(i).shown().endsWith("%")) {
                throw BadInput.value(
                        place(students.get(i)),
                        "the score of " + BadInput.quote(students.get(i).name()),
                        scores[i],
                        "written as a percentage, like others in its column");
            }
        }
    }

    private Optional<Scale> inFractions() {
        double[] maxima = new double[scores.length];
        for (int i = 0; i < maxima.length; i++) {
            Matcher fraction = FRACTION.matcher(cell(i).text());
            maxima[i] = fraction.matches()
                    ? number(fraction.group(2), students.get(i).row(), column, "the maximum")
                    : Double.NaN;
        }
        return ofEachStudent(maxima, "each cell");
    }

    private Optional<Scale> inRows(StudentRows rows) {
        for (Line row : rows.maximumRows) {
            String text = value(sheet.cell(row, column));
            double maximum = DecimalMark.isNumber(text) ? number(text, row, column, "the maximum") : 0;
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
                .mapToDouble(row -> isMissing(row.text(beside))
                        ? Double.NaN
                        : number(value(sheet.cell(row, beside)), row, beside, "the maximum"))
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
                        place(students.get(i)),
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
        boolean shares = best <= 1 + ROUNDING_ERROR;
        if (!shares && best <= HIGHEST_REFUSED) {
            throw new BadInput(
                    sheet.source(),
                    "the best score in " + headings.mention(column) + " is " + Numbers.brief(best)
                            + ", and the file states no maximum; give it with --max-score");
        }
        return new Scale(shares ? 1 : 100, "a guess, as the file states no maximum; --max-score changes it");
    }

    private void keepInRange() {
        double maximum = scale.maximum();
        double error = ROUNDING_ERROR * maximum;
        List<Student> above = studentsWith(i -> scores[i] > maximum + error);
        List<Student> below = studentsWith(i -> scores[i] < -error);
        if (2 * above.size() > students.size() && options.maxScore() == null) {
            throw new BadInput(
                    sheet.source(),
                    "most scores in " + headings.mention(column) + " are above " + Numbers.plain(maximum) + " ("
                            + scale.origin() + "); confirm or correct the maximum with --max-score");
        }
        if (!options.cap() && !above.isEmpty()) {
            throw outOfRange(above.get(0), "add --cap if it is extra credit, or give a higher --max-score");
        }
        if (!options.cap() && !below.isEmpty()) {
            throw outOfRange(below.get(0), "add --cap to count it as 0");
        }
        Arrays.setAll(scores, i -> Math.max(0, Math.min(scores[i], maximum)));
        if (!above.isEmpty()) {
            account.add("The score is capped at the maximum for " + names(above) + ".");
        }
        if (!below.isEmpty()) {
            account.add("A negative score counts as 0 for " + names(below) + ".");
        }
    }

    private BadInput outOfRange(Student student, String advice) {
        return BadInput.value(
                place(student),
                "the score of " + BadInput.quote(student.name()),
                scores[students.indexOf(student)],
                "from 0 to " + Numbers.plain(scale.maximum()) + " (" + scale.origin() + "); " + advice);
    }

    private void fillInMissing() {
        List<Student> missing = studentsWith(i -> Double.isNaN(scores[i]));
        if (!missing.isEmpty()) {
            double median = Samples.median(
                    Arrays.stream(scores).filter(score -> !Double.isNaN(score)).toArray());
            Arrays.setAll(scores, i -> Double.isNaN(scores[i]) ? median : scores[i]);
            account.add("The median, " + Numbers.brief(median) + ", stands in for " + names(missing) + ".");
        }
    }

    private Cell cell(int student) {
        return students.get(student).row().cell(column);
    }

    private List<Student> studentsWith(IntPredicate index) {
        return IntStream.range(0, students.size())
                .filter(index)
                .mapToObj(students::get)
                .toList();
    }

    private String place(Student student) {
        return sheet.place(student.line(), column);
    }

    private String names(List<Student> some) {
        return Mentions.of(
                some.stream().map(student -> student.mentionAmong(students)).toList());
    }
}
