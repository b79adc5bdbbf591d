package teamwork.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import teamwork.analysis.internal.search.Alternatives;
import teamwork.analysis.internal.search.Alternatives.Candidate;
import teamwork.analysis.internal.search.ExpertiseError;
import teamwork.analysis.internal.search.GridSearch;
import teamwork.analysis.internal.search.ParameterSpace;
import teamwork.analysis.internal.search.Teams;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.internal.Prediction;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Setting;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

/**
 * Chooses up to three parameters of a task, for the highest mean of a goal at the predicted equilibria of a study's
 * teams. The search is global. Learners need not reach that equilibrium, so {@link #recommend} gives a choice at which they do.
 */
public final class Design {
    /** The most games that a study may have. Each is solved some thousands of times. */
    private static final int MOST_TEAMS = 2000;

    /** Values within this share of the best count as a plateau. */
    private static final double PLATEAU = 1e-3;

    /** An answer is cut to fewer digits as long as that loses at most this share of its value. */
    private static final double ROUNDING_LOSS = PLATEAU / 10;

    /** A plateau is reported if it spans more than one of this many parts of a range. */
    private static final int PARTS_OF_A_RANGE = 50;

    /** The first grid has so many intervals a side, for one, two and three parameters. */
    private static final int[] INTERVALS = {2000, 100, 24};

    /** A robust search solves each point under many errors in expertise, so its first grid is coarser. */
    private static final int[] ROBUST_INTERVALS = {200, 30, 10};

    private static final int CURVE_INTERVALS = 200;

    /** The search for a choice that learners confirm may take the work of this many usual checks. */
    private static final double MOST_TRAINING = 4;

    /** It tries this many choices even if they take longer. */
    private static final int FEWEST_ALTERNATIVES = 2;

    /** Nearer to 0 than this, rho mostly scales the outcome. */
    private static final double NEAR_ZERO = 0.5;

    /** Weights such as 0.333, 0.333 and 0.333 count as adding up to 1. */
    private static final double WEIGHT_SLACK = 0.005;

    /**
     * A choice of the parameters.
     *
     * @param settings a setting for each parameter
     * @param value the mean of the goal over the teams
     * @param passRate the share of teams that pass
     * @param allowed whether the choice keeps the requirements
     * @param worstValue the lowest mean under the errors in expertise that the choice must survive
     */
    public record Choice(List<Setting> settings, double value, double passRate, boolean allowed, double worstValue) {
        /** Copies the list. */
        public Choice {
            settings = List.copyOf(settings);
        }
    }

    /**
     * The goal along one parameter, with the others at their best.
     *
     * @param choices from one end of the range to the other
     * @param plateau the values around the best that do as well, if they span more than a fiftieth of the range
     * @param atEnd whether an end of the range does as well, so that a wider range might do better
     */
    public record Curve(List<Choice> choices, Optional<Range> plateau, boolean atEnd) {
        /** Copies the list. */
        public Curve {
            choices = List.copyOf(choices);
        }
    }

    /**
     * What learners reach under a choice, with 95% intervals for their noise.
     *
     * @param value the mean of the goal
     * @param passRate the share of runs that pass
     * @param runs how many were trained, none of which is a copy of another
     * @param rejections why the choice cannot be recommended
     */
    public record Check(Interval value, Interval passRate, long runs, Set<Rejection> rejections) {
        /** Copies the set. */
        public Check {
            rejections = Set.copyOf(rejections);
        }

        /** Returns whether nothing speaks against the choice. */
        public boolean confirms() {
            return rejections.isEmpty();
        }
    }

    /** A reason not to recommend a choice. */
    public enum Rejection {
        /**
         * The search took rho nearer to 0 than 0.5. The outcome carries the factor {@code (Σ weight)^(1/rho)}, which runs to 0 from
         * below and to infinity from above, so outcomes there reflect that scale and not teamwork. Weights that add up to 1 remove it.
         */
        RHO_NEAR_ZERO,

        /** The share of runs that pass falls short of its bound by more than a tenth of it, or exceeds an upper bound by 10 points. */
        PASS_RATE_MISSED,

        /** More than a tenth of the runs break a requirement on some other goal. */
        BOUND_MISSED,

        /** The learners' mean misses the predicted value by more than a tenth of the larger of the two, or an effort by 5 points. */
        VALUE_DIFFERS
    }

    /** A choice, with what learners made of it. */
    public record Checked(Choice choice, Check learned) {}

    private final ParameterSpace space;
    private final Teams teams;
    private final Goal goal;
    private final List<Requirement> requirements;
    private final Scheduler scheduler;

