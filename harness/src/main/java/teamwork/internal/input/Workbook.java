package teamwork.internal.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Csv;
import teamwork.internal.text.Numbers;

/** Reads the first visible sheet of an .xlsx file that has any cells, as CSV with a line for each of its rows. */
final class Workbook {
    private Workbook() {}

    static boolean isZip(byte[] bytes) {
        return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
    }

    static String csv(Path file, byte[] bytes, int mostCharacters) {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true))) {
            for (var sheet : book.getSheets()
                    .filter(one -> one.getVisibility() == SheetVisibility.VISIBLE)
                    .toList()) {
                StringWriter text = new StringWriter();
                int[] lines = {0};
                try (var rows = sheet.openStream()) {
                    rows.forEach(row -> {
                        List<String> cells = IntStream.range(0, row.getCellCount())
                                .mapToObj(i -> row.getCellText(i).replaceAll("\\R|\u00a0", " "))
                                .toList();
                        if (!cells.stream().allMatch(String::isBlank)) {
                            text.write("\n".repeat(Math.max(row.getRowNum() - 1 - lines[0], 0)));
                            Csv.writer(text).writeRecord(cells);
                            lines[0] = row.getRowNum();
                        }
                        if (text.getBuffer().length() > mostCharacters) {
                            throw new BadInput(
                                    file, "holds more than " + Numbers.bytes(mostCharacters) + " of text, the limit");
                        }
                    });
                }
                if (lines[0] > 0) {
                    return text.toString();
                }
            }
            return "";
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInput(file, "is not a workbook that can be read; save it again as .xlsx or CSV");
        }
    }
}
