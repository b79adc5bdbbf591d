package teamwork.analysis.internal.digest;

import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.PHASE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Source;
import teamwork.experiment.internal.PhaseRows;

/**
 * Puts results with phases into the order that statistics need. Results hold a run's rows together, but the rows that share their
 * parameters and their equilibria are those of one game in one phase. So each game's rows are handed on a phase at a time, and are
 * held until that game has ended. Results without phases pass straight through.
 */
public final class ByPhase implements Consumer<Block> {
    /** Some rows of a block, all of one game and phase. */
    private record Part(int phase, Block rows) {}

    private final Consumer<Block> sink;
    private final List<Part> held = new ArrayList<>();
    private long heldGame = -1;

    ByPhase(Consumer<Block> sink) {
        this.sink = sink;
    }

    /** Hands all the rows of some results to a sink, in this order. */
    public static void read(Source source, Consumer<Block> sink) {
        ByPhase order = new ByPhase(sink);
        source.run(order);
        order.flush();
    }

    @Override
    public void accept(Block block) {
        if (block.size() == 0 || !PhaseRows.areIn(block)) {
            sink.accept(block);
            return;
        }
        Cells games = block.cells(GAME.name());
        Cells phases = block.cells(PHASE.name());
        long lastGame = games.whole(block.size() - 1, 0);
        int endOfHeld = (int) IntStream.range(0, block.size())
                .takeWhile(row -> games.whole(row, 0) == heldGame)
                .count();
        hold(block, phases, 0, endOfHeld);
        if (endOfHeld == block.size()) {
            return;
        }
        flush();
        int[] ofEndedGames = IntStream.range(endOfHeld, block.size())
                .takeWhile(row -> games.whole(row, 0) != lastGame)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(row -> games.whole(row, 0))
                        .thenComparingLong(row -> phases.whole(row, 0)))
                .mapToInt(Integer::intValue)
                .toArray();
        if (ofEndedGames.length > 0) {
            sink.accept(block.rows(ofEndedGames));
        }
        heldGame = lastGame;
        hold(block, phases, endOfHeld + ofEndedGames.length, block.size());
    }

    private void hold(Block block, Cells phases, int start, int end) {
        IntStream.range(start, end)
                .map(row -> (int) phases.whole(row, 0))
                .distinct()
                .forEach(phase -> {
                    int[] rows = IntStream.range(start, end)
                            .filter(row -> phases.whole(row, 0) == phase)
                            .toArray();
                    held.add(new Part(phase, block.rows(rows)));
                });
    }

    /** Hands on the rows that are held. */
    void flush() {
        held.sort(Comparator.comparingInt(Part::phase));
        held.forEach(part -> sink.accept(part.rows));
        held.clear();
    }
}
