package teamwork.internal.bench;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import teamwork.learning.Learner;
import teamwork.learning.Phase;
import teamwork.learning.Run;

/** Textbooks that each get one rule wrong, to show that a comparison can fail. */
final class Faults {
    static final Textbook FIRST_ARM_WINS_TIES = new Textbook() {
        @Override
        boolean winsTie(int ties, SplittableRandom random) {
            return false;
        }
    };

    static final Textbook BONUS_WITHOUT_ITS_TWO = new Textbook() {
        @Override
        double bonus(double logT, int draws) {
            return Math.sqrt(logT / draws);
        }
    };

    static final Textbook VARIANCE_FOR_DEVIATION = new Textbook() {
        @Override
        double deviation(int draws) {
            return 1.0 / (draws + 1);
        }
    };

    static final Textbook GAIN_WITHOUT_ITS_CHANCE = new Textbook() {
        @Override
        double gain(double shareOfLargest, double chance) {
            return shareOfLargest;
        }
    };

    static final Textbook NOISE_WITHOUT_ITS_SHIFT = new Textbook() {
        @Override
        double noiseFactor(double s, double z) {
            return Math.exp(s * z);
        }
    };

    static final Textbook HALF_THE_NOISE = misreading(learner -> learner.withRewardNoise(learner.rewardNoise() / 2));
    static final Textbook HALF_THE_EPSILON =
            misreading(learner -> learner.withPolicy(learner.policy(), learner.epsilon() / 2));
    static final Textbook NO_HYSTERESIS = misreading(learner -> learner.withHysteresis(1));
    static final Textbook IGNORES_LOSSES = misreading(learner -> learner.withHysteresis(0));
    static final Textbook NO_INITIAL_Q = misreading(learner -> learner.withInitialQ(0));
    static final Textbook ALL_LIKE_THE_FIRST = misreading(learner -> learner.ofPlayer(0));

    static final Textbook NO_EXPERIENCE = new Textbook() {
        @Override
        List<Ending> train(Run run, SplittableRandom random) {
            return super.train(run.startingFrom(List.of()), random);
        }
    };

    static final Textbook STAYS_COLD = new Textbook() {
        @Override
        List<Ending> train(Run run, SplittableRandom random) {
            double cold = run.learner().finalTemperature();
            Run faulty = run.alone(0);
            for (Phase phase : run.laterPhases()) {
                Learner learner = phase.learner().withTemperatures(cold, cold);
                faulty = faulty.then(new Phase(phase.game(), learner, phase.origins()));
            }
            return super.train(faulty, random);
        }
    };

    static final Textbook RESETS_T = betweenPhases(bandit -> bandit.t = 0);
    static final Textbook FORGETS_VALUES = betweenPhases(bandit -> Arrays.fill(bandit.values, 0));
    static final Textbook FORGETS_DRAWS = betweenPhases(bandit -> Arrays.fill(bandit.draws, 0));
    static final Textbook FORGETS_LARGEST_REWARD = betweenPhases(bandit -> bandit.largestReward = 0);

    private Faults() {}

    static Textbook warmerBy(double factor) {
        return new Textbook() {
            @Override
            double temperature(Learner learner, int episode) {
                return factor * super.temperature(learner, episode);
            }
        };
    }

    /** Returns a textbook that mistakes the settings of a run's first phase. */
    private static Textbook misreading(UnaryOperator<Learner> mistake) {
        return new Textbook() {
            @Override
            List<Ending> train(Run run, SplittableRandom random) {
                Learner learner = mistake.apply(run.learner());
                return super.train(
                        new Run(run.game(), learner, run.seed(), run.replicate(), run.experience(), run.laterPhases()),
                        random);
            }
        };
    }

    private static Textbook betweenPhases(Consumer<Textbook.Bandit> mistake) {
        return new Textbook() {
            @Override
            Bandit stayer(Bandit bandit) {
                mistake.accept(bandit);
                return bandit;
            }
        };
    }
}
