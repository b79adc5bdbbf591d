package teamwork.internal.input.roster;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The score that stands for expertise 1.
 *
 * @param maximum that score
 * @param origin where it came from, in words
 */
record Scale(double maximum, String origin) {
    /** A sum of decimals may miss its true value by this share of the maximum. */
    static final double ROUNDING_ERROR = 1e-12;

    private static final String POINTS =
            "(\\d{1,3}(?:[ '\u202f.,]\\d{3}){1,2}(?:[.,]\\d+)?|\\d{1,6}(?:[.,]\\d+)?)(?![\\d.,]*\\d)";

    /** The ways in which a heading states its maximum. "(10)" is not one, since it may be the column's number. */
    private static final List<Pattern> STATEMENTS = Stream.of(
                    "\\[total pts: (?:up to )?#", // Quiz [Total Pts: 10 Score] |123
                    "(?<!\\p{L})max(?:imum|\\.)?(?: ?points)?[:=]? ?#", // Quiz Points Grade <Numeric MaxPoints:10>
                    "\\[#]$", // Quiz [10]
                    "[(\\[]# ?(?:pts?\\.?|points?|marks?|punkte)[)\\]]", // Quiz (10 pts)
                    "out[ _]of[ _]#", // Quiz out of 10
                    "(?:^|[\\p{L}(] ?|\\s)/ ?#\\)?$", // Grade/10.00
                    "(?:^|\\()0 ?(?:-|–|to) ?#\\)?$") // Quiz (0-10)
            .map(form -> Pattern.compile(form.replace("#", POINTS), Pattern.CASE_INSENSITIVE))
            .toList();

    /** "Exam (30%)" gives a weight, so a percent sign counts only where no number comes before it. */
    private static final Pattern PERCENTAGE = Pattern.compile("(?i)(?<!\\d|\\d )(%|percent|prozent|pourcent|porcent)");

    private static final Pattern BARE_NUMBER = Pattern.compile("\\( ?(\\d+(?:[.,]\\d+)?) ?\\)");

    /** The number in a heading such as "Test (60)", which may be a maximum, a weight, a year or an ID. */
    static Optional<Double> bareNumberIn(String text) {
        return BARE_NUMBER
                .matcher(text)
                .results()
                .map(found -> Double.valueOf(found.group(1).replace(',', '.')))
                .reduce((earlier, later) -> later);
    }

    static Scale ofPercentages() {
        return new Scale(100, "as the scores are percentages");
    }

    /** What a heading, or a note under it, says of the scale. {@code where} names that text, and {@code number} reads a number in it. */
    static Optional<Scale> statedIn(String text, String where, ToDoubleFunction<String> number) {
        for (Pattern statement : STATEMENTS) {
            Matcher found = statement.matcher(text);
            double maximum = found.find() ? number.applyAsDouble(found.group(1)) : 0;
            if (maximum > 0) {
                return Optional.of(from(maximum, where));
            }
        }
        return PERCENTAGE.matcher(text).find() ? Optional.of(ofPercentages()) : Optional.empty();
    }

    static Scale from(double maximum, String where) {
        return new Scale(maximum, "the maximum in " + where);
    }
}
