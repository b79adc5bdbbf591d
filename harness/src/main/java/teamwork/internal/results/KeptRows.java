package teamwork.internal.results;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import teamwork.experiment.Filter;
import teamwork.experiment.Row;
import teamwork.experiment.Source;

/**
 * The rows of a folder that pass some filters.
 *
 * @param filters the tests that a row must all pass
 * @param count the number of rows that do
 */
record KeptRows(List<Filter> filters, long count) {
    /** Goes through the rows, and notes where the wanted one of those that are kept lies. */
    private final class Search implements Consumer<Row> {
        private final long wanted;
        private long rows;
        private long kept;
        private long found = -1;

        Search(long wanted) {
            this.wanted = wanted;
        }

        @Override
        public void accept(Row row) {
            if (found < 0 && filters.stream().allMatch(filter -> filter.test(row))) {
                found = kept == wanted ? rows : found;
                kept++;
            }
            rows++;
        }
    }

    /** Counts the rows of some results that pass the filters. */
    static KeptRows of(Source all, List<Filter> filters) {
        LongAdder count = new LongAdder();
        all.where(filters).run(block -> count.add(block.size()));
        return new KeptRows(List.copyOf(filters), count.sum());
    }

    /** Returns the place among all the rows of the kept row that has this index. No list of them is held, so it reads the rows. */
    long placeOf(long index, Source all) {
        Search search = new Search(Objects.checkIndex(index, count));
        all.forEachRow(search);
        return search.found;
    }
}
