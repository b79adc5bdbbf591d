package teamwork.internal.paper;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import teamwork.analysis.Fit;
import teamwork.internal.paper.Claim.Reading;
import teamwork.internal.report.Figure;
import teamwork.internal.report.FitFigures;
import teamwork.internal.text.Numbers;

/** The paper's results on team outcomes. */
final class Productivity {
    private static final double TOLERANCE = 0.05;

    private record Quoted(Task task, int mark, double weaker, double stronger, double outcome) {}

    /** The values of its heat maps that the paper's text gives. */
    private static final List<Quoted> QUOTED = List.of(
            new Quoted(Task.CONJUNCTIVE, 3, 0.3, 0.3, 0.78), new Quoted(Task.CONJUNCTIVE, 5, 0.3, 0.3, 0.80),
            new Quoted(Task.CONJUNCTIVE, 5, 0.5, 0.5, 2.65), new Quoted(Task.CONJUNCTIVE, 5, 0.3, 0.7, 1.63),
            new Quoted(Task.CONJUNCTIVE, 5, 0.7, 0.9, 4.5), new Quoted(Task.CONJUNCTIVE, 7, 0.7, 0.9, 5.14),
            new Quoted(Task.DISJUNCTIVE, 5, 0.5, 0.5, 3.89), new Quoted(Task.DISJUNCTIVE, 5, 0.3, 0.7, 5.00));

    private Productivity() {}

    static void fit(Findings findings, Runs grid) throws IOException {
        double highest = grid.rows().stream()
                .mapToDouble(row -> Math.max(row.number("outcome"), row.number("predicted_outcome")))
                .max()
                .orElseThrow();
        Map<Method, FitFigures> fits = new EnumMap<>(Method.class);
        Method.LEARNED.forEach(source ->
                grid.from(source).rows().forEach(fits.computeIfAbsent(source, unused -> new FitFigures(highest))::add));
        Function<Method, Fit> line =
                source -> Objects.requireNonNull(fits.get(source)).fit();
        Claim claim = findings.claim("Fit of learned to equilibrium", Method.LEARNED);
        claim.test("slope", "0.99", source -> Reading.near(line.apply(source).slope(), 0.99, 0.02, 3));
        claim.test(
                "intercept", "0.02", source -> Reading.near(line.apply(source).intercept(), 0.02, 0.1, 3));
        claim.test(
                "R²",
                "0.992",
                source -> new Reading(
                        Numbers.fixed(line.apply(source).rSquared(), 4),
                        line.apply(source).rSquared() >= 0.992));
        findings.page
                .heading("2. Learned against equilibrium outcome")
                .text(
                        "Over the 360 games of the paper grid. The slope holds within 0.02, the intercept within 0.1, and R² if it is at least the printed one.")
                .table(claim.takeTable())
                .figures(fits.entrySet().stream()
                        .map(fit -> fit.getValue().scatter("fit-" + fit.getKey(), "The " + fit.getKey() + " schedule"))
                        .toList());
    }

    static void heatMaps(Findings findings, Runs grid) throws IOException {
        Claim claim = findings.claim("Heat map values");
        for (Quoted quoted : QUOTED) {
            Runs game = grid.task(quoted.task, quoted.mark).team(quoted.weaker, quoted.stronger);
            claim.test(
                    quoted.task + ", threshold " + quoted.mark + ", " + Findings.team(quoted.weaker, quoted.stronger),
                    Numbers.fixed(quoted.outcome, 2),
                    source -> Reading.near(game.outcome(source), quoted.outcome, TOLERANCE * quoted.outcome, 2));
        }
        findings.page
                .heading("3. Productivity heat maps")
                .text(
                        "The table has the cells that the paper's text quotes; each holds within 5%. In the nine maps, each drawn for the three sources, blue passes and orange fails.")
                .table(claim.takeTable());
        for (Task task : Task.values()) {
            for (int mark : Task.MARKS) {
                Runs runs = grid.task(task, mark);
                findings.page.figures(Arrays.stream(Method.values())
                        .map(source -> heatMap(runs, task, mark, source))
                        .toList());
            }
        }
    }

    private static Figure heatMap(Runs runs, Task task, int mark, Method source) {
        List<String> levels = Task.EXPERTISE.stream().map(Numbers::brief).toList();
        double[][] outcomes = Task.EXPERTISE.stream()
                .map(x -> Task.EXPERTISE.stream()
                        .mapToDouble(
                                y -> runs.team(Math.min(x, y), Math.max(x, y)).outcome(source))
                        .toArray())
                .toArray(double[][]::new);
        return new Figure.HeatMap(
                "outcome-" + task + "-" + mark + "-" + source,
                new Figure.Labels(
                        "Outcome: " + task + ", mark " + mark + ", " + source,
                        "expertise of player 1",
                        "expertise of player 2"),
                levels,
                levels,
                outcomes,
                mark);
    }
}
