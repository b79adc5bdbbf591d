package teamwork.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every number of {@code summary} and {@code summary --fit}, on small random studies, against textbook formulas over the exported
 * rows. The formulas here share no code with the engine.
 */
class NaiveStatisticsTest {
    private static final int STUDIES = 24;
    private static final double Z = 1.959963984540054;
    private static final String OF_GAME = "expertise_\\d|players|rho|threshold|evaluation|episodes|policy";

    @TempDir
    Path temp;

    /** Some axes in a random order. Several make copies, and the highest threshold is out of reach. */
    private static List<String> randomAxes(Random random) {
        List<String> axes = new ArrayList<>(List.of(
                "players=2,3,4",
                "rho=-10,1,10",
                "rho=1,3,1",
                "threshold=3,5,40",
                "evaluation=logistic,step",
                "seed=1,2,3",
                "policy=softmax,epsilon_greedy",
                "temperature=0.2,0.4",
                "epsilon=0.1,0.3",
                "spacing=1,2",
                "episodes=40,300"));
        axes.remove(1 + random.nextInt(2));
        Collections.shuffle(axes, random);
        return axes.subList(0, 2 + random.nextInt(4));
    }

    private static String scenario(Exported row) {
        return row.matching(OF_GAME) + row.text(row.text("policy").equals("softmax") ? "temperature" : "epsilon");
    }

    private static List<Exported> distinct(List<Exported> rows) {
        Set<String> seen = new HashSet<>();
        return rows.stream()
                .filter(row -> seen.add(scenario(row) + row.matching("seed|replicate")))
                .toList();
    }

    @Test
    void everyNumberAgreesWithTheExportedRows() {
        Random random = new Random(20);
        for (int study = 0; study < STUDIES; study++) {
            List<String> axes = randomAxes(random);
            List<String> keys = axes.stream().map(axis -> axis.split("=", 2)[0]).toList();
            String flags = "--expertise 0.7 --arms 11 --replicates " + (1 + random.nextInt(4))
                    + (keys.contains("players") ? "" : " --players 2")
                    + (keys.contains("episodes") ? "" : " --episodes 200")
                    + (keys.contains("evaluation") || random.nextBoolean() ? "" : " --evaluation step")
                    + " --sweep " + String.join(" --sweep ", axes);
            Cli.ok("run", flags, "--engine scalar --overwrite --out", temp);
            List<Exported> rows = Exported.parse(Cli.ok("export", temp));
            String by = keys.stream().filter(key -> random.nextInt(3) == 0).collect(Collectors.joining(","));
            checkSummary(rows, by.isEmpty() ? "arms" : by, flags);
            checkFit(rows, flags);
        }
    }

    private void checkSummary(List<Exported> rows, String by, String flags) {
        String quantities = "outcome,grade,effort,pass_rate,played_pass_rate,gap,arm_regret,predicted_outcome";
        List<Exported> summary = Exported.parse(Cli.ok("summary", temp, "--by", by, "--y", quantities, "--format csv"));
        String keys = by.replace(',', '|');
        Map<Set<String>, List<Exported>> conditions =
                rows.stream().collect(Collectors.groupingBy(row -> levels(row, keys)));
        assertEquals(conditions.size(), summary.size(), flags);
        for (Exported shown : summary) {
            List<Exported> runs = distinct(conditions.get(levels(shown, keys))).stream()
                    .filter(run -> bestGrade(run) > 0)
                    .toList();
            assertEquals(
                    runs.stream().map(NaiveStatisticsTest::draws).distinct().count(), shown.number("runs"), flags);
            if (runs.size() != shown.number("runs")) {
                assertEquals(naive(runs, "outcome")[0], shown.number("outcome_mean"), 1e-7, flags);
                continue;
            }
            for (String field : shown.cells().keySet()) {
                if (field.endsWith("_mean")) {
                    String name = field.substring(0, field.length() - "_mean".length());
                    double[] found = Stream.of("_mean", "_low", "_high", "_runs")
                            .mapToDouble(part -> shown.number(name + part))
                            .toArray();
                    assertArrayEquals(naive(runs, name), found, 1e-7, name + " by " + by + " of " + flags);
                }
            }
        }
    }

    /** Unpaid runs of one game, seed and replicate that end alike are copies, whatever their learners. IntervalsTest has their intervals. */
    private static String draws(Exported run) {
        return run.matching("seed|replicate")
                + (isUnpaid(run)
                        ? run.matching("players|rho|threshold|evaluation|effort_\\d")
                                .toString()
                        : scenario(run));
    }

    private static Set<String> levels(Exported row, String keys) {
        return Arrays.stream(keys.split("\\|")).map(key -> key + row.text(key)).collect(Collectors.toSet());
    }

