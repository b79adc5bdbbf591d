package teamwork.internal.bench;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import teamwork.game.Game;
import teamwork.learning.Experience;
import teamwork.learning.Learner;
import teamwork.learning.Phase;
import teamwork.learning.Policy;
import teamwork.learning.Run;

/**
 * The learners as the model states them: one team, doubles, {@link Math#exp}, and none of the kernel's code. A test plants
 * a fault by overriding one rule.
 */
class Textbook {
    /**
     * What one player ended a run with.
     *
     * @param values each arm's Q, its mean m or its score S
     * @param playedEffort the mean effort over the last tenth of the last phase
     */
    record Ending(double[] values, double playedEffort) {}

    /** All that a player knows. */
    static final class Bandit {
        final double[] values;
        final int[] draws;
        double largestReward;
        long t;

        Bandit(int arms) {
            values = new double[arms];
            draws = new int[arms];
        }

        double shareOfLargest(double reward) {
            return largestReward == 0 ? 0 : reward / largestReward;
        }
    }

    /** Trains a team through all its phases, and returns how each player of the last one ended. */
    List<Ending> train(Run run, SplittableRandom random) {
        List<Bandit> team = run.experience().isEmpty()
                ? Stream.generate(() -> newcomer(run.learner()))
                        .limit(run.game().size())
                        .toList()
                : run.experience().stream().map(Textbook::experienced).toList();
        List<Ending> endings = play(run.game(), run.learner(), team, random);
        for (Phase phase : run.laterPhases()) {
            List<Bandit> before = team;
            team = phase.origins().stream()
                    .map(origin -> origin == Phase.NEWCOMER ? newcomer(phase.learner()) : stayer(before.get(origin)))
                    .toList();
            endings = play(phase.game(), phase.learner(), team, random);
        }
        return endings;
    }

    private static Bandit newcomer(Learner learner) {
        Bandit bandit = new Bandit(learner.arms());
        if (learner.policy() == Policy.SOFTMAX || learner.policy() == Policy.EPSILON_GREEDY) {
            Arrays.fill(bandit.values, learner.initialQ());
        }
        return bandit;
    }

    private static Bandit experienced(Experience experience) {
        Bandit bandit = new Bandit(experience.q().size());
        Arrays.setAll(bandit.values, experience.q()::get);
        bandit.t = experience.episodes();
        return bandit;
    }

    /** Returns a player as they enter the next phase, which is with all that they knew. */
    Bandit stayer(Bandit bandit) {
        return bandit;
    }

    private List<Ending> play(Game game, Learner learner, List<Bandit> team, SplittableRandom random) {
        int players = team.size();
        Learner[] own = new Learner[players];
        Arrays.setAll(own, learner::ofPlayer);
        int lastTenth = (int) Math.ceil(learner.episodes() / 10.0);
        double[][] weights = new double[players][learner.arms()];
        int[] drawn = new int[players];
        double[] efforts = new double[players];
        double[] played = new double[players];
        for (int episode = 0; episode < learner.episodes(); episode++) {
            for (int i = 0; i < players; i++) {
                drawn[i] = draw(team.get(i), own[i], episode, weights[i], random);
                efforts[i] = (double) drawn[i] / (learner.arms() - 1);
                played[i] += episode < learner.episodes() - lastTenth ? 0 : efforts[i] / lastTenth;
            }
            double[] payoffs = game.payoffs(efforts);
            for (int i = 0; i < players; i++) {
                double noise = learner.rewardNoise();
                double reward = noise == 0 ? payoffs[i] : payoffs[i] * noiseFactor(noise, random.nextGaussian());
                learn(team.get(i), own[i], drawn[i], weights[i][drawn[i]], reward);
            }
        }
        Ending[] endings = new Ending[players];
        Arrays.setAll(endings, i -> new Ending(team.get(i).values, played[i]));
        return List.of(endings);
    }

    double noiseFactor(double s, double z) {
        return Math.exp(s * z - s * s / 2);
    }

