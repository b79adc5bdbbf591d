package teamwork.internal.input;

import java.util.List;
import teamwork.experiment.Setting;

/**
 * One row of a list of games.
 *
 * @param line its line in the file
 * @param name empty if it has none
 * @param values one for each of the list's variables; NaN where the cell is empty, and infinite where it holds a formula
 * @param formulas the settings of those cells
 * @param seed the seed, with the digits that a double would lose
 * @param replicate its first replicate
 * @param unusedReplicates the number of runs that the row asks for although it names its replicate, and else 1
 * @param stream the stream that the row came from; NaN if it does not say
 */
record ListedGame(
        long line,
        String name,
        double[] values,
        List<Setting> formulas,
        long seed,
        int replicate,
        long unusedReplicates,
        double stream) {}
