package teamwork.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.internal.statistics.Intervals;
import teamwork.analysis.internal.teams.Budget;
import teamwork.analysis.internal.teams.ClassSplitter;
import teamwork.analysis.internal.teams.PassMarks;
import teamwork.analysis.internal.teams.Placement;
import teamwork.analysis.internal.teams.Rule;
import teamwork.analysis.internal.teams.Section;
import teamwork.analysis.internal.teams.Splitter;
import teamwork.analysis.internal.teams.TeamValues;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.internal.Prediction;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Parameter;
import teamwork.game.Player;
import teamwork.game.internal.Hashes;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

/**
 * A class to be split into teams. Students are numbered from 0. Within a section, teams differ in size by one at most.
 *
 * <p>Unless their number is given, there are as few teams as {@code size} allows. So they have {@code size} members or one
 * less, or in a class too small for that are as even as can be. Nobody is left alone: pairs in an odd class include one trio.
 *
 * @param expertise each student's
 * @param size the largest team
 * @param task what every team plays. Its first player gives everyone's weight, alpha and leisure
 * @param goal what is maximised, at each team's predicted equilibrium
 * @param ofWorstTeam whether that is the worst team's value, or else the mean over teams
 * @param pairs students who must be, or must not be, in one team
 * @param sections the name of each student's section, to which their whole team belongs; or empty.
 * @param teams the number of teams in the whole class, or empty.
 */
