package teamwork.internal.paper;

import static teamwork.experiment.StandardColumns.EFFORT;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teamwork.analysis.Interval;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solver;
import teamwork.experiment.Key;
import teamwork.internal.paper.Claim.Wording;
import teamwork.internal.paper.Findings.Topic;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.Numbers;

/** The paper's tables of efforts. Each entry of a table is a line of printed-strategies.csv. */
final class Strategies {
    /** Learned efforts may be this many points from the printed ones. */
    private static final double LEARNED_TOLERANCE = 5;

    private static final String TEST =
            "Each case is a game, and the numbers are the two players' efforts, in %. The exact test asks"
                    + " for the same equilibria as the paper, each effort to its printed digits. It leaves aside the"
                    + " collapse, in which nobody works. Learners' runs are grouped by the equilibrium that they ended"
                    + " nearest to. The 95% interval of every group's mean efforts must then lie within 5 points of a"
                    + " printed equilibrium. Learners need not reach every printed equilibrium, and a group of one run"
                    + " is too close to call.";

    private static final Wording WORKED = new Wording(
            "Tables 2 and 4 list the right equilibria",
            "§5.2, §5.4, Tables 2 and 4",
            "Pairs of expertise (0.3, 0.8) and (1, 1) have the printed equilibria in additive, conjunctive"
                    + " and disjunctive tasks.",
            TEST + " The linear grade gives the plain public-good game.");

    private static final Wording TABLES = new Wording(
            "Efforts match Tables 7, F.10 and F.11",
            "§7.5, Tables 7, F.10 and F.11",
            "Each of the ten pairs puts in the printed efforts, in each of the three tasks and at each of"
                    + " the three pass marks.",
            TEST);

    /** One equilibrium's efforts in percent. They are decimals, which remember how many digits were printed. */
    private record Printed(List<BigDecimal> efforts) {
        /** Returns by how many points some efforts differ from these, for the player furthest off. */
        double distance(double[] others) {
            return Math.max(difference(others, 0), difference(others, 1));
        }

        /** Returns whether some efforts are these, to half a unit of the last printed digit. The 1e-6 is for the solver's error. */
        boolean isRoundingOf(double[] others) {
            return IntStream.range(0, others.length)
                    .allMatch(player -> difference(others, player)
                            <= efforts.get(player).ulp().doubleValue() / 2 + 1e-6);
        }

        private double difference(double[] others, int player) {
            return Math.abs(100 * others[player] - efforts.get(player).doubleValue());
        }

