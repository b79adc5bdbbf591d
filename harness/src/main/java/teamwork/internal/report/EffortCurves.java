package teamwork.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teamwork.analysis.Replicates;
import teamwork.internal.report.Figure.Series;
import teamwork.internal.report.Figure.Style;

/** Effort against each factor, learned beside predicted. */
final class EffortCurves implements Section {
    /** Larger teams are shown by their mean. */
    private static final int MOST_PLAYERS = 3;

    private final List<Factor> factors;
    private final boolean byPlayer;
    private final int lines;

    /** By factor, line and level. */
    private final Point[][][] points;

    private static final class Point {
        final DoubleSummaryStatistics learned = new DoubleSummaryStatistics();
        final DoubleSummaryStatistics predicted = new DoubleSummaryStatistics();
        final DoubleSummaryStatistics variance = new DoubleSummaryStatistics();

        void add(Replicates game, int player) {
            learned.accept(game.mean("effort", player));
            predicted.accept(game.first().number("predicted_effort", player));
            if (game.count() > 1) {
                variance.accept(Math.pow(game.spread("effort", player), 2));
            }
        }
    }

    EffortCurves(List<Factor> factors, int players) {
        this.factors = factors;
        byPlayer = players <= MOST_PLAYERS;
        lines = byPlayer ? players : 1;
        points = new Point[factors.size()][lines][];
        for (int i = 0; i < points.length; i++) {
            int levels = factors.get(i).size();
            Arrays.setAll(
                    points[i], line -> Stream.generate(Point::new).limit(levels).toArray(Point[]::new));
        }
    }

    @Override
    public void add(Replicates game) {
        int players = game.first().number("equilibria") > 0 ? (int) game.first().number("players") : 0;
        for (int i = 0; i < factors.size(); i++) {
            int level = factors.get(i).level(game.first());
            for (int player = 0; player < players && level >= 0; player++) {
                points[i][byPlayer ? player : 0][level].add(game, player);
            }
        }
    }

    @Override
    public void write(Page page) throws IOException {
        if (!factors.isEmpty()) {
            page.heading("Effort against each swept parameter")
                    .text(
                            "Averaged over the other axes. Bars show the standard deviation of a player's effort between replicates of one game. Where equal players can swap roles, the prediction has the first one working.")
                    .figures(IntStream.range(0, factors.size())
                            .mapToObj(this::figure)
                            .toList());
        }
    }

    private Figure figure(int index) {
        Factor factor = factors.get(index);
        List<Series> series = new ArrayList<>();
        for (int line = 0; line < lines; line++) {
            Point[] along = points[index][line];
            String who = byPlayer ? "player " + (line + 1) : "team mean";
            double[] spread = Arrays.stream(along)
                    .mapToDouble(point -> 100 * Math.sqrt(point.variance.getAverage()))
                    .toArray();
            series.add(new Series(
                    who + ", learned",
                    Style.LINE,
                    line,
                    new double[0],
                    percents(along, point -> point.learned),
                    spread));
            series.add(Series.of(
                    who + ", predicted", Style.DASHED, line, new double[0], percents(along, point -> point.predicted)));
        }
        return new Figure.Levels(
                "effort-" + factor.variable(),
                new Figure.Labels("Effort by " + factor.variable(), factor.axisName(), "effort (%)"),
                factor.labels(),
                series);
    }

    private static double[] percents(Point[] along, Function<Point, DoubleSummaryStatistics> measure) {
        return Arrays.stream(along)
                .map(measure)
                .mapToDouble(values -> values.getCount() == 0 ? Double.NaN : 100 * values.getAverage())
                .toArray();
    }
}
