package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teamwork.internal.view.Notice.Kind;

/** What is no result is left out and counted: tie-breaks, and the means of conditions that lack games. */
class LeftOutTest {
    private static final String SWEEP =
            "run --expertise 0.3,0.8 --sweep threshold=3,5,7 --sweep rho=-10,1 --episodes 50 --replicates 2";

    @TempDir
    Path temp;

    private static List<Exported> summary(Path folder, String flags) {
        return Exported.parse(Cli.ok("summary", folder, flags, "--format csv"));
    }

    private static List<Double> column(List<Exported> rows, String name) {
        return rows.stream().map(row -> row.number(name)).toList();
    }

    @Test
    void tieBreaksAreInNoMeanAndNoRegime() throws IOException {
        Cli.ok(
                "run --expertise 0.3,0.8 --rho -10 --evaluation step --threshold 1,2,9 --episodes 500 --replicates 5 --out",
                temp);
        Exported unpayable = summary(temp, "--y team_effort").get(2);
        assertEquals(List.of(0.0, Double.NaN), List.of(unpayable.number("runs"), unpayable.number("team_effort_mean")));
        assertEquals(summary(temp, "--by rho --where threshold<9"), summary(temp, "--by rho"));
        assertEquals(List.of(0.0, 10.0), column(summary(temp, "--by regime"), "runs"));
        assertEquals(5, Shown.counts(Shown.underSummary(temp, "rho", "")).get(Kind.UNPAYABLE_LEFT_OUT));
        assertEquals(
                Double.NaN,
                Exported.parse(Cli.ok("export", temp, "--summary")).get(2).number("team_effort_mean"));
        Cli.ok("report", temp);
        assertEquals("1 to 2", Shown.finding(temp, 0).get(0).get("pass mark"));
    }

    @Test
    void aMapHasNoValueWhereNoEffortsPay() throws IOException {
        Cli.ok("run --expertise 0.3,0.8 --rho -10,1 --evaluation step --threshold 1,9 --episodes 500 --out", temp);
        Cli.ok("report", temp, "--map team_effort");
        List<Exported> cells = Exported.parse(Files.readString(temp.resolve("figures/map-team_effort.csv")));
        assertEquals(
                List.of(false, true, false, false),
                cells.stream()
                        .map(cell -> Double.isNaN(cell.number("team_effort")))
                        .toList());
    }

    @Test
    void aConditionThatLacksGamesHasNoMeanAndTheOthersHaveTheirs() {
        Path whole = temp.resolve("whole");
        Path part = temp.resolve("part");
        Cli.ok(SWEEP, "--out", whole);
        Cli.ok(SWEEP, "--shard 0/2 --out", part);
        assertEquals(
                List.of(summary(whole, "--by threshold").get(0).number("outcome_mean"), Double.NaN),
                column(summary(part, "--by threshold"), "outcome_mean"));
        assertEquals(List.of(Double.NaN, Double.NaN), column(summary(part, "--by rho"), "outcome_mean"));
        assertEquals(2, Shown.counts(Shown.underSummary(part, "rho", "")).get(Kind.LACKS_GAMES));
        assertEquals(summary(whole, "--by rho --where threshold=3"), summary(part, "--by rho --where threshold=3"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rho = [-10, 10]\nthreshold = [3, 5]",
                "expertise = [[0.5, 0.5], [0.5, 0.5, 0.5]]",
                "expertise = { levels = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8], size = 2 }"
            })
    void theSummariesOfShardsStackIntoThatOfTheWhole(String axes) throws IOException {
        String fixed = axes.startsWith("expertise") ? "" : "expertise = [0.3, 0.8]\n";
        Path study = Files.writeString(
                temp.resolve("study.toml"), fixed + "episodes = 20\nreplicates = 2\n[sweep]\n" + axes);
        Set<Exported> stacked = new HashSet<>();
        for (int shard = 0; shard < 2; shard++) {
            stacked.addAll(Exported.parse(
                    Cli.ok("run", study, "--format csv --shard " + shard + "/2 --out", temp.resolve("part" + shard))));
        }
        assertEquals(
                Set.copyOf(Exported.parse(Cli.ok("run", study, "--format csv --out", temp.resolve("whole")))), stacked);
    }
}
