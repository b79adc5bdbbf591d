package teamwork.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The name - reads a study or a class list from standard input. */
class StandardInputTest {
    private static final String LIST = "name,expertise_1,expertise_2\na=b,0.3,0.8\nc,0.5,0.5\n";

    private final InputStream original = System.in;

    @TempDir
    Path temp;

    @AfterEach
    void restore() {
        System.setIn(original);
    }

    private static void pipe(byte[] bytes) {
        System.setIn(new ByteArrayInputStream(bytes));
    }

    private static void pipe(String text) {
        pipe(text.getBytes(UTF_8));
    }

    private static void givesTheSameAsTheFile(String command, Path file, String flags) throws IOException {
        pipe(Files.readAllBytes(file));
        assertEquals(
                Cli.ok(command, file, flags).replace(file.toString(), "standard input"), Cli.ok(command, "-", flags));
    }

    @Test
    void everyCommandReadsWhatItWouldFromAFile() throws IOException {
        Path pair = Files.writeString(temp.resolve("pair.toml"), "# A pair\n\nexpertise = [0.3, 0.8]\n");
        givesTheSameAsTheFile("solve", pair, "--format csv");
        givesTheSameAsTheFile("solve", Cli.EXAMPLES.resolve("games.csv"), "--format csv");
        givesTheSameAsTheFile("design", pair, "--vary threshold=1:9 --format csv");
        givesTheSameAsTheFile("tune", pair, "--episodes 100 --candidates 8 --runs 16");
        givesTheSameAsTheFile("sensitivity", Cli.EXAMPLES.resolve("sample.toml"), "--y predicted_outcome --format csv");
        givesTheSameAsTheFile("teams", Cli.EXAMPLES.resolve("class.csv"), "--size 3 --format csv");
        givesTheSameAsTheFile("teams", Path.of("src/test/resources/lists/strict.xlsx"), "--size 2 --format csv");
    }

    @Test
    void theContentTellsTomlFromAList() {
        String expected = Cli.ok("solve --expertise 0.3,0.8 --rho 3 --format csv");
        for (String text : List.of(
                "[sweep] # axes\nexpertise = [[0.3, 0.8]]\nrho = [3]\n",
                "[\"sweep\"]\nexpertise=[[0.3,0.8]]\nrho=[3]",
                "sweep . 'rho' = [3]\nexpertise=[0.3,0.8]",
                "'rho'=3\r\nexpertise=[0.3,0.8]",
                "sep=;\nexpertise_1;expertise_2;rho\n0,3;0,8;3\n",
                "# rho = 1\nexpertise_1\texpertise_2\trho\n0.3\t0.8\t3\n")) {
            pipe(text.getBytes(UTF_16));
            assertEquals(expected, Cli.ok("solve - --format csv"), text);
        }
    }

    @Test
    void errorsNameStandardInput() {
        pipe("expertise = 0.5\nrho = 0\n");
        Cli.refused("standard input, line 2, column 1: rho is 0", "solve -");
        pipe("expertise,rho\n0.5,x\n");
        Cli.refused("standard input, line 2, column 2: rho is \"x\"", "solve -");
        pipe("name,score\nAsh,50\n");
        Cli.refused("standard input: lists 1 student", "teams - --size 2");
        pipe("");
        Cli.refused("standard input: is empty", "solve - --expertise 0.5");
        pipe("rho = 1\n" + "#".repeat(1_000_000));
        Cli.refused("standard input: is larger than", "solve -");
    }

    @Test
    void aPipedStudyResumesAndExtends() throws IOException {
        Path file = Files.writeString(temp.resolve("games.csv"), LIST);
        Cli.ok("run", file, "--episodes 100 --replicates 2 --out", temp.resolve("whole"));
        for (String flags : List.of("--replicates 1", "--resume", "--replicates 2 --extend")) {
            pipe(LIST);
            Cli.ok("run - --episodes 100", flags, "--out", temp.resolve("piped"));
        }
        Cli.sameFiles(temp.resolve("whole"), temp.resolve("piped"));
    }

    @Test
    void aFlagTakesAnAxisAsTomlWritesIt() {
        pipe("[sweep]\nexpertise = [[0.3, 0.8], [0.5]]\nrho = { from = 1, to = 9, count = 3, log = true }\n");
        assertEquals(
                Cli.ok("solve - --format csv"),
                Cli.ok("solve --sweep expertise=[[0.3,0.8],[0.5]] --rho {from=1,to=9,count=3,log=true} --format csv"));
        Cli.refused("--rho: rho is \"[1,\", but must be written as in a TOML study", "solve --expertise 0.5 --rho [1,");
        Cli.refused("--rho: nested more than", "solve --expertise 0.5 --rho", "[".repeat(5000));
    }
}
