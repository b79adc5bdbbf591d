package teamwork.internal.results;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.apache.commons.lang3.StringUtils;
import teamwork.experiment.Filter;
import teamwork.internal.text.Disk;
import teamwork.internal.text.Io;
import teamwork.internal.text.Json;
import teamwork.internal.text.OutputFile;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

/**
 * The page and the figures that teamwork wrote into a folder. A list beside the figures holds each one's checksum and subject, so that
 * a file which the user added or edited is never taken for ours. A new figure replaces only an untouched one that has the same filters.
 * Where its name is taken by any other file, it is saved as a further version, such as {@code fit-v2.svg}.
 */
public final class PageFiles {
    public static final String PAGE = "report.html";
    public static final String FIGURES = "figures";

    /** The subject of a page that answers one question, and whose figures replace those of the last answer. */
    public static final String ONE_ANSWER = "one answer";

    private static final int WRITERS = 8;
    private static final String LIST = ".written.json";
    private static final String FINISHED_RESULTS = "the finished results";

    private static final String WHERE = " where ";
    private static final List<String> ENDINGS = List.of(".svg", ".csv");

    /** Every page of every release has a line that starts so. */
    private static final String START_OF_SIGNATURE =
            "<meta http-equiv=\"Content-Security-Policy\"" + " content=\"default-src 'none'; style-src 'unsafe-inline'";

    /** That line today. It lets a page show the pictures that it holds itself, as a large map is one. */
    public static final String SIGNATURE = START_OF_SIGNATURE + "; img-src data:\">";

    private final Path folder;

    /** A figure's file that is still as it was written, and the rows that it shows. */
    private record Written(String checksum, String subject) {}

    /** The untouched files, by name. */
    private final Map<String, Written> written = new TreeMap<>();

    /** The checksums of the pages as they were written, by name. */
    private final Map<String, String> pages = new TreeMap<>();

    private PageFiles(Path folder) {
        this.folder = folder;
    }

    public static PageFiles in(Path folder) throws IOException {
        PageFiles files = new PageFiles(folder);
        if (Files.exists(files.figure(LIST))) {
            files.readList();
        }
        return files;
    }

    /** Returns the subject of a report on these results. It changes as an unfinished folder gains rows, and with the filters. */
    public static String subjectOf(Results results) {
        Manifest manifest = results.manifest();
        String rows = manifest.finished() ? FINISHED_RESULTS : "the first " + manifest.rows() + " rows";
        List<String> tests =
                results.filters().stream().map(Filter::toString).sorted().toList();
        return tests.isEmpty() ? rows : rows + WHERE + String.join(" and ", tests);
    }

    private static boolean hasSameFilters(String subject, String other) {
        return subject.equals(ONE_ANSWER) == other.equals(ONE_ANSWER)
                && StringUtils.substringAfter(subject, WHERE).equals(StringUtils.substringAfter(other, WHERE));
    }

    /** Returns the drawing that a figure of this subject is saved as. */
    public Path drawing(String id, String subject) {
        return figure(savedAs(id, subject) + ".svg");
    }

    /** Returns the first version of a figure's name under which it replaces nothing but its own earlier self. */
    private String savedAs(String id, String subject) {
        return firstVersion(id, stem -> ENDINGS.stream().allMatch(ending -> {
            Written ours = written.get(stem + ending);
            return ours == null
                    ? !Files.exists(figure(stem + ending), NOFOLLOW_LINKS)
                    : hasSameFilters(ours.subject, subject);
        }));
    }

    private static String firstVersion(String stem, Predicate<String> isFree) {
        String name = stem;
        for (int version = 2; !isFree.test(name); version++) {
            name = stem + "-v" + version;
        }
        return name;
    }

    /** Returns the drawings of this subject that had to take a further version of their name. */
    public List<Path> furtherVersions(String subject) {
        return written.entrySet().stream()
                .filter(file ->
                        file.getValue().subject.equals(subject) && file.getKey().matches(".*-v\\d+\\.svg"))
                .map(file -> figure(file.getKey()))
                .toList();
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
        if (list != null && list.get("checksums") instanceof Map<?, ?> checksums) {
            Map<?, ?> otherSubjects = list.get("other_subjects") instanceof Map<?, ?> others ? others : Map.of();
            for (String name : namesInFiguresFolder()) {
                if (checksums.get(name) instanceof String sum && sum.equals(checksum(figure(name)))) {
                    Object subject = otherSubjects.containsKey(name) ? otherSubjects.get(name) : list.get("subject");
                    written.put(name, new Written(sum, String.valueOf(subject)));
                }
            }
            if (list.get("pages") instanceof Map<?, ?> listed) {
                listed.forEach((name, sum) -> pages.put(String.valueOf(name), String.valueOf(sum)));
            }
        }
    }

    private void writeList(String subject) throws IOException {
        Map<String, String> checksums = new TreeMap<>();
        Map<String, String> otherSubjects = new TreeMap<>();
        written.forEach((name, file) -> {
            checksums.put(name, file.checksum);
            if (!file.subject.equals(subject)) {
                otherSubjects.put(name, file.subject);
            }
        });
        Map<String, Object> list = new LinkedHashMap<>();
        list.put("subject", subject);
        list.put("checksums", checksums);
        list.put("other_subjects", otherSubjects);
        list.put("pages", pages);
        replace(figure(LIST), out -> out.write(Json.indented(list) + "\n"));
    }

