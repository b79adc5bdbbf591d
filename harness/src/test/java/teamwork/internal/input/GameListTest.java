package teamwork.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import teamwork.experiment.Scenario;
import teamwork.experiment.Study;
import teamwork.game.Game;
import teamwork.internal.input.table.FileOptions;
import teamwork.internal.text.BadInput;

class GameListTest {
    private static final String CLEAN =
            "name,expertise_1,expertise_2,expertise_3,max_grade,episodes\nZoë,0.3,0.85,,7.5,2000\nb,0.1,0.2,0.3,10,\n";

    @TempDir
    Path temp;

    private List<Scenario> read(String text, String encoding) throws IOException {
        Study study = new Studies("games.csv", List.of())
                .ofFile(Files.write(temp.resolve("games.csv"), text.getBytes(encoding)), FileOptions.NONE)
                .study();
        return LongStream.range(0, study.games()).mapToObj(study::scenario).toList();
    }

    @Test
    void teamsMayDifferInSize() throws IOException {
        List<Scenario> games = read(CLEAN, "UTF-8");
        assertEquals("Zoë: expertise 0.3, 0.85; rho 1; threshold 5; max_grade 7.5", Values.describe(games.get(0)));
        assertEquals(Game.of(0.1, 0.2, 0.3), games.get(1).game());
        assertEquals(
                List.of(2000, 112_500),
                games.stream().map(game -> game.learner().episodes()).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void anyEncodingReadsTheSame(String encoding) throws IOException {
        assertEquals(read(CLEAN, "UTF-8"), read(CLEAN, encoding));
    }

    @ParameterizedTest
    @CsvSource({"Команда, windows-1251", "王伟, GBK", "Zoë, UTF-16LE", "山田太郎と佐藤花子と鈴木一郎, Shift_JIS"})
    void anotherCodePageIsAskedForNotGuessed(String name, String encoding) throws IOException {
        assertTrue(assertThrows(BadInput.class, () -> read(CLEAN.replace("Zoë", name), encoding))
                .getMessage()
                .contains("--encoding"));
        assertEquals(
                name,
                new Studies("games.csv", List.of())
                        .ofFile(temp.resolve("games.csv"), new FileOptions(Charset.forName(encoding), null, null))
                        .study()
                        .scenario(0)
                        .name());
    }

    @Test
    void aGuessedCodePageIsNamed() throws IOException {
        Charset polish = Charset.forName("windows-1250");
        Path list = Files.writeString(temp.resolve("games.csv"), CLEAN.replace("Zoë", "Michał"), polish);
        assertEquals(
                List.of("games.csv: read as a CSV file in windows-1252 (if names look wrong, give --encoding)"),
                new Studies("games.csv", List.of())
                        .ofFile(list, FileOptions.NONE)
                        .warnings());
        Studies.Read named = new Studies("games.csv", List.of()).ofFile(list, new FileOptions(polish, null, null));
        assertEquals("Michał", named.study().scenario(0).name());
        assertEquals(List.of(), named.warnings());
    }

    static Stream<String> saved() {
        String european = CLEAN.replace(',', ';').replace('.', ',');
        return Stream.of(
                "\ufeff" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                european,
                "sep=;\n" + european.replace("2000", "2.000"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(",", " , "),
                CLEAN.replace("max_grade", " Max Grade").replace("expertise_2", "EXPERTISE 2"),
                CLEAN.replace("\n", "\n\n,,,,,\n"),
                CLEAN.replace("\n", ",,\n"),
                "Expertise, rho and effort\nSpring,2026\n\n" + CLEAN,
                "\"\","
                        + CLEAN.replace("\nZ", "\n\"1\",Z")
                                .replace("\nb", "\n\"2\",b")
                                .replace(",,", ",NA,"),
                CLEAN.replace("\nZ", "\n1,Z")
                        .replace("\nb", "\n2,b")
                        .replace(",,", ",NA,")
                        .replace("10,", "10,NA")
                        .replace(',', ' '),
                CLEAN.replace("0.3", "30%").replace("0.85", "85 %"),
                CLEAN.replace("2000", "\"2,000\""),
                CLEAN.replace("2000", "2E+03"));
    }

    @ParameterizedTest
    @MethodSource("saved")
    void aFileAsPeopleSaveItReadsTheSame(String text) throws IOException {
        assertEquals(read(CLEAN, "UTF-8"), read(text, "UTF-8"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            expertise_1,treshold/0.3,5|line 1, column 2: unknown column "treshold"; did you mean threshold?
            expertise_1,rho/0.3,1//30,1|line 4, column 1: expertise_1 is 30, but must be a number from 0 to 1
            expertise_1;episodes/1;50,000|line 2, column 2: episodes is "50,000", which is ambiguous
            expertise_1;rho/0,3;1.125|which is ambiguous
            expertise_1,rho/0,3,1|line 2, column 3: "1" has no header
            expertise_1,rho/0.3|the row ends after 1 cell
            expertise_1,expertise_2,expertise_3/0.3,,0.5|line 2: expertise_2 is missing
            expertise_1,rho,RHO/0.3,1,1|comes twice
            expertise_1,rho|no games
            """)
    void faultsAreNamedWithTheirPlace(String text, String reason) {
        String message = assertThrows(BadInput.class, () -> read(text.replace('/', '\n'), "UTF-8"))
                .getMessage();
        assertTrue(message.contains("games.csv") && message.contains(reason), message);
    }
}