    /** Returns the mean, the two ends of its interval, and the count. */
    private static double[] naive(List<Exported> runs, String name) {
        String column = name.equals("pass_rate") ? "passed" : name;
        Collection<List<Exported>> games = runs.stream()
                .filter(run -> !Double.isNaN(run.number(column)))
                .collect(Collectors.groupingBy(NaiveStatisticsTest::scenario))
                .values();
        double count = 0;
        double mean = games.isEmpty() ? Double.NaN : 0;
        double most = 0;
        double variance = 0;
        double satterthwaite = 0;
        for (List<Exported> game : games) {
            double[] values =
                    game.stream().mapToDouble(run -> run.number(column)).toArray();
            double part = values.length < 2
                    ? Double.NaN
                    : StatUtils.variance(values) / values.length / games.size() / games.size();
            count += values.length;
            mean += StatUtils.mean(values) / games.size();
            most += ceiling(game.get(0), name) / games.size();
            variance += part;
            satterthwaite += part * part / (values.length - 1);
        }
        if (name.startsWith("predicted") || games.isEmpty()) {
            return new double[] {mean, mean, mean, count};
        }
        if (column.equals("passed")) {
            return wilson(mean, games.size() == 1 ? mean * (1 - mean) / count : variance, count);
        }
        double half = variance > 1e-24 * mean * mean
                ? Math.sqrt(variance) * student(variance * variance / satterthwaite)
                : Double.NaN;
        return new double[] {mean, Math.max(mean - half, 0), Math.min(mean + half, most), count};
    }

    private static double student(double degrees) {
        return new TDistribution(Math.floor(degrees + 1e-9)).inverseCumulativeProbability(0.975);
    }

    private static double[] wilson(double rate, double variance, double count) {
        double centre = rate + Z * Z / 2 / count;
        double half = Z * Math.sqrt(variance + Z * Z / 4 / count / count);
        double scale = 1 + Z * Z / count;
        return new double[] {rate, Math.max((centre - half) / scale, 0), Math.min((centre + half) / scale, 1), count};
    }

    /** Equal players at full effort have the outcome {@code expertise · turn · players^(1/rho)}. */
    private static double bestOutcome(Exported run) {
        return 7 * Math.pow(run.number("players"), 1 / run.number("rho"));
    }

    private static double bestGrade(Exported run) {
        double margin = bestOutcome(run) - run.number("threshold");
        if (run.text("evaluation").equals("step")) {
            return margin > 0 ? 10 : 0;
        }
        return 10 / (1 + Math.exp(-2 * margin));
    }

    private static double ceiling(Exported run, String name) {
        return switch (name) {
            case "outcome" -> bestOutcome(run);
            case "grade" -> bestGrade(run);
            default -> 1;
        };
    }

    private static boolean isUnpaid(Exported run) {
        return run.text("evaluation").equals("step")
                && run.number("passed") == 0
                && (run.number("regret") == 0 || run.number("played_pass_rate") == 0);
    }

    private static String task(Exported run) {
        if (run.number("rho") == 1) {
            return "additive";
        }
        return run.number("rho") < 1 ? "conjunctive" : "disjunctive";
    }

    private void checkFit(List<Exported> rows, String flags) {
        List<Exported> fits = Exported.parse(Cli.ok("summary", temp, "--fit --format csv"));
        assertEquals(rows.stream().map(NaiveStatisticsTest::task).distinct().count() + 1, fits.size(), flags);
        for (Exported fit : fits) {
            List<Exported> ofTask = rows.stream()
                    .filter(run -> List.of("all", task(run)).contains(fit.text("task")))
                    .toList();
            List<Exported> distinct = distinct(ofTask);
            List<Exported> used =
                    distinct.stream().filter(run -> bestGrade(run) > 0).toList();
            assertEquals(used.size(), fit.number("runs"), flags);
            assertEquals(ofTask.size() - distinct.size(), fit.number("copied_runs"), flags);
            assertEquals(distinct.size() - used.size(), fit.number("unpayable_runs"), flags);
            assertEquals(used.stream().filter(NaiveStatisticsTest::isUnpaid).count(), fit.number("unpaid_runs"), flags);
            double[] found = Stream.of("slope", "intercept", "r_squared")
                    .mapToDouble(fit::number)
                    .toArray();
            assertArrayEquals(regression(used), found, 1e-6, flags);
            for (String column : List.of("gap", "regret")) {
                assertEquals(quantile(used, column, 0.5), fit.number("median_" + column), 5.1e-5, flags);
                assertEquals(quantile(used, column, 0.95), fit.number("p95_" + column), 5.1e-5, flags);
            }
        }
    }

    private static double[] regression(List<Exported> runs) {
        double[] x = runs.stream()
                .mapToDouble(run -> run.number("predicted_outcome"))
                .toArray();
        double[] y = runs.stream().mapToDouble(run -> run.number("outcome")).toArray();
        double least = Math.pow(1e-4 * Math.max(StatUtils.max(x), StatUtils.max(y)), 2);
        if (x.length < 3 || StatUtils.populationVariance(x) <= least || StatUtils.populationVariance(y) <= least) {
            return new double[] {Double.NaN, Double.NaN, Double.NaN};
        }
        double covariance = 0;
        for (int i = 0; i < x.length; i++) {
            covariance += (x[i] - StatUtils.mean(x)) * (y[i] - StatUtils.mean(y)) / (x.length - 1);
        }
        double slope = covariance / StatUtils.variance(x);
        return new double[] {
            slope, StatUtils.mean(y) - slope * StatUtils.mean(x), slope * covariance / StatUtils.variance(y)
        };
    }

    private static double quantile(List<Exported> runs, String column, double share) {
        double[] sorted =
                runs.stream().mapToDouble(run -> run.number(column)).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.ceil(share * sorted.length) - 1];
    }
}
