package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The class lists that teachers have are read rightly, or refused with the cause. */
class ClassListTest {
    @TempDir
    Path temp;

    private static void assertRead(Cli result, String students, String said) {
        assertEquals(0, result.status(), result.err());
        assertEquals(students, Lists.students(result));
        assertTrue(result.err().contains(said), result.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            canvas-extra-credit.csv|--cap|Moor, Ash 1.0; Fen, Bay 0.5; Dale, Cob 0.9; Holt, Dew 0.7|capped at the maximum for "Moor, Ash"
            canvas-split.csv|``|Ash Moor 0.9; Bay Fen 0.3; Cob Dale 0.7; Dew Holt 0.5|"Points Possible" (line 2), "Test Student" (line 7)
            classroom.csv|``|Ash Moor 0.9; Bay Fen 0.3; Cob Dale 0.7; Dew Holt 0.5|Google Classroom
            d2l-names.csv|--exclude 002|Ash Moor 0.9; Cob Dale 0.7; Dew Holt 0.5|10 (the maximum in its heading)
            duplicate.csv|--exclude Ash#3|Ash 0.9; Bay 0.3; Cob 0.3|--exclude: "Ash" (line 3)
            far-cells.xlsx|--max-score 100 --exclude S2,S3,S4,S5,S6,S7|S8 0.58; S9 0.59|Read 2 students
            formula-uncached.xlsx|--score a --max-score 10|Ash 0.9; Bay 0.3; Cob 0.7; Dew 0.5|from --max-score
            hidden-row.xlsx|--hidden-rows keep|Ash 0.9; Bay 0.3; Cob 0.7; Dew 0.5; Gone 0.1|No row is left out
            hidden-row.xlsx|--hidden-rows skip|Ash 0.9; Bay 0.3; Cob 0.7; Dew 0.5|Left out by --hidden-rows: line 6.
            bb-thousand.csv|``|Ann Ash 0.91; Bo Birch 0.7255; Cy Cedar 0.6; Di Dale 0.85|divided by 1000
            bb-inprogress.csv|--missing median|Ann Ash 0.9; Bo Birch 0.95; Cy Cedar 0.95; Di Dale 1.0|stands in for "Bo Birch", "Cy Cedar"
            fmt-pts.xlsx|``|Ann 0.6; Bo 0.69; Cy 0.78; Di 0.87|divided by 100
            noise2.xlsx|``|Ann 1.0; Bo 0.7; Cy 0.55; Di 0.8|its heading
            rel-dotdot.xlsx|``|Ann 0.9; Bo 0.7; Cy 0.55; Di 0.8|of a workbook
            stepped-header.xlsx|--score Exam|Ann Alder 0.93; Bo Birch 0.6; Cy Cedar 0.82; Di Dock 0.73; Ed Elm 0.59; Flo Fern 0.45|100 (the maximum in line 2)
            stepped-header.xlsx|--score 3|Ann Alder 0.95; Bo Birch 0.7; Cy Cedar 0.85; Di Dock 0.5; Ed Elm 1.0; Flo Fern 0.6|"Max" (line 11), "Min" (line 12)
            negative-mark.xlsx|--score Total --cap --exclude S001X,S004X,S005X|S002X 0.89; S003X 0.0; S006X 0.4|counts as 0 for "S003X"
            max-row.csv|``|Ash 0.9; Bay 0.3; Cob 0.7; Dew 0.5|"Max points" (line 2), "Std dev" (line 7)
            merged-header.xlsx|--score Final|Ash 0.81; Bay 0.27; Cob 0.63; Dew 0.45|"Exams Final"
            moodle-de.csv|``|Ash Moor 0.9; Ash Fen 0.3; Cob Dale 0.7; Dew Holt 0.5|a Moodle gradebook
            no-names.csv|--name total|92.7 0.96; 41.2 0.9; 70.5 0.89; 61.7 0.85|Names are from "total".
            out-of-10.csv|``|Ash 0.9; Bay 0.8; Cob 0.3; Dew 0.2|divided by 10
            percent-bonus.xlsx|--cap|Ash 1.0; Bay 0.3; Cob 0.7; Dew 0.5|percentages
            rich.xlsx|``|Ash 0.9; Bay Fen 0.3; Cob 0.7; Dew 0.5|No row is left out
            strict.xlsx|``|Ash 0.9; Bay 0.3; Cob 0.7; Dew 0.5|of a workbook
            survey-semicolons.csv|``|Ash 0.9; Bay 0.3; Cob 0.7; Dew 0.5|"Your name"
            survey-timestamp.csv|``|Ash 0.9; Bay 0.3; Cob 0.7; Dew 0.5|"What is your name?"
            three.csv|``|Ash 0.9; Bay 0.7; Cob 0.5|one trio
            """)
    void eachSavedListIsRead(String file, String flags, String students, String said) {
        assertRead(Lists.pairs(Lists.named(file), flags), students, said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            canvas-extra-credit.csv|is 11, but must be from 0 to 10 (the maximum in line 2); add --cap
            duplicate.csv|lines 2 and 3: both have "1"
            formula-uncached.xlsx|cell C2 is a formula with no stored value
            merged-header.xlsx|Exams Mid
            hidden-row.xlsx|has hidden rows (line 6); add --hidden-rows keep
            err-name.xlsx|line 3, column 1: holds the spreadsheet error "#N/A"
            bb-inprogress.csv|no score for "Bo Birch", "Cy Cedar"
            stepped-header.xlsx|Quiz A
            no-names.csv|give --name
            percent-bonus.xlsx|is 102, but must be from 0 to 100
            """)
    void eachDoubtfulListIsRefused(String file, String reason) {
        Cli.refused(reason, "teams --size 2", Lists.named(file));
    }

    /** In each list Ash Moor has 90% and Bay Fen 30%. */
    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            Last Name,First Name,Username,Availability,Quiz [Total Pts: 20 Score] |7\\Moor,Ash,a,Yes,18\\Fen,Bay,b,Yes,6\\Li_PreviewUser,Jo,j,Yes,1\\Dale,Cob,c,No,!no longer take part: "Cob Dale" (line 5)
            Last Name,First Name,Username,Total [Total Pts: up to 350 Percentage] |7\\Moor,Ash,a,90\\Fen,Bay,b,30!a Blackboard gradebook
            First Name,Last Name,SID,Email,HW,HW - Max Points,HW - Lateness (H:M:S)\\Ash,Moor,1,,4.5,5.0,00:00:00\\Bay,Fen,2,,1.5,5.0,00:00:00!"HW - Max Points"
            Name,SID,Total Score,Max Points,Submission ID,View Count\\Ash Moor,1,18,20,77,1\\Bay Fen,2,6,20,78,2!a Gradescope export
            Student ID,Name,Quiz [20],* Quiz\\a,Ash Moor,18,1\\b,Bay Fen,6,2!a Sakai gradebook
            Username,Name,Final Numerator,Final Denominator,End-of-Line Indicator\\#a,Ash Moor,180,200,#\\#b,Bay Fen,30,100,#!a Brightspace gradebook
            Student,ID,SIS Login ID,Current Score\\Points Possible,,,(read only)\\Ash Moor,1,a,90\\Bay Fen,2,b,30!percentages
            First name:Last name:Suspended:"Quiz: A (Real)":Last downloaded from this course\\Ash:Moor::90:1700000000\\Bay:Fen::30:1700000000\\Cob:Dale:Yes:-:1700000000!no longer take part: "Cob Dale" (line 4)
            Max points,20\\name,Quiz\\Ash Moor,18\\Bay Fen,6!the maximum in line 1
            name,Total out of 1 000\\Ash Moor,900\\Bay Fen,300!divided by 1000
            name,score\\Ash Moor,90\\Bay Fen,30\\Max,90\\Min,30!"Max" (line 4), "Min" (line 5)
            Prénom;Nom;Total du cours (Brut);Dernier téléchargement\\Ash;Moor;90,00;1700000000\\Bay;Fen;30,00;1700000000!"Prénom" and "Nom"
            Nombre,Apellido(s),Número de ID,Total\\Ash,Moor,1,90\\Bay,Fen,2,30!IDs are from "Número de ID"
            Timestamp,Score,Your name\\2026/02/07 3:48,9 / 10,Ash Moor\\2026/02/07 3:49,3 / 10,Bay Fen!in each cell
            Handed in,Who,Result\\07.02.2026,Ash Moor,90\\08.02.2026,Bay Fen,30!"Who" (a guess
            name,Grade/10.00\\Ash Moor,9\\Bay Fen,3!its heading
            name,Exam (30%) 12/10\\Ash Moor,90\\Bay Fen,30!a guess
            name,Quiz\\,out of 20\\Ash Moor,18\\Bay Fen,6!the row of units (line 2)
            name,Quiz\\text,%\\Ash Moor,90\\Bay Fen,30!percentages
            name,score\\Ash Moor,90\\Bay Fen,30\\Mean,60\\Maximum,90\\Min,30!"Maximum" (line 5), "Min" (line 6)
            Name,Quiz,\\,Score,Max\\Ash Moor,18,20\\Bay Fen,6,20!The header is lines 1 and 2
            Class 3b,,\\Who,Result,Remark\\Ash Moor,90,a;b;c;d\\Bay Fen,30,e;f;g;h!Read 2 students
            """)
    void eachLayoutIsRead(String text, String said) throws IOException {
        assertRead(Lists.pairs(Lists.csv(temp, text), ""), "Ash Moor 0.9; Bay Fen 0.3", said);
    }

    @Test
    void aMaximumIsGuessedOnlyWhereThatIsSafe() throws IOException {
        Cli.refused("--max-score", "teams --size 2", Lists.csv(temp, "name,score\\A,20\\B,3"));
        Cli.refused("--max-score", "teams --size 2", Lists.csv(temp, "name,score\\A,1.02\\B,0.3"));
        Cli.refused("--max-score", "teams --size 2", Lists.csv(temp, "name,score\\A,50\\B,30"));
        Cli.refused("--max-score", "teams --size 2", Lists.csv(temp, "name,score\\A,80\\B,30"));
        assertRead(Lists.pairs(Lists.csv(temp, "name,score\\A,81\\B,3"), ""), "A 0.81; B 0.03", "a guess");
        assertRead(Lists.pairs(Lists.csv(temp, "name,score\\A,1\\B,0.3"), ""), "A 1.0; B 0.3", "divided by 1 ");
        assertRead(Lists.pairs(Lists.csv(temp, "name,score\\A,9%\\B,3%"), ""), "A 0.09; B 0.03", "percentages");
        Cli.refused("written as a percentage", "teams --size 2", Lists.csv(temp, "name,score\\A,90%\\B,0.3"));
    }

    @Test
    void aMaximumThatTheScoresContradictMustBeConfirmed() throws IOException {
        Path year = Lists.csv(temp, "name,Exam [2000]\\A,90\\B,30");
        Cli.refused("only 90 of 2000", "teams --size 2", year);
        assertRead(Lists.pairs(year, "--max-score 2000"), "A 0.045; B 0.015", "from --max-score");
        Path week = Lists.csv(temp, "name,Quiz [3]\\A,9\\B,6\\C,1.5");
        Cli.refused("most scores in \"Quiz [3]\" are above 3", "teams --size 2 --cap", week);
        assertRead(Lists.pairs(week, "--cap --max-score 3"), "A 1.0; B 1.0; C 0.5", "capped");
    }

    @Test
    void aMaximumKeepsAllItsDecimals() {
        assertRead(
                Lists.pairs(Lists.named("bb-decimals.csv"), "--exclude ann,bo"),
                "Cy Cedar " + 40 / 66.66667 + "; Di Dale " + 55 / 66.66667,
                "divided by 66.66667");
    }

    @Test
    void aNegativeScoreNeedsTheCap() {
        Cli.refused("add --cap to count it as 0", "teams --size 2 --score Total", Lists.named("negative-mark.xlsx"));
    }

    @ParameterizedTest
    @CsvSource({"moodle-pt.csv", "moodle-sv.csv", "moodle-ja.csv"})
    void aSuspendedStudentGetsNoGroup(String file) throws IOException {
        Cli.ok("teams --size 2 --together 4712,4713 --out", temp.resolve("out"), Lists.named(file));
        assertEquals(
                List.of(
                        "name,group_name,idnumber,email",
                        "Ann Ash,Team 1,4711,Ann@example.org",
                        "Cy Cedar,Team 1,4713,Cy@example.org",
                        "Di Dale,Team 1,4714,Di@example.org"),
                Files.readAllLines(temp.resolve("out/groups.csv")));
    }

    private Path moodle(String headings, String yes) throws IOException {
        return Lists.csv(
                temp,
                headings + ",Time\\Ash,Moor,11,a@example.org,,90,1767225600\\Bay,Fen,12,b@example.org,,30,1767225600"
                        + "\\Cob,Dale,13,c@example.org," + yes + ",70,1767225600");
    }

    /** The headings of the ID and of the suspended, and the word for yes, are those of Moodle's language packs. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            First name,Last name|ID number|Suspended|Real|Yes
            Vorname,Nachname|ID-Nummer|gesperrt|Punkte|Ja
            Prénom,Nom|Numéro d'identification|Suspendu|Brut|Oui
            Nombre,Apellido(s)|Número de ID|Suspendido|Real|Sí
            Nome,Apelido|Número de identificação|Suspenso|Real|Sim
            Nome,Cognome|Codice identificativo|Sospeso|Percentuale|Sì
            Voornaam,Achternaam|Nummer (ID)|Geschorst|Echt|Ja
            Förnamn,Efternamn|ID nummer|Spärrad|Reell|Ja
            名,姓|IDナンバー|一時停止|実データ|Yes
            """)
    void moodleIsReadInEachLanguage(String names, String id, String suspended, String kind, String yes)
            throws IOException {
        Path list = moodle(names + "," + id + ",@," + suspended + ",Quiz (" + kind + ")", yes);
        assertRead(Lists.pairs(list, ""), "Ash Moor 0.9; Bay Fen 0.3", "a Moodle gradebook");
        assertEquals(List.of("name,group_name,idnumber,email", "Ash Moor,Team 1,11,a@example.org"), groups(list, ""));
    }

    @Test
    void aMarkThatMayMeanSuspendedIsRefused() throws IOException {
        Path unknown = moodle("Fornavn,Efternavn,ID-nummer,@,Xx,Quiz (Yy)", "Zz");
        Cli.refused(
                "\"Zz\" under \"Xx\" may say that a student no longer takes part; if so, give --exclude line:4",
                "teams --size 2",
                unknown);
        assertRead(Lists.pairs(unknown, "--exclude line:4"), "Ash Moor 0.9; Bay Fen 0.3", "a Moodle gradebook");
        Cli.refused("--exclude line:3", "teams --size 2", Lists.csv(temp, "Nombre,Nota,Suspenso\\Al,90,No\\Bo,30,Sí"));
        Cli.refused(
                "--exclude line:3", "teams --size 2", Lists.csv(temp, "Name,Score,Suspended\\Al,90,\\Bo,30,in 2024"));
    }

    @Test
    void guessedNamesMayNotRepeat() throws IOException {
        Path list = Lists.csv(temp, "Day,Who,Result\\Mon,Al,90\\Mon,Bo,30");
        Cli.refused("some repeat in \"Day\"; give --name", "teams --size 2", list);
        assertRead(Lists.pairs(list, "--name Who"), "Al 0.9; Bo 0.3", "\"Who\"");
    }

    @Test
    void aMergedNameIsNotTwoStudents() throws IOException {
        String rows =
                Lists.row("name", "score") + Lists.row("Al", "90") + Lists.row("<c/>", "70") + Lists.row("Bo", "30");
        Cli.refused("line 3, column 1: the name \"Al\" is merged", "teams --size 2", Lists.merged(temp, rows, "A2:A3"));
    }

    @Test
    void aStudentNamedLikeALabelStays() throws IOException {
        assertRead(
                Lists.pairs(Lists.csv(temp, "name,score\\Al,60\\Max,90\\Mark,50\\Min,70"), ""),
                "Al 0.6; Max 0.9; Mark 0.5; Min 0.7",
                "No row");
        Cli.refused(
                "for a label add --exclude line:2",
                "teams --size 2",
                Lists.csv(temp, "name,score\\Max,100\\Al,90\\Bo,50"));
        assertRead(
                Lists.pairs(Lists.csv(temp, "name,id,score\\Sum,1,90\\Date,2,70\\Al,3,50"), ""),
                "Sum 0.9; Date 0.7; Al 0.5",
                "No row");
        assertRead(
                Lists.pairs(Lists.csv(temp, "Who,Result\\Al,90\\Nom,70\\Cy,50"), ""),
                "Al 0.9; Nom 0.7; Cy 0.5",
                "No row");
    }

    @Test
    void adviceNeverPutsAnOddNameIntoACommand() throws IOException {
        Path list = Lists.csv(temp, "name,id,score\\$(a),1,90\\$(a),1,90\\Bo,2,30");
        Cli.refused("--exclude line:3.", "teams --size 2", list);
        assertRead(Lists.pairs(list, "--exclude line:3"), "$(a) 0.9; Bo 0.3", "Read 2 students");
    }

    @Test
    void aSharedEmailIsRefusedUnlessAnotherIdIsNamed() throws IOException {
        Path twins = Lists.csv(temp, "name,email,seat,score\\Al,h@example.org,1,90\\Al,H@example.org,2,30");
        Cli.refused("lines 2 and 3", "teams --size 2 --score score", twins);
        assertEquals(List.of("name,group_name,email,id", "Al,Team 1,h@example.org,1"), groups(twins, "--id seat"));
    }

    private List<String> groups(Path list, String flags) throws IOException {
        Cli.ok("teams", list, ("--size 2 --overwrite " + flags).strip(), "--out", temp.resolve("out"));
        return Files.readAllLines(temp.resolve("out/groups.csv")).subList(0, 2);
    }

    @Test
    void theGroupsKeepEveryIdAsItWasShown() throws IOException {
        assertEquals(List.of("name,group_name,id", "Ash,Team 1,0000120"), groups(Lists.named("padded-id.xlsx"), ""));
        assertEquals(
                List.of("name,group_name,canvas_user_id,login_id", "Ash Moor,Team 1,1,ash"),
                groups(Lists.named("canvas-split.csv"), ""));
        assertEquals(
                "name,group_name,OrgDefinedId",
                groups(Lists.named("d2l-names.csv"), "").get(0));
        assertEquals(
                List.of("name,group_name,email", "Ash Moor,Team 1,a@example.org"),
                groups(Lists.named("moodle-de.csv"), ""));
        assertTrue(Files.readString(temp.resolve("out/report.html")).contains("Upload users"));
        assertEquals(
                List.of("name,group_name,id_2,id", "A,Team 1,007,s1"),
                groups(Lists.csv(temp, "name,id,student id,score\\A,007,s1,90\\B,008,s2,30"), ""));
    }

    @Test
    void whatWasReadComesBeforeTheTeams() {
        String out = Cli.ok("teams --size 2", Lists.named("canvas-split.csv"));
        assertTrue(out.startsWith("""
                Read 4 students from a Canvas gradebook, in a CSV file.
                Names are from "FirstName" and "LastName"; IDs are from "ID", "SIS Login ID".
                Expertise is the column "Quiz (11)" divided by 10 (the maximum in line 2).
                Rows left out because they are not students: "Points Possible" (line 2), "Test Student" (line 7).

                Which split\s"""), out);
    }

    @ParameterizedTest
    @CsvSource({"Student No.", "Roll No", "Matriculation number", "Reg. No.", "Student #", "StudentID", "Matrikel-Nr."})
    void aStudentNumberIsAnId(String heading) throws IOException {
        Cli.refused(
                "no column holds scores",
                "teams --size 2",
                Lists.csv(temp, "Name," + heading + ",Grade\\Ash,62,A\\Bay,34,C"));
        String list = "Name," + heading + ",Score\\Ash,0012,90\\Bay,0034,30";
        Cli.refused("lines 2 and 4", "teams --size 2", Lists.csv(temp, list + "\\Ash,0012,90"));
        assertEquals(List.of("name,group_name,student_number", "Ash,Team 1,0012"), groups(Lists.csv(temp, list), ""));
    }

    @Test
    void zeroPaddedNumbersAreScoresOnlyOnRequest() throws IOException {
        Path list = Lists.csv(temp, "Name,Locker\\Ash,0012\\Bay,0078");
        Cli.refused("add --score 2", "teams --size 2", list);
        assertRead(Lists.pairs(list, "--score 2 --max-score 100"), "Ash 0.12; Bay 0.78", "\"Locker\"");
    }

    @Test
    void namesakesWithoutIdsAreMentioned() throws IOException {
        assertRead(
                Lists.pairs(Lists.csv(temp, "Name,Score\\Ash,90\\Ash,30"), ""),
                "Ash 0.9; Ash 0.3",
                "No column of IDs was found, so rows with the same name count as different students: \"Ash\" (line 2), \"Ash\" (line 3)");
    }

    @ParameterizedTest
    @CsvSource({
        "Pass mark",
        "St. Dev.",
        "Std. Deviation",
        "S.D.",
        "*Average*",
        "Mean (n=2)",
        "Cut-off",
        "Passing grade:"
    })
    void aLabelIsKnownWhateverItsPunctuation(String label) throws IOException {
        assertRead(
                Lists.pairs(Lists.csv(temp, "Name,Score\\Ash,90\\Bay,30\\" + label + ",40"), ""),
                "Ash 0.9; Bay 0.3",
                label + "\" (line 4)");
    }

    @Test
    void aBareNumberIsAMaximumOnlyWhereThatIsSafe() throws IOException {
        assertRead(
                Lists.pairs(Lists.csv(temp, "Name,Test (60)\\Ash,54\\Bay,30"), ""),
                "Ash 0.9; Bay 0.5",
                "divided by 60");
        for (String heading : List.of("Test (2)", "Test (101)", "Test (2025)", "Test (60) (Real)")) {
            Cli.refused(
                    "give the maximum with --max-score",
                    "teams --size 2",
                    Lists.csv(temp, "Name," + heading + "\\Ash,54\\Bay,30"));
        }
        Cli.refused("--max-score", "teams --size 2", Lists.csv(temp, "Student,ID,Test (60)\\Ash,1,54\\Bay,2,30"));
    }
}
