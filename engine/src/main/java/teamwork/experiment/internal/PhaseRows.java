package teamwork.experiment.internal;

import static teamwork.experiment.StandardColumns.EPISODES;
import static teamwork.experiment.StandardColumns.ORIGIN;
import static teamwork.experiment.StandardColumns.PHASE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.game.internal.Hashes;
import teamwork.learning.Phase;
import teamwork.learning.Run;

/**
 * What ties the rows of one run together, in results with phases. They lie next to each other, in order, in one block. A row's
 * own parameters do not say what its players have been through, so two hashes are derived from the rows before it.
 */
public final class PhaseRows {
    /** The identity of all that came before a row's phase; 0 in the first. */
    private static final Column HISTORY = Column.of("phase_history", Column.Type.WHOLE);

    /** The identity of the first phase of a row's run, whatever its seed and replicate. */
    private static final Column START = Column.of("phase_start", Column.Type.WHOLE);

    /** These keys set the scale of payoffs. Players who bring Q tables feel a change in it, although fresh ones cannot tell it. */
    private static final List<Key> OF_SCALE = List.of(Key.LEISURE, Key.MAX_GRADE, Key.ALPHA);

    private PhaseRows() {}

    public static boolean areIn(Block block) {
        return block.holds(PHASE) && block.holds(ORIGIN);
    }

    /** Returns a row's phase, which is 0 in results without phases. */
    public static int phase(Row row) {
        return areIn(row.block()) ? (int) row.get(PHASE) : 0;
    }

    public static long history(Row row) {
        return areIn(row.block()) ? row.block().cells(HISTORY.name()).whole(row.index(), 0) : 0;
    }

    /** Rows that agree in this, in their seed and in their replicate go back to one training, and so are not independent. */
    public static long start(Row row) {
        return row.block().cells(START.name()).whole(row.index(), 0);
    }

    /** Returns whether a column follows from a run's earlier rows, and so must be derived before any rows are left out. */
    public static boolean needsWholeRuns(String column) {
        return column.equals(HISTORY.name()) || column.equals(START.name());
    }

    /** Returns a column that {@link #needsWholeRuns}, if the name is of one. */
    public static Optional<Cells> derived(String name, Block block) {
        if (!needsWholeRuns(name)) {
            return Optional.empty();
        }
        boolean isHistory = name.equals(HISTORY.name());
        Cells cells = new Cells(isHistory ? HISTORY : START, block.size());
        RowScenarios identities = new RowScenarios();
        block.forEachRow(row -> {
            if (phase(row) == 0) {
                cells.set(row.index(), isHistory ? 0 : withLength(identities, row));
            } else {
                Row before = before(row);
                long soFar = cells.whole(before.index(), 0);
                cells.set(
                        row.index(),
                        isHistory
                                ? Hashes.mix(Hashes.mix(soFar, withLength(identities, before)), change(before, row))
                                : soFar);
            }
        });
        return Optional.of(cells);
    }

    private static Row before(Row row) {
        Row before = new Row(row.block(), row.index() - 1);
        if (row.index() == 0 || phase(before) != phase(row) - 1) {
            throw new IllegalArgumentException("a block of results with phases must hold whole runs");
        }
        return before;
    }

    private static long withLength(RowScenarios identities, Row row) {
        return Hashes.mix(identities.identityButForHistory(row), row.get(EPISODES));
    }

    /** Returns a hash of who stayed, and of any change in the scale of their payoffs. */
    private static long change(Row before, Row row) {
        long hash = 0;
        for (double origin : row.get(ORIGIN)) {
            hash = Hashes.mix(hash, 1 + (long) origin);
        }
        long scaleBefore = scale(before);
        long scale = scale(row);
        return scale == scaleBefore ? hash : Hashes.mix(Hashes.mix(hash, scaleBefore), scale);
    }

    private static long scale(Row row) {
        return OF_SCALE.stream()
                .mapToLong(scaling -> RunIdentity.hashOf(scaling, key -> key.of(row)))
                .sum();
    }

    /** Returns the scenario behind all the rows of one run. */
    static Scenario scenario(List<Row> rows) {
        Scenario first = Scenario.of(rows.get(0));
        Run run = first.first();
        for (Row row : rows.subList(1, rows.size())) {
            Scenario alone = Scenario.of(row);
            List<Integer> origins = Arrays.stream(row.get(ORIGIN))
                    .mapToObj(number -> number == 0 ? Phase.NEWCOMER : (int) number - 1)
                    .toList();
            run = run.then(new Phase(alone.game(), alone.learner(), origins));
        }
        return new Scenario(first.name(), first.schedule(), run, first.replicates());
    }
}
