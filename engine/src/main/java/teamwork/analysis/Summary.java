package teamwork.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Block;
import teamwork.experiment.Copies;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.Setting;

/**
 * The mean of some quantities in each condition of a study, with 95% intervals over replicates: Student's, and Wilson's
 * for rates. A condition that pools games gets the mean of their means, and the spread between them is not taken for noise.
 * Games that differ only in the seed are replicates. A run that repeats an earlier one counts once.
 */
public final class Summary implements Consumer<Block> {
    /** The most conditions that are held at once. */
    public static final int MOST_CONDITIONS = 100_000;

    /** Efforts and rates that differ by more than this are worth showing apart, as are outcomes by this share. */
    public static final double NOTABLE = 0.02;

    /** Copies are recognised of the first so many games, which keeps the memory bounded. */
    private static final int MOST_REMEMBERED = 600_000;

    /**
     * One row of a summary.
     *
     * @param levels one a factor
     * @param games the distinct games in it
     * @param runs their distinct runs
     * @param intervals one a quantity
     */
    public record Condition(List<Level> levels, long games, long runs, List<Interval> intervals) {}

    private final List<Factor> factors;
    private final List<Quantity> quantities;
    private final @Nullable Consumer<Condition> sink;
    private final NavigableMap<List<Level>, Group> groups =
            new TreeMap<>((one, other) -> Arrays.compare(one.toArray(Level[]::new), other.toArray(Level[]::new)));

    /** For each game, seed and first replicate, the most runs seen. */
    private final Long2LongHashMap seen = new Long2LongHashMap(0);

    private @Nullable Group group;
    private double game = -1;
    private long gameKey;
    private long runsOfGame;
    private long copiesAhead;
    private long copies;

    private final class Group {
        final StratifiedMean[] means =
                Stream.generate(StratifiedMean::new).limit(quantities.size()).toArray(StratifiedMean[]::new);
        long identity;
        long games;
        long runs;

        Condition end(List<Level> levels) {
            Arrays.stream(means).forEach(StratifiedMean::endGame);
            return new Condition(
                    levels,
                    games,
                    runs,
                    IntStream.range(0, means.length)
                            .mapToObj(i -> means[i].interval(quantities.get(i)))
                            .toList());
        }
    }

    private Summary(List<Factor> factors, List<Quantity> quantities, @Nullable Consumer<Condition> sink) {
        this.factors = List.copyOf(factors);
        this.quantities = List.copyOf(quantities);
        this.sink = sink;
    }

    /** Returns an empty summary of the outcome, with a condition for each combination of these keys' values. */
    public static Summary by(Key... keys) {
        return by(Arrays.stream(keys).map(key -> Factor.of(key.all())).toList());
    }

    /** Returns the same for any factors. */
    public static Summary by(List<Factor> factors) {
        return new Summary(factors, List.of(Quantity.named("outcome")), null);
    }

    /** Returns an empty summary of these {@linkplain Quantity quantities}. */
    public Summary of(String... names) {
        return of(Arrays.stream(names).map(Quantity::named).toList());
    }

    /** Returns an empty summary of these quantities. */
    public Summary of(List<Quantity> wanted) {
        return new Summary(factors, wanted, sink);
    }

    /**
     * Returns an empty summary that hands each condition over as soon as the next begins, and so holds only one. That suits
     * factors that tell all games apart. {@link #conditions} then gives the last.
     */
    public Summary streamingTo(Consumer<Condition> conditions) {
        return new Summary(factors, quantities, conditions);
    }

    @Override
    public void accept(Block block) {
        block.forEachRow(this::add);
    }

    private void add(Row row) {
        if (row.number("game") != game) {
            begin(row);
        }
        if (++runsOfGame <= copiesAhead) {
            copies++;
        } else if (group != null) {
            group.runs++;
            for (int i = 0; i < group.means.length; i++) {
                group.means[i].add(quantities.get(i).of(row));
            }
        }
    }

    private void begin(Row row) {
        if (runsOfGame > copiesAhead && seen.size() < MOST_REMEMBERED) {
            seen.put(gameKey, runsOfGame);
        }
        game = row.number("game");
        long identity = Copies.identity(key -> key.of(row));
        gameKey = Copies.mix(Copies.mix(identity, Setting.whole(Key.SEED.of(row))), (long) row.number("replicate"));
        runsOfGame = 0;
        List<Level> levels = factors.stream().map(factor -> factor.level(row)).toList();
        // In another condition, as under another name, a copy is all the evidence there is.
        gameKey = Copies.mix(gameKey, levels.hashCode());
        copiesAhead = seen.get(gameKey);
        if (sink != null && !groups.containsKey(levels)) {
            conditions().forEach(sink);
            groups.clear();
        }
        group = groups.computeIfAbsent(levels, unused -> new Group());
        if (groups.size() > MOST_CONDITIONS) {
            throw new IllegalArgumentException("there are more than " + MOST_CONDITIONS
                    + " conditions; summarise by fewer keys, or by all that vary");
        }
        if (group.games == 0 || (group.identity != identity && copiesAhead == 0)) {
            Arrays.stream(group.means).forEach(StratifiedMean::endGame);
            group.identity = identity;
            group.games++;
        }
    }

    /** Returns the conditions in the order of their levels. Call it once all rows are in. */
    public List<Condition> conditions() {
        return groups.entrySet().stream()
                .filter(entry -> entry.getValue().runs > 0)
                .map(entry -> entry.getValue().end(entry.getKey()))
                .toList();
    }

    /** Returns whether two of its quantities differ {@linkplain #NOTABLE notably} in some condition. */
    public boolean differ(Quantity one, Quantity other) {
        return conditions().stream().anyMatch(condition -> differ(condition, one, other));
    }

    /** Returns whether they do in this one. */
    public boolean differ(Condition condition, Quantity one, Quantity other) {
        return differ(
                condition.intervals.get(quantities.indexOf(one)).mean(),
                condition.intervals.get(quantities.indexOf(other)).mean());
    }

    static boolean differ(double greedy, double played) {
        return Math.abs(greedy - played) > NOTABLE * Math.max(Math.abs(greedy), 1);
    }

    /** Returns what tells the conditions apart. */
    public List<Factor> factors() {
        return factors;
    }

    /** Returns what is averaged. */
    public List<Quantity> quantities() {
        return quantities;
    }

    /** Returns the runs that were left out as copies. */
    public long copies() {
        return copies;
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
                Interval interval = condition.intervals.get(i);
                line.add(String.format(
                        Locale.ROOT,
                        "%s %.4g (%.4g to %.4g)",
                        quantities.get(i).name(),
                        interval.mean(),
                        interval.low(),
                        interval.high()));
            }
            text.add(line.toString());
        }
        return text.toString();
    }
}
