package teamwork.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import teamwork.analysis.Replicates;
import teamwork.experiment.Key;
import teamwork.experiment.Row;

/** Heat maps of the outcome over two factors, with a panel for each combination of as many others as fit. */
final class OutcomeMaps implements Section {
    private static final int MOST_PANELS = 24;

    private final Factor across;
    private final Factor up;
    private final List<Factor> panelled = new ArrayList<>();
    private final List<Factor> averaged = new ArrayList<>();
    private final Map<Integer, Panel> panels = new TreeMap<>();

    private final class Panel {
        final String title;
        final DoubleSummaryStatistics marks = new DoubleSummaryStatistics();
        final double[][] outcomes = new double[across.size()][up.size()];
        final double[][] thresholds = new double[across.size()][up.size()];
        final double[][] games = new double[across.size()][up.size()];

        Panel(Row row) {
            title = panelled.stream()
                    .map(factor -> factor.variable() + " " + factor.labels().get(factor.level(row)))
                    .collect(Collectors.joining(", "));
        }

        /** Where the mark moves within a panel, only the margin over it can have one colour scale. */
        Figure figure(int number) {
            boolean oneMark = marks.getMin() == marks.getMax();
            double[][] values = new double[across.size()][up.size()];
            for (int x = 0; x < values.length; x++) {
                for (int y = 0; y < values[x].length; y++) {
                    values[x][y] = (outcomes[x][y] - (oneMark ? 0 : thresholds[x][y])) / games[x][y];
                }
            }
            String what = oneMark ? "Outcome" : "Outcome − threshold";
            return new Figure.HeatMap(
                    "outcome-" + number,
                    new Figure.Labels(title.isEmpty() ? what : what + ": " + title, across.axisName(), up.axisName()),
                    across.labels(),
                    up.labels(),
                    values,
                    oneMark ? marks.getMin() : 0);
        }
    }

    /** Needs two factors or more. A pair's expertise makes the best axes, then whatever has most levels. */
    OutcomeMaps(List<Factor> factors, long games) {
        boolean pair = factors.stream()
                        .filter(factor -> factor.variable().key() == Key.EXPERTISE)
                        .count()
                > 1;
        List<Factor> ranked = factors.stream()
                .sorted(Comparator.comparingInt(factor ->
                        pair && factor.variable().key() == Key.EXPERTISE ? Integer.MIN_VALUE : -factor.size()))
                .toList();
        across = ranked.get(0);
        up = ranked.get(1);
        long count = 1;
        for (Factor factor : factors) {
            if (!factor.equals(across) && !factor.equals(up)) {
                boolean fits = !factor.scale().binned()
                        && count * factor.size() <= Math.min(MOST_PANELS, games / (across.size() + up.size()))
                        && panelled.size() < 2;
                (fits ? panelled : averaged).add(factor);
                count *= fits ? factor.size() : 1;
            }
        }
    }

    @Override
    public void add(Replicates game) {
        Row row = game.first();
        int x = across.level(row);
        int y = up.level(row);
        if (x < 0 || y < 0 || panelled.stream().anyMatch(factor -> factor.level(row) < 0)) {
            return;
        }
        int index = 0;
        for (Factor factor : panelled) {
            index = index * factor.size() + factor.level(row);
        }
        Panel panel = panels.computeIfAbsent(index, unused -> new Panel(row));
        panel.marks.accept(row.number("threshold"));
        panel.outcomes[x][y] += game.mean("outcome");
        panel.thresholds[x][y] += row.number("threshold");
        panel.games[x][y]++;
    }

    @Override
    public void write(Page page) throws IOException {
        String over = averaged.stream().map(factor -> ", " + factor.variable()).collect(Collectors.joining());
        List<Figure> figures = new ArrayList<>();
        panels.values().forEach(panel -> figures.add(panel.figure(figures.size() + 1)));
        page.heading("Outcome over the swept axes")
                .text(
                        "The learned outcome, averaged over replicates" + over
                                + ". Blue passes and orange fails; the colour turns at the pass mark. Blank cells are not in the study.")
                .figures(figures);
    }
}
