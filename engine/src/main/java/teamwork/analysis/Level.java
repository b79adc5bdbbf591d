package teamwork.analysis;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A factor's value.
 *
 * @param numbers one number, or one a player where teammates differ; a choice's or a name's place in their order
 * @param text a choice, a name or a seed's digits; empty for other numbers
 */
public record Level(List<Double> numbers, String text) implements Comparable<Level> {
    /** Copies the list. */
    public Level {
        numbers = List.copyOf(numbers);
    }

    /** Returns the first number; NaN if there is none. */
    public double number() {
        return numbers.isEmpty() ? Double.NaN : numbers.get(0);
    }

    /**
     * Levels without numbers come first. The others go by the mean of their numbers and then by their range, so that teams go from
     * weak to strong, and teams of one mean from equal to unequal. Then the count of the numbers decides, then each in turn, and
     * then the text.
     */
    @Override
    public int compareTo(Level other) {
        int order = 0;
        if (isTeam() || other.isTeam()) {
            order = Double.compare(mean(), other.mean());
            order = order != 0 ? order : Double.compare(range(), other.range());
        }
        order = order != 0 ? order : Integer.compare(numbers.size(), other.numbers.size());
        for (int i = 0; order == 0 && i < numbers.size(); i++) {
            order = numbers.get(i).compareTo(other.numbers.get(i));
        }
        return order != 0 ? order : text.compareTo(other.text);
    }

    private boolean isTeam() {
        return numbers.size() > 1;
    }

    /** The mean is rounded to a float, so that teams whose decimals have one mean do not differ by a rounding error. */
    private double mean() {
        double sum = 0;
        for (double number : numbers) {
            sum += number;
        }
        return numbers.isEmpty() ? Double.NEGATIVE_INFINITY : (float) (sum / numbers.size());
    }

    private double range() {
        return isTeam() ? Collections.max(numbers) - Collections.min(numbers) : 0;
    }

    @Override
    public String toString() {
        if (!text.isEmpty()) {
            return text;
        }
        return numbers.stream()
                .map(number -> BigDecimal.valueOf(number).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(" "));
    }
}
