package teamwork.internal.digest;

import static teamwork.experiment.StandardColumns.AUTO_EPISODES;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teamwork.analysis.Level;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Variation;
import teamwork.analysis.internal.maps.GameMap;
import teamwork.analysis.internal.maps.Grid;
import teamwork.analysis.internal.maps.Varying;
import teamwork.experiment.Column;
import teamwork.experiment.Key;
import teamwork.experiment.Source;
import teamwork.internal.render.svg.MapChart;
import teamwork.internal.render.text.Names;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Shell;

/**
 * What the user asked to see as a map. It fills in the axes that they left open, and refuses what no map can show.
 *
 * @param typed the name of the column
 * @param x the factor to go across, if the user named one
 * @param y the factor to go up, if the user named one
 */
public record MapChoice(String typed, Optional<RowFactor> x, Optional<RowFactor> y) {
    private static final String FLAG = "--map";
    private static final double LEAST_FILLED_SHARE = 0.02;

    public MapChoice {
        x.ifPresent(factor -> checkAxis(factor, "--x"));
        y.ifPresent(factor -> checkAxis(factor, "--by"));
    }

    private static void checkAxis(RowFactor factor, String flag) {
        if (factor.isResult()) {
            throw new BadInput(
                    flag, factor + " differs between the runs of one game, so it cannot be an axis of a map");
        }
    }

    /** Returns the one number or regime that the user named. */
    Quantity quantityIn(Source results) {
        String name = Names.testable(results, typed, FLAG);
        // The column passed can also be asked for as pass_rate, and the map's files keep the name that was asked for.
        Quantity quantity = Quantity.named(typed.strip().replace('-', '_'));
        Column column = Quantities.column(quantity, results);
        if (column.type() == Column.Type.TEXT && !GameMap.isRegime(name)) {
            throw new BadInput(
                    FLAG, name + " holds words, and the only words that have colours are regime and predicted_regime");
        }
        if (name.equals(column.name()) && column.items() > 1) {
            throw new BadInput(
                    FLAG,
                    name + " has a value for each player, and a map shows one; name it as in " + column.heading(0));
        }
        return quantity;
    }

    List<RowFactor> named() {
        return Stream.concat(x.stream(), y.stream()).toList();
    }

    /** Refuses a map whose cells hold several games, or are nearly all empty. */
    static void check(GameMap map, Results kept) {
        if (!map.mixed().isEmpty()) {
            throw severalGamesInOneCell(
                    List.of(map.grid().x().factor(), map.grid().y().factor()), map.mixed());
        }
        if (kept.filters().isEmpty()) {
            checkNotScattered(map);
        }
    }

    /** The points of a sample have values of their own on both axes, so each would be a speck in an empty picture. */
    private static void checkNotScattered(GameMap map) {
        Grid grid = map.grid();
        long filled = map.runsOfFilledCells().getCount();
        if (grid.cells() > MapChart.MOST_SHAPES && filled < LEAST_FILLED_SHARE * grid.cells()) {
            throw new BadInput(
                    FLAG,
                    "the games do not form a grid over " + grid.x().factor() + " and "
                            + grid.y().factor()
                            + ": they would fill " + Numbers.count(filled) + " of "
                            + Numbers.count(grid.cells(), "cell")
                            + "; put both under [sweep], or leave out --map for figures in bins");
        }
    }

    /** An axis that was left open goes to what takes the most values. Two such axes keep the order of the study. */
    List<RowFactor> axesAmong(List<Variation> varied) {
        List<RowFactor> named = named();
        if (named.size() == 2 && Varying.areSame(named.get(0), named.get(1))) {
            throw new BadInput("--by", "names the same key as --x, but a map needs two");
        }
        List<RowFactor> open = varied.stream()
                .filter(variation -> !isAmong(variation.factor(), named))
                .sorted(Comparator.comparingInt(Variation::size).reversed())
                .limit(2 - named.size())
                .sorted(Comparator.comparingInt(varied::indexOf))
                .map(Variation::factor)
                .toList();
        if (named.size() + open.size() < 2) {
            String found =
                    varied.isEmpty() ? "none does" : "only " + varied.get(0).factor() + " does";
            throw new BadInput(
                    FLAG,
                    "needs two parameters that vary and bear on its column, and here " + found
                            + "; leave out --map for the usual figures");
        }
        return List.of(x.orElseGet(() -> open.get(0)), y.orElseGet(() -> open.get(open.size() - 1)));
    }

    private static boolean isAmong(RowFactor factor, List<RowFactor> factors) {
        return factors.stream().anyMatch(one -> Varying.areSame(one, factor));
    }

    private static BadInput severalGamesInOneCell(List<RowFactor> axes, Map<RowFactor, Level> mixed) {
        List<String> names = mixed.keySet().stream().map(RowFactor::toString).toList();
        String filters = mixed.entrySet().stream()
                .map(entry -> "--where " + Shell.word(testFor(entry.getKey(), entry.getValue())))
                .collect(Collectors.joining(" "));
        return new BadInput(
                FLAG,
                "a cell shows one game, but the games at one " + axes.get(0) + " and " + axes.get(1)
                        + " also differ in "
                        + Words.list(names) + "; pick one game for each cell, as with " + filters
                        + ", and name any other axes with --x and --by");
    }

    private static String testFor(RowFactor factor, Level level) {
        if (factor.is(Key.EPISODES) && !level.text().isEmpty()) {
            return AUTO_EPISODES.name() + "=true";
        }
        String numbers = level.numbers().stream().map(Numbers::plain).collect(Collectors.joining(","));
        return factor + "=" + (level.text().isEmpty() ? numbers : level.text());
    }
}
