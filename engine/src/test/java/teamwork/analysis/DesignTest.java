package teamwork.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solver;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.parallel.Scheduler;

class DesignTest {
    private static final Scheduler THREADS = Scheduler.of(2);
    private static final Map<Variable, Range> MARKS = Map.of(Key.THRESHOLD.all(), new Range(0.2, 12, false));

    private static double value(Game game, Goal goal, Requirement requirement) {
        Profile profile = Solver.solve(game).predicted();
        return requirement.holds(List.of(profile)) ? goal.of(profile) : -1;
    }

    private static Game marked(Game game, double threshold) {
        return game.withEvaluation(game.evaluation().withThreshold(threshold));
    }

    /** The scan's points lie between those of the search's own grid. */
    @Test
    void matchesAScanOnGamesOfEveryType() {
        Random random = new Random(4);
        int feasible = 0;
        for (int i = 0; i < 18; i++) {
            Game game = Games.random(
                    random,
                    i % 5 == 0 ? 2 : 2 + i / 6,
                    i % 4 == 3 ? Evaluation.Kind.STEP : Evaluation.Kind.LOGISTIC,
                    new double[] {-10, 0.5, 1, 3, 10}[i % 5]);
            Goal goal = Goal.values()[i % 6];
            Requirement requirement = i % 7 == 0 ? new Requirement(Goal.LEAST_EFFORT, true, 0.2) : Requirement.PASSING;
            double scanned = IntStream.rangeClosed(0, 2000)
                    .parallel()
                    .mapToDouble(at -> value(marked(game, 0.2 + 11.8 * (at + 0.4) / 2001), goal, requirement))
                    .max()
                    .orElseThrow();
            Optional<Design.Choice> best =
                    new Design(Study.of(game), MARKS, goal, List.of(requirement), THREADS).best();
            assertEquals(scanned >= 0, best.isPresent(), game::toString);
            if (best.isPresent()) {
                feasible++;
                assertEquals(
                        best.get().value(),
                        value(marked(game, best.get().settings().get(0).values()[0]), goal, requirement));
                assertTrue(best.get().value() >= scanned * (1 - 1e-3), game::toString);
            }
        }
        assertTrue(feasible > 12, "feasible " + feasible);
    }

    @Test
    void followsTheEdgeOfWhatIsAllowedInTwoParameters() {
        Game game = Game.of(0.3, 0.8);
        Map<Variable, Range> ranges = new LinkedHashMap<>(MARKS);
        ranges.put(Key.RHO.all(), new Range(-3, 5, false));
        Requirement both = new Requirement(Goal.LEAST_EFFORT, true, 0.3);
        double scanned = IntStream.range(0, 150 * 150)
                .parallel()
                .mapToDouble(at -> {
                    double rho = -3 + 8 * (at % 150) / 149.0;
                    return Math.abs(rho) < 0.1
                            ? -1
                            : value(marked(game.withRho(rho), 0.2 + 11.8 * (at / 150) / 149), Goal.PAYOFF, both);
                })
                .max()
                .orElseThrow();
        assertTrue(new Design(Study.of(game), ranges, Goal.PAYOFF, List.of(both), THREADS)
                        .best()
                        .orElseThrow()
                        .value()
                >= scanned * (1 - 1e-3));
    }

    /** On the mark σ'/σ is 1, so each player leaves 2 of their 10 · expertise undone. */
    @Test
    void theBestMarkIsTheLastThatWorksAndTheRobustOneLiesBelow() {
        Design design = new Design(Study.of(Game.of(0.5, 0.8)), MARKS, Goal.OUTCOME, List.of(), THREADS);
        Design.Choice best = design.best().orElseThrow();
        assertEquals(9, best.settings().get(0).values()[0], 1e-3);
        assertEquals(8, design.best(0.05).orElseThrow().settings().get(0).values()[0], 1e-3);
        assertFalse(
                design.curve(best, 0).atEnd() || design.curve(best, 0).plateau().isPresent());
        assertEquals(9, design.train(best).value().mean(), 0.1);
    }

    @Test
    void withoutTheNeedToPassTheHardestMarkWinsOnAPlateau() {
        Design design = new Design(
                Study.of(Game.of(0.3, 0.3)),
                MARKS,
                Goal.OUTCOME,
                List.of(new Requirement(Goal.OUTCOME, true, 0)),
                THREADS);
        Design.Curve curve = design.curve(design.best().orElseThrow(), 0);
        assertTrue(curve.atEnd() && curve.plateau().orElseThrow().from() < 8);
    }
}
