package teamwork.analysis.internal.statistics;

/**
 * Estimates the variance of the number of a game's runs that are chosen by their results. If n of a seed's N replicates are chosen,
 * then {@code n · (N - n) / (N - 1)} is an unbiased estimate of that binomial variance, and the estimates of the seeds add up. A seed
 * with one replicate says nothing of its chance, and then n is taken, which errs on the high side.
 */
final class ChosenCount {
    private double varianceOfEarlierSeeds;
    private long chosenInAll;
    private long chosen;
    private long replicates;

    /** Begins on the runs of the next seed, which has so many replicates. */
    void beginSeed(long itsReplicates) {
        varianceOfEarlierSeeds += varianceOfThisSeed();
        chosen = 0;
        replicates = itsReplicates;
    }

    void add() {
        chosen++;
        chosenInAll++;
    }

    /** Returns the estimate; NaN if the only chosen run is its seed's only replicate, as nothing then shows the game's noise. */
    double variance() {
        boolean isAlone = replicates == 1 && chosenInAll == 1;
        return isAlone ? Double.NaN : varianceOfEarlierSeeds + varianceOfThisSeed();
    }

    private double varianceOfThisSeed() {
        return replicates < 2 ? (double) chosen : (double) (chosen * (replicates - chosen)) / (double) (replicates - 1);
    }
}
