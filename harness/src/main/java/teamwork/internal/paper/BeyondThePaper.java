package teamwork.internal.paper;

import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.EPISODES;
import static teamwork.experiment.StandardColumns.GAME;
import static teamwork.experiment.StandardColumns.PLAYED_OUTCOME;
import static teamwork.experiment.StandardColumns.SETTLED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Interval;
import teamwork.experiment.Key;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** What the paper leaves for later. It prints no values for these questions, so there is no verdict. */
final class BeyondThePaper {
    /** An outcome that is plotted against team size. {@code id} is its part of the figures' file names, and {@code label} its column there. */
    private record Outcome(String id, String label, String kind, ToDoubleBiFunction<Runs, Method> value) {}

    private static final String NOTE =
            "Expertise is 0.5 and the pass mark 5. Learners' values are means over runs, with 95% intervals.";
    private static final String ELSEWHERE = " at another equilibrium";

    private BeyondThePaper() {}

    static void write(Page page, PaperResults results) {
        page.heading("Beyond the paper")
                .text("Section 8 leaves these questions for later, so they have no verdict. Every player has"
                        + " expertise 0.5, and the pass mark is 5.")
                .folded("Teams of 2 to 16 players", teamSize(results.of(PaperStudy.SIZES)))
                .folded(
                        "One player's work counts for more, or less (weight)",
                        unequal(Key.WEIGHT, results.of(PaperStudy.WEIGHTS)))
                .folded(
                        "One player values free time more, or less (alpha)",
                        unequal(Key.ALPHA, results.of(PaperStudy.ALPHAS)));
    }

    private static String title(Task task) {
        return StringUtils.capitalize(task.label());
    }

    private static Page teamSize(Runs runs) {
        int unsettled = runs.where(row -> !row.get(SETTLED)).count();
        Page page = new Page()
                .text(
                        "The learned outcome is what a team would produce if each player took the effort that they"
                                + " value most at the end. The played outcome is what it did produce, on average, in the last"
                                + " tenth of its training." + " Of these " + runs.count() + " runs, " + unsettled + " "
                                + "did not settle, and for those the played outcome is the better guide. All sizes train for as long as a pair does, which is too short for a large team; teamwork run gives those longer by default.");
        List<Outcome> outcomes = List.of(
                new Outcome("outcome", "outcome", "learned", Runs::outcome),
                new Outcome("played", "played outcome", "played", BeyondThePaper::playedOutcome));
        List<List<Figure>> rows = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            rows.add(Arrays.stream(Task.values())
                    .map(task -> sizeFigure(outcome, task, runs.where(Key.RHO, task.rho)))
                    .toList());
        }
        return page.figureRows(rows);
    }

    private static double playedOutcome(Runs game, Method method) {
        return method.isExact() ? game.outcome(method) : game.from(method).mean(row -> row.get(PLAYED_OUTCOME));
    }

    /** Every size trains as long as the paper's pairs do, which keeps the command quick but leaves large teams unsettled. */
    private static String onSettling(Runs runs) {
        return "After " + Numbers.count(runs.first().get(EPISODES), "episode") + ", "
                + runs.where(row -> !row.get(SETTLED)).count() + " of these " + runs.count() + " runs had not settled.";
    }

    private static Figure sizeFigure(Outcome outcome, Task task, Runs runs) {
        double[] sizes = runs.distinctValues(Key.PLAYERS);
        List<Series> series = new ArrayList<>();
        for (Method method : Method.ALL) {
            List<Interval> values = new ArrayList<>();
            for (double size : sizes) {
                Runs game = runs.where(Key.PLAYERS, size);
                values.add(method.estimate(
                        Possible.NOT_NEGATIVE, part -> outcome.value().applyAsDouble(game, part)));
            }
            Style style = method.isExact() ? Style.DASHED : Style.MARKED;
            series.add(Series.of(method.name(), style, method.colour(), sizes, values, 1));
        }
        String title = title(task) + ": " + outcome.kind();
        Figure.Labels labels = Method.labelled(
                        new Figure.Labels(title, "players", outcome.label(), NOTE + " " + onSettling(runs))
                                .withGroupNote(NOTE))
                .shownAs("players", Words.axis(Key.PLAYERS))
                .shownAs(outcome.label(), outcome.kind() + " outcome (units of work)");
        return new Figure.Plot("players-" + outcome.id() + "-" + task, labels, series);
    }

    private static Page unequal(Key key, Runs runs) {
        Page page = new Page()
                .text("The first player's " + key
                        + " varies, and the second keeps the default. Lines join the means of the"
                        + " runs that reached the predicted equilibrium. Runs that reached another are shown apart.")
                .figures(Arrays.stream(Task.values())
                        .map(task -> effortFigure(key, task, runs.where(Key.RHO, task.rho)))
                        .toList());
        Table divided =
                new Table("task", key + " of player 1", "learners", "mean efforts (%) at each equilibrium reached");
        for (Task task : Task.values()) {
            for (Runs game : runs.where(Key.RHO, task.rho).groupedBy(row -> row.get(GAME))) {
                if (!game.allReachedThePrediction()) {
                    divided.add(
                            task.toString(),
                            Numbers.brief(game.first().number(key)),
                            game.first().text(Key.SCHEDULE.toString()),
                            game.describeEquilibria());
                }
            }
        }
        if (divided.lines().size() > 1) {
            page.text("In these games, not every run reached the predicted equilibrium.")
                    .table(divided);
        }
        return page;
    }

    private static Figure effortFigure(Key key, Task task, Runs runs) {
        List<Series> series = new ArrayList<>();
        series.add(Series.curve(
                Method.EXACT.name(),
                Style.DASHED,
                Method.EXACT.colour(),
                runs.distinctValues(key),
                value -> 100 * runs.where(key, value).effort(Method.EXACT, 0)));
        for (Method method : Method.LEARNED) {
            for (Runs reached : runs.from(method).byEquilibrium()) {
                series.add(learnedEfforts(key, method, reached));
            }
        }
        Figure.Labels labels =
                Method.labelled(new Figure.Labels(title(task), key + " of player 1", "effort of player 1 (%)", NOTE));
        for (Method method : Method.LEARNED) {
            labels = labels.shownAs(method + ELSEWHERE, method.label() + ELSEWHERE);
        }
        return new Figure.Plot(key + "-effort-" + task, labels, series);
    }

    /** Returns the first player's effort in runs that all reached an equilibrium of the same rank. */
    private static Series learnedEfforts(Key key, Method method, Runs reached) {
        double[] values = reached.distinctValues(key);
        List<Interval> efforts = new ArrayList<>();
        for (double value : values) {
            efforts.add(reached.where(key, value)
                    .meanWithInterval(row -> row.get(EFFORT, 0))
                    .within(0, 1));
        }
        if (reached.allReachedThePrediction()) {
            return Series.of(method.name(), Style.MARKED, method.colour(), values, efforts, 100);
        }
        int unusedColour = method.colour() + Method.LEARNED.size();
        return Series.of(method + ELSEWHERE, Style.POINTS, unusedColour, values, efforts, 100);
    }
}
