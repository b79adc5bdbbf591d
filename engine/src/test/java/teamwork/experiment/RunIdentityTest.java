package teamwork.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import teamwork.analysis.Summary;
import teamwork.experiment.internal.Copies;
import teamwork.experiment.internal.RunIdentity;
import teamwork.game.Game;
import teamwork.learning.Engine;
import teamwork.learning.Learned;
import teamwork.learning.Trainer;

/** Two runs have one identity exactly if they give the same bits. */
class RunIdentityTest {
    private static final List<Setting> PAIR = List.of(
            new Setting(Key.EXPERTISE.all(), 0.6),
            new Setting(Key.PLAYERS.all(), 2),
            new Setting(Key.ARMS.all(), 41),
            new Setting(Key.EPISODES.all(), 3000),
            new Setting(Key.TEMPERATURE.all(), 0.3),
            new Setting(Key.FINAL_TEMPERATURE.all(), 0.3),
            new Setting(Key.RATE_K.all(), 500));

    private static Stream<List<Setting>> learners() {
        return Stream.of(
                List.of(),
                List.of(new Setting(Key.POLICY.all(), 1)),
                List.of(new Setting(Key.ARMS.all(), 5)),
                List.of(new Setting(Key.INITIAL_Q.all(), 300)),
                // A lone player who starts from 0 never meets a loss, on which hysteresis could act.
                List.of(new Setting(Key.PLAYERS.all(), 1), new Setting(Key.INITIAL_Q.all(), 300)),
                List.of(new Setting(Key.EVALUATION.all(), 1)),
                List.of(new Setting(Key.EVALUATION.all(), 2), new Setting(Key.RUNGS.all(), 2)));
    }

    private static double another(Key key, double value) {
        return switch (key) {
            case INITIAL_Q -> 50;
            case EPISODES -> 3500;
            default ->
                switch (key.kind()) {
                    case CHOICE -> (value + 1) % key.choices().size();
                    case WHOLE -> value + 1;
                    case REAL, PER_PLAYER -> value * 0.75;
                };
        };
    }

    /** The mean efforts rest on the whole history of a run, and not on the units of its payoffs. */
    private static List<Double> bits(Scenario scenario) {
        Learned learned =
                Trainer.create().withEngine(Engine.SCALAR).withThreads(1).train(List.of(scenario.first()));
        return Stream.of(learned.meanEfforts(0), learned.playedEfforts(0))
                .flatMapToDouble(Arrays::stream)
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("learners")
    void aKeyIsPartOfTheIdentityExactlyIfItChangesTheBits(List<Setting> learner) {
        List<Setting> settings = new ArrayList<>(PAIR);
        settings.addAll(learner);
        Scenario original = Scenario.of("", settings);
        List<Double> bits = bits(original);
        for (Key key : Key.values()) {
            List<Setting> changed = new ArrayList<>(settings);
            changed.add(new Setting(key.all(), another(key, key.of(original)[0])));
            Scenario other = Scenario.of("", changed);
            assertEquals(
                    bits.equals(bits(other)),
                    RunIdentity.ofFirstRun(original) == RunIdentity.ofFirstRun(other),
                    key.toString());
        }
    }

    private static List<String> reasons(Study study) {
        return Copies.in(study).stream().map(Copies.Copy::reason).toList();
    }

    @Test
    void eachKindOfCopyHasItsReason() {
        Study softmax = Study.of(Game.of(0.3, 0.8));
        assertEquals(List.of(), reasons(softmax.over(Key.TEMPERATURE, 0.1, 0.2)));
        assertEquals(
                List.of("epsilon has no effect under --policy softmax"), reasons(softmax.over(Key.EPSILON, 0.1, 0.2)));
        assertEquals(
                List.of("temperature has no effect under --policy epsilon_greedy"),
                reasons(softmax.with(Key.POLICY, 1).over(Key.TEMPERATURE, 0.1, 0.2)));
        assertEquals(
                List.of("spacing has no effect without --rungs 2 or more"), reasons(softmax.over(Key.SPACING, 1, 2)));
        assertEquals(
                List.of("max_episodes has no effect without --episodes auto"),
                reasons(softmax.over(Key.MAX_EPISODES, 1000, 2000)));
        assertEquals(
                List.of("max_episodes has no effect on a run that stops before it"),
                reasons(softmax.with(Key.EPISODES, Key.AUTO).over(Key.MAX_EPISODES, 1e6, 2e6)));
        assertEquals(
                List.of("steepness has no effect without --evaluation logistic"),
                reasons(softmax.with(Key.EVALUATION, 1).over(Key.STEEPNESS, 1, 2)));
        assertEquals(
                List.of("leisure has no effect on learners whose initial_q is 0"),
                reasons(softmax.over(Key.LEISURE, 1, 2)));
        assertEquals(List.of(), reasons(softmax.with(Key.INITIAL_Q, 100).over(Key.LEISURE, 1, 2)));
        assertEquals(List.of("the study holds the same game twice"), reasons(softmax.over(Key.RHO, 1, 1 + 5e-16)));
        assertEquals(List.of("the study holds the same game twice"), reasons(softmax.over(Key.RHO, 1, 2, 1)));
    }

    @Test
    void anAutomaticRunIsACopyOfAnyRunOfTheLengthThatItChose() {
        Study study = Study.of(Game.of(0.3, 0.8))
                .with(Key.RHO, 10)
                .with(Key.THRESHOLD, 3)
                .over(Key.EPISODES, Key.AUTO, 200_000)
                .over(Key.MAX_EPISODES, 800_000, 3_200_000)
                .replicates(2);
        Summary summary = Summary.by().of("episodes");
        Experiment.of(study).on(Engine.SCALAR).run(summary);
        Summary.Condition all = summary.conditions().get(0);
        assertEquals(200_000, all.intervals().get(0).mean());
        assertEquals(List.of(2L, 6L), List.of(all.runs(), summary.copies()));
    }
}
