package teamwork.analysis;

import static teamwork.experiment.StandardColumns.OUTCOME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.internal.statistics.DistinctRuns;
import teamwork.analysis.internal.statistics.Endings;
import teamwork.analysis.internal.statistics.Strata;
import teamwork.analysis.internal.statistics.StratifiedMean;
import teamwork.analysis.internal.statistics.Stratum;
import teamwork.experiment.Block;
import teamwork.experiment.Filter;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.internal.GameBoundary;
import teamwork.game.internal.Hashes;

/**
 * The mean of some quantities in each condition of a study, with 95% intervals for the learners' noise. A <em>condition</em> is one
 * combination of the levels of the summary's factors.
 *
 * <ul>
 *   <li>The intervals are Student's, cut to the column's range, and Wilson's for flags. A column that all the runs of a game share
 *       has no noise.
 *   <li>A condition that pools games gets the mean of their means, and the spread between the games is not taken for noise. Games
 *       that differ only in their seed, or in {@code max_episodes}, count as one game.
 *   <li>Where runs are chosen by their results, as by a {@link Filter} or a factor such as {@code regime}, each chosen run counts
 *       once. So it does in a column that only some runs have a value of. The interval then also allows for the chance in how many runs each game gives.
 *   <li>A run that repeats an earlier run of its condition bit for bit is a copy, and is left out.
 * </ul>
 */
public final class Summary implements Consumer<Block> {
    /** The most conditions that are held at once. */
    public static final int MOST_CONDITIONS = 100_000;

    /** Two values are worth showing apart if they differ by more than this, or by this share of the first if that is above 1. */
    public static final double NOTABLE = 0.02;

    /**
     * One row of a summary.
     *
     * @param levels the level of each factor
     * @param games the number of distinct games in the condition
     * @param runs the number of their distinct runs
     * @param intervals the mean of each quantity
     * @param counts for each quantity, the runs that have a value of it. A fourth player's effort has none in a team of three
     * @param mixesEquilibria whether some player's quantity is averaged over runs of one game that ended near different equilibria,
     *     so that the means may describe no team
     */
    public record Condition(
            List<Level> levels,
            long games,
            long runs,
            List<Interval> intervals,
            List<Long> counts,
            boolean mixesEquilibria) {
        /** Copies the lists. */
        public Condition {
            levels = List.copyOf(levels);
            intervals = List.copyOf(intervals);
            counts = List.copyOf(counts);
        }

        /** A condition in which every run has every quantity, and no equilibria are mixed. */
        public Condition(List<Level> levels, long games, long runs, List<Interval> intervals) {
            this(levels, games, runs, intervals, Collections.nCopies(intervals.size(), runs), false);
        }
    }

    /** A condition while its runs come in. */
    private final class Tally {
        final List<Level> levels;
        final long hash;
        final Strata.Pool pool = strata.newPool();
        long runs;
        boolean mixesEquilibria;

        /** The stratum of the last game that gave this condition a run. */
        @Nullable
        Stratum stratum;

        /** That game's place among those read. */
        long gameOfStratum;

        Tally(List<Level> levels) {
            this.levels = levels;
            hash = Level.hashOf(levels);
        }

        Condition condition() {
            StratifiedMean[] means = pool.means();
            List<Interval> intervals = new ArrayList<>();
            List<Long> counts = new ArrayList<>();
            for (int i = 0; i < means.length; i++) {
                intervals.add(averaged.get(i).interval(means[i]));
                counts.add(means[i].runs());
            }
            return new Condition(levels, pool.games(), runs, intervals, counts, mixesEquilibria);
        }
    }

    private final List<Factor> factors;
    private final List<Quantity> quantities;
    private final @Nullable Consumer<Condition> sink;
    private final NavigableMap<List<Level>, Tally> tallies = new TreeMap<>(Level::compareInTurn);
    private final GameBoundary boundary = new GameBoundary();
    private final DistinctRuns distinct = new DistinctRuns();
    private final int mostConditions;
    private final boolean isByResult;
    private Strata strata = new Strata(new boolean[0]);
    private long gamesRead;
    private boolean isOverChosenRuns;

