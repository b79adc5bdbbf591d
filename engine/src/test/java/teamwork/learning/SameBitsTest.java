package teamwork.learning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Player;

class SameBitsTest {
    /** What the runs learn, and what the solver finds. */
    private static final String HASHES = "hashes -1723049736 -1179243824";

    private static final Trainer VECTOR = Trainer.create().withEngine(Engine.VECTOR);

    @Test
    void forAnyEngineThreadCountAndCompany() {
        assertEquals(Optional.empty(), Engine.vectorObstacle());
        List<Run> runs = Fingerprint.runs();
        List<Integer> expected =
                Fingerprint.of(Trainer.create().withEngine(Engine.SCALAR).withThreads(1), runs);
        assertEquals(expected, Fingerprint.of(VECTOR.withThreads(1), runs));
        assertEquals(expected, Fingerprint.of(VECTOR.withThreads(7).withTrace(13), runs));
        for (int i = 0; i < runs.size(); i += 10) {
            assertEquals(expected.subList(i, i + 1), Fingerprint.of(VECTOR, runs.subList(i, i + 1)));
        }
    }

    @ParameterizedTest
    @EnumSource(Pinned.class)
    void asPinnedOnBothEngines(Pinned family) {
        assertEquals(family.released(), family.learnedBy(Trainer.create().withEngine(Engine.SCALAR)));
        assertEquals(family.released(), family.learnedBy(VECTOR));
    }

    /** Only those that this processor has, so that the report names the widths that really ran. */
    static IntStream widths() {
        return IntStream.iterate(128, bits -> bits <= Engine.VECTOR.lanes() * Float.SIZE, bits -> 2 * bits);
    }

    @ParameterizedTest(name = "{0} bits")
    @MethodSource("widths")
    void forEachVectorWidthWithNothingAllocated(int bits) throws IOException {
        String output = fingerprint("--add-modules=jdk.incubator.vector", "-XX:MaxVectorSize=" + bits / 8);
        assertTrue(output.contains("\n" + bits + " bits, " + HASHES + ", allocations []"), output);
        assertTrue(output.contains(Pinned.allReleased()), output);
        System.out.println("Same bits at a width of " + bits);
    }

    @Test
    void withoutTheModuleAfterOneWarning() throws IOException {
        String output = fingerprint();
        assertTrue(output.contains("\n32 bits, " + HASHES + ", allocations []"), output);
        assertTrue(output.contains(Pinned.allReleased()), output);
        assertEquals(2, output.split("using the slower scalar engine").length, output);
    }

    @Test
    void forParametersThatDifferBelowAFloatsPrecision() {
        List<Run> runs = new ArrayList<>();
        for (double noise : new double[] {1, 1 + 5e-16, 1 - 1e-9}) {
            Player player = new Player(0.3 * noise, 1.5 * noise, 2 * noise, noise);
            Game game = new Game(
                    List.of(player, Player.of(0.8 * noise)),
                    noise,
                    10 * noise,
                    Evaluation.of(Evaluation.Kind.LOGISTIC, 5 * noise));
            Learner learner = new Learner(0.3 * noise, 0.01 * noise, 1000 * noise, 20 * noise, 101, 2000);
            runs.addAll(Run.replicates(game, learner, 1, 8));
            runs.addAll(Run.replicates(game.withRho(-3 * noise), learner, 1, 8));
        }
        List<Integer> hashes = Fingerprint.of(VECTOR, runs);
        assertEquals(hashes.subList(0, 16), hashes.subList(16, 32));
        assertEquals(hashes.subList(0, 16), hashes.subList(32, 48));
    }

    /** A fine curve skips most searches for the greedy arm, and a coarse one searches every time. */
    @ParameterizedTest
    @EnumSource(Policy.class)
    void inLearningCurvesOfAnyFineness(Policy policy) {
        List<Run> runs = Fingerprint.runs().stream()
                .map(run -> new Run(run.game(), run.learner().withPolicy(policy, 0.2), 1, 0))
                .toList();
        Learned fine = VECTOR.withTrace(1).train(runs);
        Learned coarse = VECTOR.withTrace(3).train(runs);
        for (int run = 0; run < runs.size(); run++) {
            int[] episodes = coarse.traceEpisodes(run);
            for (int point = 0; point < episodes.length; point++) {
                assertArrayEquals(coarse.traceEfforts(run, point), fine.traceEfforts(run, episodes[point] - 1));
            }
        }
    }

    @Test
    void butNotForAnotherReplicateOrSeed() {
        Learner learner = Learner.of(Schedule.ANNEALED).withEpisodes(200);
        Game game = Game.of(0.3, 0.8);
        List<Integer> hashes = Fingerprint.of(VECTOR, Run.replicates(game, learner, 1, 50));
        assertEquals(50, hashes.stream().distinct().count());
        assertNotEquals(
                hashes.get(0),
                Fingerprint.of(VECTOR, Run.replicates(game, learner, 2, 1)).get(0));
    }

    private static String fingerprint(String... flags) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Fingerprint.class.getName()));
        return new String(
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                UTF_8);
    }
}
