package teamwork.analysis.internal.digest;

import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.GRADE;
import static teamwork.experiment.StandardColumns.PHASE;
import static teamwork.experiment.StandardColumns.REGRET;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.statistics.Endings;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Description;
import teamwork.experiment.Row;
import teamwork.experiment.internal.PhaseRows;
import teamwork.experiment.internal.RowScenarios;
import teamwork.experiment.internal.Rows;
import teamwork.experiment.internal.RunIdentity;
import teamwork.game.Game;

/**
 * One block as statistics read it. Whatever several of them need, such as a column's values or a game, is worked out once. Rows
 * and games are counted within the block, from 0. Each phase is a game of its own.
 * One thread at a time may use it.
 */
public final class BlockReader {
    private Block block;
    private final Cells gameNumbers;

    /** The first row of each game, and then the number of rows. */
    private final int[] starts;

    /** The first row of each game alone, so that a column which its runs share is derived once a game. */
    private final Block firstRows;

    private final @Nullable Game[] games;
    private final Map<Quantity, double[]> values = new HashMap<>();
    private final Map<RowFactor, Levels> levels = new HashMap<>();
    private final Map<Quantity, double[]> ceilings = new HashMap<>();
    private long @Nullable [] scenarios;
    private long @Nullable [] scorings;
    private boolean @Nullable [] unpayable;
    private boolean @Nullable [] unpaid;

    BlockReader(Block block) {
        this.block = block;
        gameNumbers = block.cells(GAME.name());
        starts = startsOfGames(block);
        games = new Game[starts.length - 1];
        firstRows = games.length == block.size()
                ? block
                : new Block(
                        games.length,
                        name -> block.holds(name) ? Optional.of(firstRowsOf(block.cells(name))) : Optional.empty());
    }

    private static int[] startsOfGames(Block block) {
        Cells numbers = block.cells(GAME.name());
        Cells phases = PhaseRows.areIn(block) ? block.cells(PHASE.name()) : numbers;
        int[] starts = new int[block.size() + 1];
        int games = 1;
        for (int row = 1; row < block.size(); row++) {
            if (numbers.whole(row, 0) != numbers.whole(row - 1, 0)
                    || phases.whole(row, 0) != phases.whole(row - 1, 0)) {
                starts[games++] = row;
            }
        }
        starts[games] = block.size();
        return Arrays.copyOf(starts, games + 1);
    }

    private Cells firstRowsOf(Cells all) {
        Cells first = new Cells(all.column(), games());
        for (int game = 0; game < games(); game++) {
            first.set(game, all, starts[game]);
        }
        return first;
    }

    public Block block() {
        return block;
    }

    /** Adds columns that a statistic has made from the others. */
    public void add(List<Cells> columns) {
        block = block.with(columns);
    }

    public int size() {
        return block.size();
    }

    public int games() {
        return games.length;
    }

    /** Returns a game's first row. */
    public int start(int game) {
        return starts[game];
    }

    /** Returns the row after a game's last. */
    public int end(int game) {
        return starts[game + 1];
    }

    public Row row(int row) {
        return new Row(block, row);
    }

    /** Returns a game's first row, for its parameters and its prediction. */
    public Row firstRow(int game) {
        return row(starts[game]);
    }

    /** Returns a game's place in the study. */
    public long numberOf(int game) {
        return gameNumbers.whole(starts[game], 0);
    }

    public Game game(int game) {
        Game built = games[game];
        if (built == null) {
            built = Rows.game(firstRow(game));
            games[game] = built;
        }
        return built;
    }

    /** Returns a column's description and shape. */
    public Column column(String name) {
        return (block.holds(name) ? block : firstRows).cells(name).column();
    }

    /** Returns a column's value in each row. The array is shared, and must not be changed. */
    public double[] values(ColumnSpec column) {
        return values(new Quantity(column.name(), column.name(), 0));
    }

    /** Returns a quantity's value in each row; NaN for a player that a team lacks. The array is shared, and must not be changed. */
    public double[] values(Quantity quantity) {
        return values.computeIfAbsent(quantity, this::read);
    }

    private double[] read(Quantity quantity) {
        double[] read = new double[size()];
        Column column = column(quantity.column());
        if (quantity.item() >= column.items()) {
            Arrays.fill(read, Double.NaN);
        } else if (column.scope() == Column.Scope.GAME && !block.holds(column.name())) {
            Cells cells = firstRows.cells(column.name());
            for (int game = 0; game < games(); game++) {
                Arrays.fill(read, start(game), end(game), cells.number(game, quantity.item()));
            }
        } else {
            Cells cells = block.cells(column.name());
            if (cells.allSame()) {
                Arrays.fill(read, cells.number(0, quantity.item()));
            } else {
                Arrays.setAll(read, row -> cells.number(row, quantity.item()));
            }
        }
        return read;
    }

    public Levels levels(RowFactor factor) {
        return levels.computeIfAbsent(factor, unused -> new Levels(factor, this));
    }

    /** Returns the {@linkplain RowScenarios identity} of each game's scenario. */
    public long[] scenarios() {
        if (scenarios == null) {
            RowScenarios identities = new RowScenarios();
            scenarios = new long[games()];
            Arrays.setAll(scenarios, game -> identities.identityOf(firstRow(game)));
        }
        return scenarios;
    }

    /** Returns a hash of how each game is {@linkplain RowScenarios#scoringOf scored}. */
    public long[] scorings() {
        if (scorings == null) {
            scorings = new long[games()];
            boolean areAlike = RunIdentity.OF_SCORING.stream()
                    .allMatch(key -> block.cells(key.toString()).allSame());
            Arrays.setAll(
                    scorings, game -> areAlike && game > 0 ? scorings()[0] : RowScenarios.scoringOf(firstRow(game)));
        }
        return scorings;
    }

    /** Returns the most that a quantity can be in each game. */
    public double[] ceilings(Quantity quantity) {
        return ceilings.computeIfAbsent(quantity, unused -> {
            Description description = column(quantity.column()).description();
            double[] most = new double[games()];
            Arrays.setAll(most, game -> description.most(firstRow(game), quantity.item()));
            return most;
        });
    }

    /** Returns whether each game was trained although no efforts pay in it. What its runs learned is then only a tie-break. */
    public boolean[] unpayableGames() {
        if (unpayable == null) {
            boolean[] found = new boolean[games()];
            unpayable = found;
            if (Endings.haveLearnedAndPredicted(block)) {
                IntStream.range(0, games())
                        .forEach(game -> found[game] = Endings.isUnpayable(firstRow(game), () -> game(game)));
            }
        }
        return unpayable;
    }

    /** Returns whether each run ended {@linkplain Endings#isUnpaid unpaid}. */
    public boolean[] unpaidRuns() {
        if (unpaid == null) {
            unpaid = new boolean[size()];
            if (block.holds(GRADE) && block.holds(REGRET)) {
                double[] grades = values(GRADE);
                for (int row = 0; row < unpaid.length; row++) {
                    unpaid[row] = grades[row] == 0 && Endings.isUnpaid(row(row));
                }
            }
        }
        return unpaid;
    }
}
