package teamwork.experiment;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** The runs of earlier results, found by what they are and not by their place, so that a larger study need not train them again. */
public final class Archive {
    /** A game's runs: their first row, and how many they are. */
    private static final class Runs {
        final long firstRow;
        int count;

        Runs(long firstRow) {
            this.firstRow = firstRow;
        }
    }

    private final Long2ObjectHashMap<Runs> games = new Long2ObjectHashMap<>();
    private final LongFunction<Row> rows;

    /** Reads the results once. {@code rows} gives one of them by its place, and is called from any thread. */
    public Archive(Source source, LongFunction<Row> rows) {
        this.rows = rows;
        long[] place = {0};
        Deque<Runs> open = new ArrayDeque<>();
        double[] game = {-1};
        long[] key = {0};
        source.forEachRow(row -> {
            if (row.number("game") != game[0]) {
                game[0] = row.number("game");
                key[0] = Copies.key(Scenario.of(row).withReplicates((int) row.number("replicate"), 1));
                open.clear();
                open.push(new Runs(place[0]));
            }
            Runs runs = open.getFirst();
            runs.count++;
            games.merge(key[0], runs, (earlier, later) -> earlier.count >= later.count ? earlier : later);
            place[0]++;
        });
    }

    /** Returns the first row that a study has no run for, if there is one. */
    public Optional<Row> dropped(Study study) {
        Map<Long, Runs> left = new Long2ObjectHashMap<>();
        left.putAll(games);
        for (long game = 0; game < study.games() && !left.isEmpty(); game++) {
            Scenario scenario = study.scenario(game);
            left.computeIfPresent(
                    Copies.key(scenario), (key, runs) -> runs.count > scenario.replicates() ? runs : null);
        }
        return left.values().stream()
                .map(runs -> runs.firstRow + runs.count - 1)
                .min(Long::compare)
                .map(rows::apply);
    }

    /** Returns the number of distinct runs held. */
    public long runs() {
        return games.values().stream().mapToLong(runs -> runs.count).sum();
    }

    @Nullable
    Row find(Scenario scenario, int replicate) {
        Runs runs = games.get(Copies.key(scenario));
        return runs == null || replicate >= runs.count ? null : rows.apply(runs.firstRow + replicate);
    }
}