    /** The quantities as the first block describes them. */
    private List<Averaged> averaged = List.of();

    private boolean followsEndings;

    /** The condition of the last run. */
    private @Nullable Tally tally;

    private Summary(
            List<Factor> factors, List<Quantity> quantities, @Nullable Consumer<Condition> sink, int mostConditions) {
        this.factors = List.copyOf(factors);
        this.quantities = List.copyOf(quantities);
        this.sink = sink;
        this.mostConditions = mostConditions;
        isByResult = factors.stream().anyMatch(Factor::isResult);
    }

    /** Returns an empty summary of the outcome, with a condition for each combination of these keys' values. */
    public static Summary by(Key... keys) {
        return by(Arrays.stream(keys).map(key -> Factor.of(key.all())).toList());
    }

    /** Returns an empty summary of the outcome, with a condition for each combination of these factors' levels. */
    public static Summary by(List<Factor> factors) {
        return new Summary(factors, List.of(Quantity.of(OUTCOME)), null, MOST_CONDITIONS);
    }

    /** Returns an empty summary of the {@linkplain Quantity quantities} of these names. */
    public Summary of(String... names) {
        return of(Arrays.stream(names).map(Quantity::named).toList());
    }

    /** Returns an empty summary of these quantities. */
    public Summary of(List<Quantity> wanted) {
        return new Summary(factors, wanted, sink, mostConditions);
    }

    /**
     * Returns an empty summary that hands its conditions over as soon as a game begins that is in none of them, and so holds only
     * those of one game. That suits factors that tell all games apart. {@link #conditions} then gives those of the last game.
     */
    public Summary streamingTo(Consumer<Condition> conditions) {
        return new Summary(factors, quantities, conditions, mostConditions);
    }

    /** Returns an empty summary that refuses more than so many conditions, for when each takes much memory. */
    Summary holdingAtMost(int conditions) {
        return new Summary(factors, quantities, sink, conditions);
    }

    @Override
    public void accept(Block block) {
        if (averaged.isEmpty()) {
            isOverChosenRuns = isByResult || block.isChosenByResults();
            averaged = quantities.stream()
                    .map(asked -> Averaged.in(block, asked, factors))
                    .toList();
            followsEndings = averaged.stream().anyMatch(Averaged::isLearnedPerPlayer) && Endings.areKnownIn(block);
            strata = newStrata();
        }
        block.forEachRow(this::add);
    }

    private Strata newStrata() {
        boolean[] overChosenRuns = new boolean[averaged.size()];
        for (int i = 0; i < overChosenRuns.length; i++) {
            overChosenRuns[i] =
                    isOverChosenRuns || averaged.get(i).column().description().hasMissingValues();
        }
        return new Strata(overChosenRuns);
    }

    private void add(Row row) {
        boolean beginsGame = boundary.isCrossedAt(row);
        gamesRead += beginsGame ? 1 : 0;
        if (beginsGame || isByResult || tally == null) {
            tally = tallyOf(row, beginsGame);
        }
        // A copy is left out only if its original is in the same condition.
        if (!distinct.isNewWithin(tally.hash, row)) {
            return;
        }
        Stratum stratum = tally.stratum;
        if (stratum == null || tally.gameOfStratum != gamesRead) {
            stratum = stratumOf(row, tally);
            tally.stratum = stratum;
            tally.gameOfStratum = gamesRead;
        }
        tally.runs++;
        for (int i = 0; i < averaged.size(); i++) {
            stratum.add(i, averaged.get(i).quantity().of(row));
        }
        if (followsEndings && stratum.endsDifferently(Endings.of(row))) {
            tally.mixesEquilibria = true;
        }
    }

    private Tally tallyOf(Row row, boolean beginsGame) {
        List<Level> levels = factors.stream().map(factor -> factor.level(row)).toList();
        if (sink != null && beginsGame && !tallies.containsKey(levels)) {
            forEachCondition(sink);
            tallies.clear();
            strata = newStrata();
        }
        Tally found = tallies.computeIfAbsent(levels, Tally::new);
        if (tallies.size() > mostConditions) {
            throw new IllegalArgumentException("there are more than " + mostConditions
                    + " conditions; summarise by fewer keys, or by all that vary");
        }
        return found;
    }

