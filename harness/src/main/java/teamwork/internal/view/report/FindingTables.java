package teamwork.internal.view.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.analysis.internal.digest.Variation;
import teamwork.analysis.internal.means.Condition;
import teamwork.analysis.internal.means.Means;
import teamwork.analysis.internal.statistics.Estimate;
import teamwork.experiment.StandardColumns;
import teamwork.internal.digest.ReportDigest;
import teamwork.internal.digest.TrendFactors;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.Numerals;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;
import teamwork.internal.view.MeanNotes;

/**
 * The tables of "What was found". Each has a row for each line of the figures, with its change from the first point to the last.
 * Where the x axis has no direction, or the lines have one point each, a table gives every point's mean instead.
 */
final class FindingTables {
    /** A table with more rows than this is folded away. */
    private static final int MOST_ROWS = 16;

    private static final Quantity SETTLED = Quantity.of(StandardColumns.SETTLED);

    private final Results results;
    private final Means means;
    private final Optional<TrendFactors> factors;
    private final List<Variation> varied;
    private final List<Quantity> quantities;
    private final MeanNotes notes;

    FindingTables(ReportDigest digest, List<Quantity> quantities) {
        this.quantities = quantities;
        results = digest.results();
        means = digest.headline();
        factors = digest.trends().stream().findFirst().map(ReportDigest.Trend::factors);
        varied = digest.varied();
        notes = MeanNotes.on(means, List.of());
    }

    void addTo(Page page) {
        boolean showsChanges = factors.filter(this::hasChanges).isPresent();
        for (Quantity quantity : quantities) {
            Table table = showsChanges ? changes(quantity, factors.orElseThrow()) : values(quantity);
            String title = StringUtils.capitalize(Words.axis(quantity, results))
                    + factors.map(by -> ", against " + Words.the(by.across().factor()))
                            .orElse("");
            int rows = table.lines().size() - 1;
            if (rows > MOST_ROWS) {
                page.found(new Page().folded(title + ": show all " + rows + " rows", new Page().table(table)));
            } else if (rows > 0) {
                page.found(new Page().subheading(title).table(table));
            }
        }
        List<String> sentences = sentences(showsChanges);
        if (!sentences.isEmpty()) {
            page.found(String.join(" ", sentences));
        }
    }

    private List<String> sentences(boolean showsChanges) {
        List<String> sentences = new ArrayList<>();
        if (showsChanges) {
            sentences.add("A change is the last value less the first. The figures show what lies between them.");
        }
        if (notes.hasAnInterval()) {
            sentences.add(
                    (showsChanges ? "Brackets" : "± and brackets") + " give 95% intervals for " + notes.chance() + ".");
        }
        String others = notes.averagedOver(varied);
        if (!others.isEmpty()) {
            sentences.add("These are averages over " + others + ".");
        }
        sentences.addAll(notes.sentences());
        return sentences;
    }

    /** Among more than two names or teams no two are the ends, so each gets its own row if they are few enough. */
    private boolean hasChanges(TrendFactors by) {
        boolean hasEnds = by.across().isNumeric()
                || by.across().size() == 2
                || means.conditions().size() > Variation.MOST_LEVELS;
        return hasEnds
                && lines(by).values().stream()
                        .anyMatch(line -> pointsOf(line, quantities.get(0), by).size() > 1);
    }

    /** Returns the conditions of each line, by the words for the line and its panel. */
    private Map<String, List<Condition>> lines(TrendFactors by) {
        Map<String, List<Condition>> lines = new LinkedHashMap<>();
        by.byPanel(means.conditions()).forEach((panel, inPanel) -> by.byLine(inPanel)
                .forEach((line, points) ->
                        lines.put(line.words() + (panel.isAll() ? "" : ", " + panel.words()), points)));
        return lines;
    }

    private List<Condition> pointsOf(List<Condition> line, Quantity quantity, TrendFactors by) {
        return line.stream()
                .filter(point -> !Double.isNaN(means.of(point, quantity).mean()))
                .filter(point -> !by.across().isNumeric()
                        || !Double.isNaN(by.levelAcross(point).number()))
                .toList();
    }

