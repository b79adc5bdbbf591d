package teamwork.internal.input;

/**
 * One row of a list of games.
 *
 * @param line its line in the file
 * @param name empty if it has none
 * @param values one for each of the list's variables; NaN where the cell is empty
 * @param seed the seed, with the digits that a double would lose
 * @param replicate its first replicate
 * @param unusedReplicates the number of runs that the row asks for although it names its replicate, and else 1
 * @param stream the stream that the row came from; NaN if it does not say
 */
record ListedGame(
        long line, String name, double[] values, long seed, int replicate, long unusedReplicates, double stream) {}
