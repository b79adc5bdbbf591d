package teamwork.analysis.internal.maps;

import static teamwork.experiment.StandardColumns.LOGIT_EFFORT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Survey;
import teamwork.analysis.internal.digest.Variation;
import teamwork.experiment.Column;
import teamwork.experiment.Key;
import teamwork.experiment.Variable;

/** The parameters that vary in some results and bear on one column. Two become a map's axes, and the rest must not vary within a cell. */
public final class Varying {
    private static final RowFactor TEAM_SIZE = RowFactor.of(Key.PLAYERS.all());

    private final List<Variation> variations;

    /** Whether the teams differ in size only because the study lists them so, and not by an axis of their size. */
    private final boolean sizeFollowsTeams;

    /** {@code variables} are those that the study varies. The survey must have been {@linkplain #prepare prepared} with them. */
    public Varying(Survey survey, List<Variable> variables, Column column) {
        List<RowFactor> candidates = new ArrayList<>(candidates(variables, column));
        candidates.addAll(survey.phase());
        List<Variation> found = thatVary(survey.of(candidates));
        sizeFollowsTeams = !variables.contains(Key.PLAYERS.all())
                && found.stream().anyMatch(variation -> areSame(variation.factor(), TEAM_SIZE));
        // Where only whole teams vary, as in a list of pairs, each player's value can be an axis.
        boolean areOnlyTeams = found.size() == 1 && found.get(0).hasUnlikePlayers();
        variations = areOnlyTeams
                ? thatVary(survey.of(survey.ofEachPlayer(found.get(0).factor())))
                : found;
    }

    /** Has a survey look at every factor that could become an axis. */
    public static void prepare(Survey survey, List<Variable> variables, List<RowFactor> named) {
        survey.addVariables(variables).add(named);
        Stream.concat(variables.stream(), named.stream().flatMap(factor -> factor.variable().stream()))
                .filter(Variable::takesList)
                .forEach(variable -> survey.add(List.of(RowFactor.of(variable).ofWholeTeams())));
    }

    private static List<RowFactor> candidates(List<Variable> variables, Column column) {
        return Stream.concat(variables.stream(), Stream.of(Key.PLAYERS.all()))
                .distinct()
                .filter(variable -> Survey.tellsGamesApart(variable) && bearsOn(variable.key(), column))
                .map(RowFactor::of)
                .toList();
    }

    /** A game's equilibria do not depend on how its players learn, but the logit rest point does, and so does a setting's own column. */
    private static boolean bearsOn(Key key, Column column) {

        boolean dependsOnLearners = column.scope() != Column.Scope.GAME
                || column.name().equals(LOGIT_EFFORT.name())
                || column.name().equals(key.toString());
        return dependsOnLearners || Key.ofGame().contains(key);
    }

    private static List<Variation> thatVary(List<Variation> variations) {
        return variations.stream().filter(variation -> variation.size() > 1).toList();
    }

    public static boolean areSame(RowFactor one, RowFactor other) {
        return one.toString().equals(other.toString());
    }

    /** Returns what varies, in the order of the study. */
    public List<Variation> variations() {
        return variations;
    }

    /** Returns how a factor is read as an axis, beside the factor of the other axis. */
    public RowFactor keyOf(RowFactor axis, RowFactor otherAxis) {
        boolean mustShowSize = sizeFollowsTeams
                && axis.variable().equals(Optional.of(Key.EXPERTISE.all()))
                && !areSame(otherAxis, TEAM_SIZE);
        boolean hasLists = variations.stream()
                .anyMatch(variation -> areSame(variation.factor(), axis) && variation.hasUnlikePlayers());
        return mustShowSize || hasLists ? axis.ofWholeTeams() : axis;
    }

    /** Returns what varies and is shown by neither axis. An axis of whole teams shows their size too. */
    public List<RowFactor> besides(RowFactor x, RowFactor y) {
        boolean showsSize = x.isOfWholeTeams() || y.isOfWholeTeams();
        return variations.stream()
                .map(Variation::factor)
                .filter(factor -> !areSame(factor, x) && !areSame(factor, y))
                .filter(factor -> !(showsSize && areSame(factor, TEAM_SIZE)))
                .toList();
    }
}
