package teamwork.internal.view.report;

import static teamwork.experiment.StandardColumns.WORKER_EFFORT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import teamwork.analysis.Factor;
import teamwork.analysis.Interval;
import teamwork.analysis.Level;
import teamwork.analysis.Quantity;
import teamwork.analysis.Summary;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.Numerals;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/**
 * Says in a sentence what a quantity does along the x axis. It "rises" or "falls" only if the 95% intervals at the two ends do not
 * overlap, which asks more than a test of their difference at 5% would.
 */
final class TrendFindings {
    /** With more lines than this, a sentence counts them and does not go through them. */
    private static final int MOST_LINES = 6;

    /** Exact values that differ by less than this share differ by rounding, or by the 1e-5 that a passing outcome may lack. */
    private static final double ROUNDING = 1e-4;

    /** How the mean at one place compares with that at an earlier one. */
    enum Change {
        RISES("rises"),
        FALLS("falls"),
        NONE("ends where it starts"),
        UNCLEAR("shows no clear change"),
        /** The means lack an interval. */
        UNTESTED("goes");

        final String verb;

        Change(String verb) {
            this.verb = verb;
        }

        static Change between(Interval first, Interval last) {
            if (Double.isNaN(first.low()) || Double.isNaN(last.low())) {
                return UNTESTED;
            }
            double rounding = ROUNDING * Math.max(Math.abs(first.mean()), Math.abs(last.mean()));
            if (last.low() > first.high() + rounding) {
                return RISES;
            }
            if (last.high() < first.low() - rounding) {
                return FALLS;
            }
            return first.low() == first.high() && last.low() == last.high() ? NONE : UNCLEAR;
        }
    }

    /** A quantity's mean at one level of the x axis. */
    private record Point(Level level, Interval mean, Summary.Condition condition) {}

    private final TrendFactors factors;
    private final Factor across;
    private final String name;
    private final Display display;
    private final Quantity quantity;
    private final Caveats caveats;

    /** The levels at which a line has no point because nobody works, by the words for the line. */
    private final Map<String, List<String>> withoutWorkers = new LinkedHashMap<>();

    /** The points of each line that has at least two, by the words for its line and its panel. */
    private final Map<String, List<Point>> lines = new LinkedHashMap<>();

    private TrendFindings(Results results, TrendFactors factors, Summary summary, Quantity quantity) {
        this.factors = factors;
        this.quantity = quantity;
        caveats = new Caveats(summary);
        across = factors.across().shown();
        display = Display.of(quantity, results);
        name = nameOf(quantity, results);
        int place = summary.quantities().indexOf(quantity);
        factors.byPanel(summary.conditions()).forEach((panel, inPanel) -> factors.byLine(inPanel)
                .forEach((line, conditions) ->
                        addLine(line.words() + (panel.isAll() ? "" : ", " + panel.words()), conditions, place)));
    }

    private void addLine(String words, List<Summary.Condition> conditions, int place) {
        List<Point> points = conditions.stream()
                .map(one -> new Point(factors.levelAcross(one), one.intervals().get(place), one))
                .filter(point -> !Double.isNaN(point.mean.mean()))
                .filter(point -> !factors.across().isNumeric() || !Double.isNaN(point.level.number()))
                .toList();
        if (points.size() > 1) {
            lines.put(words, points);
            withoutWorkers.put(
                    words,
                    conditions.stream()
                            .filter(one -> caveats.lacksWorkers(one, quantity))
                            .map(one -> Words.value(factors.levelAcross(one)))
                            .toList());
        }
    }

    private static String nameOf(Quantity quantity, Results results) {
        boolean hasVersions = quantity.predictedIn(results).isPresent();
        String name = (hasVersions ? "learned " : "") + Words.name(quantity, results);
        return name.contains("effort per ") ? "mean " + name : name;
    }

