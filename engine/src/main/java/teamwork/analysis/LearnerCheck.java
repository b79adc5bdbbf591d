package teamwork.analysis;

import java.util.List;
import java.util.stream.Stream;
import teamwork.analysis.internal.statistics.Moments;
import teamwork.analysis.internal.statistics.StratifiedMean;
import teamwork.experiment.Column;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Description;
import teamwork.experiment.Experiment;
import teamwork.experiment.Measure;
import teamwork.experiment.Scenario;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.Study;
import teamwork.experiment.internal.Cost;
import teamwork.game.Game;
import teamwork.parallel.Scheduler;

/** Trains learners under a {@link Design}'s choice, to see whether they reach what was predicted. */
final class LearnerCheck {
    private static final int FEWEST_RUNS = 32;

    /** A team needs two runs to show its noise. */
    private static final int FEWEST_RUNS_OF_A_TEAM = 2;

    private static final ColumnSpec.Whole TEAM =
            new ColumnSpec.Whole("team", Description.of(Column.Scope.GAME, "team"));
    private static final ColumnSpec.Real VALUE =
            new ColumnSpec.Real("value", Description.of(Column.Scope.RUN, "value"));

    private LearnerCheck() {}

    /** Trains each team for its own replicates, or for more if those are too few. */
    static Design.Check train(List<Scenario> teams, Goal goal, Scheduler scheduler) {
        Study study = withEnoughRuns(teams);
        Measure measure = (columns, bounds) -> {
            columns.whole(TEAM, trial -> trial.game());
            columns.number(VALUE, trial -> goal.of(trial.greedy()));
            columns.flag(StandardColumns.PASSED, trial -> trial.greedy().passes());
        };
        List<Moments> values = Stream.generate(Moments::new).limit(teams.size()).toList();
        List<Moments> passes = Stream.generate(Moments::new).limit(teams.size()).toList();
        Experiment.of(study)
                .measuring(List.of(measure))
                .on(scheduler)
                .on(Cost.of(study, 0, study.runs()).quickest(scheduler.threads()))
                .forEachRow(row -> {
                    int team = (int) row.get(TEAM);
                    values.get(team).add(row.get(VALUE));
                    passes.get(team).add(row.get(StandardColumns.PASSED) ? 1 : 0);
                });
        StratifiedMean value = new StratifiedMean();
        StratifiedMean passRate = new StratifiedMean();
        for (int team = 0; team < teams.size(); team++) {
            value.add(values.get(team), ceiling(goal, teams.get(team).game()));
            passRate.add(passes.get(team), 1);
        }
        Interval learned = goal == Goal.PASS_RATE ? passRate.wilson() : value.student(0);
        return new Design.Check(learned, passRate.wilson(), study.runs());
    }

    private static Study withEnoughRuns(List<Scenario> teams) {
        int fewest = Math.max(FEWEST_RUNS_OF_A_TEAM, (int) Math.ceil((double) FEWEST_RUNS / teams.size()));
        return Study.of(teams.size(), index -> {
            Scenario team = teams.get(index);
            return team.withReplicates(0, Math.max(team.replicates(), fewest));
        });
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
