package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What solve and the readers of studies tell a newcomer. */
class SolveWordsTest {
    @TempDir
    Path temp;

    @Test
    void termsAreDefinedOnceAndOnlyIfUsed() {
        String twoGames = Cli.ok("solve --expertise 0.3,0.8 --rho -10,10");
        assertEquals(1, twoGames.lines().filter("What the words mean"::equals).count());
        assertTrue(twoGames.contains("\n  potential ") && twoGames.contains("\n  optimum "), twoGames);
        assertTrue(twoGames.contains("predicted: every player works") && twoGames.contains("1 of 2 players works"));
        assertEquals(1, StringUtils.countMatches(twoGames, "\n  optimum "));
        assertEquals(0, StringUtils.countMatches(Cli.ok("solve --expertise 0.3,0.8 --no-optimum"), "\n  optimum "));
    }

    @Test
    void thePageOpensWithTheQuestionAndTheAnswer() throws IOException {
        Cli.ok("solve --sweep expertise=[[0.3,0.8],[0,0.8]] --rho -10 --explain --out", temp);
        String page = Files.readString(temp.resolve("report.html"));
        assertTrue(page.contains("What are the equilibria of these 2 games"));
        assertTrue(page.contains("10 (conjunctive); pass mark 5. This conjunctive task has 2 equilibria."));
        assertTrue(page.contains("outcome is 0 whatever its efforts"));
    }

    @Test
    void aGameMayBeSolvedTwiceWithoutAWarning() {
        assertEquals("", Cli.run("solve --expertise 0.5 --rho 1,1").err());
    }

    @Test
    void usualSlipsAreToldHowToWriteIt() throws IOException {
        refused("put a word in quotes", "a.toml", "expertise = 0.5\nevaluation = step");
        refused("put a list in brackets", "a.toml", "expertise = 0.3, 0.8");
        refused("to try several teams, list them under [sweep]", "a.toml", "expertise = [[0.3, 0.8], [0.5, 0.5]]");
        refused("named expertise_1, expertise_2", "a.csv", "rho,expertise\n1,\"[0.3, 0.8]\"");
        refused("rho is \"low, or high\"", "a.csv", "expertise,rho\n0.5,\"low, or high\"");
    }

    private void refused(String advice, String name, String content) throws IOException {
        Cli.refused(advice, "solve", Files.writeString(temp.resolve(name), content));
    }
}
