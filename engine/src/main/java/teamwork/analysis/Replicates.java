package teamwork.analysis;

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
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.internal.statistics.Endings;
import teamwork.analysis.internal.statistics.Intervals;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Description;
import teamwork.experiment.Row;
import teamwork.experiment.Source;
import teamwork.experiment.internal.GameBoundary;
import teamwork.experiment.internal.Rows;

/** Some runs of one game: the first of them, and the mean and spread of each column that differs between them. */
public final class Replicates {
    /**
     * The most equilibria that {@link #reached} tells apart.
     *
     * @since 1.2.0
     */
    public static final int MOST_REACHED = 256;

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
            game.add(row);
            if (Endings.areKnownIn(row.block())) {
                game.addByEnding(row);
            }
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
    private final SecondMoment[][] moments;

    private final Map<Long, Replicates> byEnding = new LinkedHashMap<>();
    private long count;

    private Replicates(Row first, List<Column> averaged) {
        this.first = first;
        this.averaged = averaged;
        moments = new SecondMoment[averaged.size()][];
        for (int column = 0; column < moments.length; column++) {
            moments[column] = new SecondMoment[(int) averaged.get(column).items()];
            Arrays.setAll(moments[column], item -> new SecondMoment());
        }
    }

    /** Visits every game, once its replicates have been gathered. */
    public static void forEach(Source source, Consumer<Replicates> visitor) {
        Gatherer gatherer = new Gatherer(
                source.columns().stream().filter(Replicates::hasMean).toList(), visitor);
        source.forEachRow(gatherer);
        gatherer.finishGame();
    }

    /** Returns whether a column holds numbers that differ from run to run and can be averaged. */
    static boolean hasMean(Column column) {
        return column.scope() == Column.Scope.RUN && column.type() != Column.Type.TEXT;
    }

    private void add(Row row) {
        count++;
        for (int column = 0; column < moments.length; column++) {
            Cells cells = row.block().cells(averaged.get(column).name());
            for (int item = 0; item < moments[column].length; item++) {
                double value = cells.number(row.index(), item);
                // NaN stands for no value, as for the workers' effort in a run without workers.
                if (!Double.isNaN(value)) {
                    moments[column][item].increment(value);
                }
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
     *
     * @since 1.2.0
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
     *
     * @since 1.2.0
     */
    public boolean areUnpaid() {
        return byEnding.size() <= 1 && Endings.isUnpaid(first);
    }

    /** Returns the first run. All the runs share its parameters and its prediction. */
    public Row first() {
        return first;
    }

    /** Returns the number of runs. */
    public long count() {
        return count;
    }

    /**
     * Returns the mean of a column of single values. That of a flag is a rate.
     *
     * @since 1.2.0
     */
    public double mean(ColumnSpec column) {
        return mean(column.name());
    }

    /**
     * Returns the mean of a column of real numbers that differs between runs, with Student's 95% interval cut to the column's range.
     *
     * @since 1.2.0
     */
    public Interval interval(ColumnSpec.Real column) {
        double spread = spread(column.name(), 0);
        double runs = (double) moment(column.name(), 0).getN();
        double mean = mean(column);
        Description description = column.description();
        return Intervals.student(mean, spread * spread / runs, runs - 1)
                .within(Math.min(description.least(), mean), Math.max(description.most(first, 0), mean));
    }

    /**
     * Returns each player's mean.
     *
     * @since 1.2.0
     */
    public double[] means(ColumnSpec.Reals column) {
        return means(column.name());
    }

    /** Returns a column's mean. */
    public double mean(String measure) {
        return mean(measure, 0);
    }

    /** Returns one player's mean. */
    public double mean(String measure, int player) {
        return isShared(measure) ? first.number(measure, player) : new Mean(moment(measure, player)).getResult();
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
        SecondMoment moment = moment(measure, player);
        return moment.getN() < 2 ? Double.NaN : new StandardDeviation(moment).getResult();
    }

    private boolean isShared(String name) {
        return first.block().cells(name).column().scope() == Column.Scope.GAME;
    }

    private SecondMoment moment(String name, int item) {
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
                && (MathArrays.distanceInf(means(EFFORT), means(PLAYED_EFFORT)) > Summary.NOTABLE
                        || Summary.differ(mean(OUTCOME), mean(PLAYED_OUTCOME))
                        || Summary.differ(mean(PASSED), mean(PLAYED_PASS_RATE)));
    }
}
