package teamwork.internal.answers;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import teamwork.equilibrium.Logit;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solution;
import teamwork.equilibrium.Solver;
import teamwork.equilibrium.Welfare;
import teamwork.equilibrium.internal.GridGame;
import teamwork.equilibrium.internal.OnArms;
import teamwork.experiment.Scenario;
import teamwork.game.Game;

/**
 * All that is printed of one game.
 *
 * @param index the game's place in the study
 * @param scenario the game and its learners
 * @param solution the equilibria
 * @param onGrid whether the equilibria are those of the game on the learners' arms
 * @param optimum the profile of most welfare, if it was asked for
 * @param logit the logit rest point, if it was asked for
 * @param withDerivatives whether to print each equilibrium's derivatives
 * @param predictedOnly whether to print the predicted equilibrium alone
 */
record Answer(
        long index,
        Scenario scenario,
        Solution solution,
        boolean onGrid,
        Optional<Profile> optimum,
        Optional<Logit> logit,
        boolean withDerivatives,
        boolean predictedOnly) {
    static Answer of(long index, Scenario scenario, Answers asked) {
        Game game = scenario.game();
        int arms = scenario.learner().arms();
        Solution solution = asked.onGrid()
                ? new Solution(GridGame.of(game, arms).equilibria(), Solution.Coverage.COMPLETE)
                : Solver.solve(game);
        Optional<Profile> optimum =
                asked.withOptimum() ? Optional.of(Welfare.optimum(game, solution)) : Optional.empty();
        Optional<Logit> logit = asked.logitTemperature().map(temperature -> Logit.of(game, arms, temperature));
        return new Answer(
                index,
                scenario,
                solution,
                asked.onGrid(),
                optimum,
                logit,
                asked.withDerivatives(),
                asked.predictedOnly());
    }

    Game game() {
        return scenario.game();
    }

    int arms() {
        return scenario.learner().arms();
    }

    List<Profile> equilibria() {
        return solution.equilibria();
    }

    /** Returns the equilibria to print, from the predicted one on. */
    List<Profile> shown() {
        return predictedOnly ? equilibria().stream().limit(1).toList() : equilibria();
    }

    /** Returns whether moving efforts by no more than one of the learners' arms changes whether the team passes. */
    boolean hangsOnOneArm(Profile profile) {
        return OnArms.passHangsOnOneArm(game(), arms(), profile.efforts());
    }

    /** Returns a profile's outcome over the optimum's; NaN if there is no optimum, or if its outcome is 0. */
    double outcomeRatio(Profile profile) {
        return ratio(profile, Profile::outcome);
    }

    /** Returns a profile's welfare over the optimum's; NaN if there is no optimum, or if its welfare is 0. */
    double welfareRatio(Profile profile) {
        return ratio(profile, Profile::welfare);
    }

    private double ratio(Profile profile, ToDoubleFunction<Profile> measure) {
        double best = optimum.map(measure::applyAsDouble).orElse(0.0);
        return best > 0 ? measure.applyAsDouble(profile) / best : Double.NaN;
    }
}
