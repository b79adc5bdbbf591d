package teamwork.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solver;

class RolesTest {
    @Test
    void aWorkerGivesMoreThanTwoPoints() {
        assertEquals(new Roles(3, 1, 0.71), Roles.of(0.02, 0.71, 0));
        assertEquals(2, Roles.of(0.03, 0.71, 0).workers());
        assertEquals(0.37, Roles.of(0.03, 0.71, 0).workerEffort(), 1e-15);
        assertTrue(Double.isNaN(Roles.of(0, 0.01).workerEffort()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1})
    void everyMemberOfAnEqualTeamThatPassesWorksAtAnySize(double rho) {
        for (int size : new int[] {2, 8, 42, 43, 100, 256}) {
            double[] expertise = new double[size];
            Arrays.fill(expertise, 0.7);
            Profile predicted = Solver.solve(Game.of(expertise).withRho(rho)).predicted();
            assertTrue(predicted.passes());
            assertEquals(size, Roles.of(predicted.efforts()).workers());
        }
    }

    @Test
    void aLargeTeamKeepsItsWorkersApartFromItsIdlers() {
        double[] efforts = new double[64];
        Arrays.fill(efforts, 0, 40, 0.019);
        efforts[0] = 0.021;
        efforts[40] = 0.001;
        assertEquals(40, Roles.of(efforts).workers());
        efforts[0] = 0.71;
        assertEquals(new Roles(64, 1, 0.71), Roles.of(efforts));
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
