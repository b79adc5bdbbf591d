package teamwork.internal.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import teamwork.experiment.Filter;
import teamwork.internal.text.Disk;
import teamwork.internal.text.Io;
import teamwork.internal.text.Json;
import teamwork.internal.text.OutputFile;

/**
 * The page and the figures that teamwork wrote into a folder. A list beside the figures holds each one's checksum, so that a
 * file which the user added or edited is never taken for ours.
 */
public final class PageFiles {
    public static final String PAGE = "report.html";
    public static final String FIGURES = "figures";

    /** The subject of a page whose figures replace all earlier ones. */
    public static final String ONE_ANSWER = "one answer";

    private static final String LIST = ".written.json";
    private static final String FINISHED_RESULTS = "the finished results";

    /** Every page of every release has a line that starts so. */
    private static final String START_OF_SIGNATURE =
            "<meta http-equiv=\"Content-Security-Policy\"" + " content=\"default-src 'none'; style-src 'unsafe-inline'";

    /** That line today. It lets a page show the pictures that it holds itself, as a large map is one. */
    public static final String SIGNATURE = START_OF_SIGNATURE + "; img-src data:\">";

    private final Path folder;

    /** The checksums of the figures that are still as they were written, by file name. */
    private final Map<String, String> checksums = new TreeMap<>();

    /** What those figures show. */
    private String subject = ONE_ANSWER;

    private PageFiles(Path folder) {
        this.folder = folder;
    }

    public static PageFiles in(Path folder) throws IOException {
        PageFiles files = new PageFiles(folder);
        if (Files.exists(files.figure(LIST))) {
            files.readList();
        } else {
            files.findFiguresOfUnlistedPage();
        }
        return files;
    }

    /** Returns the subject of a report on these results. It changes as an unfinished folder gains rows, and with the filters. */
    public static String subjectOf(Results results) {
        Manifest manifest = results.manifest();
        String rows = manifest.finished() ? FINISHED_RESULTS : "the first " + manifest.rows() + " rows";
        List<String> tests =
                results.filters().stream().map(Filter::toString).sorted().toList();
        return tests.isEmpty() ? rows : rows + " where " + String.join(" and ", tests);
    }

    /** Returns whether a report on these results will remove figures, because they show other rows. */
    public static boolean showOtherRowsThan(Results results) throws IOException {
        PageFiles files = in(results.folder());
        return !files.checksums.isEmpty() && !files.subject.equals(subjectOf(results));
    }

    private Path figure(String name) {
        return folder.resolve(FIGURES).resolve(name);
    }

    private List<String> namesInFiguresFolder() throws IOException {
        if (!Files.isDirectory(folder.resolve(FIGURES))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder.resolve(FIGURES))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .toList();
        }
    }

    private void readList() throws IOException {
        byte[] json = Files.readAllBytes(figure(LIST));
        Map<String, Object> list;
        try {
            list = Json.read(json);
        } catch (IOException damaged) {
            // A damaged list vouches for no file, so nothing is removed.
            return;
        }
        if (list != null && list.get("checksums") instanceof Map<?, ?> listed) {
            subject = String.valueOf(list.get("subject"));
            for (String name : namesInFiguresFolder()) {
                if (listed.get(name) instanceof String sum && sum.equals(checksum(name))) {
                    checksums.put(name, sum);
                }
            }
        }
    }

    /**
     * Releases 1.0.0 and 1.1.0 kept no list. Their pages hold a copy of each drawing, with its file's name as the caption.
     * Release 1.1.0 also wrote a CSV file beside each drawing, which its pages offer for download.
     */
    private void findFiguresOfUnlistedPage() throws IOException {
        String page = ownPage();
        for (String name : namesInFiguresFolder()) {
            if (page.contains(">" + FIGURES + "/" + name + "<")
                    && page.contains(Files.readString(figure(name), ISO_8859_1))) {
                checksums.put(name, checksum(name));
                String numbers = name.replace(".svg", ".csv");
                if (page.contains("download=\"" + numbers + "\"") && Files.isRegularFile(figure(numbers))) {
                    checksums.put(numbers, checksum(numbers));
                }
            }
        }
        if (!page.contains("The folder is unfinished")) {
            subject = FINISHED_RESULTS;
        }
    }

    /** Returns the page, a character for each byte; or nothing if there is none, or if it is the user's own. */
    private String ownPage() throws IOException {
        Path file = folder.resolve(PAGE);
        String page = Files.isRegularFile(file) ? Files.readString(file, ISO_8859_1) : "";
        return page.contains(START_OF_SIGNATURE) ? page : "";
    }

    private String checksum(String name) throws IOException {
        return checksumOf(out -> Files.copy(figure(name), out));
    }

    private static String checksumOf(Io.Sink<OutputStream> content) throws IOException {
        CRC32C sum = new CRC32C();
        content.accept(new CheckedOutputStream(OutputStream.nullOutputStream(), sum));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    /**
     * Writes a page and its figures. Earlier figures stay if they have the same subject, unless that is {@link #ONE_ANSWER}.
     *
     * @param figures what writes each file, by its name. Each is called twice, so that a large file is never held in memory
     * @return the path of the page
     */
    public Path write(String html, Map<String, Io.Sink<Writer>> figures, String newSubject) throws IOException {
        if (newSubject.equals(ONE_ANSWER) || !newSubject.equals(subject)) {
            removeFigures();
        }
        subject = newSubject;
        for (Map.Entry<String, Io.Sink<Writer>> figure : figures.entrySet()) {
            checksums.put(figure.getKey(), checksumOf(out -> writeText(figure.getValue(), out)));
        }
        // The list goes first, so that a kill leaves no figure unlisted.
        if (!checksums.isEmpty()) {
            Map<String, Object> list = new LinkedHashMap<>();
            list.put("subject", subject);
            list.put("checksums", checksums);
            replace(figure(LIST), out -> out.write(Json.indented(list) + "\n"));
        }
        for (Map.Entry<String, Io.Sink<Writer>> figure : figures.entrySet()) {
            replace(figure(figure.getKey()), figure.getValue());
        }
        replace(folder.resolve(PAGE), out -> out.write(html));
        return folder.resolve(PAGE);
    }

    private static void replace(Path file, Io.Sink<Writer> content) throws IOException {
        OutputFile.write(file, true, draft -> writeText(content, Files.newOutputStream(draft)));
    }

    private static void writeText(Io.Sink<Writer> content, OutputStream bytes) throws IOException {
        try (Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
            content.accept(text);
        }
    }

    /** Removes the page and every figure, and returns whether there was any. */
    boolean remove() throws IOException {
        boolean hasPage = !ownPage().isEmpty();
        boolean hasFigures = !checksums.isEmpty();
        removeFigures();
        if (hasPage) {
            Disk.remove(folder.resolve(PAGE));
        }
        return hasPage || hasFigures;
    }

    private void removeFigures() throws IOException {
        for (String name : checksums.keySet()) {
            Disk.remove(figure(name));
        }
        checksums.clear();
        if (Files.exists(figure(LIST))) {
            Disk.remove(figure(LIST));
        }
    }
}
