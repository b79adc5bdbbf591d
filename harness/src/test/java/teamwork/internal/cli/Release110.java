package teamwork.internal.cli;

import java.io.IOException;
import java.nio.file.Path;

/**
 * What release 1.1.0 wrote. {@code finished}, its export {@code finished.csv}, {@code shard-0} and {@code shard-1} hold
 * {@link #STUDY}. {@code killed} holds the start of {@link #KILLED_STUDY}. {@code reported} is a small study with its page.
 * {@code unpaid} holds six runs, the fourth of which the release stored as settled although it was never paid.
 */
final class Release110 {
    /** Every learner, grade and column that the release added, on few arms and on many. */
    static final String STUDY = "--expertise 0.5,0.8 --temperature-2 0.5 --episodes 2000,auto --max-episodes 8000"
            + " --rho -10,3 --policy softmax,epsilon_greedy --hysteresis 1,0.5 --rungs 1,3 --arms 5,41"
            + " --logit --dump-q --trace 4000";

    static final String REPLICATES = "--replicates 2";

    /** The run of this study was ended by kill -9. */
    static final String KILLED_STUDY = "--expertise 0.5,0.8 --temperature-2 0.5 --rho -10 --arms 21 --episodes 20000"
            + " --replicates 100 --hysteresis 1,0.5 --policy softmax,epsilon_greedy --rungs 1,3";

    private Release110() {}

    static Path copy(String name, Path into) throws IOException {
        return Fixtures.unpack("release-1.1.0.zip", name, into);
    }
}
