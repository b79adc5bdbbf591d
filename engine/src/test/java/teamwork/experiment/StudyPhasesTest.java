package teamwork.experiment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import teamwork.analysis.Diagnosis;
import teamwork.analysis.Factor;
import teamwork.analysis.GameTable;
import teamwork.analysis.Summary;
import teamwork.equilibrium.Solver;
import teamwork.game.Game;
import teamwork.learning.Engine;
import teamwork.learning.Learned;
import teamwork.learning.Phase;
import teamwork.learning.Run;
import teamwork.learning.Trainer;

class StudyPhasesTest {
    private static final Study PAIR =
            Study.of(Game.of(0.8, 0.5)).with(Key.EPISODES, 200).with(Key.ARMS, 11);

    @Test
    void eachRowHoldsWhatTheTrainerLearnsInThatPhaseAndItsOwnEquilibrium() {
        Study study = PAIR.replicates(3)
                .then(new Turnover(List.of(2), List.of(), List.of(0.3)), new Setting(Key.RHO.all(), 10))
                .over(Key.EXPERTISE.player(2).inPhase(1), 0.6, 0.9);
        List<Row> rows = new ArrayList<>();
        Experiment.of(study).on(Engine.SCALAR).forEachRow(rows::add);

        Run first = PAIR.scenario(0).run(2);
        Game later = Game.of(0.8, 0.9, 0.3).withRho(10);
        Run run = first.then(new Phase(later, first.learner(), List.of(0, Phase.NEWCOMER, Phase.NEWCOMER)));
        Learned learned = Trainer.create().withEngine(Engine.SCALAR).train(List.of(run));
        assertEquals(12, rows.size());
        assertArrayEquals(learned.phase(0).meanEfforts(0), rows.get(10).numbers("mean_effort"));
        assertArrayEquals(learned.phase(1).efforts(0), rows.get(11).get(EFFORT));
        assertArrayEquals(
                Solver.solve(later).predicted().efforts(), rows.get(11).get(PREDICTED_EFFORT));
        assertEquals(0.9, rows.get(10).number("phase1_expertise_2"));
    }

    @Test
    void playersTakeTheirOwnValuesAlongUntilAPhaseSetsEveryones() {
        List<Setting> fixed = List.of(
                new Setting(Key.EXPERTISE.all(), 0.2, 0.4, 0.6),
                new Setting(Key.ALPHA.all(), 1.5),
                new Setting(Key.ALPHA.player(3), 3),
                new Setting(Key.TEMPERATURE.player(2), 0.5));
        Scenario scenario = Study.of(fixed, List.of())
                .then(new Turnover(List.of(), List.of(1), List.of(0.9, 1.0)))
                .then(Turnover.NONE, new Setting(Key.ALPHA.all(), 1))
                .scenario(0);
        assertArrayEquals(new double[] {0.4, 0.6, 0.9, 1}, Key.EXPERTISE.of(scenario.phase(1)));
        assertArrayEquals(new double[] {1.5, 3, 1.5, 1.5}, Key.ALPHA.of(scenario.phase(1)));
        assertArrayEquals(new double[] {0.5, 0.3, 0.3, 0.3}, Key.TEMPERATURE.of(scenario.phase(2)));
        assertArrayEquals(new double[] {1, 1, 1, 1}, Key.ALPHA.of(scenario.phase(2)));
        assertEquals(scenario.learner().episodes(), scenario.phase(2).learner().episodes());
    }

    @Test
    void gamesThatSpanBlocksAreStillCountedOnceForEachPhase() {
        Study study = PAIR.with(Key.EPISODES, 5)
                .replicates(1500)
                .then(Turnover.NONE)
                .over(Key.THRESHOLD.all().inPhase(1), 4, 6);
        Experiment experiment = Experiment.of(study).on(Engine.SCALAR);
        Summary summary = Summary.by(List.of(Factor.named("phase").orElseThrow()));
        Diagnosis diagnosis = new Diagnosis();
        experiment.run(summary.andThen(diagnosis));
        assertEquals(
                List.of(1500L, 3000L),
                summary.conditions().stream().map(Summary.Condition::runs).toList());
        assertEquals(4, diagnosis.games());
        List<Double> replicates = new ArrayList<>();
        new GameTable(experiment).forEachRow(row -> replicates.add(row.number("replicates")));
        assertEquals(List.of(1500.0, 1500.0, 1500.0, 1500.0), replicates);
    }
}
