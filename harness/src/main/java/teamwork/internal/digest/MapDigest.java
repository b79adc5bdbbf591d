package teamwork.internal.digest;

import java.util.List;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.Digest;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Survey;
import teamwork.analysis.internal.digest.Variation;
import teamwork.analysis.internal.maps.GameMap;
import teamwork.analysis.internal.maps.Grid;
import teamwork.analysis.internal.maps.Varying;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;

/**
 * All that the page of a map shows.
 *
 * @param quantity the number or regime in the cells
 * @param map the cells
 * @param runs how learning went
 */
public record MapDigest(Quantity quantity, GameMap map, RunsDigest runs) {
    /** Finds the axes' levels in one reading, and fills the cells in another. A filter costs one more, to find the gaps that it left. */
    public static MapDigest of(DigestSource source, MapChoice choice) {
        Results results = source.results();
        Quantity quantity = choice.quantityIn(results);
        source.requireRows();
        Survey survey = new Survey(results);
        Varying.prepare(survey, source.study().varied(), choice.named());
        source.read(survey, results);
        Varying varying = new Varying(survey, source.study().varied(), Quantities.column(quantity, results));
        List<RowFactor> axes = choice.axesAmong(varying.variations());
        RowFactor across = varying.keyOf(axes.get(0), axes.get(1));
        RowFactor up = varying.keyOf(axes.get(1), axes.get(0));
        Grid grid = gridOf(survey.of(across), survey.of(up), source);
        Digest digest = new Digest();
        GameMap map = digest.add(GameMap.of(results, quantity, grid, varying.besides(across, up)));
        if (source.study().hasFormulas()) {
            map.noteFormulas();
        }
        RunsDigest runs = RunsDigest.addedTo(digest, results, 1, 1);
        source.read(digest);
        MapChoice.check(map, results);
        return new MapDigest(quantity, map, runs);
    }

    private static Grid gridOf(Variation across, Variation up, DigestSource source) {
        try {
            return source.results().filters().isEmpty()
                    ? Grid.of(across, up)
                    : Grid.withGaps(across, up, source.all(), survey -> source.read(survey, source.all()));
        } catch (Grid.TooManyLevels tooMany) {
            throw new BadInput(
                    "--map",
                    tooMany.getMessage()
                            + "; pick a part of its range with --where, or leave out --map for figures in bins");
        }
    }
}
