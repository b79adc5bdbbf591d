package teamwork.internal.digest;

import static teamwork.experiment.StandardColumns.EXPERTISE_RANGE;
import static teamwork.experiment.StandardColumns.MEAN_EXPERTISE;
import static teamwork.experiment.StandardColumns.NAME;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import teamwork.analysis.Level;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Survey;
import teamwork.analysis.internal.digest.Variation;
import teamwork.analysis.internal.means.Condition;
import teamwork.experiment.Key;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.BadInput;

/**
 * The factors that the trend figures show.
 *
 * @param across the factor on the x axis
 * @param lines the factor that has a line for each level, if there is one
 * @param panels the factor that has a figure for each level, if there is one. There is none without lines
 * @param varied every parameter that varies, whether it is shown or averaged over
 */
public record TrendFactors(
        Variation across, Optional<Variation> lines, Optional<Variation> panels, List<Variation> varied) {
    /** A factor is not chosen for lines or panels if it has more levels than this. */
    private static final int MOST_LEVELS = 8;

    /**
     * The conditions of one line or one panel.
     *
     * @param name what a CSV file calls them, such as "threshold 5"
     * @param words what a figure calls them, such as "pass mark 5"
     */
    public record Group(String name, String words) {
        /** The one group that there is without a factor. */
        private static final Group ALL = new Group("", "");

        public static Group of(Variation variation, Level level) {
            return new Group(variation.factor() + " " + Words.inFiles(level), Words.level(variation, level));
        }

        public boolean isAll() {
            return equals(ALL);
        }
    }

    /** Takes the factors that the user asked for, and chooses the others among those that vary. Empty if nothing can be shown. */
    static Optional<TrendFactors> choose(Survey survey, List<Variation> varied, FigureChoice request) {
        List<Variation> free = free(varied, request);
        List<Variation> shown = new ArrayList<>(survey.of(request.x()));
        if (shown.isEmpty() && !free.isEmpty()) {
            Variation across = Collections.max(free, Comparator.comparingInt(TrendFactors::fitnessAsAxis));
            shown.add(across);
            free.remove(across);
        }
        for (Variation by : survey.of(request.by())) {
            if (by.isContinuous()) {
                throw new BadInput(
                        "--by", by.factor() + " has more than " + Variation.MOST_LEVELS + " values; give it as --x");
            }
            shown.add(by);
        }
        free.stream().filter(TrendFactors::hasFewLevels).forEach(shown::add);
        return at(shown, 0).map(across -> new TrendFactors(across, at(shown, 1), at(shown, 2), varied));
    }

    /**
     * Returns the games' names as the only factor, if the study is a short list of named games and the user asked for no factor.
     * The parameters of such games all change at once, so no one of them makes a good axis.
     */
    static Optional<TrendFactors> ofNamedGames(Survey survey, List<Variation> varied, FigureChoice request) {
        if (!request.x().isEmpty() || !request.by().isEmpty()) {
            return Optional.empty();
        }
        Variation names = survey.of(RowFactor.of(NAME));
        return names.size() > 1 && !names.isContinuous()
                ? Optional.of(new TrendFactors(names, Optional.empty(), Optional.empty(), varied))
                : Optional.empty();
    }

    /** Returns whether the x axis holds the games' names. They have no order, so no line should join them. */
    public boolean areNames() {
        return lines.isEmpty() && across.factor().isName();
    }

    /** Returns the factors that could tell learning curves apart, the most wanted first. Their x axis is the episode. */
    static List<Variation> forCurves(Survey survey, List<Variation> varied, FigureChoice request) {
        List<Variation> wanted = new ArrayList<>(survey.of(request.by()));
        Optional<Variation> names = ofNamedGames(survey, varied, request).map(TrendFactors::across);
        if (names.filter(TrendFactors::hasFewLevels).isPresent()) {
            return List.of(names.get());
        }
        Stream.concat(survey.of(request.x()).stream(), free(varied, request).stream())
                .filter(TrendFactors::hasFewLevels)
                .forEach(wanted::add);
        return wanted;
    }

    /**
     * Returns the parameters that the user did not ask for. One who asks for the teams' mean expertise or its range wants the teams
     * compared by that, and not each team in a panel of its own.
     */
    private static List<Variation> free(List<Variation> varied, FigureChoice request) {
        List<String> asked = Stream.concat(request.x().stream(), request.by().stream())
                .map(RowFactor::toString)
                .toList();
        List<Variation> free = new ArrayList<>(FactorOrder.sorted(varied));
        free.removeIf(variation -> asked.contains(variation.factor().toString()));
        if (asked.contains(MEAN_EXPERTISE.name()) || asked.contains(EXPERTISE_RANGE.name())) {
            free.removeIf(variation -> variation
                    .factor()
                    .variable()
                    .filter(one -> one.key() == Key.EXPERTISE)
                    .isPresent());
        }
        return free;
    }

    private static boolean hasFewLevels(Variation variation) {
        return variation.size() <= MOST_LEVELS;
    }

    private static Optional<Variation> at(List<Variation> shown, int place) {
        return shown.stream().skip(place).findFirst();
    }

    /** A number with many levels makes the best axis. A few values of rho are types of task, which are better compared as lines. */
    private static int fitnessAsAxis(Variation variation) {
        if (!variation.isNumeric()) {
            return variation.isContinuous() ? -1 : 0;
        }
        return variation.factor().is(Key.RHO) && hasFewLevels(variation) ? 1 : variation.size();
    }

    /** Returns what is shown, in the order across, lines, panels. */
    public List<Variation> shown() {
        return Stream.of(Optional.of(across), lines, panels)
                .flatMap(Optional::stream)
                .toList();
    }

    List<RowFactor> all() {
        return shown().stream().map(Variation::shown).toList();
    }

    public Level levelAcross(Condition condition) {
        return condition.levels().get(0);
    }

    public Map<Group, List<Condition>> byLine(List<Condition> conditions) {
        return grouped(conditions, lines, 1);
    }

    public Map<Group, List<Condition>> byPanel(List<Condition> conditions) {
        return grouped(conditions, panels, 2);
    }

    private static Map<Group, List<Condition>> grouped(List<Condition> conditions, Optional<Variation> by, int place) {
        if (by.isEmpty()) {
            return Map.of(Group.ALL, conditions);
        }
        List<Condition> sorted = new ArrayList<>(conditions);
        sorted.sort(Comparator.comparing(condition -> condition.levels().get(place)));
        Map<Group, List<Condition>> groups = new LinkedHashMap<>();
        for (Condition condition : sorted) {
            Group group = Group.of(by.get(), condition.levels().get(place));
            groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(condition);
        }
        return groups;
    }
}
