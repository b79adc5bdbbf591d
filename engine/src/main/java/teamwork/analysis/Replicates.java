package teamwork.analysis;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.math3.util.MathArrays;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.Columns;
import teamwork.experiment.Row;
import teamwork.experiment.Source;

/** The runs of one game: the first of them, and the mean and spread of each column that differs between them. */
public final class Replicates {
    private final Row first;
    private final List<String> measures;
    private final SecondMoment[][] moments;
    private long count;

    private Replicates(Row first, List<String> measures) {
        this.first = first;
        this.measures = measures;
        moments = new SecondMoment[measures.size()][];
        for (int measure = 0; measure < moments.length; measure++) {
            moments[measure] = new SecondMoment[first.width(measures.get(measure))];
            Arrays.setAll(moments[measure], item -> new SecondMoment());
        }
    }

    /** Visits every game, once its replicates have been gathered. */
    public static void forEach(Source source, Consumer<Replicates> visitor) {
        List<String> measures = source.columns().stream()
                .map(Column::name)
                .filter(name -> Columns.scopeOf(name) == Column.Scope.RUN)
                .toList();
        Deque<Replicates> open = new ArrayDeque<>();
        source.forEachRow(row -> {
            if (!open.isEmpty() && open.getFirst().first.number("game") != row.number("game")) {
                visitor.accept(open.pop());
            }
            if (open.isEmpty()) {
                open.push(new Replicates(row, measures));
            }
            open.getFirst().add(row);
        });
        open.forEach(visitor);
    }

    private void add(Row row) {
        count++;
        for (int measure = 0; measure < moments.length; measure++) {
            Cells cells = row.block().cells(measures.get(measure));
            for (int item = 0; item < moments[measure].length; item++) {
                moments[measure][item].increment(cells.number(row.index(), item));
            }
        }
    }

    /** Returns the source of the parameters and the prediction, which all replicates share. */
    public Row first() {
        return first;
    }

    /** Returns the number of runs. */
    public long count() {
        return count;
    }

    /** Returns a column's mean. */
    public double mean(String measure) {
        return mean(measure, 0);
    }

    /** Returns one player's mean. */
    public double mean(String measure, int player) {
        return new Mean(moments[measures.indexOf(measure)][player]).getResult();
    }

    /** Returns one mean a player. */
    public double[] means(String measure) {
        return IntStream.range(0, (int) first.number("players"))
                .mapToDouble(player -> mean(measure, player))
                .toArray();
    }

    /** Returns whether the efforts, outcome or pass rate that were played differ notably from the greedy ones. */
    public boolean playedApart() {
        return measures.contains("played_effort")
                && (MathArrays.distanceInf(means("effort"), means("played_effort")) > Summary.NOTABLE
                        || Summary.differ(mean("outcome"), mean("played_outcome"))
                        || Summary.differ(mean("passed"), mean("played_pass_rate")));
    }

    /** Returns the sample standard deviation; NaN for a single run. */
    public double spread(String measure, int player) {
        return count < 2 ? Double.NaN : new StandardDeviation(moments[measures.indexOf(measure)][player]).getResult();
    }
}
