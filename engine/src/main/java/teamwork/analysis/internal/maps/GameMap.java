package teamwork.analysis.internal.maps;

import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_REGIME;
import static teamwork.experiment.StandardColumns.REGIME;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.Factor;
import teamwork.analysis.Level;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.statistics.DistinctRuns;
import teamwork.experiment.Column;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.experiment.Source;
import teamwork.experiment.internal.GameBoundary;

/**
 * One column of results in the cells of a grid, gathered in one reading. Its memory grows with the cells and not with the runs. The
 * runs of a cell differ in their seed and replicate alone, unless {@link #mixed} says otherwise.
 */
public final class GameMap {
    private final Grid grid;
    private final Layer layer;
    private final int[] runs;
    private final List<OtherFactor> others;

    /** The predicted regimes, which a map of a learned column is compared with. */
    private final Layer.@Nullable Regimes predicted;

    private final GameBoundary boundary = new GameBoundary();
    private final DistinctRuns distinct = new DistinctRuns();
    private long games;
    private int currentCell;
    private @Nullable Scenario firstScenario;

    private GameMap(Grid grid, Quantity quantity, boolean isLearned, List<Factor> otherFactors) {
        this.grid = grid;
        layer = isRegime(quantity.column())
                ? new Layer.Regimes(quantity.column(), grid.cells())
                : new Layer.Means(quantity, grid.cells());
        runs = new int[grid.cells()];
        others = otherFactors.stream()
                .map(factor -> new OtherFactor(factor, grid.cells()))
                .toList();
        predicted = isLearned ? new Layer.Regimes(PREDICTED_REGIME.name(), grid.cells()) : null;
    }

    /** Returns whether a column holds regimes, which are the only text that can be mapped. */
    public static boolean isRegime(String column) {
        return column.equals(REGIME.name()) || column.equals(PREDICTED_REGIME.name());
    }

    /**
     * Gathers a quantity, which is a number or a regime.
     *
     * @param otherFactors what else varies in the results, apart from the seed
     */
    public static GameMap of(Source source, Quantity quantity, Grid grid, List<Factor> otherFactors) {
        boolean isLearned = quantity.in(source).scope() != Column.Scope.GAME && source.holds(OUTCOME);
        GameMap map = new GameMap(grid, quantity, isLearned, otherFactors);
        source.forEachRow(map::add);
        return map;
    }

    private void add(Row row) {
        if (boundary.isCrossedAt(row)) {
            beginGame(row);
        }
        // Copies would weigh twice in a mean over runs. A value that all the runs of a game share cannot be moved by
        // them.
        if (!isLearned() || distinct.isNewWithin(currentCell, row)) {
            runs[currentCell]++;
            layer.add(currentCell, row);
        }
    }

    private void beginGame(Row row) {
        games++;
        currentCell = grid.cellOf(row);
        if (firstScenario == null) {
            firstScenario = Scenario.of(row);
        }
        if (predicted != null) {
            predicted.add(currentCell, row);
        }
        for (OtherFactor other : others) {
            other.add(currentCell, row);
        }
    }

    public Grid grid() {
        return grid;
    }

    public Layer layer() {
        return layer;
    }

    /** Returns whether the column comes from training, so that it differs from run to run. */
    public boolean isLearned() {
        return predicted != null;
    }

    /** Returns the predicted regimes, if the map is of a learned column. */
    public Optional<Layer.Regimes> predicted() {
        return Optional.ofNullable(predicted);
    }

    /** Returns the number of games that were read. A game counts once for each of its seeds, as it does in a study. */
    public long games() {
        return games;
    }

    /** Returns the number of runs in a cell; 0 if the results have no game there. */
    public int runs(int cell) {
        return runs[cell];
    }

    /** Returns the number of cells that hold a game, and the fewest and the most runs in any of them. */
    public IntSummaryStatistics runsOfFilledCells() {
        return Arrays.stream(runs).filter(count -> count > 0).summaryStatistics();
    }

    /** Returns what varies in the results and is on neither axis. */
    public List<Factor> otherFactors() {
        return others.stream().map(other -> other.factor).toList();
    }

    /** Returns the factors that differ within some cell, each with one of its levels. Such a cell holds more than one game. */
    public Map<Factor, Level> mixed() {
        Map<Factor, Level> mixed = new LinkedHashMap<>();
        for (OtherFactor other : others) {
            if (other.oneOfSeveral != null) {
                mixed.put(other.factor, other.oneOfSeveral);
            }
        }
        return mixed;
    }

    /** Returns the number of cells whose commonest regime is the predicted one, if the map is of the learned regime. */
    public Optional<Long> cellsAsPredicted() {
        if (predicted == null || !(layer instanceof Layer.Regimes learned)) {
            return Optional.empty();
        }
        long agreeing = 0;
        for (int cell = 0; cell < runs.length; cell++) {
            if (runs[cell] > 0 && learned.commonest(cell).equals(predicted.commonest(cell))) {
                agreeing++;
            }
        }
        return Optional.of(agreeing);
    }

    /** Returns the borders between the predicted regimes, if the map is of a learned column. */
    public Optional<Borders> borders() {
        // With other factors at play, a point between two cells does not say what its game is.
        Optional<Scenario> shared = others.isEmpty() ? Optional.ofNullable(firstScenario) : Optional.empty();
        return predicted().map(regimes -> new Borders(grid, regimes, shared));
    }

    /** A factor that is on neither axis. It may still vary, as long as each cell has one level of it. */
    private static final class OtherFactor {
        private final Factor factor;
        private final @Nullable Level[] byCell;

        /** Cells of one level share one object, which keeps the memory small. */
        private final Map<Level, Level> seen = new HashMap<>();

        private @Nullable Level oneOfSeveral;

        OtherFactor(Factor factor, int cells) {
            this.factor = factor;
            byCell = new Level[cells];
        }

        void add(int cell, Row row) {
            Level level = factor.level(row);
            Level earlier = byCell[cell];
            if (earlier == null) {
                byCell[cell] = seen.computeIfAbsent(level, first -> first);
            } else if (oneOfSeveral == null && !earlier.equals(level)) {
                // The level goes into a suggested filter, so it must not be the empty one of a team that lacks the
                // player.
                oneOfSeveral = earlier.toString().isEmpty() ? level : earlier;
            }
        }
    }
}
