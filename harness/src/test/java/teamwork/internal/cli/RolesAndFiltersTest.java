package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the derived columns, the filters and the summaries by results against what a script would work out from the export. */
class RolesAndFiltersTest {
    @TempDir
    static Path temp;

    private static Path sizes;
    private static List<Exported> runs;

    @BeforeAll
    static void train() {
        sizes = temp.resolve("sizes");
        Cli.ok(
                "run --expertise 0.4 --players 1,2,4 --rho -10,1,10 --threshold 2,5 --episodes 3000 --replicates 6 --out",
                sizes);
        runs = Exported.parse(Cli.ok("export", sizes));
    }

    private static double[] perPlayer(Exported run, String column) {
        return run.matching(column + "_\\d+").stream()
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static double mean(List<Exported> some, String column) {
        return some.stream()
                .mapToDouble(run -> run.number(column))
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(Double.NaN);
    }

    private static List<Exported> summary(Object... flags) {
        List<Object> words = new ArrayList<>(List.of("summary", sizes, "--format csv"));
        words.addAll(List.of(flags));
        return Exported.parse(Cli.ok(words.toArray()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "predicted_"})
    void rolesFollowFromTheEfforts(String prefix) {
        Set<String> regimes = new HashSet<>();
        for (Exported run : runs) {
            double[] efforts = perPlayer(run, prefix + "effort");
            double largest = Arrays.stream(efforts).max().orElseThrow();
            boolean isNoise = Arrays.stream(efforts).anyMatch(effort -> effort == 0)
                    && Arrays.stream(efforts).sum() <= 0.02;
            double[] working = Arrays.stream(efforts)
                    .filter(effort -> effort > 0.02 || (effort > largest / 4 && !isNoise))
                    .toArray();
            assertEquals(working.length, run.number(prefix + "workers"));
            assertEquals(
                    Arrays.stream(working).average().orElse(Double.NaN), run.number(prefix + "worker_effort"), 1e-12);
            String regime = run.text(prefix + "regime");
            assertEquals(working.length == 0, regime.equals("collapse"));
            assertEquals(working.length == efforts.length, regime.equals("all_work"));
            assertEquals(working.length == 1 && efforts.length > 1, regime.equals("one_works"));
            regimes.add(regime);
        }
        assertTrue(regimes.size() >= 3, regimes.toString());
    }

    @Test
    void welfareIsTheSumOfThePayoffs() {
        for (Exported run : runs) {
            assertEquals(Arrays.stream(perPlayer(run, "payoff")).sum(), run.number("welfare"), 1e-9);
            double grade = 10 / (1 + Math.exp(-2 * (run.number("predicted_outcome") - run.number("threshold"))));
            double predicted = Arrays.stream(perPlayer(run, "predicted_effort"))
                    .map(effort -> Math.pow(10 * (1 - effort), 2) * grade)
                    .sum();
            assertEquals(predicted, run.number("predicted_welfare"), 1e-9 * predicted);
        }
    }

    @Test
    void aFolderOfTheFirstReleaseHasTheDerivedColumnsToo() {
        Exported first = Exported.parse(Cli.ok("export", Release1.WHOLE)).get(0);
        assertEquals(Arrays.stream(perPlayer(first, "payoff")).sum(), first.number("welfare"), 1e-9);
        assertTrue(Cli.ok("summary", Release1.WHOLE, "--by regime --where workers>0")
                .contains("all_work"));
        Cli.refused("these results have no column settled", "summary", Release1.WHOLE, "--where settled=true");
    }

    private static void keeps(String tests, Predicate<Exported> wanted) {
        Cli result = Cli.run("export", sizes, "--where " + tests);
        List<Exported> expected = runs.stream().filter(wanted).toList();
        assertTrue(!expected.isEmpty() && expected.size() < runs.size(), tests);
        assertEquals(expected, Exported.parse(result.out()), tests);
        assertTrue(result.err().contains("Kept " + expected.size() + " of 108 runs"), result.err());
    }

    @Test
    void aFilterKeepsTheRowsThatPassEveryTest() {
        keeps("gap<0.05", run -> run.number("gap") < 0.05);
        keeps("rho>=1 --where players!=2", run -> run.number("rho") >= 1 && run.number("players") != 2);
        keeps("rho<=-10", run -> run.number("rho") == -10);
        keeps("settled=TRUE", run -> run.number("settled") == 1);
        keeps("pass-rate==0", run -> run.number("passed") == 0);
        keeps("predicted_regime=one_works", run -> run.text("predicted_regime").equals("one_works"));
        keeps("effort_3!=0", run -> run.number("effort_3") > 0);
        keeps("effort>0.3", run -> Arrays.stream(perPlayer(run, "effort")).allMatch(effort -> effort > 0.3));
        keeps("expertise=0.4,0.4", run -> run.number("players") == 2);
        keeps("replicate<2.5", run -> run.number("replicate") <= 2);
    }

    @Test
    void seedsThatADoubleCannotTellApartAreFilteredExactly() {
        Path seeds = temp.resolve("seeds");
        Cli.ok("run --expertise 0.5 --episodes 5 --seed 9007199254740992,9007199254740993 --out", seeds);
        assertEquals(
                1,
                Exported.parse(Cli.ok("export", seeds, "--where seed=9007199254740993"))
                        .size());
    }

    @Test
    void aFilterThatKeepsNothingSaysSo() {
        assertEquals(1, Cli.ok("export", sizes, "--where rho=7").lines().count());
        Cli.refused("Kept 0 of 108 runs, where rho = 7", "summary", sizes, "--where rho=7");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gap | a column, a sign and a value",
                "gap=<1 | the sign is",
                "gapp<1 | did you mean gap?",
                "gap<5% | one plain number",
                "gap<NaN | one plain number",
                "rho=1,10 | one plain number",
                "regime=idle | always one of collapse, one_works",
                "regime>collapse | only = and !=",
                "settled=maybe | true or false",
                "effort_5>0 | largest team has 4 players",
                "expertise<0.4,0.4 | only = and !="
            })
    void aFaultyTestIsRefused(String test, String reason) {
        Cli.refused(reason, "summary", sizes, "--where", test);
    }

    @Test
    void aShareThatIsGivenInPercentIsPointedOut() {
        assertTrue(Cli.run("summary", sizes, "--where gap<5").err().contains("gap goes from 0 to 1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"regime", "workers", "settled", "passed", "nearest_rank", "predicted_regime"})
    void aSummaryByAResultGivesTheMeanOfTheRunsWithEachValue(String result) {
        List<Exported> rows = summary("--by", result + ",rho", "--y outcome,worker_effort,predicted_outcome");
        assertEquals(108, rows.stream().mapToDouble(row -> row.number("runs")).sum());
        for (Exported row : rows) {
            List<Exported> own = runs.stream()
                    .filter(run -> run.text(result).equals(row.text(result)) && run.number("rho") == row.number("rho"))
                    .toList();
            assertEquals(own.size(), row.number("runs"));
            for (String column : List.of("outcome", "worker_effort", "predicted_outcome")) {
                assertEquals(mean(own, column), row.number(column + "_mean"), 1e-12, column);
            }
        }
    }

    @Test
    void filteringByAResultAgreesWithGroupingByIt() {
        Exported grouped = summary("--by passed,rho --y outcome").stream()
                .filter(row -> row.number("passed") == 1 && row.number("rho") == 1)
                .findFirst()
                .orElseThrow();
        Exported filtered = summary("--by rho --y outcome --where passed=true --where rho=1")
                .get(0);
        assertEquals(grouped.matching("outcome.*|runs"), filtered.matching("outcome.*|runs"));
        assertEquals(summary("--by rho"), summary("--by rho --where gap>=0"));
    }

    @Test
    void theMeanOfARegimeIsTheRateOfEach() {
        Exported all = summary("--by evaluation --y regime --where players>1").get(0);
        long alone = runs.stream()
                .filter(run -> run.text("regime").equals("one_works"))
                .count();
        assertEquals(alone / 72.0, all.number("regime_one_works_mean"), 1e-12);
        for (Exported game : Exported.parse(Cli.ok("export", sizes, "--summary"))) {
            List<Exported> own = runs.stream()
                    .filter(run -> run.number("game") == game.number("game"))
                    .toList();
            assertEquals(mean(own, "worker_effort"), game.number("worker_effort_mean"), 1e-12);
            assertEquals(
                    own.stream()
                                    .filter(run -> run.text("regime").equals("all_work"))
                                    .count()
                            / 6.0,
                    game.number("regime_all_work_rate"));
        }
    }

    @Test
    void teamsOfOneMeanShareALevelAndComeInOrderOfTheirRange() throws IOException {
        Path study = Files.writeString(
                temp.resolve("teams.toml"),
                "[sweep]\nexpertise = [[0.2, 1], [0.7, 0.9], [0.6, 0.6], [0.4, 0.8], [0.1, 0.3]]\n");
        Path teams = temp.resolve("teams");
        String table = Cli.unwrapped(Cli.ok("run", study, "--no-training --out", teams));
        assertTrue(table.matches(".*\\(0.1, 0.3\\).*0.6 each.*\\(0.4, 0.8\\).*\\(0.2, 1\\).*\\(0.7, 0.9\\).*"), table);
        List<Exported> means = Exported.parse(Cli.ok("summary", teams, "--by mean_expertise --format csv"));
        assertEquals(
                List.of("0.2 1", "0.6 3", "0.8 1"),
                means.stream()
                        .map(row -> row.text("mean_expertise") + " " + row.text("runs"))
                        .toList());
        List<Exported> ranges = Exported.parse(
                Cli.ok("summary", teams, "--by expertise_range --where mean_expertise=0.6 --format csv"));
        assertEquals(
                List.of("0.0", "0.4", "0.8"),
                ranges.stream().map(row -> row.text("expertise_range")).toList());

        Cli.refused("ask for predicted_regime", "summary", teams, "--by regime");
        Cli.refused("ask for predicted_effort_2", "summary", teams, "--y effort_2");
        Cli.refused("made with --no-training", "export", teams, "--where gap<0.05");
        Cli.refused("made with --no-training", "summary", teams, "--fit");
        Cli.refused("cannot tell conditions apart", "summary", sizes, "--by outcome");
    }
}
