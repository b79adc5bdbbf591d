package teamwork.internal.input.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import teamwork.analysis.internal.statistics.Samples;
import teamwork.internal.input.table.Sheet;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** Turns a class's scores into expertise: each score over the maximum. */
final class Scores {
    final List<String> account = new ArrayList<>();

    private final Sheet sheet;
    private final Headings headings;
    private final int column;
    private final List<Student> students;
    private final RosterOptions options;
    private final ScoreCells cells;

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
        this.options = options;
        column = columns.scores();
        students = rows.students;
        cells = new ScoreCells(sheet, column, students);
        scores = cells.scores();
        checkMissing();
        scale = new ScaleSearch(sheet, headings, columns, cells, scores).find(options.maxScore(), rows, platform);
        account.add("Expertise is the column " + headings.mention(column) + " divided by "
                + Numbers.plain(scale.maximum()) + " (" + scale.origin() + ").");
        keepInRange();
        fillInMissing();
    }

    double[] expertise() {
        return Arrays.stream(scores).map(score -> score / scale.maximum()).toArray();
    }

    private void checkMissing() {
        List<Student> missing = cells.studentsWith(i -> Double.isNaN(scores[i]));
        if (missing.size() == students.size()) {
            throw new BadInput(sheet.source(), "no student has a score in " + headings.mention(column));
        }
        if (!missing.isEmpty() && !options.medianForMissing()) {
            throw new BadInput(
                    cells.place(missing.get(0)),
                    "no score for " + cells.names(missing)
                            + "; fill it in, or add --missing median, or leave them out with --exclude");
        }
    }

    private void keepInRange() {
        double maximum = scale.maximum();
        double error = Scale.ROUNDING_ERROR * maximum;
        List<Student> above = cells.studentsWith(i -> scores[i] > maximum + error);
        List<Student> below = cells.studentsWith(i -> scores[i] < -error);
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
            account.add("The score is capped at the maximum for " + cells.names(above) + ".");
        }
        if (!below.isEmpty()) {
            account.add("A negative score counts as 0 for " + cells.names(below) + ".");
        }
    }

    private BadInput outOfRange(Student student, String advice) {
        return BadInput.value(
                cells.place(student),
                "the score of " + BadInput.quote(student.name()),
                scores[students.indexOf(student)],
                "from 0 to " + Numbers.plain(scale.maximum()) + " (" + scale.origin() + "); " + advice);
    }

    private void fillInMissing() {
        List<Student> missing = cells.studentsWith(i -> Double.isNaN(scores[i]));
        if (!missing.isEmpty()) {
            double median = Samples.median(
                    Arrays.stream(scores).filter(score -> !Double.isNaN(score)).toArray());
            Arrays.setAll(scores, i -> Double.isNaN(scores[i]) ? median : scores[i]);
            account.add("The median, " + Numbers.brief(median) + ", stands in for " + cells.names(missing) + ".");
        }
    }
}
