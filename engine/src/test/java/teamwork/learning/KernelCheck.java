package teamwork.learning;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.learning.internal.Batch;
import teamwork.learning.internal.Team;
import teamwork.learning.internal.base.Pass;

/**
 * Checks the vector engine on the JVM that runs this: no pass may allocate once it is compiled, and the hashes must be the
 * pinned ones. It needs no test library, so that it can run under an emulator.
 */
final class KernelCheck {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** A pass that still allocates after this long is taken to be compiled badly, and not just late. */
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(2);

    private static final int TEAMS = 32;
    private static final int EPISODES = 2000;

    /** Pairs find their outcome by other passes than larger teams do. */
    private static final Game PAIR = Game.of(0.3, 0.8);

    private static final Game TRIO = Game.of(0.3, 0.5, 0.8);

    /** Between them, these cases run every pass of every sampler, grade and learner. */
    private enum Case {
        REJECTION(PAIR.withRho(-3), 101),
        TWO_TIERS(PAIR, 1001),
        INVERSION(TRIO.withRho(3), 11),
        GREEDY_SCAN(PAIR, 11),
        GREEDY_LEADER(PAIR, 101),
        UCB1(PAIR, 11),
        THOMPSON(PAIR, 11),
        EXP3(PAIR, 11),
        NOISE(PAIR, 11),
        HYSTERESIS(PAIR, 11),
        OTHER_ALPHA(new Game(List.of(new Player(0.5, 1, 1.5, 1)), 1, 10, PAIR.evaluation()), 101),
        RUNGS(PAIR.withEvaluation(PAIR.evaluation().withRungs(3, 2)), 11),
        OWN_GRADE(PAIR.withEvaluation(Evaluation.of(outcome -> 1 + outcome, 5)), 11);

        private final Game game;
        private final int arms;

        Case(Game game, int arms) {
            this.game = game;
            this.arms = arms;
        }

        private Policy policy() {
            return switch (this) {
                case GREEDY_SCAN, GREEDY_LEADER -> Policy.EPSILON_GREEDY;
                case UCB1, THOMPSON, EXP3 -> Policy.valueOf(name());
                default -> Policy.SOFTMAX;
            };
        }

        Batch newBatch() {
            Learner learner = Learner.of(Schedule.ANNEALED)
                    .withArms(arms)
                    .withEpisodes(EPISODES)
                    .withHysteresis(this == HYSTERESIS ? 0.5 : 1)
                    .withRewardNoise(this == NOISE ? 0.5 : 0)
                    .withPolicy(policy());
            List<Team> teams = Run.replicates(game, learner, 1, TEAMS).stream()
                    .map(Runs::team)
                    .toList();
            return new Batch(teams, Engine.VECTOR.usesVectors());
        }
    }

    private KernelCheck() {}

    /** Returns a line for each case that still allocates, with the bytes of each pass at fault. */
    static List<String> allocations() {
        List<String> faults = new ArrayList<>();
        for (Case each : Case.values()) {
            long start = System.nanoTime();
            long bytes;
            do {
                bytes = bytesOfWholeTraining(each.newBatch());
            } while (bytes > 0 && System.nanoTime() - start < PATIENCE_NANOS);
            if (bytes > 0) {
                faults.add(each + " allocates " + bytes + " bytes: " + bytesByPass(each.newBatch()));
            }
        }
        return faults;
    }

    private static long bytesOfWholeTraining(Batch batch) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        while (batch.episode() < EPISODES) {
            batch.playEpisode();
        }
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    private static Map<String, Long> bytesByPass(Batch batch) {
        Map<String, Long> bytes = new TreeMap<>();
        for (int episode = 0; episode < EPISODES; episode++) {
            for (Pass pass : batch.passes()) {
                long before = THREADS.getCurrentThreadAllocatedBytes();
                pass.run();
                long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
                if (allocated > 0) {
                    bytes.merge(pass.name(), allocated, Long::sum);
                }
            }
        }
        return bytes;
    }

    /** Prints each fault and exits with status 1, or else says what was checked. */
    public static void main(String[] args) {
        List<String> faults = new ArrayList<>();
        Engine.vectorObstacle().ifPresent(reason -> faults.add("The vector engine is not in use: " + reason));
        faults.addAll(allocations());
        String hashes = Pinned.allLearnedBy(Trainer.create().withEngine(Engine.VECTOR));
        if (!hashes.equals(Pinned.allReleased())) {
            faults.add("The hashes are " + hashes + ", but must be " + Pinned.allReleased());
        }
        if (!faults.isEmpty()) {
            faults.forEach(System.out::println);
            System.exit(1);
        }
        System.out.println("On " + System.getProperty("os.arch") + " at " + Engine.VECTOR.lanes() * Float.SIZE
                + " bits, no pass allocates, and the hashes are the pinned ones.");
    }
}