    /** Returns an arm. A policy that draws by weights leaves them in the array, and those of Exp3 are its chances. */
    private int draw(Bandit bandit, Learner learner, int episode, double[] weights, SplittableRandom random) {
        int arms = learner.arms();
        double c = learner.exploration();
        double epsilon = learner.epsilon();
        double[] values = bandit.values;
        return switch (learner.policy()) {
            case SOFTMAX -> {
                double qMax = max(values);
                double slope = qMax == 0 ? 0 : 1 / (qMax * temperature(learner, episode));
                yield drawByWeight(weights, softmax(values, slope, weights), random);
            }
            case EPSILON_GREEDY ->
                random.nextDouble() < epsilon ? random.nextInt(arms) : highest(arms, arm -> values[arm], random);
            case UCB1 -> {
                double logT = Math.log((double) bandit.t);
                yield highest(
                        arms,
                        arm -> bandit.draws[arm] == 0
                                ? Double.POSITIVE_INFINITY
                                : bandit.shareOfLargest(values[arm]) + c * bonus(logT, bandit.draws[arm]),
                        random);
            }
            case THOMPSON ->
                highest(
                        arms,
                        arm -> bandit.shareOfLargest(values[arm])
                                + c * random.nextGaussian() * deviation(bandit.draws[arm]),
                        random);
            case EXP3 -> {
                double total = softmax(values, epsilon / arms, weights);
                Arrays.setAll(weights, arm -> (1 - epsilon) * weights[arm] / total + epsilon / arms);
                yield drawByWeight(weights, 1, random);
            }
        };
    }

    /** The episode is counted within its phase. */
    double temperature(Learner learner, int episode) {
        double progress = (double) episode / Math.max(learner.episodes() - 1, 1);
        return learner.temperature() * Math.pow(learner.finalTemperature() / learner.temperature(), progress);
    }

    /** Returns UCB1's bonus at an exploration of 1. */
    double bonus(double logT, int draws) {
        return Math.sqrt(2 * logT / draws);
    }

    /** Returns the standard deviation of Thompson's sample at an exploration of 1. */
    double deviation(int draws) {
        return 1 / Math.sqrt(draws + 1);
    }

    private void learn(Bandit bandit, Learner learner, int arm, double chance, double reward) {
        bandit.draws[arm]++;
        bandit.largestReward = Math.max(bandit.largestReward, reward);
        double error = reward - bandit.values[arm];
        bandit.values[arm] += switch (learner.policy()) {
            case SOFTMAX, EPSILON_GREEDY ->
                learner.rateK()
                        / (learner.rateK() + (double) bandit.t)
                        * (error < 0 ? learner.hysteresis() : 1)
                        * error;
            case UCB1, THOMPSON -> error / bandit.draws[arm];
            case EXP3 -> gain(bandit.shareOfLargest(reward), chance);
        };
        bandit.t++;
    }

    /** Returns what Exp3 adds to the score of an arm that it drew with this chance. */
    double gain(double shareOfLargest, double chance) {
        return shareOfLargest / chance;
    }

    /** Returns the arm of highest score, and draws lots among those that tie. */
    private int highest(int arms, IntToDoubleFunction scoreOfArm, SplittableRandom random) {
        int best = 0;
        int ties = 0;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int arm = 0; arm < arms; arm++) {
            double score = scoreOfArm.applyAsDouble(arm);
            if (score > bestScore) {
                best = arm;
                bestScore = score;
                ties = 1;
            } else if (score == bestScore && winsTie(++ties, random)) {
                best = arm;
            }
        }
        return best;
    }

    /** The latest of so many tied arms takes the lead with a chance of one in as many, which treats them all alike. */
    boolean winsTie(int ties, SplittableRandom random) {
        return random.nextInt(ties) == 0;
    }

    /** Fills in weights in proportion to {@code exp(slope · value)}, and returns their total. */
    private static double softmax(double[] values, double slope, double[] weights) {
        double best = max(values);
        double total = 0;
        for (int arm = 0; arm < values.length; arm++) {
            weights[arm] = Math.exp((values[arm] - best) * slope);
            total += weights[arm];
        }
        return total;
    }

    private static int drawByWeight(double[] weights, double total, SplittableRandom random) {
        double rest = random.nextDouble() * total;
        int arm = 0;
        while (arm < weights.length - 1 && rest >= weights[arm]) {
            rest -= weights[arm];
            arm++;
        }
        return arm;
    }

    private static double max(double[] values) {
        double best = 0;
        for (double value : values) {
            best = value > best ? value : best;
        }
        return best;
    }
}
