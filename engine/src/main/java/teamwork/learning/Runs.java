package teamwork.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import teamwork.learning.internal.Team;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.Memory;
import teamwork.learning.internal.bandit.SamplerKind;

/** Puts a run into the kernel's terms. */
final class Runs {
    private Runs() {}

    static SamplerKind sampler(Run run) {
        return run.learner().policy().sampler(run.learner().arms());
    }

    /** Returns the team at the start of a run. */
    static Team team(Run run) {
        List<Memory> memories = run.experience().isEmpty()
                ? Collections.nCopies(run.game().size(), newcomer(run.learner()))
                : run.experience().stream().map(Runs::memory).toList();
        return team(run, memories, Team.key(run.seed(), run.game(), run.replicate()));
    }

    /** Returns the team at the start of a later phase, given the result of the phase before. */
    static Team team(Phase phase, Result before) {
        Memory newcomer = newcomer(phase.learner());
        List<Memory> memories = phase.origins().stream()
                .map(origin -> origin == Phase.NEWCOMER ? newcomer : before.memories.get(origin))
                .toList();
        Run alone = new Run(phase.game(), phase.learner(), before.run.seed(), before.run.replicate());
        // The key rests on the phases so far, so that no later phase can change what an earlier one learns.
        return team(alone, memories, Team.key(before.key, phase.game(), 0));
    }

    private static Team team(Run run, List<Memory> memories, long key) {
        Learner learner = run.learner();
        List<Learner.Own> settings = learner.own();
        List<Bandit> bandits = new ArrayList<>();
        for (int player = 0; player < memories.size(); player++) {
            Learner.Own own = settings.get(settings.size() == 1 ? 0 : player);
            bandits.add(new Bandit(
                    own.temperature(),
                    own.finalTemperature(),
                    own.rateK(),
                    learner.epsilon(),
                    learner.exploration(),
                    learner.hysteresis(),
                    memories.get(player)));
        }
        return new Team(
                run.game(), bandits, sampler(run), learner.arms(), learner.episodes(), learner.rewardNoise(), key);
    }

    private static Memory newcomer(Learner learner) {
        if (learner.initialQ() == 0 || !learner.policy().uses(Learner.INITIAL_Q)) {
            return Memory.EMPTY;
        }
        double[] q = new double[learner.arms()];
        Arrays.fill(q, learner.initialQ());
        return Memory.of(q, 0);
    }

    private static Memory memory(Experience experience) {
        return Memory.of(experience.q().stream().mapToDouble(value -> value).toArray(), experience.episodes());
    }
}
