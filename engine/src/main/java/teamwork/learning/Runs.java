package teamwork.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import teamwork.learning.internal.SamplerKind;
import teamwork.learning.internal.Team;
import teamwork.learning.internal.bandit.Bandit;

/** Puts a run into the kernel's terms. */
final class Runs {
    private Runs() {}

    static SamplerKind sampler(Run run) {
        return switch (run.learner().policy()) {
            case SOFTMAX -> SamplerKind.ofSoftmax(run.learner().arms());
            case EPSILON_GREEDY -> SamplerKind.ofEpsilonGreedy(run.learner().arms());
        };
    }

    static Team team(Run run) {
        Learner learner = run.learner();
        double[] q = new double[learner.initialQ() > 0 ? learner.arms() : 0];
        Arrays.fill(q, learner.initialQ());
        List<Learner.Own> settings = learner.own();
        List<Bandit> bandits = new ArrayList<>();
        for (int player = 0; player < run.game().size(); player++) {
            Learner.Own own = settings.get(settings.size() == 1 ? 0 : player);
            bandits.add(new Bandit(
                    own.temperature(),
                    own.finalTemperature(),
                    own.rateK(),
                    learner.epsilon(),
                    learner.hysteresis(),
                    q,
                    0));
        }
        long key = Team.key(run.seed(), run.game(), run.replicate());
        return new Team(run.game(), bandits, sampler(run), learner.arms(), learner.episodes(), key);
    }
}
