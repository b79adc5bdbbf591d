package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

/** What solve says beside its numbers is true, and its advice works. */
class SolveAdviceTest {
    private static final String ON_THE_MARK = "solve --expertise 0.7,0.7 --rho 10";

    @Test
    void saysWhenAPassOrFailHangsOnOneArm() {
        String twoCloseCalls = Cli.ok(ON_THE_MARK);
        assertEquals(2, StringUtils.countMatches(twoCloseCalls, "This pass hangs on one arm (1% of the turn).\n"));
        assertEquals(1, StringUtils.countMatches(twoCloseCalls, "Learners choose among"));
        assertTrue(Cli.ok(ON_THE_MARK, "--grid").contains("This fail hangs on one arm"));
        assertTrue(Cli.ok(ON_THE_MARK, "--format json").contains("\"hangs_on_one_arm\":true,"));
        assertEquals(
                "FALSE",
                Exported.parse(Cli.ok(ON_THE_MARK, "--threshold 4 --format csv"))
                        .get(0)
                        .text("hangs_on_one_arm"));
        assertEquals(
                "FALSE",
                Exported.parse(Cli.ok(ON_THE_MARK, "--evaluation step --format csv"))
                        .get(0)
                        .text("hangs_on_one_arm"));
    }

    @Test
    void theNewestFieldsComeLast() {
        List<String> lines = Cli.ok(ON_THE_MARK, "--logit 0.1 --derivatives --format csv")
                .lines()
                .toList();
        assertTrue(
                lines.get(0)
                        .endsWith(
                                ",by_leisure_2_effort_2,hangs_on_one_arm,logit_stop,equilibria,workers,worker_effort,regime"),
                lines.get(0));
        assertTrue(lines.get(1).matches(".*,TRUE,arrived,2,1,0\\.71428\\d+,one_works"), lines.get(1));
        assertTrue(Cli.ok(ON_THE_MARK, "--logit 0.1 --format json").endsWith("\"stop\":\"arrived\"}}\n"));
    }

    @Test
    void predictedLeavesOneEquilibriumAGame() {
        List<String> all = Cli.ok(ON_THE_MARK, "--format csv").lines().toList();
        assertEquals(3, all.size());
        assertEquals(
                all.subList(0, 2),
                Cli.ok(ON_THE_MARK, "--format csv --predicted").lines().toList());
        assertEquals(1, StringUtils.countMatches(Cli.ok(ON_THE_MARK, "--predicted"), "\nEquilibrium "));
        String idle = Cli.ok("solve --expertise 0.1,0.1 --format json");
        assertTrue(idle.contains("\"workers\":0,\"worker_effort\":null,\"regime\":\"collapse\"}"), idle);
    }

    @Test
    void theArmsAdvisedForAGridAreTheMostThatWork() {
        String team = "solve --expertise 0.5 --players 9 --rho -3 --grid --no-optimum";
        Cli.refused("lower --arms to 5", team);
        Cli.refused("lower --arms to 5", team, "--arms 6");
        assertTrue(Cli.ok(team, "--arms 5").contains("on 5 arms"));
        Cli.refused("no number of arms", "solve --expertise 0.5 --players 21 --grid");
    }

    @Test
    void csvListsTheEquilibriaThatTheTableLeavesOut() {
        String team = "solve --expertise 0.7 --players 25 --rho 10 --no-optimum";
        assertTrue(Cli.ok(team).contains("And 5 more; --format csv lists them all."));
        assertEquals(1 + 25, Cli.ok(team, "--format csv").lines().count());
    }
}
