package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static teamwork.internal.cli.Lists.number;
import static teamwork.internal.cli.Lists.row;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every table, be it a study or a class list. */
class AnySheetTest {
    private static final String HEADER = row("expertise_1", "expertise_2", "rho");

    @TempDir
    Path temp;

    private static String solved(Path study) {
        return Cli.ok("solve --format csv", study);
    }

    private String clean() throws IOException {
        return solved(Lists.csv(temp, "expertise_1,expertise_2,rho\\0.3,0.8,-10"));
    }

    private Path study(String rho, String format, String settings) throws IOException {
        return Lists.workbook(temp, HEADER + row("0.3", "0.8", rho), format, settings);
    }

    @Test
    void aFormulaNeedsItsValue() throws IOException {
        Cli.refused("cell C2 is a formula", "solve", Lists.named("study-formula.xlsx"));
        Cli.refused("cell C2", "solve", study("<c><f>-5*2</f><v>0</v></c>", "", "<calcPr fullCalcOnLoad='1'/>"));
        assertEquals(clean(), solved(study("<c><f>-5*2</f><v>-10</v></c>", "", "")));
    }

    @Test
    void aDateIsNoNumber() throws IOException {
        Cli.refused("rho is \"1901-05-01\"", "solve", study("<c s='1'><v>487</v></c>", "d\\-mmm", ""));
        assertEquals(clean(), solved(study("<c s='1'><v>-10</v></c>", "[Red]0.0 \"days\"", "")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            000\\-0000|120|000-0120
            "S"00000|120|S00120
            00|12345|12345
            [Blue]0000;@|12|0012
            0|123456789012345|123456789012345
            General|1.2345678901E+10|12345678901
            """)
    void anIdIsReadAsItsFormatShowsIt(String format, String stored, String shown) throws IOException {
        Path list = Lists.workbook(
                temp,
                row("id", "score") + row("<c s='1'><v>" + stored + "</v></c>", "90") + row("b", "30"),
                format,
                "");
        assertEquals(shown + " 0.9; b 0.3", Lists.students(Lists.pairs(list, "")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "expertise_1:expertise_2:rho\\0.3:0.8:-10",
                "expertise_1,expertise_2,rho\\(0-1),share,-\\0.3,0.8,-10",
                "expertise_1,expertise_2,rho\\-,-,-\\0.3,0.8,-10",
                "expertise,,rho\\1,2,\\0.3,0.8,-10",
                ",,rho\\expertise_1,expertise_2,\\0.3,0.8,-10",
                "Team,,Task\\expertise_1,expertise_2,rho\\0.3,0.8,-10",
                "rho: a study\\expertise_1,expertise_2,rho,remark\\0.3,0.8,-10,a;b;c;d;e"
            })
    void aStudyReadsTheSameUnderAnyHeader(String text) throws IOException {
        assertEquals(clean(), solved(Lists.csv(temp, text)));
    }

    @Test
    void aWorkbookMayLeaveItsLastCellEmpty() throws IOException {
        assertEquals(solved(Lists.csv(temp, "expertise_1,expertise_2,rho\\0.3,0.8,")), solved(study("<c/>", "", "")));
    }

    @Test
    void theSheetIsNamedAndCanBeChosen() {
        Path book = Lists.named("two-sheets.xlsx");
        Cli.refused("its first sheet is \"Last year\", but \"This year\" was in view", "teams --size 2", book);
        // A path is passed on as one word.
        assertTrue(Cli.ok("teams --size 2 --sheet", Path.of("this year"), book).contains("the sheet \"This year\""));
        Cli.refused("has no sheet named \"Third\"", "solve --sheet Third", book);
        Cli.refused("is not a workbook", "teams --size 2 --sheet One", Lists.named("three.csv"));
    }

    /** A workbook that is saved at its first sheet. Each sheet has one column. */
    private Path sheets(List<String> first, List<String> second) throws IOException {
        Path file = temp.resolve("sheets.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            for (List<String> column : List.of(first, second)) {
                XSSFSheet sheet = book.createSheet();
                column.forEach(text -> sheet.createRow(sheet.getPhysicalNumberOfRows())
                        .createCell(0)
                        .setCellValue(text));
            }
            book.write(out);
        }
        return file;
    }

    @Test
    void theFirstSheetIsReadUnlessOnlyAnotherHasTheTable() throws IOException {
        String solve = "solve --format csv --expertise 0.3,0.8";
        String expected = Cli.ok(solve, "--rho -10");
        Cli first = Cli.run(solve, sheets(List.of("rho", "-10"), List.of("rho", "3")));
        assertEquals(expected, first.out());
        assertTrue(first.err().contains("only the sheet \"Sheet0\" is read; --sheet names another: \"Sheet1\""));
        Path later = sheets(List.of("Read me"), List.of("rho", "-10"));
        Cli.refused("\"Sheet1\" has the headings that are looked for; name the one to read with --sheet", solve, later);
        assertEquals(expected, Cli.ok(solve, "--sheet Sheet1", later));
    }

    @ParameterizedTest
    @CsvSource({"Total, 0.7", "Average, 0.35"})
    void aRowThatSumsUpTheOthersIsNoGame(String name, String expertise) throws IOException {
        String games = "name,expertise,players\\a,0.3,2\\b,0.4,2\\" + name;
        Cli.refused("line 4: \"" + name + "\" sums up", "solve", Lists.csv(temp, games + "," + expertise + ",2"));
        assertTrue(solved(Lists.csv(temp, games + ",0.5,2")).contains("\n2," + name + ",0.5,0.5,"));
    }

    /** Each text has a fault just past its limit, which a reader that went on would name instead. */
    @Test
    void readingStopsAtTheLimit() throws IOException {
        String tooWide = "a,".repeat(20_000);
        Cli.refused(
                "more than 5,000 students",
                "teams --size 2",
                Lists.csv(temp, "name,score\\" + "A,50\\".repeat(6000) + tooWide));
        Cli.refused(
                "more than 5,000 students",
                "teams --size 2",
                Lists.workbook(temp, row("name", "score") + row("A", "50").repeat(6000), "", ""));
        Cli.refused(
                "1,000,000 games at most",
                "solve",
                Lists.csv(temp, "expertise,rho\\" + "1,1\\".repeat(1_000_001) + tooWide));
        Cli.refused("more than 16,384 columns", "solve", Lists.csv(temp, "rho," + tooWide + "\\1"));
        Cli.refused("more than 16,384 columns", "teams --size 2", Lists.csv(temp, "name,score\\A,1\\" + tooWide));
    }

    @Test
    void aWorkbookHasLimitsOfItsOwn() throws IOException {
        Cli.refused(
                "more than 32.0 MB of text",
                "solve",
                Lists.workbook(temp, HEADER + row("a".repeat(32_000)).repeat(1001), "", ""));
        Cli.refused("more than 16,384 columns", "solve", study("<c r='XFE2'><v>1</v></c>", "", ""));
        Path bomb = temp.resolve("large.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("zeros"));
            for (int megabyte = 0; megabyte < 501; megabyte++) {
                zip.write(new byte[1_000_000]);
            }
        }
        Cli.refused("unpacks to more than 500", "solve", bomb);
    }

    @Test
    void aMergedRangeHasItsValueInEachOfItsRows() throws IOException {
        assertEquals(
                solved(
                        Lists.csv(
                                temp,
                                "rho,threshold,expertise_1,expertise_2\\-10,4,0.3,0.8\\-10,6,0.3,0.8\\3,4,0.3,0.8\\3,6,0.3,0.8")),
                solved(Lists.named("merged-pandas.xlsx")));
    }

    @Test
    void aMergedNumberFillsItsColumnsButAMergedTitleDoesNot() throws IOException {
        String rows = row("rho")
                + HEADER
                + row(number("0.5"), "<c/>", number("3"))
                + row("<c/>", "<c/>", number("-10"))
                + row(number("0.3"), number("0.8"), number("1"));
        assertEquals(
                solved(Lists.csv(temp, "expertise_1,expertise_2,rho\\0.5,0.5,3\\0.5,0.5,-10\\0.3,0.8,1")),
                solved(Lists.merged(temp, rows, "A1:C1", "A3:B4")));
    }

    @Test
    void hiddenRowsAreRefusedUntilTheUserDecides() throws IOException {
        String rows = HEADER + row("0.5", "0.5", "-10").replace("<row>", "<row hidden='1'>") + row("0.3", "0.8");
        Path book = Lists.merged(temp, rows, "C2:C3");
        Cli.refused("has hidden rows (line 2); add --hidden-rows keep", "solve", book);
        Cli.refused("has hidden rows", "run --dry-run", book);
        assertEquals(clean(), Cli.ok("solve --format csv --hidden-rows skip", book));
        assertEquals(
                solved(Lists.csv(temp, "expertise_1,expertise_2,rho\\0.5,0.5,-10\\0.3,0.8,-10")),
                Cli.ok("solve --format csv --hidden-rows keep", book));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#N/A", "#REF!", "#DIV/0!", "#BEZUG!"})
    void aSpreadsheetErrorIsNeitherANameNorAComment(String error) throws IOException {
        String cause = "line 3, column 1: holds the spreadsheet error \"" + error;
        Cli.refused(cause, "solve --expertise 0.3,0.8", Lists.csv(temp, "rho\\1\\" + error));
        Cli.refused(cause, "teams --size 2", Lists.csv(temp, "name,score\\Al,90\\" + error + ",30"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0;;;@", "_(* #,##0.00_);_(* \\(#,##0.00\\);_(* \"-\"??_);_(@_)", "0.00E+00", "# ?/?"})
    void aFormatNeverChangesANumber(String format) throws IOException {
        assertEquals(clean(), solved(study(number("-10"), format, "")));
    }

    @Test
    void anEscapedLineBreakIsASpace() throws IOException {
        Path list = Lists.workbook(temp, row("name", "score") + row("Al_x000D_\nLi", "90") + row("Bo", "30"), "", "");
        assertEquals("Al Li 0.9; Bo 0.3", Lists.students(Lists.pairs(list, "")));
    }

    /** With one such letter, the detector takes UTF-8 for Thai. */
    @ParameterizedTest
    @CsvSource({"Björn, UTF-8", "João, UTF-8", "François, UTF-8", "Björn, windows-1252", "O’Neil, windows-1252"})
    void oneLetterOutsideAsciiIsKept(String name, String encoding) throws IOException {
        Path list = Files.write(temp.resolve("one.csv"), ("name,score\n" + name + ",90\nBo,30\n").getBytes(encoding));
        assertEquals(name + " 0.9; Bo 0.3", Lists.students(Lists.pairs(list, "")));
    }

    /** The detector cannot tell the code pages of Western and Central Europe apart. */
    @Test
    void aCodePageIsNamedAndCanBeChosen() throws IOException {
        Path list = Files.write(temp.resolve("one.csv"), "name,score\nMichał,90\nBo,30\n".getBytes("windows-1250"));
        assertTrue(Lists.pairs(list, "").err().contains("in windows-1252 (if names look wrong, give --encoding)"));
        assertEquals("Michał 0.9; Bo 0.3", Lists.students(Lists.pairs(list, "--encoding windows-1250")));
    }

    @Test
    void aWrongEncodingIsRefusedAtItsLine() throws IOException {
        Path list = Files.write(temp.resolve("one.csv"), "name,score\nBo,30\nÅsa,90\n".getBytes("windows-1252"));
        Cli.refused("line 3: is not UTF-8", "teams --size 2 --encoding UTF-8", list);
    }

    @Test
    void noLibraryPrintsAnything() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Cli.process("solve --format csv", study(number("-10"), "0.0", "")))
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor());
        assertEquals(clean(), printed.replaceFirst("WARNING: Using incubator modules.*\\R", ""));
    }

    @Test
    void aDamagedWorkbookIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(Lists.named("rich.xlsx"));
        Path cut = Files.write(temp.resolve("cut.xlsx"), Arrays.copyOf(whole, whole.length / 2));
        for (Path book :
                new Path[] {cut, study("<c t='s'><v>7</v></c>", "", ""), study("<c><v>&bad;</v></c>", "", "")}) {
            Cli.refused("is not a workbook that can be read", "solve", book);
        }
    }
}
