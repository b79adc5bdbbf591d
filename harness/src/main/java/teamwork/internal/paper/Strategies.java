package teamwork.internal.paper;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teamwork.internal.paper.Claim.Reading;
import teamwork.internal.text.Numbers;

/** The paper's tables of efforts. */
final class Strategies {
    /** In points of effort. */
    private static final double LEARNED_TOLERANCE = 5;

    private static final String TEST =
            " Efforts are in %, with | between equilibria. An exact cell holds if it has the same equilibria, each to the printed rounding. A learned cell holds if all it learned is within 5 points of a printed equilibrium.";

    private final Findings findings;
    private final List<NamedCsvRecord> cells;

    Strategies(Findings findings) throws IOException {
        this.findings = findings;
        cells = CsvReader.builder().ofNamedCsvRecord(Experiments.resource("printed-strategies.csv")).stream()
                .toList();
    }

    void worked(Runs runs) {
        Claim claim = findings.claim("Worked equilibria");
        findings.page.heading("1. Worked equilibria").text("The linear grade is the plain public-good game." + TEST);
        test(claim, runs, "running_example_NE_teamwork_games", cell -> true);
        findings.page.subheading("An unequal pair").table(claim.takeTable());
        test(claim, runs, "running_example_NE_all", cell -> true);
        findings.page.subheading("Teamwork games beside public-good games").table(claim.takeTable());
    }

    void tables(Runs grid) {
        Claim claim = findings.claim("Strategy tables");
        findings.page.heading("4. Individual strategies").text(TEST.strip());
        for (Task task : Task.values()) {
            for (int mark : Task.MARKS) {
                test(claim, grid, "strategies_" + task, cell -> Integer.parseInt(cell.getField("threshold")) == mark);
                findings.page
                        .subheading("The " + task + " task, threshold " + mark)
                        .table(claim.takeTable());
            }
        }
    }

    private void test(Claim claim, Runs runs, String table, Predicate<NamedCsvRecord> wanted) {
        cells.stream()
                .filter(cell -> cell.getField("table").equals(table))
                .filter(wanted)
                .forEach(cell -> {
                    double[] team = Arrays.stream(cell.getField("expertise").split(" ", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    Runs game = runs.team(team)
                            .where("rho", Double.parseDouble(cell.getField("rho")))
                            .where("threshold", Double.parseDouble(cell.getField("threshold")))
                            .where(row -> row.text("evaluation").equals(cell.getField("evaluation")));
                    List<List<BigDecimal>> printed = Arrays.stream(
                                    cell.getField("printed_percent").split(" \\| ", -1))
                            .map(pair -> Arrays.stream(pair.split(" ", -1))
                                    .map(BigDecimal::new)
                                    .toList())
                            .toList();
                    String label = Findings.team(team) + ", rho " + cell.getField("rho")
                            + (cell.getField("evaluation").equals("linear")
                                    ? ", linear"
                                    : ", threshold " + cell.getField("threshold"));
                    claim.test(
                            label,
                            cell.getField("printed_percent").replaceAll("(\\d) (\\d)", "$1, $2"),
                            source -> read(game.strategies(source), printed, source));
                });
    }

    private static Reading read(List<double[]> found, List<List<BigDecimal>> printed, Method source) {
        String text = found.stream().map(Numbers::percents).collect(Collectors.joining(" | "));
        if (source == Method.EXACT && found.size() != printed.size()) {
            return new Reading(text + " (" + found.size() + " where " + printed.size() + " printed)", false);
        }
        ToDoubleFunction<BigDecimal> allowed =
                value -> source == Method.EXACT ? value.ulp().doubleValue() / 2 + 1e-6 : LEARNED_TOLERANCE;
        boolean holds = distance(found, printed, allowed) <= 0;
        return new Reading(
                text + (holds ? "" : " (off by " + Numbers.fixed(distance(found, printed, value -> 0), 1) + ")"),
                holds);
    }

    /** How far past its allowance the worst of the profiles is from the printed one nearest to it. */
    private static double distance(
            List<double[]> found, List<List<BigDecimal>> printed, ToDoubleFunction<BigDecimal> allowed) {
        return found.stream()
                .mapToDouble(efforts -> printed.stream()
                        .mapToDouble(pair -> IntStream.range(0, efforts.length)
                                .mapToDouble(i ->
                                        Math.abs(100 * efforts[i] - pair.get(i).doubleValue())
                                                - allowed.applyAsDouble(pair.get(i)))
                                .max()
                                .orElseThrow())
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }

    void increases(Runs grid) {
        Claim claim = findings.claim("Increases in effort");
        for (Task task : Task.values()) {
            for (int level = 0; level < Task.EXPERTISE.size(); level++) {
                double expertise = Task.EXPERTISE.get(level);
                for (int step = 0; step < 2; step++) {
                    Runs before = grid.task(task, Task.MARKS.get(step));
                    Runs after = grid.task(task, Task.MARKS.get(step + 1));
                    int printed = printedIncreases(task)[level][step];
                    claim.test(
                            task + ", expertise " + expertise + ", threshold " + Task.MARKS.get(step) + " to "
                                    + Task.MARKS.get(step + 1),
                            Integer.toString(printed),
                            source -> Reading.near(
                                    100
                                            * (meanEffort(after, expertise, source)
                                                            / meanEffort(before, expertise, source)
                                                    - 1),
                                    printed,
                                    LEARNED_TOLERANCE,
                                    0));
                }
            }
        }
        findings.page
                .subheading("Increase in average effort as the mark rises, in %")
                .text(
                        "A player's effort is averaged over partners who are at least as expert. The paper does not say so, but that is what turns its strategy tables into this one. The exact column uses the predicted equilibrium. A case holds within 5 of the printed figure.")
                .table(claim.takeTable());
    }

    /** By expertise: the increase from mark 3 to 5, and from 5 to 7, in %. */
    private static int[][] printedIncreases(Task task) {
        return switch (task) {
            case CONJUNCTIVE -> new int[][] {{5, 0}, {27, 1}, {46, 11}, {53, 24}};
            case ADDITIVE -> new int[][] {{97, 52}, {104, 50}, {68, 39}, {45, 35}};
            case DISJUNCTIVE -> new int[][] {{6, 0}, {4, -36}, {42, 18}, {49, 28}};
        };
    }

    private static double meanEffort(Runs runs, double own, Method source) {
        return Task.EXPERTISE.stream()
                .filter(other -> other >= own)
                .mapToDouble(other -> {
                    double[] efforts = runs.team(own, other).efforts(source);
                    return own == other ? (efforts[0] + efforts[1]) / 2 : efforts[0];
                })
                .average()
                .orElseThrow();
    }
}
