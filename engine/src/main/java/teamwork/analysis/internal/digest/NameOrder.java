package teamwork.analysis.internal.digest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import teamwork.analysis.Level;

/** Keeps named games in the order of their list. A name's number is its place among the names met, as a choice's is among the choices. */
public final class NameOrder {
    private final Map<String, Level> placed = new HashMap<>();

    /** Returns a level with its place, if it is a name. The levels must come in study order. */
    public Level place(RowFactor factor, Level level) {
        if (!factor.isName() || level.text().isEmpty()) {
            return level;
        }
        return placed.computeIfAbsent(level.text(), name -> new Level(List.of((double) placed.size()), name));
    }
}
