package teamwork.analysis.internal.digest;

import static teamwork.experiment.StandardColumns.PHASE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teamwork.analysis.Level;
import teamwork.experiment.Column;
import teamwork.experiment.Key;
import teamwork.experiment.Source;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.axes.PhaseAxes;

/** The levels that some factors take. A command needs them before the main pass, to choose its keys and to plan its bins. */
public final class Survey implements Statistic {
    private static final RowFactor TEAM_SIZE = RowFactor.of(Key.PLAYERS.all());

    private final Source source;
    private final Map<RowFactor, Variation> variations = new LinkedHashMap<>();
    private long games;

    /** A survey of nothing yet. The source only describes the columns. */
    public Survey(Source source) {
        this.source = source;
    }

    public Survey add(Collection<RowFactor> factors) {
        factors.forEach(factor -> variations.putIfAbsent(factor, new Variation(factor, level -> true)));
        return this;
    }

    /** Adds a factor of which only some levels are kept. */
    public Survey add(RowFactor factor, Predicate<Level> isWanted) {
        variations.put(factor, new Variation(factor, isWanted));
        return this;
    }

    /** Adds all that {@link #varied} needs for these variables. */
    public Survey addVariables(List<Variable> variables) {
        add(List.of(TEAM_SIZE));
        if (PhaseAxes.needFirstSize(variables)) {
            add(List.of(RowFactor.of(PhaseAxes.FIRST_SIZE)));
        }
        for (RowFactor factor : factorsOf(variables)) {
            add(List.of(factor));
            add(ofEachPlayer(factor));
        }
        return this;
    }

    /** Returns the factor of the phase, if the results have phases. */
    public List<RowFactor> phase() {
        return source.holds(PHASE) ? List.of(RowFactor.of(PHASE)) : List.of();
    }

    /**
     * Returns the team size as a factor beside these variables, since a level of like players does not show their number. Where runs
     * have phases, it is one only beside an axis of teams, or it could repeat the phase. If phases change those teams, it is the size
     * that they began with.
     */
    public Optional<RowFactor> teamSize(List<Variable> variables) {
        if (phase().isEmpty() || variables.contains(Key.EXPERTISE.all()) || variables.contains(Key.PLAYERS.all())) {
            return Optional.of(TEAM_SIZE);
        }
        return PhaseAxes.needFirstSize(variables) ? Optional.of(RowFactor.of(PhaseAxes.FIRST_SIZE)) : Optional.empty();
    }

    private List<RowFactor> factorsOf(List<Variable> variables) {
        Stream<RowFactor> others = Stream.concat(teamSize(variables).stream(), phase().stream());
        return Stream.concat(variables.stream().filter(Survey::tellsGamesApart).map(RowFactor::of), others)
                .distinct()
                .toList();
    }

    /** Returns whether a variable can tell games apart. The others say only which runs of a game are made. */
    public static boolean tellsGamesApart(Variable variable) {
        return variable.key() != Key.SEED && variable.key() != Key.REPLICATES;
    }

    /** Returns a factor for each player, if a factor is a parameter of the whole team in which players can differ. */
    public List<RowFactor> ofEachPlayer(RowFactor factor) {
        Optional<Variable> ofTeam = factor.variable().filter(one -> one.player() == 0);
        long players = ofTeam.flatMap(one -> source.column(one.toString()))
                .map(Column::items)
                .orElse(1L);
        return IntStream.rangeClosed(1, players > 1 ? (int) players : 0)
                .mapToObj(player -> RowFactor.of(ofTeam.orElseThrow().ofPlayer(player)))
                .toList();
    }

    @Override
    public boolean needsCopies() {
        return false;
    }

    @Override
    public Part gather(BlockReader rows) {
        Map<Variation, Levels> found = new LinkedHashMap<>();
        variations.forEach((factor, variation) -> found.put(variation, rows.levels(factor)));
        return marks -> {
            games += rows.games() - (marks.begins(0) ? 0 : 1);
            found.forEach((variation, levels) -> merge(variation, levels, rows, marks));
        };
    }

    private static void merge(Variation variation, Levels levels, BlockReader rows, CopyMarks marks) {
        boolean isResult = variation.factor().isResult();
        for (int game = isResult || marks.begins(0) ? 0 : 1; game < rows.games(); game++) {
            int end = isResult ? rows.end(game) : rows.start(game) + 1;
            for (int row = rows.start(game); row < end; row++) {
                variation.add(levels.level(game, row), levels.hash(game, row));
            }
        }
    }

    public long games() {
        return games;
    }

    public Variation of(RowFactor factor) {
        return Objects.requireNonNull(variations.get(factor), factor::toString);
    }

    public List<Variation> of(List<RowFactor> factors) {
        return factors.stream().map(this::of).toList();
    }

    /**
     * Returns the variations of those variables that really vary, and of the team size if that does. A per-player key in which
     * teammates differ is one factor, whose levels are whole teams. If there are too many such teams to show, the key becomes one
     * factor for each player.
     */
    public List<Variation> varied(List<Variable> variables) {
        return varied(variables, List.of());
    }

    /** Returns the same, but leaves whole each of some populations if anything else varies, since it is then there to be averaged over. */
    public List<Variation> varied(List<Variable> variables, List<Variable> populations) {
        List<Variation> found = new ArrayList<>();
        List<RowFactor> drawn = populations.stream().map(RowFactor::of).toList();
        boolean hasOthers = of(factorsOf(variables)).stream()
                .anyMatch(variation -> variation.size() > 1 && !drawn.contains(variation.factor()));
        for (Variation variation : of(factorsOf(variables))) {
            List<RowFactor> players = ofEachPlayer(variation.factor());
            boolean hasManyTeams = variation.isContinuous() && !variation.isNumeric() && !players.isEmpty();
            boolean staysWhole = hasOthers && drawn.contains(variation.factor());
            found.addAll(hasManyTeams && !staysWhole ? of(players) : List.of(variation));
        }
        return found.stream()
                .filter(variation -> variation.size() > 1)
                .distinct()
                .toList();
    }
}
