package teamwork.internal.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teamwork.experiment.Row;
import teamwork.internal.results.Results;

class ExportTest {
    private static final Path FORMAT_1 = Path.of("src", "test", "resources", "format-1");

    @TempDir
    static Path temp;

    @BeforeAll
    static void export() throws IOException {
        Path list = Files.writeString(
                temp.resolve("list.csv"),
                "name,expertise_1,expertise_2,replicates\n=1+1,0.3,0.8,40\n\"Zoë \"\"<b>\"\", 🙂\",0.9,,1\n");
        Path results = temp.resolve("results");
        Cli.ok("run", list, "--episodes 300 --out", results);
        for (String file : List.of("runs.csv", "runs.parquet", "games.csv", "games.parquet")) {
            Cli.ok("export", results, file.startsWith("games") ? "--summary --out" : "--out", temp.resolve(file));
        }
    }

    private static String query(String sql) throws SQLException {
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                ResultSet result = duck.createStatement()
                        .executeQuery(sql.replaceAll("\\b((runs|games)\\.(csv|parquet))", "'" + temp + "/$1'"))) {
            result.next();
            return result.getString(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"runs, 41", "games, 2"})
    void parquetAndCsvAgreeInAnIndependentReader(String table, String rows) throws SQLException {
        assertEquals(
                rows,
                query("select count(*) from (select * exclude name from " + table
                        + ".csv intersect select * exclude name from " + table + ".parquet)"));
        assertEquals("true", query("select expertise_2 is null from " + table + ".parquet where game = 1"));
    }

    @Test
    void theSummaryIsTheMeanAndSpreadOfTheRuns() throws SQLException {
        for (String[] pair : new String[][] {
            {"avg(outcome)", "outcome_mean"}, {"stddev(effort_2)", "effort_sd_2"}, {"avg(passed::int)", "pass_rate"}
        }) {
            assertEquals(
                    Double.parseDouble(query("select " + pair[0] + " from runs.csv where game = 0")),
                    Double.parseDouble(query("select " + pair[1] + " from games.csv where game = 0")),
                    1e-12);
        }
    }

    @Test
    void theDocumentedQueryRuns() throws Exception {
        String sql = Files.readString(Path.of("../docs/results.md"))
                .split("```sql")[1]
                .split("```")[0];
        assertEquals("1.0", query(sql.replace("'", "")));
    }

    @Test
    void namesStayText() throws Exception {
        assertEquals("'=1+1", query("select name from runs.csv where game = 0"));
        assertEquals("=1+1", query("select name from runs.parquet where game = 0"));
        assertEquals("Zoë \"<b>\", 🙂", query("select name from runs.csv where game = 1"));
        Cli.ok("report", temp.resolve("results"));
        String page = Files.readString(temp.resolve("results/report.html"));
        assertTrue(page.contains("&lt;b&gt;") && !page.contains("<b>"));
    }

    @Test
    void aFileHoldsWhatItsEndingSaysOrIsRefused() throws IOException {
        Path results = temp.resolve("results");
        Cli.ok("export", results, "--out", temp.resolve("table.NPY"));
        assertEquals("NUMPY", new String(Files.readAllBytes(temp.resolve("table.NPY")), 1, 5, US_ASCII));
        Cli.ok("export", results, "--out", temp.resolve("table.csv.gz"));
        try (InputStream unpacked = new GZIPInputStream(Files.newInputStream(temp.resolve("table.csv.gz")))) {
            assertArrayEquals(Files.readAllBytes(temp.resolve("runs.csv")), unpacked.readAllBytes());
        }
        for (String ending : List.of(".xlsx", ".json", ".tsv")) {
            Cli.refused("export writes no " + ending, "export", results, "--out", temp.resolve("table" + ending));
        }
        Cli.refused("--format is csv", "export", results, "--format csv --out", temp.resolve("other.npy"));
        Cli.ok("export", results, "--format csv --out", temp.resolve("table.dat"));
        assertEquals(-1, Files.mismatch(temp.resolve("runs.csv"), temp.resolve("table.dat")));
    }

    @Test
    void filesAreNotReplacedUnasked() {
        Cli.refused("exists already", "export", temp.resolve("results"), "--out", temp.resolve("list.csv"));
        Cli.refused(
                "part of the results",
                "export",
                temp.resolve("results"),
                "--overwrite --out",
                temp.resolve("results/effort.npy"));
    }

    @Test
    void formatVersion1OpensWhole() throws IOException {
        List<String> released = Files.readAllLines(FORMAT_1.resolveSibling("format-1.csv"));
        List<String> exported = Cli.ok("export", FORMAT_1).lines().toList();
        assertEquals(released.size(), exported.size());
        for (int i = 0; i < released.size(); i++) {
            assertTrue(exported.get(i).startsWith(released.get(i) + (i == 0 ? ",stream" : ",1")), exported.get(i));
        }
        Row row = Results.open(FORMAT_1).row(5);
        assertArrayEquals(new double[] {200, 400, 500}, row.numbers("trace_episode"));
        assertEquals(3 * 5, row.numbers("q").length);
    }
}
