package teamwork.analysis.internal.maps;

import static teamwork.experiment.StandardColumns.LOGIT_EFFORT;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teamwork.analysis.Factor;
import teamwork.analysis.Variation;
import teamwork.experiment.Column;
import teamwork.experiment.Key;
import teamwork.experiment.Source;
import teamwork.experiment.Variable;

/** The parameters that vary in some results and bear on one column. Two become a map's axes, and the rest must not vary within a cell. */
public final class Varying {
    private static final Factor TEAM_SIZE = Factor.of(Key.PLAYERS.all());

    private final List<Variation> variations;

    /** Whether the teams differ in size only because the study lists them so, and not by an axis of their size. */
    private final boolean sizeFollowsTeams;

    /** {@code variables} are those that the study varies. */
    public Varying(Source source, List<Variable> variables, Column column) {
        List<Variation> found = find(
                source,
                Stream.concat(variables.stream(), Stream.of(Key.PLAYERS.all()))
                        .filter(variable -> bearsOn(variable.key(), column)));
        sizeFollowsTeams = !variables.contains(Key.PLAYERS.all())
                && found.stream().anyMatch(variation -> areSame(variation.factor(), TEAM_SIZE));
        // Where only whole teams vary, as in a list of pairs, each player's value can be an axis.
        boolean areOnlyTeams = found.size() == 1 && hasUnlikePlayers(found.get(0));
        variations = areOnlyTeams ? find(source, ofEachPlayer(found.get(0).factor(), source)) : found;
    }

    /** A game's equilibria do not depend on how its players learn, but the logit rest point does, and so does a setting's own column. */
    private static boolean bearsOn(Key key, Column column) {
        if (key == Key.SEED || key == Key.REPLICATES) {
            return false;
        }
        boolean dependsOnLearners = column.scope() != Column.Scope.GAME
                || column.name().equals(LOGIT_EFFORT.name())
                || column.name().equals(key.toString());
        return dependsOnLearners || Key.ofGame().contains(key);
    }

    private static List<Variation> find(Source source, Stream<Variable> variables) {
        return Variation.of(source, variables.distinct().map(Factor::of).toList()).stream()
                .filter(variation -> variation.size() > 1)
                .toList();
    }

    private static boolean hasUnlikePlayers(Variation variation) {
        return !variation.isNumeric()
                && variation.factor().variable().filter(Variable::takesList).isPresent();
    }

    private static Stream<Variable> ofEachPlayer(Factor ofTeam, Source source) {
        Key key = ofTeam.variable().orElseThrow().key();
        long players = source.column(key.toString()).map(Column::items).orElse(1L);
        return IntStream.rangeClosed(1, (int) players).mapToObj(key::player);
    }

    public static boolean areSame(Factor one, Factor other) {
        return one.toString().equals(other.toString());
    }

    /** Returns what varies, in the order of the study. */
    public List<Variation> variations() {
        return variations;
    }

    /** Returns how a factor is read as an axis, beside the factor of the other axis. */
    public MapKey keyOf(Factor axis, Factor otherAxis) {
        boolean mustShowSize = sizeFollowsTeams
                && axis.variable().equals(Optional.of(Key.EXPERTISE.all()))
                && !areSame(otherAxis, TEAM_SIZE);
        boolean hasLists = variations.stream()
                .anyMatch(variation -> areSame(variation.factor(), axis) && hasUnlikePlayers(variation));
        return new MapKey(axis, mustShowSize || hasLists);
    }

    /** Returns what varies and is shown by neither axis. An axis of whole teams shows their size too. */
    public List<Factor> besides(MapKey x, MapKey y) {
        boolean showsSize = x.isOfWholeTeams() || y.isOfWholeTeams();
        return variations.stream()
                .map(Variation::factor)
                .filter(factor -> !areSame(factor, x.factor()) && !areSame(factor, y.factor()))
                .filter(factor -> !(showsSize && areSame(factor, TEAM_SIZE)))
                .toList();
    }
}
