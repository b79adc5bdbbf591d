package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teamwork.experiment.Row;

class QuestionsTest {
    private static final String PAIR = "run --expertise 0.3,0.8 --episodes 300";

    @TempDir
    Path temp;

    @Test
    void flagsGiveTheRowsOfTheirStudyFile() throws IOException {
        Path file = Files.writeString(
                temp.resolve("study.toml"),
                "[sweep]\nthreshold = { from = 3, to = 4, step = 0.5 }\nalpha = [1, 2]\nrho = [-10, 1]\n");
        Cli.ok(PAIR, file, "--out", temp.resolve("file"));
        String out = Cli.ok(PAIR, "--threshold 3:4:0.5 --sweep alpha=1,2 --rho -10,1 --out", temp.resolve("flags"));
        Cli.sameFiles(temp.resolve("file"), temp.resolve("flags"));
        assertTrue(out.contains("\nthreshold  alpha  rho  learned"), out);
        Cli.ok("run", Cli.EXAMPLES.resolve("games.csv"), "--episodes 9 --threshold 1,2 --out", temp.resolve("list"));
        assertEquals(
                List.of("rope team", 2.0),
                List.of(
                        Cli.rows(temp.resolve("list")).get(3).text("name"),
                        Cli.rows(temp.resolve("list")).get(3).number("threshold")));
    }

    @Test
    void aSummaryHasARowACondition() throws IOException {
        Cli.ok(PAIR, "--rho 1,-10 --threshold 3,5 --replicates 5 --out", temp);
        List<String> lines = Cli.ok("summary", temp, "--by rho --y team_effort,effort --format csv")
                .lines()
                .toList();
        assertTrue(
                lines.get(0).startsWith("rho,runs,team_effort_mean,team_effort_low,team_effort_high,effort_1_mean,"),
                lines.get(0));
        double mean = Cli.rows(temp).stream()
                .skip(10)
                .flatMapToDouble(row -> Arrays.stream(row.numbers("effort")))
                .average()
                .orElseThrow();
        assertArrayEquals(
                new double[] {-10, 10, mean},
                Arrays.stream(lines.get(1).split(","))
                        .limit(3)
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                1e-12);
        assertEquals(
                4,
                Cli.ok("summary", temp, "--format json")
                        .lines()
                        .filter(line -> line.contains("\"pass_rate_low\""))
                        .count());
        assertTrue(Cli.unwrapped(Cli.ok("summary", temp, "--by rho")).contains("which differ in pass mark"));
        Cli.refused("did you mean outcome?", "summary", temp, "--y outcom");
        assertTrue(
                Cli.ok("summary", Release1.WHOLE, "--by name --y team_effort").contains("rope team"));
    }

    @Test
    void aReportKeepsApartTeamsThatDifferInALaterPlayer() throws IOException {
        Path file = Files.writeString(
                temp.resolve("study.toml"),
                "[sweep]\nexpertise = [[0.5, 0.5, 0.2], [0.5, 0.5, 0.9]]\nrho = [-10, 10]\nthreshold = [2, 4, 16]\n");
        Path out = temp.resolve("out");
        Cli.ok("run", file, "--episodes 300 --out", out);
        Cli.ok("report", out, "--y outcome");
        String page = Files.readString(out.resolve("report.html"));
        assertTrue(page.contains("Team outcome, expertise (0.5, 0.5, 0.9)") && !page.contains("Averaged over"), page);
        Row row = Cli.rows(out).get(11);
        assertTrue(Files.readString(out.resolve("figures/outcome-by-threshold-2.csv"))
                .contains("rho 10,16.0," + row.number("outcome")));
        Cli.ok("report", out, "--x rho --by expertise_3 --y gap");
        assertTrue(Files.exists(out.resolve("figures/outcome-by-threshold-2.csv")));
        assertTrue(Files.readString(out.resolve("figures/gap-by-rho-1.svg")).contains("Averaged over"));
    }

    @Test
    void anExtendedFolderIsThatOfAFreshRun() throws IOException {
        String team = "run --expertise 0.5 --episodes 300 --dump-q --trace 100";
        Cli.ok(team, "--rho -10,1 --replicates 3 --out", temp.resolve("grown"));
        Files.writeString(temp.resolve("grown/notes.txt"), "mine");
        String more = "--rho 10,-10,1 --players 1,3 --arms 101,120 --replicates 5";
        assertTrue(Cli.ok("run", more, "--extend --out", temp.resolve("grown"))
                .contains("60 runs in " + temp.resolve("grown") + ", 6 of them from before"));
        Cli.ok(team, more, "--out", temp.resolve("fresh"));
        Cli.sameFiles(temp.resolve("fresh"), temp.resolve("grown"));
        assertEquals(
                temp.resolve("fresh").toFile().list().length + 1,
                temp.resolve("grown").toFile().list().length);

        Cli.refused("would drop replicate 4 of game 0", "run --replicates 4 --extend --out", temp.resolve("grown"));
        Cli.refused("would drop", "run --rho 1,10 --extend --out", temp.resolve("grown"));
        Cli.sameFiles(temp.resolve("fresh"), temp.resolve("grown"));
    }

    /** The states that a kill can leave: the larger results unfinished, or finished and some of their files moved in. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aKilledExtensionLosesNothing(boolean finished) throws IOException {
        Path folder = temp.resolve("grown");
        Cli.ok(PAIR, "--replicates 2 --out", folder);
        Cli.ok(PAIR, "--replicates 6 --out", temp.resolve("fresh"));
        Cli.ok(PAIR, "--replicates 6 --shard", finished ? "0/1" : "0/2", "--out", folder.resolve(".extend"));
        if (finished) {
            Files.copy(
                    temp.resolve("fresh/effort.npy"),
                    folder.resolve("effort.npy"),
                    StandardCopyOption.REPLACE_EXISTING);
        } else {
            Path manifest = folder.resolve(".extend/manifest.json");
            Files.writeString(manifest, Files.readString(manifest).replace("\"0/2\"", "\"0/1\""));
        }
        assertEquals(
                Cli.ok("export", temp.resolve("fresh")).lines().count() - (finished ? 0 : 4),
                Cli.ok("export", folder).lines().count());
        Cli.ok("run --replicates 6 --extend --out", folder);
        Cli.sameFiles(temp.resolve("fresh"), folder);
    }

    @Test
    void sensitivityRanksTheParameters() throws IOException {
        Path sample = Cli.EXAMPLES.resolve("sample.toml");
        List<String> lines = Cli.ok("sensitivity", sample, "--y predicted_outcome --format csv --out", temp)
                .lines()
                .toList();
        assertTrue(lines.get(0).startsWith("parameter,first,first_low,first_high,total,total_low,total_high"));
        // The pair is symmetric.
        assertEquals(
                Double.parseDouble(lines.get(1).split(",")[4]),
                Double.parseDouble(lines.get(2).split(",")[4]),
                0.05);
        assertTrue(Files.exists(temp.resolve("figures/sensitivity.svg")));
        Cli.refused("needs a [sample]", "sensitivity", Cli.EXAMPLES.resolve("paper.toml"));
    }
}
