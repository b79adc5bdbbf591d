package teamwork.internal.input.roster;

import java.util.List;
import teamwork.internal.input.table.Line;
import teamwork.internal.text.BadInput;

/**
 * One student of a class list.
 *
 * @param name as written
 * @param ids as shown, one for each {@link IdColumn} of the list
 * @param row the cells that are used of the student's row
 */
public record Student(String name, List<String> ids, Line row) {
    long line() {
        return row.number();
    }

    boolean hasId() {
        return !ids.stream().allMatch(ScoreCells::isMissing);
    }

    /** The student in a message. */
    String mention() {
        return BadInput.quote(name) + " (line " + line() + ")";
    }

    /** The student in a message, with their line only if the class has a namesake. */
    public String mentionAmong(List<Student> students) {
        boolean hasNamesake =
                students.stream().anyMatch(other -> other.line() != line() && other.name.equalsIgnoreCase(name));
        return hasNamesake ? mention() : BadInput.quote(name);
    }
}
