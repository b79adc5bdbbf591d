package teamwork.equilibrium;

import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.game.Player;

class ReferenceTest {
    @Test
    void findsEveryReferenceEquilibriumOnceAndNoOther() throws IOException {
        var games = rows("equilibria.csv").stream().collect(groupingBy(row -> row[0]));
        assertEquals(460, games.size());
        games.forEach((name, rows) -> {
            String[] row = rows.get(0);
            List<Player> players = IntStream.range(0, numbers(row[1]).length)
                    .mapToObj(i -> new Player(numbers(row[1])[i], numbers(row[2])[i], numbers(row[3])[i], 1))
                    .toList();
            Evaluation grade = new Evaluation(kind(row[6]), numbers(row[7])[0], numbers(row[8])[0], 10);
            Solution solution = Solver.solve(new Game(players, numbers(row[4])[0], numbers(row[5])[0], grade));
            assertTrue(solution.complete(), name);
            assertEquals(rows.size(), solution.equilibria().size(), name);
            for (String[] expected : rows) {
                assertArrayEquals(
                        numbers(expected[9]),
                        solution.nearest(numbers(expected[9])).efforts(),
                        1e-6,
                        name);
            }
            assertEquals(numbers(row[10])[0], solution.predicted().outcome(), 1e-6, name);
        });
    }

    @Test
    void matchesTheExactColumnOfThePapersTables() throws IOException {
        List<String[]> rows = rows("paper-tables.csv");
        assertEquals(105, rows.size());
        for (String[] row : rows) {
            Solution solution =
                    Solver.solve(Games.graded(kind(row[3]), numbers(row[2])[0], numbers(row[4])[0], numbers(row[1])));
            String[] cells = row[6].split(" \\| ");
            assertEquals(
                    cells.length,
                    solution.equilibria().stream().filter(e -> !e.isCollapse()).count());
            for (String cell : cells) {
                double[] expected =
                        Arrays.stream(numbers(cell)).map(x -> x / 100).toArray();
                assertArrayEquals(expected, solution.nearest(expected).efforts(), 0.501e-5, String.join(",", row));
            }
        }
    }

    private static List<String[]> rows(String file) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/reference", file)).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    private static double[] numbers(String cell) {
        return Arrays.stream(cell.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static Evaluation.Kind kind(String name) {
        return Evaluation.Kind.valueOf(name.toUpperCase(Locale.ROOT));
    }
}
