package teamwork.internal.input.table;

import com.github.pjfanning.xlsx.StreamingReader;
import com.github.pjfanning.xlsx.XmlUtils;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePartName;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.util.ZipArchiveFakeEntry;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** An .xlsx file, read by Apache POI. It is unpacked in memory, so it needs no closing and leaves no grades in a temporary file. */
final class Workbook {
    private static final int MOST_UNPACKED_BYTES = 500_000_000;

    static {
        // Our limit takes the place of POI's, which refuse a large sheet or one whose rows are much alike.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxFileCount(Integer.MAX_VALUE);
        ZipArchiveFakeEntry.setMaxEntrySize(MOST_UNPACKED_BYTES);
    }

    private final String source;
    private final List<Worksheet> sheets;

    /** The visible sheets that have cells. */
    private final List<Worksheet> filled;

    /** The place of the sheet that a spreadsheet program shows first. */
    private final int active;

    Workbook(String source, byte[] bytes) {
        this.source = source;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            checkSize(zip);
            OPCPackage parts = OPCPackage.open(new ZipFileZipEntrySource(zip));
            // The streaming reader does not pass on the workbook's settings.
            Document settings = XmlUtils.readDocument(new XSSFReader(parts, true).getWorkbookData());
            boolean uncomputed = XmlUtils.evaluateBoolean(setting(settings, "ss:calcPr/@fullCalcOnLoad"));
            active = Integer.parseInt(setting(settings, "ss:bookViews/ss:workbookView/@activeTab"));
            var book = StreamingReader.builder()
                    .setAvoidTempFiles(true)
                    .open(new ByteArrayInputStream(withStylesDeclared(bytes, parts)));
            sheets = IntStream.range(0, book.getNumberOfSheets())
                    .mapToObj(i -> new Worksheet(source, book.getSheetAt(i), uncomputed))
                    .toList();
            filled = IntStream.range(0, sheets.size())
                    .filter(i -> !book.isSheetHidden(i) && !book.isSheetVeryHidden(i))
                    .mapToObj(sheets::get)
                    .filter(sheet -> sheet.iterator().hasNext())
                    .toList();
        } catch (IOException | OpenXML4JException | SAXException | RuntimeException fault) {
            throw refusal(source, fault);
        }
    }

    /** POI tells of damage by many kinds of exception, none of them in words for a user. */
    static BadInput refusal(String source, Exception fault) {
        return fault instanceof BadInput own
                ? own
                : new BadInput(source, "is not a workbook that can be read; save it again as .xlsx or CSV");
    }

    private void checkSize(ZipFile zip) {
        double unpacked = Collections.list(zip.getEntries()).stream()
                .mapToDouble(entry -> (double) entry.getSize())
                .sum();
        if (unpacked > MOST_UNPACKED_BYTES) {
            throw new BadInput(source, "unpacks to more than " + Numbers.bytes(MOST_UNPACKED_BYTES) + ", the limit");
        }
    }

    /** POI knows the styles only by their declared type. Without it, dates and percentages would pass for plain numbers. */
    private static byte[] withStylesDeclared(byte[] bytes, OPCPackage parts) throws IOException, OpenXML4JException {
        PackagePartName name = PackagingURIHelper.createPartName(XSSFRelation.STYLES.getDefaultFileName());
        String type = XSSFRelation.STYLES.getContentType();
        if (!parts.containPart(name) || !parts.getPartsByContentType(type).isEmpty()) {
            return bytes;
        }
        OPCPackage copy = OPCPackage.open(new ByteArrayInputStream(bytes));
        copy.getPart(name).setContentType(type);
        ByteArrayOutputStream declared = new ByteArrayOutputStream();
        copy.save(declared);
        return declared.toByteArray();
    }

    private static String setting(Document settings, String path) {
        Node found =
                XmlUtils.searchForNodeList(settings, "/ss:workbook/" + path).item(0);
        return found == null ? "0" : found.getNodeValue();
    }

    /** The sheet that the user names, or else the first visible one that has cells. */
    Worksheet sheet(@Nullable String name) {
        if (name == null) {
            return filled.stream()
                    .findFirst()
                    .orElseThrow(() -> new BadInput(source, "has no visible sheet with cells"));
        }
        return sheets.stream()
                .filter(sheet -> sheet.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        source,
                        "has no sheet named " + BadInput.quote(name) + "; give --sheet one of "
                                + Mentions.quoted(
                                        sheets.stream().map(Worksheet::name).toList())));
    }

    /** Whether this sheet was in view when the workbook was saved. */
    boolean wasInView(Worksheet sheet) {
        return sheets.indexOf(sheet) == active;
    }

    /** The other visible sheets that have cells. */
    List<Worksheet> sheetsBesides(Worksheet chosen) {
        return filled.stream().filter(sheet -> !sheet.equals(chosen)).toList();
    }
}
