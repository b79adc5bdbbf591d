package teamwork.experiment;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import teamwork.experiment.internal.BuiltInColumns;
import teamwork.game.internal.GameIdentity;

/**
 * A test that a run must pass to be kept, such as {@code gap < 0.05}. {@link Source#where} applies it.
 *
 * <ul>
 *   <li>Values are as an export writes them, so an effort is a share from 0 to 1. They are compared exactly,
 *       but for the parameters, which are compared to a float's precision, as they are when they seed a run.
 *   <li>A run without a value, such as the fourth effort of a team of three, passes no test, not even {@code !=}.
 *   <li>A per-player column without a player's number must pass for every player, or be compared with a list, one value a player.
 * </ul>
 */
public final class Filter implements Predicate<Row> {
    /** How a run's value is compared with the given one. */
    public enum Comparison {
        /** The two are equal. */
        EQUAL("="),
        /** The two differ. */
        UNEQUAL("!="),
        /** The run's value is less. */
        BELOW("<"),
        /** The run's value is less, or equal. */
        AT_MOST("<="),
        /** The run's value is greater. */
        ABOVE(">"),
        /** The run's value is greater, or equal. */
        AT_LEAST(">=");

        private final String sign;

        Comparison(String sign) {
            this.sign = sign;
        }

        /** Returns the comparison that a sign such as {@code <=} stands for, if there is one. */
        public static Optional<Comparison> ofSign(String sign) {
            return Arrays.stream(values()).filter(one -> one.sign.equals(sign)).findFirst();
        }

        /** The order is negative if the run's value is the lesser, 0 if the two are equal, and else positive. */
        private boolean holds(int order) {
            return switch (this) {
                case EQUAL -> order == 0;
                case UNEQUAL -> order != 0;
                case BELOW -> order < 0;
                case AT_MOST -> order <= 0;
                case ABOVE -> order > 0;
                case AT_LEAST -> order >= 0;
            };
        }

        private boolean needsOrder() {
            return this != EQUAL && this != UNEQUAL;
        }

        @Override
        public String toString() {
            return sign;
        }
    }

    /** This stands in for a player's place where a test is of the whole column. */
    private static final int EVERY_ITEM = -1;

    private final String name;
    private final Column column;
    private final int item;
    private final Comparison comparison;
    private final String value;
    private final DoubleUnaryOperator precision;
    private final Predicate<Row> test;

    private Filter(String name, Column column, int item, Comparison comparison, String value) {
        this.name = name;
        this.column = column;
        this.item = item;
        this.comparison = comparison;
        this.value = value;
        precision = Variable.named(column.name()).isPresent() ? GameIdentity::rounded : DoubleUnaryOperator.identity();
        test = switch (column.type()) {
            case TEXT -> ofText();
            case FLAG -> ofFlag();
            case WHOLE -> ofWholeNumber();
            case REAL -> ofReals();
        };
    }

    /**
     * Returns the test of a column of some results.
     *
     * @param name a column such as {@code gap}, or one player's part of one, such as {@code effort_2}
     * @param value a number, {@code true} or {@code false}, text, or numbers with commas between them for a whole team
     * @throws IllegalArgumentException if the results have no such column, or it cannot be compared with the value
     */
    public static Filter of(Source source, String name, Comparison comparison, String value) {
        for (Column column : source.readable()) {
            if (column.scope() == Column.Scope.DUMP) {
                continue;
            }
            if (column.name().equals(name)) {
                return new Filter(name, column, column.shape().isEmpty() ? 0 : EVERY_ITEM, comparison, value);
            }
            for (int item = 0; item < column.items(); item++) {
                if (column.heading(item).equals(name)) {
                    return new Filter(name, column, item, comparison, value);
                }
            }
        }
        throw new IllegalArgumentException("the results have no column " + name);
    }

    private Predicate<Row> ofText() {
        refuseOrder("holds words");
        List<String> choices = column.description().choices();
        if (!choices.isEmpty() && !choices.contains(value)) {
            throw new IllegalArgumentException(name + " is always one of " + String.join(", ", choices));
        }
        return row -> {
            String text = row.text(column.name());
            return !text.isEmpty() && comparison.holds(text.compareTo(value));
        };
    }

    private Predicate<Row> ofFlag() {
        refuseOrder("is true or false in each run");
        double wanted =
                switch (value.toLowerCase(Locale.ROOT)) {
                    case "true", "1" -> 1;
                    case "false", "0" -> 0;
                    default -> throw new IllegalArgumentException(name + " is true or false in each run");
                };
        return row -> items().allMatch(one -> passes(row.number(column.name(), one), wanted));
    }

    /** A double cannot tell two seeds above 2^53 apart, so whole numbers are compared as exact decimals. */
    private Predicate<Row> ofWholeNumber() {
        BigDecimal wanted = decimal(value);
        return row -> {
            Cells cells = row.block().cells(column.name());
            return items().allMatch(one -> comparison.holds(
                    BigDecimal.valueOf(cells.whole(row.index(), one)).compareTo(wanted)));
        };
    }

    private IntStream items() {
        return item == EVERY_ITEM ? IntStream.range(0, (int) column.items()) : IntStream.of(item);
    }

    private Predicate<Row> ofReals() {
        if (item == EVERY_ITEM && value.contains(",")) {
            return ofWholeTeam();
        }
        double wanted = decimal(value).doubleValue();
        if (item != EVERY_ITEM) {
            return row -> passes(row.number(column.name(), item), wanted);
        }
        return row -> {
            double[] values = row.numbers(column.name());
            return values.length > 0 && Arrays.stream(values).allMatch(own -> passes(own, wanted));
        };
    }

    private Predicate<Row> ofWholeTeam() {
        refuseOrder("is compared with a list here");
        double[] wanted = Arrays.stream(value.split(",", -1))
                .mapToDouble(one -> decimal(one.strip()).doubleValue())
                .map(precision)
                .toArray();
        return row -> {
            double[] values =
                    Arrays.stream(row.numbers(column.name())).map(precision).toArray();
            return values.length > 0 && comparison.holds(Arrays.compare(values, wanted));
        };
    }

    private boolean passes(double found, double given) {
        double own = precision.applyAsDouble(found);
        double wanted = precision.applyAsDouble(given);
        // Double.compare alone would put -0.0 below 0.0.
        return !Double.isNaN(found) && comparison.holds(own == wanted ? 0 : Double.compare(own, wanted));
    }

    private BigDecimal decimal(String digits) {
        try {
            return new BigDecimal(digits);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(name + " must be compared with one plain number, such as 0.05", e);
        }
    }

    private void refuseOrder(String reason) {
        if (comparison.needsOrder()) {
            throw new IllegalArgumentException(name + " " + reason + ", so it takes only = and !=");
        }
    }

    /** Returns the column that is tested. */
    public Column column() {
        return column;
    }

    /** Returns whether what was learned decides the test, so that chance decides how many runs of a game pass it. */
    boolean isOfResult() {
        return BuiltInColumns.needsTraining(column);
    }

    @Override
    public boolean test(Row row) {
        return test.test(row);
    }

    @Override
    public String toString() {
        boolean ofEveryPlayer = item == EVERY_ITEM && !value.contains(",");
        return name + " " + comparison + " " + value + (ofEveryPlayer ? " for every player" : "");
    }
}
