package teamwork.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.internal.digest.ClosingDigest;
import teamwork.internal.digest.DigestSource;
import teamwork.internal.digest.SummaryDigest;
import teamwork.internal.render.text.Names;
import teamwork.internal.results.Results;
import teamwork.internal.text.Io;
import teamwork.internal.view.Notice;
import teamwork.internal.view.summary.ClosingView;
import teamwork.internal.view.summary.SummaryView;

/** What the commands show of a folder, as typed notices and as the structure of its page. */
final class Shown {
    private Shown() {}

    private static DigestSource source(Path folder) {
        try {
            return DigestSource.of(Results.open(folder), 2);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the notices with which a run ends. */
    static List<Notice> atEndOfRun(Path folder) {
        return new ClosingView(new ClosingDigest().finish(source(folder))).notices();
    }

    /** Returns the notices under a summary by these keys, of these columns. Empty text asks for the usual ones. */
    static List<Notice> underSummary(Path folder, String by, String y) {
        DigestSource source = source(folder);
        List<Quantity> quantities = y.isEmpty() ? List.of() : Names.quantities(source.results(), List.of(y.split(",")));
        List<RowFactor> factors = Names.factors(source.results(), List.of(StringUtils.split(by, ',')), "--by");
        SummaryDigest digest = SummaryDigest.forTable(source, factors, quantities);
        SummaryView view = new SummaryView(digest, quantities, Writer.nullWriter());
        digest.read(Io.unchecked(view::add));
        return view.notices();
    }

    /** Returns the count of each kind of notice. */
    static Map<Notice.Kind, Long> counts(List<Notice> notices) {
        return notices.stream().collect(Collectors.toMap(Notice::kind, Notice::count));
    }

    /** Returns the headings of a page's sections, without those of its opening. */
    static List<String> sections(Path folder) throws IOException {
        return matches("<h2 id=[^>]*>(.*?)</h2>", page(folder));
    }

    /** Returns the paragraphs of one part of a page's opening: "asked", "attention" or "found". */
    static List<String> opening(Path folder, String part) throws IOException {
        return matches("<p>(.*?)</p>", part(folder, part));
    }

    /** Returns the rows of one of the tables of "What was found", each as its cells by their headings. */
    static List<Map<String, String>> finding(Path folder, int table) throws IOException {
        String html = StringUtils.substringsBetween(part(folder, "found"), "<table>", "</table>")[table];
        List<String> header = matches("<th[^>]*>(.*?)</th>", html);
        List<String> cells = matches("<td[^>]*>(.*?)</td>", html);
        List<Map<String, String>> rows = new ArrayList<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            if (cell % header.size() == 0) {
                rows.add(new LinkedHashMap<>());
            }
            rows.get(rows.size() - 1).put(header.get(cell % header.size()), cells.get(cell));
        }
        return rows;
    }

    /** Returns the numbers in a cell, such as a change and the ends of its interval. */
    static double[] numbers(String cell) {
        return matches("([-+]?[\\d.]+)", cell.replace('−', '-')).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static String page(Path folder) throws IOException {
        return Files.readString(folder.resolve("report.html"));
    }

    private static String part(Path folder, String part) throws IOException {
        return StringUtils.substringBetween(page(folder), "<section class=\"" + part + "\">", "</section>");
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> StringEscapeUtils.unescapeHtml4(match.group(1)))
                .toList();
    }
}
