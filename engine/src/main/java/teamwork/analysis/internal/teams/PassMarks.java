package teamwork.analysis.internal.teams;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import teamwork.analysis.Grouping;
import teamwork.equilibrium.internal.Prediction;
import teamwork.game.Evaluation;
import teamwork.game.Game;

/** Looks for a pass mark that teams reach at their predicted equilibria. */
public final class PassMarks {
    /** A pass mark is tried on this many teams of a split. */
    private static final int TEAMS_TRIED = 9;

    private PassMarks() {}

    /** Returns the grade that {@link Grouping#withSuitedMark} describes. */
    public static Evaluation suitedTo(Grouping grouping) {
        Game average = averageTeam(grouping);
        List<Evaluation> marks = ladder(average);
        return firstPassed(marks, List.of(average))
                .or(() -> firstPassed(marks, someTeams(grouping, grouping.bands())))
                .orElse(marks.get(0));
    }

    /** Returns the game of a team of average students. It has the size that was asked for, or with a number of teams their median size. */
    static Game averageTeam(Grouping grouping) {
        int[] sizes = grouping.teamSizes();
        int usual = grouping.teams().isPresent()
                ? sizes[sizes.length / 2]
                : Math.min(sizes[sizes.length - 1], grouping.size());
        double[] average = new double[usual];
        Arrays.fill(average, StatUtils.mean(grouping.expertise()));
        return grouping.task().withExpertise(average);
    }

    /** Returns the games of a few teams of a split, spread evenly from the ablest team down. */
    static List<Game> someTeams(Grouping grouping, Grouping.Split split) {
        double[] expertise = grouping.expertise();
        List<Game> ablestFirst = split.teams().stream()
                .map(team -> Arrays.stream(team)
                        .mapToDouble(student -> expertise[student])
                        .toArray())
                .map(grouping.task()::withExpertise)
                .sorted(Comparator.comparingDouble(Game::bestOutcome).reversed())
                .toList();
        int count = Math.min(TEAMS_TRIED, ablestFirst.size());
        List<Game> some = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            some.add(ablestFirst.get(i * ablestFirst.size() / count));
        }
        return some;
    }

    /** Returns the team's grade with marks of 10/20, 9/20 and so on down to 2/20 of its outcome at full effort, each to two digits. */
    static List<Evaluation> ladder(Game team) {
        List<Evaluation> grades = new ArrayList<>();
        for (int twentieths = 10; twentieths >= 2; twentieths--) {
            double mark = new BigDecimal(team.bestOutcome() * twentieths / 20, new MathContext(2)).doubleValue();
            grades.add(team.evaluation().withThreshold(Math.min(mark, Evaluation.HIGHEST_THRESHOLD)));
        }
        return grades;
    }

    /** Returns the first grade under which half of the teams pass, or else the first under which one does. */
    static Optional<Evaluation> firstPassed(List<Evaluation> grades, List<Game> teams) {
        Optional<Evaluation> passedBySome = Optional.empty();
        for (Evaluation grade : grades) {
            long passing = teams.stream()
                    .filter(team -> Prediction.of(team.withEvaluation(grade)).passes())
                    .count();
            if (2 * passing >= teams.size()) {
                return Optional.of(grade);
            }
            if (passing > 0 && passedBySome.isEmpty()) {
                passedBySome = Optional.of(grade);
            }
        }
        return passedBySome;
    }
}
