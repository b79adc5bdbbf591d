package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
        Cli.refused(complaint, "run", list(header, "0.3,0.8,2,2,3", "0.3,,2,,3"));
        Cli.refused(complaint, "solve", list(header, "0.3,0.8,2,2,3"));
        assertEquals("", warnings(list(header, "0.3,0.8,2,2,3", "0.3,0.8,2,,3")));
        assertEquals("", warnings(list(header, "0.3,0.8,2,2,2")));
        assertEquals("", warnings(list(header, "0.3,0.8,2,2,3"), "--dry-run --alpha 4"));
        assertEquals("", warnings(list("expertise,expertise_1", "0.3,0.8"), "--dry-run --players 1,2"));
    }

    @Test
    void playersCountFromOne() throws IOException {
        String complaint = "expertise_0 names no player, since players count from 1";
        Cli.refused(complaint, "solve --expertise-0 0.3 --expertise-1 0.8");
        Cli.refused(complaint, "solve", list("expertise_0,expertise_1", "0.3,0.8"));
        Cli.refused(complaint, "solve", list("expertise_0", "0.3"));
        Cli.refused(complaint, "solve --sweep expertise_0=0.3,0.8");
        Cli.refused("a game has only one rho", "solve", list("game,coverage,expertise,rho_1", "0,all,0.3,2"));
    }

    @Test
    void aColumnMayHaveAParametersLabel() throws IOException {
        assertEquals(
                Cli.ok("solve --expertise 0.5 --expertise-2 0.9 --players 3 --threshold 7 --format csv"),
                Cli.ok(
                        "solve",
                        list("Expertise,Expertise of player 2,Team size,Pass mark", "0.5,0.9,3,7"),
                        "--format csv"));
        Cli.refused("comes twice", "solve", list("expertise,threshold,pass mark", "0.5,3,7"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"thresh", "treshold", "threshold_1", "passmark", "pass mark (units of work)", "Threshold value"})
    void aColumnThatMayBeMeantAsAParameterIsRefused(String heading) throws IOException {
        Cli.refused(" threshold", "solve", list("expertise," + heading, "0.5,7"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"remarks", "team", "run", "team name", "rho label", "condition 2"})
    void aColumnThatIsPlainlySomethingElseIsIgnored(String heading) throws IOException {
        assertEquals(
                Cli.ok("solve --expertise 0.5 --rho 3 --format csv"),
                Cli.ok("solve", list("expertise,rho," + heading, "0.5,3,7"), "--format csv"));
    }

    @Test
    void aWholeNumberMayBeWrittenInAnyDecimalForm() throws IOException {
        Path plain = temp.resolve("plain");
        Path other = temp.resolve("other");
        Cli.ok("run --expertise 0.5 --episodes 200 --trace 100000 --threads 2 --replicates 4 --shard 1/2 --out", plain);
        Cli.ok(
                "run --expertise 0.5 --episodes 2e2 --trace 1e+05 --threads 2.0 --replicates 4.0 --shard 1.0/2e0 --out",
                other);
        Cli.sameFiles(plain, other);
        Cli.refused("\"2.5\" is not a whole number", "run --expertise 0.5 --threads 2.5");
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
    }
}
