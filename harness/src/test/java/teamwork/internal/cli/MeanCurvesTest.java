package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teamwork.experiment.Row;

class MeanCurvesTest {
    @TempDir
    Path temp;

    private List<Exported> curves(String flags) {
        return Exported.parse(Cli.ok("summary", temp, ("--curves --format csv " + flags).strip()));
    }

    /** Returns the outcome and the team's effort of each run that has a point at an episode. */
    private List<double[]> pointsAt(double episode, Predicate<Row> isWanted) throws IOException {
        List<double[]> points = new ArrayList<>();
        for (Row run : Cli.rows(temp)) {
            int point = Arrays.binarySearch(run.numbers("trace_episode"), episode);
            if (point >= 0 && isWanted.test(run)) {
                int players = (int) run.number("players");
                double[] efforts = new double[players];
                Arrays.setAll(efforts, player -> run.number("trace_effort", point * run.width("effort") + player));
                points.add(new double[] {run.number("trace_outcome", point), StatUtils.mean(efforts)});
            }
        }
        return points;
    }

    private void check(Exported row, Predicate<Row> isWanted) throws IOException {
        List<double[]> points = pointsAt(row.number("episode"), isWanted);
        assertEquals(points.size(), row.number("runs"));
        assertEquals(
                points.stream().mapToDouble(point -> point[0]).average().orElseThrow(),
                row.number("outcome_mean"),
                1e-12);
        assertEquals(
                points.stream().mapToDouble(point -> point[1]).average().orElseThrow(),
                row.number("team_effort_mean"),
                1e-12);
    }

    @Test
    void eachPointIsTheMeanOfItsRunsAndTheLastIsTheSummary() throws IOException {
        Cli.ok("run --expertise 0.7 --players 2,3 --episodes 1050 --trace 500 --replicates 5 --out", temp);
        assertEquals(
                "players,episode,runs,outcome_mean,outcome_low,outcome_high,team_effort_mean,team_effort_low,team_effort_high",
                Cli.ok("summary", temp, "--curves --format csv")
                        .lines()
                        .findFirst()
                        .orElseThrow());
        List<Exported> rows = curves("");
        assertEquals(
                List.of("500", "1000", "1050", "500", "1000", "1050"),
                rows.stream().map(row -> row.text("episode")).toList());
        for (Exported row : rows) {
            check(row, run -> run.number("players") == row.number("players"));
        }
        Exported end = Exported.parse(Cli.ok("summary", temp, "--format csv")).get(1);
        for (String field : List.of("outcome_low", "outcome_high", "team_effort_low", "team_effort_high")) {
            assertEquals(end.number(field), rows.get(5).number(field), 1e-12, field);
        }
    }

    @Test
    void runsOfDifferentLengthsMeetOnlyAtTheSameEpisode() throws IOException {
        Cli.ok("run --expertise 0.3,0.8 --episodes 250,600 --trace 200 --replicates 4 --out", temp);
        List<Exported> rows = curves("--by rho");
        assertEquals(
                List.of("200 8", "250 4", "400 4", "600 4"),
                rows.stream()
                        .map(row -> row.text("episode") + " " + row.text("runs"))
                        .toList());
        for (Exported row : rows) {
            check(row, run -> true);
        }
        assertTrue(Cli.unwrapped(Cli.ok("summary", temp, "--curves --by rho")).contains("The runs differ in length"));
    }

    @Test
    void curvesCanBeFilteredAndSplitByAResult() throws IOException {
        Cli.ok("run --expertise 0.3,0.8 --threshold 4,5,6 --episodes 400 --trace 200 --replicates 8 --out", temp);
        List<Exported> rows = curves("--by passed --where threshold>4");
        assertEquals(4, rows.size());
        for (Exported row : rows) {
            check(row, run -> run.number("threshold") > 4 && run.number("passed") == row.number("passed"));
        }
    }

    @Test
    void curvesNeedATrace() {
        Cli.ok("run --expertise 0.3,0.8 --episodes 10 --out", temp);
        Cli.refused("train the study with --trace", "summary", temp, "--curves");
        Cli.refused("neither --y nor --fit", "summary", temp, "--curves --y gap");
    }
}
