package teamwork.learning;

import java.util.ArrayList;
import java.util.List;
import teamwork.learning.internal.SamplerKind;
import teamwork.learning.internal.Team;
import teamwork.learning.internal.bandit.BanditSettings;

/** Puts a run into the kernel's terms. */
final class Runs {
    private Runs() {}

    static SamplerKind sampler(Run run) {
        return SamplerKind.of(2, isGreedy(run), run.learner().arms());
    }

    static Team team(Run run) {
        Learner learner = run.learner();
        List<BanditSettings> settings = new ArrayList<>();
        for (Learner.Own own : learner.own()) {
            settings.add(new BanditSettings(
                    own.temperature(),
                    own.finalTemperature(),
                    own.rateK(),
                    learner.episodes(),
                    learner.epsilon(),
                    learner.hysteresis()));
        }
        long key = Team.key(run.seed(), run.game(), run.replicate());
        return new Team(run.game(), settings, learner.initialQ(), isGreedy(run), 2, key);
    }

    private static boolean isGreedy(Run run) {
        return run.learner().policy() == Policy.EPSILON_GREEDY;
    }
}
