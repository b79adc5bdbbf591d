package teamwork.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class RolesTest {
    @Test
    void aWorkerGivesMoreThanTwoPoints() {
        assertEquals(new Roles(3, 1, 0.71), Roles.of(0.02, 0.71, 0));
        assertEquals(2, Roles.of(0.03, 0.71, 0).workers());
        assertEquals(0.37, Roles.of(0.03, 0.71, 0).workerEffort(), 1e-15);
        assertTrue(Double.isNaN(Roles.of(0, 0.01).workerEffort()));
    }

    @Test
    void theRegimeSaysHowManyOfTheTeamWork() {
        assertEquals(Regime.COLLAPSE, Roles.of(0, 0.02).regime());
        assertEquals(Regime.ONE_WORKS, Roles.of(0, 0.5).regime());
        assertEquals(Regime.SOME_WORK, Roles.of(0, 0.5, 0.5).regime());
        assertEquals(Regime.ALL_WORK, Roles.of(0.5, 0.5).regime());
        assertEquals(Regime.ALL_WORK, Roles.of(0.5).regime());
        assertEquals(Regime.COLLAPSE, Roles.of(0).regime());
    }
}
