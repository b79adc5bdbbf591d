package teamwork.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import teamwork.analysis.Factor;
import teamwork.analysis.Interval;
import teamwork.analysis.Level;
import teamwork.analysis.Quantity;
import teamwork.analysis.Summary;
import teamwork.analysis.Variation;
import teamwork.experiment.Key;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Format;
import teamwork.internal.text.Io;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** A summary with a row for each condition, for people or for programs. */
public final class Conditions {
    private static final int SCREEN = 24;

    private Conditions() {}

    /** Prints a summary by these factors, or else by all that vary. */
    public static void print(Results results, List<Factor> asked, List<Quantity> quantities, Format format, Writer out)
            throws IOException {
        List<Factor> varied = Variation.find(results, results.plan().study().varied()).stream()
                .map(Variation::factor)
                .toList();
        List<Factor> factors = asked.isEmpty() ? varied : asked;
        List<String> names = factors.stream().map(Factor::toString).toList();
        Summary summary = Summary.by(factors).of(quantities);
        Table table = header(factors, quantities);
        Consumer<Map<String, Object>> records = format.records(out);
        Notes notes = new Notes();
        Consumer<Summary.Condition> print = format != Format.TABLE
                ? condition -> records.accept(record(summary, condition))
                : notes.andThen(condition -> {
                    add(table, summary, quantities, condition);
                    Io.run(() -> table.flushIfLong(out));
                });
        boolean gameByGame = names.contains("game")
                || (varied.stream().allMatch(factor -> names.contains(factor.toString()))
                        && !results.plan().study().varied().contains(Key.SEED.all()));
        long games = results.manifest().rows() == 0
                ? 0
                : (long) (results.row(results.manifest().rows() - 1).number("game")
                        - results.row(0).number("game"));
        Summary filled = gameByGame && games >= Summary.MOST_CONDITIONS ? summary.streamingTo(print) : summary;
        BadInput.check("--by", () -> results.run(filled));
        filled.conditions().forEach(print);
        if (format == Format.TABLE) {
            out.write(table + "\n" + notes.text(filled, varied));
        }
    }

    /** What a run ends with: the usual quantities by as many of the factors as fit a screen, and then what those leave out. */
    static String brief(Results results, List<Variation> varied) {
        List<Factor> factors = new ArrayList<>();
        long rows = 1;
        for (Variation one : Trends.byImportance(varied)) {
            int size = one.isContinuous() ? one.isNumeric() ? 16 : SCREEN + 1 : one.size();
            if (rows * size <= SCREEN || (!one.isContinuous() && results.plan().studyRuns() <= SCREEN)) {
                factors.add(one.shown());
                rows *= size;
            }
        }
        List<String> order = varied.stream().map(one -> one.factor().toString()).toList();
        factors.sort(Comparator.comparingInt(factor -> order.indexOf(factor.toString())));
        List<Quantity> usual = Stream.of("outcome", "predicted_outcome", "team_effort", "pass_rate")
                .map(Quantity::named)
                .toList();
        Summary summary = Summary.by(factors)
                .of(Stream.concat(usual.stream(), usual.stream().flatMap(one -> played(results, one)))
                        .toList());
        results.run(summary);
        List<Quantity> played = usual.stream()
                .flatMap(one -> played(results, one).filter(other -> summary.differ(one, other)))
                .toList();
        Notes notes = new Notes();
        summary.conditions().forEach(notes);
        return table(summary, usual, any -> true) + "\n"
                + (played.isEmpty()
                        ? ""
                        : "Those are at each player's best arm. In the last tenth of the episodes these teams played otherwise:\n"
                                + table(summary, played, condition -> usual.stream()
                                        .anyMatch(one -> played(results, one)
                                                .anyMatch(other -> summary.differ(condition, one, other))))
                                + "\n")
                + notes.text(summary, varied.stream().map(Variation::factor).toList());
    }

    /** The same quantity as it was played, if the results hold that. */
    static Stream<Quantity> played(Results results, Quantity greedy) {
        return greedy.played().filter(any -> results.column("played_effort").isPresent()).stream();
    }

    /** What the numbers average over, and how sure they are. */
    static final class Notes implements Consumer<Summary.Condition> {
        private boolean pooled;
        private boolean unsure;

