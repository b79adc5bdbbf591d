package teamwork.internal.render.text;

import java.util.Optional;
import java.util.stream.Collectors;
import teamwork.analysis.Level;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.experiment.Column;
import teamwork.experiment.Key;
import teamwork.internal.text.Numbers;

/** Turns a level into the value of a field of CSV or JSON. */
public final class LevelFields {
    private LevelFields() {}

    public static Object of(RowFactor factor, Level level) {
        Optional<Column> column = factor.column();
        return column.isPresent()
                ? value(column.get(), level)
                : value(factor.variable().orElseThrow().key(), level);
    }

    /** A level keeps the type of its column. */
    private static Object value(Column column, Level level) {
        if (level.numbers().isEmpty() && column.type() != Column.Type.TEXT) {
            return Double.NaN;
        }
        return switch (column.type()) {
            case TEXT -> level.text();
            case FLAG -> level.number() != 0;
            case WHOLE -> (long) level.number();
            case REAL -> level.number();
        };
    }

    /** A level keeps the type of its parameter where it can. A team whose members differ becomes text, with spaces between them. */
    private static Object value(Key key, Level level) {
        // The one level of a whole-number key that is no number is that of episodes = auto.
        if (key.kind() == Key.Kind.WHOLE && Double.isFinite(level.number())) {
            return Long.valueOf(level.toString());
        }
        if (!level.text().isEmpty()) {
            return level.text();
        }
        if (level.numbers().size() > 1) {
            return level.numbers().stream().map(Numbers::plain).collect(Collectors.joining(" "));
        }
        return level.number();
    }
}
