package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What has no effect, repeats runs or differs from earlier results is named in the user's terms. */
class StudyMessagesTest {
    @TempDir
    Path temp;

    private Path list(String... lines) throws IOException {
        return Files.writeString(temp.resolve("games.csv"), String.join("\n", lines));
    }

    private String warnings(Path list, String flags) {
        Cli result = Cli.run("run", list, flags, "--out", temp.resolve("out"));
        assertEquals(0, result.status(), result.err());
        return Cli.unwrapped(result.err());
    }

    private String warnings(Path list) {
        return warnings(list, "--dry-run");
    }

    @Test
    void aTeamsColumnThatReachesNoPlayerIsNamed() throws IOException {
        String header = "expertise_1,expertise_2,alpha_1,alpha_2,alpha";
        String complaint = "alpha has no effect, since every player's own column overrides it";
        assertTrue(warnings(list(header, "0.3,0.8,2,2,3", "0.3,,2,,3")).contains(complaint));
        Cli.refused(complaint, "solve --refuse-unused-columns", list(header, "0.3,0.8,2,2,3"));
        assertEquals("", warnings(list(header, "0.3,0.8,2,2,3", "0.3,0.8,2,,3")));
        assertEquals("", warnings(list(header, "0.3,0.8,2,2,2")));
        assertEquals("", warnings(list(header, "0.3,0.8,2,2,3"), "--dry-run --alpha 4"));
        assertEquals("", warnings(list("expertise,expertise_1", "0.3,0.8"), "--dry-run --players 1,2"));
    }

    @Test
    void playersCountFromOne() throws IOException {
        String complaint = "expertise_0 names no player, since players count from 1";
        assertTrue(warnings(list("expertise_0,expertise_1", "0.3,0.8")).contains(complaint));
        Cli.refused(complaint, "solve --refuse-unused-columns", list("expertise_0,expertise_1", "0.3,0.8"));
        Cli.refused(complaint, "solve", list("expertise_0", "0.3"));
        Cli.refused(complaint, "solve --sweep expertise_0=0.3,0.8");
        assertTrue(
                warnings(list("game,coverage,expertise,rho_1", "0,all,0.3,2")).contains("\"rho_1\""));
    }

    @Test
    void replicatesThatTheRowsDoNotBearOutAreNamed() throws IOException {
        String header = "expertise,replicate,replicates";
        assertTrue(warnings(list(header, "0.3,0,5")).contains("the column replicates has no effect"));
        assertEquals("", Cli.run("solve", list(header, "0.3,0,5")).err());
        assertEquals("", warnings(list(header, "0.3,0,5"), "--dry-run --replicates 2"));
        assertEquals("", warnings(list(header, "0.3,0,2", "0.3,1,2", "0.4,7,1")));
    }

    @Test
    void overlappingReplicatesAreCopies() throws IOException {
        Path list = list("expertise,replicate,seed", "0.3,2,1", "0.3,1,2", "0.4,1,1", "0.3,0,1");
        assertEquals("", warnings(list, "--dry-run --replicates 2"));
        assertTrue(warnings(list, "--episodes 10 --replicates 3")
                .contains("holds replicate 2 of the same game twice, so game 3 copies runs of game 0"));
        assertTrue(Cli.unwrapped(Cli.ok("summary", temp.resolve("out"))).contains("copies of other runs: 1 run."));
    }

    @Test
    void aChangedStudyIsDescribedInTheUsersTerms() throws IOException {
        Path flags = temp.resolve("flags");
        String pair = "run --no-training --expertise 0.3,0.8 --resume";
        Cli.ok(pair, "--out", flags);
        Cli.refused("its rho is 1.0, not swept over [1.0,3.0]", pair, "--rho 1,3 --out", flags);
        Cli.refused("its alpha_1 is unset, not swept over [1.0,3.0]", pair, "--alpha-1 1,3 --out", flags);

        Path listed = temp.resolve("listed");
        String run = "run --no-training --resume --out";
        Cli.ok(run, listed, list("expertise,rho", "0.3,1"));
        Cli.refused("its list's rows differ", run, listed, list("expertise,rho", "0.4,1"));
        Cli.refused("its list's number of rows is 1, not 2", run, listed, list("expertise,rho", "0.3,1", "0.4,1"));
        Cli.refused("its list's columns come in another order", run, listed, list("rho,expertise", "1,0.3"));
        Cli.refused("its turn is 10.0, not a column of the list", run, listed, list("expertise,rho,turn", "0.3,1,5"));
        Cli.refused("its study is a set of parameters, not a list of games", run, flags, list("expertise", "0.3"));
    }

    @Test
    void theHelpOfTeamsGivesItsOwnDefaultMark() {
        String help = Cli.unwrapped(Cli.ok("teams --help"));
        assertTrue(help.contains("Default: a mark chosen to suit the class."), help);
        assertFalse(help.contains("Default: 5."), help);
    }
}
