package teamwork.internal.input.roster;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Max and Min are first names, and also the labels of the rows that give a class's highest and lowest score. */
final class ExtremeRows {
    private ExtremeRows() {}

    /** The rows so named that have no ID, hold the score that the name says, and do not lie between two other students. */
    static List<Student> among(List<Student> students, double[] expertise) {
        double highest = StatUtils.max(expertise);
        double lowest = StatUtils.min(expertise);
        return IntStream.range(0, students.size())
                .filter(i ->
                        isLabel(students.get(i)) && !(hasNeighbour(students, i, -1) && hasNeighbour(students, i, 1)))
                .filter(i -> expertise[i] == (isMax(students.get(i)) ? highest : lowest))
                .mapToObj(students::get)
                .toList();
    }

    /** One such row may be a student. A Max and a Min in a row are not. */
    static boolean areStatistics(List<Student> rows) {
        return rows.size() == 2
                && isMax(rows.get(0)) != isMax(rows.get(1))
                && rows.get(1).line() == rows.get(0).line() + 1;
    }

    private static boolean hasNeighbour(List<Student> students, int place, int step) {
        int next = place + step;
        return next >= 0 && next < students.size() && !isLabel(students.get(next));
    }

    private static boolean isLabel(Student student) {
        return RowLabel.of(student.name()).isPresent() && !student.hasId();
    }

    private static boolean isMax(Student student) {
        return Language.words(student.name()).startsWith("max");
    }
}
