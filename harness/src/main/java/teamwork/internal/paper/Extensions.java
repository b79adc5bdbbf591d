package teamwork.internal.paper;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import teamwork.internal.report.Figure;
import teamwork.internal.report.Figure.Series;
import teamwork.internal.report.Figure.Style;
import teamwork.internal.report.Page;
import teamwork.internal.text.Numbers;

/** What the paper leaves for later. It prints no values for these, so there is no verdict. */
final class Extensions {
    private Extensions() {}

    static void write(Page page, Experiments experiments) throws IOException {
        page.heading("8. Beyond the paper")
                .text(
                        "Every player has expertise 0.5, and the threshold is 5. Exact values are those of the predicted equilibrium.");
        page.subheading("Team size")
                .figures(byTask(experiments.get("sizes"), "players", "players", "outcome", Runs::outcome));
        for (String key : List.of("weight", "alpha")) {
            page.subheading("Unequal " + key)
                    .text("The first player's " + key + " varies, and the second keeps the default.")
                    .figures(byTask(
                            experiments.get(key + "s"),
                            key,
                            key + " of player 1",
                            "effort of player 1 (%)",
                            (runs, source) -> 100 * runs.effort(source, 0)));
        }
    }

    private static List<Figure> byTask(
            Runs runs, String column, String xLabel, String yLabel, ToDoubleBiFunction<Runs, Method> measure) {
        double[] levels = runs.rows().stream()
                .mapToDouble(row -> row.number(column))
                .distinct()
                .toArray();
        return Arrays.stream(Task.values())
                .<Figure>map(task -> new Figure.Plot(
                        column + "-" + task,
                        new Figure.Labels("The " + task + " task, rho " + Numbers.brief(task.rho), xLabel, yLabel),
                        Arrays.stream(Method.values())
                                .map(source -> Series.curve(
                                        source.toString(),
                                        source == Method.EXACT ? Style.DASHED : Style.MARKED,
                                        Method.ALL.indexOf(source),
                                        levels,
                                        level -> measure.applyAsDouble(
                                                runs.where("rho", task.rho).where(column, level), source)))
                                .toList()))
                .toList();
    }
}