    /**
     * Prepares a design for the distinct teams of a study. Without requirements, every team must pass.
     *
     * @throws IllegalArgumentException unless one to three parameters of the game vary, within their ranges
     */
    public Design(
            Study study, Map<Variable, Range> ranges, Goal goal, List<Requirement> requirements, Scheduler scheduler) {
        if (ranges.isEmpty() || ranges.size() > INTERVALS.length) {
            throw new IllegalArgumentException("a design takes one to three parameters, but has " + ranges.size());
        }
        study.requireOnePhase("a design");
        if (study.games() > MOST_TEAMS) {
            throw new IllegalArgumentException(
                    "a design takes at most " + MOST_TEAMS + " games, but the study has " + study.games());
        }
        this.space = new ParameterSpace(ranges);
        this.teams = new Teams(study, space);
        this.goal = goal;
        this.requirements = requirements.isEmpty() ? List.of(Requirement.PASSING) : List.copyOf(requirements);
        this.scheduler = scheduler;
    }

    /** Returns the number of teams. */
    public int teams() {
        return teams.count();
    }

    /** Returns what is maximised. */
    public Goal goal() {
        return goal;
    }

    /** Returns the requirements in force. */
    public List<Requirement> requirements() {
        return requirements;
    }

    /** Returns the best choice, unless none keeps the requirements. */
    public Optional<Choice> best() {
        return best(0);
    }

    /**
     * Returns the robust choice: the one that keeps the requirements, and has the best worst value, when each player's expertise
     * may be too high or too low by this much. If some team has more than four players, not every combination is tried: all the
     * players are off alike, or one against the rest.
     */
    public Optional<Choice> best(double error) {
        if (!(error >= 0 && error <= 1)) {
            throw new IllegalArgumentException("uncertainty is " + error + ", but must be from 0 to 1");
        }
        GridSearch search = new GridSearch(space.dimensions(), point -> worstValue(space.at(point), error), scheduler);
        int[] intervals = error == 0 ? INTERVALS : ROBUST_INTERVALS;
        return search.best(intervals[space.dimensions() - 1]).map(point -> roundedChoice(space.at(point), error));
    }

    private Choice roundedChoice(List<Setting> exact, double error) {
        double goodEnough = worstValue(exact, error) * (1 - ROUNDING_LOSS);
        Choice choice = choice(space.rounded(exact, settings -> worstValue(settings, error) >= goodEnough));
        return new Choice(
                choice.settings, choice.value, choice.passRate, choice.allowed, worstValue(choice.settings, error));
    }

    /** Returns the curve through a choice along one of the parameters, counted from 0. */
    public Curve curve(Choice best, int parameter) {
        double bestPlace = best.settings.get(parameter).values()[0];
        double[] places = space.valuesAlong(parameter, CURVE_INTERVALS, bestPlace);
        List<Choice> choices =
                Jobs.on(scheduler).map(places.length, i -> choice(space.moved(best.settings, parameter, places[i])));
        int from = Arrays.binarySearch(places, bestPlace);
        int to = from;
        while (from > 0 && doesAsWell(choices.get(from - 1), best)) {
            from--;
        }
        while (to < places.length - 1 && doesAsWell(choices.get(to + 1), best)) {
            to++;
        }
        boolean isWide = places[to] - places[from] > space.width(parameter) / PARTS_OF_A_RANGE;
        Optional<Range> plateau = isWide ? Optional.of(new Range(places[from], places[to], false)) : Optional.empty();
        return new Curve(choices, plateau, from == 0 || to == places.length - 1);
    }

    private static boolean doesAsWell(Choice other, Choice best) {
        return other.allowed && other.value >= best.value * (1 - PLATEAU);
    }

    /**
     * Returns a choice that does better than this one, with one parameter beyond an end of its range. It tries a few values
     * on each side, up to the range's width away, and passes over values of rho that are near 0.
     */
    public Optional<Choice> betterBeyond(Choice best, int parameter) {
        for (double value : space.valuesBeyond(parameter)) {
            Optional<Choice> better = movedIfValid(best, parameter, value)
                    .filter(other -> other.allowed && other.value > best.value * (1 + PLATEAU))
                    .filter(other -> !isRhoNearZero(other));
            if (better.isPresent()) {
                return better;
            }
        }
        return Optional.empty();
    }

    /** Returns a choice with one parameter at another value, unless that makes some game invalid. */
    private Optional<Choice> movedIfValid(Choice choice, int parameter, double value) {
        try {
            return Optional.of(choice(space.moved(choice.settings, parameter, value)));
        } catch (IllegalArgumentException outOfRange) {
            return Optional.empty();
        }
    }

    /**
     * Returns the largest share of the teams that pass at any point of the search's first grid, whatever the requirements.
     * A design that requires only that share therefore has a best choice.
     */
    public double highestPassRate() {
        GridSearch search = new GridSearch(space.dimensions(), point -> choice(space.at(point)).passRate, scheduler);
        return search.highestOnFirstGrid(INTERVALS[space.dimensions() - 1]);
    }

    /**
     * Trains the study's learners under a choice. Each team gets the study's replicates, but at least two. All together get 32 or
     * more, or as few as 8 if the runs are long.
     */
    public Check train(Choice choice) {
        return train(choice, 0);
    }

