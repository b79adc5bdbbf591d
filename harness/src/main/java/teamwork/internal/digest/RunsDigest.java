package teamwork.internal.digest;

import teamwork.analysis.internal.digest.Digest;
import teamwork.analysis.internal.runs.DiagnosisTally;
import teamwork.analysis.internal.runs.GamesToShow;
import teamwork.analysis.internal.runs.ParameterRanges;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.internal.results.Results;

/**
 * How learning went, which is all that the notices need.
 *
 * @param results the results, for what they say of their study and their columns
 * @param diagnosis the counts of runs
 * @param games the first game, or the first few, and those that ended furthest from equilibrium
 * @param ranges the ranges of the learner's settings
 */
public record RunsDigest(Results results, DiagnosisTally diagnosis, GamesToShow games, ParameterRanges ranges) {
    /** Adds these statistics to a digest, which is to keep so many of the first games and of the furthest. */
    static RunsDigest addedTo(Digest digest, Results results, int firstGames, int furthestGames) {
        Key[] settings = {Key.TEMPERATURE, Key.FINAL_TEMPERATURE, Key.RATE_K, Key.ARMS, Key.EPISODES, Key.MAX_EPISODES};
        return new RunsDigest(
                results,
                digest.add(new DiagnosisTally()),
                digest.add(new GamesToShow(firstGames, furthestGames)),
                digest.add(new ParameterRanges(results.plan().isTrained() ? settings : new Key[0])));
    }

    /** Reads the rows for these statistics alone. */
    public static RunsDigest of(DigestSource source) {
        Digest digest = new Digest();
        RunsDigest runs = addedTo(digest, source.results(), 1, 1);
        source.read(digest);
        return runs;
    }

    /** Returns these statistics, which were planned before the rows were saved, as those of the finished results. */
    RunsDigest about(Results finished) {
        return new RunsDigest(finished, diagnosis, games, ranges);
    }

    /** Returns the first row, whose parameters stand for those that do not vary. */
    public Row firstRow() {
        return games.first().get(0).first();
    }
}
