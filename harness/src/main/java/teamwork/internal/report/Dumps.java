package teamwork.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import teamwork.experiment.Policies;
import teamwork.experiment.Row;
import teamwork.internal.report.Figure.Labels;
import teamwork.internal.report.Figure.Series;
import teamwork.internal.report.Figure.Style;
import teamwork.internal.results.Plan;
import teamwork.internal.results.Results;

/** Learning curves and final policies of a few runs spread over the study, where they were saved. */
final class Dumps {
    private static final int RUNS = 4;
    private static final int MOST_PLAYERS = 4;
    private static final int MOST_POINTS = 500;

    private Dumps() {}

    static void write(Results results, Page page) throws IOException {
        Plan plan = results.plan();
        boolean logit = plan.column("logit_gap").isPresent();
        boolean hasQ = plan.column("q").isPresent();
        if (plan.traceEvery() == 0 && !hasQ && !logit) {
            return;
        }
        page.heading("How single runs learned")
                .text("A few runs spread over the study, with up to " + MOST_PLAYERS + " players each.");
        long rows = results.manifest().rows();
        for (long index : LongStream.range(0, RUNS)
                .map(i -> (2 * i + 1) * rows / (2 * RUNS))
                .distinct()
                .toArray()) {
            Row row = results.row(index);
            List<Figure> figures = new ArrayList<>();
            if (plan.traceEvery() > 0) {
                figures.addAll(curves(row, index));
            }
            if (hasQ || logit) {
                figures.add(policy(row, index, hasQ, logit));
            }
            page.subheading("Game " + row.text("game") + ", replicate " + row.text("replicate") + ": "
                            + plan.study().describe(row))
                    .figures(figures);
        }
    }

    private static IntStream players(Row row) {
        return IntStream.range(0, Math.min((int) row.number("players"), MOST_PLAYERS));
    }

    private static List<Figure> curves(Row row, long index) {
        int length = row.numbers("trace_episode").length;
        int[] points = IntStream.range(0, MOST_POINTS)
                .map(i -> (int) ((long) i * (length - 1) / (MOST_POINTS - 1)))
                .distinct()
                .toArray();
        double[] episodes = Arrays.stream(points)
                .mapToDouble(point -> row.number("trace_episode", point))
                .toArray();
        double[] ends = {episodes[0], episodes[episodes.length - 1]};
        int width = row.width("effort");
        List<Series> efforts = new ArrayList<>();
        players(row).forEach(player -> {
            efforts.add(Series.of(
                    "player " + (player + 1),
                    Style.LINE,
                    player,
                    episodes,
                    Arrays.stream(points)
                            .mapToDouble(point -> 100 * row.number("trace_effort", point * width + player))
                            .toArray()));
            efforts.add(Series.curve(
                    "predicted " + (player + 1),
                    Style.DASHED,
                    player,
                    ends,
                    any -> 100 * row.number("predicted_effort", player)));
        });
        List<Series> outcomes = List.of(
                Series.of(
                        "learned",
                        Style.LINE,
                        0,
                        episodes,
                        Arrays.stream(points)
                                .mapToDouble(point -> row.number("trace_outcome", point))
                                .toArray()),
                Series.curve("predicted", Style.DASHED, 1, ends, any -> row.number("predicted_outcome")),
                Series.curve("pass mark", Style.GUIDE, 0, ends, any -> row.number("threshold")));
        return List.of(
                new Figure.Plot(
                        "curve-effort-" + index,
                        new Labels("Greedy effort while learning", "episode", "effort (%)"),
                        efforts),
                new Figure.Plot(
                        "curve-outcome-" + index,
                        new Labels("Outcome while learning", "episode", "outcome"),
                        outcomes));
    }

    private static Figure policy(Row row, long index, boolean hasQ, boolean logit) {
        Policies policies = Policies.of(row, hasQ, logit);
        double[] efforts =
                Arrays.stream(policies.efforts()).map(effort -> 100 * effort).toArray();
        List<Series> series = new ArrayList<>();
        players(row).forEach(player -> {
            series.add(Series.of(
                    "player " + (player + 1),
                    Style.LINE,
                    player,
                    efforts,
                    policies.learned().get(player)));
            policies.restPoint()
                    .ifPresent(rest -> series.add(Series.of(
                            "player " + (player + 1) + ", logit rest point",
                            Style.DASHED,
                            player,
                            efforts,
                            rest.policy(player))));
        });
        return new Figure.Plot("policy-" + index, new Labels("Final policy", "effort (%)", "probability"), series);
    }
}
