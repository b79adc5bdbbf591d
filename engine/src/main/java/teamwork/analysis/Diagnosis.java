package teamwork.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import teamwork.experiment.Block;
import teamwork.experiment.Row;
import teamwork.game.TaskType;

/** How learning went over a whole study: the fit for each type of task, and counts of what deserves a remark. */
public final class Diagnosis implements Consumer<Block> {
    private final Fit all = new Fit();
    private final Map<TaskType, Fit> byTask = new EnumMap<>(TaskType.class);
    private long games;
    private long incomplete;
    private double lastGame = -1;
    private Fit task = all;

    @Override
    public void accept(Block block) {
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
        task.add(row);
        all.add(row);
    }

    /** Returns the fit of all the runs. */
    public Fit fit() {
        return all;
    }

    /** Returns the fit of each type of task that the study has. */
    public Map<TaskType, Fit> byTask() {
        return Collections.unmodifiableMap(byTask);
    }

    /** Returns the number of games. */
    public long games() {
        return games;
    }

    /** Returns the games that have, or may have, equilibria that are not listed. */
    public long incomplete() {
        return incomplete;
    }
}
