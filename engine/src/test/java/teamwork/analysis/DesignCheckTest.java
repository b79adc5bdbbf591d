package teamwork.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teamwork.analysis.Design.Checked;
import teamwork.analysis.Design.Rejection;
import teamwork.analysis.internal.search.ParameterSpace;
import teamwork.analysis.internal.search.Teams;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Scenario;
import teamwork.experiment.Setting;
import teamwork.experiment.Study;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.parallel.Scheduler;

/** What a design says of its own answer is true. */
class DesignCheckTest {
    private static final Study PAIR = Study.of(Game.of(0.5, 0.8)).with(Key.EPISODES, 5000);
    private static final Requirement ALL_WORK = new Requirement(Goal.LEAST_EFFORT, true, 0.2);

    private static Design design(Study study, Goal goal, Key key, double from, double to, Requirement... required) {
        return new Design(
                study, Map.of(key.all(), new Range(from, to, false)), goal, List.of(required), Scheduler.of(2));
    }

    private static Checked best(Design design) {
        Design.Choice best = design.best().orElseThrow();
        return new Checked(best, design.train(best));
    }

    private static double place(Checked checked) {
        return checked.choice().settings().get(0).values()[0];
    }

    /** Returns the share of runs that pass at a choice, on a seed that the design never used. */
    private static double passRateOnAnotherSeed(Study study, Checked checked) {
        Design other = design(study.with(Key.SEED, 99), Goal.OUTCOME, Key.THRESHOLD, 1, 12);
        return other.train(checked.choice()).passRate().mean();
    }

    /** The worker of the pair stops one arm short of the best mark. The four never find the few arms that pass theirs. */
    @ParameterizedTest
    @CsvSource({"2, 10, LOGISTIC, 5, 4.5", "4, -10, STEP, 6.09, 4.5"})
    void aMarkThatLearnersFailGivesWayToOneThatTheyPass(
            int players, double rho, Evaluation.Kind grade, double bestMark, double leastMark) {
        double[] expertise = DoubleStream.generate(() -> 0.7).limit(players).toArray();
        Study study = Study.of(Games.graded(grade, rho, 5, expertise)).with(Key.EPISODES, 50_000);
        Design design = design(study, Goal.OUTCOME, Key.THRESHOLD, 1, 12);
        Checked best = best(design);
        assertEquals(bestMark, place(best), 0.01);
        assertTrue(best.learned().rejections().contains(Rejection.PASS_RATE_MISSED));

        Checked recommended = design.recommend(List.of(best)).orElseThrow();
        assertTrue(place(recommended) >= leastMark && place(recommended) < bestMark, recommended::toString);
        assertTrue(recommended.learned().passRate().mean() >= 0.9);
        assertTrue(passRateOnAnotherSeed(study, recommended) >= 0.7);
    }

    @Test
    void rhoNearZeroIsPassedOverUnlessTheWeightsAddUpToOne() {
        Design design = design(PAIR, Goal.OUTCOME, Key.RHO, -10, 10);
        Checked best = best(design);
        assertEquals(0.1, place(best));
        assertEquals(
                Set.of(Rejection.RHO_NEAR_ZERO, Rejection.VALUE_DIFFERS),
                best.learned().rejections());
        assertEquals(0.5, place(design.recommend(List.of(best)).orElseThrow()), 0.11);

        Study halves = PAIR.with(Key.WEIGHT, 0.5).with(Key.THRESHOLD, 1);
        assertEquals(
                Set.of(),
                best(design(halves, Goal.PASS_RATE, Key.RHO, 0.1, 0.3))
                        .learned()
                        .rejections());
    }

    @Test
    void aBoundThatTheBestChoiceOnlyJustKeepsGetsRoom() {
        Design design = design(PAIR, Goal.PAYOFF, Key.THRESHOLD, 1, 8, ALL_WORK);
        Checked best = best(design);
        assertEquals(Set.of(Rejection.BOUND_MISSED), best.learned().rejections());
        assertTrue(place(design.recommend(List.of(best)).orElseThrow()) > place(best));
    }

    @Test
    void aBestChoiceThatLearnersConfirmIsRecommended() {
        Design design = design(PAIR, Goal.OUTCOME, Key.THRESHOLD, 1, 4);
        Checked best = best(design);
        assertEquals(Optional.of(best), design.recommend(List.of(best)));
    }

