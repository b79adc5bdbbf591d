package teamwork.internal.view.report;

import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import teamwork.analysis.Factor;
import teamwork.analysis.Level;
import teamwork.analysis.Summary;
import teamwork.analysis.Variation;
import teamwork.experiment.Key;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Ticks;
import teamwork.internal.render.text.Importance;
import teamwork.internal.render.text.Names;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;

/** Heat maps of the outcome less the pass mark over two factors, with a panel for each combination of up to two others. */
final class OutcomeMaps {
    private static final int AXES = 2;
    private static final int MOST_FACTORS = 4;
    private static final int MOST_PANELS = 24;
    private static final int FEWEST_GAMES = 4;

    /** What varies across, what varies up, and then what has panels. */
    private final List<Variation> shown;

    private final List<Factor> factors;
    private final String outcome;
    private final String note;
    private final List<Summary.Condition> conditions;

    private OutcomeMaps(Results results, List<Variation> ranked, long games) {
        shown = axesAndPanels(ranked, games);
        factors = shown.stream().map(Variation::shown).toList();
        boolean isTrained = results.plan().isTrained();
        Summary summary =
                Summary.by(factors).of((isTrained ? OUTCOME : PREDICTED_OUTCOME).name(), Key.THRESHOLD.toString());
        results.run(summary);
        conditions = summary.conditions();
        outcome = isTrained ? "learned outcome" : "predicted outcome";
        String others = conditions.stream().anyMatch(one -> one.games() > 1) ? Words.others(factors, ranked) : "";
        note = (isTrained ? "Each tile is a mean over runs. " : "") + "Hatched tiles lie below the pass mark."
                + (others.isEmpty() ? "" : " Averaged over " + others + ".");
    }

    static void write(Results results, List<Variation> varied, long games, Page page) {
        List<Variation> ranked = rankedAsAxes(results, varied);
        if (ranked.size() < AXES || games < FEWEST_GAMES) {
            return;
        }
        OutcomeMaps maps = new OutcomeMaps(results, ranked, games);
        page.heading("Where teams pass");
        List<Figure> figures = maps.figures();
        int tiles = figures.size() * maps.levelsOn(0).size() * maps.levelsOn(1).size();
        Page words = new Page()
                .text("The colour is the " + maps.outcome
                        + " less the pass mark. Blue teams are above the mark, and orange teams below it."
                        + (maps.conditions.size() < tiles ? " A blank tile has no game in these results." : ""));
        if (figures.size() == 1) {
            page.beside(figures.get(0), words);
        } else {
            page.append(words).figures(figures);
        }
    }

    /** Single players' expertise makes the best axes, and then whatever has most levels. Pairs are split into their two players. */
    private static List<Variation> rankedAsAxes(Results results, List<Variation> varied) {
        boolean arePairs = results.row(0).width(PREDICTED_EFFORT.name()) == 2;
        List<Variation> ranked = new ArrayList<>();
        for (Variation variation : varied) {
            if (arePairs && Names.is(variation.factor(), Key.EXPERTISE) && !variation.isNumeric()) {
                ranked.addAll(Variation.of(
                        results, List.of(Factor.of(Key.EXPERTISE.player(1)), Factor.of(Key.EXPERTISE.player(2)))));
            } else {
                ranked.add(variation);
            }
        }
        ranked.sort(Comparator.comparingInt(
                variation -> isOnePlayersExpertise(variation) ? Integer.MIN_VALUE : -variation.size()));
        return ranked;
    }

    private static boolean isOnePlayersExpertise(Variation variation) {
        return variation
                .factor()
                .variable()
                .filter(variable -> variable.key() == Key.EXPERTISE && variable.player() > 0)
                .isPresent();
    }

    /** There are no more panels than leave each with about as many games as its two axes have levels. */
    private static List<Variation> axesAndPanels(List<Variation> ranked, long games) {
        Variation x = ranked.get(0);
        Variation y = ranked.get(1);
        List<Variation> factors = new ArrayList<>(List.of(x, y));
        long mostPanels = Math.min(MOST_PANELS, games / (x.size() + y.size()));
        long panels = 1;
        for (Variation other : Importance.sorted(ranked.subList(AXES, ranked.size()))) {
            if (!other.isContinuous() && factors.size() < MOST_FACTORS && panels * other.size() <= mostPanels) {
                factors.add(other);
                panels *= other.size();
            }
        }
        return factors;
    }

    private List<Figure> figures() {
        Map<List<Level>, List<Summary.Condition>> panels = new TreeMap<>(Level::compareInTurn);
        for (Summary.Condition condition : conditions) {
            List<Level> panel = condition.levels().subList(AXES, factors.size());
            panels.computeIfAbsent(panel, unused -> new ArrayList<>()).add(condition);
        }
        List<Figure> figures = new ArrayList<>();
        panels.forEach((levels, inPanel) -> figures.add(figure("outcome-" + (figures.size() + 1), levels, inPanel)));
        return figures;
    }

    private Figure figure(String id, List<Level> panel, List<Summary.Condition> inPanel) {
        List<Level> xs = levelsOn(0);
        List<Level> ys = levelsOn(1);
        double[][] margins = new double[xs.size()][ys.size()];
        Arrays.stream(margins).forEach(column -> Arrays.fill(column, Double.NaN));
        for (Summary.Condition condition : inPanel) {
            int x = xs.indexOf(condition.levels().get(0));
            int y = ys.indexOf(condition.levels().get(1));
            double outcome = condition.intervals().get(0).mean();
            double threshold = condition.intervals().get(1).mean();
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
            boolean namesTasks = Names.is(factors.get(axis), Key.RHO)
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
