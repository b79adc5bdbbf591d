package teamwork.analysis.internal.runs;

import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.GAP;
import static teamwork.experiment.StandardColumns.LOGIT_GAP;
import static teamwork.experiment.StandardColumns.NEAREST_EFFORT;
import static teamwork.experiment.StandardColumns.NEAREST_OUTCOME;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PASSED;
import static teamwork.experiment.StandardColumns.PLAYED_EFFORT;
import static teamwork.experiment.StandardColumns.PLAYED_OUTCOME;
import static teamwork.experiment.StandardColumns.PLAYED_PASS_RATE;
import static teamwork.experiment.StandardColumns.REGRET;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.Statistic;
import teamwork.analysis.internal.statistics.Moments;
import teamwork.experiment.Column;
import teamwork.experiment.ColumnSpec;

/** The runs of the few games that are shown one by one: the first of the results, and those that ended furthest from equilibrium. */
public final class GamesToShow implements Statistic {
    /** A game ended far from equilibrium if the mean gap of its runs is above this. */
    public static final double FAR = 0.05;

    /** A game's rows are held until it is known to be wanted, but in no more blocks than this. */
    private static final int MOST_HELD = 3;

    private static final List<ColumnSpec> AVERAGED = List.of(
            EFFORT,
            OUTCOME,
            PASSED,
            GAP,
            REGRET,
            NEAREST_EFFORT,
            NEAREST_OUTCOME,
            PLAYED_EFFORT,
            PLAYED_OUTCOME,
            PLAYED_PASS_RATE,
            LOGIT_GAP);

    /** The rows that a game has in one block. */
    private record Stretch(BlockReader rows, int game) {}

    private record Ranked(double gap, Replicates runs) {}

    private final int mostFirst;
    private final int mostFurthest;
    private final List<Replicates> first = new ArrayList<>();

    /** The furthest game comes first, and of two equally far ones the earlier. */
    private final List<Ranked> furthest = new ArrayList<>();

    private long compared;
    private long far;

    // The game whose runs are coming in.
    private final List<Stretch> held = new ArrayList<>();
    private @Nullable Replicates runs;
    private Moments gap = new Moments();

    /** Keeps so many of the first games, and so many of the furthest. */
    public GamesToShow(int mostFirst, int mostFurthest) {
        this.mostFirst = mostFirst;
        this.mostFurthest = mostFurthest;
    }

    @Override
    public Part gather(BlockReader rows) {
        double[] gaps = rows.block().holds(GAP) ? rows.values(GAP) : new double[0];
        boolean[] unpayable = rows.unpayableGames();
        return marks -> {
            for (int game = 0; game < rows.games(); game++) {
                if (marks.begins(game)) {
                    finishGame();
                }
                hold(new Stretch(rows, game));
                for (int row = rows.start(game); row < Math.min(rows.end(game), gaps.length); row++) {
                    if (!unpayable[game] && !marks.isCopy(row)) {
                        gap.add(gaps[row]);
                    }
                }
            }
        };
    }

    private void hold(Stretch stretch) {
        held.add(stretch);
        if (held.size() > MOST_HELD) {
            runsOfGame();
        }
    }

    /** Averages the rows that are held. That is slow, so most games never come to it. */
    private Replicates runsOfGame() {
        for (Stretch stretch : held) {
            BlockReader rows = stretch.rows;
            if (runs == null) {
                List<Column> averaged = AVERAGED.stream()
                        .filter(rows.block()::holds)
                        .map(column -> rows.column(column.name()))
                        .toList();
                runs = new Replicates(rows.firstRow(stretch.game), averaged);
            }
            for (int row = rows.start(stretch.game); row < rows.end(stretch.game); row++) {
                runs.addRun(rows.row(row));
            }
        }
        held.clear();
        return Objects.requireNonNull(runs);
    }

    private void finishGame() {
        if (held.isEmpty() && runs == null) {
            return;
        }
        if (first.size() < mostFirst) {
            first.add(runsOfGame());
        }
        if (gap.count() > 0) {
            compared++;
            far += gap.mean() > FAR ? 1 : 0;
            rank(gap.mean());
        }
        held.clear();
        runs = null;
        gap = new Moments();
    }

    private void rank(double meanGap) {
        int place = furthest.size();
        while (place > 0 && furthest.get(place - 1).gap < meanGap) {
            place--;
        }
        if (place < mostFurthest) {
            furthest.add(place, new Ranked(meanGap, runsOfGame()));
        }
        if (furthest.size() > mostFurthest) {
            furthest.remove(mostFurthest);
        }
    }

    /** Returns the first games. Like the other answers, it must wait until all the rows are read. */
    public List<Replicates> first() {
        finishGame();
        return List.copyOf(first);
    }

    /** Returns the games of greatest mean gap, the furthest first. */
    public List<Replicates> furthest() {
        finishGame();
        return furthest.stream().map(Ranked::runs).toList();
    }

    /** Returns the number of games whose runs have a gap. */
    public long compared() {
        finishGame();
        return compared;
    }

    /** Returns how many of those ended {@linkplain #FAR far} from equilibrium. */
    public long far() {
        finishGame();
        return far;
    }
}
