package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teamwork.internal.text.Shell;

/** What a run prints when it is done, for people and for programs. */
class ClosingTest {
    private static final String STUDY = "run --expertise 0.3,0.8 --rho -10,1 --replicates 3 --episodes 200";

    @TempDir
    Path temp;

    @Test
    void aRunEndsWithACommandThatCanBePasted() {
        Path folder = temp.resolve("Ann's results");
        String said = Cli.ok(STUDY, "--out", folder);
        assertTrue(said.endsWith(": teamwork report " + Shell.word(folder) + "\n"), said);

        assertTrue(Cli.ok(STUDY, "--shard 1/2 --out", temp.resolve("part")).endsWith("teamwork merge.\n"));
    }

    @Test
    void twoLongAxesLeadToAMap() {
        String said = Cli.ok("run --expertise 0.3,0.8 --rho 1:8:1 --threshold 1:8:1 --no-training --out", temp);
        assertTrue(said.endsWith(" --map predicted_regime\n"), said);
        assertTrue(Cli.ok("report", temp, "--map predicted_regime").contains("64 cells"));
    }

    @Test
    void resumingAFolderThatIsNotThereNamesIt() {
        Cli.refused("misspelt: holds no results to resume", "run --resume --out", temp.resolve("misspelt"));
    }

    @Test
    void aFormatPrintsTheSummaryAndNothingElse() {
        for (String study : List.of(STUDY, STUDY + " --no-training")) {
            for (String format : List.of("--format csv", "--format json")) {
                assertEquals(Cli.ok(study, format, "--overwrite --out", temp), Cli.ok("summary", temp, format));
            }
        }
        assertTrue(Cli.run(STUDY, "--format csv --overwrite --out", temp).err().contains("settle"));
        Cli.refused("--dry-run makes none", STUDY, "--format csv --dry-run");
    }
}