    /** Adds a finding for each quantity that has a line of two points or more, and returns whether there was any. */
    static boolean write(Results results, TrendFactors factors, List<Quantity> quantities, Page page) {
        Summary summary = Summary.by(factors.all()).of(withPredictions(quantities, results));
        BadInput.check("--x", () -> results.run(summary));
        List<TrendFindings> all = new ArrayList<>();
        for (Quantity quantity : quantities) {
            TrendFindings findings = new TrendFindings(results, factors, summary, quantity);
            if (!findings.lines.isEmpty()) {
                all.add(findings);
                findings.writeTo(
                        page,
                        quantity.predictedIn(results).map(twin -> new TrendFindings(results, factors, summary, twin)));
            }
        }
        if (all.stream().anyMatch(findings -> findings.caveats.isUnsettledThroughout())) {
            page.found("Nearly all of these findings rest on many runs that had not settled.");
        }
        String others = factors.averagedOver(summary.conditions());
        if (!all.isEmpty() && !others.isEmpty()) {
            page.found("These are averages over " + others + ".");
        }
        if (all.stream().anyMatch(TrendFindings::lacksIntervals)) {
            page.found("Where a game has only one run, there is no telling how much of a difference is chance.");
        }
        return !all.isEmpty();
    }

    private static List<Quantity> withPredictions(List<Quantity> quantities, Results results) {
        Set<Quantity> all = new LinkedHashSet<>(quantities);
        quantities.forEach(quantity -> quantity.predictedIn(results).ifPresent(all::add));
        all.addAll(Caveats.quantities(quantities, results));
        return List.copyOf(all);
    }

    /** Returns a sentence with each quantity's mean over all the results, beside its prediction. */
    static List<String> overall(Results results, List<Quantity> quantities) {
        Summary summary = Summary.by(List.<Factor>of()).of(withPredictions(quantities, results));
        results.run(summary);
        Summary.Condition all = summary.conditions().get(0);
        Function<Quantity, Interval> meanOf =
                one -> all.intervals().get(summary.quantities().indexOf(one));
        List<String> sentences = new ArrayList<>();
        for (Quantity quantity : quantities) {
            Display display = Display.of(quantity, results);
            Interval mean = meanOf.apply(quantity);
            if (Double.isNaN(mean.mean())) {
                continue;
            }
            String start = all.games() > 1 ? "Averaged over " + Numbers.count(all.games(), "game") + ", the " : "The ";
            String interval = mean.low() < mean.high()
                    ? " (95% interval " + Numerals.amount(display, mean.low()) + " to "
                            + Numerals.amount(display, mean.high()) + ")"
                    : "";
            String predicted = quantity.predictedIn(results)
                    .map(meanOf)
                    .filter(twin -> !Double.isNaN(twin.mean()))
                    .map(twin -> ", where the equilibrium predicts " + Numerals.amount(display, twin.mean()))
                    .orElse("");
            sentences.add(start + nameOf(quantity, results) + " is " + Numerals.amount(display, mean.mean()) + interval
                    + predicted + ".");
        }
        String caveat = new Caveats(summary).of(all);
        if (!sentences.isEmpty() && !caveat.isEmpty()) {
            sentences.add("But " + caveat + ".");
        }
        return sentences;
    }

    /** One line makes a sentence, a few make a list, and many are only counted. Each is followed by what is predicted for it. */
    private void writeTo(Page page, Optional<TrendFindings> prediction) {
        String subject = factors.across().isNumeric()
                ? "As " + Words.the(across) + " goes " + wholeSpan() + (across.isBinned() ? " (in bins)" : "")
                        + ", the " + name
                : "The " + name;
        if (lines.size() > MOST_LINES) {
            String predicted = prediction
                    .filter(twin -> twin.lines.size() > 1)
                    .map(twin -> " The prediction " + twin.counted() + ".")
                    .orElse("");
            page.found(subject + " " + counted() + "." + predicted + countedCaveats());
            return;
        }
        List<String> clauses = new ArrayList<>();
        lines.forEach((words, points) -> {
            String predicted = prediction
                    .flatMap(twin ->
                            Optional.ofNullable(twin.lines.get(words)).map(its -> twin.clause(words, its, wholeSpan())))
                    .map(clause -> "; the prediction " + clause)
                    .orElse("");
            clauses.add((words.isEmpty() ? "" : words + ": ")
                    + clause(words, points, wholeSpan())
                    + predicted
                    + caveatsOf(points));
        });
        if (factors.lines().isEmpty()) {
            page.found(subject + " " + clauses.get(0) + ".");
        } else {
            page.found(subject + ":", clauses);
        }
        if (quantity.equals(Quantity.of(WORKER_EFFORT))
                && linesWith(end -> caveats.isUnsettled(end) && caveats.hasExtraWorkers(end)) > 0) {
            page.found(
                    "A player who has not yet learned to stop counts as a worker. So in unsettled runs, a low effort per"
                            + " worker need not mean that the work is shared: one player may still do nearly all of it.");
        }
    }

