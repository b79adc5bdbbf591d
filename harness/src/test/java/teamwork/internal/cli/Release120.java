package teamwork.internal.cli;

import java.io.IOException;
import java.nio.file.Path;

/**
 * What release 1.2.0 wrote. {@code finished}, its exports {@code finished.csv} and {@code finished-games.csv}, {@code shard-0} and
 * {@code shard-1} hold {@link #STUDY}. {@code killed} holds the start of {@link #KILLED_STUDY}. {@code untrained} and its export hold
 * {@link #UNTRAINED_STUDY}. {@code streams-half} is the first of two shards of a study with an axis of streams, and {@code
 * listed-half} the first of two of the list {@code finished.csv}.
 */
final class Release120 {
    /** That release gave other draws to each steepness of the step grade, and trained teams of three for 50,000 episodes. */
    static final String STUDY = "--expertise 0.7 --players 2,3 --evaluation logistic,step --steepness 1,2 --threshold 4"
            + " --arms 11 --replicates 3 --logit --dump-q --trace 25000";

    /** The run of this study was ended by kill -9. */
    static final String KILLED_STUDY = "--expertise 0.7 --players 3 --arms 11 --rho -10,10 --replicates 150";

    static final String UNTRAINED_STUDY = "--expertise 0.7 --players 2,3 --rho -10,10 --replicates 2 --no-training";

    private Release120() {}

    static Path copy(String name, Path into) throws IOException {
        return Fixtures.unpack("release-1.2.0.zip", name, into);
    }
}
