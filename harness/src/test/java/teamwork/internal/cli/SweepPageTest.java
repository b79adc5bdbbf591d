package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.NEAREST_RANK;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PASSED;
import static teamwork.experiment.StandardColumns.SETTLED;
import static teamwork.experiment.StandardColumns.WORKERS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teamwork.experiment.Row;

/** The page of a sweep says what was asked and what was found, and its numbers are those of the runs. */
class SweepPageTest {
    private static final String PAIR = "run --expertise 0.3,0.8 --rho -10,10 --threshold 3,7";

    @TempDir
    Path temp;

    private Path out() {
        return temp.resolve("out");
    }

    /** Writes the page, and returns its words. */
    private String report(Object... flags) throws IOException {
        Cli.ok(Stream.concat(Stream.of("report", out()), Stream.of(flags)).toArray());
        return words();
    }

    private String words() throws IOException {
        String html = Files.readString(out().resolve("report.html"));
        return StringEscapeUtils.unescapeHtml4(html.replaceAll("<[^>]*>", " ")).replaceAll("\\s+", " ");
    }

    @Test
    void aLineEndsAtItsLastValueAndAMissingPredictionIsLeftOut() throws IOException {
        Cli.ok("run --expertise 0.5 --players 2,4,8 --rho -10 --episodes 300 --replicates 4 --out", out());
        report("--y worker_effort,predicted_worker_effort");
        Map<String, String> learned = Shown.finding(out(), 0).get(0);
        assertEquals(List.of("2 to 8", "-"), List.of(learned.get("team size"), learned.get("predicted change")));
        assertEquals("2 to 4", Shown.finding(out(), 1).get(0).get("team size"));
    }

    @Test
    void aFindingGivesTheShareOfRunsThatHadNotSettledAtEachEnd() throws IOException {
        Cli.ok(PAIR, "--sweep alpha=1:2:0.5 --episodes 300,20000 --out", out());
        report("--x episodes --by rho,threshold");
        Map<String, String> line = Shown.finding(out(), 0).get(0);
        assertEquals("rho −10 (conjunctive), pass mark 3", line.get("line"));
        Map.of("first", 300, "last", 20_000)
                .forEach((end, episodes) -> assertEquals(
                        Exported.parse(Cli.ok(
                                        "export",
                                        out(),
                                        "--where rho=-10 --where threshold=3 --where episodes=" + episodes))
                                .stream()
                                .mapToDouble(run -> 100 - 100 * run.number("settled"))
                                .average()
                                .orElseThrow(),
                        Double.parseDouble(line.get("not settled at " + end + " (%)")),
                        0.5));
    }

    @Test
    void everySavedFigureNamesTheTeamAndSaysHowManyRunsHadNotSettled() throws IOException {
        Cli.ok("run --expertise 0.7 --players 2,3,4 --rho -10,1 --episodes 200 --replicates 5 --out", out());
        report();
        long unsettled =
                Cli.rows(out()).stream().filter(row -> !row.get(SETTLED)).count();
        for (String name : List.of("outcome-by-players", "outcome-1", "fit")) {
            String note = Cli.unwrapped(StringEscapeUtils.unescapeHtml4(
                    Files.readString(figure(name + ".svg")).replaceAll("<[^>]*>", " ")));
            says(note, "expertise 0.7", "200 episodes", "30 runs, " + unsettled + " had not settled");
        }
    }

    private Path figure(String name) {
        return out().resolve("figures").resolve(name);
    }

