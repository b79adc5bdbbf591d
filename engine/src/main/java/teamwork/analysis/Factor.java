package teamwork.analysis;

import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.NAME;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Column;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Row;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.BuiltInColumns;
import teamwork.experiment.internal.Rows;

/**
 * What tells the conditions of a summary apart: a variable, or a column such as the game's name or a run's regime. Its values are called {@linkplain Level
 * levels}. A factor with many numeric levels can be put into bins.
 */
public final class Factor {
    /**
     * The number of bins of a {@linkplain #binned binned} factor.
     *
     * @since 1.2.0
     */
    public static final int BINS = 16;

    /**
     * The built-in columns that are no parameters, but that have few values or describe the team, and so make good factors.
     *
     * @since 1.2.0
     */
    public static final List<ColumnSpec> COLUMNS = List.of(
            NAME,
            GAME,
            StandardColumns.MEAN_EXPERTISE,
            StandardColumns.EXPERTISE_RANGE,
            StandardColumns.REGIME,
            StandardColumns.WORKERS,
            StandardColumns.SETTLED,
            StandardColumns.PASSED,
            StandardColumns.NEAREST_RANK,
            StandardColumns.PREDICTED_REGIME,
            StandardColumns.PREDICTED_WORKERS,
            StandardColumns.PREDICTED_PASSED,
            StandardColumns.EQUILIBRIA,
            StandardColumns.COMPLETE);

    /** {@code episodes = auto} sorts after every fixed length. */
    private static final Level AUTO = new Level(List.of(Double.POSITIVE_INFINITY), "auto");

    /** The level of a player's parameter in a team that lacks the player, and of any other missing value. */
    private static final Level NO_VALUE = new Level(List.of(), "");

    private final String name;
    private final @Nullable Variable variable;
    private final @Nullable Column column;
    private final @Nullable Range bins;

    /** The middle of each bin. They are worked out once, as that takes decimal arithmetic. */
    private final double[] middles;

    private Factor(String name, @Nullable Variable variable, @Nullable Column column, @Nullable Range bins) {
        this.name = name;
        this.variable = variable;
        this.column = column;
        this.bins = bins;
        middles = bins == null
                ? new double[0]
                : IntStream.range(0, BINS)
                        .mapToDouble(bin -> middleOf(bin, bins))
                        .toArray();
    }

    /** Returns the factor of a variable. */
    public static Factor of(Variable variable) {
        return new Factor(variable.toString(), variable, null, null);
    }

    /**
     * Returns the factor of a column of single values.
     *
     * @since 1.2.0
     */
    public static Factor ofColumn(Column column) {
        if (!column.shape().isEmpty()) {
            throw new IllegalArgumentException(
                    "the column " + column.name() + " holds several values a run, but a factor needs one");
        }
        return new Factor(column.name(), null, column, null);
    }

    /** Returns the factor of a variable's name, or of the name of one of the {@link #COLUMNS}. */
    public static Optional<Factor> named(String name) {
        boolean isColumn = COLUMNS.stream().anyMatch(spec -> spec.name().equals(name));
        return isColumn
                ? BuiltInColumns.named(name).map(Factor::ofColumn)
                : Variable.named(name).map(Factor::of);
    }

    /** Returns this factor in 16 even bins of a range. Each value then has the level of its bin's middle. */
    public Factor binned(Range range) {
        return new Factor(name, variable, column, range);
    }

    /** Returns whether the factor is in bins. */
    public boolean isBinned() {
        return bins != null;
    }

    /** Returns the factor's variable, unless it is the factor of a {@link #column}. */
    public Optional<Variable> variable() {
        return Optional.ofNullable(variable);
    }

    /**
     * Returns the factor's column, unless it is the factor of a {@link #variable}.
     *
     * @since 1.2.0
     */
    public Optional<Column> column() {
        return Optional.ofNullable(column);
    }

    /**
     * Returns whether the runs of one game can differ in their level, as they can in their regime.
     *
     * @since 1.2.0
     */
    public boolean isResult() {
        return column != null && column.scope() != Column.Scope.GAME;
    }

    /** Returns a row's level. The level has no numbers if the row's team lacks the factor's player. */
    public Level level(Row row) {
        if (variable != null) {
            return level(variable, row);
        }
        return level(Objects.requireNonNull(column), row);
    }

    /** A word's number is its place among the column's choices, and a flag's is 0 or 1, which puts their levels in order. */
    private Level level(Column of, Row row) {
        if (of.type() == Column.Type.TEXT) {
            String word = row.text(name);
            int place = of.description().choices().indexOf(word);
            return new Level(place < 0 ? List.of() : List.of((double) place), word);
        }
        double value = row.number(name);
        if (of.type() == Column.Type.FLAG) {
            return new Level(List.of(value), String.valueOf(value != 0));
        }
        return Double.isNaN(value) ? NO_VALUE : numeric(value);
    }

    private Level level(Variable of, Row row) {
        Key key = of.key();
        double[] values = key.of(row);
        if (key.kind() == Key.Kind.CHOICE || key == Key.SEED) {
            return new Level(List.of(values[0]), row.text(name));
        }
        if (key.isAuto(values[0])) {
            return AUTO;
        }
        if (of.player() > Rows.players(row)) {
            return NO_VALUE;
        }
        if (of.player() > 0) {
            // A learner's setting has a single value where all the players share it.
            return numeric(values[values.length == 1 ? 0 : of.player() - 1]);
        }
        boolean teammatesDiffer = Arrays.stream(values).anyMatch(value -> value != values[0]);
        return teammatesDiffer ? new Level(Arrays.stream(values).boxed().toList(), "") : numeric(values[0]);
    }

    private Level numeric(double value) {
        return new Level(List.of(bins == null ? value : middleOfBin(value, bins)), "");
    }

    private double middleOfBin(double value, Range range) {
        double share = range.log()
                ? Math.log(value / range.from()) / Math.log(range.to() / range.from())
                : (value - range.from()) / (range.to() - range.from());
        int bin = Math.min((int) (share * BINS), BINS - 1);
        return bin >= 0 ? middles[bin] : middleOf(bin, range);
    }

    /** The middle is rounded to the fewest decimal places whose last is at most a quarter of the bin's width. */
    private static double middleOf(int bin, Range range) {
        double width = range.at(bin + 1, BINS) - range.at(bin, BINS);
        int places = (int) Math.ceil(-Math.log10(Math.max(width, Double.MIN_NORMAL) / 4));
        return BigDecimal.valueOf(range.at(bin + 0.5, BINS))
                .setScale(places, RoundingMode.HALF_UP)
                .doubleValue();
    }

    @Override
    public String toString() {
        return name;
    }
}
