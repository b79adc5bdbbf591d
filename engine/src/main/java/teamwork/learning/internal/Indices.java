package teamwork.learning.internal;

/** The first {@code count} of some items: cells, or the first cell of each of some vectors. */
public final class Indices {
    final int[] items;
    int count;

    Indices(int capacity) {
        // Lists are filled without branches, by writing each candidate one past the end.
        items = new int[capacity + 1];
    }

    static Indices range(int from, int to, int step) {
        Indices range = new Indices(to);
        for (int item = from; item < to; item += step) {
            range.items[range.count++] = item;
        }
        return range;
    }
}
