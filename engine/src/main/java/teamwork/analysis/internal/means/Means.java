package teamwork.analysis.internal.means;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.Level;
import teamwork.analysis.Quantity;
import teamwork.analysis.Summary;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.CopiesInGroups;
import teamwork.analysis.internal.digest.CopyMarks;
import teamwork.analysis.internal.digest.Levels;
import teamwork.analysis.internal.digest.NameOrder;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Statistic;
import teamwork.analysis.internal.statistics.Estimate;
import teamwork.analysis.internal.statistics.Strata;
import teamwork.analysis.internal.statistics.Stratum;
import teamwork.game.internal.Hashes;

/** The mean of some quantities in each condition, by the rules that {@link Summary} states. */
public final class Means implements Statistic {
    /** The most conditions that are held at once, unless each takes much memory. */
    public static final int MOST_CONDITIONS = 100_000;

    /** Two values are worth showing apart if they differ by more than this, or by this share of the first if that is above 1. */
    public static final double NOTABLE = 0.02;

    /** No more unpaid runs than this are remembered, which bounds the memory. */
    private static final int MOST_UNPAID = 600_000;

    /** A way in which the results were too large to summarise exactly in bounded memory. */
    public enum Shortfall {
        /** Some copies may have been taken for runs of their own. */
        COPIES,
        /** The seeds of some games, or the games of some draws, were not brought together. */
        STRATA
    }

