package teamwork.analysis.internal.means;

import java.util.List;
import teamwork.analysis.Level;
import teamwork.analysis.internal.statistics.Estimate;

/**
 * One combination of the levels of some {@link Means}' factors, and what its runs come to.
 *
 * @param levels the level of each factor
 * @param games the number of its distinct games, or of its draws where the games are drawn
 * @param runs the number of the distinct runs behind its means
 * @param unpayable the number of runs that were left out because no efforts pay in their game
 * @param lacksGames whether the study has games for it that the results lack. It then has no means
 * @param mixesEquilibria whether some player's quantity is averaged over runs of one game that ended near different equilibria
 * @param estimates the mean of each quantity
 */
public record Condition(
        List<Level> levels,
        long games,
        long runs,
        long unpayable,
        boolean lacksGames,
        boolean mixesEquilibria,
        List<Estimate> estimates) {}
