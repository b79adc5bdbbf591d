package teamwork.internal.sweep;

import static teamwork.internal.results.Column.FLAG;
import static teamwork.internal.results.Column.REAL;
import static teamwork.internal.results.Column.WHOLE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import teamwork.equilibrium.Profile;
import teamwork.internal.results.Column;
import teamwork.internal.results.Rows;
import teamwork.internal.study.Extent;
import teamwork.internal.study.Key;
import teamwork.learning.Learned;

/** The columns of a study's results, each declared once with where its value comes from. */
final class Layout {
    private static final double[] NONE = {};

    private final List<Column> columns = new ArrayList<>();
    private final List<Function<Comparison, Object>> values = new ArrayList<>();

    Layout(Extent extent, boolean keepsQ, int traceEvery) {
        int players = extent.players();
        add("game", WHOLE, c -> c.trial.game());
        add("replicate", WHOLE, c -> c.trial.run().replicate());
        if (extent.nameLength() > 0) {
            add("name", Column.text(extent.nameLength()), c -> c.trial
                    .scenario()
                    .name());
        }
        for (Key key : Key.values()) {
            addParameter(key, players);
        }
        add("effort", REAL, c -> c.greedy.efforts(), players);
        add("mean_effort", REAL, c -> c.learned.meanEfforts(c.index), players);
        add("outcome", REAL, c -> c.greedy.outcome());
        add("grade", REAL, c -> c.greedy.grade());
        add("passed", FLAG, c -> c.greedy.passes());
        add("payoff", REAL, c -> c.greedy.payoffs(), players);
        add("regret", REAL, c -> c.greedy.regret());
        add("predicted_effort", REAL, c -> c.predicted.map(Profile::efforts).orElse(NONE), players);
        add("predicted_outcome", REAL, c -> c.predicted.map(Profile::outcome).orElse(Double.NaN));
        add("nearest_effort", REAL, c -> c.nearest.map(Profile::efforts).orElse(NONE), players);
        add("nearest_outcome", REAL, c -> c.nearest.map(Profile::outcome).orElse(Double.NaN));
        add("nearest_rank", WHOLE, c -> c.nearest
                .map(c.solution.equilibria()::indexOf)
                .orElse(-1));
        add("gap", REAL, c -> c.nearest
                .map(nearest -> nearest.gap(c.greedy.efforts()))
                .orElse(Double.NaN));
        add("equilibria", WHOLE, c -> c.solution.equilibria().size());
        add("complete", FLAG, c -> c.solution.complete());
        if (keepsQ) {
            add("q", REAL, c -> c.q(extent.arms()), players, extent.arms());
        }
        if (traceEvery > 0) {
            int points = Learned.tracePoints(extent.episodes(), traceEvery);
            add("trace_episode", REAL, Comparison::traceEpisodes, points);
            add("trace_effort", REAL, c -> c.traceEfforts(players), points, players);
            add("trace_outcome", REAL, Comparison::traceOutcomes, points);
        }
    }

    private void addParameter(Key key, int players) {
        if (key.kind() == Key.Kind.PER_PLAYER) {
            add(key.toString(), REAL, c -> key.of(c.trial.scenario()), players);
            return;
        }
        int longest = key.choices().stream().mapToInt(String::length).max().orElse(0);
        String dtype = longest > 0 ? Column.text(longest) : key.kind() == Key.Kind.WHOLE ? WHOLE : REAL;
        add(key.toString(), dtype, c -> key.written(key.of(c.trial.scenario())[0]));
    }

    private void add(String name, String dtype, Function<Comparison, Object> value, Integer... shape) {
        columns.add(Column.of(name, dtype, shape));
        values.add(value);
    }

    List<Column> columns() {
        return columns;
    }

    Rows rows(List<Trial> trials, Learned learned) {
        Rows rows = new Rows(columns, trials.size());
        for (int row = 0; row < trials.size(); row++) {
            Comparison comparison = new Comparison(trials.get(row), learned, row);
            for (int i = 0; i < columns.size(); i++) {
                rows.put(columns.get(i).name(), row, values.get(i).apply(comparison));
            }
        }
        return rows;
    }
}
