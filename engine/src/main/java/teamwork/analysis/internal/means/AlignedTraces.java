package teamwork.analysis.internal.means;

import static teamwork.experiment.StandardColumns.TRACE_EFFORT;
import static teamwork.experiment.StandardColumns.TRACE_EPISODE;
import static teamwork.experiment.StandardColumns.TRACE_OUTCOME;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Description;
import teamwork.experiment.Row;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.internal.Rows;

/**
 * Lays the learning curves of all runs on one list of episodes. A run's last point is at its own last episode, so the same place
 * in two runs' traces need not be the same episode. In the aligned columns each place is one episode, and a run has NaN where it has no point.
 */
final class AlignedTraces {
    static final String OUTCOME = "curve_outcome";
    static final String TEAM_EFFORT = "curve_team_effort";

    private final double[] episodes;
    private final boolean runsChooseLength;

    /** Each point has the same ceiling, and finding it means building the game, so each game's is kept. */
    private final Map<Row, Double> ceilings = new HashMap<>();

    /** Prepares for one block. */
    AlignedTraces(double[] episodes, boolean runsChooseLength) {
        this.episodes = episodes;
        this.runsChooseLength = runsChooseLength;
    }

    /** Returns a block's two columns of aligned curves. */
    List<Cells> of(Block block) {
        Description outcome = Description.of(Column.Scope.RUN, "outcome").withRange(0, this::bestOutcome);
        Cells outcomes = cells(OUTCOME, outcome, block);
        Cells efforts = cells(TEAM_EFFORT, Description.ofShare(Column.Scope.RUN, "team effort"), block);
        block.forEachRow(row -> fill(row, outcomes, efforts));
        return List.of(outcomes, efforts);
    }

    private Cells cells(String name, Description description, Block block) {
        Description described = runsChooseLength ? description.withMissingValues() : description;
        return new Cells(new ColumnSpec.Reals(name, described).column(episodes.length), block.size());
    }

    private void fill(Row row, Cells outcomes, Cells efforts) {
        // An empty array is padded, which fills the whole row with NaN.
        outcomes.set(row.index(), new double[0]);
        efforts.set(row.index(), new double[0]);
        double[] own = row.get(TRACE_EPISODE);
        for (int ownPoint = 0; ownPoint < own.length; ownPoint++) {
            int point = Arrays.binarySearch(episodes, own[ownPoint]);
            outcomes.set(row.index(), point, row.get(TRACE_OUTCOME, ownPoint));
            efforts.set(row.index(), point, teamEffort(row, ownPoint));
        }
    }

    /** A row of the trace is a table of points by players, padded to the size of the largest team. */
    private static double teamEffort(Row row, int point) {
        Cells trace = row.block().cells(TRACE_EFFORT.name());
        int mostPlayers = trace.column().shape().get(1);
        int players = Rows.players(row);
        double sum = 0;
        for (int player = 0; player < players; player++) {
            sum += trace.number(row.index(), point * mostPlayers + player);
        }
        return sum / players;
    }

    private double bestOutcome(Row row, int point) {
        return ceilings.computeIfAbsent(
                row, unused -> StandardColumns.OUTCOME.description().most(row, 0));
    }
}
