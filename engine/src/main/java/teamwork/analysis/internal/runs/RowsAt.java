package teamwork.analysis.internal.runs;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.Statistic;
import teamwork.experiment.Row;

/** The rows at some places, such as the single runs that a page draws. */
public final class RowsAt implements Statistic {
    private final long[] places;
    private final Map<Long, Row> found = new LinkedHashMap<>();
    private long rowsRead;

    /** The places are counted from 0, and rise. */
    public RowsAt(long... places) {
        this.places = places.clone();
    }

    @Override
    public boolean needsCopies() {
        return false;
    }

    @Override
    public Part gather(BlockReader rows) {
        return marks -> {
            for (long place : places) {
                if (place >= rowsRead && place < rowsRead + rows.size()) {
                    found.put(place, rows.row((int) (place - rowsRead)));
                }
            }
            rowsRead += rows.size();
        };
    }

    /** Returns each row by its place. */
    public Map<Long, Row> rows() {
        return Collections.unmodifiableMap(found);
    }
}