    /** With two arms a player gives nothing, or works the whole turn and earns nothing. */
    @Test
    void nothingIsRecommendedToLearnersWhoCannotPass() {
        Design design = design(PAIR.with(Key.ARMS, 2), Goal.PASS_RATE, Key.THRESHOLD, 1, 3);
        assertEquals(Optional.empty(), design.recommend(List.of(best(design))));
    }

    @Test
    void aLargeTeamIsCheckedOnFewerRunsOfItsOwnLength() {
        ParameterSpace sizes = new ParameterSpace(Map.of(Key.PLAYERS.all(), new Range(2, 16, false)));
        Teams teams = new Teams(Study.of(Game.of(0.7, 0.7)), sizes);
        List<Scenario> sixteen = teams.scenarios(sizes.allAt(1));
        assertEquals(3_200_000, sixteen.get(0).learner().episodes());
        assertEquals(8 * 16 * 3.2e6 / 1e8, LearnerCheck.cost(sixteen), 1e-9);
        assertEquals(32 * 2 * 5e4 / 1e8, LearnerCheck.cost(teams.scenarios(sizes.allAt(0))), 1e-9);
    }

    @Test
    void aValueBeyondTheRangeIsNamedOnlyIfItDoesBetter() {
        Design narrow = design(PAIR, Goal.OUTCOME, Key.THRESHOLD, 1, 6);
        Design.Choice best = narrow.best().orElseThrow();
        Design.Choice better = narrow.betterBeyond(best, 0).orElseThrow();
        assertEquals(List.of(new Setting(Key.THRESHOLD.all(), 6.05)), better.settings());
        assertTrue(better.value() > best.value());

        Design flat = design(PAIR, Goal.OUTCOME, Key.MAX_GRADE, 1, 6);
        assertEquals(Optional.empty(), flat.betterBeyond(flat.best().orElseThrow(), 0));
        Design atTheLimit = design(PAIR, Goal.PAYOFF, Key.THRESHOLD, 0, 6);
        assertEquals(Optional.empty(), atTheLimit.betterBeyond(atTheLimit.best().orElseThrow(), 0));
    }

    @Test
    void gamesThatDifferInAKeyWithNoEffectAreOneTeam() {
        Design once = design(PAIR, Goal.OUTCOME, Key.THRESHOLD, 1, 12);
        Design thrice = design(PAIR.over(Key.SPACING, 1, 2, 3), Goal.OUTCOME, Key.THRESHOLD, 1, 12);
        Design.Choice best = once.best().orElseThrow();
        assertEquals(1, thrice.teams());
        assertEquals(once.train(best), thrice.train(best));
        assertEquals(
                3,
                design(PAIR.over(Key.SPACING, 1, 2, 3), Goal.OUTCOME, Key.RUNGS, 1, 2)
                        .teams());
    }

    /** After a few episodes on three arms, a rare run stands apart from the rest, and Student's interval overshoots. */
    @Test
    void learnedIntervalsStayWithinWhatIsPossible() {
        Study noisy = Study.of(Game.of(0.5, 0.8, 0.9)).with(Key.ARMS, 2).with(Key.EPISODES, 1);
        Design.Choice choice = new Design.Choice(List.of(new Setting(Key.THRESHOLD.all(), 2)), 0, 0, true, 0);
        int cut = 0;
        for (int seed = 1; seed <= 12; seed++) {
            for (Goal goal : List.of(Goal.LEAST_EFFORT, Goal.GRADE)) {
                Interval learned = design(noisy.with(Key.SEED, seed), goal, Key.THRESHOLD, 1, 3)
                        .train(choice)
                        .value();
                // Runs that are all equal have no interval, and NaN fails both comparisons.
                assertFalse(learned.low() < 0 || learned.high() > (goal == Goal.GRADE ? 10 : 1), learned::toString);
                boolean lopsided = Math.abs(learned.low() + learned.high() - 2 * learned.mean()) > 1e-6;
                cut += lopsided ? 1 : 0;
            }
        }
        assertTrue(cut > 0, "no interval reached a bound");
    }

    @Test
    void theListsOfAnAnswerCannotBeChanged() {
        Design design = design(PAIR, Goal.OUTCOME, Key.THRESHOLD, 1, 12);
        Design.Choice best = design.best().orElseThrow();
        assertEquals(best, design.best().orElseThrow());
        assertThrows(UnsupportedOperationException.class, () -> best.settings().clear());
        assertThrows(
                UnsupportedOperationException.class,
                () -> design.curve(best, 0).choices().clear());
    }
}
