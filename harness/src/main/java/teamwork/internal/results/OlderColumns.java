package teamwork.internal.results;

import static teamwork.experiment.StandardColumns.PLAYED_EFFORT;
import static teamwork.experiment.StandardColumns.PLAYED_OUTCOME;
import static teamwork.experiment.StandardColumns.PLAYED_PASS_RATE;
import static teamwork.experiment.StandardColumns.SETTLED;
import static teamwork.experiment.StandardColumns.STREAM;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.internal.Formulas;
import teamwork.experiment.internal.ParameterColumns;
import teamwork.experiment.internal.Rows;
import teamwork.game.internal.Payable;

/** Makes the stored columns of earlier releases read as today's. {@link OlderStudies} does the same for their studies. */
final class OlderColumns {
    /** Release 1.0.0 stored no stream, and had only this one. */
    private static final int FIRST_STREAM = 1;

    /** No run on a later stream than this can come from release 1.1.0. */
    private static final int LAST_STREAM_OF_1_1 = 2;

    private OlderColumns() {}

    /** Returns the stored columns, and after them those of today's that can be made up for. */
    static List<Column> completed(List<Column> stored) {
        List<Column> columns = new ArrayList<>(withStream(stored));
        columns.addAll(lacking(OlderStudies.LACKED_BY_1_0, stored));
        columns.addAll(Formulas.derivable(Formulas.STORED, columns));
        columns.addAll(lacking(OlderStudies.LACKED_BY_1_2, stored));
        return List.copyOf(columns);
    }

    private static List<Column> lacking(List<Key> keys, List<Column> stored) {
        return keys.stream()
                .filter(key -> lacks(stored, key.toString()))
                .map(key -> ParameterColumns.column(key, 1))
                .toList();
    }

    /** Returns the columns that a folder must store before it can take rows of today's draws. */
    static List<Column> withStream(List<Column> stored) {
        List<Column> columns = new ArrayList<>(stored);
        if (lacks(stored, STREAM.name())) {
            columns.add(STREAM.column());
        }
        return columns;
    }

    /** Returns those of some columns that the runs of a folder can never have. On stream 1, what was played was not recorded. */
    static List<Column> neverRecorded(Results results, List<Column> wanted) {
        Set<String> played =
                Set.of(PLAYED_EFFORT.name(), PLAYED_OUTCOME.name(), PLAYED_PASS_RATE.name(), SETTLED.name());
        return wanted.stream()
                .filter(column -> played.contains(column.name()) && lacks(results.columns(), column.name()))
                .toList();
    }

    /** Tells the user of columns that larger results leave out, because the runs of this folder lack them. */
    static Optional<String> describeLack(Results results, List<Column> lacking) {
        String names = lacking.stream().map(Column::name).collect(Collectors.joining(", "));
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of("the runs in " + results.folder() + " were saved without " + names
                        + ", so the whole goes without those columns too");
    }

    private static boolean lacks(List<Column> stored, String name) {
        return stored.stream().noneMatch(column -> column.name().equals(name));
    }

    /** Returns the block of so many rows whose stored columns {@code stored} gives by name. */
    static Block block(int rows, Function<String, Optional<Cells>> stored) {
        Function<String, Optional<Cells>> completed = name -> stored.apply(name).or(() -> madeUp(name, rows));
        return new Block(rows, name -> completed
                .apply(name)
                .map(cells -> name.equals(SETTLED.name()) ? corrected(cells, new Block(rows, completed)) : cells));
    }

    /** Returns a column that an earlier release lacked, at the value that was then in effect. */
    private static Optional<Cells> madeUp(String name, int rows) {
        if (name.equals(STREAM.name())) {
            Cells streams = new Cells(STREAM.column(), rows);
            for (int row = 0; row < rows; row++) {
                streams.set(row, FIRST_STREAM);
            }
            return Optional.of(streams);
        }
        return Key.named(name)
                .filter(key -> OlderStudies.LACKED_BY_1_0.contains(key) || OlderStudies.LACKED_BY_1_2.contains(key))
                .map(key -> atDefault(key, rows));
    }

    private static Cells atDefault(Key key, int rows) {
        double value = key.parameter().defaultValue().orElseThrow();
        Cells cells = new Cells(ParameterColumns.column(key, 1), rows);
        for (int row = 0; row < rows; row++) {
            if (key.kind() == Key.Kind.CHOICE) {
                cells.set(row, key.choices().get((int) value));
            } else {
                cells.set(row, 0, value);
            }
        }
        return cells;
    }

    /** Release 1.1.0 called a run settled that had ended unpaid, even where some profile of its arms pays. */
    private static Cells corrected(Cells settled, Block block) {
        block.forEachRow(row -> {
            if (settled.whole(row.index(), 0) != 0 && row.get(STREAM) <= LAST_STREAM_OF_1_1 && missedItsPay(row)) {
                settled.set(row.index(), 0, 0);
            }
        });
        return settled;
    }

    private static boolean missedItsPay(Row row) {
        return (Rows.earnedNothingInLastTenth(row) || Rows.learnedEffortsPayNothing(row))
                && Payable.onArms(Rows.game(row), Rows.arms(row));
    }
}
