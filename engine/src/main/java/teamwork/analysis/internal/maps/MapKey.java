package teamwork.analysis.internal.maps;

import java.util.Arrays;
import teamwork.analysis.Factor;
import teamwork.analysis.Level;
import teamwork.experiment.Row;

/**
 * What one axis of a map shows.
 *
 * @param isOfWholeTeams whether each level lists every player's value. A factor alone gives one number for a team of like players,
 *     and so cannot tell a pair of them from a trio
 */
public record MapKey(Factor factor, boolean isOfWholeTeams) {
    Level level(Row row) {
        if (!isOfWholeTeams) {
            return factor.level(row);
        }
        double[] values = factor.variable().orElseThrow().key().of(row);
        return new Level(Arrays.stream(values).boxed().toList(), "");
    }
}
