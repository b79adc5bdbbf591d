package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags that shape a split, and the advice that comes with one. */
class TeamsSplitTest {
    private static final String EIGHT = "name,score\\A,66\\B,78\\C,60\\D,65\\E,55\\F,67\\G,88\\H,77";

    @TempDir
    Path temp;

    private static List<String> teams(Object... arguments) {
        return Cli.ok(arguments)
                .lines()
                .skip(1)
                .map(line -> line.replaceFirst(".*?,(\\d+),.*", "$1"))
                .toList();
    }

    private static long teamsThat(String result, String table) {
        return table.lines().filter(line -> line.contains("  " + result + "  ")).count();
    }

    private static List<String> sections(String list) {
        return Lists.pairs(Lists.named(list), "--within Section")
                .out()
                .lines()
                .skip(1)
                .map(line -> line.substring(line.lastIndexOf(',') + 1))
                .toList();
    }

    @Test
    void aSectionIsReadAsTheWorkbookShowsIt() {
        assertEquals(List.of("A", "A", "A", "A", "B", "B", "B", "B"), sections("merged-section.xlsx"));
        assertEquals(List.of("09:00", "09:00", "12:00", "12:00"), sections("section-time.xlsx"));
    }

    @Test
    void teamsKeepToTheirSections() {
        Path list = Lists.named("sections.csv");
        assertEquals(List.of("1", "2", "1", "2"), teams("teams --size 2 --format csv --within Section", list));
        assertTrue(Lists.pairs(list, "--within section")
                .out()
                .startsWith("name,team,expertise,predicted_effort,section\n"));
        Cli.refused(
                "\"Ash\" of \"Monday\" and \"Bay\" of \"Friday\" together",
                "teams --size 2 --within Section --together Ash,Bay",
                list);
        Cli.refused("\"Monday\" has only one student", "teams --size 2 --within Section --exclude Ash", list);
    }

    @Test
    void aNumberOfTeamsTakesThePlaceOfASize() throws IOException {
        Path list = Lists.csv(temp, EIGHT);
        assertEquals(Cli.ok("teams --size 4", list), Cli.ok("teams --teams 2", list));
        Cli.refused("must be from 1 to 4", "teams --teams 5", list);
        Cli.refused("either --size", "teams --teams 2 --size 4", list);
        Cli.refused("either --size", "teams", list);
    }

    @Test
    void aGroupMayHaveMoreThanTwoNames() throws IOException {
        Path list = Lists.csv(temp, EIGHT);
        List<String> teams = teams("teams --teams 3 --format csv --together A,B,C --apart C,D,E", list);
        assertEquals(List.of("1", "1", "1", "2", "3"), teams.subList(0, 5));
        assertEquals(
                List.of("1", "1"),
                teams("teams --size 2 --format csv --together A,B,C --exclude B", list)
                        .subList(0, 2));
        Cli.refused("3 students cannot be kept apart in 2 teams", "teams --size 4 --apart A,B,C", list);
        Cli.refused("no student is named \"Z\"", "teams --size 4 --together A,Z,C", list);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--rho -10", "--rho -3", "--rho 1 --threshold 40"})
    void theAdviceForAClassThatFailsWorks(String task) throws IOException {
        Path list = Lists.csv(temp, EIGHT);
        String warning = Cli.run("teams --size 4", task, list).err();
        Matcher advice =
                Pattern.compile("every team fails.*ome teams pass with (.*)").matcher(warning);
        assertTrue(advice.find(), warning);
        assertTrue(Cli.ok("teams --size 4", task.replaceFirst(" --threshold.*", ""), advice.group(1), list)
                .contains("  passes  "));
    }

    @Test
    void aMarkIsChosenThatTheAblestPassIfTheAverageCannot() throws IOException {
        assertTrue(Cli.ok("teams --size 3 --rho -10", Lists.csv(temp, "name,score\\A,99\\B,98\\C,97\\D,20\\E,21\\F,22"))
                .contains("  passes  "));
    }

    @Test
    void aTeamThatIsGivenUpIsNamed() throws IOException {
        Path list = Lists.csv(temp, "name,score\\A,90\\B,80\\C,30\\D,20");
        String task = "teams --size 2 --threshold 10";
        assertTrue(Cli.run(task, list).err().contains("gives up on team 2"));
        assertEquals(List.of("1", "1", "2", "2"), teams(task, "--format csv", list));
        assertEquals(List.of("1", "2", "2", "1"), teams(task, "--worst --format csv", list));
    }

    @Test
    void aRefusalGivesTheSizesAndTellsNamesakesApart() throws IOException {
        Path list = Lists.csv(
                temp, "Name,Section,Score\\Ash,A,90\\Ash,A,80\\Cob,A,70\\Dew,A,60\\E,B,90\\F,B,80\\G,B,70\\H,B,60");
        String demand = "teams --within Section --together Ash#2,Ash#3,Cob";
        Cli.refused("the section \"A\" has 2 teams of 2 (--size or --teams changes that)", demand, "--teams 3", list);
        Cli.refused("\"Ash\" (line 2) of \"A\" and \"Ash\" (line 3) of \"A\"", demand, "--teams 3", list);
        assertEquals(
                List.of("1", "1", "1"),
                teams(demand, "--teams 2 --format csv", list).subList(0, 3));
    }

    @Test
    void theAdviceToHelpTheWorstTeamGivesItsCost() {
        Path list = Cli.EXAMPLES.resolve("class.csv");
        String task = "teams --size 4 --rho -10 --steepness 4 --threshold 2.4";
        String warning = Cli.run(task, list).err();
        assertTrue(warning.contains("the teams that pass from 3 to 0 of 6"), warning);
        assertEquals(3, teamsThat("passes", Cli.ok(task, list)));
        assertEquals(6, teamsThat("fails", Cli.ok(task, "--worst", list)));
    }

    @Test
    void theOutputExplainsItsNumbers() throws IOException {
        String out =
                Cli.ok("teams --size 4 --threshold 10", Lists.csv(temp, EIGHT)).replace('\n', ' ');
        for (String words :
                List.of("team's outcome", "(out of 10)", "pass mark 10", "95% interval", "In a snake draft")) {
            assertTrue(out.contains(words), out);
        }
    }
}
