package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The warnings of {@code design}, and its advice when it is followed. */
class DesignAdviceTest {
    private static final String PAIR = "design --expertise 0.5,0.8 --episodes 5000";
    private static final String FAILING = PAIR + " --vary threshold=1:12 --require least_effort>=0.2";

    @TempDir
    Path temp;

    private static void assertHas(String text, String part) {
        assertTrue(text.replace('\n', ' ').contains(part), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "csv", "json"})
    void aWinnerThatFailsIsWarnedOfInEveryFormatAndOnThePage(String format) throws IOException {
        Cli result = Cli.run(FAILING, "--format", format, "--out", temp);
        String warning = "the recommended choice (pass mark 12), the team is predicted to fail";
        assertEquals(0, result.status());
        assertHas(result.err(), "warning: at " + warning);
        assertHas(Files.readString(temp.resolve("report.html")), "At " + warning);
    }

    @Test
    void requiringAPassMendsIt() {
        assertHas(Cli.run(FAILING).err(), "add --require 'pass_rate>=1'");
        Cli mended = Cli.run(FAILING, "--require pass_rate>=1 --format json");
        assertHas(mended.out(), "\"pass_rate\":1.0");
        assertEquals("", mended.err());
    }

    @Test
    void everyExampleInTheHelpPassesWithNoWarning() {
        String examples = Cli.ok("design --help").split("Examples:", -1)[1];
        String[] commands = examples.replaceAll("\\s+", " ").replace("'", "").split(" teamwork ", -1);
        assertEquals(3, commands.length, examples);
        for (int i = 1; i < commands.length; i++) {
            Cli result = Cli.run(commands[i].strip(), "--format json");
            assertHas(result.out(), "\"pass_rate\":1.0");
            assertEquals("", result.err());
        }
    }

    @Test
    void thePredictedBestKeepsItsFieldsBesideTheRecommendedChoice() {
        List<Exported> rows = Exported.parse(Cli.ok(PAIR, "--vary rho=-10:10 --format csv"));
        assertEquals(
                List.of("best", "robust", "recommended"),
                rows.stream().map(row -> row.text("choice")).toList());
        assertEquals(
                List.of("FALSE", "FALSE", "TRUE"),
                rows.stream().map(row -> row.text("confirmed")).toList());
        assertEquals(0.1, rows.get(0).number("rho"));
        assertEquals(0.5, rows.get(2).number("rho"), 0.11);
    }

    @Test
    void withNoConfirmedChoiceNoneIsRecommended() {
        Cli result = Cli.run(PAIR, "--vary rho=0.1:0.3 --format json");
        assertEquals(0, result.status());
        assertHas(result.out(), "\"recommended\":null");
        assertHas(result.err(), "no choice is recommended");
        assertHas(Cli.ok(PAIR, "--vary rho=0.1:0.3"), "That robust choice is not recommended");
    }

    @Test
    void thePassRateThatIsAdvisedCanBeHad() {
        String three = "design --players 2 --sweep expertise=0.1,0.8,0.9 --episodes 2000 --vary threshold=8:12";
        Cli.refused("--require 'pass_rate>=0.66'", three);
        Cli result = Cli.run(three, "--require pass_rate>=0.66");
        assertHas(result.out(), "There 1 of the 3 teams is predicted to fail.");
        assertTrue(result.err().strip().endsWith("predicted to fail"), result.err());
        Cli.refused("allow failure with --require 'pass_rate>=0'", PAIR, "--vary threshold=10:12");
        assertHas(Cli.ok(PAIR, "--vary threshold=10:12 --require pass_rate>=0"), "the team is predicted to fail");
    }

    @Test
    void aWiderRangeIsAdvisedOnlyWhereItDoesBetter() {
        assertHas(
                Cli.ok(PAIR, "--vary threshold=1:6"),
                "the outcome is still rising at that end. Widen --vary to search above 6.");
        assertHas(Cli.ok(PAIR, "--vary threshold=3:6 --maximize payoff"), "Widen --vary to search below 3.");
        assertHas(
                Cli.ok(PAIR, "--vary threshold=0:6 --maximize payoff"), "were tried, and none meets the requirements");
    }
}
