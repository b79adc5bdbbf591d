package teamwork.analysis.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import teamwork.analysis.Fit;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.Statistic;

/** The learned and predicted outcomes of exactly the runs in a {@link Fit}: a random sample of them, and counts of them all. */
public final class OutcomeSample implements Statistic {
    /** The counts are on a grid of this many squares a side. */
    public static final int BINS = 20;

    /** The size of the sample. */
    public static final int MOST_POINTS = 1500;

    /** One run's two outcomes. */
    public record Point(double predicted, double learned) {}

    private long runs;
    private final double top;
    private final List<Point> points = new ArrayList<>();
    private final long[][] counts = new long[BINS][BINS];
    private final Random random = new Random(1);

    /** A sample of runs, none of whose outcomes is above {@code highest}. */
    public OutcomeSample(double highest) {

        double width = highest > 0 ? highest / BINS : 1;
        double unit = Math.pow(10, Math.floor(Math.log10(width)));
        double roundWidth = DoubleStream.of(1, 2, 2.5, 5, 10)
                .filter(round -> round * unit >= width)
                .findFirst()
                .orElse(10);
        top = BINS * unit * roundWidth;
    }

    @Override
    public Part gather(BlockReader rows) {
        FitPart part = new FitPart(rows);
        return marks -> {
            for (int game = 0; game < rows.games(); game++) {
                for (int row = rows.start(game); row < rows.end(game); row++) {
                    if (part.isFitted(game) && !marks.isCopy(row)) {
                        add(part.predicted()[row], part.learned()[row]);
                    }
                }
            }
        };
    }

    public void add(double predicted, double learned) {
        runs++;
        counts[bin(predicted)][bin(learned)]++;
        // Reservoir sampling gives every run the same chance, where a fixed stride could fall in step with an axis.
        long place = random.nextLong(runs);
        if (points.size() < MOST_POINTS) {
            points.add(new Point(predicted, learned));
        } else if (place < MOST_POINTS) {
            points.set((int) place, new Point(predicted, learned));
        }
    }

    private int bin(double outcome) {
        return Math.min((int) (outcome / top * BINS), BINS - 1);
    }

    public List<Point> points() {
        return List.copyOf(points);
    }

    /** Returns the least outcome of a bin. */
    public double startOf(int bin) {
        return bin * top / BINS;
    }

    /** Returns the runs whose predicted and learned outcomes lie in these bins. */
    public long count(int predictedBin, int learnedBin) {
        return counts[predictedBin][learnedBin];
    }
}
