package teamwork.internal.input;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import teamwork.experiment.Setting;

/** The rows of a list of games, held by column. As objects, a million rows would take a quarter of a gigabyte. */
final class ListedGames extends AbstractList<ListedGame> implements RandomAccess {
    /** A column that takes no memory while all its rows agree, as they do in a list that lacks it. */
    private final class Wholes {
        private long first;
        private long[] all = {};

        void add(long value) {
            if (size == 0) {
                first = value;
            } else if (value != first && all.length == 0) {
                all = new long[capacity];
                Arrays.fill(all, first);
            }
            if (all.length > 0) {
                all[size] = value;
            }
        }

        long get(int row) {
            return all.length == 0 ? first : all[row];
        }
    }

    private final int capacity;
    private final Wholes[] valueBits;
    private final StringBuilder names = new StringBuilder();
    private final Wholes endsOfNames = new Wholes();
    private final Wholes lineOffsets = new Wholes();
    private final Wholes seeds = new Wholes();
    private final Wholes replicates = new Wholes();
    private final Wholes unusedReplicates = new Wholes();
    private final Wholes streamBits = new Wholes();

    /** Rows that have the same formulas share one list of them. */
    private final List<List<Setting>> formulas = new ArrayList<>();

    private final Map<List<Setting>, Integer> placesOfFormulas = new HashMap<>();
    private final Wholes formulaPlaces = new Wholes();
    private int size;

    /** Makes room for so many rows, each with so many values. */
    ListedGames(int capacity, int values) {
        this.capacity = capacity;
        valueBits = new Wholes[values];
        Arrays.setAll(valueBits, column -> new Wholes());
    }

    @Override
    public boolean add(ListedGame game) {
        for (int i = 0; i < valueBits.length; i++) {
            valueBits[i].add(Double.doubleToRawLongBits(game.values()[i]));
        }
        endsOfNames.add(names.append(game.name()).length());
        lineOffsets.add(game.line() - size);
        seeds.add(game.seed());
        replicates.add(game.replicate());
        unusedReplicates.add(game.unusedReplicates());
        streamBits.add(Double.doubleToRawLongBits(game.stream()));
        if (placesOfFormulas.putIfAbsent(game.formulas(), formulas.size()) == null) {
            formulas.add(game.formulas());
        }
        formulaPlaces.add(Objects.requireNonNull(placesOfFormulas.get(game.formulas())));
        size++;
        return true;
    }

    @Override
    public ListedGame get(int row) {
        Objects.checkIndex(row, size);
        double[] values = new double[valueBits.length];
        Arrays.setAll(values, i -> Double.longBitsToDouble(valueBits[i].get(row)));
        return new ListedGame(
                lineOffsets.get(row) + row,
                names.substring(row == 0 ? 0 : (int) endsOfNames.get(row - 1), (int) endsOfNames.get(row)),
                values,
                formulas.get((int) formulaPlaces.get(row)),
                seeds.get(row),
                (int) replicates.get(row),
                unusedReplicates.get(row),
                Double.longBitsToDouble(streamBits.get(row)));
    }

    /** Returns the lists of formulas that the rows have, each once. */
    List<List<Setting>> distinctFormulas() {
        return formulas;
    }

    @Override
    public int size() {
        return size;
    }
}
