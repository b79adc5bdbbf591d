package teamwork.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Row;
import teamwork.experiment.Variable;

/** What tells conditions apart: a variable, a game's name or its number. A continuous one can be put into bins. */
public final class Factor {
    private static final int BINS = 16;

    private final String name;
    private final @Nullable Variable variable;
    private final @Nullable Range bins;

    private Factor(String name, @Nullable Variable variable, @Nullable Range bins) {
        this.name = name;
        this.variable = variable;
        this.bins = bins;
    }

    /** Returns the factor of a variable. */
    public static Factor of(Variable variable) {
        return new Factor(variable.toString(), variable, null);
    }

    /** Returns the factor of a variable's name, or of the word "name" or "game". */
    public static Optional<Factor> named(String name) {
        return name.equals("name") || name.equals("game")
                ? Optional.of(new Factor(name, null, null))
                : Variable.named(name).map(Factor::of);
    }

    /** Returns this factor in 16 even bins of a range, each of which has the value of its middle. */
    public Factor binned(Range range) {
        return new Factor(name, variable, range);
    }

    /** Returns whether it is in bins. */
    public boolean isBinned() {
        return bins != null;
    }

    /** Returns its variable, unless it is the game's name or number. */
    public Optional<Variable> variable() {
        return Optional.ofNullable(variable);
    }

    /** Returns a row's level. It has no numbers where the team lacks the factor's player. */
    public Level level(Row row) {
        if (variable == null) {
            return name.equals("name")
                    ? new Level(List.of(), row.text(name))
                    : new Level(List.of(row.number(name)), "");
        }
        Key key = variable.key();
        double[] values = key.of(row);
        if (key.kind() == Key.Kind.CHOICE || key == Key.SEED) {
            return new Level(List.of(values[0]), row.text(name));
        }
        if (key.isAuto(values[0])) {
            return new Level(List.of(Double.POSITIVE_INFINITY), "auto");
        }
        int item = Math.max(variable.player() - 1, 0);
        if (variable.player() == 0 && Arrays.stream(values).anyMatch(value -> value != values[0])) {
            return new Level(Arrays.stream(values).boxed().toList(), "");
        }
        // One value may stand for the whole team.
        boolean lacking = item >= row.number("players");
        return new Level(lacking ? List.of() : List.of(middle(values[Math.min(item, values.length - 1)])), "");
    }

    /** Rounded to about a tenth of the bin's width. */
    private double middle(double value) {
        if (bins == null) {
            return value;
        }
        double share = bins.log()
                ? Math.log(value / bins.from()) / Math.log(bins.to() / bins.from())
                : (value - bins.from()) / (bins.to() - bins.from());
        int bin = Math.min((int) (share * BINS), BINS - 1);
        double width = bins.at(bin + 1, BINS) - bins.at(bin, BINS);
        int places = (int) Math.ceil(-Math.log10(Math.max(width, Double.MIN_NORMAL) / 4));
        return BigDecimal.valueOf(bins.at(bin + 0.5, BINS))
                .setScale(places, RoundingMode.HALF_UP)
                .doubleValue();
    }

    @Override
    public String toString() {
        return name;
    }
}
