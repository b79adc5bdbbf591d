package teamwork.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** The runs of one game: the first of them, and the mean and spread of each column that differs between them. */
public final class Replicates {
    /** The columns that are averaged. */
    static final List<String> MEASURES = List.of(
            "effort",
            "mean_effort",
            "outcome",
            "grade",
            "passed",
            "payoff",
            "regret",
            "gap",
            "nearest_effort",
            "nearest_outcome");

    private final Row first;
    private final SecondMoment[][] moments = new SecondMoment[MEASURES.size()][];

    Replicates(Row first) {
        this.first = first;
        for (int measure = 0; measure < moments.length; measure++) {
            moments[measure] = new SecondMoment[first.rows().cells(MEASURES.get(measure)).items];
            Arrays.setAll(moments[measure], item -> new SecondMoment());
        }
    }

    void add(Row row) {
        for (int measure = 0; measure < moments.length; measure++) {
            for (int item = 0; item < moments[measure].length; item++) {
                moments[measure][item].increment(row.number(MEASURES.get(measure), item));
            }
        }
    }

    /** The source of the parameters and the prediction, which all replicates share. */
    public Row first() {
        return first;
    }

    public long count() {
        return moments[0][0].getN();
    }

    public double mean(String measure) {
        return mean(measure, 0);
    }

    public double mean(String measure, int player) {
        return new Mean(moments[MEASURES.indexOf(measure)][player]).getResult();
    }

    /** One mean a player. */
    public double[] means(String measure) {
        return IntStream.range(0, (int) first.number("players"))
                .mapToDouble(player -> mean(measure, player))
                .toArray();
    }

    /** The sample standard deviation; NaN for a single run. */
    public double spread(String measure, int player) {
        return count() < 2 ? Double.NaN : new StandardDeviation(moments[MEASURES.indexOf(measure)][player]).getResult();
    }
}
