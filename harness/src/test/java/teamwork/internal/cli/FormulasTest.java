package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static teamwork.internal.cli.Cli.ok;
import static teamwork.internal.cli.Cli.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teamwork.experiment.Row;

/** Formulas and populations, through the commands. */
class FormulasTest {
    private static final String SHORT = "--episodes 200 --engine scalar";
    private static final String POPULATION = """
            expertise = 0.5
            threshold = "1.5*players"
            [sweep]
            players = [2, 3]
            [sample]
            count = 4
            alpha = { from = 1, to = 3, each_player = true }
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path run(String name, Object... study) {
        Path out = folder.resolve(name);
        List<Object> parts = new ArrayList<>(List.of("run", SHORT, "--out", out));
        parts.addAll(List.of(study));
        ok(parts.toArray());
        return out;
    }

    private static double[] column(Path results, String name) throws IOException {
        return Cli.rows(results).stream().mapToDouble(row -> row.number(name)).toArray();
    }

    private static String keysOfSummary(Path results) {
        return ok("summary", results, "--y outcome --format csv").split(",(games|runs)", 2)[0];
    }

    @Test
    void aFormulaGivesTheRunsOfItsTypedValuesAndIsNoKey() throws IOException {
        Path typed = run("typed", file("typed.csv", "expertise,players,threshold\n0.5,2,1.4\n0.5,3,2.1\n"));
        for (Path results : List.of(
                run("flags", "--expertise 0.5 --players 2,3 --threshold max(1,0.7*players)"),
                run(
                        "list",
                        file("list.csv", "expertise;players;threshold\n0,5;2;0.7*players\n0,5;3;0.7 * players\n")))) {
            assertArrayEquals(new double[] {1.4, 2.1}, column(results, "threshold"));
            assertArrayEquals(column(typed, "outcome"), column(results, "outcome"));
            assertEquals("players", keysOfSummary(results));
        }
    }

    @Test
    void aColumnOfDifferentFormulasTellsGamesApart() throws IOException {
        Path results = run("out", file("list.csv", "expertise,players,threshold\n0.5,2,players\n0.5,2,2*players\n"));
        assertEquals("threshold", keysOfSummary(results));
        refused(
                "rows differ",
                "run",
                file("list.csv", "expertise,players,threshold\n0.5,2,players\n0.5,2,3*players\n"),
                SHORT,
                "--resume --out",
                results);
    }

    @Test
    void aFolderShardsMergesResumesAndExtends() throws IOException {
        Path study = file("study.toml", POPULATION);
        Path whole = run("whole", study);
        Path merged = folder.resolve("merged");
        ok("merge", run("first", study, "--shard 0/2"), run("second", study, "--shard 1/2"), "--out", merged);
        Cli.sameFiles(whole, merged);
        run("whole", file("spaced.toml", POPULATION.replace("*", " * ")), "--resume");
        refused("threshold is", "run", study, SHORT, "--threshold 2*players --resume --out", whole);
        assertEquals("players", keysOfSummary(whole));

        Path larger =
                file("larger.toml", POPULATION.replace("[2, 3]", "[2, 3, 5]").replace("count = 4", "count = 8"));
        Cli.sameFiles(run("fresh", larger), run("whole", larger, "--extend"));
        Row ofFive = Cli.rows(whole).get(16);
        assertEquals(7.5, ofFive.number("threshold"));
        assertNotEquals(ofFive.number("alpha", 3), ofFive.number("alpha", 4));
    }

    @Test
    void aPhaseTakesAFormula() throws IOException {
        Path results = run(
                "out", "--expertise 0.5,0.8 --threshold 3,4 --then threshold=max(threshold+1,5),expertise=expertise/2");
        assertArrayEquals(new double[] {3, 5, 4, 5}, column(results, "threshold"));
        assertArrayEquals(new double[] {0.25, 0.4}, Cli.rows(results).get(1).numbers("expertise"));
    }

    @Test
    void aDesignWorksOutTheFormulaAtEachChoice() {
        // With the mark at a fixed share of the best outcome, a longer turn is better up to the end of its range.
        String answer = ok(
                "design --expertise 0.5,0.8 --threshold 0.3*best_outcome --vary turn=5:20 --uncertainty 0 --format csv",
                "--episodes 200");
        String[] heads = answer.lines().findFirst().orElseThrow().split(",");
        String[] best = answer.lines().skip(1).findFirst().orElseThrow().split(",");
        String solved = ok("solve --expertise 0.5,0.8 --threshold 7.8 --turn 20 --predicted --format csv");
        assertTrue(solved.contains(best[List.of(heads).indexOf("value")]), answer + solved);
    }

    @Test
    void badFormulasAreRefusedBeforeAnythingIsWritten() throws IOException {
        Path out = folder.resolve("out");
        String team = "run --expertise 0.5 --players 2,3,4";
        refused("unknown name \"playrs\"; did you mean players?", team, "--threshold 2*playrs --out", out);
        refused(
                "in game 0 (players 2), turn = \"threshold\" is in a cycle",
                team,
                "--turn threshold --threshold turn --out",
                out);
        refused(
                "in game 2 (players 4), threshold = \"3 - players\" is out of range",
                team,
                "--threshold 3-players --out",
                out);
        refused("cannot be on an axis", team, "--threshold players,2*players --out", out);
        refused("must be a number", team, "--rho 1-3 --out", out);
        refused(
                "list.csv, line 3: threshold = ",
                "run",
                file("list.csv", "expertise,players\n0.5,2\n0.5,4\n"),
                "--threshold 3-players --out",
                out);
        refused("must be a number", "run", file("date.csv", "expertise,threshold\n0.5,1/2\n"), "--out", out);
        refused("no formula", "teams", Cli.EXAMPLES.resolve("class.csv"), "--size 4 --threshold 2*players");
        refused("takes no each_player", "run", file("rho.toml", POPULATION.replace("alpha", "rho")), "--out", out);
        refused("has each_player, but sensitivity", "sensitivity", file("study.toml", POPULATION), "--players 2");
        assertFalse(Files.exists(out));
    }
}
