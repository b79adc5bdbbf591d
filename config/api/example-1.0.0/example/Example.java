package example;

import java.util.Arrays;
import teamwork.equilibrium.Solver;
import teamwork.game.Game;
import teamwork.learning.Learned;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Schedule;
import teamwork.learning.Trainer;

public final class Example {
    public static void main(String[] args) {
        Game game = Game.of(0.3, 0.8).withRho(-10);
        System.out.println("predicted " + Solver.solve(game).predicted().outcome());

        Learner learner = Learner.of(Schedule.ANNEALED).withEpisodes(5_000);
        long deadline = System.currentTimeMillis() + 600_000;
        Learned learned = Trainer.create().train(Run.replicates(game, learner, 1, 10_000), (done, total) -> {
            System.err.print("\r" + 100 * done / total + "%");
            return System.currentTimeMillis() < deadline; // false cancels
        });

        double[] outcomes = learned.outcomes();
        System.out.println("learned " + Arrays.stream(outcomes).average().orElseThrow());
    }
}