    private List<String[]> numbers(String figure) throws IOException {
        return Files.readAllLines(figure(figure + ".csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    private static void says(String text, String... parts) {
        for (String part : parts) {
            assertTrue(
                    text.contains(part),
                    part + " in " + StringUtils.abbreviate(text.replaceFirst(".*What was asked", ""), 2500));
        }
    }

    private double mean(Predicate<Row> which, ToDoubleFunction<Row> value) throws IOException {
        return Cli.rows(out()).stream()
                .filter(which)
                .mapToDouble(value)
                .average()
                .orElseThrow();
    }

    private static boolean isAt(Row row, double rho, double threshold) {
        return row.number("rho") == rho && row.number("threshold") == threshold;
    }

    @Test
    void opensWithTheStudyAndWithFindingsThatMatchTheRuns() throws IOException {
        Cli.ok(PAIR, "--alpha 2,3 --episodes 3000 --replicates 8 --out", out());
        String page = report();
        says(
                page,
                "The team has 2 players, of expertise 0.3 and 0.8.",
                "rho at −10 (conjunctive) and 10 (disjunctive); pass mark at 3 and 7.",
                "alpha (2, 3)",
                "over 3,000 episodes. Each game is run 8 times. The page shows 32 runs of 4 games.",
                "passes in "
                        + Cli.rows(out()).stream()
                                .filter(row -> row.get(PASSED))
                                .count() + " of 32 runs");
        assertEquals(1, StringUtils.countMatches(page, "did not settle"));
        assertEquals(
                "Fixed: alpha (2, 3); logistic grade.",
                Shown.opening(out(), "asked").get(2));
        Map<String, String> line = Shown.finding(out(), 0).get(1);
        assertEquals("rho 10 (disjunctive)", line.get("line"));
        assertEquals(
                mean(row -> isAt(row, 10, 3), row -> row.get(OUTCOME)), Double.parseDouble(line.get("first")), 5e-4);
        assertEquals(
                mean(row -> isAt(row, 10, 7), row -> row.get(OUTCOME)), Double.parseDouble(line.get("last")), 5e-4);
        Exported between = Exported.parse(
                        Cli.ok("summary", out(), "--between threshold=3,7 --y outcome,predicted_outcome --format csv"))
                .get(1);
        assertArrayEquals(
                Stream.of("outcome_difference", "outcome_low", "outcome_high")
                        .mapToDouble(between::number)
                        .toArray(),
                Shown.numbers(line.get("change")),
                5e-4);
        assertEquals(
                between.number("predicted_outcome_difference"), Shown.numbers(line.get("predicted change"))[0], 5e-4);
    }

    @Test
    void claimsNoChangeThatOneRunCannotShow() throws IOException {
        Cli.ok(PAIR, "--episodes 300 --out", out());
        says(report(), "only one run");
        assertEquals(
                List.of(1, 1),
                Shown.finding(out(), 0).stream()
                        .map(line -> Shown.numbers(line.get("change")).length)
                        .toList());
    }

    @Test
    void givesThePredictionBesideEachFindingAndKnowsSwappedRoles() throws IOException {
        Cli.ok("run --expertise 0.7 --players 2,3 --rho 10 --episodes 3000 --replicates 10 --out", out());
        long first = Cli.rows(out()).stream()
                .filter(row -> row.get(NEAREST_RANK) == 0)
                .count();
        says(report(), "20 ended nearest to the predicted one (" + (20 - first) + " of them with equal players");

        List<String> firstRank = numbers("choices").stream()
                .filter(row -> row[1].equals("first"))
                .map(row -> row[0] + " " + row[2])
                .toList();
        assertEquals(List.of("runs " + 5.0 * (double) first, "swapped roles as first 100.0"), firstRank);
        assertEquals("0.0", Shown.finding(out(), 1).get(0).get("predicted change"));
    }

    @Test
    void namedGamesEachGetARowInTheOrderOfTheirList() throws IOException {
        Path list = Files.writeString(
                temp.resolve("games.csv"),
                "name,expertise_1,expertise_2,rho\nz_1,0.3,0.8,1\nall_work,0.5,0.5,10\na,0.7,0.7,1\n");
        List<String> names = List.of("z_1", "all_work", "a");
        String screen = Cli.ok("run", list, "--episodes 50 --replicates 2 --out", out());
        assertEquals(
                names,
                screen.lines()
                        .skip(2)
                        .limit(3)
                        .map(line -> line.split(" ", 2)[0])
                        .toList());
        assertEquals(
                names,
                Exported.parse(Cli.ok("summary", out(), "--by name --format csv")).stream()
                        .map(row -> row.text("name"))
                        .toList());
        report();
        assertEquals(
                names,
                Shown.finding(out(), 0).stream().map(row -> row.get("game")).toList());
        assertEquals(
                names,
                numbers("outcome-by-name").stream().limit(3).map(row -> row[1]).toList());
        report("--map outcome --x name --by rho");
        assertEquals(names, numbers("map-outcome").stream().map(row -> row[0]).toList());
    }

    @Test
    void showsTheRolesOnlyWhereSomePlayersIdle() throws IOException {
        Cli.ok("run --expertise 0.5,0.5 --threshold 5,7 --episodes 2000 --out", out());
        report();
        assertEquals(
                List.of(
                        "What changes with the pass mark",
                        "Each game",
                        "Learned against predicted outcome",
                        "The study"),
                Shown.sections(out()));

        Cli.ok(PAIR, "--episodes 3000 --replicates 3 --overwrite --out", out());
        long alone =
                Cli.rows(out()).stream().filter(row -> row.get(WORKERS) == 1).count();
        says(
                report(),
                "Who works",
                "one works in " + alone + " (predicted: 6)",
                "Effort per worker (% of the turn), against the pass mark");
        assertTrue(numbers("workers-by-threshold").stream()
                .anyMatch(row -> row[0].equals("rho 10") && row[2].equals("1.0")));
        says(Files.readString(figure("regimes.csv")), "learned,one_works," + alone + ".0", "predicted,one_works,6.0");
        report("--y regime");
        assertTrue(Files.exists(figure("regime_one_works-by-threshold.svg")));
    }

    @Test
    void oneGameHasAFigureOfItsEffortsAndNoRegression() throws IOException {
        Cli.ok("run --expertise 0.3,0.8 --rho -10 --episodes 3000 --out", out());
        String page = report();
        says(page, "Game 0: expertise 0.3, 0.8; rho −10 (conjunctive); pass mark 5");
        assertEquals(List.of("Each player's effort", "The study"), Shown.sections(out()));
        says(page, "final_temperature 0.01");
        assertEquals(
                100 * Cli.rows(out()).get(0).get(EFFORT)[1],
                Double.parseDouble(numbers("efforts").get(1)[2]),
                1e-9);
        assertEquals(
                5,
                numbers("choices").stream().filter(row -> row[0].equals("runs")).count());
        assertTrue(Files.exists(figure("fit.csv")));
    }

    @Test
    void equalPlayersAreDrawnOnceAndListedEach() throws IOException {
        Cli.ok("solve --expertise 0.9,0.9 --rho 3 --threshold 7 --explain --out", out());
        says(words(), "player 1 or 2 works", "the pass at equilibria 1 and 2 hangs on one arm", "no equilibrium");
        says(Files.readString(figure("replacement-0.csv")), "workers 1,", "workers 2,", "workers 1+2,");
        says(Files.readString(figure("shares-0.csv")), "player 1,", "player 2,", "equilibria,");
        assertEquals(
                2,
                numbers("replacement-0-close").stream()
                        .filter(row -> row[0].equals("equilibria"))
                        .map(row -> Math.round(100 * Double.parseDouble(row[1])))
                        .distinct()
                        .count());
    }

    @Test
    void aMeanCurveEndsAtTheMeanOfItsRuns() throws IOException {
        Cli.ok("run --expertise 0.3,0.8 --rho -10,1 --episodes 600 --trace 200 --replicates 5 --out", out());
        says(report(), "How fast teams learn", "as the mean of 5 runs. Bands: 95% intervals");
        List<String[]> additive = numbers("curves-outcome").stream()
                .filter(row -> row[0].equals("rho 1"))
                .toList();
        assertEquals(
                List.of("200.0", "400.0", "600.0"),
                additive.stream().map(row -> row[1]).toList());
        double last = Double.parseDouble(additive.get(2)[2]);
        assertEquals(mean(row -> row.number("rho") == 1, row -> row.get(OUTCOME)), last, 1e-5);
        assertTrue(Double.parseDouble(additive.get(2)[3]) < last && last < Double.parseDouble(additive.get(2)[4]));
        says(Files.readString(figure("curves-outcome.csv")), "\"rho 1, predicted\",600.0,5.30");
    }

    @Test
    void theEndOfAShortRunIsNoPointOfAMeanCurve() throws IOException {
        Cli.ok(PAIR, "--episodes 150,350 --trace 100 --out", out());
        says(report("--by rho,threshold"), "Averaged over episodes. Runs differ in length");
        assertEquals(
                List.of("100.0", "200.0", "300.0", "350.0"),
                numbers("curves-outcome-1").stream()
                        .filter(row -> row[0].equals("rho 10"))
                        .map(row -> row[1])
                        .toList());
    }

    @Test
    void aFilterIsNamedEverywhereAndItsFiguresStandBesideTheEarlierOnes() throws IOException {
        Cli.ok(PAIR, "--episodes 300 --replicates 2 --out", out());
        report("--y gap");
        Cli filtered = Cli.run("report", out(), "--where rho=10");
        String kept = "Kept 4 of 8 runs, where rho = 10.";
        says(filtered.err(), kept);
        says(words(), kept, "The page shows 4 runs of 2 games.");
        says(Files.readString(figure("outcome-by-threshold.svg")).replaceAll("</text><text[^>]*>", " "), kept);
        assertTrue(Files.exists(figure("gap-by-threshold.svg")));

        report("--where rho=10 --y regret");
        assertTrue(Files.exists(figure("outcome-by-threshold.svg")));
        report();
        assertTrue(Files.exists(figure("regret-by-threshold.svg")));

        Cli.refused("keeps nothing", "report", out(), "--where rho=3");
        assertTrue(Files.exists(figure("outcome-by-threshold.svg")));
    }

    @Test
    void teamsComeInOrderAndCanBeComparedByTheirSpread() throws IOException {
        Path study = Files.writeString(
                temp.resolve("teams.toml"), "[sweep]\nexpertise = [[0.2, 1], [0.6, 0.6], [0.2, 0.6], [0.4, 0.4]]\n");
        Cli.ok("run", study, "--episodes 300 --out", out());
        report();
        assertEquals(
                List.of("0.4", "0.2 0.6", "0.6", "0.2 1"),
                numbers("outcome-by-expertise").stream()
                        .limit(4)
                        .map(row -> row[1])
                        .toList());
        says(Files.readString(figure("outcome-by-expertise.svg")), ">(0.2, 0.6)<", ">0.4 each<");

        says(report("--x expertise_range --by mean_expertise"), "mean expertise 0.6");
        assertEquals(
                List.of("0.0", "0.8"),
                numbers("outcome-by-expertise_range").stream()
                        .filter(row -> row[0].equals("mean_expertise 0.6"))
                        .map(row -> row[1])
                        .toList());
        says(report("--x mean_expertise --by regime"), "all work");
    }

    @Test
    void withoutTrainingThePageShowsWhatIsPredicted() throws IOException {
        Cli.ok(PAIR, "--no-training --out", out());
        String page = report();
        says(page, "4 games, solved exactly", "predicted team outcome", "one works in 2", "Each game");
        assertEquals(
                List.of("What changes with the pass mark", "Each game", "Who works", "Where teams pass", "The study"),
                Shown.sections(out()));
        for (String figure : List.of("predicted_outcome-by-threshold", "predicted_workers-by-threshold", "outcome-1")) {
            assertEquals(4, numbers(figure).size());
        }
        Cli.refused("--no-training", "report", out(), "--y outcome");
    }

    @Test
    void theDensityIsDrawnOnlyWhereTheScatterIsASample() throws IOException {
        Cli.ok("run --expertise 0.3,0.8 --threshold 3,7 --episodes 20 --replicates 750 --out", out());
        report();
        assertFalse(Files.exists(figure("density.svg")));
        Cli.ok("run --replicates 751 --extend --out", out());
        report();
        double runs = numbers("density").stream()
                .filter(row -> !row[2].isEmpty() && !row[2].contains("nf"))
                .mapToDouble(row -> Math.pow(10, Double.parseDouble(row[2])))
                .sum();
        assertEquals(1502, runs, 1e-6);
    }

    @Test
    void figuresKeepTheirReleasedNamesAndColumns() throws IOException {
        Cli.ok(PAIR, "--episodes 300 --trace 100 --dump-q --out", out());
        report();
        Map<String, String> released = Map.of(
                "outcome-by-threshold", "series,threshold,outcome,low,high",
                "team_effort-by-threshold", "series,threshold,team effort (%),low,high",
                "pass_rate-by-threshold", "series,threshold,pass rate (%),low,high",
                "outcome-1", "rho,threshold,value",
                "fit", "series,predicted outcome,learned outcome,low,high",
                "choices", "series,rank by potential,runs (%),low,high",
                "curve-effort-0", "series,episode,effort (%),low,high",
                "policy-0", "series,effort (%),probability,low,high");
        for (Map.Entry<String, String> file : released.entrySet()) {
            assertEquals(
                    file.getValue(),
                    Files.readAllLines(figure(file.getKey() + ".csv")).get(0));
        }
    }
}
