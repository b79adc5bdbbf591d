package teamwork.internal.text;

import java.io.Writer;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** How a command prints. The table is for people, the others for programs. */
public enum Format {
    TABLE,
    CSV,
    JSON;

    /** Takes rows that share their keys, and prints each as a line of CSV under one header, or of JSON. */
    public Consumer<Map<String, Object>> records(Writer out) {
        AtomicBoolean first = new AtomicBoolean(true);
        return Io.unchecked(row -> {
            if (this == JSON) {
                out.write(Json.line(Json.withNulls(row)) + "\n");
                return;
            }
            if (first.getAndSet(false)) {
                Csv.writer(out).writeRecord(row.keySet().stream().map(Csv::cell).toList());
            }
            Csv.writer(out).writeRecord(row.values().stream().map(Csv::cell).toList());
        });
    }
}
