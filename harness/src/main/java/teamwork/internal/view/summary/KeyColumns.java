package teamwork.internal.view.summary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import teamwork.analysis.Level;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Variation;
import teamwork.internal.render.text.Names;

/** The first columns of a table of conditions, which say what each row is about. */
final class KeyColumns {
    private final List<RowFactor> factors;

    /** The names of the factors that have a team of unlike players among their levels. */
    private final Set<String> ofUnlikeTeams = new HashSet<>();

    /** The levels of the last row, and their cells. Most keys stay the same from one row to the next. */
    private List<Level> lastLevels = List.of();

    private List<String> lastCells = List.of();

    KeyColumns(List<RowFactor> factors, List<Variation> varied) {
        this.factors = factors;
        for (Variation variation : varied) {
            if (variation.hasUnlikePlayers()) {
                ofUnlikeTeams.add(variation.factor().toString());
            }
        }
    }

    /** The headings are the names that flags take, so that a reader can type them. */
    List<String> headings() {
        return factors.stream().map(RowFactor::toString).toList();
    }

    List<String> cells(List<Level> levels) {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            Level level = levels.get(i);
            if (!lastLevels.isEmpty() && level.equals(lastLevels.get(i))) {
                cells.add(lastCells.get(i));
                continue;
            }
            boolean standsForAll = level.numbers().size() == 1
                    && ofUnlikeTeams.contains(factors.get(i).toString());
            cells.add(Names.text(level) + (standsForAll ? " each" : ""));
        }
        lastLevels = levels;
        lastCells = cells;
        return cells;
    }
}
