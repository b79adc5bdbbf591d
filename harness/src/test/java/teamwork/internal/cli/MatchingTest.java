package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teamwork.experiment.Row;

/** Parameters are matched as they are when they seed a run: at a float's precision, and where they have an effect. */
class MatchingTest {
    private static final String PAIR = "run --expertise 0.3,0.8 --episodes 500 --replicates 3";

    /** These are the values that NumPy's arange(0.4, 1.1, 0.2) gives. */
    private static final String ARANGE = "--rho 0.4,0.6000000000000001,0.8000000000000002,1.0000000000000002";

    @TempDir
    Path temp;

    private Path run(String name, Object... words) {
        Cli.ok(String.join(" ", Cli.words(words)), "--out", temp.resolve(name));
        return temp.resolve(name);
    }

    private static List<String> learned(List<Row> rows) {
        return rows.stream().map(row -> row.text("mean_effort")).toList();
    }

    @ParameterizedTest
    @CsvSource({"rho=1, 3", "rho!=0.6, 9", "rho<=1, 12", "rho>0.8, 3", "'expertise=0.30000000000000004,0.8', 12"})
    void aFilterOverlooksTheLastDigits(String test, int kept) {
        assertEquals(
                kept,
                Exported.parse(Cli.ok("export", run("out", PAIR, ARANGE), "--where", test))
                        .size());
    }

    @Test
    void soDoesAnExtension() throws IOException {
        Path folder = run("out", PAIR, ARANGE);
        assertTrue(Cli.ok("run --rho 0.4:1.4:0.2 --extend --out", folder).contains("12 of them from before"));
        List<Row> fresh = Cli.rows(run("fresh", PAIR, "--rho 0.4:1.4:0.2"));
        assertEquals(learned(fresh), learned(Cli.rows(folder)));
        assertEquals(0.6, Cli.rows(folder).get(3).number("rho"));
    }

    @Test
    void aFolderGivenAsTheStudyIsTheOneThatGoesOn() throws IOException {
        Path folder = run("out", PAIR, "--dump-q");
        assertTrue(Cli.ok("run --extend --replicates 5", folder).contains("3 of them from before"));
        assertEquals(5, Cli.rows(folder).size());
        assertTrue(Cli.ok("run --resume", folder).contains("5 of them from before"));
    }

    @ParameterizedTest
    @CsvSource({
        "--max-grade, 10, 20",
        "--sweep=leisure, 1, 2",
        "--evaluation linear --threshold, 0.1, 50",
        "--threshold, 5, 5.0000001"
    })
    void anExtensionNeverTakesOverPayoffsOrAPassThatWouldDiffer(String flag, String old, String added)
            throws IOException {
        Path folder = run("out", PAIR, flag + "=" + old);
        run("out", PAIR, flag + "=" + old + "," + added, "--extend");
        List<Row> grown = Cli.rows(folder);
        List<Row> fresh = Cli.rows(run("fresh", PAIR, flag + "=" + old + "," + added));
        assertEquals(6, grown.size());
        for (int i = 0; i < fresh.size(); i++) {
            assertArrayEquals(fresh.get(i).numbers("payoff"), grown.get(i).numbers("payoff"));
            assertEquals(fresh.get(i).number("passed"), grown.get(i).number("passed"));
        }
    }

    @Test
    void anExportThatLostItsLastDigitsGivesTheSameRuns() throws IOException {
        Path folder = run("out", PAIR, "--rho -10,0.6 --arms 21");
        String moved = Cli.ok("export", folder)
                .lines()
                .map(line -> line.replace(",0.3,", ",0.3000000000000005,").replace(",0.01,", ",0.009999999999999995,"))
                .collect(Collectors.joining("\n"));
        assertTrue(moved.contains("0.3000000000000005"));
        Path again = run("again", "run", Files.writeString(temp.resolve("moved.csv"), moved));
        assertEquals(learned(Cli.rows(folder)), learned(Cli.rows(again)));
    }

    @Test
    void anAxisWithoutEffectGivesCopiesAndSaysSo() throws IOException {
        Cli result = Cli.run(PAIR, "--evaluation step --steepness 1,2,4 --out", temp);
        assertTrue(
                result.err().contains("steepness has no effect without --evaluation logistic, so game 1 is a copy"),
                result.err());
        List<String> learned = learned(Cli.rows(temp));
        assertEquals(learned.subList(0, 3), learned.subList(6, 9));
    }

    @Test
    void copiesThatAreScoredDifferentlyEachCountInAMeanOfTheirGrades() throws IOException {
        Path folder = run("out", PAIR, "--max-grade 10,30");
        double mean = Cli.rows(folder).stream()
                .mapToDouble(row -> row.number("grade"))
                .average()
                .orElseThrow();
        Exported pooled = Exported.parse(Cli.ok("summary", folder, "--by rho --y grade --format csv"))
                .get(0);
        assertEquals(mean, pooled.number("grade_mean"), 1e-12);
    }
}