public record Grouping(
        double[] expertise,
        int size,
        Game task,
        Goal goal,
        boolean ofWorstTeam,
        List<Pair> pairs,
        List<String> sections,
        OptionalInt teams) {
    /** The largest class. */
    public static final int MOST_STUDENTS = 5000;

    /** The largest team. Beyond it a disjunctive team takes too long to solve for a search. */
    public static final int LARGEST_TEAM = 10;

    /** The range of {@link #size()}. */
    public static final Parameter SIZE = Parameter.whole("size", 2, LARGEST_TEAM, "students in a team");

    /**
     * Two students who must be together, or apart.
     *
     * @param one a student
     * @param other another
     * @param together true if they must be in one team, and false if they must not
     */
    public record Pair(int one, int other, boolean together) {}

    /** Says that no split keeps all of some pairs. */
    public static final class Impossible extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private final transient List<Pair> pairs;

        private final transient List<Integer> teamSizes;

        private Impossible(Placement.Conflict conflict, List<Section> sections) {
            super(conflict.proved() ? "no split can keep" : "no split was found that keeps");
            pairs = conflict.rules().stream()
                    .map(rule -> new Pair(rule.one(), rule.other(), rule.together()))
                    .toList();
            int student = pairs.get(0).one();
            teamSizes = sections.stream()
                    .filter(section -> section.students().contains(student))
                    .flatMap(section -> Arrays.stream(section.sizes()).boxed())
                    .toList();
        }

        /**
         * Returns the sizes of the teams in the section of the first pair's first student, the larger first. Other sizes were
         * not tried.
         */
        public List<Integer> teamSizes() {
            return teamSizes;
        }

        /** Returns the pairs in conflict. */
        public List<Pair> pairs() {
            return pairs;
        }
    }

    /**
     * A split of the class.
     *
     * @param teams each team's students, in rising order
     * @param profiles each team's predicted equilibrium
     * @param value the goal's mean, or the worst team's
     * @param exact whether no split is better
     */
    public record Split(List<int[]> teams, List<Profile> profiles, double value, boolean exact) {
        /** Copies the teams. */
        public Split {
            teams = copyOf(teams);
            profiles = List.copyOf(profiles);
        }

        /** Returns a copy of each team's students. */
        @Override
        public List<int[]> teams() {
            return copyOf(teams);
        }

        private static List<int[]> copyOf(List<int[]> teams) {
            return teams.stream().map(int[]::clone).toList();
        }

        /** Two splits are equal if they have the same teams, with the same predictions. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Split split
                    && Double.compare(value, split.value) == 0
                    && exact == split.exact
                    && Arrays.deepEquals(teams.toArray(), split.teams.toArray())
                    && profiles.equals(split.profiles);
        }

        @Override
        public int hashCode() {
            return Objects.hash(Arrays.deepHashCode(teams.toArray()), value, exact);
        }

        @Override
        public String toString() {
            return "Split[teams=" + Arrays.deepToString(teams.toArray()) + ", profiles=" + profiles + ", value=" + value
                    + ", exact=" + exact + "]";
        }
    }

    /**
     * Checks the class, and copies it.
     *
     * @throws Impossible if the pairs cannot all be kept
     * @throws IllegalArgumentException if a section has one student, or the number of teams does not fit the class
     */
    public Grouping {
        expertise = Arrays.stream(expertise).map(Player.EXPERTISE::check).toArray();
        Parameter.whole("the number of students", 2, MOST_STUDENTS, "").check(expertise.length);
        SIZE.check(size);
        pairs = List.copyOf(pairs);
        sections = List.copyOf(sections);
        if (!sections.isEmpty() && sections.size() != expertise.length) {
            throw new IllegalArgumentException(
                    sections.size() + " sections are named for " + expertise.length + " students");
        }
        List<Section> divided = divide(expertise.length, sections, size, teams);
        Optional<Placement.Conflict> conflict = ClassSplitter.conflict(divided, rules(pairs, expertise.length));
        if (conflict.isPresent()) {
            throw new Impossible(conflict.get(), divided);
        }
    }

    /** A class without sections, in as few teams as the size allows. */
    public Grouping(double[] expertise, int size, Game task, Goal goal, boolean ofWorstTeam, List<Pair> pairs) {
        this(expertise, size, task, goal, ofWorstTeam, pairs, List.of(), OptionalInt.empty());
    }

    /** Returns a copy of each student's expertise. */
    @Override
    public double[] expertise() {
        return expertise.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grouping grouping
                && Arrays.equals(expertise, grouping.expertise)
                && size == grouping.size
                && task.equals(grouping.task)
                && goal == grouping.goal
                && ofWorstTeam == grouping.ofWorstTeam
                && pairs.equals(grouping.pairs)
                && sections.equals(grouping.sections)
                && teams.equals(grouping.teams);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(expertise), size, task, goal, ofWorstTeam, pairs, sections, teams);
    }

    @Override
    public String toString() {
        return "Grouping[expertise=" + Arrays.toString(expertise) + ", size=" + size + ", task=" + task + ", goal="
                + goal + ", ofWorstTeam=" + ofWorstTeam + ", pairs=" + pairs + ", sections=" + sections + ", teams="
                + teams + "]";
    }

    /** Returns the sizes of all the teams, the smallest first. */
    public int[] teamSizes() {
        return divide(expertise.length, sections, size, teams).stream()
                .flatMapToInt(section -> Arrays.stream(section.sizes()))
                .sorted()
                .toArray();
    }

    /**
     * Returns this class with a pass mark that suits it. The marks tried are 10/20, 9/20 and so on down to 2/20 of the outcome
     * that a team of average students has at full effort, each to two digits. The highest that such a team passes is taken.
     * If it passes none, then a mark is taken that some ability bands pass, or else the first.
     */
    public Grouping withSuitedMark() {
        return withGrade(PassMarks.suitedTo(this));
    }

    /** Returns this class with another grade. */
    public Grouping withGrade(Evaluation grade) {
        return new Grouping(expertise, size, task.withEvaluation(grade), goal, ofWorstTeam, pairs, sections, teams);
    }

    /** Returns the best split found. Small classes are solved exactly. The same seed gives the same teams, on any threads. */
    public Split best(long seed, Scheduler scheduler) {
        Splitter.Found found = splitter().best(seed, scheduler);
        return split(found.teams(), found.exact());
    }

    /** Returns the snake draft: teams take the ablest student left in turn, and the order reverses each round. */
    public Split snake() {
        return split(splitter().snake(), false);
    }

    /** Returns the ability bands: the ablest students together, then the next, and so on. */
    public Split bands() {
        return split(splitter().bands(), false);
    }

    /** Returns random splits. Like the draft and the bands, they are changed as far as the pairs need. */
    public List<Split> random(int count, long seed, Scheduler scheduler) {
        ClassSplitter splitter = splitter();
        // The seed is hashed on its own first, or else neighbouring seeds would draw the same splits in another order.
        long ofSeed = Hashes.mix(0, seed);
        return Jobs.on(scheduler)
                .map(count, index -> split(splitter.shuffled(new Random(Hashes.mix(ofSeed, index))), false));
    }

    /** Returns the mean value of some splits of this class, with a 95% interval that stays within the goal's range. */
    public Interval meanOf(List<Split> splits) {
        SummaryStatistics values = new SummaryStatistics();
        splits.forEach(split -> values.addValue(split.value));
        return Intervals.student(values.getMean(), values.getVariance() / splits.size(), splits.size() - 1)
                .within(0, highestValue());
    }

    private double highestValue() {
        if (goal.isShare()) {
            return 1;
        }
        boolean hasBestGrade = task.evaluation().kind() != Evaluation.Kind.LINEAR;
        return goal == Goal.GRADE && hasBestGrade ? task.evaluation().maxGrade() : Double.POSITIVE_INFINITY;
    }

    /** Returns the mean of any goal over all teams of some splits. */
    public static double mean(List<Split> splits, Goal goal) {
        return splits.stream()
                .flatMap(split -> split.profiles.stream())
                .mapToDouble(goal::of)
                .average()
                .orElseThrow();
    }

    private static List<Section> divide(int students, List<String> sections, int size, OptionalInt teams) {
        return Section.of(sections.isEmpty() ? Collections.nCopies(students, "") : sections, size, teams);
    }

    private static List<Rule> rules(List<Pair> pairs, int students) {
        return pairs.stream()
                .map(pair -> new Rule(
                        Objects.checkIndex(pair.one, students),
                        Objects.checkIndex(pair.other, students),
                        pair.together))
                .toList();
    }

    private ClassSplitter splitter() {
        int[] sizes = teamSizes();
        return new ClassSplitter(
                divide(expertise.length, sections, size, teams),
                rules(pairs, expertise.length),
                new TeamValues(expertise, members -> goal.of(predicted(members)), ofWorstTeam),
                Budget.of(task, sizes[sizes.length - 1]));
    }

    private Profile predicted(double[] members) {
        return Prediction.of(task.withExpertise(members));
    }

    private double[] expertiseOf(int[] team) {
        return Arrays.stream(team).mapToDouble(student -> expertise[student]).toArray();
    }

    /** Predicts how each team plays. */
    private Split split(List<int[]> found, boolean exact) {
        List<Profile> profiles =
                found.stream().map(team -> predicted(expertiseOf(team))).toList();
        DoubleStream values = profiles.stream().mapToDouble(goal::of);
        return new Split(found, profiles, (ofWorstTeam ? values.min() : values.average()).orElseThrow(), exact);
    }
}
