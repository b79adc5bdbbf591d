package teamwork.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The made-up class lists among the test resources, and ways to make more. */
final class Lists {
    private static final Path FOLDER = Path.of("src", "test", "resources", "lists");

    private Lists() {}

    static Path named(String name) {
        return FOLDER.resolve(name);
    }

    /** A backslash stands for a line's end. */
    static Path csv(Path folder, String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "list", ".csv"), text.replace('\\', '\n') + "\n");
    }

    /** A row of a worksheet. A cell that starts with a bracket is XML already, and any other is text. */
    static String row(String... cells) {
        StringBuilder row = new StringBuilder("<row>");
        for (String cell : cells) {
            row.append(cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
        }
        return row + "</row>";
    }

    /** A workbook whose style 1 has the given number format. {@code settings} go into its main part. */
    static Path workbook(Path folder, String rows, String format, String settings) throws IOException {
        return workbook(folder, "<sheetData>" + rows + "</sheetData>", format, settings, "");
    }

    /** A workbook with merged ranges, such as A2:A3. */
    static Path merged(Path folder, String rows, String... ranges) throws IOException {
        String merges = Stream.of(ranges)
                .map(range -> "<mergeCell ref='" + range + "'/>")
                .collect(Collectors.joining());
        return workbook(
                folder, "<sheetData>" + rows + "</sheetData>", "", "", "<mergeCells>" + merges + "</mergeCells>");
    }

    /** A cell that a workbook stores as a number, in style 1. */
    static String number(String value) {
        return "<c s='1'><v>" + value + "</v></c>";
    }

    private static Path workbook(Path folder, String data, String format, String settings, String merges)
            throws IOException {
        String schemas = "http://schemas.openxmlformats.org/";
        String main = " xmlns='" + schemas + "spreadsheetml/2006/main'";
        String related = schemas + "officeDocument/2006/relationships";
        String relationships = "<Relationships xmlns='" + schemas + "package/2006/relationships'>";
        String type = "' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types xmlns='" + schemas + "package/2006/content-types'>"
                        + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                        + "<Override PartName='/xl/workbook.xml" + type + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml" + type + "styles+xml'/>"
                        + "<Override PartName='/xl/one.xml" + type + "worksheet+xml'/></Types>",
                "_rels/.rels",
                relationships + "<Relationship Id='a' Type='" + related
                        + "/officeDocument' Target='xl/workbook.xml'/></Relationships>",
                "xl/workbook.xml",
                "<workbook" + main + " xmlns:r='" + related
                        + "'><sheets><sheet name='One' sheetId='1' r:id='a'/></sheets>" + settings + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                relationships + "<Relationship Id='a' Type='" + related + "/worksheet' Target='/xl/one.xml'/>"
                        + "<Relationship Id='b' Type='" + related + "/styles' Target='styles.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet" + main + "><numFmts><numFmt numFmtId='164' formatCode='"
                        + (format.isEmpty() ? "General" : format)
                        + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>",
                "xl/one.xml",
                "<worksheet" + main + ">" + data + merges + "</worksheet>");
        Path book = Files.createTempFile(folder, "book", ".xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(book))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return book;
    }

    /** Runs {@code teams} for pairs, as CSV. */
    static Cli pairs(Path list, String flags) {
        return Cli.run("teams", list, ("--size 2 --format csv " + flags).strip());
    }

    /** Each student's name and expertise, as in "Ash 0.9; Bay 0.3". */
    static String students(Cli result) {
        List<String> students = result.out()
                .lines()
                .skip(1)
                .map(line -> line.replaceFirst("\"?(.*?)\"?,\\d+,([\\d.]+),.*", "$1 $2"))
                .toList();
        return String.join("; ", students);
    }
}
