package teamwork.internal.input.roster;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import teamwork.internal.text.BadInput;

/** Finds the students whom a flag names: by name in either order, by ID, or by line, as in {@code Al#4} or {@code line:4}. */
final class StudentLookup {
    /** As in "Moor, Jr., Ash". */
    private static final int MOST_PARTS_OF_A_NAME = 4;

    /** Names that a shell takes as they are, between double quotes. */
    private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} .,'-]{0,49}");

    private final List<Student> students;
    private final Map<String, Set<Student>> byKey = new HashMap<>();

    /**
     * One way to cut a flag's text into names.
     *
     * @param unknown how many of the names are nobody's
     */
    private record Reading(List<String> names, int unknown) {
        Reading after(String name, boolean known) {
            List<String> longer = new ArrayList<>(List.of(name));
            longer.addAll(names);
            return new Reading(longer, unknown + (known ? 0 : 1));
        }
    }

    StudentLookup(List<Student> students) {
        this.students = students;
        for (Student student : students) {
            List<String> keys = new ArrayList<>(student.ids());
            keys.add(byLine(student));
            // Some exports write an ID after a #, which is no part of it.
            student.ids().forEach(id -> keys.add(id.replaceFirst("^#", "")));
            for (String name : List.of(student.name(), student.name().replaceFirst("(.*),(.*)", "$2 $1"))) {
                keys.add(name);
                keys.add(name + "#" + student.line());
            }
            keys.forEach(key -> byKey.computeIfAbsent(fold(key), any -> new LinkedHashSet<>())
                    .add(student));
        }
        byKey.remove("");
    }

    /** A name or an ID, whatever its letter case, spaces and commas. */
    static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s,]+", " ")
                .strip();
    }

    /** The students in a text that has commas between them. */
    List<Student> named(String text, String flag) {
        return read(text.split(",", -1)).stream()
                .map(name -> student(name.strip(), flag))
                .toList();
    }

    /**
     * Names may hold commas themselves. So of all the ways to join the parts into names, this takes the one with the fewest
     * unknown names, and among those the one with the shortest names.
     */
    private List<String> read(String[] parts) {
        Reading[] from = new Reading[parts.length + 1];
        from[parts.length] = new Reading(List.of(), 0);
        for (int start = parts.length - 1; start >= 0; start--) {
            from[start] = from[start + 1].after(parts[start], byKey.containsKey(fold(parts[start])));
            for (int end = start + 2; end <= Math.min(start + MOST_PARTS_OF_A_NAME, parts.length); end++) {
                String name = String.join(",", Arrays.copyOfRange(parts, start, end));
                if (byKey.containsKey(fold(name)) && from[end].unknown < from[start].unknown) {
                    from[start] = from[end].after(name, true);
                }
            }
        }
        return from[0].names;
    }

    private Student student(String name, String flag) {
        List<Student> found = List.copyOf(byKey.getOrDefault(fold(name), Set.of()));
        if (found.isEmpty()) {
            String nearest =
                    BadInput.nearest(name, students.stream().map(Student::name).toList());
            throw new BadInput(
                    flag,
                    "no student is named " + BadInput.quote(name) + "; did you mean " + BadInput.quote(nearest) + "?");
        }
        if (found.size() > 1) {
            throw new BadInput(
                    flag,
                    found.size() + " students are named " + BadInput.quote(name) + "; give an ID, or the line, as in "
                            + advice(found.get(0)));
        }
        return found.get(0);
    }

    /** What to give a flag for this student, with its meaning where that is not plain. */
    String advice(Student student) {
        String key = key(student);
        return key.contains("#") ? key + " (the one on line " + student.line() + ")" : key;
    }

    /** A text that names only this student, and is safe to paste into a command. */
    private String key(Student student) {
        if (!PLAIN_NAME.matcher(student.name()).matches()) {
            return byLine(student);
        }
        boolean unique = byKey.getOrDefault(fold(student.name()), Set.of()).size() == 1;
        return BadInput.quote(unique ? student.name() : student.name() + "#" + student.line());
    }

    static String byLine(Student student) {
        return "line:" + student.line();
    }
}
