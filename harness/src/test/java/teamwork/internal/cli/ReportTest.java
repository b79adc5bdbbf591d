package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    @TempDir
    Path temp;

    @Test
    void showsWhatSuitsTheStudy() throws Exception {
        Cli.ok(
                "run",
                Cli.EXAMPLES.resolve("pass-mark.toml"),
                "--episodes 300 --replicates 2 --dump-q --trace 50 --out",
                temp);
        Cli.ok("report", temp);
        for (String name : List.of(
                "fit",
                "density",
                "outcome-1",
                "effort-rho",
                "effort-threshold",
                "choices",
                "curve-effort-11",
                "policy-11")) {
            var svg = javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(temp.resolve("figures/" + name + ".svg").toFile());
            // Axes, ticks and text are grey, and a legend has at most a mark or two for each series.
            long coloured = Pattern.compile("rgb\\((\\d+),(?!\\1,\\1\\))")
                    .matcher(Files.readString(temp.resolve("figures/" + name + ".svg")))
                    .results()
                    .count();
            assertTrue(svg.getElementsByTagName("path").getLength() > 10 && coloured > 0, name);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--expertise 0 --episodes 1 --trace 1 --dump-q",
                "--expertise 0.1,0.1 --evaluation step --episodes 9 --arms 2 --dump-q --replicates 2"
            })
    void survivesStudiesWithNothingToShow(String flags) throws IOException {
        Cli.ok("run", flags, "--out", temp);
        Cli.ok("report", temp);
        assertFalse(Files.readString(temp.resolve("report.html")).contains("NaN"));
    }

    @Test
    void theScorecardSaysWhereThePaperHoldsAndWhereNot() throws IOException {
        String scorecard = Cli.ok("reproduce --out", temp).replaceAll(" +", " ");
        for (String line : List.of(
                "Worked equilibria 15/15",
                "Strategy tables 86/90",
                "equilibrium - 3/3 3/3 reproduced",
                "Köhler effect 18/18 18/18 18/18 reproduced",
                "the weaker stops 1/3 0/3 1/3 not reproduced")) {
            assertTrue(scorecard.contains(line), scorecard);
        }
        assertTrue(Files.readString(temp.resolve("report.html")).contains("✗ 13.0, 32.3 (off by 10.3)"));
        Cli.refused("holds results already", "reproduce --out", temp);
    }
}
