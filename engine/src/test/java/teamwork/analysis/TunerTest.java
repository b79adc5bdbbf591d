package teamwork.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teamwork.equilibrium.Solution;
import teamwork.equilibrium.Solver;
import teamwork.experiment.Key;
import teamwork.experiment.Scenario;
import teamwork.experiment.Study;
import teamwork.game.Game;
import teamwork.learning.Engine;
import teamwork.learning.Learned;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Schedule;
import teamwork.learning.Trainer;
import teamwork.parallel.Scheduler;

class TunerTest {
    private static final Game GAME = Game.of(0.3, 0.8);
    private static final int EPISODES = 400;
    private static final Study STUDY = Study.of(GAME).with(Key.EPISODES, EPISODES);
    private static final Learner DEFAULTS = Learner.of(Schedule.ANNEALED);

    private static Tuner.Outcome search(Study study, int threads, int candidates, int runs) {
        return new Tuner(study, Engine.SCALAR, Scheduler.of(threads)).search(candidates, runs, done -> {});
    }

    /** Trains some replicates of the game without the tuner, and returns their gaps. */
    private static SummaryStatistics gaps(Learner settings, long seed, int firstReplicate, int count) {
        List<Run> runs = Run.replicates(GAME, settings.withEpisodes(EPISODES), seed, firstReplicate + count)
                .subList(firstReplicate, firstReplicate + count);
        Learned learned = Trainer.create().withEngine(Engine.SCALAR).train(runs);
        Solution solution = Solver.solve(GAME);
        SummaryStatistics gaps = new SummaryStatistics();
        for (int run = 0; run < count; run++) {
            double[] efforts = learned.efforts(run);
            gaps.addValue(solution.nearest(efforts).gap(efforts));
        }
        return gaps;
    }

    /** The defaults are made for runs a hundred times as long, so there is much to gain. */
    @Test
    void theTunedSettingsBeatTheDefaultsOnAnotherSeed() {
        Tuner.Outcome outcome = search(STUDY, 2, 24, 96);
        SummaryStatistics tuned = gaps(outcome.tuned().learner(), 77, 0, 1000);
        SummaryStatistics defaults = gaps(DEFAULTS, 77, 0, 1000);
        double error = Math.sqrt((tuned.getVariance() + defaults.getVariance()) / 1000);
        assertTrue(defaults.getMean() - tuned.getMean() > 4 * error, tuned + " against " + defaults);
        assertTrue(outcome.isClearGain(), outcome::toString);
    }

    /** The study holds one game twice, with 2 and 3 replicates. The last round starts 3 · 32 runs after those. */
    @Test
    void eachScoreIsThatOfSoManyDifferentRuns() {
        Scenario game = STUDY.scenario(0);
        Study twice = Study.of(2, index -> game.withReplicates(0, 2 + index));
        Tuner.Outcome outcome = search(twice, 2, 6, 8);
        assertEquals(32, outcome.runs());
        for (Tuner.Score score : List.of(outcome.tuned(), outcome.defaults())) {
            SummaryStatistics expected = gaps(score.learner(), 1, 3 + 3 * 32, 32);
            assertEquals(expected.getMean(), score.gap(), 1e-12);
            assertEquals(expected.getStandardDeviation() / Math.sqrt(32), score.error(), 1e-12);
        }
    }

    @Test
    void theThreadsChangeNothing() {
        assertEquals(search(STUDY, 1, 6, 8), search(STUDY, 3, 6, 8));
    }

    @Test
    void theStandardErrorCountsOnlyTheRunsThatHaveAGap() {
        SummaryStatistics gaps = new SummaryStatistics();
        gaps.addValue(0.1);
        assertEquals(Double.NaN, Tuner.Score.of(DEFAULTS, gaps).error());
        gaps.addValue(0.3);
        assertEquals(0.1, Tuner.Score.of(DEFAULTS, gaps).error(), 1e-15);
    }

    @Test
    void aGainWithinTwoStandardErrorsIsNotClear() {
        Tuner.Score defaults = new Tuner.Score(DEFAULTS, 0.5, 0.04);
        assertFalse(
                new Tuner.Outcome(Schedule.ANNEALED, new Tuner.Score(DEFAULTS, 0.41, 0.03), defaults, 9).isClearGain());
        assertTrue(
                new Tuner.Outcome(Schedule.ANNEALED, new Tuner.Score(DEFAULTS, 0.39, 0.03), defaults, 9).isClearGain());
    }

    @ParameterizedTest
    @CsvSource({"2, 32, 64", "4, 32, 16", "8, 32, 4", "16, 16, 2"})
    void aLargerTeamIsTunedOnNoMoreEpisodesThanAPair(int players, int candidates, int runs) {
        Tuner tuner = new Tuner(Study.of(Game.of(new double[players])), Engine.SCALAR, Scheduler.of(1));
        assertEquals(candidates, tuner.suitedCandidates());
        assertEquals(runs, tuner.suitedRuns());
    }
}
