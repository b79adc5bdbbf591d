package teamwork.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Source;
import teamwork.experiment.Variable;

/** The levels that a factor takes in some results. */
public final class Variation {
    /** With more levels than this a factor counts as continuous. */
    public static final int MOST_LEVELS = 25;

    /** Values that span more than this factor, and whose mean lies this low in their range, are binned by their logarithm. */
    private static final double WIDE = 8;

    private static final double CROWDED = 0.4;

    private final Factor factor;
    private final NavigableSet<Level> levels = new TreeSet<>();
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private boolean numeric = true;

    private Variation(Factor factor) {
        this.factor = factor;
    }

    /** Returns the variation of each of some factors, from one reading of the results. */
    public static List<Variation> of(Source source, List<Factor> factors) {
        List<Variation> all = factors.stream().map(Variation::new).toList();
        double[] game = {-1};
        source.forEachRow(row -> {
            if (row.number("game") != game[0]) {
                game[0] = row.number("game");
                all.forEach(one -> one.add(one.factor.level(row)));
            }
        });
        return all;
    }

    /**
     * Returns those of some variables that really vary, and the team size if it does. A per-player key in which teammates
     * differ is one factor, whose levels are whole teams; but if there are many such teams, it is one for each player.
     */
    public static List<Variation> find(Source source, List<Variable> variables) {
        int players =
                source.column("effort").map(column -> column.shape().get(0)).orElse(1);
        List<Factor> whole = Stream.concat(variables.stream(), Stream.of(Key.PLAYERS.all()))
                .distinct()
                .filter(variable -> variable.key() != Key.SEED && variable.key() != Key.REPLICATES)
                .map(Factor::of)
                .toList();
        List<Variation> found = new ArrayList<>();
        for (Variation one : of(source, whole)) {
            Key key = one.factor.variable().orElseThrow().key();
            found.addAll(
                    one.isContinuous() && !one.numeric && key.isPerPlayer()
                            ? of(
                                    source,
                                    IntStream.rangeClosed(1, players)
                                            .mapToObj(player -> Factor.of(key.player(player)))
                                            .toList())
                            : List.of(one));
        }
        return found.stream().filter(one -> one.levels.size() > 1).toList();
    }

    private void add(Level level) {
        numeric &= level.numbers().size() <= 1 && level.text().isEmpty();
        if (!level.numbers().isEmpty()) {
            range.accept(level.number());
        }
        if (!isContinuous()) {
            levels.add(level);
        }
    }

    /** Returns the factor. */
    public Factor factor() {
        return factor;
    }

    /** Returns whether it has too many levels to show each. */
    public boolean isContinuous() {
        return levels.size() > MOST_LEVELS;
    }

    /** Returns whether each level is one number. */
    public boolean isNumeric() {
        return numeric;
    }

    /** Returns the number of levels, or 26 if there are more than 25. */
    public int size() {
        return levels.size();
    }

    /** Returns the factor, in bins if it is continuous. */
    public Factor shown() {
        boolean wide = range.getMin() > 0 && range.getMax() > WIDE * range.getMin();
        boolean crowded = range.getAverage() - range.getMin() < CROWDED * (range.getMax() - range.getMin());
        return isContinuous() && numeric
                ? factor.binned(new Range(range.getMin(), range.getMax(), wide && crowded))
                : factor;
    }
}
