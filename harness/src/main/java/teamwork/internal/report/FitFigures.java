package teamwork.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import teamwork.analysis.Fit;
import teamwork.experiment.Row;
import teamwork.internal.report.Figure.Labels;
import teamwork.internal.report.Figure.Series;
import teamwork.internal.report.Figure.Style;
import teamwork.internal.text.Numbers;

/** Learned against predicted outcome: as points, of which there may be only a sample, and as a density of all. */
public final class FitFigures {
    private static final int MOST_POINTS = 1500;
    private static final int BINS = 20;

    private final double top;
    private final Fit fit = new Fit();
    private final List<double[]> points = new ArrayList<>();
    private final double[][] counts = new double[BINS][BINS];
    private final Random random = new Random(1);

    /** {@code highest} is at least every outcome, learned or predicted. */
    public FitFigures(double highest) {
        // A round width for each bin.
        double width = highest > 0 ? highest / BINS : 1;
        double unit = Math.pow(10, Math.floor(Math.log10(width)));
        top = BINS
                * unit
                * DoubleStream.of(1, 2, 2.5, 5, 10)
                        .filter(round -> round * unit >= width)
                        .findFirst()
                        .orElse(10);
    }

    public void add(Row row) {
        double[] point = {row.number("predicted_outcome"), row.number("outcome")};
        if (!Double.isFinite(point[0] + point[1])) {
            return;
        }
        fit.add(row);
        counts[bin(point[0])][bin(point[1])]++;
        // Reservoir sampling, since a fixed stride could fall in step with an axis.
        long place = random.nextLong(fit.runs());
        if (points.size() < MOST_POINTS) {
            points.add(point);
        } else if (place < MOST_POINTS) {
            points.set((int) place, point);
        }
    }

    private int bin(double outcome) {
        return Math.min((int) (outcome / top * BINS), BINS - 1);
    }

    public Fit fit() {
        return fit;
    }

    public Figure scatter(String id, String title) {
        double[] ends = {0, fit.highestOutcome()};

        String runs = fit.runs() > MOST_POINTS ? Numbers.count(MOST_POINTS) + " of the runs" : "runs";
        return new Figure.Plot(
                id,
                new Labels(
                        title + (Double.isNaN(fit.rSquared()) ? "" : ", R² " + Numbers.fixed(fit.rSquared(), 4)),
                        "predicted outcome",
                        "learned outcome"),
                List.of(
                        Series.of(
                                runs,
                                Style.POINTS,
                                0,
                                points.stream().mapToDouble(point -> point[0]).toArray(),
                                points.stream().mapToDouble(point -> point[1]).toArray()),
                        Series.of("identity", Style.GUIDE, 0, ends, ends),
                        Series.curve("regression", Style.DASHED, 1, ends, x -> fit.intercept() + fit.slope() * x)));
    }

    public Figure density(String id) {
        List<String> starts = IntStream.range(0, BINS)
                .mapToObj(bin -> Numbers.brief(bin * top / BINS))
                .toList();
        double[][] logCounts = Arrays.stream(counts)
                .map(column -> Arrays.stream(column).map(Math::log10).toArray())
                .toArray(double[][]::new);
        return new Figure.HeatMap(
                id,
                new Labels(
                        "Density: log10 of the runs in each cell", "predicted outcome, from", "learned outcome, from"),
                starts,
                starts,
                logCounts,
                Double.NaN);
    }
}
