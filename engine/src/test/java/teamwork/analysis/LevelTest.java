package teamwork.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class LevelTest {
    private static Level team(Double... expertise) {
        return new Level(List.of(expertise), "");
    }

    @Test
    void teamsGoFromWeakToStrongAndThenFromEqualToUnequal() {
        List<Level> inOrder = List.of(
                team(),
                team(0.3, 0.5),
                team(0.6),
                team(0.5, 0.7),
                team(0.4, 0.8),
                team(0.2, 1.0),
                team(0.7),
                team(0.9, 1.0));
        for (int i = 0; i < inOrder.size(); i++) {
            for (int j = 0; j < inOrder.size(); j++) {
                assertEquals(
                        Integer.compare(i, j),
                        Integer.signum(inOrder.get(i).compareTo(inOrder.get(j))),
                        i + " and " + j);
            }
        }
    }
}
