package teamwork.internal.view.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import teamwork.analysis.Level;
import teamwork.analysis.internal.digest.Levels;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Variation;
import teamwork.analysis.internal.means.Condition;
import teamwork.experiment.Key;
import teamwork.internal.digest.ReportDigest;
import teamwork.internal.digest.TileFactors;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Ticks;
import teamwork.internal.render.text.Words;
import teamwork.internal.view.MeanNotes;

/** Heat maps of the outcome less the pass mark over two factors, with a panel for each combination of up to two others. */
final class OutcomeMaps {
    private static final int AXES = TileFactors.AXES;

    /** What varies across, what varies up, and then what has panels. */
    private final List<Variation> shown;

    private final List<RowFactor> factors;
    private final String outcome;
    private final String note;
    private final List<Condition> conditions;

    private OutcomeMaps(ReportDigest.Tiles tiles, boolean isTrained) {
        shown = tiles.factors().shown();
        factors = tiles.means().factors();
        conditions = tiles.means().conditions();
        outcome = isTrained ? "learned outcome" : "predicted outcome";
        MeanNotes notes = MeanNotes.on(tiles.means(), List.of());
        String others = notes.averagedOver(tiles.factors().varied());
        note = (isTrained ? "Each tile is a mean over runs. " : "") + "Hatched tiles lie below the pass mark."
                + (others.isEmpty() ? "" : " Averaged over " + others + ".")
                + notes.forFigure().stream().map(sentence -> " " + sentence).collect(Collectors.joining());
    }

    static void write(ReportDigest.Tiles gathered, boolean isTrained, Page page) {
        OutcomeMaps maps = new OutcomeMaps(gathered, isTrained);
        long filled = maps.conditions.stream()
                .filter(tile -> !Double.isNaN(tile.estimates().get(0).mean()))
                .count();
        if (filled == 0) {
            return;
        }
        page.heading("Where teams pass");
        List<Figure> figures = maps.figures();
        int tiles = figures.size() * maps.levelsOn(0).size() * maps.levelsOn(1).size();
        Page words = new Page()
                .text("The colour is the " + maps.outcome
                        + " less the pass mark. Blue teams are above the mark, and orange teams below it."
                        + (filled < tiles ? " A blank tile has no mean in these results." : ""));
        if (figures.size() == 1) {
            page.beside(figures.get(0), words);
        } else {
            page.append(words).figures(figures);
        }
    }

    private List<Figure> figures() {
        Map<List<Level>, List<Condition>> panels = new TreeMap<>(Levels::compareInTurn);
        for (Condition condition : conditions) {
            List<Level> panel = condition.levels().subList(AXES, factors.size());
            panels.computeIfAbsent(panel, unused -> new ArrayList<>()).add(condition);
        }
        List<Figure> figures = new ArrayList<>();
        panels.forEach((levels, inPanel) -> figures.add(figure("outcome-" + (figures.size() + 1), levels, inPanel)));
        return figures;
    }

    private Figure figure(String id, List<Level> panel, List<Condition> inPanel) {
        List<Level> xs = levelsOn(0);
        List<Level> ys = levelsOn(1);
        double[][] margins = new double[xs.size()][ys.size()];
        Arrays.stream(margins).forEach(column -> Arrays.fill(column, Double.NaN));
        for (Condition condition : inPanel) {
            int x = xs.indexOf(condition.levels().get(0));
            int y = ys.indexOf(condition.levels().get(1));
            double outcome = condition.estimates().get(0).mean();
            double threshold = condition.estimates().get(1).mean();
            margins[x][y] = outcome - threshold;
        }
        return new Figure.HeatMap(
                id,
                labels(panel),
                xs.stream().map(Words::inFiles).toList(),
                ys.stream().map(Words::inFiles).toList(),
                margins,
                0);
    }

    private Figure.Labels labels(List<Level> panel) {
        StringJoiner title = new StringJoiner(", ").setEmptyValue("Outcome less pass mark");
        for (int i = 0; i < panel.size(); i++) {
            title.add(Words.level(shown.get(AXES + i), panel.get(i)));
        }
        Figure.Labels labels = new Figure.Labels(title.toString(), axisName(0), axisName(1), note)
                .shownAs(Figure.HeatMap.VALUE, outcome + " less pass mark (units of work)");
        for (int axis = 0; axis < AXES; axis++) {
            // The y axis has room to name each task, and so has an x axis of few levels.
            boolean namesTasks = factors.get(axis).is(Key.RHO)
                    && !factors.get(axis).isBinned()
                    && (axis == 1 || levelsOn(axis).size() <= Ticks.MOST_TASKS_NAMED);
            labels = labels.shownAs(axisName(axis), namesTasks ? "rho (type of task)" : Words.axis(factors.get(axis)));
            for (Level level : levelsOn(axis)) {
                String words = namesTasks ? Words.withTask(level.number()) : Words.value(shown.get(axis), level);
                labels = labels.shownAs(axisName(axis) + " " + Words.inFiles(level), words);
            }
        }
        return labels;
    }

    /** Every panel shows all the levels of an axis, so that the panels can be compared. */
    private List<Level> levelsOn(int axis) {
        return conditions.stream()
                .map(condition -> condition.levels().get(axis))
                .distinct()
                .sorted()
                .toList();
    }

    private String axisName(int axis) {
        return factors.get(axis) + (factors.get(axis).isBinned() ? " (middle of bin)" : "");
    }
}
