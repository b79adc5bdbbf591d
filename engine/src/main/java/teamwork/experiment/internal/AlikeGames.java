package teamwork.experiment.internal;

import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.Long2LongHashMap;
import org.agrona.collections.LongArrayList;
import teamwork.game.internal.Hashes;

/**
 * Stored games by their identity, and which of them a study keeps. Games are numbered in the order in which they are added. Those of one
 * identity form a chain, which usually has one link. There is no object for each game, so that a million of them fit a small heap.
 */
final class AlikeGames {
    static final int NONE = -1;

    private final Long2LongHashMap firstOfIdentity = new Long2LongHashMap(NONE);
    private final IntArrayList next = new IntArrayList();

    /** These two are read at a chain's first game: its last game, and the one that is taken next. */
    private final IntArrayList last = new IntArrayList();

    private final IntArrayList offered = new IntArrayList();

    /** A hash of what each game's runs learned. Games that are alike differ in it if different draws made them. */
    private final LongArrayList learned = new LongArrayList();

    private final BitSet kept = new BitSet();

    void add(long identity) {
        int game = next.size();
        next.addInt(NONE);
        last.addInt(game);
        offered.addInt(game);
        learned.addLong(0);
        int first = (int) firstOfIdentity.get(identity);
        if (first == NONE) {
            firstOfIdentity.put(identity, game);
        } else {
            next.setInt(last.getInt(first), game);
            last.setInt(first, game);
        }
    }

    /** Notes the hash of what one more run of the newest game learned. */
    void addRun(int efforts) {
        int game = learned.size() - 1;
        learned.setLong(game, Hashes.mix(learned.getLong(game), efforts));
    }

    /** Returns the next game of an identity, or its last one again once all are taken; {@link #NONE} if it has none. */
    int take(long identity) {
        int first = (int) firstOfIdentity.get(identity);
        if (first == NONE) {
            return NONE;
        }
        int game = offered.getInt(first);
        if (next.getInt(game) != NONE) {
            offered.setInt(first, next.getInt(game));
        }
        return game;
    }

    /** Notes that some game of the study has room for all the runs of this one. */
    void keep(int game) {
        kept.set(game);
    }

    /** Returns the first game that is not kept, and of which no exact copy is kept either. */
    OptionalInt firstLost() {
        return firstOfIdentity.values().stream()
                .mapToInt(Long::intValue)
                .flatMap(first -> chainFrom(first).filter(game -> isLost(game, first)))
                .min();
    }

    private boolean isLost(int game, int first) {
        return !kept.get(game)
                && chainFrom(first)
                        .noneMatch(other -> kept.get(other) && learned.getLong(other) == learned.getLong(game));
    }

    private IntStream chainFrom(int first) {
        return IntStream.iterate(first, game -> game != NONE, next::getInt);
    }
}
