package teamwork.experiment.internal;

import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.MEAN_EFFORT;
import static teamwork.experiment.StandardColumns.REPLICATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.agrona.collections.Long2ObjectHashMap;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.experiment.Source;
import teamwork.experiment.Study;
import teamwork.game.internal.Hashes;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

/** The runs of earlier results, matched to a larger study by their identity and not by their place, so that it need not train them again. */
public final class Archive {
    /** A block of stored rows takes about this much while it is read. */
    private static final long BYTES_OF_A_BLOCK = 4 << 20;

    /** The stored runs of one game, which lie in consecutive rows. */
    private static final class Stored {
        final long firstRow;
        final int digits;
        int count;

        /** A hash of what the runs learned. Games that are alike differ in it if different draws made them. */
        long learned;

        /** Whether some game of the study has room for all these runs. */
        boolean isKept;

        Stored(long firstRow, int digits) {
            this.firstRow = firstRow;
            this.digits = digits;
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

    /**
     * What matches a game to another.
     *
     * @param identity tells it from games with other runs
     * @param digits the hash code of its first run, which covers every digit of the parameters, as the identity does not
     */
    private record Match(long identity, int digits, int replicates) {
        static Match of(Scenario scenario) {
            return new Match(RunIdentity.ofFirstRow(scenario), scenario.first().hashCode(), scenario.replicates());
        }
    }

    /** The stored runs that a game has in one block, each with a hash of what it learned. */
    private record Stretch(long game, Match match, int[] learned) {}

    /** Notes where each game's runs lie, as their stretches go by. */
    private final class Indexer implements Consumer<Stretch> {
        private long game = -1;
        private long place;
        private Stored current = new Stored(0, 0);

        @Override
        public void accept(Stretch stretch) {
            if (stretch.game != game) {
                game = stretch.game;
                current = new Stored(place, stretch.match.digits);
                byIdentity
                        .computeIfAbsent(stretch.match.identity, (long unused) -> new Alike())
                        .games
                        .add(current);
            }
            for (int efforts : stretch.learned) {
                current.learned = Hashes.mix(current.learned, efforts);
            }
            current.count += stretch.learned.length;
            place += (long) phases * stretch.learned.length;
        }
    }

    private final Long2ObjectHashMap<Alike> byIdentity = new Long2ObjectHashMap<>();
    private final Long2ObjectHashMap<Stored> byGame = new Long2ObjectHashMap<>();
    private final LongFunction<Row> rows;
    private final int phases;
    private final LongHashSet exactGames = new LongHashSet();
    private long gamesMatched;
    private long reused;

    /**
     * Reads the earlier results once. Their runs must have as many phases as those of the study.
     *
     * @param rows gives one of them by its place, and is called from any thread
     * @param areOfThisRelease whether this release worked out all their columns
     */
    public Archive(Source earlier, LongFunction<Row> rows, Study study, boolean areOfThisRelease, Scheduler scheduler) {
        this.rows = rows;
        phases = study.bounds().phases();
        Indexer indexer = new Indexer();
        Jobs.on(scheduler)
                .eachHolding(BYTES_OF_A_BLOCK)
                .<List<Stretch>>run(
                        jobs -> earlier.run(block -> jobs.accept(() -> stretchesOf(block))),
                        stretches -> stretches.forEach(indexer),
                        () -> {});
        Jobs.on(scheduler)
                .forEach(
                        study.games(),
                        game -> Match.of(study.scenario(game)),
                        match -> matchNextGame(match, areOfThisRelease),
                        () -> {});
    }

    /** A block holds whole runs. */
    private List<Stretch> stretchesOf(Block block) {
        List<Stretch> stretches = new ArrayList<>();
        Cells games = block.cells(GAME.name());
        int first = 0;
        for (int end = phases; end <= block.size(); end += phases) {
            if (end == block.size() || !games.same(end, first)) {
                stretches.add(stretchOf(block, first, end));
                first = end;
            }
        }
        return stretches;
    }

    private Stretch stretchOf(Block block, int first, int end) {
        List<Row> firstRun = IntStream.range(first, first + phases)
                .mapToObj(row -> new Row(block, row))
                .toList();
        Scenario scenario = PhaseRows.scenario(firstRun)
                .withReplicates((int) firstRun.get(0).get(REPLICATE), 1);
        int[] learned = new int[(end - first) / phases];
        if (block.holds(MEAN_EFFORT)) {
            Arrays.setAll(learned, run -> Arrays.hashCode(new Row(block, first + run * phases).get(MEAN_EFFORT)));
        }
        return new Stretch(firstRun.get(0).get(GAME), Match.of(scenario), learned);
    }

    private void matchNextGame(Match match, boolean areOfThisRelease) {
        long game = gamesMatched++;
        Alike alike = byIdentity.get(match.identity);
        if (alike != null) {
            Stored stored = alike.take();
            byGame.put(game, stored);
            if (areOfThisRelease && stored.digits == match.digits) {
                exactGames.add(game);
            }
            stored.isKept |= stored.count <= match.replicates;
            reused += Math.min(stored.count, match.replicates);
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