    /** Says that there are more conditions than can be held. */
    public static final class TooManyConditions extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        TooManyConditions(int most) {
            super("there are more than " + most + " conditions; summarise by fewer keys, or by all that vary");
        }
    }

    private final List<RowFactor> factors;
    private final List<Quantity> quantities;
    private final LongPredicate lacksGames;
    private final Optional<LongUnaryOperator> draws;
    private int mostConditions = MOST_CONDITIONS;
    private Predicate<List<Level>> isWanted = levels -> true;
    private @Nullable Consumer<Condition> sink;

    private final Long2ObjectHashMap<Tally> tallies = new Long2ObjectHashMap<>();

    /** The same tallies in the order of their first runs, which is usually near that of their levels, and so quick to sort. */
    private final List<Tally> inOrder = new ArrayList<>();

    private final CopiesInGroups copiesInConditions = new CopiesInGroups();
    private final CopiesInGroups copiesScoredAlike = new CopiesInGroups();
    private final Long2ObjectHashMap<Stratum> stratumOfUnpaidRun = new Long2ObjectHashMap<>();
    private final Map<List<Level>, Tally> byLevels = new HashMap<>();
    private NameOrder names = new NameOrder();

    private final SharedTrainings trainings = new SharedTrainings();
    private long gameNumber = -1;

    /** The quantities as the first block describes them. */
    private List<Averaged> averaged = List.of();

    private Strata strata = new Strata(new boolean[0], false);
    private boolean isOverChosenRuns;
    private long gamesRead;
    private long copies;
    private boolean hasForgottenRuns;
    private @Nullable List<Condition> finished;

    public Means(List<RowFactor> factors, Collection<Quantity> quantities, StudyAxes axes) {
        this.factors = List.copyOf(factors);
        this.quantities = List.copyOf(quantities);
        lacksGames = axes.lacksGames(factors);
        draws = axes.draws(factors);
    }

    /**
     * Hands the conditions over as soon as a game begins that is in none of them, so that only those of one game are held. That suits
     * factors that tell all games apart. {@link #conditions} then gives those of the last game.
     */
    public Means streamingTo(Consumer<Condition> conditions) {
        sink = conditions;
        return this;
    }

    /** Passes over the runs of any condition whose levels fail a test. */
    public Means onlyOf(Predicate<List<Level>> test) {
        isWanted = test;
        return this;
    }

    /** Keeps each row's values if runs have phases, so that a {@link #difference} can be paired. */
    public Means pairingRuns() {
        trainings.keepPairs();
        return this;
    }

    Means holdingAtMost(int conditions) {
        mostConditions = conditions;
        return this;
    }

    @Override
    public Part gather(BlockReader rows) {
        MeansPart part = new MeansPart(rows, factors, quantities, areDrawn());
        return marks -> merge(part, marks);
    }

    private void merge(MeansPart part, CopyMarks marks) {
        if (gamesRead == 0) {
            begin(part);
        }
        finished = null;
        hasForgottenRuns |= marks.isFull();
        for (int game = 0; game < part.rows.games(); game++) {
            if (marks.begins(game)) {
                beginGame(part, game);
            }
            Tally tally = null;
            for (int row = part.rows.start(game); row < part.rows.end(game); row++) {
                if (row == part.rows.start(game) || part.conditions[row] != part.conditions[row - 1]) {
                    tally = tallyOf(part, game, row);
                }
                if (tally == null) {
                    continue;
                }
                boolean isCopy = copiesInConditions.hasAlready(marks, row);
                if (copiesScoredAlike.hasAlready(marks, row) || (isCopy && part.unpayable[game])) {
                    copies++;
                } else if (part.unpayable[game]) {
                    tally.unpayable++;
                } else {
                    add(part, game, row, tally, isCopy);
                }
            }
        }
    }

    private void begin(MeansPart first) {
        averaged = first.averaged;
        isOverChosenRuns = factors.stream().anyMatch(RowFactor::isResult)
                || first.rows.block().isChosenByResults();
        boolean[] overChosenRuns = new boolean[averaged.size()];
        for (int i = 0; i < overChosenRuns.length; i++) {
            overChosenRuns[i] =
                    isOverChosenRuns || averaged.get(i).column().description().hasMissingValues();
        }
        strata = new Strata(overChosenRuns, areDrawn());
    }

    private void beginGame(MeansPart part, int game) {
        gamesRead++;
        copiesInConditions.beginGame(part.groups[game]);
        copiesScoredAlike.beginGame(Hashes.mix(part.groups[game], part.scorings[game]));
        if (part.numbers[game] == gameNumber) {
            // This is a later phase, whose rows may belong to the conditions of the earlier ones.
            return;
        }
        gameNumber = part.numbers[game];
        trainings.beginGame();
        if (sink != null && !tallies.containsKey(part.conditions[part.rows.start(game)])) {
            forEachCondition(sink);
            tallies.clear();
            inOrder.clear();
            strata.clear();
            stratumOfUnpaidRun.clear();
            trainings.forgetStrata();
            names = new NameOrder();
        }
    }

    /** Returns null for a condition that is not wanted. */
    private @Nullable Tally tallyOf(MeansPart part, int game, int row) {
        Tally tally = tallies.get(part.conditions[row]);
        if (tally == null) {
            List<Level> levels = part.levelsAt(game, row, names);
            if (!isWanted.test(levels)) {
                return null;
            }
            if (tallies.size() == mostConditions) {
                throw new TooManyConditions(mostConditions);
            }
            tally = new Tally(levels, strata.newPool());
            tallies.put(part.conditions[row], tally);
            inOrder.add(tally);
        }
        tally.lacksGames |= lacksGames.test(part.numbers[game]);
        return tally;
    }

    /**
     * Adds a run to the mean of its game. That holds for two kinds of copy too: one that is scored otherwise than its original, and an
     * unpaid run under other settings of the learner, whose mean would otherwise be over their paid runs alone. But such copies add
     * nothing to the count of runs, or to the certainty.
     */
    private void add(MeansPart part, int game, int row, Tally tally, boolean isRescored) {
        Stratum stratum = tally.stratum;
        if (stratum == null || tally.gameOfStratum != gamesRead) {
            stratum = stratumOf(part, game, tally);
            tally.stratum = stratum;
            tally.gameOfStratum = gamesRead;
            if (part.hasPhases() && !areDrawn()) {
                trainings.link(stratum, Hashes.mix(part.starts[game], part.conditions[row]), strata);
            }
        }
        if (part.hasPhases() && !areDrawn()) {
            trainings.keepForPairs(part, game, row, tally, stratum);
        }
        for (int i = 0; i < part.values.length; i++) {
            stratum.add(i, part.values[i][row]);
        }
        if (part.endings.length > 0 && stratum.endsDifferently(part.endings[row])) {
            tally.mixesEquilibria = true;
        }
        if (isRescored || (part.unpaidRuns[row] != 0 && copiesUnpaidRun(part, row, stratum))) {
            copies++;
            discount(part, row, stratum);
        } else if (!part.hasPhases() || trainings.isFirstPhaseSeen(part, game, row, stratum)) {
            tally.runs++;
        }
    }

    private static void discount(MeansPart part, int row, Stratum stratum) {
        for (int i = 0; i < part.values.length; i++) {
            if (!Double.isNaN(part.values[i][row])) {
                stratum.discount(i);
            }
        }
    }

    private Stratum stratumOf(MeansPart part, int game, Tally tally) {
        Stratum stratum =
                tally.pool.stratum(draws.isPresent() ? draws.get().applyAsLong(part.numbers[game]) : part.games[game]);
        if (!areDrawn() && !stratum.takesScoring(part.scorings[game])) {
            Stratum original = stratum;
            stratum = tally.pool.stratum(Hashes.mix(part.games[game], part.scorings[game]));
            link(stratum, original);
        }
        stratum.beginSeed(part.replicates[game]);
        for (int i = 0; i < part.ceilings.length; i++) {
            stratum.raiseCeiling(i, part.ceilings[i][game]);
        }
        return stratum;
    }

    /** Returns whether the condition has an unpaid run already, under other settings of the learner. */
    private boolean copiesUnpaidRun(MeansPart part, int row, Stratum stratum) {
        long run = Hashes.mix(part.unpaidRuns[row], part.conditions[row]);
        Stratum original = stratumOfUnpaidRun.get(run);
        if (original != null) {
            link(stratum, original);
        } else if (stratumOfUnpaidRun.size() < MOST_UNPAID && !strata.isFull()) {
            stratumOfUnpaidRun.put(run, stratum);
        } else {
            hasForgottenRuns = true;
        }
        return original != null;
    }

    /** Only strata that stay open can be taken together at the end. */
    private void link(Stratum stratum, Stratum original) {
        if (strata.isFull()) {
            hasForgottenRuns = true;
        } else {
            stratum.shareRunsWith(original);
        }
    }

    /** Returns the conditions so far, in the order of their levels. */
    public List<Condition> conditions() {
        if (finished == null) {
            List<Condition> conditions = new ArrayList<>();
            forEachCondition(conditions::add);
            finished = Collections.unmodifiableList(conditions);
        }
        return finished;
    }

    /** Visits the conditions so far, without holding them all. */
    public void forEachCondition(Consumer<Condition> visitor) {
        inOrder.sort((one, other) -> Levels.compareInTurn(one.levels, other.levels));
        for (Tally tally : inOrder) {
            if (tally.runs + tally.unpayable > 0) {
                visitor.accept(tally.condition(averaged, areDrawn()));
            }
        }
    }

    /** Returns one quantity's mean in one of the conditions. */
    public Estimate of(Condition condition, Quantity quantity) {
        return condition.estimates().get(quantities.indexOf(quantity));
    }

    /** Returns a quantity's mean in one condition less that in another. Draws or runs that the two share are taken as pairs. */
    public Estimate difference(Condition first, Condition second, Quantity quantity) {
        Estimate unpaired = of(second, quantity).less(of(first, quantity));
        if (Double.isNaN(unpaired.mean()) || unpaired.kind() == Estimate.Kind.EXACT) {
            return unpaired;
        }
        Optional<Estimate> shared = trainings.areTooManyToPair()
                ? Optional.of(of(second, quantity).lessAtWorst(of(first, quantity)))
                : paired(tallyOf(first), tallyOf(second), quantities.indexOf(quantity), unpaired);
        return shared
                // Pairs of rates that all agree give no interval, where the two rates still have one.
                .filter(paired -> unpaired.kind() != Estimate.Kind.RATE || paired.kind() != Estimate.Kind.EQUAL)
                .orElse(unpaired);
    }

    private Optional<Estimate> paired(Tally first, Tally second, int quantity, Estimate unpaired) {
        if (areDrawn()) {
            return second.pool.pairedLess(first.pool, quantity, unpaired.runs());
        }
        if (first.pairs == null || second.pairs == null) {
            return Optional.empty();
        }
        boolean areChosen = isOverChosenRuns
                || averaged.get(quantity).column().description().hasMissingValues();
        return second.pairs.less(first.pairs, quantity, unpaired, areChosen);
    }

    private Tally tallyOf(Condition condition) {
        if (byLevels.size() < tallies.size()) {
            inOrder.forEach(tally -> byLevels.put(tally.levels, tally));
        }
        return Objects.requireNonNull(byLevels.get(condition.levels()));
    }

    /** Returns whether two of the quantities differ {@linkplain #NOTABLE notably} in some condition. */
    public boolean differ(Quantity one, Quantity other) {
        return conditions().stream()
                .anyMatch(condition ->
                        differ(of(condition, one).mean(), of(condition, other).mean()));
    }

    /** Returns whether two values differ {@linkplain #NOTABLE notably}. */
    public static boolean differ(double learned, double played) {
        return Math.abs(learned - played) > NOTABLE * Math.max(Math.abs(learned), 1);
    }

    public List<RowFactor> factors() {
        return factors;
    }

    public List<Quantity> quantities() {
        return quantities;
    }

    /** Returns whether the conditions pool games that were drawn, so that the spread between them counts in the intervals. */
    public boolean areDrawn() {
        return draws.isPresent();
    }

    /** Returns whether a filter or a factor chose the runs of each condition by their results, so that each run counts once. */
    public boolean isOverChosenRuns() {
        return isOverChosenRuns;
    }

    /** Returns the number of runs that did not count, because they were copies. */
    public long copies() {
        return copies;
    }

    /** There is usually none. */
    public Set<Shortfall> shortfalls() {
        Set<Shortfall> shortfalls = EnumSet.noneOf(Shortfall.class);
        if (copies > 0 && (hasForgottenRuns || copiesInConditions.isFull())) {
            shortfalls.add(Shortfall.COPIES);
        }
        if (strata.mayHaveSplit() || trainings.hasUnlinked()) {
            shortfalls.add(Shortfall.STRATA);
        }
        return shortfalls;
    }
}
