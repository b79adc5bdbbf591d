package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teamwork.internal.cli.Drawing.Point;
import teamwork.internal.view.Notice;

class ReportTest {
    @TempDir
    Path temp;

    /** Places are written to a tenth of a pixel, and so are the ticks from which the expected places follow. */
    private static final double PIXEL_TOLERANCE = 0.25;

    private List<CsvRecord> numbersOf(String figure) throws IOException {
        try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(temp.resolve("figures/" + figure + ".csv"))) {
            return csv.stream().skip(1).toList();
        }
    }

    private Drawing drawingOf(String figure) throws Exception {
        return new Drawing(temp.resolve("figures/" + figure + ".svg"));
    }

    /** Returns where a plot's axes say that its values and the ends of its error bars should be. */
    private List<Point> expectedPoints(String figure, Drawing drawing) throws IOException {
        List<Point> points = new ArrayList<>();
        for (CsvRecord row : numbersOf(figure)) {
            String value = row.getField(2);
            String low = row.getField(3);
            String high = row.getField(4);
            List<String> heights = low.equals(high) ? List.of(value) : List.of(value, low, high);
            for (String height : heights) {
                points.add(new Point(drawing.x.pixelOf(row.getField(1)), drawing.y.pixelOf(height)));
            }
        }
        return points;
    }

    private static void assertEachIsAmong(List<Point> points, List<Point> others, double shift, String message) {
        for (Point point : points) {
            assertTrue(
                    others.stream()
                            .anyMatch(other -> Math.abs(point.x() - other.x()) < shift + PIXEL_TOLERANCE
                                    && Math.abs(point.y() - other.y()) < PIXEL_TOLERANCE),
                    message + " at " + point);
        }
    }

    private void assertMarksLieWhereTheAxesSay(String figure) throws Exception {
        Drawing drawing = drawingOf(figure);
        List<Point> expected = expectedPoints(figure, drawing);
        assertTrue(expected.size() >= 4, figure);
        // Of three lines that a figure says it shifts, the outer two lie 3.5 pixels off.
        double shift =
                Files.readString(temp.resolve("figures/" + figure + ".svg")).contains("shifted") ? 3.5 : 0;
        assertEachIsAmong(expected, drawing.points(), shift, figure + " lacks a mark");
        assertEachIsAmong(drawing.points(), expected, shift, figure + " has a stray mark");
    }

    @Test
    void showsWhatSuitsTheStudyWithEachMarkWhereTheAxesSay() throws Exception {
        Cli.ok(
                "run",
                Cli.EXAMPLES.resolve("pass-mark.toml"),
                "--episodes 300 --replicates 2 --dump-q --trace 50 --out",
                temp);
        Cli.ok("report", temp);
        for (String plot : List.of(
                "fit",
                "outcome-by-threshold",
                "team_effort-by-threshold",
                "pass_rate-by-threshold",
                "workers-by-threshold",
                "curves-team_effort",
                "curve-effort-11",
                "policy-11")) {
            assertMarksLieWhereTheAxesSay(plot);
        }
        assertEquals(45, numbersOf("outcome-1").size());
        assertBarsAreTheChoicesMade();
    }

    /** The figure calls the first rank "predicted", and has no bars for the ranks that no run reached. */
    private void assertBarsAreTheChoicesMade() throws Exception {
        Drawing drawing = drawingOf("choices");
        List<Point> expected = new ArrayList<>();
        for (CsvRecord row : numbersOf("choices")) {
            if (row.getField(0).equals("swapped roles as first") && Double.parseDouble(row.getField(2)) > 0) {
                String level = row.getField(1).replace("first", "predicted");
                expected.add(new Point(drawing.x.pixelOf(level), drawing.y.pixelOf(row.getField(2))));
            }
        }
        assertTrue(expected.size() >= 2);
        assertEachIsAmong(expected, drawing.points(), 0, "choices lacks a bar");
        assertEachIsAmong(drawing.points(), expected, 0, "choices has a stray bar");
    }

    @Test
    void aLogarithmicAxisPlacesItsMarksToo() throws Exception {
        Cli.ok("run --expertise 0.5,0.8 --rate-k 3,30,100,5000 --episodes 300 --replicates 3 --out", temp);
        Cli.ok("report", temp);
        assertTrue(drawingOf("outcome-by-rate_k").x.log());
        assertMarksLieWhereTheAxesSay("outcome-by-rate_k");
    }

    @Test
    void eachTileOfAHeatMapLiesAtItsLevels() throws Exception {
        Cli.ok(
                "run --sweep expertise_1=0.3,0.6,0.9 --sweep expertise_2=0.4,0.8 --expertise 0.5,0.5 --episodes 300 --out",
                temp);
        Cli.ok("report", temp);
        Drawing drawing = drawingOf("outcome-1");
        List<CsvRecord> tiles = numbersOf("outcome-1");
        assertEquals(6, tiles.size());
        for (CsvRecord tile : tiles) {
            Point centre = new Point(drawing.x.pixelOf(tile.getField(0)), drawing.y.pixelOf(tile.getField(1)));
            assertEquals(
                    Double.parseDouble(tile.getField(2)), Double.parseDouble(drawing.textOnTileAt(centre)), 0.0051);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--expertise 0 --episodes 1 --trace 1 --dump-q, 0",
        "'--expertise 0.1,0.1 --evaluation step --episodes 9 --arms 2 --dump-q --replicates 2', 2"
    })
    void survivesStudiesWithNothingToShow(String flags, long unpayable) throws IOException {
        Cli.ok("run", flags, "--out", temp);
        Cli.ok("report", temp);
        assertEquals(unpayable, Shown.counts(Shown.atEndOfRun(temp)).getOrDefault(Notice.Kind.NOTHING_PAYS, 0L));
        assertEquals("Each player's effort", Shown.sections(temp).get(0));
        assertFalse(Files.readString(temp.resolve("report.html")).contains("NaN"));
    }

    @Test
    @Tag("paper")
    void theScorecardSaysWhereThePaperHoldsAndWhereNot() throws IOException {
        String printed = Cli.ok("reproduce --out", temp);
        assertTrue(printed.lines().count() <= 40, printed);
        assertTrue(printed.lines().allMatch(line -> line.length() <= 100 || line.endsWith("report.html")), printed);
        String scorecard = printed.replaceAll(" +", " ");
        for (String line : List.of(
                "Exact equilibria: 15 of 21 claims hold; 6 fail in one case or more.",
                "right equilibria 15 of 15",
                "raises contributions 20 of 26; 6 fail not tested not tested",
                "F.10 and F.11 86 of 90; 4 fail",
                "behave as derived 7 of 7 not tested not tested",
                "equilibrium's outcome not tested 3 of 3 3 of 3",
                "the weaker works more 18 of 18 18 of 18 18 of 18",
                "weak pair's outcome 0 of 3; 3 fail 0 of 3; 3 fail 0 of 3; 3 fail",
                "every pair passes not tested 10 of 10 10 of 10")) {
            assertTrue(scorecard.contains(line), scorecard);
        }
        // Which close cases are called depends on the draws, but every claim must have one verdict.
        Matcher totals = Pattern.compile(
                        "learners: (\\d+) of 19 claims hold; (\\d+) fail in one case or more; (\\d+) are too")
                .matcher(scorecard);
        assertEquals(
                List.of(19, 19),
                totals.results()
                        .map(counts -> IntStream.of(1, 2, 3)
                                .map(group -> Integer.parseInt(counts.group(group)))
                                .sum())
                        .toList());
        String page = Files.readString(temp.resolve("report.html"));
        // The browser check of .ci/step opens this copy, which spares it another reproduction.
        Files.writeString(Path.of("target", "reproduction.html"), page);
        assertTrue(page.contains("fails: (13.0, 32.3)"));
        for (String part : List.of(
                "fails: (0.0, 71.4) or (77.8, 0.0); the paper omits (77.8, 0.0)",
                "fails: (0.0, 77.8); the paper's (67, 0) is no equilibrium",
                "entry partly-bad\"><i>exact equilibria: </i>86 of 90 hold; 4 fail",
                "entry bad\"><i>annealed learners: </i>0 of 18 hold; 18 fail",
                "(additive): learned",
                "(additive): played")) {
            assertTrue(page.contains(part), part);
        }
        String found = StringUtils.substringBetween(page, "<section class=\"found\">", "</section>");
        assertTrue(found.contains("of 13 other settings that were tried: epsilon-greedy"), found);
        // The classical Köhler effect is a check of our own, which the paper's totals leave out.
        String ownChecks = page.substring(page.indexOf("id=\"two-checks-of-our-own\""));
        assertEquals(3, StringUtils.countMatches(ownChecks, "0 of 18 hold; 18 fail"));
        assertTrue(ownChecks.contains("3 of 3 hold"));
        // One player works and the other idles, so the mean of 48% is no effort that anyone played.
        assertTrue(Pattern.compile("\\(\\d\\.\\d, 7\\d\\.\\d\\) in \\d runs?; \\(7\\d\\.\\d, \\d\\.\\d\\) in \\d runs?")
                .matcher(page)
                .find());
        assertTrue(page.contains("over 5,760 runs of constant learners and 5,760 of annealed"));
        for (String line : Files.readAllLines(temp.resolve("figures/weight-effort-disjunctive.csv"))) {
            if (!line.startsWith("series")) {
                double effort = Double.parseDouble(line.split(",")[2]);
                assertTrue(effort < 5 || effort > 70, line);
            }
        }
        Cli.refused("holds results already", "reproduce --out", temp);
    }
}
