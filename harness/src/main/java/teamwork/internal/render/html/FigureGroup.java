package teamwork.internal.render.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.text.StringEscapeUtils.escapeHtml4;

import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import teamwork.internal.render.svg.Chart;
import teamwork.internal.render.svg.Charts;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Legend;
import teamwork.internal.results.PageFiles;
import teamwork.internal.text.Format;
import teamwork.internal.text.Io;

/** Figures that belong together on a page. They share their axes, and a legend or a note that they all have stands once. */
public final class FigureGroup {
    /** The numbers of a figure go into the page, so that it can be sent alone, unless they take more characters than this. */
    private static final int LONGEST_EMBEDDED = 300_000;

    private static final int MOST_IN_A_ROW = 4;

    /** A figure with what is made from it. */
    private record Drawn(Figure figure, Chart chart) {}

    private final List<List<Drawn>> rows = new ArrayList<>();
    private final Optional<Legend> sharedLegend;
    private final Optional<String> sharedNote;

    /** A row that is too long for a page is split into rows of about equal length. */
    FigureGroup(List<? extends List<? extends Figure>> wanted) {
        List<Figure> group = wanted.stream().<Figure>flatMap(List::stream).toList();
        for (List<? extends Figure> row : wanted) {
            rows.addAll(inBalancedRows(
                    row.stream().map(figure -> drawn(figure, group)).toList()));
        }
        sharedLegend = oneLegendFor(all());
        List<String> notes = group.stream()
                .map(figure -> figure.labels().groupNote())
                .distinct()
                .toList();
        sharedNote = notes.size() == 1 ? Optional.of(notes.get(0)) : Optional.empty();
    }

    private static Drawn drawn(Figure figure, List<Figure> group) {
        return new Drawn(figure, Charts.chartOf(figure, group));
    }

    private static void writeCsv(Figure figure, Writer out) {
        figure.records().forEach(Format.CSV.records(out));
    }

    /** Returns rows of three if they come out even, and otherwise the fewest rows, which differ in length by one at most. */
    public static <T> List<List<T>> inBalancedRows(List<T> items) {
        int count = items.size() % 3 == 0 ? items.size() / 3 : (items.size() + MOST_IN_A_ROW - 1) / MOST_IN_A_ROW;
        List<List<T>> rows = new ArrayList<>();
        int start = 0;
        for (int left = count; left > 0; left--) {
            int length = (items.size() - start + left - 1) / left;
            rows.add(items.subList(start, start + length));
            start += length;
        }
        return rows;
    }

    private static Optional<Legend> oneLegendFor(List<Drawn> figures) {
        Optional<Legend> shared = figures.stream().findFirst().map(first -> first.chart.legend());
        for (Drawn drawn : figures) {
            shared = shared.flatMap(legend -> legend.sharedWith(drawn.chart.legend()));
        }
        return shared;
    }

    private List<Drawn> all() {
        return rows.stream().flatMap(List::stream).toList();
    }

    /** Hands over the name and the content of each figure's two files. Each drawing adds {@code setting}, which describes the study, to its note. */
    void forEachFile(String setting, BiConsumer<String, Io.Sink<Writer>> files) {
        for (Drawn drawn : all()) {
            files.accept(drawn.figure.id() + ".csv", out -> writeCsv(drawn.figure, out));
            String svg = Charts.file(drawn.figure.labels(), drawn.chart, setting);
            files.accept(drawn.figure.id() + ".svg", out -> out.write(svg));
        }
    }

    /** Returns the rows under their legend. A single figure has its legend and its note beside it. */
    String html() {
        if (all().size() == 1) {
            return htmlBeside("");
        }
        StringBuilder html = new StringBuilder("<div class=\"figures\">" + legendHtml() + "\n");
        for (List<Drawn> row : rows) {
            html.append("<div class=\"row of-" + row.size() + "\">\n");
            row.forEach(drawn -> html.append(figure(drawn)));
            html.append("</div>\n");
        }
        return html.append(noteHtml() + "</div>\n").toString();
    }

    /** Returns the group's only figure, and next to it some more of the page, under the figure's legend and note. */
    String htmlBeside(String side) {
        return "<div class=\"figures beside\">\n" + figure(all().get(0)) + "<div class=\"side\"><div class=\"key\">"
                + legendHtml() + noteHtml() + "</div>\n" + side + "</div></div>\n";
    }

    private String legendHtml() {
        return sharedLegend.map(Legend::html).orElse("");
    }

    private String noteHtml() {
        return sharedNote.map(FigureGroup::note).orElse("");
    }

    private static String note(String text) {
        return text.isEmpty() ? "" : "<p class=\"note\">" + escapeHtml4(text) + "</p>";
    }

    private String figure(Drawn drawn) {
        Figure.Labels labels = drawn.figure.labels();
        return "<figure><h4>" + escapeHtml4(labels.title()) + "</h4>" + Charts.panel(labels, drawn.chart)
                + "<figcaption>"
                + (sharedLegend.isPresent() ? "" : drawn.chart.legend().html())
                + (sharedNote.isPresent() ? "" : note(labels.note()))
                + links(drawn) + "</figcaption></figure>\n";
    }

    /** A record takes three characters or more, so the records of a large map are not written out only to be measured. */
    private static Optional<String> embeddedCsv(Figure figure) {
        if (figure.records().size() > LONGEST_EMBEDDED / 3) {
            return Optional.empty();
        }
        StringWriter csv = new StringWriter();
        writeCsv(figure, csv);
        return Optional.of(csv.toString())
                .filter(text -> text.length() <= LONGEST_EMBEDDED)
                .map(text -> "data:text/csv;base64," + Base64.getEncoder().encodeToString(text.getBytes(UTF_8)));
    }

    private static String links(Drawn drawn) {
        String name = escapeHtml4(drawn.figure.id());
        String path = PageFiles.FIGURES + "/" + name;
        String numbers = embeddedCsv(drawn.figure).orElse(path + ".csv");
        return "<p class=\"files\"><a href=\"" + path + ".svg\">" + path + ".svg</a> · <a download=\"" + name
                + ".csv\" href=\"" + numbers + "\">CSV</a></p>";
    }
}
