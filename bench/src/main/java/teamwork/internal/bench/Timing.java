package teamwork.internal.bench;

import java.util.List;
import teamwork.experiment.internal.ReferenceWork;
import teamwork.learning.Engine;
import teamwork.learning.Run;
import teamwork.learning.Trainer;

/** Times the warm engine. */
final class Timing {
    static final int TEAMS = 768;

    private Timing() {}

    /** In ns per team-episode. */
    static double of(List<Run> runs, int threads) {
        Trainer trainer = Trainer.create().withEngine(Engine.VECTOR).withThreads(threads);
        return 1e9
                * Shell.seconds(() -> trainer.train(runs))
                / runs.size()
                / runs.get(0).learner().episodes();
    }

    static List<Run> reference(int episodes) {
        return ReferenceWork.runs(TEAMS, 2, ReferenceWork.LEARNER.withEpisodes(episodes));
    }
}
