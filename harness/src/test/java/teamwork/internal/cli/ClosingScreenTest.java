package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teamwork.internal.view.Notice;
import teamwork.internal.view.Notice.Kind;

class ClosingScreenTest {
    @TempDir
    Path temp;

    @Test
    void aSweepEndsWithOneTableAndSaysEachThingOnce() {
        Path sizes = temp.resolve("sizes");
        Cli result = Cli.run(
                "run --expertise 0.7 --players 2,3,4 --rho -10,1,10 --replicates 10 --episodes 10000 --max-episodes 200000 --out",
                sizes);
        String screen = result.out() + result.err();
        assertTrue(screen.lines().count() <= 40, screen);
        assertEquals(1, StringUtils.countMatches(screen, "\nplayers "), screen);
        for (Notice notice : Shown.atEndOfRun(sizes)) {
            assertEquals(1, StringUtils.countMatches(Cli.unwrapped(screen), notice.line()), screen);
        }

        List<Exported> runs = Exported.parse(Cli.ok("export", sizes));
        Matcher gaps = Pattern.compile("within (\\S+) points of an equilibrium; in 95%, within (\\S+) points")
                .matcher(Cli.unwrapped(screen));
        assertTrue(gaps.find(), screen);
        double[] sorted = runs.stream()
                .mapToDouble(run -> 100 * run.number("gap"))
                .sorted()
                .toArray();
        assertEquals(sorted[44] + 0.05, Double.parseDouble(gaps.group(1)), 0.06);
        assertEquals(sorted[85] + 0.05, Double.parseDouble(gaps.group(2)), 0.06);

        Path longer = Cli.follow(screen);
        assertEquals(temp.resolve("sizes-longer"), longer);
        assertTrue(unsettled(longer) < unsettled(sizes));
    }

    private static List<String> headings(String screen, int line) {
        return List.of(screen.lines().toList().get(line).strip().split("  +"));
    }

    @Test
    void theTableHasEverySweptKeyOrIsLeftOutForItsCommand() {
        String screen = Cli.ok("run", Cli.EXAMPLES.resolve("team-size.toml"), "--episodes 20 --out", temp);
        assertEquals(List.of("players", "rho"), headings(screen, 1).subList(0, 2));
        assertEquals(2 + 28, screen.lines().takeWhile(line -> !line.isEmpty()).count());

        Cli.ok("run", Cli.EXAMPLES.resolve("pass-mark.toml"), "--episodes 20 --overwrite --out", temp);
        Notice inPlaceOfTable = Shown.atEndOfRun(temp).stream()
                .filter(notice -> notice.kind() == Kind.TABLE_LEFT_OUT)
                .findFirst()
                .orElseThrow();
        String table = Cli.ok(inPlaceOfTable.command().substring("teamwork ".length()));
        assertEquals(
                2 + inPlaceOfTable.count(),
                table.lines().takeWhile(line -> !line.isEmpty()).count());
    }

    @Test
    void theRateOfTrainingIsOfTheRunsThatWereTrained() {
        Pattern saved = Pattern.compile("Saved .* \\([\\d.]+ s(, training [\\d.,]+ teams per second)?\\)\\.");
        List<Boolean> hasRate = new ArrayList<>();
        for (String flags : List.of("--overwrite", "--resume", "--no-training --overwrite")) {
            Matcher line = saved.matcher(Cli.ok("run --expertise 0.3,0.8 --episodes 20", flags, "--out", temp));
            assertTrue(line.find(), flags);
            hasRate.add(line.group(1) != null);
        }
        assertEquals(List.of(true, false, false), hasRate);
    }

    private static long unsettled(Path folder) {
        return Cli.ok("export", folder, "--where settled=false").lines().count() - 1;
    }

    @Test
    void aSummarySaysThatItIsOfAShardAndThatRunsDidNotSettle() {
        Cli.ok("run --expertise 0.3,0.8 --episodes 300 --replicates 8 --shard 0/2 --out", temp);
        String summary = Cli.unwrapped(Cli.ok("summary", temp));
        assertTrue(summary.contains("only shard 0/2") && summary.contains("did not settle"), summary);
    }

    @Test
    void aTerminalGetsAWarningInLinesAndItsCommandWhole() {
        StringWriter err = new StringWriter();
        String command = "teamwork run " + "long ".repeat(30).strip();
        new Console(new ByteArrayOutputStream(), new PrintWriter(err, true), true)
                .warn("word ".repeat(40) + "do: " + command);
        List<String> lines = err.toString().lines().toList();
        assertEquals("    " + command, lines.get(lines.size() - 1));
        assertTrue(
                lines.size() > 3 && lines.subList(0, lines.size() - 1).stream().allMatch(line -> line.length() <= 100),
                err.toString());
    }

    @Test
    void rolesAreShownOnlyWhereSomePlayersIdle() {
        String allWork = Cli.ok("run --expertise 0.7,0.8 --rho -10,-3 --episodes 5000 --out", temp.resolve("all"));
        assertEquals(List.of("outcome", "team effort (%)", "pass rate (%)"), headings(allWork, 0));
        Cli.ok("run --expertise 0.7,0.8 --rho -10,10 --episodes 5000 --out", temp.resolve("some"));
        assertEquals(
                List.of("outcome", "workers", "worker effort (%)", "pass rate (%)"),
                headings(Cli.ok("summary", temp.resolve("some")), 0));
        assertEquals(
                Cli.ok("summary", temp.resolve("some"), "--y outcome,team_effort,pass_rate --format csv"),
                Cli.ok("summary", temp.resolve("some"), "--format csv"));
    }

    @Test
    void aListOfGamesGoesByItsNamesAndItsAdviceNeedsNoFolder() {
        Cli result = Cli.run("run", Cli.EXAMPLES.resolve("games.csv"), "--episodes 200 --out", temp);
        assertTrue(result.out().contains("\nrope team "), result.out());
        assertTrue(result.err().contains("run the study again with --episodes auto."), result.err());
    }

    @Test
    void aFolderStandsForItsStudy() throws IOException {
        Cli.ok("run --expertise 0.3,0.8 --rho -10,1 --episodes 50 --replicates 2 --out", temp.resolve("first"));
        Cli.ok("run", temp.resolve("first"), "--episodes 70 --out", temp.resolve("again"));
        Cli.ok("run --expertise 0.3,0.8 --rho -10,1 --episodes 70 --replicates 2 --out", temp.resolve("direct"));
        Cli.sameFiles(temp.resolve("direct"), temp.resolve("again"));
    }
}
