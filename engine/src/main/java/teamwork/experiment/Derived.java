package teamwork.experiment;

import teamwork.game.Evaluation;

/** Columns that follow from others, and so can be read from any results. */
enum Derived implements Measure {
    /** The one that is stored too. */
    STORED,
    ON_READING,
    /** For results that hold what was played. */
    PLAYED;

    @Override
    public void declare(Columns columns, Bounds bounds) {
        if (this == STORED) {
            columns.derived(Column.of("team_effort", Column.Type.REAL), Column.Scope.RUN, row -> mean(row, "effort"));
            return;
        }
        if (this == PLAYED) {
            columns.derived(
                    Column.of("played_team_effort", Column.Type.REAL),
                    Column.Scope.RUN,
                    row -> mean(row, "played_effort"));
            return;
        }
        columns.derived(
                Column.of("predicted_team_effort", Column.Type.REAL),
                Column.Scope.GAME,
                row -> mean(row, "predicted_effort"));
        columns.derived(
                Column.of("predicted_passed", Column.Type.FLAG),
                Column.Scope.GAME,
                row -> Evaluation.of(Evaluation.Kind.STEP, row.number("threshold"))
                                .passes(row.number("predicted_outcome"))
                        ? 1
                        : 0);
    }

    private static double mean(Row row, String column) {
        double sum = 0;
        double[] values = row.numbers(column);
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }
}
