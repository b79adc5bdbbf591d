package teamwork.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A factor's value.
 *
 * @param numbers one number, or one a player where teammates differ; empty for a name
 * @param text a choice, a name or a seed's digits; empty for other numbers
 */
public record Level(List<Double> numbers, String text) implements Comparable<Level> {
    /** Returns the first number; NaN if there is none. */
    public double number() {
        return numbers.isEmpty() ? Double.NaN : numbers.get(0);
    }

    @Override
    public int compareTo(Level other) {
        for (int i = 0; i < numbers.size() && numbers.size() == other.numbers.size(); i++) {
            if (!numbers.get(i).equals(other.numbers.get(i))) {
                return numbers.get(i).compareTo(other.numbers.get(i));
            }
        }
        return numbers.size() == other.numbers.size()
                ? text.compareTo(other.text)
                : numbers.size() - other.numbers.size();
    }

    @Override
    public String toString() {
        return text.isEmpty()
                ? numbers.stream()
                        .map(number ->
                                BigDecimal.valueOf(number).stripTrailingZeros().toPlainString())
                        .collect(Collectors.joining(" "))
                : text;
    }
}
