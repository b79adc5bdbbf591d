/**
 * Finds the table in a CSV file or a workbook, as people save them. It knows nothing of what the table lists. Read {@link
 * teamwork.internal.input.table.Sheet} first. {@code CsvLines} and {@code Worksheet} give it the lines of either kind of
 * file, and {@code HeaderSearch} and {@code HeaderRows} tell it which of those are the header.
 */
@NullMarked
package teamwork.internal.input.table;

import org.jspecify.annotations.NullMarked;
