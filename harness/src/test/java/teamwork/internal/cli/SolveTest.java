package teamwork.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teamwork.internal.text.Json;

class SolveTest {
    private static final String THREE = "solve --expertise 0.9,0.9 --rho 3 --threshold 7";

    @TempDir
    Path temp;

    @Test
    void jsonHasALineAGameInOrder() throws IOException {
        List<String> lines = Cli.ok("solve", Cli.EXAMPLES.resolve("paper.toml"), "--format json --no-optimum")
                .lines()
                .toList();
        assertEquals(360, lines.size());
        long equilibria = 0;
        for (int game = 0; game < lines.size(); game++) {
            Map<String, Object> line = Json.read(lines.get(game).getBytes(UTF_8));
            assertEquals(List.of(game, true), List.of(line.get("game"), line.get("complete")));
            assertFalse(lines.get(game).matches(".*(Infinity|NaN).*"));
            equilibria += ((List<?>) line.get("equilibria")).size();
        }
        Path reference = Path.of("../engine/src/test/resources/reference/equilibria.csv");
        assertEquals(
                Files.readAllLines(reference).stream()
                        .skip(1)
                        .filter(row -> Integer.parseInt(row.split(",")[0]) < 360)
                        .count(),
                equilibria);
    }

    @Test
    void csvHasARowAnEquilibrium() {
        List<String> lines = Cli.ok(THREE, "--format csv").lines().toList();
        assertEquals(4, lines.size());
        int effort = List.of(lines.get(0).split(",")).indexOf("effort_2");
        assertEquals(0.623, Double.parseDouble(lines.get(3).split(",")[effort]), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --expertise 0.9,0.9 --rho 3 --threshold 7 --explain|does not hold
            --expertise 0.9,0.9 --rho 3 --threshold 7 --explain --format json|"single_valued":false
            --expertise 0.3,0.5 --evaluation step --explain|continuum
            --expertise 0.1,0.1 --evaluation step|out of reach
            --expertise 0.6,0.9 --evaluation linear --derivatives|No derivative: player 1 is just starting
            --expertise 0.5,0.8 --evaluation linear --derivatives --format json|"threshold":{"effort":[0.0,0.0],"outcome":0.0}
            --expertise 0.5,0.8 --players 2 --derivatives --format csv|by_alpha_2_effort_1
            --expertise 0.8 --players 12 --threshold 4 --rungs 3 --spacing 8|additive task has 2 equilibria
            --expertise 0.3,0.8 --rho -10|Equilibrium 2, the collapse
            --expertise 0.7,0.7 --threshold 3 --grid|10 equilibria on 101 arms
            --expertise 0.8 --players 40 --rho 1.05 --no-optimum|The answer is incomplete
            """)
    void theAnswerSaysWhatItIs(String flags, String statement) {
        assertTrue(Cli.ok("solve", flags).contains(statement));
    }

    @Test
    void inGambitsFormatTheFirstPlayerVariesFastest() throws IOException {
        Path file = temp.resolve("game.nfg");
        Cli.ok("solve --expertise 0.2,1 --evaluation linear --alpha 1 --arms 3 --nfg", file);
        List<String> lines = Files.readAllLines(file);
        assertEquals("NFG 1 R \"Teamwork game\" { \"Player 1\" \"Player 2\" } { 3 3 }", lines.get(0));
        assertEquals(2 + 9, lines.size());
        assertArrayEquals(
                new double[] {5, 10},
                Arrays.stream(lines.get(3).split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                1e-12);
    }

    @Test
    void largeGridsAreRefused() {
        Cli.refused("lower --arms", "solve --expertise 0.5 --players 4 --grid");
        Cli.refused("lower --arms", "solve --expertise 0.5 --players 4 --nfg", temp.resolve("game.nfg"));
    }
}
