package teamwork.internal.results;

/**
 * What a study's results hold that the study itself does not say.
 *
 * @param trained whether they hold what was learned, in a row for each run. Otherwise they have a row for each game
 * @param logit whether they hold the logit rest point, and the gap from it if they are trained
 * @param qTables whether they hold the final Q tables
 * @param traceEvery the episodes between the points of a learning curve; 0 for no curves
 * @param play whether they hold the arm that each player drew in each episode
 */
public record Extras(boolean trained, boolean logit, boolean qTables, int traceEvery, boolean play) {
    /** Trained results with the standard columns alone. */
    public static final Extras NONE = new Extras(true, false, false, 0, false);
}
