package teamwork.experiment.internal;

import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.MEAN_EFFORT;
import static teamwork.experiment.StandardColumns.REPLICATE;
import static teamwork.experiment.internal.AlikeGames.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongArrayList;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.experiment.Source;
import teamwork.experiment.Study;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

/** The runs of earlier results, matched to a larger study by their identity and not by their place, so that it need not train them again. */
public final class Archive {
    /** A block of stored rows takes about this much while it is read. */
    private static final long BYTES_OF_A_BLOCK = 4 << 20;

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

    /** Notes where each stored game's runs lie as their stretches go by, and then matches the study's games to them. */
    private final class Matcher {
        private final AlikeGames alike = new AlikeGames();
        private final IntArrayList digits = new IntArrayList();
        private long lastStoredGame = -1;
        private long place;
        private long gamesMatched;

        void index(Stretch stretch) {
            if (stretch.game != lastStoredGame) {
                lastStoredGame = stretch.game;
                alike.add(stretch.match.identity);
                digits.addInt(stretch.match.digits);
                firstRows.addLong(place);
                counts.addInt(0);
            }
            Arrays.stream(stretch.learned).forEach(alike::addRun);
            int stored = counts.size() - 1;
            counts.setInt(stored, counts.getInt(stored) + stretch.learned.length);
            place += (long) phases * stretch.learned.length;
        }

        void matchNextGame(Match match) {
            long game = gamesMatched++;
            int stored = alike.take(match.identity);
            if (stored == NONE) {
                return;
            }
            storedOfGame.put(game, stored);
            if (areOfThisRelease && digits.getInt(stored) != match.digits) {
                gamesWithOtherDigits.add(game);
            }
            if (counts.getInt(stored) <= match.replicates) {
                alike.keep(stored);
            }
            reused += Math.min(counts.getInt(stored), match.replicates);
        }
    }

    /** A stored game has so many runs, which lie in consecutive rows from its first. */
    private final IntArrayList counts = new IntArrayList();

    private final LongArrayList firstRows = new LongArrayList();
    private final Long2LongHashMap storedOfGame = new Long2LongHashMap(NONE);
    private final LongHashSet gamesWithOtherDigits = new LongHashSet();
    private final LongFunction<Row> rows;
    private final int phases;
    private final boolean areOfThisRelease;
    private final OptionalInt firstLost;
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
        this.areOfThisRelease = areOfThisRelease;
        Matcher matcher = new Matcher();
        Jobs.on(scheduler)
                .eachHolding(BYTES_OF_A_BLOCK)
                .<List<Stretch>>run(
                        jobs -> earlier.run(block -> jobs.accept(() -> stretchesOf(block))),
                        stretches -> stretches.forEach(matcher::index),
                        () -> {});
        Jobs.on(scheduler)
                .forEach(study.games(), game -> Match.of(study.scenario(game)), matcher::matchNextGame, () -> {});
        firstLost = matcher.alike.firstLost();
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

    /** Returns a stored row that the study has no run for, if there is one: the last replicate of the first such game. */
    public Optional<Row> dropped() {
        return firstLost.stream()
                .mapToObj(stored -> row(stored, counts.getInt(stored) - 1, 0))
                .findFirst();
    }

    /** Returns how many of the study's runs need no training. */
    public long reused() {
        return reused;
    }

    /** Returns whether working a game's stored rows out again would give the same bits. */
    boolean holdsExactly(long game) {
        return areOfThisRelease && storedOfGame.containsKey(game) && !gamesWithOtherDigits.contains(game);
    }

    /** Returns the stored row of a phase of one of a game's runs, both counted from 0; null if that run must be trained. */
    public @Nullable Row find(long game, int replicate, int phase) {
        int stored = (int) storedOfGame.get(game);
        return stored == NONE || replicate >= counts.getInt(stored) ? null : row(stored, replicate, phase);
    }

    private Row row(int stored, int replicate, int phase) {
        return rows.apply(firstRows.getLong(stored) + (long) replicate * phases + phase);
    }
}
