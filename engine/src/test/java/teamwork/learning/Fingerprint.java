package teamwork.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import teamwork.equilibrium.Solver;
import teamwork.game.Game;
import teamwork.game.Games;

/** A mixed set of runs and the hash of all they learn, for comparing JVMs. */
final class Fingerprint {
    private Fingerprint() {}

    static List<Run> runs() {
        Random random = new Random(2);
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            Learner learner = Learner.of(Schedule.values()[i % 2])
                    .withArms(new int[] {2, 13, 70, 101, 128, 600}[random.nextInt(6)])
                    .withInitialQ(i % 7 == 0 ? 50 : 0)
                    .withEpisodes(1 + random.nextInt(1200));
            Game game = Games.wild(random, 1 + random.nextInt(3));
            runs.add(new Run(game, i % 11 == 0 ? learner.withTemperatures(1, 1e-6) : learner, 1, i % 3));
        }
        return runs;
    }

    static int of(Learned learned, int run) {
        double[] efforts = learned.efforts(run);
        Object[] q = IntStream.range(0, efforts.length)
                .mapToObj(i -> learned.q(run, i))
                .toArray();
        return Arrays.deepHashCode(new Object[] {efforts, learned.meanEfforts(run), q});
    }

    static List<Integer> of(Trainer trainer, List<Run> runs) {
        Learned learned = trainer.withQ().train(runs);
        return IntStream.range(0, runs.size()).mapToObj(run -> of(learned, run)).toList();
    }

    public static void main(String[] args) {
        Trainer trainer = Trainer.create().withEngine(Engine.VECTOR);
        int solved = runs().stream()
                .map(run -> Arrays.hashCode(Solver.solve(run.game()).predicted().efforts()))
                .toList()
                .hashCode();
        System.out.println(Engine.VECTOR.lanes() * Float.SIZE + " bits, hashes "
                + of(trainer, runs()).hashCode() + " " + solved
                + ", allocations " + KernelCheck.allocations());
        System.out.println(Pinned.allLearnedBy(trainer));
    }
}
