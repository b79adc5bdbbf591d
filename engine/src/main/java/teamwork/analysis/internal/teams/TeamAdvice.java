package teamwork.analysis.internal.teams;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teamwork.analysis.Goal;
import teamwork.analysis.Grouping;
import teamwork.analysis.Grouping.Split;
import teamwork.equilibrium.Profile;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.parallel.Scheduler;

/** What to change when a split's teams fail. Each answer has been tried on the model before it is given. */
public final class TeamAdvice {
    /** The steepness is doubled at most this often. */
    private static final int MOST_DOUBLINGS = 6;

    /** The class is split anew under at most this many grades. */
    private static final int MOST_SEARCHES = 4;

    /** A worst team counts as better off if it gains this share of the best split's mean. */
    private static final double NOTABLE_GAIN = 0.05;

    private TeamAdvice() {}

    /**
     * Returns a grade under which some team of the class's {@linkplain Grouping#best best split} passes, at this seed. It has
     * a lower mark, from those that {@link Grouping#withSuitedMark} tries. Only if those do not help is it also steeper.
     *
     * <p>The best split changes with the grade. So a few teams of {@code failing} only suggest grades, and the class is split
     * anew under each, which may take four times as long as splitting it once.
     */
    public static Optional<Evaluation> easierGrade(Grouping grouping, Split failing, long seed, Scheduler scheduler) {
        Evaluation given = grouping.task().evaluation();
        List<Game> teams = PassMarks.someTeams(grouping, failing);
        List<Evaluation> marks = new ArrayList<>(List.of(given));
        for (Evaluation grade : PassMarks.ladder(PassMarks.averageTeam(grouping))) {
            if (grade.threshold() < given.threshold()) {
                marks.add(grade);
            }
        }
        int doublings = given.kind() == Evaluation.Kind.LOGISTIC ? MOST_DOUBLINGS : 0;
        int searches = 0;
        for (int doubled = 0; doubled <= doublings && isAllowed(Math.scalb(given.steepness(), doubled)); doubled++) {
            double steepness = Math.scalb(given.steepness(), doubled);
            for (Evaluation grade : suggested(
                    marks.stream().map(mark -> withSteepness(mark, steepness)).toList(), teams)) {
                if (++searches > MOST_SEARCHES) {
                    return Optional.empty();
                }
                if (grouping.withGrade(grade).best(seed, scheduler).profiles().stream()
                        .anyMatch(Profile::passes)) {
                    return Optional.of(grade);
                }
            }
        }
        return Optional.empty();
    }

    /** Of grades with falling marks, the highest that these teams pass, and the lowest in case other teams do not. */
    private static List<Evaluation> suggested(List<Evaluation> grades, List<Game> teams) {
        return PassMarks.firstPassed(grades, teams).stream()
                .flatMap(highest -> Stream.of(highest, grades.get(grades.size() - 1)))
                .distinct()
                .toList();
    }

    private static boolean isAllowed(double steepness) {
        try {
            Evaluation.STEEPNESS.check(steepness);
            return true;
        } catch (IllegalArgumentException tooSteep) {
            return false;
        }
    }

    private static Evaluation withSteepness(Evaluation grade, double steepness) {
        return new Evaluation(
                grade.kind(),
                grade.threshold(),
                steepness,
                grade.maxGrade(),
                grade.rungs(),
                grade.spacing(),
                grade.curve());
    }

    /**
     * Returns the team, from 0, that the best mean gives up on, if there is one. That is the worst team of {@code best}, if it
     * fails while the worst team of one of the other splits does notably better.
     */
    public static OptionalInt teamGivenUp(Grouping grouping, Split best, List<Split> others) {
        Goal goal = grouping.goal();
        int team = worstTeam(best, goal);
        Profile worst = best.profiles().get(team);
        if (grouping.ofWorstTeam() || worst.passes()) {
            return OptionalInt.empty();
        }
        for (Split other : others) {
            double gain = goal.of(other.profiles().get(worstTeam(other, goal))) - goal.of(worst);
            if (gain > NOTABLE_GAIN * best.value()) {
                return OptionalInt.of(team);
            }
        }
        return OptionalInt.empty();
    }

    private static int worstTeam(Split split, Goal goal) {
        return IntStream.range(0, split.profiles().size())
                .boxed()
                .min(Comparator.comparingDouble(team -> goal.of(split.profiles().get(team))))
                .orElseThrow();
    }
}
