package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignAndTeamsTest {
    private static final String PLAIN = "name,score\nAda Ng,90\nBo Li,45\nCy Öz,70\nDi Po,62.5\n";

    private static final String CANVAS = """
            Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (101),Essay (102),Current Score
            ,,,,,Manual Posting,,
                Points Possible,,,,,20.00,10.00,(read only)
            "Ng, Ada",11,s11,ada,A,18.00,EX,90
            "Li, Bo",12,s12,bo,A,9.00,4,45
            "Öz, Cy",13,s13,cy,A,14.00,N/A,70
            "Po, Di",14,s14,di,A,12.50,8,62.5
            "Student, Test",99,,test,A,,,
            """;

    private static final String MOODLE = """
            "First name";Surname;"ID number";Institution;"Email address";"Quiz: One (Real)";"Course total (Real)";"Last downloaded from this course"
            Ada;Ng;11;;ada@example.org;-;90,00;1700000000
            Bo;Li;12;;bo@example.org;3,00;45,00;1700000000
            Cy;Öz;13;;cy@example.org;4,00;70,00;1700000000
            Di;Po;14;;di@example.org;5,00;62,50;1700000000
            """;

    @TempDir
    Path temp;

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(temp, "class", ".csv"), text);
    }

    /** The least that a workbook holds, with text inline and numbers as numbers. */
    private Path workbook(String csv) throws IOException {
        StringBuilder rows = new StringBuilder();
        CsvReader.builder().ofCsvRecord(csv).forEach(row -> {
            long line = row.getStartingLineNumber() + 2;
            rows.append("<row r='" + line + "'>");
            for (int i = 0; i < row.getFieldCount(); i++) {
                String cell = row.getField(i);
                rows.append("<c r='" + (char) ('A' + i) + line
                        + (cell.matches("-?[\\d.]+")
                                ? "'><v>" + cell + "</v></c>"
                                : "' t='inlineStr'><is><t>" + cell + "</t></is></c>"));
            }
            rows.append("</row>");
        });
        return Lists.workbook(temp, rows.toString(), "", "");
    }

    private static String teams(Path roster, Object... more) {
        return Cli.ok(Stream.concat(Stream.of("teams", roster, "--size 2 --format csv"), Arrays.stream(more))
                        .toArray())
                .replaceAll("\"(\\S+), (\\S+)\"", "$2 $1");
    }

    @Test
    void everyKindOfListGivesTheSameTeams() throws IOException {
        String expected = teams(file(PLAIN));
        assertTrue(
                expected.startsWith("name,team,expertise,predicted_effort\nAda Ng,1,0.9,")
                        && expected.contains("Bo Li,1,0.45,"),
                expected);
        assertEquals(expected, teams(file(CANVAS), "--score quiz_1"));
        assertEquals(expected, teams(workbook(CANVAS), "--score Current_Score"));
        assertEquals(expected, teams(file(MOODLE), "--score course_total"));
        assertEquals(expected, teams(workbook(PLAIN)));
        assertEquals(
                expected,
                teams(Files.writeString(
                        temp.resolve("wide.txt"),
                        "\ufeffClass 3b\r\n\r\n" + PLAIN.replace(',', '\t').replace("\n", "\r\n"),
                        StandardCharsets.UTF_16LE)));
        assertEquals(
                expected, teams(file(PLAIN.replaceAll("(\\d)\n", "$1 %\n").replace("name,score", "Pupil,Result"))));
    }

    @Test
    void whatIsUnclearIsRefusedByName() throws IOException {
        Cli.refused(
                "give --score one of:\n  Quiz 1 (101)\n  Essay (102)\n  Current Score", "teams --size 2", file(CANVAS));
        Cli.refused(
                "line 4, column 7: no score for \"Ng, Ada\", \"Öz, Cy\"", "teams --size 2 --score essay", file(CANVAS));
        assertTrue(teams(file(CANVAS), "--score essay --missing median").contains(",0.6,"));
        Cli.refused("the score of \"Bo Li\" is 145", "teams --size 2", file(PLAIN.replace("45", "145")));
        assertEquals(teams(file(PLAIN)), teams(file(PLAIN + "Average,66.9\n")));
        Cli.refused("not a header", "teams --size 2", file(PLAIN.substring(11)));
        Cli.refused(
                "\"Ng, Ada\" and \"Li, Bo\" together\n  \"Li, Bo\" and \"Öz, Cy\" together",
                "teams --size 2 --score quiz_1 --together Ng,Ada,Li,Bo --together 12,cy ",
                file(CANVAS));
        Cli.refused("one task", "teams --size 2 --rho 1,3", file(PLAIN));
        Cli.refused("teamwork teams", "run", file(CANVAS));
        Cli.refused("teamwork teams", "run", file(PLAIN));
    }

    @Test
    void namesStayTextAndNamesakesStayTwo() throws IOException {
        Path roster = file("name,score\n=1+1,90\n<b>Bo</b>,45\nAl,70\nAl,60\n");
        Cli.refused("2 students are named \"Al\"", "teams --size 2 --apart Al,=1+1", roster);
        Cli result = Cli.run("teams --size 2 --threshold 0.1 --apart Al#4,Al#5 --out", temp.resolve("out"), roster);
        assertTrue(
                result.out().contains("Solved exactly") && result.err().contains("every team passes"),
                result.toString());
        List<String> groups = Files.readAllLines(temp.resolve("out/groups.csv"));
        assertEquals(List.of("name,group_name", "'=1+1,Team 1"), groups.subList(0, 2));
        assertNotEquals(groups.get(3), groups.get(4));
        String page = Files.readString(temp.resolve("out/report.html"));
        assertTrue(page.contains("&lt;b&gt;Bo") && page.contains("no judgement of any person"));
    }

    @Test
    void aStudyCanBeAWorkbook() throws IOException {
        String list = "expertise_1,expertise_2,rho\n0.3,0.8,-10\n0.5,0.125,3\n";
        assertEquals(Cli.ok("solve", file(list)), Cli.ok("solve", workbook(list)));
        Cli.refused("line 5, column 3", "solve", workbook(list.replace(",3", ",x")));
    }

    @Test
    void aDesignSaysWhatItAssumed() throws IOException {
        String design = "design --expertise 0.5,0.8 --episodes 2000 --vary threshold=1:12";
        assertTrue(Cli.ok(design, "--format json").startsWith("{\"best\":{\"threshold\":9.0},\"value\":9.0"));
        assertTrue(Cli.ok(design, "--out", temp).contains("The team must pass")
                && Files.exists(temp.resolve("figures/design-threshold.svg")));
        assertTrue(Cli.ok(design, "--require least_effort>=0.2").contains("an end of the range"));
        Cli.refused("from 1 to 12 meets outcome>=20", design, "--require outcome>=20");
        Cli.refused("like least_effort>=0.2", design, "--require least_effort");
        Cli.refused("cannot be designed", design, "--vary arms=2:9");
    }
}
