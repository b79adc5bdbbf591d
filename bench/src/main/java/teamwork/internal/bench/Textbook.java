package teamwork.internal.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import teamwork.game.Game;
import teamwork.learning.Learner;
import teamwork.learning.Policy;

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
        Learner[] learners =
                IntStream.range(0, game.size()).mapToObj(learner::ofPlayer).toArray(Learner[]::new);
        double[] cumulative = new double[arms];
        int[] drawn = new int[game.size()];
        double[] efforts = new double[game.size()];
        for (int t = 0; t < learner.episodes(); t++) {
            for (int i = 0; i < q.length; i++) {
                Learner own = learners[i];
                double temperature = own.temperature()
                        * Math.pow(
                                own.finalTemperature() / own.temperature(),
                                (double) t / Math.max(learner.episodes() - 1, 1));
                drawn[i] = learner.policy() == Policy.SOFTMAX
                        ? draw(q[i], temperature, cumulative, random)
                        : drawGreedily(q[i], learner.epsilon(), random);
                efforts[i] = (double) drawn[i] / (arms - 1);
            }
            double[] payoffs = game.payoffs(efforts);
            for (int i = 0; i < q.length; i++) {
                double error = payoffs[i] - q[i][drawn[i]];
                double rate = learners[i].rateK() / (learners[i].rateK() + t);
                q[i][drawn[i]] += rate * (error < 0 ? learner.hysteresis() : 1) * error;
            }
        }
        return q;
    }

    private static int drawGreedily(double[] q, double epsilon, SplittableRandom random) {
        double best = Arrays.stream(q).max().orElseThrow();
        int[] tied = IntStream.range(0, q.length).filter(arm -> q[arm] == best).toArray();
        return random.nextDouble() < epsilon ? random.nextInt(q.length) : tied[random.nextInt(tied.length)];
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
