package teamwork.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import teamwork.experiment.Block;
import teamwork.experiment.Key;

/** The mean of some columns in each condition of a study. */
public final class Summary implements Consumer<Block> {
    private final List<Key> by;
    private final List<String> columns;
    private final Map<double[], SummaryStatistics[]> groups = new TreeMap<>(Arrays::compare);

    private Summary(List<Key> by, List<String> columns) {
        this.by = by;
        this.columns = columns;
    }

    /** Returns an empty summary with a condition for each combination of these keys' values. */
    public static Summary by(Key... keys) {
        return new Summary(List.of(keys), List.of("outcome"));
    }

    /** Returns an empty summary of these columns. */
    public Summary of(String... names) {
        return new Summary(by, List.of(names));
    }

    @Override
    public void accept(Block block) {
        block.forEachRow(row -> {
            SummaryStatistics[] group = groups.computeIfAbsent(
                    by.stream().mapToDouble(key -> key.of(row)[0]).toArray(),
                    unused -> Stream.generate(SummaryStatistics::new)
                            .limit(columns.size())
                            .toArray(SummaryStatistics[]::new));
            for (int i = 0; i < group.length; i++) {
                group[i].addValue(row.number(columns.get(i)));
            }
        });
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n");
        groups.forEach((values, group) -> text.add(by + " " + Arrays.toString(values) + ": " + columns + " "
                + Arrays.stream(group).map(SummaryStatistics::getMean).toList()));
        return text.toString();
    }
}
