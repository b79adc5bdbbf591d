package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teamwork.analysis.Diagnosis;
import teamwork.experiment.Row;
import teamwork.internal.results.Results;

class LearnersTest {
    private static final String PAIR = "run --expertise 0.3,0.8";

    @TempDir
    Path temp;

    @Test
    void anExportOfAnyLearnerRunsAgainWithTheSameBits() throws IOException {
        Path out = temp.resolve("first");
        Cli.ok(
                PAIR,
                "--episodes auto,300 --max-episodes 2000 --temperature-2 0.3,0.5 --policy softmax,epsilon_greedy --hysteresis 0.5 --schedule constant --replicates 2 --out",
                out);
        List<Row> rows = Cli.rows(out);
        assertEquals(
                List.of(2000.0, 300.0),
                List.of(rows.get(0).number("episodes"), rows.get(8).number("episodes")));
        assertArrayEquals(new double[] {0.1, 0.5}, rows.get(4).numbers("final_temperature"));
        Cli.ok(
                "run",
                Files.writeString(temp.resolve("runs.csv"), Cli.ok("export", out)),
                "--out",
                temp.resolve("again"));
        for (String column : List.of("effort", "played_effort", "settled", "episodes")) {
            assertEquals(
                    -1, Files.mismatch(out.resolve(column + ".npy"), temp.resolve("again/" + column + ".npy")), column);
        }
        assertTrue(Cli.ok("summary", out, "--by episodes,temperature_2 --y settled --format csv")
                .contains("auto,0.5,4,"));
        assertTrue(Cli.ok("run --replicates 3 --extend --out", out).contains("16 of them from before"));
        Cli.ok("report", out);
        Cli.refused("or auto", PAIR, "--episodes 0");
        Cli.refused("temperature_3 is set, but the team has 2 players", PAIR, "--temperature-3 1");
    }

    @Test
    void aStudyWithoutSettingsOfThePlayersOwnKeepsItsShape() throws IOException {
        Cli.ok(PAIR, "--episodes 9 --out", temp);
        assertEquals(1, Cli.rows(temp).get(0).width("temperature"));
    }

    @Test
    void aRunSaysWhatDidNotSettleAndWhatWasPlayed() {
        Cli result = Cli.run(
                "run --expertise 0.6 --players 16 --threshold 45 --schedule constant --episodes 5000 --replicates 4 --out",
                temp);
        assertTrue(result.out().contains("played") && !result.out().contains("settle"), result.out());
        assertTrue(
                result.err().contains("4 of 4 runs did not settle")
                        && result.err().contains("--episodes auto"),
                result.err());
    }

    @Test
    void learnersAtAFixedTemperatureRestAtTheLogitPoint() throws IOException {
        Cli.ok(PAIR, "--schedule constant --temperature 0.3 --rate-k 100 --episodes 200000 --logit --out", temp);
        Row row = Cli.rows(temp).get(0);
        assertTrue(row.number("logit_gap") < 0.01
                && Math.abs(row.number("logit_effort", 0) - row.number("predicted_effort", 0)) > 0.03);
        assertTrue(Cli.ok("solve --expertise 0.3,0.8 --logit 0.3 --format json")
                .contains("\"logit\":{\"mean_effort\":[" + row.number("logit_effort", 0)));
        Cli.ok("report", temp);
        assertTrue(Files.readString(temp.resolve("figures/policy-0.csv")).contains("player 2, logit rest point"));
        Cli.refused("--logit: temperature is 0", "solve --expertise 0.3 --logit 0");
        Cli.refused("at most 64 players", "run --expertise 0.3 --players 65 --logit");
    }

    @Test
    void aKeyActsOnlyUnderThePoliciesThatUseIt() {
        Cli result = Cli.run(
                PAIR,
                "--episodes 300 --policy softmax,ucb1,thompson,exp3 --temperature 0.01,0.02 --exploration 0.5,1 --logit --dump-q --out",
                temp);
        assertTrue(result.err().contains("temperature has no effect under --policy ucb1"), result.err());
        List<String> counts = Cli.ok("summary", temp, "--by policy --y outcome --format csv")
                .lines()
                .skip(1)
                .map(line -> line.replaceAll("(\\w+,\\d+),.*", "$1"))
                .toList();
        assertEquals(List.of("softmax,2", "ucb1,2", "thompson,2", "exp3,1"), counts);
        Cli.ok("report", temp);
    }

    @Test
    void noFailureOfALearnerWithoutTemperaturesIsBlamedOnThem() throws IOException {
        Cli.ok(PAIR, "--episodes 20 --policy ucb1,thompson,exp3 --temperature 0.01 --replicates 10 --out", temp);
        Diagnosis diagnosis = new Diagnosis();
        Results.open(temp).run(diagnosis);
        assertEquals(Set.of(Diagnosis.Cause.FEW_EPISODES), diagnosis.failures().keySet());
    }
}
