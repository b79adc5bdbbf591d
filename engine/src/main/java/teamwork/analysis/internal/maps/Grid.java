package teamwork.analysis.internal.maps;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import teamwork.analysis.Level;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.Levels;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Survey;
import teamwork.analysis.internal.digest.Variation;
import teamwork.experiment.Source;

/** The cells of a map: one for each level of x with each level of y. */
public record Grid(MapAxis x, MapAxis y) {
    /** Says that a factor has more than {@link MapAxis#MOST_LEVELS} levels. */
    public static final class TooManyLevels extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        TooManyLevels(RowFactor factor) {
            super(factor + " takes more than 1,000 values, and a map gives each value its own cells");
        }
    }

    /**
     * Returns the grid of two factors' levels.
     *
     * @throws TooManyLevels if either factor has too many
     */
    public static Grid of(Variation x, Variation y) {
        return new Grid(axisOf(x), axisOf(y));
    }

    private static MapAxis axisOf(Variation variation) {
        if (variation.levels().size() > MapAxis.MOST_LEVELS) {
            throw new TooManyLevels(variation.factor());
        }
        return new MapAxis(variation.factor(), variation.levels());
    }

    /**
     * Returns the grid of the rows that a filter kept. A level that it left out, and that lies between kept ones, stays on its axis
     * and shows as a gap. If that would make too many levels, they are dropped, and the axis may become uneven.
     *
     * @param surveyAll reads the rows that were filtered into a survey
     */
    public static Grid withGaps(Variation x, Variation y, Source all, Consumer<Survey> surveyAll) {
        Grid kept = of(x, y);
        Survey survey = new Survey(all).add(x.factor(), between(x)).add(y.factor(), between(y));
        surveyAll.accept(survey);
        return new Grid(orElse(survey.of(x.factor()), kept.x), orElse(survey.of(y.factor()), kept.y));
    }

    /** Names have no order of their own, so none lies between two others. */
    private static Predicate<Level> between(Variation kept) {
        NavigableSet<Level> levels = kept.levels();
        if (kept.factor().isName()) {
            Set<String> names = levels.stream().map(Level::text).collect(Collectors.toSet());
            return level -> names.contains(level.text());
        }
        return level -> level.compareTo(levels.first()) >= 0 && level.compareTo(levels.last()) <= 0;
    }

    private static MapAxis orElse(Variation withGaps, MapAxis without) {
        return withGaps.levels().size() > MapAxis.MOST_LEVELS ? without : axisOf(withGaps);
    }

    public int cells() {
        return x.size() * y.size();
    }

    /** Returns the number of the cell at these levels, each counted from 0. */
    public int cell(int xIndex, int yIndex) {
        return xIndex * y.size() + yIndex;
    }

    /** Returns which level of x a cell has, counted from 0. */
    public int xOf(int cell) {
        return cell / y.size();
    }

    /** Returns which level of y a cell has, counted from 0. */
    public int yOf(int cell) {
        return cell % y.size();
    }

    /** Returns the cell of each game of a block. */
    int[] cellsOf(BlockReader rows) {
        Levels xs = rows.levels(x.factor());
        Levels ys = rows.levels(y.factor());
        int[] cells = new int[rows.games()];
        Arrays.setAll(
                cells,
                game -> cell(x.indexOf(xs.level(game, rows.start(game))), y.indexOf(ys.level(game, rows.start(game)))));
        return cells;
    }
}