    private Check train(Choice choice, int round) {
        Check learned = new LearnerCheck(goal, requirements, scheduler)
                .train(teams.scenarios(choice.settings), choice.value, round);
        if (!isRhoNearZero(choice)) {
            return learned;
        }
        Set<Rejection> rejections = EnumSet.of(Rejection.RHO_NEAR_ZERO);
        rejections.addAll(learned.rejections);
        return new Check(learned.value, learned.passRate, learned.runs, rejections);
    }

    /**
     * Returns the choice of highest predicted value that learners were seen to confirm, if any was found. If they refute the best
     * choice, some others are tried by falling value. One of many can pass a check by luck, so it must pass a second on new runs, and
     * that is the check returned.
     *
     * @param tried the choices that were trained already, the {@linkplain #best() best} first
     */
    public Optional<Checked> recommend(List<Checked> tried) {
        Checked best = tried.get(0);
        if (best.learned.confirms()) {
            return Optional.of(best);
        }
        Optional<Checked> confirmed = tried.stream()
                .filter(checked -> checked.learned.confirms())
                .max(Comparator.comparingDouble(checked -> checked.choice.value));
        for (Candidate candidate : alternativesTo(best.choice)) {
            if (confirmed.isPresent() && candidate.value() <= confirmed.get().choice.value) {
                break;
            }
            Choice choice = choice(candidate.settings());
            boolean isNew = tried.stream().noneMatch(checked -> checked.choice.settings.equals(choice.settings));
            if (isNew && train(choice).confirms()) {
                Check afresh = train(choice, 1);
                if (afresh.confirms()) {
                    return Optional.of(new Checked(choice, afresh));
                }
            }
        }
        return confirmed;
    }

    private List<Candidate> alternativesTo(Choice best) {
        List<List<Setting>> points =
                space.gridAndLinesThrough(best.settings, ROBUST_INTERVALS[space.dimensions() - 1], CURVE_INTERVALS);
        List<Candidate> candidates = Jobs.on(scheduler).map(points.size(), i -> candidate(points.get(i))).stream()
                .flatMap(Optional::stream)
                .toList();
        int affordable = (int) (MOST_TRAINING / LearnerCheck.cost(teams.scenarios(best.settings)));
        return Alternatives.among(candidates, Math.max(affordable, FEWEST_ALTERNATIVES));
    }

    private Optional<Candidate> candidate(List<Setting> settings) {
        List<Game> games = teams.games(settings);
        List<Profile> profiles = games.stream().map(Prediction::of).toList();
        if (!keepsRequirements(profiles) || isRhoNearZero(games)) {
            return Optional.empty();
        }
        double room = requirements.stream()
                .mapToDouble(requirement -> requirement.room(profiles, games))
                .min()
                .orElseThrow();
        return Optional.of(new Candidate(settings, mean(goal, profiles), room));
    }

    private boolean isRhoNearZero(Choice choice) {
        return isRhoNearZero(teams.games(choice.settings));
    }

    /** A rho that the user fixed is their own model, and no artefact of the search. */
    private boolean isRhoNearZero(List<Game> games) {
        return space.varies(Key.RHO)
                && games.stream().anyMatch(game -> {
                    double weights =
                            game.players().stream().mapToDouble(Player::weight).sum();
                    return Math.abs(game.rho()) < NEAR_ZERO && Math.abs(weights - 1) > WEIGHT_SLACK;
                });
    }

    /** Returns what is predicted under some settings, with no error in expertise. */
    private Choice choice(List<Setting> settings) {
        List<Profile> profiles =
                teams.games(settings).stream().map(Prediction::of).toList();
        double value = mean(goal, profiles);
        return new Choice(settings, value, mean(Goal.PASS_RATE, profiles), keepsRequirements(profiles), value);
    }

    /** Returns the goal's lowest mean under errors in expertise of some amount, or minus infinity if one breaks a requirement. */
    private double worstValue(List<Setting> settings, double amount) {
        List<Game> games = teams.games(settings);
        int largestTeam = games.stream().mapToInt(Game::size).max().orElseThrow();
        double worst = Double.POSITIVE_INFINITY;
        for (ExpertiseError error : ExpertiseError.toTry(largestTeam, amount)) {
            List<Profile> profiles =
                    games.stream().map(error::applyTo).map(Prediction::of).toList();
            if (!keepsRequirements(profiles)) {
                return Double.NEGATIVE_INFINITY;
            }
            worst = Math.min(worst, mean(goal, profiles));
        }
        return worst;
    }

    private boolean keepsRequirements(List<Profile> profiles) {
        return requirements.stream().allMatch(requirement -> requirement.holds(profiles));
    }

    private static double mean(Goal goal, List<Profile> profiles) {
        return profiles.stream().mapToDouble(goal::of).average().orElseThrow();
    }
}
