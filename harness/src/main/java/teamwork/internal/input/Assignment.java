package teamwork.internal.input;

import java.util.List;
import java.util.Map;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** A name and its value as the user wrote them: a number, text, a flag, a list or a map of those. */
public record Assignment(String name, Object value, String place) {
    static List<Assignment> of(Map<?, ?> table, String place) {
        return table.entrySet().stream()
                .map(entry -> new Assignment(entry.getKey().toString(), entry.getValue(), place))
                .toList();
    }

    /** The value as a table, which must hold only these keys. */
    Map<?, ?> table(String... allowed) {
        if (!(value instanceof Map<?, ?> table)) {
            throw wrong("a range such as { from = 1, to = 3 }");
        }
        for (Object key : table.keySet()) {
            if (!List.of(allowed).contains(key.toString())) {
                throw BadInput.unknown(place, "key of " + name, key.toString(), List.of(allowed));
            }
        }
        return table;
    }

    boolean has(String key) {
        return value instanceof Map<?, ?> table && table.containsKey(key);
    }

    /** A required part of the table. */
    Assignment get(String key) {
        Object part = value instanceof Map<?, ?> table ? table.get(key) : null;
        if (part == null) {
            throw new BadInput(place, name + " needs " + key + " = ... between its braces");
        }
        return new Assignment(name + "." + key, part, place);
    }

    /** The value as a list; a single value makes a list of one. */
    List<?> items() {
        return value instanceof List<?> list ? list : List.of(value);
    }

    boolean flag(String key) {
        if (has(key) && !(get(key).value instanceof Boolean)) {
            throw get(key).wrong("true or false");
        }
        return has(key) && get(key).value.equals(true);
    }

    double number() {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw wrong("a number");
    }

    long count(long most) {
        return Numbers.whole(value.toString(), 1, most).orElseThrow(() -> wrong("a whole number from 1 to " + most));
    }

    BadInput wrong(String allowed) {
        return BadInput.value(place, name, value, allowed);
    }
}
