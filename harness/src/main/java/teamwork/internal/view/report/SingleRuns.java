package teamwork.internal.view.report;

import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.LOGIT_GAP;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;
import static teamwork.experiment.StandardColumns.Q;
import static teamwork.experiment.StandardColumns.REPLICATE;
import static teamwork.experiment.StandardColumns.TRACE_EFFORT;
import static teamwork.experiment.StandardColumns.TRACE_EPISODE;
import static teamwork.experiment.StandardColumns.TRACE_OUTCOME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.internal.Policies;
import teamwork.experiment.internal.Rows;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Figure.Labels;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;

/** Figures of how a few single runs learned: their learning curves and final policies, where the results hold those. */
final class SingleRuns {
    private static final int MOST_PLAYERS = 4;
    private static final int MOST_POINTS = 500;
    private static final double PERCENT = 100;

    /** The team is drawn in black, which no player is. */
    private static final int TEAM_COLOUR = 6;

    private final Row row;

    /** The run's place in the results, which names its figures. */
    private final long index;

    private final int players;

    /** Says which run a figure shows. */
    private final String note;

    /** This is empty where a subheading says the same. */
    private final String noteOnPage;

    private SingleRuns(Row row, long index, String note, String noteOnPage) {
        this.note = note;
        this.noteOnPage = noteOnPage;
        this.row = row;
        this.index = index;
        players = Math.min(Rows.players(row), MOST_PLAYERS);
    }

    /** Returns the figures under a few words, unless the results hold nothing to draw. */
    static Optional<Page> of(Results results, Map<Long, Row> runs) {
        boolean hasCurves = results.holds(TRACE_EFFORT);
        boolean hasQ = results.holds(Q);
        boolean hasRestPoint = results.holds(LOGIT_GAP);
        if (runs.isEmpty()) {
            return Optional.empty();
        }
        Page page = new Page()
                .text("These runs are spread evenly over the study, and show up to " + MOST_PLAYERS + " players each."
                        + (hasQ || hasRestPoint
                                ? " A policy is the chance with which a player tries each effort."
                                : ""));
        List<Figure> policies = new ArrayList<>();
        for (Map.Entry<Long, Row> entry : runs.entrySet()) {
            Row row = entry.getValue();
            String game = Words.game(results, row);
            String name = "Game " + row.get(GAME) + ", replicate " + row.get(REPLICATE) + ": " + game;
            SingleRuns run = new SingleRuns(row, entry.getKey(), name + ".", hasCurves ? "" : name + ".");
            List<Figure> figures = new ArrayList<>();
            if (hasCurves) {
                figures.addAll(List.of(run.effortCurves(), run.outcomeCurve()));
            }
            if ((hasQ || hasRestPoint) && Policies.areKnown(row)) {
                figures.add(run.finalPolicies(Policies.of(row, hasQ, hasRestPoint)));
            }
            if (hasCurves) {
                page.subheading(name).figures(figures);
            } else {
                policies.addAll(figures);
            }
        }
        return hasCurves
                ? Optional.of(page)
                : Optional.of(page.figures(policies)).filter(any -> !policies.isEmpty());
    }

    /** Returns a value at evenly spaced points of the learning curve, from its first to its last. */
    private double[] alongCurve(IntToDoubleFunction valueAtPoint) {
        int last = row.get(TRACE_EPISODE).length - 1;
        return IntStream.range(0, MOST_POINTS)
                .map(i -> (int) ((long) i * last / (MOST_POINTS - 1)))
                .distinct()
                .mapToDouble(valueAtPoint)
                .toArray();
    }

    private double[] episodes() {
        return alongCurve(point -> row.get(TRACE_EPISODE, point));
    }

    private Series flatLine(String name, Style style, int colour, double height) {
        double[] episodes = episodes();
        double[] ends = {episodes[0], episodes[episodes.length - 1]};
        return Series.curve(name, style, colour, ends, episode -> height);
    }

    private Figure effortCurves() {
        List<Series> series = new ArrayList<>();
        for (int player = 0; player < players; player++) {
            series.add(Series.of("player " + (player + 1), Style.LINE, player, episodes(), effortsOf(player)));
            double predicted = PERCENT * row.get(PREDICTED_EFFORT, player);
            series.add(flatLine("predicted " + (player + 1), Style.DASHED, player, predicted));
        }
        Labels labels = labels("Best arms while learning", "episode", "effort (%)");
        for (int player = 1; player <= players; player++) {
            labels = labels.shownAs("predicted " + player, "player " + player + ", predicted");
        }
        return new Figure.Plot("curve-effort-" + index, labels, series);
    }

    private Labels labels(String title, String x, String y) {
        return new Labels(title, x, y, note)
                .withGroupNote(noteOnPage)
                .shownAs("episode", Words.EPISODE_AXIS)
                .shownAs("effort (%)", "effort (% of the turn)")
                .shownAs("outcome", Words.OUTCOME_AXIS)
                .shownAs("probability", "chance of being tried");
    }

    /** Each point of the curve has a place for every player of the study's largest team. */
    private double[] effortsOf(int player) {
        int mostPlayers = row.width(EFFORT.name());
        return alongCurve(point -> PERCENT * row.get(TRACE_EFFORT, point * mostPlayers + player));
    }

    private Figure outcomeCurve() {
        List<Series> series = List.of(
                Series.of(
                        "learned",
                        Style.LINE,
                        TEAM_COLOUR,
                        episodes(),
                        alongCurve(point -> row.get(TRACE_OUTCOME, point))),
                flatLine("predicted", Style.DASHED, TEAM_COLOUR, row.get(PREDICTED_OUTCOME)),
                flatLine("pass mark", Style.GUIDE, 0, row.number(Key.THRESHOLD)));
        return new Figure.Plot(
                "curve-outcome-" + index, labels("Team outcome while learning", "episode", "outcome"), series);
    }

    private Figure finalPolicies(Policies policies) {
        double[] efforts = Arrays.stream(policies.efforts())
                .map(effort -> PERCENT * effort)
                .toArray();
        List<Series> series = new ArrayList<>();
        for (int player = 0; player < players; player++) {
            String name = "player " + (player + 1);
            series.add(Series.of(
                    name, Style.LINE, player, efforts, policies.learned().get(player)));
            if (policies.restPoint().isPresent()) {
                double[] resting = policies.restPoint().get().policy(player);
                series.add(
                        Series.of(name, Style.DASHED, player, efforts, resting).asVariant("logit rest point"));
            }
        }
        return new Figure.Plot("policy-" + index, labels("Final policy", "effort (%)", "probability"), series);
    }
}
