package teamwork.analysis;

import static teamwork.experiment.StandardColumns.OUTCOME;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import teamwork.analysis.internal.digest.Digest;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.means.Means;
import teamwork.analysis.internal.means.StudyAxes;
import teamwork.analysis.internal.statistics.Estimate;
import teamwork.experiment.Axis;
import teamwork.experiment.Block;
import teamwork.experiment.Filter;
import teamwork.experiment.Key;
import teamwork.experiment.Study;

/**
 * The mean of some quantities in each condition of a study, with 95% intervals for the learners' noise. A <em>condition</em> is one
 * combination of the levels of the summary's factors.
 *
 * <ul>
 *   <li>The intervals are Student's, cut to the column's range, and Wilson's for flags. A column that all the runs of a game share
 *       has no noise. Runs that are all equal give no Student's interval.
 *   <li>A condition that pools games gets the mean of their means, and the spread between the games is not taken for noise unless
 *       they were {@linkplain #drawnAsIn drawn}. Games that differ only in their seed, or in {@code max_episodes}, count as one game.
 *   <li>Where runs are chosen by their results, as by a {@link Filter} or a factor such as {@code regime}, each chosen run counts
 *       once. So it does in a column that only some runs have a value of. The interval then also allows for the chance in how many
 *       runs each game gives.
 *   <li>A run that repeats an earlier run of its condition bit for bit is a copy, and counts once.
 *   <li>Each phase of a run is a game of its own. Where a condition pools rows that go back to one first phase, the run counts once,
 *       and the interval takes those rows as moving together, which errs on the wide side.
 *   <li>The runs of a game in which no efforts pay have learned nothing, and are left out.
 * </ul>
 */
public final class Summary implements Consumer<Block> {
    /**
     * One row of a summary.
     *
     * @param levels the level of each factor
     * @param games the number of distinct games behind the means, or of the points of a sample
     * @param runs the number of their distinct runs
     * @param intervals the mean of each quantity
     * @param counts for each quantity, the runs that have a value of it. A fourth player's effort has none in a team of three
     * @param mixesEquilibria whether some player's quantity is averaged over runs of one game that ended near different equilibria,
     *     so that the means may describe no team
     * @param unpayable the number of runs that were left out because no efforts pay in their game
     */
    public record Condition(
            List<Level> levels,
            long games,
            long runs,
            List<Interval> intervals,
            List<Long> counts,
            boolean mixesEquilibria,
            long unpayable) {
        /** Copies the lists. */
        public Condition {
            levels = List.copyOf(levels);
            intervals = List.copyOf(intervals);
            counts = List.copyOf(counts);
        }
    }

    private final Digest digest = new Digest();
    private final StudyAxes axes;
    private final Means means;

    private Summary(List<RowFactor> factors, List<Quantity> quantities, StudyAxes axes) {
        this.axes = axes;
        means = digest.add(new Means(factors, quantities, axes));
    }

    /** Returns an empty summary of the outcome, with a condition for each combination of these keys' values. */
    public static Summary by(Key... keys) {
        return by(Arrays.stream(keys).map(key -> Factor.of(key.all())).toList());
    }

    /** Returns an empty summary of the outcome, with a condition for each combination of these factors' levels. */
    public static Summary by(List<Factor> factors) {
        return new Summary(Factor.inRows(factors), List.of(Quantity.of(OUTCOME)), StudyAxes.NONE);
    }

    /** Returns an empty summary of the {@linkplain Quantity quantities} of these names. */
    public Summary of(String... names) {
        return new Summary(
                means.factors(), Arrays.stream(names).map(Quantity::named).toList(), axes);
    }

    /**
     * Returns an empty summary for the results of a study that has a {@linkplain Axis#sample sample}. The spread between the sample's
     * points then counts in the intervals, which are for the mean over its whole ranges.
     *
     * @since 2.0.0
     */
    public Summary drawnAsIn(Study study) {
        return new Summary(means.factors(), means.quantities(), StudyAxes.of(study));
    }

    /**
     * Takes the next block of results.
     *
     * @throws IllegalArgumentException if they make more than 100,000 conditions
     */
    @Override
    public void accept(Block block) {
        digest.accept(block);
    }

    /** Returns the conditions so far, in the order of their levels. */
    public List<Condition> conditions() {
        digest.flush();
        return means.conditions().stream()
                .map(one -> new Condition(
                        one.levels(),
                        one.games(),
                        one.runs(),
                        one.estimates().stream().map(Estimate::interval).toList(),
                        one.estimates().stream().map(Estimate::runs).toList(),
                        one.mixesEquilibria(),
                        one.unpayable()))
                .toList();
    }

    /** Returns the number of runs that did not count, because they were copies. */
    public long copies() {
        digest.flush();
        return means.copies();
    }

    /**
     * Returns whether the results were too large to find every copy, or to bring together all the seeds of each game, in bounded
     * memory. That takes about 100,000 games.
     *
     * @since 2.0.0
     */
    public boolean isApproximate() {
        digest.flush();
        return !means.shortfalls().isEmpty();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n");
        for (Condition condition : conditions()) {
            StringJoiner line = new StringJoiner(", ");
            for (int i = 0; i < condition.levels.size(); i++) {
                line.add(means.factors().get(i) + " " + condition.levels.get(i));
            }
            line.add(condition.runs + " runs");
            if (condition.unpayable > 0) {
                line.add(condition.unpayable + " left out as no efforts pay");
            }
            for (int i = 0; i < condition.intervals.size(); i++) {
                line.add(describe(i, condition));
            }
            text.add(line + (condition.mixesEquilibria ? ", over different equilibria" : ""));
        }
        return text.toString();
    }

    private String describe(int quantity, Condition condition) {
        Interval interval = condition.intervals.get(quantity);
        long count = condition.counts.get(quantity);
        return String.format(
                        Locale.ROOT, "%s %.4g", means.quantities().get(quantity).name(), interval.mean())
                + (Double.isNaN(interval.low())
                        ? ""
                        : String.format(Locale.ROOT, " (%.4g to %.4g)", interval.low(), interval.high()))
                + (count == condition.runs ? "" : " in " + count + " runs");
    }
}