    /** {@code statedSpan} is the part of the axis that the sentence began with. */
    private String clause(String line, List<Point> points, String statedSpan) {
        return factors.across().isNumeric() ? course(points) + part(line, points, statedSpan) : extremes(points);
    }

    /** A line that covers only a part of the axis says which, and why if that is known. */
    private String part(String line, List<Point> points, String statedSpan) {
        String span = span(points.get(0).level, last(points).level);
        if (span.equals(statedSpan)) {
            return "";
        }
        List<String> idle = withoutWorkers.getOrDefault(line, List.of());
        return idle.isEmpty() || idle.size() > MOST_LINES
                ? " (it has values only " + span + ")"
                : " (" + span + "; at " + Words.list(idle) + " nobody works)";
    }

    /** Returns the points that a line's finding names, whose caveats it must give. Exact values need no learners, and have no caveats. */
    private List<Point> namedPoints(List<Point> points) {
        if (display.isExact()) {
            return List.of();
        }
        Comparator<Point> byMean = Comparator.comparingDouble(point -> point.mean.mean());
        return factors.across().isNumeric()
                ? List.of(points.get(0), last(points))
                : Stream.of(Collections.min(points, byMean), Collections.max(points, byMean))
                        .distinct()
                        .toList();
    }

    private String caveatsOf(List<Point> points) {
        StringJoiner text = new StringJoiner("; ", ". But ", "").setEmptyValue("");
        for (Point end : namedPoints(points)) {
            String caveat = caveats.of(end.condition);
            if (!caveat.isEmpty()) {
                text.add("at " + Words.level(factors.across(), end.level) + ": " + caveat);
            }
        }
        return text.toString();
    }

    private long linesWith(Predicate<Summary.Condition> caveat) {
        return lines.values().stream()
                .filter(points ->
                        namedPoints(points).stream().map(Point::condition).anyMatch(caveat))
                .count();
    }

    private String countedCaveats() {
        long unsettled = caveats.isUnsettledThroughout() ? 0 : linesWith(caveats::isUnsettled);
        long crowded = linesWith(caveats::hasExtraWorkers);
        String ofAll = " of the " + lines.size() + ", ";
        return (unsettled == 0
                        ? ""
                        : " For " + unsettled + ofAll + "over a quarter of the runs at an end had not settled.")
                + (crowded == 0 ? "" : " For " + crowded + ofAll + "more players work at an end than predicted.");
    }

    /** Returns such as "rises for all 8 values of rho". */
    private String counted() {
        List<String> names = factors.all().stream().skip(1).map(Words::name).toList();
        String cases = lines.size() + (names.size() == 1 ? " values of " : " combinations of ") + Words.list(names);
        return (factors.across().isNumeric() && !lacksIntervals() ? countedChanges() : countedSpreads()) + " " + cases;
    }

    private String wholeSpan() {
        List<Level> levels = lines.values().stream()
                .flatMap(List::stream)
                .map(Point::level)
                .sorted()
                .toList();
        return span(levels.get(0), levels.get(levels.size() - 1));
    }

    private boolean lacksIntervals() {
        return lines.values().stream().anyMatch(points -> lacksAnInterval(comparedPoints(points)));
    }

    /** On a number line a finding compares the two ends, and among named levels it compares them all. */
    private List<Point> comparedPoints(List<Point> points) {
        return factors.across().isNumeric() ? List.of(points.get(0), last(points)) : points;
    }

