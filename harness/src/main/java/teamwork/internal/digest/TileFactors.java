package teamwork.internal.digest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Survey;
import teamwork.analysis.internal.digest.Variation;
import teamwork.experiment.Key;

/**
 * The factors of the heat maps of where teams pass.
 *
 * @param shown what varies across, what varies up, and then what has panels
 * @param varied all that could have been shown
 */
public record TileFactors(List<Variation> shown, List<Variation> varied) {
    public static final int AXES = 2;

    private static final int MOST_FACTORS = 4;
    private static final int MOST_PANELS = 24;
    private static final int FEWEST_GAMES = 4;

    /** Returns nothing if too little varies for a heat map. */
    static Optional<TileFactors> choose(Survey survey, List<Variation> varied) {
        List<Variation> ranked = rankedAsAxes(survey, varied);
        // The teams of a population are too many to show each, and have no order to be binned by.
        List<Variation> showable = ranked.stream()
                .filter(variation -> !variation.isContinuous()
                        || variation.isNumeric()
                        || survey.ofEachPlayer(variation.factor()).isEmpty())
                .toList();
        return showable.size() < AXES || survey.games() < FEWEST_GAMES
                ? Optional.empty()
                : Optional.of(new TileFactors(axesAndPanels(showable, survey.games()), ranked));
    }

    /** Single players' expertise makes the best axes, and then whatever has most levels. Pairs are split into their two players. */
    private static List<Variation> rankedAsAxes(Survey survey, List<Variation> varied) {
        List<Variation> ranked = new ArrayList<>();
        for (Variation variation : varied) {
            List<RowFactor> players = survey.ofEachPlayer(variation.factor());
            boolean arePairs = variation.factor().is(Key.EXPERTISE) && !variation.isNumeric() && players.size() == 2;
            ranked.addAll(arePairs ? survey.of(players) : List.of(variation));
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
        for (Variation other : FactorOrder.sorted(ranked.subList(AXES, ranked.size()))) {
            if (!other.isContinuous() && factors.size() < MOST_FACTORS && panels * other.size() <= mostPanels) {
                factors.add(other);
                panels *= other.size();
            }
        }
        return factors;
    }

    List<RowFactor> all() {
        return shown.stream().map(Variation::shown).toList();
    }
}
