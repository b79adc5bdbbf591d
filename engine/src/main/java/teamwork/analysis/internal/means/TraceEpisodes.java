package teamwork.analysis.internal.means;

import static teamwork.experiment.StandardColumns.AUTO_EPISODES;
import static teamwork.experiment.StandardColumns.EPISODES;
import static teamwork.experiment.StandardColumns.TRACE_EPISODE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import teamwork.analysis.internal.digest.BlockReader;
import teamwork.analysis.internal.digest.Statistic;
import teamwork.experiment.Row;

/** The episodes at which any run has a point of its learning curve. They are the bins of the mean curves. */
public final class TraceEpisodes implements Statistic {
    private final NavigableSet<Double> episodes = new TreeSet<>();
    private boolean runsChooseLength;

    @Override
    public boolean needsCopies() {
        return false;
    }

    /** Runs of one length that begin alike have their points at the same episodes, so one of each kind is enough. */
    @Override
    public Part gather(BlockReader rows) {
        double[] lengths = rows.values(EPISODES);
        Map<List<Double>, double[]> byLength = new HashMap<>();
        for (int row = 0; row < lengths.length; row++) {
            Row run = rows.row(row);
            byLength.computeIfAbsent(
                    List.of(lengths[row], run.get(TRACE_EPISODE, 0)), unused -> run.get(TRACE_EPISODE));
        }
        boolean hasAuto = Arrays.stream(rows.values(AUTO_EPISODES)).anyMatch(flag -> flag != 0);
        return marks -> {
            byLength.values().forEach(points -> Arrays.stream(points).forEach(episodes::add));
            runsChooseLength |= hasAuto;
        };
    }

    double[] episodes() {
        return episodes.stream().mapToDouble(Double::doubleValue).toArray();
    }

    boolean runsChooseLength() {
        return runsChooseLength;
    }

    /** Returns the most conditions whose curves can be held at once. */
    public int mostConditions() {
        return Math.max(1, Math.min(CurveMeans.MOST_POINTS / Math.max(episodes.size(), 1), Means.MOST_CONDITIONS));
    }
}
