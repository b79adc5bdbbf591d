package teamwork.analysis.internal.means;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.Level;
import teamwork.analysis.internal.statistics.Estimate;
import teamwork.analysis.internal.statistics.PairedRuns;
import teamwork.analysis.internal.statistics.Strata;
import teamwork.analysis.internal.statistics.StratifiedMean;
import teamwork.analysis.internal.statistics.Stratum;

/** A {@link Condition} while its runs come in. */
final class Tally {
    final List<Level> levels;
    final Strata.Pool pool;
    long runs;
    long unpayable;
    boolean lacksGames;
    boolean mixesEquilibria;

    /** The stratum of the last game that gave this condition a run. */
    @Nullable
    Stratum stratum;

    /** That game's place among those read. */
    long gameOfStratum;

    /** The values of each run, where differences are to be paired. */
    @Nullable
    PairedRuns pairs;

    Tally(List<Level> levels, Strata.Pool pool) {
        this.levels = levels;
        this.pool = pool;
    }

    Condition condition(List<Averaged> averaged, boolean areDrawn) {
        StratifiedMean[] means = pool.means();
        Estimate[] estimates = new Estimate[means.length];
        Arrays.setAll(
                estimates, i -> lacksGames ? Estimate.NONE : averaged.get(i).estimate(means[i], areDrawn));
        return new Condition(
                levels, pool.count(), runs, unpayable, lacksGames, mixesEquilibria && !lacksGames, List.of(estimates));
    }
}
