package teamwork.analysis.internal.runs;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.Statistic;
import teamwork.experiment.Cells;
import teamwork.experiment.Key;

/** The least and the greatest value that each of some numeric parameters has, for any player of any game. */
public final class ParameterRanges implements Statistic {
    private final Map<Key, DoubleSummaryStatistics> ranges = new EnumMap<>(Key.class);

    public ParameterRanges(Key... keys) {
        Arrays.stream(keys).forEach(key -> ranges.put(key, new DoubleSummaryStatistics()));
    }

    @Override
    public boolean needsCopies() {
        return false;
    }

    @Override
    public Part gather(BlockReader rows) {
        Map<Key, DoubleSummaryStatistics> ofBlock = new EnumMap<>(Key.class);
        ranges.keySet().forEach(key -> ofBlock.put(key, rangeIn(rows, key)));
        return marks -> ranges.forEach((key, range) -> range.combine(ofBlock.get(key)));
    }

    private static DoubleSummaryStatistics rangeIn(BlockReader rows, Key key) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        Cells cells = rows.block().cells(key.toString());
        long players = cells.column().items();
        for (int game = 0; game < rows.games(); game++) {
            for (int player = 0; player < players; player++) {
                double value = cells.number(rows.start(game), player);
                if (value < range.getMin() || value > range.getMax()) {
                    range.accept(value);
                }
            }
        }
        return range;
    }

    public double least(Key key) {
        return Objects.requireNonNull(ranges.get(key)).getMin();
    }

    public double greatest(Key key) {
        return Objects.requireNonNull(ranges.get(key)).getMax();
    }
}
