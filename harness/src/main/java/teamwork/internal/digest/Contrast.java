package teamwork.internal.digest;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Level;
import teamwork.analysis.internal.digest.Levels;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.means.Condition;
import teamwork.analysis.internal.means.Means;
import teamwork.experiment.Source;
import teamwork.internal.render.text.Names;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/**
 * The two levels of a factor that {@code summary --between} compares, as the user typed them.
 *
 * @param factor what differs
 * @param first the level that is subtracted
 * @param second the level that it is subtracted from
 */
public record Contrast(RowFactor factor, String first, String second) {
    private static final String FLAG = "--between";
    private static final Pattern FORM = Pattern.compile("([^=]+)=([^,]+),([^,]+)");

    /** The conditions at the two levels that agree in all their other keys. Either may be missing. */
    public record Pair(List<Level> keys, Optional<Condition> first, Optional<Condition> second) {}

    public static Contrast parse(String typed, Source results) {
        Matcher parts = FORM.matcher(typed);
        if (!parts.matches()) {
            throw BadInput.value(FLAG, "the comparison", typed, "a key and two of its values, such as threshold=5,6");
        }
        return new Contrast(
                Names.factor(results, parts.group(1), FLAG),
                parts.group(2).strip(),
                parts.group(3).strip());
    }

    /** Returns whether a key is the factor itself, or one player's part of it. */
    boolean takesThePlaceOf(RowFactor key) {
        return key.equals(factor)
                || key.variable()
                        .filter(variable -> factor.variable().equals(Optional.of(variable.ofPlayer(0))))
                        .isPresent();
    }

    boolean includes(Level level) {
        return names(first, level) || names(second, level);
    }

    /** Numbers are matched at a float's precision, as the seeds of runs are. A team is typed with spaces between its values. */
    private static boolean names(String typed, Level level) {
        if (!level.text().isEmpty()) {
            return level.text().equals(typed);
        }
        String[] values = StringUtils.split(typed);
        boolean isOneForAll = level.numbers().size() == 1;
        return values.length > 0
                && (isOneForAll || values.length == level.numbers().size())
                && IntStream.range(0, values.length)
                        .allMatch(i -> isNear(values[i], level.numbers().get(isOneForAll ? 0 : i)));
    }

    private static boolean isNear(String typed, double value) {
        double given = Numbers.parse(typed).orElse(Double.NaN);
        return given == value || (value != Math.rint(value) && (float) given == (float) value);
    }

    /** Returns the pairs among some means whose last factor is this one. */
    public List<Pair> pairsIn(Means means) {
        Map<List<Level>, Condition> firsts = at(first, means);
        Map<List<Level>, Condition> seconds = at(second, means);
        if (firsts.equals(seconds)) {
            throw new BadInput(FLAG, "names one value twice, but compares two");
        }
        if (Collections.disjoint(firsts.keySet(), seconds.keySet())) {
            throw new BadInput(
                    FLAG,
                    "no two rows differ in " + factor + " alone; choose the keys that they are to share with --by");
        }
        Set<List<Level>> keys = new TreeSet<>(Levels::compareInTurn);
        keys.addAll(firsts.keySet());
        keys.addAll(seconds.keySet());
        return keys.stream()
                .map(levels -> new Pair(
                        levels, Optional.ofNullable(firsts.get(levels)), Optional.ofNullable(seconds.get(levels))))
                .toList();
    }

    private Map<List<Level>, Condition> at(String typed, Means means) {
        int last = means.factors().size() - 1;
        Map<List<Level>, Condition> found = new HashMap<>();
        for (Condition condition : means.conditions()) {
            if (names(typed, condition.levels().get(last))
                    && found.put(condition.levels().subList(0, last), condition) != null) {
                throw new BadInput(FLAG, "several values of " + factor + " round to " + BadInput.quote(typed));
            }
        }
        if (found.isEmpty()) {
            throw new BadInput(FLAG, "no run has " + factor + " = " + BadInput.quote(typed));
        }
        return found;
    }
}