    private Stratum stratumOf(Row row, Tally condition) {
        long game = Hashes.mix(distinct.scenario(), (long) Key.EPISODES.of(row)[0]);
        Stratum found = condition.pool.stratum(Hashes.mix(game, condition.hash));
        found.beginSeed((long) row.number(Key.REPLICATES));
        for (int i = 0; i < averaged.size(); i++) {
            Averaged one = averaged.get(i);
            if (one.hasNoise()) {
                found.raiseCeiling(
                        i, one.column().description().most(row, one.quantity().item()));
            }
        }
        return found;
    }

    /** Returns the conditions so far, in the order of their levels. */
    public List<Condition> conditions() {
        List<Condition> conditions = new ArrayList<>();
        forEachCondition(conditions::add);
        return Collections.unmodifiableList(conditions);
    }

    /** Visits the conditions so far, without holding them all. */
    void forEachCondition(Consumer<Condition> visitor) {
        for (Tally one : tallies.values()) {
            if (one.runs > 0) {
                visitor.accept(one.condition());
            }
        }
    }

    /**
     * Returns whether a filter or a factor chose the runs of each condition by their results, so that each run counts once.
     *
     * @since 1.2.0
     */
    public boolean isOverChosenRuns() {
        return isOverChosenRuns;
    }

    /** Returns whether two of the quantities differ {@linkplain #NOTABLE notably} in some condition. */
    public boolean differ(Quantity one, Quantity other) {
        return conditions().stream().anyMatch(condition -> differ(condition, one, other));
    }

    /** Returns whether the two quantities differ {@linkplain #NOTABLE notably} in this condition. */
    public boolean differ(Condition condition, Quantity one, Quantity other) {
        return differ(
                intervalOf(one, condition).mean(), intervalOf(other, condition).mean());
    }

    static boolean differ(double learned, double played) {
        return Math.abs(learned - played) > NOTABLE * Math.max(Math.abs(learned), 1);
    }

    private Interval intervalOf(Quantity quantity, Condition condition) {
        return condition.intervals.get(quantities.indexOf(quantity));
    }

    /** Returns what tells the conditions apart. */
    public List<Factor> factors() {
        return factors;
    }

    /** Returns what is averaged. */
    public List<Quantity> quantities() {
        return quantities;
    }

    /** Returns the number of runs that were left out as copies. */
    public long copies() {
        return distinct.copies();
    }

    /**
     * Returns a sentence for each way in which the results were too large to summarise exactly in bounded memory. There is
     * usually none.
     *
     * @since 1.2.0
     */
    public List<String> shortfalls() {
        List<String> sentences = new ArrayList<>();
        if (distinct.mayHaveMissedCopies()) {
            sentences.add("There are too many games to find every copy, so the intervals may be too narrow.");
        }
        if (strata.mayHaveSplitGames()) {
            sentences.add("There are too many games to gather the seeds of each, so some count once for each seed."
                    + " That does not happen if seed is the study's last axis.");
        }
        return sentences;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n");
        for (Condition condition : conditions()) {
            StringJoiner line = new StringJoiner(", ");
            for (int i = 0; i < factors.size(); i++) {
                line.add(factors.get(i) + " " + condition.levels.get(i));
            }
            line.add(condition.runs + " runs");
            for (int i = 0; i < quantities.size(); i++) {
                line.add(describe(i, condition));
            }
            text.add(line + (condition.mixesEquilibria ? ", over different equilibria" : ""));
        }
        return text.toString();
    }

    private String describe(int quantity, Condition condition) {
        Interval interval = condition.intervals.get(quantity);
        long count = condition.counts.get(quantity);
        String name = quantities.get(quantity).name();
        return String.format(
                        Locale.ROOT, "%s %.4g (%.4g to %.4g)", name, interval.mean(), interval.low(), interval.high())
                + (count == condition.runs ? "" : " in " + count + " runs");
    }
}
