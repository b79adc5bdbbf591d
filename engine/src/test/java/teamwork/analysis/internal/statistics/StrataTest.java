package teamwork.analysis.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class StrataTest {
    /** Six games, each met twice and far apart, as when seeds are the slowest axis. */
    private static Strata.Pool twoRounds(Strata strata) {
        Strata.Pool pool = strata.newPool();
        for (int round = 0; round < 2; round++) {
            for (int game = 1; game <= 6; game++) {
                pool.stratum(game).add(0, 10 * game + round);
            }
        }
        return pool;
    }

    @Test
    void aGamesRunsAreGatheredHoweverFarApartTheyLie() {
        Strata strata = new Strata(new boolean[1], false, 6);
        assertEquals(6, twoRounds(strata).count());
        assertFalse(strata.mayHaveSplit());
    }

    @Test
    void gamesThatDoNotFitAreSplitAndThatIsSaid() {
        Strata strata = new Strata(new boolean[1], false, 4);
        Strata.Pool pool = twoRounds(strata);
        assertEquals(List.of(8L, 12L), List.of(pool.count(), pool.means()[0].runs()));
        assertTrue(strata.mayHaveSplit());
    }
}