        @Override
        public void accept(Summary.Condition condition) {
            pooled |= condition.games() > 1;
            unsure |= condition.intervals().stream()
                    .anyMatch(interval -> Double.isNaN(interval.low()) && !Double.isNaN(interval.mean()));
        }

        String text(Summary summary, List<Factor> varied) {
            String others = averagedOver(summary.factors(), varied);
            return "Means over replicates" + (pooled && !others.isEmpty() ? " and over " + others : "")
                    + ", with 95% intervals for the learners' noise.\n"
                    + (summary.factors().stream().anyMatch(Factor::isBinned) ? "Values are the middles of bins.\n" : "")
                    + (unsure ? "An interval needs two replicates or more of each game.\n" : "")
                    + (summary.copies() > 0
                            ? "Left out as copies: " + Numbers.count(summary.copies(), "run") + ".\n"
                            : "");
        }
    }

    static String averagedOver(List<Factor> shown, List<Factor> varied) {
        List<String> names = shown.stream().map(Factor::toString).toList();
        List<String> others = varied.stream()
                .map(Factor::toString)
                .filter(name -> !names.contains(name))
                .toList();
        return others.size() > 6 ? others.size() + " other parameters" : String.join(", ", others);
    }

    private static Table header(List<Factor> factors, List<Quantity> shown) {
        return new Table(Stream.of(
                        factors.stream().map(Factor::toString),
                        Stream.of("runs"),
                        shown.stream().map(Names::label))
                .flatMap(words -> words)
                .toArray(String[]::new));
    }

    private static Table table(Summary summary, List<Quantity> shown, Predicate<Summary.Condition> wanted) {
        Table table = header(summary.factors(), shown);
        summary.conditions().stream().filter(wanted).forEach(condition -> add(table, summary, shown, condition));
        return table;
    }

    private static void add(Table table, Summary summary, List<Quantity> shown, Summary.Condition condition) {
        List<String> cells =
                new ArrayList<>(condition.levels().stream().map(Names::text).toList());
        cells.add(Numbers.count(condition.runs()));
        shown.forEach(one -> cells.add(
                text(one, condition.intervals().get(summary.quantities().indexOf(one)))));
        table.add(cells.toArray(String[]::new));
    }

    public static String text(Quantity quantity, Interval interval) {
        double scale = Names.scale(quantity);
        int places = scale > 1
                ? quantity.isRate() ? 0 : 1
                : (int) Math.max(
                        0,
                        Math.min(3 - Math.floor(Math.log10(Math.abs(interval.mean()))), interval.mean() == 0 ? 3 : 8));
        return Numbers.fixed(scale * interval.mean(), places)
                + (quantity.isExact() || Double.isNaN(interval.low())
                        ? ""
                        : " (" + Numbers.fixed(scale * interval.low(), places) + " to "
                                + Numbers.fixed(scale * interval.high(), places) + ")");
    }

    private static Map<String, Object> record(Summary summary, Summary.Condition condition) {
        Map<String, Object> record = new LinkedHashMap<>();
        for (int i = 0; i < summary.factors().size(); i++) {
            Level level = condition.levels().get(i);
            Factor factor = summary.factors().get(i);
            boolean whole = factor.variable()
                    .map(variable -> variable.key().kind() == Key.Kind.WHOLE)
                    .orElse(factor.toString().equals("game"));
            record.put(
                    factor.toString(),
                    whole && !level.text().equals("auto")
                            ? Long.valueOf(level.toString())
                            : !level.text().isEmpty() || factor.variable().isEmpty()
                                    ? level.text()
                                    : level.numbers().size() > 1 ? Names.text(level) : (Object) level.number());
        }
        record.put("runs", condition.runs());
        for (int i = 0; i < summary.quantities().size(); i++) {
            String name = summary.quantities().get(i).name();
            put(record, name, condition.intervals().get(i));
        }
        return record;
    }

    static void put(Map<String, Object> record, String name, Interval interval) {
        record.put(name + "_mean", interval.mean());
        record.put(name + "_low", interval.low());
        record.put(name + "_high", interval.high());
    }
}
