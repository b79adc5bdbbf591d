package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The output and the pages of {@code design}, {@code sensitivity} and {@code teams} say what was asked, and what was found. */
class AskedAndFoundTest {
    private static final String DESIGN = "design --episodes 500 ";
    private static final Path CLASS = Cli.EXAMPLES.resolve("class.csv");

    /** A lone player passes a pass/fail mark of 5 just when their expertise is above 0.5, which is a quarter of this range. */
    private static final String LONE_PLAYER = """
            evaluation = "step"
            players = 1
            [sample]
            count = 256
            expertise = { from = 0.2, to = 0.6 }
            alpha = { from = 1, to = 3 }
            """;

    @TempDir
    Path temp;

    private static void assertHas(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.replaceAll("\\s+", " ").contains(part), part + " is not in: " + text);
        }
    }

    /** Returns the text of one part of the page's opening: "asked", "found" or "attention". */
    private String opening(String part) throws IOException {
        String page = Files.readString(temp.resolve("report.html"));
        return StringEscapeUtils.unescapeHtml4(
                StringUtils.substringBetween(page, "<section class=\"" + part + "\">", "</section>"));
    }

    /** Returns what a reader sees of a page or a saved figure. */
    private String textOf(String file) throws IOException {
        String text = Files.readString(temp.resolve(file)).replaceAll("<[^>]*>", " ");
        return StringEscapeUtils.unescapeHtml4(text).replaceAll("\\s+", " ");
    }

    private List<String> figure(String name) throws IOException {
        return Files.readAllLines(temp.resolve("figures").resolve(name + ".csv"));
    }

    @Test
    void aDesignNamesItsTeamAndItsTask() throws IOException {
        String out = Cli.ok("design --expertise 0.5,0.8 --vary threshold=1:12 --out", temp);
        String[] question = {
            "pass mark (threshold) from 1 to 12",
            "2 players, with expertise 0.5 and 0.8",
            "rho 1 (additive) and a logistic grade."
        };
        assertHas(out, question);
        assertHas(opening("asked"), question);
        assertHas(
                opening("found"),
                "The recommended choice is pass mark 8",
                "The best choice by prediction is pass mark 9, with a predicted outcome of 9.000");
        assertEquals(
                "series,threshold,outcome,low,high", figure("design-threshold").get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --expertise 0.5,0.8 --vary rho=2:3 --alpha 3 --threshold 2 | The task has a logistic grade, pass mark 2 and alpha 3.
            --expertise 0.5,0.8 --vary rho=2:3 --threshold 2 | (disjunctive), with a predicted
            --expertise 0.5,0.8,0.3 --vary expertise_2=0.1:0.9 | 3 players, with expertise 0.5 and 0.3 apart from player 2.
            --players 2 --sweep expertise=0.6,0.9 --vary threshold=1:3 | The 2 teams have 2 players, with expertise from 0.6 to 0.9.
            --expertise 0.5,0.8 --vary threshold=1:9 --require least_effort>=0.2 | The team's least effort must be at least 20%. The team need not pass
            --expertise 0.5,0.8 --vary threshold=1:9 --maximize payoff | highest payoff (the sum of the members' payoffs, also called welfare)?
            """)
    void aDesignStatesWhatIsFixedAndNotWhatItVaries(String flags, String sentence) {
        assertHas(Cli.ok(DESIGN + flags), sentence);
    }

    @Test
    void aDesignThatRequiresAPassDoesNotWaiveIt() {
        String out = Cli.ok(
                DESIGN + "--expertise 0.5,0.8 --vary threshold=1:9 --require least_effort>=0.2 --require pass_rate>=1");
        assertTrue(Cli.unwrapped(StringUtils.substringBefore(out, "\n\n")).endsWith("the team must pass."), out);
    }

    @Test
    void aDesignsPageDrawsWhereTheTeamPassesAndSaysEachThingOnce() throws IOException {
        Cli.ok(DESIGN + "--expertise 0.5,0.8 --vary threshold=1:12 --out", temp);
        List<String[]> line = figure("design-threshold").stream()
                .filter(row -> row.startsWith("outcome = pass mark,"))
                .map(row -> row.split(",", -1))
                .toList();
        assertEquals(2, line.size());
        line.forEach(end -> assertEquals(end[1], end[2]));
        assertTrue(Double.parseDouble(line.get(0)[1]) < 9 && Double.parseDouble(line.get(1)[1]) > 9);
        assertEquals(
                1,
                StringUtils.countMatches(textOf("report.html").replace("figures/design-threshold", ""), "threshold"));
        assertEquals(1, StringUtils.countMatches(textOf("report.html"), "expertise 0.5 and 0.8"));
        assertHas(textOf("figures/design-threshold.svg"), "expertise 0.5 and 0.8");
    }

    @Test
    void aSensitivitysSettingStandsOnceOnItsPageAndInItsSavedFigure() throws IOException {
        Cli.ok("sensitivity", Cli.EXAMPLES.resolve("sample.toml"), "--y predicted_outcome --out", temp);
        assertEquals(1, StringUtils.countMatches(textOf("report.html"), "Every team has 2 players"));
        assertHas(textOf("figures/sensitivity.svg"), "Every team has 2 players");
    }

    @Test
    void aStudyWithoutASampleIsPointedToOne() {
        Cli.refused("See examples/sample.toml", "sensitivity --expertise 0.5,0.8");
    }

    @Test
    void aSplitSaysWhoDoesNothingAndWhatTiesWithIt() throws IOException {
        String out = Cli.ok("teams --size 4 --rho 3 --worst", CLASS, "--out", temp);
        String[] findings = {
            "In the best split, the worst team has a predicted grade of 6.798",
            "it ties with the snake draft.",
            "Of the 24 students, 18 are predicted to do nothing."
        };
        assertHas(out, findings);
        assertHas(opening("found"), findings);
        assertEquals(
                18,
                Files.readAllLines(temp.resolve("teams.csv")).stream()
                        .filter(row -> row.endsWith(",0.0"))
                        .count());
        assertHas(textOf("report.html"), "groups.csv has each student's name and team");
    }

    @Test
    void theNextStepOfADesignGivesItsOutcome() {
        String out = Cli.unwrapped(Cli.ok("design --episodes 5000 --expertise 0.5,0.8 --vary threshold=1:12"));
        double promised = Double.parseDouble(StringUtils.substringBetween(out, "with a predicted outcome of ", ". "));
        String flags = StringUtils.substringAfter(out, "teamwork solve, with the same game and ")
                .strip();
        assertEquals(
                promised,
                Exported.parse(Cli.ok("solve --expertise 0.5,0.8 --format csv", flags))
                        .get(0)
                        .number("outcome"),
                1e-3);
    }

    @Test
    void aSensitivityGivesItsRangesAndSaysThatNearlyEveryTeamFails() throws IOException {
        Path sample = Cli.EXAMPLES.resolve("sample.toml");
        Cli result = Cli.run("sensitivity", sample, "--y predicted_outcome --out", temp);
        assertHas(
                result.out(), "steepness 0.5 to 8 (log scale) 0.403", "passes in 22 of the 3,072 solved games (0.7%)");
        assertHas(result.err(), "99.3% of the sampled teams fail", "try a lower --threshold");
        assertHas(opening("asked"), "expertise of player 2 from 0.1 to 0.9", "rho -3 (conjunctive)", "pass mark 5");
        assertHas(opening("found"), "steepness matters most", "53% of the variance");
        assertHas(opening("attention"), "99.3% of the sampled teams fail");
        assertEquals(
                "series,parameter,share of the variance,low,high",
                figure("sensitivity").get(0));
        assertEquals(
                "",
                Cli.run("sensitivity", sample, "--y predicted_outcome --threshold 1.5")
                        .err());
    }

    @Test
    void theShareThatPassesIsThatOfTheRanges() throws IOException {
        Path study = Files.writeString(temp.resolve("lone.toml"), LONE_PLAYER);
        List<String> lines = Cli.ok("sensitivity", study, "--y predicted_outcome --format csv")
                .lines()
                .toList();
        assertTrue(lines.get(0).endsWith(",noise,pass_rate"), lines.get(0));
        assertEquals(0.25, Double.parseDouble(StringUtils.substringAfterLast(lines.get(1), ",")), 0.01);
        assertHas(
                Cli.run("sensitivity", study, "--y predicted_team_effort --threshold 1")
                        .err(),
                "100.0% of the sampled teams pass",
                "a higher --threshold");
    }

    @Test
    void theNextStepOfASensitivityPlotsTheParameterThatMattersMost() throws IOException {
        Path study = Files.writeString(temp.resolve("lone.toml"), LONE_PLAYER);
        String flags = StringUtils.substringAfter(
                        Cli.ok("sensitivity", study, "--y predicted_outcome"), "teamwork report DIR ")
                .strip();
        Path results = temp.resolve("results");
        Cli.ok("run", study, "--episodes 20 --out", results);
        Cli.ok("report", results, flags);
        assertTrue(Files.exists(results.resolve("figures/outcome-by-expertise.svg")));
    }

    @Test
    void equalPlayersAreNotRanked() throws IOException {
        Path study = Files.writeString(temp.resolve("pair.toml"), """
                [sample]
                count = 64
                expertise_1 = { from = 0.1, to = 0.9 }
                expertise_2 = { from = 0.1, to = 0.9 }
                """);
        assertHas(Cli.ok("sensitivity", study, "--y predicted_outcome"), "No one parameter is shown to matter most");
    }

    @Test
    void aClassOf24FitsAScreenAndItsPageHasEveryStudent() throws IOException {
        String out = Cli.ok("teams --size 4", CLASS, "--out", temp);
        assertTrue(out.lines().count() <= 38, out);
        assertHas(out, "1 14.41 passes 6.922 50.0 Alder, Briar, Clover, Heather");
        assertHas(
                opening("asked"),
                "24 students into 6 teams of 4",
                "rho 1 (additive), a logistic grade and pass mark 14");
        assertHas(opening("asked"), "about half the outcome of an average team at full effort");
        assertHas(opening("found"), "mean grade of 6.911, against 6.812 for random splits. Every team passes.");
        assertHas(Files.readString(temp.resolve("report.html")).replaceAll("<[^>]*>", " "), "Briar 0.65 50.0");
        assertEquals(
                List.of("split", "random", "snake", "bands", "these"),
                figure("splits").stream().map(line -> line.split(",", -1)[1]).toList());
    }

    @Test
    void aSplitUnderRulesIsBestOnlyAmongThoseThatKeepThem() {
        String out = Cli.ok("teams --size 2 --within Section", Lists.named("sections.csv"));
        assertHas(out, "each from one section", "no split that keeps to your rules does better");
    }

    @Test
    void aNameWithACommaDoesNotReadAsTwoStudents() throws IOException {
        assertHas(Cli.ok("teams --size 2", Lists.csv(temp, "name,score\\\"Ng, Ada\",90\\Bo,60")), "Ng, Ada; Bo");
    }

    @Test
    void onlyOutputForPeopleSaysWhatComesNext() {
        String command = DESIGN + "--expertise 0.5,0.8 --vary threshold=1:12";
        assertHas(Cli.ok(command), "Add --out DIR for a page", "Next, ");
        assertTrue(Cli.ok(command, "--format csv")
                .lines()
                .allMatch(line -> line.matches("(choice|best|robust|recommended),.*")));
    }
}
