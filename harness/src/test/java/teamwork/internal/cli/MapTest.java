package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_REGIME;
import static teamwork.experiment.StandardColumns.REGIME;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import teamwork.experiment.Row;

/** A map shows each game of a folder in its own cell, or is refused with what to do instead. */
class MapTest {
    private static final String PAIRS = "run --sweep expertise_1=0.1:0.9:0.2 --sweep expertise_2=0.05:0.95:0.3";
    private static final String SHORT = "--episodes 300 --arms 11";

    @TempDir
    Path temp;

    private String file(String name) throws IOException {
        return Files.readString(temp.resolve("figures").resolve(name));
    }

    private List<String> lines(String name) throws IOException {
        return file(name).lines().toList();
    }

    @Test
    void eachCellHasTheCommonestRegimeAndAgreementIsCountedByCell() throws IOException {
        Cli.ok(PAIRS, SHORT, "--replicates 4 --out", temp);
        String said = Cli.ok("report", temp, "--map regime");
        List<String> csv = lines("map-regime.csv");
        assertEquals("expertise_1,expertise_2,regime", csv.get(0));
        assertEquals(21, csv.size());

        List<Row> rows = Cli.rows(temp);
        int agreeing = 0;
        for (int game = 0; game < 20; game++) {
            Row first = rows.get(4 * game);
            Map<String, Long> counts = rows.subList(4 * game, 4 * game + 4).stream()
                    .collect(Collectors.groupingBy(row -> row.get(REGIME), Collectors.counting()));
            String commonest = "collapse";
            for (String regime : List.of("one_works", "all_work")) {
                commonest = counts.getOrDefault(regime, 0L) > counts.getOrDefault(commonest, 0L) ? regime : commonest;
            }
            assertEquals(
                    first.number("expertise", 0) + "," + first.number("expertise", 1) + "," + commonest,
                    csv.get(game + 1));
            agreeing += commonest.equals(first.get(PREDICTED_REGIME)) ? 1 : 0;
        }
        String agreement = "The learned regime is the predicted one in " + agreeing + " of 20 cells";
        assertTrue(said.contains(agreement), said);
        assertTrue(Files.readString(temp.resolve("report.html")).contains(agreement));
        assertTrue(file("map-regime.svg").contains("class=\"border\""));
        assertTrue(file("map-regime.svg").contains("commonest"));
    }

    @Test
    void aNumberIsTheMeanOverSeedsAndReplicatesInTheUnitsOfAnExport() throws IOException {
        Cli.ok(PAIRS, SHORT, "--seed 1,2 --replicates 2 --out", temp);
        Cli.ok("report", temp, "--map effort_2");
        List<String> csv = lines("map-effort_2.csv");
        List<Row> rows = Cli.rows(temp);
        for (int game = 0; game < 20; game++) {
            double mean = rows.subList(4 * game, 4 * game + 4).stream()
                    .mapToDouble(row -> row.get(EFFORT, 1))
                    .average()
                    .orElseThrow();
            assertEquals(mean, Double.parseDouble(StringUtils.substringAfterLast(csv.get(game + 1), ",")), 1e-12);
        }
        Cli.refused("name it as in effort_1", "report", temp, "--map effort");
        Cli.refused("--map: policy holds words", "report", temp, "--map policy");
        Cli.refused("--map: unknown column", "report", temp, "--map regim");
        Cli.refused("--x: ", "report", temp, "--map outcome --x regime");
        Cli.refused("--y: ", "report", temp, "--map outcome --y gap");
    }

    @Test
    void aThirdKeyIsRefusedWithTheFilterThatSettlesIt() throws IOException {
        Cli.ok(PAIRS, "--rho -10,1 --no-training --out", temp);
        Cli.refused("as with --where rho=-10", "report", temp, "--map predicted_regime");
        Cli.refused("regime is learned", "report", temp, "--map regime");
        Cli.ok("report", temp, "--map predicted_regime --where rho=-10");
        assertEquals(21, lines("map-predicted_regime.csv").size());
        assertFalse(file("map-predicted_regime.svg").contains("class=\"border\""));

        Cli.ok("report", temp, "--map predicted_outcome --x rho --where expertise_2=0.95");
        assertEquals(
                "rho,expertise_1,predicted_outcome",
                lines("map-predicted_outcome.csv").get(0));
        assertTrue(file("map-predicted_outcome.svg").contains("rho passes 0"));
        Cli.refused(
                "only expertise_1 does",
                "report",
                temp,
                "--map predicted_outcome --where rho=1 --where expertise_2=0.95");
    }

    @Test
    void whatAFilterOrAShardLeavesOutIsBlankAndSaidSo() throws IOException {
        Cli.ok(PAIRS, "--no-training --shard 0/2 --out", temp);
        Cli.ok("report", temp, "--map predicted_regime --where expertise_2!=0.35");
        String svg = file("map-predicted_regime.svg");
        assertEquals(1 + 7, lines("map-predicted_regime.csv").size());
        assertEquals(7, StringUtils.countMatches(svg, "<title>expertise_1"));
        assertTrue(svg.contains(">0.35<") && svg.contains("no game") && svg.contains("Kept 7"), svg);
    }

