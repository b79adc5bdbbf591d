package teamwork.analysis.internal.means;

import java.util.List;
import java.util.Optional;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.statistics.Estimate;
import teamwork.analysis.internal.statistics.StratifiedMean;
import teamwork.experiment.Block;
import teamwork.experiment.Column;

/**
 * A quantity of some {@link Means}, and how it is averaged.
 *
 * @param quantity what is averaged
 * @param column the column that holds it
 * @param isKey whether it is also a factor, so that all the runs of a condition share it
 */
record Averaged(Quantity quantity, Column column, boolean isKey) {
    /** Returns a quantity as a block describes it, in a summary by these factors. */
    static Averaged in(BlockReader rows, Quantity asked, List<RowFactor> factors) {
        Block block = rows.block();
        // A column of the user's own may have a name, such as top_3, that reads like one player's part of another.
        boolean isOwn =
                !asked.name().equals(asked.column()) && !block.holds(asked.column()) && block.holds(asked.name());
        Quantity quantity = isOwn ? new Quantity(asked.name(), asked.name(), 0) : asked;
        Column column = rows.column(quantity.column());
        boolean isKey = factors.stream()
                .anyMatch(factor -> !factor.isBinned()
                        && (factor.column().equals(Optional.of(column))
                                || (column.scope() == Column.Scope.GAME
                                        && factor.toString().equals(quantity.name()))));
        return new Averaged(quantity, column, isKey);
    }

    /** Returns whether the value differs between the runs of a game within one condition. */
    boolean hasNoise() {
        return column.scope() != Column.Scope.GAME && !isKey;
    }

    boolean isLearnedPerPlayer() {
        return hasNoise() && !column.shape().isEmpty();
    }

    /** Where the games are drawn, even a value that needs no learning is only known from a sample. */
    Estimate estimate(StratifiedMean mean, boolean areDrawn) {
        if (isKey || (!hasNoise() && !areDrawn)) {
            return Estimate.exact(mean.mean(), mean.runs());
        }
        return column.type() == Column.Type.FLAG
                ? mean.ofFlags()
                : mean.ofNumbers(column.description().least());
    }
}
