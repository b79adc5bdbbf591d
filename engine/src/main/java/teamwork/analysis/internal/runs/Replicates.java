package teamwork.analysis.internal.runs;

import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PASSED;
import static teamwork.experiment.StandardColumns.PLAYED_EFFORT;
import static teamwork.experiment.StandardColumns.PLAYED_OUTCOME;
import static teamwork.experiment.StandardColumns.PLAYED_PASS_RATE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.internal.digest.ByPhase;
import teamwork.analysis.internal.means.Means;
import teamwork.analysis.internal.statistics.Endings;
import teamwork.analysis.internal.statistics.Estimate;
import teamwork.analysis.internal.statistics.Moments;
import teamwork.analysis.internal.statistics.StratifiedMean;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Row;
import teamwork.experiment.Source;
import teamwork.experiment.internal.GameBoundary;
import teamwork.experiment.internal.Rows;

/** Some runs of one game: the first of them, and the mean and spread of each column that differs between them. */
public final class Replicates {
    /** The most equilibria that {@link #reached} tells apart. */
    private static final int MOST_REACHED = 256;

    /** Gathers each game's runs, and hands them over when the next game begins. */
    private static final class Gatherer implements Consumer<Row> {
        private final GameBoundary boundary = new GameBoundary();
        private final List<Column> averaged;
        private final Consumer<Replicates> visitor;
        private @Nullable Replicates game;

        Gatherer(List<Column> averaged, Consumer<Replicates> visitor) {
            this.averaged = averaged;
            this.visitor = visitor;
        }

        @Override
        public void accept(Row row) {
            if (boundary.isCrossedAt(row) || game == null) {
                finishGame();
                game = new Replicates(row, averaged);
            }
            game.addRun(row);
        }

        void finishGame() {
            if (game != null) {
                visitor.accept(game);
            }
        }
    }

    private final Row first;
    private final List<Column> averaged;

    /** By column and item. */
    private final Moments[][] moments;

    private final Map<Long, Replicates> byEnding = new LinkedHashMap<>();
    private final boolean areUnpayable;
    private long count;

    Replicates(Row first, List<Column> averaged) {
        this.first = first;
        this.averaged = averaged;
        areUnpayable =
                Endings.haveLearnedAndPredicted(first.block()) && Endings.isUnpayable(first, () -> Rows.game(first));
        moments = new Moments[averaged.size()][];
        for (int column = 0; column < moments.length; column++) {
            moments[column] = new Moments[(int) averaged.get(column).items()];
            Arrays.setAll(moments[column], item -> new Moments());
        }
    }

    /** Visits every game, once its replicates have been gathered. */
    public static void forEach(Source source, Consumer<Replicates> visitor) {
        Gatherer gatherer = new Gatherer(
                source.columns().stream().filter(Replicates::hasMean).toList(), visitor);
        ByPhase.read(source, block -> block.forEachRow(gatherer));
        gatherer.finishGame();
    }

    /** Returns whether a column holds numbers that differ from run to run and can be averaged. */
    public static boolean hasMean(Column column) {
        return column.scope() == Column.Scope.RUN && column.type() != Column.Type.TEXT;
    }

    void addRun(Row row) {
        add(row);
        if (Endings.areKnownIn(row.block())) {
            addByEnding(row);
        }
    }

    private void add(Row row) {
        count++;
        for (int column = 0; column < moments.length; column++) {
            Cells cells = row.block().cells(averaged.get(column).name());
            for (int item = 0; item < moments[column].length; item++) {
                moments[column][item].add(cells.number(row.index(), item));
            }
        }
    }

    private void addByEnding(Row row) {
        long ending = Endings.of(row);
        if (byEnding.containsKey(ending) || byEnding.size() < MOST_REACHED) {
            byEnding.computeIfAbsent(ending, unused -> new Replicates(row, averaged))
                    .add(row);
        }
    }

    /**
     * Returns a game's runs in groups, one for each equilibrium that some ended nearest to, with the largest group first. The
     * {@linkplain #areUnpaid unpaid} runs make a group of their own. On a step grade's continuum, a group holds the runs in which the
     * same players give at least half the effort of the hardest worker.
     *
     * <p>Efforts should be averaged within such a group. Where one run has player 1 working and another has player 2, their mean
     * describes neither. Runs that reached none of the first {@link #MOST_REACHED} equilibria met are in no group.
     */
    public List<Replicates> reached() {
        if (byEnding.isEmpty()) {
            return List.of(this);
        }
        return byEnding.values().stream()
                .sorted(Comparator.comparingLong(Replicates::count).reversed())
                .toList();
    }

    /**
     * Returns whether all these runs ended unpaid: their learned efforts get a grade of 0, and they have no reward in sight.
     */
    public boolean areUnpaid() {
        return byEnding.size() <= 1 && Endings.isUnpaid(first);
    }

    /** Returns whether no efforts pay in the game, so that what the runs learned is only a tie-break. */
    public boolean areUnpayable() {
        return areUnpayable;
    }

    /** Returns the first run. All the runs share its parameters and its prediction. */
    public Row first() {
        return first;
    }

    /** Returns the number of runs. */
    public long count() {
        return count;
    }

    /** Returns the mean of a column of single values. That of a flag is a rate. */
    public double mean(ColumnSpec column) {
        return mean(column.name());
    }

    /** Returns the mean of a column of real numbers that differs between runs, with its interval cut to the column's range. */
    public Estimate estimate(ColumnSpec.Real column) {
        StratifiedMean mean = new StratifiedMean();
        mean.add(moment(column.name(), 0), column.description().most(first, 0));
        return mean.ofNumbers(column.description().least());
    }

    /** Returns each player's mean. */
    public double[] means(ColumnSpec.Reals column) {
        return means(column.name());
    }

    /** Returns a column's mean. */
    public double mean(String measure) {
        return mean(measure, 0);
    }

    /** Returns one player's mean. */
    public double mean(String measure, int player) {
        return isShared(measure)
                ? first.number(measure, player)
                : moment(measure, player).mean();
    }

    /** Returns each player's mean. */
    public double[] means(String measure) {
        double[] means = new double[Rows.players(first)];
        Arrays.setAll(means, player -> mean(measure, player));
        return means;
    }

    /** Returns the sample standard deviation of one player's value; NaN unless two runs or more have one. */
    public double spread(String measure, int player) {
        if (count < 2) {
            return Double.NaN;
        }
        if (isShared(measure)) {
            return 0;
        }
        return Math.sqrt(moment(measure, player).variance());
    }

    private boolean isShared(String name) {
        return first.block().cells(name).column().scope() == Column.Scope.GAME;
    }

    private Moments moment(String name, int item) {
        for (int column = 0; column < moments.length; column++) {
            if (averaged.get(column).name().equals(name)) {
                return moments[column][item];
            }
        }
        throw new IllegalArgumentException("the column " + name + " is not among those that are averaged");
    }

    /** Returns whether the efforts, outcome or pass rate that were played differ notably from the learned ones. */
    public boolean playedApart() {
        return first.block().holds(PLAYED_EFFORT)
                && (MathArrays.distanceInf(means(EFFORT), means(PLAYED_EFFORT)) > Means.NOTABLE
                        || Means.differ(mean(OUTCOME), mean(PLAYED_OUTCOME))
                        || Means.differ(mean(PASSED), mean(PLAYED_PASS_RATE)));
    }
}
