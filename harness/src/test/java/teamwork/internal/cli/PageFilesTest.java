package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teamwork.internal.text.Shell;

/** Figures last as long as the results that they show, and a user's own files outlast both. */
class PageFilesTest {
    private static final String RUN = "run --expertise 0.5,0.8 --rho -10,3 --episodes 200 --arms 11";

    @TempDir
    Path temp;

    private static Set<String> figures(Path folder) {
        return Set.of(folder.resolve("figures").toFile().list());
    }

    private Path reported() {
        Path folder = temp.resolve("my results");
        Cli.ok(RUN, "--out", folder);
        Cli.ok("report", folder);
        return folder;
    }

    @Test
    void aSecondReportKeepsTheFiguresOfTheFirstUntilTheResultsAreReplaced() throws IOException {
        Path folder = reported();
        Set<String> first = figures(folder);
        Cli.ok("report", folder, "--y gap");
        assertTrue(figures(folder).containsAll(first) && figures(folder).contains("gap-by-rho.svg"));

        Cli.ok(RUN, "--overwrite --out", folder);
        assertEquals(Set.of(), figures(folder));
    }

    @Test
    void anExtensionRemovesThePageAndSaysSoButKeepsTheUsersFiles() throws IOException {
        Path folder = reported();
        Files.copy(folder.resolve("figures/fit.svg"), folder.resolve("figures/my-copy.svg"));
        Files.writeString(folder.resolve("figures/density.svg"), "edited by hand");
        Files.deleteIfExists(folder.resolve("figures/density.csv"));

        String warnings = Cli.run("run --replicates 2 --extend --out", folder).err();
        assertTrue(warnings.contains("teamwork report " + Shell.word(folder)), warnings);
        assertEquals(Set.of("my-copy.svg", "density.svg"), figures(folder));
        assertFalse(Files.exists(folder.resolve("report.html")));

        Cli.ok("report", folder);
        assertTrue(Files.readString(folder.resolve("report.html")).contains("4 runs of 2 games"));
    }

    private static String text(Path folder, String figure) throws IOException {
        return Files.readString(folder.resolve("figures").resolve(figure));
    }

    @Test
    void eachFilterKeepsItsOwnFigures() throws IOException {
        Path folder = temp.resolve("sweep");
        Cli.ok(RUN, "--threshold 2,3,4,5 --replicates 3 --out", folder);
        Cli.ok("report", folder);
        Set<String> first = figures(folder);
        String ofAll = text(folder, "fit.csv");
        String notice = Cli.run("report", folder, "--where rho=3").err();
        assertTrue(figures(folder).containsAll(first) && notice.contains("-v2.svg"), notice);
        assertEquals(ofAll, text(folder, "fit.csv"));
        String ofOne = text(folder, "fit-v2.csv");
        assertNotEquals(ofAll, ofOne);
        assertTrue(Files.readString(folder.resolve("report.html")).contains("href=\"figures/fit-v2.svg\""));

        Cli.ok("report", folder, "--where rho=-10");
        Set<String> ofThreeFilters = figures(folder);
        Cli.ok("report", folder, "--where rho=3");
        Cli.ok("report", folder);
        assertEquals(ofThreeFilters, figures(folder));
        assertEquals(ofOne, text(folder, "fit-v2.csv"));
        assertTrue(Files.readString(folder.resolve("report.html")).contains("href=\"figures/fit.svg\""));
    }

    @Test
    void aReportSparesAFigureAndAPageThatWereEdited() throws IOException {
        Path folder = reported();
        String drawn = text(folder, "fit.svg");
        Files.writeString(folder.resolve("figures/fit.svg"), "edited by hand");
        String edited = Files.readString(folder.resolve("report.html")) + "<p>My notes</p>";
        Files.writeString(folder.resolve("report.html"), edited);
        for (int time = 0; time < 2; time++) {
            assertTrue(Cli.ok("report", folder).contains("report-v2.html"));
            assertEquals("edited by hand", text(folder, "fit.svg"));
            assertEquals(drawn, text(folder, "fit-v2.svg"));
        }
        Cli.ok(RUN, "--overwrite --out", folder);
        assertEquals(edited, Files.readString(folder.resolve("report.html")));
        assertFalse(Files.exists(folder.resolve("report-v2.html")));
    }

    @Test
    void overwritingSaysSoOnlyIfThereWasAPageOfOurs() throws IOException {
        Path folder = reported();
        assertTrue(Cli.run(RUN, "--overwrite --out", folder).err().contains("teamwork report '" + folder + "'"));

        Files.writeString(folder.resolve("report.html"), "my own page");
        assertFalse(Cli.run(RUN, "--overwrite --out", folder).err().contains("teamwork report"));
        assertEquals("my own page", Files.readString(folder.resolve("report.html")));
    }

    @Test
    void figuresOfAnUnfinishedFolderGoWithTheNextReportOnMoreRows() throws IOException {
        Path folder = Release110.copy("killed", temp);
        Cli.ok("report", folder, "--x rungs --y gap");
        Cli.ok("report", folder, "--x rungs --y regret");
        assertTrue(figures(folder).contains("gap-by-rungs.svg"));
        Cli.ok("run --resume --out", folder);
        Cli.ok("report", folder);
        assertFalse(figures(folder).contains("gap-by-rungs.svg"));
    }

    @Test
    void theFiguresOfAReplacedAnswerGo() {
        Cli.ok("solve --expertise 0.9,0.9 --rho -10,1 --explain --out", temp);
        assertTrue(figures(temp).contains("replacement-1.svg"));
        Cli.ok("solve --expertise 0.9,0.9 --rho -10 --explain --overwrite --out", temp);
        assertFalse(figures(temp).contains("replacement-1.svg"));
    }

    @Test
    void aDamagedListRemovesNoFigure() throws IOException {
        Path folder = reported();
        Files.writeString(folder.resolve("figures/.written.json"), "{");
        Cli.ok(RUN, "--overwrite --out", folder);
        assertTrue(figures(folder).contains("fit.svg"));
    }

    @Test
    void aPathInAdviceStaysOneWord() {
        assertEquals("results/a-1", Shell.word(Path.of("results/a-1")));
        assertEquals("./-x", Shell.word(Path.of("-x")));
        assertEquals("'it'\\''s $HOME'", Shell.word(Path.of("it's $HOME")));
    }
}
