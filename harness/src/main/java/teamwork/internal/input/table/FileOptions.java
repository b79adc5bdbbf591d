package teamwork.internal.input.table;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of how to read a file.
 *
 * @param encoding the code page of a text file, from {@code --encoding}
 * @param sheet the sheet of a workbook, from {@code --sheet}
 * @param hiddenRows what to do with the rows that a workbook hides, from {@code --hidden-rows}
 */
public record FileOptions(
        @Nullable Charset encoding,
        @Nullable String sheet,
        @Nullable HiddenRows hiddenRows) {
    public static final FileOptions NONE = new FileOptions(null, null, null);

    /** A row may be hidden because it no longer counts, or only by a filter, so the user must say which. */
    public enum HiddenRows {
        KEEP,
        SKIP
    }
}
