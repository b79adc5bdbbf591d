package teamwork.experiment.internal.measures;

import java.util.List;
import teamwork.experiment.Column;
import teamwork.experiment.Measure;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.internal.Formulas;
import teamwork.experiment.internal.OlderReleases;

/** The measures that an experiment takes unless told otherwise. */
public final class StandardMeasures {
    /** Programs may rely on the order of the columns, so this order is fixed, and a new column goes in the {@link Appendix}. */
    public static final List<Measure> ALL = List.of(
            new Place(),
            new Parameters(key -> !OlderReleases.lacked(key)),
            new Greedy(),
            new Comparison(),
            new Parameters(OlderReleases::lacked),
            (columns, bounds) ->
                    columns.derived(StandardColumns.TEAM_EFFORT.column(), Column.Scope.RUN, Formulas::teamEffort),
            new Played(),
            new Appendix());

    private StandardMeasures() {}
}
