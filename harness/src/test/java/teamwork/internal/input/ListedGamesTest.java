package teamwork.internal.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import teamwork.experiment.Key;
import teamwork.experiment.Setting;

class ListedGamesTest {
    private static List<Object> labels(ListedGame game) {
        return List.of(
                game.line(),
                game.name(),
                game.formulas(),
                game.seed(),
                game.replicate(),
                game.unusedReplicates(),
                game.stream());
    }

    @Test
    void rowsComeBackAsTheyWentInWhereverAColumnFirstVaries() {
        List<ListedGame> rows = List.of(
                new ListedGame(2, "", new double[] {0.5, Double.NaN}, List.of(), 0, 0, 1, Double.NaN),
                new ListedGame(
                        3,
                        "Åsa",
                        new double[] {0.5, -0.0},
                        List.of(Setting.formula(Key.RHO.all(), "players")),
                        0,
                        7,
                        1,
                        Double.NaN),
                new ListedGame(9, "", new double[] {0.25, 0}, List.of(), Long.MAX_VALUE, 0, 4, 2));
        ListedGames held = new ListedGames(rows.size(), 2);
        held.addAll(rows);
        for (int row = 0; row < rows.size(); row++) {
            assertEquals(labels(rows.get(row)), labels(held.get(row)));
            assertArrayEquals(rows.get(row).values(), held.get(row).values());
        }
    }
}