    private static String span(Level first, Level last) {
        return "from " + Words.value(first) + " to " + Words.value(last);
    }

    private static Point last(List<Point> points) {
        return points.get(points.size() - 1);
    }

    private static Change overall(List<Point> points) {
        return Change.between(points.get(0).mean, last(points).mean);
    }

    /** Returns such as "rises from 2.7 to 8.6". */
    private String course(List<Point> points) {
        Point first = points.get(0);
        Point last = last(points);
        if (points.stream().allMatch(point -> amount(point).equals(amount(first)))) {
            return "stays at " + amount(first);
        }
        Change change = amount(first).equals(amount(last)) ? Change.NONE : overall(points);
        String values =
                switch (change) {
                    case NONE -> " (" + amount(first) + ")";
                    case UNCLEAR -> " (" + amount(first) + " to " + amount(last) + ")";
                    default -> " from " + amount(first) + " to " + amount(last);
                };
        return change.verb + values + turn(points);
    }

    /** The two ends would hide a peak or a dip between them, so one that is clear of both is named. */
    private String turn(List<Point> points) {
        Point highest = Collections.max(points, Comparator.comparingDouble(point -> point.mean.mean()));
        Point lowest = Collections.min(points, Comparator.comparingDouble(point -> point.mean.mean()));
        List<String> turns = new ArrayList<>();
        if (standsOut(highest, points, Change.RISES)) {
            turns.add("a high of " + amount(highest) + " at " + Words.value(highest.level));
        }
        if (standsOut(lowest, points, Change.FALLS)) {
            turns.add("a low of " + amount(lowest) + " at " + Words.value(lowest.level));
        }
        return turns.isEmpty() ? "" : " (by way of " + Words.list(turns) + ")";
    }

    private static boolean standsOut(Point point, List<Point> points, Change change) {
        return Change.between(points.get(0).mean, point.mean) == change
                && Change.between(last(points).mean, point.mean) == change;
    }

    /** Returns such as "rises for 5 and falls for 2 of the", which {@link #counted} ends with the number of lines. */
    private String countedChanges() {
        Map<Change, Integer> counts = new EnumMap<>(Change.class);
        lines.values().forEach(points -> counts.merge(overall(points), 1, Integer::sum));
        if (counts.size() == 1) {
            return counts.keySet().iterator().next().verb + " for all";
        }
        List<String> clauses = new ArrayList<>();
        counts.forEach((change, count) -> clauses.add(change.verb + " for " + count));
        return Words.list(clauses) + " of the";
    }

    /** Levels that are no numbers have no direction, so the lowest and the highest mean are named. */
    private String extremes(List<Point> points) {
        Point lowest = Collections.min(points, Comparator.comparingDouble(point -> point.mean.mean()));
        Point highest = Collections.max(points, Comparator.comparingDouble(point -> point.mean.mean()));
        if (!lacksAnInterval(points) && !someTwoDiffer(points)) {
            return "does not clearly differ with " + Words.the(across) + " (" + amount(lowest) + " to "
                    + amount(highest) + ")";
        }
        return "ranges from " + amount(lowest) + " for " + Words.level(factors.across(), lowest.level) + " to "
                + amount(highest) + " for " + Words.level(factors.across(), highest.level);
    }

    private static boolean someTwoDiffer(List<Point> points) {
        for (Point lower : points) {
            for (Point higher : points) {
                if (Change.between(lower.mean, higher.mean) == Change.RISES) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean lacksAnInterval(List<Point> points) {
        return points.stream().anyMatch(point -> Double.isNaN(point.mean.low()));
    }

    /** Returns such as "lies between 2.7 and 8.6 over the", which {@link #counted} ends with the number of lines. */
    private String countedSpreads() {
        DoubleSummaryStatistics means = lines.values().stream()
                .flatMap(List::stream)
                .mapToDouble(point -> point.mean.mean())
                .summaryStatistics();
        return "lies between " + Numerals.amount(display, means.getMin()) + " and "
                + Numerals.amount(display, means.getMax()) + " over the";
    }

    private String amount(Point point) {
        return Numerals.amount(display, point.mean.mean());
    }
}