    private boolean showsSettling(Display display) {
        return !display.isExact() && means.quantities().contains(SETTLED);
    }

    private String unsettled(Condition condition) {
        return Numbers.fixed(100 * (1 - means.of(condition, SETTLED).mean()), 0);
    }

    private Table changes(Quantity quantity, TrendFactors by) {
        Display display = Display.of(quantity, results);
        Optional<Quantity> predicted = Quantities.predicted(quantity, results);
        List<String> header = new ArrayList<>(by.lines().isPresent() ? List.of("line") : List.of());
        header.addAll(List.of(
                Words.name(by.across().factor()) + (by.across().shown().isBinned() ? ", in bins" : ""),
                "first",
                "last",
                "change"));
        predicted.ifPresent(twin -> header.add("predicted change"));
        if (showsSettling(display)) {
            header.addAll(List.of("not settled at first (%)", "not settled at last (%)"));
        }
        Table table = new Table(header.toArray(String[]::new));
        lines(by).forEach((words, line) -> {
            List<Condition> points = pointsOf(line, quantity, by);
            if (!points.isEmpty()) {
                List<String> cells = new ArrayList<>(by.lines().isPresent() ? List.of(words) : List.of());
                cells.addAll(change(points.get(0), points.get(points.size() - 1), quantity, by));
                table.add(cells.toArray(String[]::new));
            }
        });
        return table;
    }

    /** A line of one point has no change. */
    private List<String> change(Condition first, Condition last, Quantity quantity, TrendFactors by) {
        Display display = Display.of(quantity, results);
        boolean isOnePoint = first.equals(last);
        double start = means.of(first, quantity).mean();
        double end = means.of(last, quantity).mean();
        double larger = Math.max(Math.abs(start), Math.abs(end));
        Estimate change = isOnePoint ? Estimate.NONE : means.difference(first, last, quantity);
        notes.see(change);
        String from = Words.value(by.across(), by.levelAcross(first));
        List<String> cells = new ArrayList<>(List.of(
                isOnePoint ? from : from + " to " + Words.value(by.across(), by.levelAcross(last)),
                signed(display.text(start)),
                signed(display.text(end)),
                signed(display.change(change, larger))));
        Quantities.predicted(quantity, results)
                .ifPresent(twin -> cells.add(signed(
                        display.change(isOnePoint ? Estimate.NONE : means.difference(first, last, twin), larger))));
        if (showsSettling(display)) {
            cells.addAll(List.of(unsettled(first), unsettled(last)));
        }
        return cells;
    }

    /** A lone hyphen stands for a missing value, and is no minus sign. */
    private static String signed(String number) {
        return number.length() == 1 ? number : Numerals.withMinus(number);
    }

    private Table values(Quantity quantity) {
        Display display = Display.of(quantity, results);
        Optional<Quantity> predicted = Quantities.predicted(quantity, results);
        List<Variation> keys = factors.map(TrendFactors::shown).orElse(List.of());
        List<String> header = new ArrayList<>(
                keys.stream().map(key -> Words.name(key.factor())).toList());
        header.addAll(List.of(results.plan().rowName() + "s", predicted.isPresent() ? "learned" : "mean"));
        predicted.ifPresent(twin -> header.add("predicted"));
        if (showsSettling(display)) {
            header.add("not settled (%)");
        }
        Table table = new Table(header.toArray(String[]::new));
        for (Condition condition : means.conditions()) {
            List<String> cells = new ArrayList<>();
            for (int i = 0; i < keys.size(); i++) {
                cells.add(Words.value(keys.get(i), condition.levels().get(i)));
            }
            Estimate mean = means.of(condition, quantity);
            notes.see(mean);
            cells.addAll(List.of(Numbers.count(mean.runs()), display.brief(mean)));
            predicted.ifPresent(
                    twin -> cells.add(display.brief(means.of(condition, twin).interval())));
            if (showsSettling(display)) {
                cells.add(unsettled(condition));
            }
            table.add(cells.toArray(String[]::new));
        }
        return table;
    }
}
