package teamwork.internal.study;

import java.util.Arrays;
import java.util.List;

/** Checked values for a slot, and the place where the user wrote them. */
record Setting(Slot slot, String place, double... values) {
    /** The values as a study file would hold them. */
    Object written() {
        List<Object> written =
                Arrays.stream(values).mapToObj(slot.key()::written).toList();
        return written.size() == 1 ? written.get(0) : written;
    }
}
