package teamwork.internal.render.html;

import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.results.PageFiles;
import teamwork.internal.results.Results;
import teamwork.internal.text.Io;
import teamwork.internal.text.Table;

/** One self-contained HTML page. All text that is put in it is escaped, and the browser is told to load nothing else. */
public final class Page {
    private static final String HEAD = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            """ + PageFiles.SIGNATURE + """

            <style>
            """ + PageStyle.CSS + "</style>\n";

    /** An entry of a table that is a number, perhaps with its interval, or that stands for a missing one. */
    private static final Pattern NUMBER =
            Pattern.compile("-?|[-−+]?\\d[\\d,.]*%?\\*?( \\(\\S+ to \\S+\\)| ± \\S+| \\(equal\\))?");

    /** With more headings than this a page gets contents. */
    private static final int FEW_HEADINGS = 3;

    // The paragraphs of the block with which the page opens, as HTML.
    private final Set<String> asked = new LinkedHashSet<>();
    private final Set<String> found = new LinkedHashSet<>();
    private final Set<String> attention = new LinkedHashSet<>();

    private final List<String> headings = new ArrayList<>();
    private final StringBuilder body = new StringBuilder();

    private final List<FigureGroup> groups = new ArrayList<>();

    /** What each saved figure says after its own note. On the page, the opening block says it. */
    private String setting = "";

    /** Adds a paragraph to "What was asked", with which the page opens. */
    public Page asked(String text) {
        asked.add(tagged("p", text));
        return this;
    }

    /** Adds a paragraph to "What was found", with which the page opens. */
    public Page found(String text) {
        found.add(tagged("p", text));
        return this;
    }

    /** Adds a table or the like to "What was found". */
    public Page found(Page part) {
        found.add(part.body.toString());
        return this;
    }

    /** Adds a paragraph to "Needs attention", which stands above what was found. The same text stands there only once. */
    public Page attention(String text) {
        return attention(text, "");
    }

    /** Adds a paragraph to "Needs attention", and under it the command that deals with it, unless that is empty. */
    public Page attention(String text, String command) {
        attention.add(tagged("p", text) + (command.isEmpty() ? "" : tagged("pre", command)));
        return this;
    }

    public Page heading(String text) {
        headings.add(text);
        body.append("<h2 id=\"" + anchor(text) + "\">" + escapeHtml4(text) + "</h2>\n");
        return this;
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }

    private static String link(String heading) {
        return "<a href=\"#" + anchor(heading) + "\">" + escapeHtml4(heading) + "</a>";
    }

    public Page subheading(String text) {
        return element("h3", text);
    }

    /** Adds a part that the reader opens with a click on its summary. */
    public Page folded(String summary, Page content) {
        body.append("<details>" + tagged("summary", summary) + "\n" + content.body + "</details>\n");
        return takeAllButBodyOf(content);
    }

    public Page foldedRows(FoldedRows table) {
        body.append("<div class=\"folded-rows\">" + table.headerHtml());
        for (FoldedRows.Row row : table.rows()) {
            body.append("<details id=\"" + anchor(row.title()) + "\">" + table.summaryHtml(row));
            append(row.inside());
            body.append("</details>\n");
        }
        body.append("</div>\n");
        return this;
    }

    public Page list(List<String> items) {
        body.append("<ul>\n");
        items.forEach(item -> element("li", item));
        body.append("</ul>\n");
        return this;
    }

    public Page text(String text) {
        return element("p", text);
    }

    private Page element(String tag, String text) {
        body.append(tagged(tag, text)).append('\n');
        return this;
    }

    private static String tagged(String tag, String text) {
        return "<" + tag + ">" + escapeHtml4(text) + "</" + tag + ">";
    }

    public Page table(Table table) {
        List<List<String>> lines = table.lines();
        List<String> classes = IntStream.range(0, lines.get(0).size())
                .mapToObj(column -> holdsNumbers(table, column) ? " class=\"number\"" : "")
                .toList();
        body.append("<div class=\"table\"><table>\n");
        for (int row = 0; row < lines.size(); row++) {
            String tag = row == 0 ? "th" : "td";
            body.append("<tr>");
            for (int column = 0; column < classes.size(); column++) {
                String content = escapeHtml4(lines.get(row).get(column));
                body.append("<" + tag + classes.get(column) + ">" + content + "</" + tag + ">");
            }
            body.append("</tr>\n");
        }
        body.append("</table></div>\n");
        return this;
    }

    /** The first column names the rows, and so stays on the left even if its names are numbers. */
    private static boolean holdsNumbers(Table table, int column) {
        return column > 0
                && table.lines().stream().skip(1).allMatch(line -> NUMBER.matcher(line.get(column))
                        .matches());
    }

    /** Adds figures that belong together, in full rows. They share their axes and one legend. */
    public Page figures(List<? extends Figure> figures) {
        return figureRows(List.of(figures));
    }

    /** Adds figures that belong together, in the given rows. */
    public Page figureRows(List<? extends List<? extends Figure>> rows) {
        FigureGroup group = new FigureGroup(rows);
        groups.add(group);
        body.append(group.html());
        return this;
    }

    /** Adds one figure, with text or a table next to it. */
    public Page beside(Figure figure, Page side) {
        FigureGroup group = new FigureGroup(List.of(List.of(figure)));
        groups.add(group);
        body.append(group.htmlBeside(side.body.toString()));
        return takeAllButBodyOf(side);
    }

    /** Saves a figure's files, on which programs may depend, although the page has no use for the figure. */
    public Page onlySaved(Figure figure) {
        groups.add(new FigureGroup(List.of(List.of(figure))));
        return this;
    }

    /** Has each saved figure say what it is a figure of, such as the team, since it is read without the page. */
    public Page inEachSavedFigure(String text) {
        setting = text;
        return this;
    }

    /** Returns what writes each file of the figures, by its name. */
    private Map<String, Io.Sink<Writer>> figureFiles() {
        Map<String, Io.Sink<Writer>> files = new LinkedHashMap<>();
        for (FigureGroup group : groups) {
            group.forEachFile(setting, (name, content) -> {
                if (files.putIfAbsent(name, content) != null) {
                    throw new IllegalStateException("two figures are saved as " + name);
                }
            });
        }
        return files;
    }

    public Page append(Page more) {
        body.append(more.body);
        return takeAllButBodyOf(more);
    }

    private Page takeAllButBodyOf(Page more) {
        asked.addAll(more.asked);
        found.addAll(more.found);
        attention.addAll(more.attention);
        headings.addAll(more.headings);
        groups.addAll(more.groups);
        return this;
    }

    /** Writes the page and its figures into a folder, in place of any earlier ones, and returns the page's path. */
    public Path write(Path folder, String title) throws IOException {
        return PageFiles.in(folder).write(html(title), figureFiles(), PageFiles.ONE_ANSWER);
    }

    /** Writes the page into the folder of the results that it shows. Earlier figures of the same results stay. */
    public Path write(Results results, String title) throws IOException {
        return PageFiles.in(results.folder()).write(html(title), figureFiles(), PageFiles.subjectOf(results));
    }

    private String html(String title) {
        return HEAD + tagged("title", title) + "\n" + tagged("h1", title) + "\n" + lead() + contents() + body
                + "</html>\n";
    }

    private String lead() {
        String sections = section("asked", "What was asked", asked)
                + section("attention", "Needs attention", attention)
                + section("found", "What was found", found);
        // The longer of the two boxes gets more of the width, so that neither is left half empty.
        String longer = String.join("", asked).length() > String.join("", found).length() ? "more-asked" : "more-found";
        return sections.isEmpty() ? "" : "<div class=\"lead " + longer + "\">\n" + sections + "</div>\n";
    }

    private static String section(String className, String heading, Set<String> paragraphs) {
        if (paragraphs.isEmpty()) {
            return "";
        }
        String start = "<section class=\"" + className + "\">" + tagged("h2", heading) + "\n";
        return paragraphs.stream().collect(Collectors.joining("\n", start, "</section>\n"));
    }

    private String contents() {
        if (headings.size() <= FEW_HEADINGS) {
            return "";
        }
        return headings.stream()
                .map(heading -> "<li>" + link(heading))
                .collect(Collectors.joining("\n", "<nav><ul>\n", "\n</ul></nav>\n"));
    }
}
