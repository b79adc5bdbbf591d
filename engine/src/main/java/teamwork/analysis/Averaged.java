package teamwork.analysis;

import java.util.List;
import java.util.Optional;
import teamwork.analysis.internal.statistics.StratifiedMean;
import teamwork.experiment.Block;
import teamwork.experiment.Column;

/**
 * A quantity of a {@link Summary}, and how it is averaged.
 *
 * @param quantity what is averaged
 * @param column the column that holds it
 * @param hasNoise whether it differs between the runs of a game within one condition
 */
record Averaged(Quantity quantity, Column column, boolean hasNoise) {
    /** Returns a quantity as a block describes it, in a summary by these factors. */
    static Averaged in(Block block, Quantity asked, List<Factor> factors) {
        Quantity quantity = asked;
        // A column of the user's own may have a name, such as top_3, that reads like one player's part of another.
        if (!asked.name().equals(asked.column()) && !block.holds(asked.column()) && block.holds(asked.name())) {
            quantity = new Quantity(asked.name(), asked.name(), 0);
        }
        Column column = block.cells(quantity.column()).column();
        boolean isFactor = factors.stream()
                .anyMatch(factor -> !factor.isBinned() && factor.column().equals(Optional.of(column)));
        return new Averaged(quantity, column, column.scope() != Column.Scope.GAME && !isFactor);
    }

    boolean isLearnedPerPlayer() {
        return hasNoise && !column.shape().isEmpty();
    }

    Interval interval(StratifiedMean mean) {
        if (!hasNoise) {
            return new Interval(mean.mean(), mean.mean(), mean.mean());
        }
        return column.type() == Column.Type.FLAG
                ? mean.wilson()
                : mean.student(column.description().least());
    }
}
