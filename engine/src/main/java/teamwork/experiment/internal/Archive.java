package teamwork.experiment.internal;

import static teamwork.experiment.StandardColumns.MEAN_EFFORT;
import static teamwork.experiment.StandardColumns.REPLICATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.agrona.collections.Long2ObjectHashMap;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.experiment.Source;
import teamwork.experiment.Study;
import teamwork.game.internal.Hashes;

/** The runs of earlier results, matched to a larger study by their identity and not by their place, so that it need not train them again. */
public final class Archive {
    /** The stored runs of one game, which lie in consecutive rows. */
    private static final class Stored {
        final long firstRow;
        int count;

        /** A hash of what the runs learned. Games that are alike differ in it if different draws made them. */
        long learned;

        /** Whether some game of the study has room for all these runs. */
        boolean isKept;

        /** The hash code of the first run, which covers every digit of its parameters, as its identity does not. */
        int digits;

        Stored(long firstRow) {
            this.firstRow = firstRow;
        }
    }

    /** The stored games of one identity, in order. Usually there is one. */
    private static final class Alike {
        final List<Stored> games = new ArrayList<>(1);
        private int taken;

        /** Each game of the study takes the next of these games, and any that come after them take the last again. */
        Stored take() {
            return games.get(Math.min(taken++, games.size() - 1));
        }

        /** A game is not lost if an exact copy of it is kept. */
        boolean loses(Stored game) {
            return !game.isKept && games.stream().noneMatch(other -> other.isKept && other.learned == game.learned);
        }
    }

    /** Notes where each game's runs lie, as the rows go by. */
    private final class Indexer implements Consumer<Row> {
        private final GameBoundary boundary = new GameBoundary();
        private long place;
        private Stored current = new Stored(0);
        private final List<Row> ofRun = new ArrayList<>();

        @Override
        public void accept(Row row) {
            ofRun.add(row);
            if (ofRun.size() == phases) {
                addRun(ofRun.get(0));
                ofRun.clear();
            }
        }

        private void addRun(Row row) {
            if (boundary.isCrossedAt(row)) {
                Scenario scenario = PhaseRows.scenario(ofRun).withReplicates((int) row.get(REPLICATE), 1);
                long identity = RunIdentity.ofFirstRow(scenario);
                current = new Stored(place);
                current.digits = scenario.first().hashCode();
                byIdentity
                        .computeIfAbsent(identity, (long unused) -> new Alike())
                        .games
                        .add(current);
            }
            current.count++;
            int efforts = row.block().holds(MEAN_EFFORT) ? Arrays.hashCode(row.get(MEAN_EFFORT)) : 0;
            current.learned = Hashes.mix(current.learned, efforts);
            place += phases;
        }
    }

    private final Long2ObjectHashMap<Alike> byIdentity = new Long2ObjectHashMap<>();
    private final Long2ObjectHashMap<Stored> byGame = new Long2ObjectHashMap<>();
    private final LongFunction<Row> rows;
    private final int phases;
    private final LongHashSet exactGames = new LongHashSet();
    private long reused;

    /**
     * Reads the earlier results once. Their runs must have as many phases as those of the study.
     *
     * @param rows gives one of them by its place, and is called from any thread
     * @param areOfThisRelease whether this release worked out all their columns
     */
    public Archive(Source earlier, LongFunction<Row> rows, Study study, boolean areOfThisRelease) {
        this.rows = rows;
        phases = study.bounds().phases();
        earlier.forEachRow(new Indexer());
        for (long game = 0; game < study.games(); game++) {
            Scenario scenario = study.scenario(game);
            Alike alike = byIdentity.get(RunIdentity.ofFirstRow(scenario));
            if (alike != null) {
                Stored stored = alike.take();
                byGame.put(game, stored);
                if (areOfThisRelease && stored.digits == scenario.first().hashCode()) {
                    exactGames.add(game);
                }
                stored.isKept |= stored.count <= scenario.replicates();
                reused += Math.min(stored.count, scenario.replicates());
            }
        }
    }

    /** Returns a stored row that the study has no run for, if there is one: the last replicate of the first such game. */
    public Optional<Row> dropped() {
        return byIdentity.values().stream()
                .flatMap(alike -> alike.games.stream().filter(alike::loses))
                .map(stored -> stored.firstRow + (stored.count - 1L) * phases)
                .min(Long::compare)
                .map(rows::apply);
    }

    /** Returns how many of the study's runs need no training. */
    public long reused() {
        return reused;
    }

    /** Returns whether working a game's stored rows out again would give the same bits. */
    boolean holdsExactly(long game) {
        return exactGames.contains(game);
    }

    /** Returns the stored row of a phase of one of a game's runs, both counted from 0; null if that run must be trained. */
    public @Nullable Row find(long game, int replicate, int phase) {
        Stored stored = byGame.get(game);
        return stored == null || replicate >= stored.count
                ? null
                : rows.apply(stored.firstRow + (long) replicate * phases + phase);
    }
}
