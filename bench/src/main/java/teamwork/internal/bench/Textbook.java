package teamwork.internal.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import teamwork.game.Game;
import teamwork.learning.Learner;

/** The learner as the model states it: one team, doubles, {@link Math#exp}, and none of the kernel's code. */
final class Textbook {
    private Textbook() {}

    /** Returns each player's final Q table. */
    static double[][] train(Game game, Learner learner, SplittableRandom random) {
        int arms = learner.arms();
        double[][] q = new double[game.size()][arms];
        for (double[] table : q) {
            Arrays.fill(table, learner.initialQ());
        }
        double[] cumulative = new double[arms];
        int[] drawn = new int[game.size()];
        double[] efforts = new double[game.size()];
        double cooling =
                Math.pow(learner.finalTemperature() / learner.temperature(), 1.0 / Math.max(learner.episodes() - 1, 1));
        double temperature = learner.temperature();
        for (int t = 0; t < learner.episodes(); t++) {
            for (int i = 0; i < q.length; i++) {
                drawn[i] = draw(q[i], temperature, cumulative, random);
                efforts[i] = (double) drawn[i] / (arms - 1);
            }
            double[] payoffs = game.payoffs(efforts);
            for (int i = 0; i < q.length; i++) {
                q[i][drawn[i]] += learner.rateK() / (learner.rateK() + t) * (payoffs[i] - q[i][drawn[i]]);
            }
            temperature *= cooling;
        }
        return q;
    }

    private static int draw(double[] q, double temperature, double[] cumulative, SplittableRandom random) {
        double best = 0;
        for (double value : q) {
            best = value > best ? value : best;
        }
        if (best == 0) {
            return random.nextInt(q.length);
        }
        double scale = 1 / (best * temperature);
        double sum = 0;
        for (int arm = 0; arm < q.length; arm++) {
            sum += Math.exp((q[arm] - best) * scale);
            cumulative[arm] = sum;
        }
        double target = random.nextDouble() * sum;
        int arm = 0;
        while (arm < q.length - 1 && cumulative[arm] <= target) {
            arm++;
        }
        return arm;
    }
}
