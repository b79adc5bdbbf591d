package teamwork.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teamwork.experiment.Key;
import teamwork.experiment.Study;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

class StudyTest {
    private static Study study(String toml, Assignment... flags) {
        return read(toml, flags).study();
    }

    private static String values(Study study, Key key) {
        return LongStream.range(0, study.games())
                .mapToObj(game -> Numbers.list(key.of(study.scenario(game)), Numbers::plain))
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alpha = { from = 0.8, to = 1.0, step = 0.1 }|ALPHA|0.8; 0.9; 1
            alpha = { from = 1, to = 2, step = 0.4 }|ALPHA|1; 1.4; 1.8
            alpha = { from = 0.3, to = 0.1, count = 3 }|ALPHA|0.3; 0.2; 0.1
            alpha = { from = 0.01, to = 10, count = 4, log = true }|ALPHA|0.01; 0.1; 1; 10
            rho = { from = 1, to = -1, step = -0.5, except = [0, 1] }|RHO|0.5; -0.5; -1
            episodes = { from = 10, to = 100, count = 3, log = true }|EPISODES|10; 32; 100
            players = [1, 3]; expertise_1 = [0.9]|EXPERTISE|0.9; 0.9, 0.5, 0.5
            players = { from = 2, to = 8, count = 10, log = true }|PLAYERS|2; 3; 4; 5; 6; 7; 8
            arms = { from = 2, to = 4, step = 0.5, except = [2.5] }|ARMS|2; 3; 4
            arms = { from = 5, to = 2, step = -0.5, except = [3] }|ARMS|5; 4; 2
            arms = { from = 2, to = 4, count = 1e11 }|ARMS|2; 3; 4
            turn = { from = 2, to = 2, count = 3 }|TURN|2
            turn = [1, 2]; rho = [3, 4]|RHO|3; 4; 3; 4
            schedule = ["Constant", "annealed"]; final_temperature = [0.02]|FINAL_TEMPERATURE|0.1; 0.02
            [sample]; count = 4; alpha = { from = 1, to = 3 }; turn = { from = 1, to = 16, log = true }|TURN|1; 4; 2; 8
            [sample]; count = 4; players = { from = 2, to = 5 }|PLAYERS|2; 4; 5; 3
            """)
    void axesGiveExactlyTheseValues(String sweep, Key key, String expected) {
        Study study = study("expertise = 0.5; [sweep];" + sweep);
        assertEquals(expected, values(study, key));
        assertEquals(
                expected,
                values(
                        new Studies("manifest", List.of())
                                .of(read("expertise = 0.5; [sweep];" + sweep).definition())
                                .study(),
                        key));
    }

    @Test
    void teamsAreUnorderedAndInDictionaryOrder() {
        assertEquals(
                "0.1; 0.2; 0.1, 0.1, 0.1; 0.1, 0.1, 0.2; 0.1, 0.2, 0.2; 0.2, 0.2, 0.2",
                values(study("[sweep]; expertise = { levels = [0.1, 0.2], size = [1, 3] }"), Key.EXPERTISE));
    }

    @Test
    void aListMeansPlayersAtTheTopAndSettingsInASweep() {
        assertEquals("1, 2", values(study("expertise = [0.3, 0.8]; alpha = [1, 2]"), Key.ALPHA));
        assertEquals("1, 1; 2, 2", values(study("expertise = [0.3, 0.8]; [sweep]; alpha = [1, 2]"), Key.ALPHA));
    }

    @Test
    void aFlagReplacesAnAxisAndSinglePlayerKeys() {
        assertEquals(
                "3, 3",
                values(
                        study(
                                "expertise = [0.3, 0.8]; alpha_1 = 5; [sweep]; alpha = [1, 2]",
                                new Assignment("alpha", "3", "--alpha")),
                        Key.ALPHA));
    }

    @Test
    void anyRunOfAHugeStudyIsAtHand() {
        Study study = study(
                "replicates = 10; [sweep]; expertise = { levels = [0.1, 0.2, 0.3], size = 12 }; threshold = { from = 0, to = 10, step = 1e-8 }");
        assertEquals(10 * 91 * 1_000_000_001L, study.runs());
        assertEquals(
                "12 players of expertise 0.3; rho 1; threshold 10",
                Values.describe(study.scenario(study.gameOf(study.runs() - 1))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            treshold = 3|line 2, column 1: unknown key "treshold"; did you mean threshold?
            alpah_2 = 3|did you mean alpha_2?
            [sweeps]|did you mean sweep?
            rho = nan|rho is NaN
            rho = |study.toml, line 2
            rho = 1;[sweep];rho = [2]|rho is set already
            [sweep];rho = []|rho is [], but must be a list of one value or more
            [sweep];rho = { from = -1, to = 1, step = 0.5 }|add except = [0]
            [sweep];rho = { from = -1, to = 1, step = 0.05, except = 0 }|rho is -0.05
            [sweep];rho = { from = 2, to = 1, step = 1 }|the axis is empty
            [sweep];rho = { from = 1, to = 2, stpe = 1 }|did you mean step?
            [sweep];arms = [2, 2.5]|arms is 2.5
            [sweep];alpha = [[1, 2], [1, 2, 3]]|the team has 2 players
            [sweep];alpha = [1, 300, 2]|must be below 1e200
            [sweep];turn = { from = 1, to = 2, count = 1e7 };rho = { from = 1, to = 2, count = 1e7 }|which is the limit
            [sample];alpha = { from = 1, to = 2 }|needs count
            [sample];count = 8;rho = { from = -1, to = 2 }|one side of 0
            rho = [[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]|nested more than 16 deep
            """)
    void faultsAreNamed(String toml, String reason) {
        String message = assertThrows(BadInput.class, () -> study("expertise = [0.3, 0.8];" + toml))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    private static Studies.Read read(String toml, Assignment... flags) {
        return new Studies("study.toml", List.of(flags)).ofToml(toml.replace(";", "\n"));
    }
}
