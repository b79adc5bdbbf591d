package teamwork.learning;

/**
 * What a trainer keeps of each run, beyond its end.
 *
 * @param q whether it keeps the final tables
 * @param traceEvery the episodes between two points of the learning curve, or 0 if it keeps none
 * @param play whether it keeps every arm drawn
 */
record Keeping(boolean q, int traceEvery, boolean play) {
    static final Keeping NOTHING = new Keeping(false, 0, false);
}
