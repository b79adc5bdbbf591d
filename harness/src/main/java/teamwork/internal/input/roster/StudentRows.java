package teamwork.internal.input.roster;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import teamwork.internal.input.table.DecimalMark;
import teamwork.internal.input.table.Line;
import teamwork.internal.input.table.Sheet;
import teamwork.internal.text.BadInput;

/** Sorts the rows of a class list into students and rows that are left out. */
final class StudentRows {
    private static final int LONGEST_NAME = 1000;

    final List<Student> students = new ArrayList<>();

    /** Each row that is left out, as a message names it. */
    final List<String> leftOut = new ArrayList<>();

    /** Rows that give each column's maximum as a number. */
    final List<Line> maximumRows = new ArrayList<>();

    /** Rows of text above the students, which may give a maximum or a unit as a heading does. */
    final List<Line> noteRows = new ArrayList<>();

    private final Sheet sheet;
    private final int width;
    private final IdentityColumns identities;
    private final Platform platform;
    private final Set<Integer> used;

    /** Whether the last row was a statistic under the students. */
    private boolean amongStatistics;

    private boolean lostStudents;

    /** Each row keeps only the cells of the {@code used} columns. */
    StudentRows(Sheet sheet, IdentityColumns identities, Platform platform, Set<Integer> used) {
        this.sheet = sheet;
        this.identities = identities;
        this.platform = platform;
        this.used = used;
        width = sheet.titles().size();
        sheet.above().stream()
                .filter(row -> RowLabel.of(row.cells().get(0).text()).equals(Optional.of(RowLabel.POINTS_POSSIBLE)))
                .forEach(row -> maximumRows.add(row.only(used)));
        sheet.units().ifPresent(row -> leaveNote(row, "the row of units"));
        sheet.forEachRow(this::sort);
    }

    private void sort(Line row) {
        String name = identities.name(row);
        List<String> ids = identities.ids(row);
        // A label may stand in the first column although the names do not.
        String label = name.isEmpty() ? row.cells().get(0).text() : name;
        boolean hasId = ids.stream().anyMatch(id -> !ScoreCells.isMissing(id) && !id.equals(label));
        RowLabel kind = platform.isTestStudent(name)
                ? RowLabel.TEST_STUDENT
                : RowLabel.of(label).orElse(null);
        if (kind != null && isNoStudent(kind, hasId)) {
            leaveOut(row, label, kind);
        } else if (!name.isEmpty()) {
            check(row, name);
            students.add(new Student(name, ids, row.only(used)));
            amongStatistics = false;
        } else if (students.isEmpty() && ids.stream().allMatch(String::isEmpty) && !hasNumber(row)) {
            leaveNote(row, "a row of notes");
        } else {
            throw new BadInput(
                    sheet.place(row.number(), identities.nameColumns().get(0)),
                    "the name is missing; if the row is no student, delete it or give it a label such as Max points or Average");
        }
    }

    /** Whatever their name, someone with an ID is a student, unless the platform made them up. */
    private boolean isNoStudent(RowLabel kind, boolean hasId) {
        return switch (kind) {
            case TEST_STUDENT -> true;
            case STATISTIC_OR_NAME -> !hasId && amongStatistics;
            case POINTS_POSSIBLE, POINTS_OR_STATISTIC, STATISTIC -> !hasId;
        };
    }

    private void leaveOut(Line row, String label, RowLabel kind) {
        leftOut.add(BadInput.quote(label) + " (line " + row.number() + ")");
        if (kind == RowLabel.POINTS_POSSIBLE || (kind == RowLabel.POINTS_OR_STATISTIC && students.isEmpty())) {
            maximumRows.add(row.only(used));
        }
        amongStatistics = !students.isEmpty() && kind != RowLabel.TEST_STUDENT;
    }

    /** Leaves out a row that was taken for a student, and turns out to be a statistic. */
    void leaveOut(Student row) {
        students.remove(row);
        leftOut.add(row.mention());
    }

    /** Takes out students who get no team. */
    void remove(Collection<Student> some) {
        lostStudents |= students.removeAll(some);
    }

    boolean hasLostStudents() {
        return lostStudents;
    }

    private void leaveNote(Line row, String what) {
        leftOut.add(what + " (line " + row.number() + ")");
        noteRows.add(row.only(used));
    }

    private static boolean hasNumber(Line row) {
        return row.cells().stream().anyMatch(cell -> DecimalMark.isNumber(cell.text()));
    }

    private void check(Line row, String name) {
        if (row.cells().get(row.cells().size() - 1).column() >= width) {
            throw new BadInput(
                    sheet.place(row.number()),
                    "the row has more cells than the header; give each column a heading, and put quotes around a name or score that holds a comma");
        }
        if (identities.isNameMerged(row)) {
            throw new BadInput(
                    sheet.place(row.number(), identities.nameColumns().get(0)),
                    "the name " + BadInput.quote(name) + " is merged over several rows; give each student one row");
        }
        if (name.length() > LONGEST_NAME) {
            throw BadInput.value(
                    sheet.place(row.number()),
                    "the name",
                    name,
                    "at most " + LONGEST_NAME + " characters" + Sheet.askOfQuote(name));
        }
    }
}
