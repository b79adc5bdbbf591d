package teamwork.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.StatUtils;
import teamwork.experiment.Block;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.game.Game;
import teamwork.game.TaskType;

/** How learning went over a whole study: the fit for each type of task, and counts of what deserves a remark. */
public final class Diagnosis implements Consumer<Block> {
    /** A run has failed to learn if some player could gain more than this share of their best payoff. */
    public static final double FAILED_REGRET = 0.25;

    /** Starting from 0 below this temperature, a paid arm outweighs each untried one by more than e^10. */
    private static final double COLD = 0.1;

    /** Above this last temperature the best arm hardly stands out. */
    private static final double HOT = 0.3;

    private static final int FEW_ARMS = 10;

    /** The likeliest reason, from its settings, why a run failed to learn. */
    public enum Cause {
        /** It began too cold, and kept the first arms that paid. */
        COLD_START,
        /** It ended too hot, and learned to answer near-random play. */
        HOT_END,
        /** No arm lies near the best effort. */
        FEW_ARMS,
        /** It was epsilon-greedy, and so learned to answer partners who often play at random. */
        EXPLORATION,
        /** None of those. */
        FEW_EPISODES
    }

    private final Fit all = new Fit();
    private final Map<TaskType, Fit> byTask = new EnumMap<>(TaskType.class);
    private final Map<Cause, Long> failures = new EnumMap<>(Cause.class);
    private long runs;
    private long games;
    private long incomplete;
    private long unrewarded;
    private long unsettled;
    private double lastGame = -1;
    private Fit task = all;

    @Override
    public void accept(Block block) {
        if (block.holds("settled")) {
            block.forEachRow(row -> unsettled += row.number("settled") == 0 ? 1 : 0);
        }
        block.forEachRow(this::add);
    }

    private void add(Row row) {
        if (row.number("game") != lastGame) {
            lastGame = row.number("game");
            games++;
            incomplete += row.number("complete") == 0 ? 1 : 0;
            double[] weights = row.numbers("weight");
            task = byTask.computeIfAbsent(
                    TaskType.of(row.number("rho"), Arrays.stream(weights).allMatch(weight -> weight == weights[0])),
                    unused -> new Fit());
        }
        runs++;
        task.add(row);
        all.add(row);
        if (isUnrewarded(row)) {
            unrewarded++;
        } else if (row.number("regret") > FAILED_REGRET) {
            failures.merge(cause(row), 1L, Long::sum);
        }
    }

    /** Either nothing can be earned, or every policy is still uniform, which from values of 0 no reward allows. */
    static boolean isUnrewarded(Row row) {
        if (row.number("grade") > 0) {
            return false;
        }
        Game game = Scenario.of(row).game();
        return game.evaluation().logGrade(game.bestOutcome()) == Double.NEGATIVE_INFINITY
                || Arrays.stream(row.numbers("mean_effort")).allMatch(effort -> effort == 0.5);
    }

    private static Cause cause(Row row) {
        if (!row.text("policy").equals("softmax")) {
            return Cause.EXPLORATION;
        }
        return StatUtils.min(row.numbers("temperature")) < COLD && row.number("initial_q") == 0
                ? Cause.COLD_START
                : StatUtils.max(row.numbers("final_temperature")) > HOT
                        ? Cause.HOT_END
                        : row.number("arms") < FEW_ARMS ? Cause.FEW_ARMS : Cause.FEW_EPISODES;
    }

    /** Returns the fit of all the runs. */
    public Fit fit() {
        return all;
    }

    /** Returns the fit of each type of task that the study has. */
    public Map<TaskType, Fit> byTask() {
        return Collections.unmodifiableMap(byTask);
    }

    /** Returns the number of runs. */
    public long runs() {
        return runs;
    }

    /** Returns the number of games. */
    public long games() {
        return games;
    }

    /** Returns the games that have, or may have, equilibria that are not listed. */
    public long incomplete() {
        return incomplete;
    }

    /** Returns the runs that never earned a reward, and whose efforts are therefore arbitrary. */
    public long unrewarded() {
        return unrewarded;
    }

    /** Returns the runs whose learning did not settle; 0 for results that do not say. */
    public long unsettled() {
        return unsettled;
    }

    /** Returns the other runs that ended with more than {@link #FAILED_REGRET}, by cause. */
    public Map<Cause, Long> failures() {
        return Collections.unmodifiableMap(failures);
    }
}
