package teamwork.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import teamwork.analysis.Design.Rejection;
import teamwork.analysis.internal.statistics.Moments;
import teamwork.analysis.internal.statistics.StratifiedMean;
import teamwork.equilibrium.Profile;
import teamwork.experiment.Experiment;
import teamwork.experiment.Measure;
import teamwork.experiment.Scenario;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.Study;
import teamwork.experiment.Trial;
import teamwork.game.Game;
import teamwork.learning.Engine;
import teamwork.learning.Trainer;
import teamwork.parallel.Scheduler;

/** Trains learners under a {@link Design}'s choice, to see whether they bear out what was predicted. */
final class LearnerCheck {
    private static final int USUAL_RUNS = 32;

    /** Large teams learn for long, so they get fewer runs, down to this many. */
    private static final int FEWEST_RUNS = 8;

    /** A team needs two runs to show its noise. */
    private static final int FEWEST_RUNS_OF_A_TEAM = 2;

    /** The episodes of all players that a check may take before it gets fewer runs. That is a second or two of one core. */
    private static final double USUAL_WORK = 1e8;

    /** A design makes about this many checks. */
    private static final int USUAL_CHECKS = 8;

    /** Learners may miss a requirement in this share of their runs, and a predicted value by this share of it. */
    private static final double MARGIN = 0.1;

    /** They may miss a predicted effort by this share of the turn. */
    private static final double EFFORT_MARGIN = 0.05;

    private final Goal goal;
    private final List<Requirement> requirements;
    private final Scheduler scheduler;

    LearnerCheck(Goal goal, List<Requirement> requirements, Scheduler scheduler) {
        this.goal = goal;
        this.requirements = requirements;
        this.scheduler = scheduler;
    }

    /** Returns the work of checking these teams, as a multiple of the most that a usual check takes. */
    static double cost(List<Scenario> teams) {
        int fewest = fewestRunsOfEach(teams);
        return teams.stream()
                        .mapToDouble(team -> Math.max(team.replicates(), fewest) * work(team))
                        .sum()
                / USUAL_WORK;
    }

    private static double work(Scenario team) {
        return (double) team.game().size() * team.learner().episodes();
    }

    private static int fewestRunsOfEach(List<Scenario> teams) {
        double workOfARun =
                teams.stream().mapToDouble(LearnerCheck::work).average().orElseThrow();
        double runs = Math.max(FEWEST_RUNS, Math.min(USUAL_WORK / workOfARun, USUAL_RUNS));
        return Math.max(FEWEST_RUNS_OF_A_TEAM, (int) Math.ceil(runs / teams.size()));
    }

    /**
     * Trains each team for its own replicates, or for more if those are too few.
     *
     * @param round counts from 0. No two rounds share a run
     */
    Design.Check train(List<Scenario> teams, double predicted, int round) {
        int fewest = fewestRunsOfEach(teams);
        Study study = Study.of(teams.size(), index -> {
            int runs = Math.max(teams.get(index).replicates(), fewest);
            return teams.get(index).withReplicates(round * runs, runs);
        });
        List<List<Profile>> learned = learnedProfiles(study);
        Interval passRate = mean(learned, teams, Goal.PASS_RATE).wilson();
        Interval value =
                goal == Goal.PASS_RATE ? passRate : mean(learned, teams, goal).student(0);
        Set<Rejection> rejections = EnumSet.noneOf(Rejection.class);
        for (Requirement requirement : requirements) {
            if (requirement.goal() == Goal.PASS_RATE && !isNearlyKept(requirement, passRate.mean())) {
                rejections.add(Rejection.PASS_RATE_MISSED);
            } else if (requirement.goal() != Goal.PASS_RATE && shareThatKeeps(requirement, learned) < 1 - MARGIN) {
                rejections.add(Rejection.BOUND_MISSED);
            }
        }
        boolean isEffort = goal.isShare() && goal != Goal.PASS_RATE;
        if (Math.abs(value.mean() - predicted)
                > (isEffort ? EFFORT_MARGIN : MARGIN * Math.max(predicted, value.mean()))) {
            rejections.add(Rejection.VALUE_DIFFERS);
        }
        return new Design.Check(value, passRate, study.runs(), rejections);
    }

    /** Returns where each run ended, team by team. */
    private List<List<Profile>> learnedProfiles(Study study) {
        Measure efforts = (columns, bounds) -> {
            columns.whole(StandardColumns.GAME, Trial::game);
            columns.numbers(StandardColumns.EFFORT, trial -> trial.greedy().efforts(), bounds.players());
        };
        List<Game> games = LongStream.range(0, study.games())
                .mapToObj(team -> study.scenario(team).game())
                .toList();
        List<List<Profile>> learned = Stream.<List<Profile>>generate(ArrayList::new)
                .limit(games.size())
                .toList();
        Experiment.of(study)
                .measuring(List.of(efforts))
                .on(scheduler)
                .on(engineFor(study))
                .forEachRow(row -> {
                    int team = (int) row.get(StandardColumns.GAME);
                    Game game = games.get(team);
                    learned.get(team)
                            .add(Profile.of(game, Arrays.copyOf(row.get(StandardColumns.EFFORT), game.size())));
                });
        return learned;
    }

    /** One check alone may not repay the vector engine's warm-up, but a design makes several. */
    private Engine engineFor(Study study) {
        double work = LongStream.range(0, study.games())
                .mapToObj(study::scenario)
                .mapToDouble(team -> (double) team.replicates() * Trainer.work(team.first()))
                .sum();
        return Engine.quickestFor(USUAL_CHECKS * work / scheduler.threads());
    }

    private static StratifiedMean mean(List<List<Profile>> learned, List<Scenario> teams, Goal goal) {
        StratifiedMean mean = new StratifiedMean();
        for (int team = 0; team < teams.size(); team++) {
            Moments values = new Moments();
            learned.get(team).forEach(profile -> values.add(goal.of(profile)));
            mean.add(values, ceiling(goal, teams.get(team).game()));
        }
        return mean;
    }

    private static boolean isNearlyKept(Requirement requirement, double passRate) {
        return requirement.allows(requirement.atLeast() ? passRate / (1 - MARGIN) : passRate - MARGIN);
    }

    /** Each team counts alike, however many runs it has. */
    private static double shareThatKeeps(Requirement requirement, List<List<Profile>> learned) {
        return learned.stream()
                .mapToDouble(runs -> (double) runs.stream()
                                .filter(run -> requirement.holds(List.of(run)))
                                .count()
                        / runs.size())
                .average()
                .orElseThrow();
    }

    /** Returns a value that a goal cannot exceed in a game. */
    private static double ceiling(Goal goal, Game game) {
        return switch (goal) {
            case OUTCOME -> game.bestOutcome();
            case GRADE -> game.evaluation().grade(game.bestOutcome());
            case TEAM_EFFORT, LEAST_EFFORT, PASS_RATE -> 1;
            case PAYOFF -> Double.POSITIVE_INFINITY;
        };
    }
}