    @Test
    void aLargeMapIsAPictureWithAPixelForEachGame() throws IOException {
        Cli.ok("run --sweep expertise_1=0.004:0.5:0.004 --sweep expertise_2=0.01:1:0.01 --no-training --out", temp);
        Cli.ok("report", temp, "--map predicted_regime");
        String encoded = StringUtils.substringBetween(file("map-predicted_regime.svg"), "base64,", "\"");
        BufferedImage picture =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(encoded)));
        assertEquals(List.of(125, 100), List.of(picture.getWidth(), picture.getHeight()));

        Map<String, Integer> colours = Map.of("collapse", 0xffebe6dc, "one_works", 0xfff4ae4e, "all_work", 0xff2f5c9b);
        List<Row> games = Cli.rows(temp);
        for (int game = 0; game < games.size(); game++) {
            assertEquals(
                    colours.get(games.get(game).get(PREDICTED_REGIME)), picture.getRGB(game / 100, 99 - game % 100));
        }
        assertEquals(1 + 12_500, lines("map-predicted_regime.csv").size());
    }

    @Test
    void moreThanAThousandValuesAreRefusedUntilAFilterPicksSome() throws IOException {
        Cli.ok("run --expertise 0.3,0.8 --rho 0.5,1 --threshold 1:11:0.01 --no-training --out", temp);
        Cli.refused("threshold takes more than 1,000 values", "report", temp, "--map predicted_passed");
        Cli.ok("report", temp, "--map predicted_passed --where threshold<11");
        assertEquals(1 + 2000, lines("map-predicted_passed.csv").size());
    }

    @Test
    void wholeTeamsAreNamedInFullWhateverTheirSize() throws IOException {
        Path study = Files.writeString(
                temp.resolve("teams.toml"),
                "[sweep]\nexpertise = [[0.5, 0.5], [0.5, 0.5, 0.5], [0.3, 0.8]]\nthreshold = [1, 4]\n");
        Path folder = temp.resolve("out");
        Cli.ok("run", study, "--no-training --out", folder);
        Cli.ok("report", folder, "--map players");
        assertEquals(1, Shown.opening(folder, "found").size());
        assertEquals(
                List.of(
                        "0.5 0.5,1.0,2.0",
                        "0.5 0.5,4.0,2.0",
                        "0.5 0.5 0.5,1.0,3.0",
                        "0.5 0.5 0.5,4.0,3.0",
                        "0.3 0.8,1.0,2.0",
                        "0.3 0.8,4.0,2.0"),
                Files.readAllLines(folder.resolve("figures/map-players.csv")).subList(1, 7));
    }

    @Test
    void aParameterThatChangesFromCellToCellIsNamed() throws IOException {
        StringBuilder games = new StringBuilder("rho,threshold,alpha\n");
        for (int game = 0; game < 81; game++) {
            games.append((1 + game / 9) + "," + (1 + game % 9) + "," + (1 + game % 2) + "\n");
        }
        Path list = Files.writeString(temp.resolve("games.csv"), games);
        Path folder = temp.resolve("out");
        Cli.ok("run", list, "--expertise 0.3,0.8", SHORT, "--out", folder);
        assertTrue(Cli.ok("report", folder, "--map regime").contains("also differ in alpha"));
        assertTrue(Files.readString(folder.resolve("figures/map-regime.svg")).contains("alpha"));
        assertTrue(Files.readString(folder.resolve("report.html")).contains("A border runs between any two"));
    }

    @Test
    void theLearnersSettingsDoNotBearOnAPrediction() throws IOException {
        Cli.ok("run --expertise 0.3,0.8 --episodes 10,20,30 --rho 1,2 --threshold 3,5 --out", temp);
        Cli.ok("report", temp, "--map predicted_outcome");
        assertEquals(
                "rho,threshold,predicted_outcome",
                lines("map-predicted_outcome.csv").get(0));
        assertEquals(5, lines("map-predicted_outcome.csv").size());
        Cli.refused("also differ in episodes", "report", temp, "--map outcome --x rho --by threshold");
    }

    @Test
    void aSampleIsRefusedAsNoGrid() {
        Cli.ok("run", Cli.EXAMPLES.resolve("sample.toml"), "--no-training --out", temp);
        Cli.refused("do not form a grid", "report", temp, "--map predicted_regime");
    }

    @Test
    void aListOfPairsIsMappedByEachPlayer() throws IOException {
        Path list =
                Files.writeString(temp.resolve("pairs.csv"), "expertise_1,expertise_2\n0.2,0.4\n0.2,0.8\n0.5,0.8\n");
        Path folder = temp.resolve("out");
        Cli.ok("run", list, "--no-training --out", folder);
        Cli.ok("report", folder, "--map predicted_workers");
        assertEquals(
                4,
                Files.readAllLines(folder.resolve("figures/map-predicted_workers.csv"))
                        .size());
    }
}
