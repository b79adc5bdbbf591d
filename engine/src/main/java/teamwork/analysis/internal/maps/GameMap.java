package teamwork.analysis.internal.maps;

import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_REGIME;
import static teamwork.experiment.StandardColumns.REGIME;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.Level;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.CopiesInGroups;
import teamwork.analysis.internal.digest.Levels;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Statistic;
import teamwork.experiment.Scenario;
import teamwork.experiment.Source;
import teamwork.experiment.internal.PhaseRows;

/**
 * One column of results in the cells of a grid, gathered in one reading. Its memory grows with the cells and not with the runs. The
 * runs of a cell differ in their seed and replicate alone, unless {@link #mixed} says otherwise.
 */
public final class GameMap implements Statistic {
    private final Grid grid;
    private final Layer layer;
    private final int[] runs;
    private final List<OtherFactor> others;

    /** The predicted regimes, which a map of a learned column is compared with. */
    private final Layer.@Nullable Regimes predicted;

    private final CopiesInGroups copiesInCells = new CopiesInGroups();

    /** The cells of games in which no efforts pay. Nothing was learned there, so they have no learned value. */
    private final BitSet unpayable = new BitSet();

    private @Nullable Scenario firstScenario;
    private boolean hasFormulas;

    private GameMap(Grid grid, Quantity quantity, boolean isLearned, List<RowFactor> otherFactors) {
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
     * Returns an empty map of a quantity, which is a number or a regime.
     *
     * @param source the results, which only describe their columns here
     * @param otherFactors what else varies in the results, apart from the seed
     */
    public static GameMap of(Source source, Quantity quantity, Grid grid, List<RowFactor> otherFactors) {
        return new GameMap(
                grid, quantity, !Quantities.isExact(quantity, source) && source.holds(OUTCOME), otherFactors);
    }

    /** Says that formulas make the cells' games differ in more than the two axes, which the rows alone do not show. */
    public void noteFormulas() {
        hasFormulas = true;
    }

    /** Copies would weigh twice in a mean over runs. A value that all the runs of a game share cannot be moved by them. */
    @Override
    public boolean needsCopies() {
        return isLearned();
    }

    @Override
    public Part gather(BlockReader rows) {
        int[] cells = grid.cellsOf(rows);
        double[] values = layer.valuesIn(rows);
        double[] predictions = predicted == null ? values : predicted.valuesIn(rows);
        boolean[] learnedNothing = isLearned() ? rows.unpayableGames() : new boolean[rows.games()];
        List<Levels> levels =
                others.stream().map(other -> rows.levels(other.factor)).toList();
        return marks -> {
            // With phases, a point between two cells does not say what its game is.
            if (firstScenario == null && !PhaseRows.areIn(rows.block())) {
                firstScenario = Scenario.of(rows.row(0));
            }
            for (int game = 0; game < rows.games(); game++) {
                int cell = cells[game];
                if (marks.begins(game)) {
                    beginGame(cell, predictions[rows.start(game)]);
                    unpayable.set(cell, learnedNothing[game]);
                    for (int i = 0; i < others.size(); i++) {
                        others.get(i).add(cell, levels.get(i).level(game, rows.start(game)));
                    }
                }
                for (int row = rows.start(game); row < rows.end(game); row++) {
                    if (!isLearned() || !copiesInCells.hasAlready(marks, row)) {
                        runs[cell]++;
                        layer.add(cell, learnedNothing[game] ? Double.NaN : values[row]);
                    }
                }
            }
        };
    }

    private void beginGame(int cell, double predictedRegime) {

        if (predicted != null) {
            copiesInCells.beginGame(cell);
            predicted.add(cell, predictedRegime);
        }
    }

    /** Returns the number of cells that have no learned value, because no efforts pay in their game. */
    public int unpayableCells() {
        return unpayable.cardinality();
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

    /** Returns the number of runs in a cell; 0 if the results have no game there. */
    public int runs(int cell) {
        return runs[cell];
    }

    /** Returns the number of cells that hold a game, and the fewest and the most runs in any of them. */
    public IntSummaryStatistics runsOfFilledCells() {
        return Arrays.stream(runs).filter(count -> count > 0).summaryStatistics();
    }

    /** Returns what varies in the results and is on neither axis. */
    public List<RowFactor> otherFactors() {
        return others.stream().map(other -> other.factor).toList();
    }

    /** Returns the factors that differ within some cell, each with one of its levels. Such a cell holds more than one game. */
    public Map<RowFactor, Level> mixed() {
        Map<RowFactor, Level> mixed = new LinkedHashMap<>();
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
            if (runs[cell] > 0
                    && !unpayable.get(cell)
                    && learned.commonest(cell).equals(predicted.commonest(cell))) {
                agreeing++;
            }
        }
        return Optional.of(agreeing);
    }

    /** Returns the borders between the predicted regimes, if the map is of a learned column. */
    public Optional<Borders> borders() {
        // With other factors or formulas at play, a point between two cells does not say what its game is.
        Optional<Scenario> shared =
                others.isEmpty() && !hasFormulas ? Optional.ofNullable(firstScenario) : Optional.empty();
        return predicted().map(regimes -> new Borders(grid, regimes, shared));
    }

    /** A factor that is on neither axis. It may still vary, as long as each cell has one level of it. */
    private static final class OtherFactor {
        private final RowFactor factor;
        private final @Nullable Level[] byCell;

        /** Cells of one level share one object, which keeps the memory small. */
        private final Map<Level, Level> seen = new HashMap<>();

        private @Nullable Level oneOfSeveral;

        OtherFactor(RowFactor factor, int cells) {
            this.factor = factor;
            byCell = new Level[cells];
        }

        void add(int cell, Level level) {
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
