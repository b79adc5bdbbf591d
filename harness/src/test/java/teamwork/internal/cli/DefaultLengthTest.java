package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run's default length grows with its team, and a stored study keeps the length that it has. */
class DefaultLengthTest {
    private static final String RUN = "run --expertise 0.7 --no-training";

    @TempDir
    Path temp;

    private static List<Integer> lengths(Path folder) throws IOException {
        return Cli.rows(folder).stream()
                .map(row -> (int) row.number("episodes"))
                .toList();
    }

    @Test
    void itGrowsWithTheSquareOfTheTeamBetweenItsLimits() throws IOException {
        Cli.ok(RUN, "--players 1,2,3,8,16,17 --out", temp);
        assertEquals(List.of(50_000, 50_000, 112_500, 800_000, 3_200_000, 3_200_000), lengths(temp));
    }

    @Test
    void aLargerTeamThatIsAddedGetsItsOwnUnlessOneWasAskedFor() throws IOException {
        Path unset = temp.resolve("unset");
        Cli.ok(RUN, "--players 2 --out", unset);
        Cli.ok(RUN, "--players 2 --episodes 50000 --resume --out", unset);
        Cli.ok("run --players 2,4 --extend --out", unset);
        assertEquals(List.of(50_000, 200_000), lengths(unset));

        Path set = temp.resolve("set");
        Cli.ok(RUN, "--players 2 --episodes 700 --out", set);
        Cli.refused("episodes is 700, not 50000", RUN, "--players 2 --resume --out", set);
        Cli.ok("run --players 2,4 --extend --out", set);
        assertEquals(List.of(700, 700), lengths(set));
    }

    @Test
    void anEmptyCellOfAListTakesTheDefault() throws IOException {
        Path list = Files.writeString(temp.resolve("games.csv"), "expertise,players,episodes\n0.7,4,\n0.7,4,900\n");
        Cli.ok("run", list, "--no-training --out", temp.resolve("out"));
        assertEquals(List.of(200_000, 900), lengths(temp.resolve("out")));
    }

    @Test
    void aShardOfAnotherLengthIsNotMerged() throws IOException {
        Path other = temp.resolve("other");
        Cli.ok("run", Release120.STUDY, "--shard 1/2 --out", other);
        Cli.refused(
                "episodes is the default for each team's size, not 50000",
                "merge",
                Release120.copy("shard-0", temp),
                other,
                "--out",
                temp.resolve("merged"));
    }
}