        @Override
        public String toString() {
            return efforts.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(", ", "(", ")"));
        }
    }

    private final List<NamedCsvRecord> entries;

    Strategies() throws IOException {
        entries = CsvReader.builder().ofNamedCsvRecord(PaperStudies.resource("printed-strategies.csv")).stream()
                .toList();
    }

    void worked(Topic topic, Runs runs) {
        testTables(topic.claim(Method.ALL, WORKED), runs, "running_example");
    }

    void tables(Topic topic, Runs grid) {
        testTables(topic.claim(Method.ALL, TABLES), grid, "strategies");
    }

    /** Returns the efforts at each equilibrium of one game, but for the collapse, which the paper does not print. */
    static List<double[]> exact(Runs game) {
        return Solver.solve(game.game()).equilibria().stream()
                .filter(profile -> !profile.isCollapse())
                .map(Profile::efforts)
                .toList();
    }

    private void testTables(Claim claim, Runs runs, String tablePrefix) {
        for (NamedCsvRecord entry : entries) {
            if (entry.getField("table").startsWith(tablePrefix)) {
                testEntry(claim, runs, entry);
            }
        }
    }

    private static void testEntry(Claim claim, Runs runs, NamedCsvRecord entry) {
        String[] expertise = entry.getField("expertise").split(" ", -1);
        Pair pair = new Pair(Double.parseDouble(expertise[0]), Double.parseDouble(expertise[1]));
        String rho = entry.getField("rho");
        String threshold = entry.getField("threshold");
        String evaluation = entry.getField("evaluation");
        Runs game = runs.of(pair)
                .where(Key.RHO, Double.parseDouble(rho))
                .where(Key.THRESHOLD, Double.parseDouble(threshold))
                .where(row -> row.text(Key.EVALUATION.toString()).equals(evaluation));

        List<Printed> printed = parse(entry.getField("printed_percent"));
        claim.test(
                pair + ", " + Words.rho(Double.parseDouble(rho))
                        + (evaluation.equals("linear") ? ", linear grade" : ", pass mark " + threshold),
                printed.stream().map(Printed::toString).collect(Collectors.joining(" or ")),
                method -> method.isExact() ? readExact(game, printed) : readLearned(game.from(method), printed));
    }

    /** Reads text such as {@code 67 0 | 0 78}, which has two equilibria. */
    private static List<Printed> parse(String percents) {
        List<Printed> equilibria = new ArrayList<>();
        for (String efforts : percents.split(" \\| ", -1)) {
            equilibria.add(new Printed(
                    Arrays.stream(efforts.split(" ", -1)).map(BigDecimal::new).toList()));
        }
        return equilibria;
    }

    private static Reading readExact(Runs game, List<Printed> printed) {
        List<double[]> found = exact(game);
        int decimals = Math.max(1, printed.get(0).efforts().get(0).scale());
        List<String> faults = new ArrayList<>();
        for (Printed one : printed) {
            if (found.stream().noneMatch(one::isRoundingOf)) {
                faults.add("the paper's " + one + " is no equilibrium");
            }
        }
        for (double[] efforts : found) {
            if (!nearest(printed, efforts).isRoundingOf(efforts)) {
                faults.add("the paper omits " + inPercent(efforts, decimals));
            }
        }
        String text =
                found.stream().map(efforts -> inPercent(efforts, decimals)).collect(Collectors.joining(" or "));
        return Reading.exact(text, faults.isEmpty()).ifFailing(String.join("; ", faults));
    }

    private static String inPercent(double[] efforts, int decimals) {
        return "(" + Numbers.list(efforts, effort -> Numbers.fixed(100 * effort, decimals)) + ")";
    }

    /** Each player's mean effort at each equilibrium that was reached has an interval, and every one must be near the printed effort. */
    private static Reading readLearned(Runs runs, List<Printed> printed) {
        Verdict verdict = Verdict.HOLDS;
        List<String> groups = new ArrayList<>();
        for (Runs group : runs.byEquilibrium()) {
            List<BigDecimal> target = nearest(printed, group.pairMeans(EFFORT)).efforts();
            List<String> efforts = new ArrayList<>();
            for (int player = 0; player < target.size(); player++) {
                Interval effort = percentEffort(group, player);
                verdict = verdict.and(
                        Reading.judge(effort, Claim.near(target.get(player).doubleValue(), LEARNED_TOLERANCE)));
                efforts.add(withMargin(effort));
            }
            groups.add("(" + String.join(", ", efforts) + ") in " + Numbers.count(group.count(), "run"));
        }
        return new Reading(String.join("; ", groups), verdict)
                .ifFailing("more than " + Numbers.brief(LEARNED_TOLERANCE) + " points from the paper's");
    }

    private static Interval percentEffort(Runs runs, int player) {
        return runs.meanWithInterval(row -> 100 * row.get(EFFORT, player));
    }

    private static String withMargin(Interval effort) {
        String mean = Numbers.fixed(effort.mean(), 1);
        return Double.isNaN(effort.high()) ? mean : mean + " ± " + Numbers.fixed(effort.high() - effort.mean(), 1);
    }

    private static Printed nearest(List<Printed> printed, double[] efforts) {
        return Collections.min(printed, Comparator.comparingDouble(one -> one.distance(efforts)));
    }
}
