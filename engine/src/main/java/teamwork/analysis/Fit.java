package teamwork.analysis;

import java.util.Optional;
import java.util.function.Consumer;
import teamwork.analysis.internal.digest.Digest;
import teamwork.analysis.internal.runs.FitTally;
import teamwork.experiment.Block;

/**
 * How close runs came to equilibrium: a regression of learned on predicted outcome, and quantiles of the gap and the regret. All
 * of them use the same {@link #runs}.
 *
 * <p>A run that could have earned a reward and did not is a failure, and counts. Three kinds of run are left out, and counted
 * apart: {@link #copies}, runs of games in which {@linkplain #unpayable no profile pays}, and runs of games with {@linkplain
 * #unsolved no prediction}.
 */
public final class Fit implements Consumer<Block> {
    private final Digest digest = new Digest();
    private final FitTally tally;

    /** A fit of no runs yet. */
    public Fit() {
        this(new FitTally());
    }

    Fit(FitTally tally) {
        this.tally = digest.add(tally);
    }

    @Override
    public void accept(Block block) {
        digest.accept(block);
    }

    /** Returns the number of runs that the regression and the quantiles use. */
    public long runs() {
        return tally().runs();
    }

    /**
     * Returns how many of the {@link #runs} ended unpaid. Most such runs have a gap and a regret of 0, since a profile from which no
     * player can earn anything alone is an equilibrium. Only the regression shows that they failed.
     *
     * @since 1.2.0
     */
    public long unpaid() {
        return tally().unpaid();
    }

    /**
     * Returns the number of runs that were left out because they repeat an earlier run bit for bit.
     *
     * @since 1.2.0
     */
    public long copies() {
        return tally().copies();
    }

    /**
     * Returns the number of runs that were left out because no profile of their game pays, so that there was nothing to learn.
     *
     * @since 1.2.0
     */
    public long unpayable() {
        return tally().unpayable();
    }

    /**
     * Returns the number of runs that were left out because the solver's search found no equilibrium of their game.
     *
     * @since 1.2.0
     */
    public long unsolved() {
        return tally().unsolved();
    }

    /** Returns why the data cannot support a regression, if they cannot. The slope, intercept and R² are then NaN. */
    public Optional<String> obstacle() {
        return tally().obstacle();
    }

    /** Returns the slope of the regression of learned on predicted outcome. */
    public double slope() {
        return tally().slope();
    }

    /** Returns the intercept of the regression. */
    public double intercept() {
        return tally().intercept();
    }

    /** Returns the R² of the regression. */
    public double rSquared() {
        return tally().rSquared();
    }

    /** Returns the least gap that this share of the runs stay within, to 0.0001. */
    public double gap(double share) {
        return tally().gap(share);
    }

    /** Returns the least regret that this share of the runs stay within, to 0.0001. */
    public double regret(double share) {
        return tally().regret(share);
    }

    private FitTally tally() {
        digest.flush();
        return tally;
    }
}
