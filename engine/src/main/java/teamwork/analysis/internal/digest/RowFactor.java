package teamwork.analysis.internal.digest;

import static teamwork.experiment.StandardColumns.AUTO_EPISODES;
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
import teamwork.analysis.Factor;
import teamwork.analysis.Level;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Row;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.BuiltInColumns;
import teamwork.experiment.internal.Rows;

/** A {@link Factor} as it is read from rows: a variable, or a column. One with many numeric levels can be put into bins. */
public final class RowFactor {
    /** The number of bins of a {@linkplain #binned binned} factor. */
    public static final int BINS = 16;

    /**
     * The built-in columns that are no parameters, but that have few values or describe the team, and so make good factors.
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
            StandardColumns.COMPLETE,
            StandardColumns.PHASE);

    /** {@code episodes = auto} sorts after every fixed length. */
    private static final Level AUTO = new Level(List.of(Double.POSITIVE_INFINITY), "auto");

    /** The level of a player's parameter in a team that lacks the player, and of any other missing value. */
    public static final Level NO_VALUE = new Level(List.of(), "");

    private final String name;
    private final @Nullable Variable variable;
    private final @Nullable Column column;
    private final @Nullable Range bins;
    private final boolean isOfWholeTeams;

    /** The middle of each bin. They are worked out once, as that takes decimal arithmetic. */
    private final double[] middles;

    private RowFactor(
            String name,
            @Nullable Variable variable,
            @Nullable Column column,
            @Nullable Range bins,
            boolean isOfWholeTeams) {
        this.isOfWholeTeams = isOfWholeTeams;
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
    public static RowFactor of(Variable variable) {
        return new RowFactor(variable.toString(), variable, null, null, false);
    }

    public static RowFactor of(ColumnSpec column) {
        return named(column.name()).orElseThrow();
    }

    private static RowFactor ofColumn(Column column) {
        return new RowFactor(column.name(), null, column, null, false);
    }

    /** Returns the factor of a variable's name, or of the name of one of the {@link #COLUMNS}. */
    public static Optional<RowFactor> named(String name) {
        boolean isColumn = COLUMNS.stream().anyMatch(spec -> spec.name().equals(name));
        return isColumn
                ? BuiltInColumns.named(name).map(RowFactor::ofColumn)
                : Variable.named(name).map(RowFactor::of);
    }

    /** Returns this factor in 16 even bins of a range. Each value then has the level of its bin's middle. */
    public RowFactor binned(Range range) {
        return new RowFactor(name, variable, column, range, false);
    }

    /**
     * Returns the factor whose levels list every player's value. Otherwise a team of like players has one number, which cannot tell
     * a pair of them from a trio.
     */
    public RowFactor ofWholeTeams() {
        return new RowFactor(name, variable, column, null, true);
    }

    public boolean isOfWholeTeams() {
        return isOfWholeTeams;
    }

    /** Returns whether the levels are the names of games. */
    public boolean isName() {
        return name.equals(NAME.name());
    }

    /** Returns whether the factor is this parameter, set for the whole team, in any phase. */
    public boolean is(Key key) {
        return variable != null && variable.key() == key && variable.player() == 0;
    }

    /** Returns the columns on which the level depends. */
    Cells[] inputsIn(Block block) {
        if (variable == null) {
            return new Cells[] {block.cells(name)};
        }
        if (variable.hasPhase()) {
            return new Cells[] {block.cells(columnOf(variable, block))};
        }
        String own = variable.key().toString();
        if (variable.key() == Key.EPISODES) {
            // Results without training do not say how long an automatic run would be.
            Cells isAuto = block.cells(AUTO_EPISODES.name());
            return block.holds(own) ? new Cells[] {isAuto, block.cells(own)} : new Cells[] {isAuto};
        }
        return variable.player() == 0
                ? new Cells[] {block.cells(own)}
                : new Cells[] {block.cells(own), block.cells(Key.PLAYERS.toString())};
    }

    /** A player's value in a phase has a column of its own, or else is a part of the team's. */
    private String columnOf(Variable ofPhase, Block block) {
        return block.holds(name) ? name : ofPhase.ofPlayer(0).toString();
    }

    /** Returns whether the factor is in bins. */
    public boolean isBinned() {
        return bins != null;
    }

    /** Returns the factor's variable, unless it is the factor of a {@link #column}. */
    public Optional<Variable> variable() {
        return Optional.ofNullable(variable);
    }

    /** Returns the factor's column, unless it is the factor of a {@link #variable}. */
    public Optional<Column> column() {
        return Optional.ofNullable(column);
    }

    /** Returns whether the runs of one game can differ in their level, as they can in their regime. */
    public boolean isResult() {
        return column != null && column.scope() != Column.Scope.GAME;
    }

    /** Returns a row's level. The level has no numbers if the row's team lacks the factor's player. */
    Level level(Row row) {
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
        if (of.hasPhase()) {
            return levelInPhase(of, row);
        }
        if (of.player() > Rows.players(row)) {
            return NO_VALUE;
        }
        if (of.player() > 0) {
            // A learner's setting has a single value where all the players share it.
            return numeric(row.number(key.toString(), row.width(key.toString()) == 1 ? 0 : of.player() - 1));
        }
        double[] values = key.of(row);
        if (key.kind() == Key.Kind.CHOICE || key == Key.SEED) {
            return new Level(List.of(values[0]), row.text(name));
        }
        if (key.isAuto(values[0])) {
            return AUTO;
        }
        return ofTeam(values);
    }

    private Level levelInPhase(Variable of, Row row) {
        if (of.key().kind() == Key.Kind.CHOICE) {
            return new Level(List.of((double) of.key().choices().indexOf(row.text(name))), row.text(name));
        }
        String held = columnOf(of, row.block());
        double[] values = row.numbers(held);
        int item = held.equals(name) ? 0 : of.player() - 1;
        if (item >= values.length) {
            return NO_VALUE;
        }
        return of.player() == 0 ? ofTeam(values) : numeric(values[item]);
    }

    private Level ofTeam(double[] values) {
        boolean isList = isOfWholeTeams;
        for (double value : values) {
            isList |= value != values[0];
        }
        return isList ? new Level(Arrays.stream(values).boxed().toList(), "") : numeric(values[0]);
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RowFactor factor
                && name.equals(factor.name)
                && Objects.equals(bins, factor.bins)
                && isOfWholeTeams == factor.isOfWholeTeams;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
