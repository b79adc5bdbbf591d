package teamwork.analysis.internal.means;

import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.REPLICATE;

import java.util.Arrays;
import java.util.List;
import teamwork.analysis.Level;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.Levels;
import teamwork.analysis.internal.digest.NameOrder;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.statistics.Endings;
import teamwork.experiment.Cells;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.internal.PhaseRows;
import teamwork.experiment.internal.Rows;
import teamwork.game.internal.Hashes;

/** What some {@link Means} take from one block: each row's condition and values, and each game's stratum and ceilings. */
final class MeansPart {
    final BlockReader rows;
    final List<Averaged> averaged;

    /** By quantity and row. */
    final double[][] values;

    /** By quantity and game. */
    final double[][] ceilings;

    /** For each game, a hash of the levels of the factors that are no results. */
    final long[] groups;

    /** For each row, a hash of all its levels. */
    final long[] conditions;

    /** For each game, what it has in common with those that differ from it in their seed or their limit on episodes alone. */
    final long[] games;

    /** For each game, its place in the study. */
    final long[] numbers;

    /** For each game, the replicates that the study gives it. */
    final long[] replicates;

    /** For each game, how it is scored. */
    final long[] scorings;

    final boolean[] unpayable;

    /** For each row, how its run {@linkplain Endings ended}; empty unless some player's quantity is averaged. */
    final long[] endings;

    /** For each run that ended unpaid, what it has in common with its copies under other settings of the learner; otherwise 0. */
    final long[] unpaidRuns;

    /** For each game, the {@linkplain PhaseRows#start start} of its runs; empty unless they have phases. */
    final long[] starts;

    private final List<RowFactor> factors;
    private final List<Levels> levels;

    MeansPart(BlockReader rows, List<RowFactor> factors, List<Quantity> quantities, boolean areDrawn) {
        this.rows = rows;
        this.factors = factors;
        levels = factors.stream().map(rows::levels).toList();
        averaged = quantities.stream()
                .map(asked -> Averaged.in(rows, asked, factors))
                .toList();
        values = averaged.stream().map(one -> rows.values(one.quantity())).toArray(double[][]::new);
        ceilings = averaged.stream()
                .map(one -> one.hasNoise() || areDrawn ? rows.ceilings(one.quantity()) : new double[rows.games()])
                .toArray(double[][]::new);
        unpayable = rows.unpayableGames();
        scorings = rows.scorings();
        groups = new long[rows.games()];
        conditions = new long[rows.size()];
        games = new long[rows.games()];
        unpaidRuns = new long[rows.size()];
        numbers = new long[rows.games()];
        replicates = new long[rows.games()];
        Levels lengths = rows.levels(RowFactor.of(Key.EPISODES.all()));
        Cells replicatesOfRows = rows.block().cells(Key.REPLICATES.toString());
        for (int game = 0; game < rows.games(); game++) {
            games[game] = Hashes.mix(rows.scenarios()[game], lengths.hash(game, rows.start(game)));
            numbers[game] = rows.numberOf(game);
            replicates[game] = replicatesOfRows.whole(rows.start(game), 0);
            findConditions(game);
            findUnpaidRuns(game);
        }
        starts = new long[PhaseRows.areIn(rows.block()) ? rows.games() : 0];
        Arrays.setAll(starts, game -> PhaseRows.start(rows.firstRow(game)));
        boolean followsEndings =
                averaged.stream().anyMatch(Averaged::isLearnedPerPlayer) && Endings.areKnownIn(rows.block());
        endings = new long[followsEndings ? rows.size() : 0];
        Arrays.setAll(endings, row -> Endings.of(rows.row(row)));
    }

    private void findConditions(int game) {
        for (int i = 0; i < factors.size(); i++) {
            if (!factors.get(i).isResult()) {
                groups[game] = Hashes.mix(groups[game], levels.get(i).hash(game, rows.start(game)));
            }
        }
        Arrays.fill(conditions, rows.start(game), rows.end(game), groups[game]);
        for (int i = 0; i < factors.size(); i++) {
            if (hasLevelByRun(i, game)) {
                for (int row = rows.start(game); row < rows.end(game); row++) {
                    conditions[row] = Hashes.mix(conditions[row], levels.get(i).hash(game, row));
                }
            }
        }
    }

    /** A tie-break has no regime, nor any other result by which it could be grouped. */
    private boolean hasLevelByRun(int factor, int game) {
        return factors.get(factor).isResult() && !unpayable[game];
    }

    /**
     * Learners who are never paid have nothing to tell their settings apart by. With one game, seed and replicate they draw the same
     * arms, and end at the same efforts, which is how such copies are known.
     */
    private void findUnpaidRuns(int game) {
        boolean[] unpaid = rows.unpaidRuns();
        long ofGame = 0;
        for (int row = rows.start(game); row < rows.end(game) && !unpayable[game]; row++) {
            if (unpaid[row]) {
                Row run = rows.row(row);
                ofGame = ofGame == 0 ? hashOfGameAndSeed(run) + PhaseRows.history(run) : ofGame;
                unpaidRuns[row] = mixAll(Hashes.mix(ofGame, run.get(REPLICATE)), run.get(EFFORT));
            }
        }
    }

    private static long hashOfGameAndSeed(Row run) {
        long hash = Hashes.mix(0, Rows.seed(run));
        for (Key key : Key.ofGame()) {
            hash = mixAll(hash, key.of(run));
        }
        return hash;
    }

    private static long mixAll(long start, double[] values) {
        long hash = start;
        for (double value : values) {
            hash = Hashes.mix(hash, Double.doubleToLongBits(value));
        }
        return hash;
    }

    boolean hasPhases() {
        return starts.length > 0;
    }

    /** Returns what a row has in common with all that go back to the same training of a first phase. */
    long training(int game, int row) {
        Row run = rows.row(row);
        return Hashes.mix(Hashes.mix(starts[game], Rows.seed(run)), run.get(REPLICATE));
    }

    /** Returns the levels of a row's condition. */
    List<Level> levelsAt(int game, int row, NameOrder names) {
        Level[] found = new Level[factors.size()];
        for (int i = 0; i < found.length; i++) {
            boolean isTieBreak = factors.get(i).isResult() && unpayable[game];
            found[i] = isTieBreak
                    ? RowFactor.NO_VALUE
                    : names.place(factors.get(i), levels.get(i).level(game, row));
        }
        return List.of(found);
    }
}
