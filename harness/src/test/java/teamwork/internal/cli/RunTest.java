package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import teamwork.analysis.Fit;
import teamwork.equilibrium.Regret;
import teamwork.equilibrium.Solver;
import teamwork.experiment.Row;
import teamwork.experiment.Study;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.internal.input.Studies;
import teamwork.internal.input.table.FileOptions;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.learning.Learner;
import teamwork.learning.Schedule;

class RunTest {
    @TempDir
    Path temp;

    private Fit paperGrid(String schedule) throws IOException {
        Cli.ok("run", Cli.EXAMPLES.resolve("paper.toml"), "--schedule", schedule, "--out", temp);
        String summary = Cli.ok("summary", temp, "--fit");
        Fit fit = new Fit();
        Results.open(temp).run(fit);
        assertEquals(360, fit.runs());
        assertTrue(summary.contains(Numbers.fixed(fit.rSquared(), 4)) && summary.contains("disjunctive"), summary);
        return fit;
    }

    @Test
    void annealedLearnersFindTheEquilibriaOfThePaperGrid() throws IOException {
        Fit fit = paperGrid("annealed");
        assertTrue(fit.rSquared() >= 0.999);
        assertTrue(fit.gap(0.5) <= 0.01);
    }

    @Test
    void constantOnesComeClose() throws IOException {
        assertTrue(paperGrid("constant").rSquared() >= 0.99);
    }

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Cli.EXAMPLES)) {
            return files.filter(file -> file.toString().matches(".*(\\.toml|games\\.csv)")).toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleRunsAndHasAReport(Path example) throws IOException {
        Cli.ok("run", example, "--episodes 200 --out", temp);
        Study study = new Studies("games.csv", List.of())
                .ofFile(example, FileOptions.NONE)
                .study();
        assertEquals(study.runs() * study.bounds().phases(), Cli.rows(temp).size());
        Cli.ok("report", temp);
        assertTrue(Files.readString(temp.resolve("report.html")).contains("figures/fit.svg"));
    }

    @Test
    void aRowAloneGivesTheSameBitsAndDumpsChangeNothing() throws IOException {
        Cli.ok(
                "run",
                Cli.EXAMPLES.resolve("games.csv"),
                "--episodes 1000 --replicates 3 --dump-q --trace 300 --engine vector --out",
                temp.resolve("all"));
        Cli.ok(
                "run --expertise 0.4,0.6,0.9 --rho -10 --threshold 3 --episodes 1000 --replicates 2 --engine scalar --threads 1 --out",
                temp.resolve("one"));
        Row row = Results.open(temp.resolve("all")).row(4);
        assertArrayEquals(Cli.rows(temp.resolve("one")).get(1).numbers("mean_effort"), row.numbers("mean_effort"));
        assertArrayEquals(new double[] {300, 600, 900, 1000}, row.numbers("trace_episode"));
        assertEquals(row.number("outcome"), row.number("trace_outcome", 3));
        assertArrayEquals(row.numbers("effort"), Arrays.copyOfRange(row.numbers("trace_effort"), 9, 12));
        double[] q = Arrays.copyOfRange(row.numbers("q"), 101, 202);
        assertEquals(Arrays.stream(q).max().orElseThrow(), q[(int) Math.round(row.number("effort", 1) * 100)]);
        assertTrue(Double.isNaN(Results.open(temp.resolve("all")).row(0).number("q", 202)));
    }

    @Test
    void columnsHoldWhatTheGameSays() throws IOException {
        Cli.ok("run --expertise 0.5,0.7 --expertise-1 30% --alpha-2=3 --rho 10 --out", temp);
        Row row = Cli.rows(temp).get(0);
        Game game = new Game(
                List.of(Player.of(0.3), new Player(0.7, 1, 3, 1)), 10, 10, Evaluation.of(Evaluation.Kind.LOGISTIC, 5));
        assertArrayEquals(game.payoffs(row.numbers("effort")), row.numbers("payoff"));
        assertArrayEquals(Solver.solve(game).predicted().efforts(), row.numbers("predicted_effort"));
        assertEquals(Regret.of(game, row.numbers("effort")), row.number("regret"));
        assertEquals("logistic", row.text("evaluation"));
    }

    @Test
    void aDryRunOfABillionRunsWritesNothing() {
        String plan = Cli.ok(
                "run",
                Cli.EXAMPLES.resolve("sample.toml"),
                "--replicates 2000000 --dry-run --out",
                temp.resolve("out"));
        assertTrue(plan.contains("1,024,000,000") && plan.contains(" GB") && plan.contains("time  about"), plan);
        assertFalse(Files.exists(temp.resolve("out")));
    }

    @Test
    void progressShowsOnTerminalsOnly() throws IOException {
        StringWriter err = new StringWriter();
        new Console(new ByteArrayOutputStream(), new PrintWriter(err), true).withProgress(2, 8, " runs", progress -> {
            progress.accept(4);
            return 0;
        });
        assertTrue(err.toString().contains("4/8 runs") && err.toString().contains("runs/s"), err.toString());
        assertEquals("", Cli.run("run --expertise 0.5 --arms 11 --out", temp).err());
    }

    @Test
    void aColdStartIsWarnedOf() {
        assertTrue(Cli.run("run --expertise 0.5 --schedule constant --temperature 0.02 --dry-run")
                .err()
                .contains("keep the first effort"));
        assertEquals(
                "",
                Cli.run("run --expertise 0.5 --schedule constant --dry-run --out", temp)
                        .err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --expertise 0.3,0.8 --rho 0|rho is 0, but must be a number from 0.1 to 10000, or the negative of one
            --expertise 1.5|expertise is 1.5, but must be a number from 0 to 1
            --expertise NaN|expertise is "NaN", but must be
            --expertise 0.3,0.8 --alpha 1,2,3|alpha is [1.0, 2.0, 3.0], but must be one number, or one a player
            --expertise 0.3,0.8 --alpha-3 1|alpha_3 is set, but the team has 2 players
            --expertise 0.3 --arms 10.5|arms is 10.5, but must be a whole number
            --expertise 0.3 --rho 1:2|FROM:TO:STEP
            --expertise 0.3 --rho 1,2 --sweep rho=3|rho is set already
            --expertise 0.3 --sweep alpha|like alpha=1,2,3
            --expertise 0.3 --replicates 1,2|must be one number
            --expertise 0.3 --extend|no such folder
            --expertise 0.3 --evaluation steep|one of logistic, step, linear
            --expertise 0.3 --treshold 3|--threshold
            --expertise 0.3 --threads 0|threads is 0
            --expertise 0.3 --shard 2/2|I from 0 to N - 1
            --expertise 0.3 --trace 1 --episodes 1e9|one run's curve
            --expertise 0.3 --schedule constant --final-temperature 0.01|under the constant schedule
            --expertise 0.3 --players 256 --arms 4097 --dump-q --replicates 1e9|but the disk has
            --rho 2|expertise is missing
            missing.toml|missing.toml: no such file
            """)
    void badInputIsRefusedBeforeAnythingIsWritten(String flags, String reason) {
        Cli.refused(reason, "run", flags, "--out", temp.resolve("out"));
        assertFalse(Files.exists(temp.resolve("out")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run",
                "summary",
                "sensitivity",
                "solve",
                "export",
                "report",
                "reproduce",
                "tune",
                "merge",
                "info",
                "completion"
            })
    void eachHelpHasAnExample(String command) {
        String help = Cli.ok(command, "--help");
        assertTrue(help.substring(help.indexOf("Example")).contains("teamwork " + command), help);
    }

    @Test
    void tunedSettingsCanBePastedIntoAStudy() {
        String settings = Cli.ok("tune --expertise 0.3,0.8 --episodes 1000 --candidates 12 --runs 32");
        Learner tuned = new Studies("tuned", List.of())
                .ofToml("expertise = 0.5\n" + settings)
                .study()
                .scenario(0)
                .learner();
        assertNotEquals(Learner.of(Schedule.ANNEALED), tuned, settings);
        assertTrue(settings.contains("# defaults  0.3 "), settings);
    }
}