    /** Returns whether a page is teamwork's, and is not known to have been edited. */
    private boolean isOurPage(String name) throws IOException {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file)
                && (pages.containsKey(name)
                        ? checksum(file).equals(pages.get(name))
                        : Files.readString(file, ISO_8859_1).contains(START_OF_SIGNATURE));
    }

    private List<String> ourPages() throws IOException {
        List<String> ours = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (String name :
                        files.map(file -> file.getFileName().toString()).toList()) {
                    if ((name.equals(PAGE) || pages.containsKey(name)) && isOurPage(name)) {
                        ours.add(name);
                    }
                }
            }
        }
        return ours;
    }

    private static String checksum(Path file) throws IOException {
        return checksumOf(out -> Files.copy(file, out));
    }

    private static String checksumOf(Io.Sink<OutputStream> content) throws IOException {
        CRC32C sum = new CRC32C();
        content.accept(new CheckedOutputStream(OutputStream.nullOutputStream(), sum));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    /**
     * Writes a page and its figures. It removes only figures that it outdates: those of an earlier answer, or those that show fewer
     * rows of the same results under the same filters.
     *
     * @param html the page, which names each figure's files by their plain paths
     * @param figures what writes each file, by its name. Each is called twice, so that a large file is never held in memory
     * @return the path of the page
     */
    public Path write(String html, Map<String, Io.Sink<Writer>> figures, String subject) throws IOException {
        removeFigures(old -> hasSameFilters(old, subject) && (subject.equals(ONE_ANSWER) || !old.equals(subject)));
        Map<String, Io.Sink<Writer>> saved = new LinkedHashMap<>();
        String linked = html;
        for (Map.Entry<String, Io.Sink<Writer>> figure : figures.entrySet()) {
            String id = StringUtils.substringBeforeLast(figure.getKey(), ".");
            String name = savedAs(id, subject) + figure.getKey().substring(id.length());
            saved.put(name, figure.getValue());
            if (!name.equals(figure.getKey())) {
                linked = linked.replace(FIGURES + "/" + figure.getKey(), FIGURES + "/" + name);
            }
        }
        for (Map.Entry<String, Io.Sink<Writer>> figure : saved.entrySet()) {
            written.put(figure.getKey(), new Written(checksumOf(out -> writeText(figure.getValue(), out)), subject));
        }
        String page = linked;
        String pageName = nameOfPage(subject);
        pages.put(pageName, checksumOf(out -> writeText(text -> text.write(page), out)));
        // The list goes first, so that a kill leaves no figure unlisted.
        if (!written.isEmpty() || Files.exists(figure(LIST))) {
            writeList(subject);
        }
        replaceAll(saved);
        replace(folder.resolve(pageName), out -> out.write(page));
        return folder.resolve(pageName);
    }

    /** A command that writes one answer has asked for {@code --overwrite} already. A report has not, so it spares a user's page. */
    private String nameOfPage(String subject) throws IOException {
        if (subject.equals(ONE_ANSWER)) {
            return PAGE;
        }
        List<String> ours = ourPages();
        Predicate<String> isFree =
                stem -> ours.contains(stem + ".html") || !Files.isRegularFile(folder.resolve(stem + ".html"));
        return firstVersion(StringUtils.substringBefore(PAGE, "."), isFree) + ".html";
    }

    /** Each file waits for the disk, which takes about as long for many files at once as for one. */
    private void replaceAll(Map<String, Io.Sink<Writer>> figures) throws IOException {
        List<Map.Entry<String, Io.Sink<Writer>>> files = List.copyOf(figures.entrySet());
        try {
            Jobs.on(Scheduler.of(WRITERS)).map(files.size(), place -> {
                Io.run(() -> replace(
                        figure(files.get(place).getKey()), files.get(place).getValue()));
                return place;
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void replace(Path file, Io.Sink<Writer> content) throws IOException {
        OutputFile.write(file, true, draft -> writeText(content, Files.newOutputStream(draft)));
    }

    private static void writeText(Io.Sink<Writer> content, OutputStream bytes) throws IOException {
        try (Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
            content.accept(text);
        }
    }

    /** Removes every page and figure that is untouched, and returns whether there was any. */
    boolean remove() throws IOException {
        List<String> ours = ourPages();
        boolean hasAny = !ours.isEmpty() || !written.isEmpty();
        removeFigures(subject -> true);
        for (String name : ours) {
            Disk.remove(folder.resolve(name));
        }
        // An edited page still bears the signature, so only the list can tell that it is the user's.
        boolean keepsEditedPage = pages.containsKey(PAGE) && Files.exists(folder.resolve(PAGE));
        if (!keepsEditedPage && Files.exists(figure(LIST))) {
            Disk.remove(figure(LIST));
        }
        return hasAny;
    }

    private void removeFigures(Predicate<String> ofSubject) throws IOException {
        for (Map.Entry<String, Written> file : Map.copyOf(written).entrySet()) {
            if (ofSubject.test(file.getValue().subject)) {
                Disk.remove(figure(file.getKey()));
                written.remove(file.getKey());
            }
        }
    }
}
