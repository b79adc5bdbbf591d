package teamwork.internal.render.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teamwork.analysis.Interval;
import teamwork.experiment.Key;
import teamwork.internal.render.html.FigureGroup;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure.HeatMap;
import teamwork.internal.render.svg.Figure.Labels;
import teamwork.internal.render.svg.Figure.Plot;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.Table;

/** Figures share what they can on a page, and each stands alone as a file, in print and in grey. */
class ChartsTest {
    private static final double[] X = {1, 2, 3};

    @TempDir
    Path temp;

    private static Plot plot(String id, double height) {
        return new Plot(
                id,
                new Labels("Title of " + id, "x", "y", "A note."),
                List.of(
                        Series.curve("low", Style.LINE, 0, X, x -> x),
                        Series.curve("high", Style.LINE, 1, X, x -> height * x)));
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private String written(Page page) throws IOException {
        return Files.readString(page.write(temp, "title"));
    }

    private String file(String name) throws IOException {
        return Files.readString(temp.resolve("figures").resolve(name));
    }

    @Test
    void aGroupHasOneLegendAndOneNoteButEachFileHasItsOwn() throws IOException {
        String page = written(new Page().figures(List.of(plot("a", 2), plot("b", 30))));
        assertEquals(1, StringUtils.countMatches(page, "<ul class=\"legend\">"));
        assertEquals(1, StringUtils.countMatches(page, "A note."));
        for (String id : List.of("a", "b")) {
            String svg = file(id + ".svg");
            for (String part :
                    List.of("xmlns=", "font-family=", "fill=\"#fff\"", ">Title of " + id, ">high<", ">A note.<")) {
                assertTrue(svg.contains(part), part);
            }
        }
    }

    @Test
    void plotsWithOneNameForAnAxisShareIt() throws IOException {
        Plot other = new Plot("c", new Labels("title", "x", "z"), plot("c", 2).series());
        written(new Page().figures(List.of(plot("a", 2), plot("b", 30), other)));
        String yTick = "text-anchor=\"end\">([^<]*)<";
        assertEquals(List.of("0", "20", "40", "60", "80", "100"), matches(yTick, file("a.svg")));
        assertEquals(matches(yTick, file("a.svg")), matches(yTick, file("b.svg")));
        assertFalse(matches(yTick, file("c.svg")).contains("100"));
    }

    @Test
    void legendsThatDisagreeStayApart() throws IOException {
        List<Series> swapped =
                List.of(Series.curve("low", Style.LINE, 0, X, x -> x), Series.curve("other", Style.LINE, 1, X, x -> 2));
        String page = written(new Page()
                .figures(List.of(plot("a", 2), new Plot("b", plot("b", 2).labels(), swapped))));
        assertEquals(2, StringUtils.countMatches(page, "<ul class=\"legend\">"));
    }

    @Test
    void heatMapsGiveOneValueOneColour() throws IOException {
        List<HeatMap> maps = Stream.of(2, 50)
                .map(top -> new HeatMap(
                        "map-" + top,
                        new Labels("title", "x", "y"),
                        List.of("1"),
                        List.of("1", "2"),
                        new double[][] {{1, top}},
                        0))
                .toList();
        assertEquals(1, StringUtils.countMatches(written(new Page().figures(maps)), "class=\"colour-bar\""));
        String tile = "class=\"data\" fill=\"(#\\w+)\"";
        assertEquals(
                matches(tile, file("map-2.svg")).get(0),
                matches(tile, file("map-50.svg")).get(0));
    }

    @Test
    void noRowIsLeftWithOneFigureOrMuchShorterThanAnother() {
        for (int count = 2; count <= 30; count++) {
            List<Integer> items = IntStream.range(0, count).boxed().toList();
            List<List<Integer>> rows = FigureGroup.inBalancedRows(items);
            assertEquals(items, rows.stream().flatMap(List::stream).toList());
            int longest = rows.get(0).size();
            assertTrue(
                    rows.stream().allMatch(row -> row.size() >= Math.max(2, longest - 1) && row.size() <= 4),
                    rows.toString());
        }
    }

    @Test
    void linesThatDifferOnlyInColourGetMarksOfTheirOwn() {
        List<String> shapes = matches("class=\"data\" d=\"M[\\d. ]+(m[^M]*)", Charts.svg(plot("a", 2)));
        assertEquals(2, Set.copyOf(shapes).size(), shapes.toString());
        assertEquals(
                8,
                IntStream.range(0, 8)
                        .mapToObj(i -> new Pen(Style.MARKED, i, true).marker())
                        .distinct()
                        .count());
    }

    @Test
    void sequentialColoursDarkenAllTheWay() {
        ColourBar bar = new ColourBar("value", 0, 10, Double.NaN);
        double lighter = Double.POSITIVE_INFINITY;
        for (int tenth = 0; tenth <= 100; tenth += 2) {
            byte[] rgb = HexFormat.of().parseHex(bar.colour(tenth / 10.0).substring(1));
            double grey = 0.299 * (rgb[0] & 0xff) + 0.587 * (rgb[1] & 0xff) + 0.114 * (rgb[2] & 0xff);
            assertTrue(grey < lighter, "at " + tenth);
            lighter = grey;
        }
    }

    @Test
    void onlyValuesBelowTheCentreAreHatched() {
        ColourBar bar = new ColourBar("value", 3, 7, 5);
        assertTrue(bar.isHatched(4.99));
        assertFalse(bar.isHatched(5 - 1e-9) || bar.isHatched(6));
    }

    @Test
    void otherWordsAreDrawnButTheFileKeepsItsNames() throws IOException {
        Labels labels = new Labels("title", "threshold", "outcome")
                .shownAs("threshold", Words.axis(Key.THRESHOLD))
                .shownAs("rho -10", Words.rho(-10));
        Series series = Series.of("rho -10", Style.MARKED, 0, new double[] {7}, List.of(new Interval(2, 1.5, 2.5)), 1);
        written(new Page().figures(List.of(new Plot("a", labels, List.of(series)))));
        assertEquals(
                List.of("series,threshold,outcome,low,high", "rho -10,7.0,2.0,1.5,2.5"),
                file("a.csv").lines().toList());
        assertTrue(file("a.svg").contains(">pass mark (units of work)<"));
        assertEquals(
                List.of("rho −10 (conjunctive): outcome 2 (1.5 to 2.5) at pass mark 7"),
                matches("<title>([^<]*)<", file("a.svg")));
    }

    @Test
    void aUsersWordsStayTextEverywhere() throws IOException {
        String evil = "<b>\"&";
        Plot plot = new Plot(
                "a",
                new Labels(evil, evil, "y", evil),
                List.of(
                        Series.of(evil, Style.BARS, 0, new double[] {0}, new double[] {1}),
                        Series.of("other", Style.BARS, 1, new double[] {0}, new double[] {2})),
                List.of(evil));
        String page = written(new Page()
                .asked(evil)
                .folded(evil, new Page().figures(List.of(plot)).list(List.of(evil))));
        for (String markup : List.of(page, file("a.svg"))) {
            assertFalse(markup.contains("<b>"));
            assertTrue(matches(">([^<]+)<", markup).stream()
                    .map(StringEscapeUtils::unescapeHtml4)
                    .anyMatch(evil::equals));
        }
    }

    @Test
    void thePageOpensWithItsLeadAndSaysEachThingOnce() throws IOException {
        Page part = new Page().text("The body.").attention("Mind this.").found("An answer.");
        String page = written(new Page().append(part).attention("Mind this.").asked("A question."));
        assertEquals(List.of("A question.", "Mind this.", "An answer.", "The body."), matches("<p>([^<]*)<", page));
    }

    @Test
    void columnsOfNumbersAlignRight() throws IOException {
        Table table = new Table("game", "runs", "mean", "task");
        table.add("1", "1,200", "-0.5 (-0.7 to 0.1)", "additive");
        table.add("2", "", "-", "10");
        assertEquals(
                List.of("runs", "mean"), matches("<th class=\"number\">([^<]*)<", written(new Page().table(table))));
    }
}
