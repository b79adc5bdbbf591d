package teamwork.internal.digest;

import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.NAME;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import teamwork.analysis.internal.digest.Digest;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Survey;
import teamwork.analysis.internal.digest.Variation;
import teamwork.analysis.internal.means.TraceEpisodes;
import teamwork.experiment.Axis;
import teamwork.experiment.Key;
import teamwork.experiment.Setting;
import teamwork.experiment.Variable;

/** Chooses what tells the rows of a summary apart. Every axis of the study is a key, whatever part of it the rows hold. */
public final class SummaryKeys {
    /** No more of an axis's points than this are looked at to tell what its teams are like. */
    private static final int MOST_POINTS = 1000;

    private final DigestSource source;
    private final Survey survey;
    private final Map<Variable, Axis> sweep;
    private final boolean isSurveyed;

    /** Records of a sweep need no survey, as its manifest names the keys. Tables for people say more of what varies. */
    SummaryKeys(DigestSource source, boolean isForPeople) {
        this(isForPeople || source.study().isList(), source);
        if (isSurveyed) {
            source.read(survey, source.results());
        }
    }

    /** Finds the episodes of the learning curves in the same reading as the keys. */
    SummaryKeys(DigestSource source, TraceEpisodes episodes) {
        this(true, source);
        Digest plan = new Digest();
        plan.add(survey);
        plan.add(episodes);
        source.readWithDumps(plan);
    }

    private SummaryKeys(boolean isSurveyed, DigestSource source) {
        this.source = source;
        sweep = source.study().sweep();
        survey = new Survey(source.results())
                .addVariables(source.study().varied())
                .add(List.of(RowFactor.of(Key.EXPERTISE.all()), RowFactor.of(NAME)));
        this.isSurveyed = isSurveyed;
    }

    /** Returns keys that know what varies only once a digest has had all the rows. */
    static SummaryKeys surveyedBy(Digest digest, DigestSource source) {
        SummaryKeys keys = new SummaryKeys(true, source);
        digest.add(keys.survey);
        return keys;
    }

    /** Returns the keys of a summary for which none were asked. A population is none, since it is drawn to be averaged over. */
    List<RowFactor> usual() {
        Set<RowFactor> keys = new LinkedHashSet<>();
        boolean isList = source.study().isList();
        for (Variable variable : source.study().varied()) {
            if (Survey.tellsGamesApart(variable)
                    && !source.study().populations().contains(variable)) {
                keys.addAll(isList && !sweep.containsKey(variable) ? ofListColumn(variable) : ofAxis(variable));
            }
        }
        survey.teamSize(source.study().varied())
                .filter(size -> isList ? !source.isWhole() || survey.of(size).size() > 1 : axesVaryTeamSize())
                .ifPresent(keys::add);
        keys.addAll(survey.phase());
        return List.copyOf(keys);
    }

    /** An exported list has a column for every parameter. Only all its rows can tell which of them vary. */
    private List<RowFactor> ofListColumn(Variable variable) {
        if (!source.isWhole()) {
            return List.of(RowFactor.of(variable));
        }
        return survey.varied(List.of(variable)).stream()
                .map(Variation::factor)
                .filter(factor -> factor.variable()
                        .filter(own -> own.key() == variable.key())
                        .isPresent())
                .toList();
    }

    /** If an axis has too many teams of unlike players to show, each player is a key. */
    private List<RowFactor> ofAxis(Variable variable) {
        RowFactor factor = RowFactor.of(variable);
        Axis axis = sweep.get(variable);
        boolean hasManyTeams = axis != null
                && variable.key().isPerPlayer()
                && axis.size() > Variation.MOST_LEVELS
                && valuesOf(axis).anyMatch(team -> Arrays.stream(team).anyMatch(value -> value != team[0]));
        return hasManyTeams ? survey.ofEachPlayer(factor) : List.of(factor);
    }

    private boolean axesVaryTeamSize() {
        Axis teams = sweep.get(source.study().inRows(Key.EXPERTISE.all()));
        return teams != null
                && !source.study().json().containsKey(Key.PLAYERS.toString())
                && valuesOf(teams).map(team -> team.length).distinct().count() > 1;
    }

    private static Stream<double[]> valuesOf(Axis axis) {
        Stream<List<Setting>> first =
                LongStream.range(0, Math.min(axis.size(), MOST_POINTS)).mapToObj(axis::point);
        return Stream.concat(first, Stream.of(axis.point(axis.size() - 1)))
                .flatMap(List::stream)
                .map(Setting::values);
    }

    /** Returns the keys that are axes of a sweep, and the phase, as against columns of a list. */
    List<RowFactor> swept() {
        Stream<RowFactor> axes =
                sweep.keySet().stream().filter(Survey::tellsGamesApart).flatMap(variable -> ofAxis(variable).stream());
        return Stream.concat(axes, survey.phase().stream()).toList();
    }

    /** Returns the keys of the table that a run ends with, unless it would have more than so many rows. Named games go by their names. */
    Optional<List<RowFactor>> ofTableWithin(int mostRows) {
        RowFactor name = RowFactor.of(NAME);
        int names = survey.of(name).levels().size();
        boolean eachHasAName = source.study().part("games").get("count") instanceof Number rows
                && names > 1
                && names == rows.longValue();
        List<RowFactor> keys =
                eachHasAName ? Stream.concat(Stream.of(name), swept().stream()).toList() : usual();
        double combinations =
                survey.of(keys).stream().mapToDouble(key -> key.levels().size()).reduce(1, (a, b) -> a * b);
        return Math.min(combinations, (double) survey.games()) <= mostRows ? Optional.of(keys) : Optional.empty();
    }

    /** Returns the same keys without a survey, if the rows are a whole sweep whose axes alone show that the table will fit. */
    Optional<List<RowFactor>> ofWholeSweepWithin(int mostRows) {
        boolean isWholeSweep = source.isWhole()
                && !source.study().isList()
                && source.study().part("sample").isEmpty();
        double combinations = sweep.entrySet().stream()
                .filter(axis -> Survey.tellsGamesApart(axis.getKey()))
                .mapToDouble(axis -> (double) axis.getValue().size())
                .reduce(source.study().phases(), (a, b) -> a * b);
        return isWholeSweep && combinations <= mostRows ? Optional.of(usual()) : Optional.empty();
    }

    /** Returns whether the conditions of some factors are too many to hold, and can be handed over one game at a time. */
    boolean streams(List<RowFactor> factors, int mostConditions) {
        if (source.results().rows() <= mostConditions) {
            return false;
        }
        boolean seedVaries = source.study().varied().contains(Key.SEED.all());
        List<RowFactor> varying = usual().stream()
                .filter(key -> !source.pinned().contains(key.toString()))
                .filter(key -> key.variable()
                        .map(sweep::get)
                        .map(axis -> axis.size() > 1)
                        .orElse(true))
                .toList();
        boolean tellGamesApart = factors.contains(RowFactor.of(GAME))
                || (factors.containsAll(varying)
                        && !seedVaries
                        && source.study().populations().isEmpty());
        return tellGamesApart
                && (factors.stream().anyMatch(RowFactor::isResult)
                        || source.games() * source.study().phases() > mostConditions);
    }

    /** Returns what varies among the rows. It is known only to a table for people. */
    public List<Variation> varied() {
        return isSurveyed
                ? survey.varied(source.study().varied(), source.study().populations())
                : List.of();
    }

    /** Returns whether the players of some team differ in expertise. It is known only to a table for people. */
    public boolean hasUnlikePlayers() {
        return survey.of(RowFactor.of(Key.EXPERTISE.all())).hasUnlikePlayers();
    }
}
