package teamwork.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teamwork.experiment.Column;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Source;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.GameBoundary;

/** The levels that a factor takes in some results. */
public final class Variation {
    /** With more levels than this a factor counts as continuous. */
    public static final int MOST_LEVELS = 25;

    /** Values are binned by their logarithm if the highest is this many times the lowest, and they are crowded. */
    private static final double WIDE = 8;

    /** Values are crowded if their mean lies within this share of their range from the lowest. */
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
        GameBoundary boundary = new GameBoundary();
        source.forEachRow(row -> {
            boolean beginsGame = boundary.isCrossedAt(row);
            for (Variation variation : all) {
                if (beginsGame || variation.factor.isResult()) {
                    variation.add(variation.factor.level(row));
                }
            }
        });
        return all;
    }

    /**
     * Returns the variations of those variables that really vary in some results, and of the team size if that does. A per-player
     * key in which teammates differ is one factor, whose levels are whole teams. If there are too many such teams to show, the key
     * becomes one factor for each player.
     */
    public static List<Variation> find(Source source, List<Variable> variables) {
        List<Factor> factors = Stream.concat(variables.stream(), Stream.of(Key.PLAYERS.all()))
                .distinct()
                .filter(variable -> variable.key() != Key.SEED && variable.key() != Key.REPLICATES)
                .map(Factor::of)
                .toList();
        List<Variation> found = new ArrayList<>();
        for (Variation variation : of(source, factors)) {
            Key key = variation.factor.variable().orElseThrow().key();
            boolean hasManyTeams = variation.isContinuous() && !variation.numeric && key.isPerPlayer();
            found.addAll(hasManyTeams ? of(source, forEachPlayer(key, source)) : List.of(variation));
        }
        return found.stream().filter(variation -> variation.levels.size() > 1).toList();
    }

    private static List<Factor> forEachPlayer(Key key, Source source) {
        long mostPlayers =
                source.column(Key.EXPERTISE.toString()).map(Column::items).orElse(1L);
        return IntStream.rangeClosed(1, (int) mostPlayers)
                .mapToObj(player -> Factor.of(key.player(player)))
                .toList();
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

    /** Returns whether the factor has too many levels to show each. */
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

    /** Returns the factor, in bins if it is continuous and numeric. */
    public Factor shown() {
        boolean wide = range.getMin() > 0 && range.getMax() > WIDE * range.getMin();
        boolean crowded = range.getAverage() - range.getMin() < CROWDED * (range.getMax() - range.getMin());
        return isContinuous() && numeric
                ? factor.binned(new Range(range.getMin(), range.getMax(), wide && crowded))
                : factor;
    }
}
