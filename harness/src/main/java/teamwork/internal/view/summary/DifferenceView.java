package teamwork.internal.view.summary;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import teamwork.analysis.Interval;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.means.Means;
import teamwork.analysis.internal.statistics.Estimate;
import teamwork.internal.digest.Contrast;
import teamwork.internal.digest.SummaryDigest;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.Glossary;
import teamwork.internal.render.text.Paragraph;
import teamwork.internal.text.Format;
import teamwork.internal.text.Table;
import teamwork.internal.view.MeanNotes;
import teamwork.internal.view.Notice;
import teamwork.internal.view.Notices;

/** What {@code summary --between} prints: how the means at one level of a factor differ from those at another. */
public final class DifferenceView {
    private final SummaryDigest digest;
    private final Contrast contrast;
    private final Means means;
    private final List<RowFactor> keys;
    private final List<Contrast.Pair> pairs;
    private final MeanNotes notes;

    public DifferenceView(SummaryDigest digest, Contrast contrast) {
        this.digest = digest;
        this.contrast = contrast;
        means = digest.means();
        keys = means.factors().subList(0, means.factors().size() - 1);
        pairs = contrast.pairsIn(means);
        notes = MeanNotes.on(means, List.of());
    }

    private Estimate difference(Contrast.Pair pair, Quantity quantity) {
        return pair.first().isPresent() && pair.second().isPresent()
                ? means.difference(pair.first().get(), pair.second().get(), quantity)
                : Estimate.NONE;
    }

    /** Prints the differences. What cannot stand among a program's records goes to {@code warn}. */
    public void print(Format format, Writer out, Consumer<String> warn) throws IOException {
        if (format == Format.TABLE) {
            out.write(text());
        } else {
            pairs.stream().map(this::record).forEach(format.records(out));
            notes.warnings().forEach(warn);
        }
    }

    private Map<String, Object> record(Contrast.Pair pair) {
        Map<String, Object> record = SummaryRecords.keys(keys, pair.keys());
        for (Quantity quantity : means.quantities()) {
            Interval difference = difference(pair, quantity).interval();
            record.put(quantity.name() + "_difference", difference.mean());
            record.put(quantity.name() + "_low", difference.low());
            record.put(quantity.name() + "_high", difference.high());
        }
        return record;
    }

    private String text() {
        KeyColumns keyColumns = new KeyColumns(keys, digest.keys().varied());
        List<Display> displays = means.quantities().stream()
                .map(quantity -> Display.of(quantity, digest.results()))
                .toList();
        List<String> header = new ArrayList<>(keyColumns.headings());
        Map<Integer, String> titles = new HashMap<>();
        for (Display display : displays) {
            titles.put(header.size(), display.label());
            header.addAll(List.of("at " + contrast.first(), "at " + contrast.second(), "difference"));
        }
        Table table = new Table(header.toArray(String[]::new)).under(titles);
        for (Contrast.Pair pair : pairs) {
            List<String> cells = new ArrayList<>(keyColumns.cells(pair.keys()));
            for (int i = 0; i < displays.size(); i++) {
                cells.addAll(cells(pair, means.quantities().get(i), displays.get(i)));
            }
            table.add(cells.toArray(String[]::new));
        }
        return table + "\n" + Paragraph.of(sentences())
                + Notice.list(new Notices(digest.runs()).onMeans(means.quantities()));
    }

    private List<String> cells(Contrast.Pair pair, Quantity quantity, Display display) {
        double first = pair.first().map(one -> means.of(one, quantity).mean()).orElse(Double.NaN);
        double second = pair.second().map(one -> means.of(one, quantity).mean()).orElse(Double.NaN);
        Estimate difference = difference(pair, quantity);
        notes.see(difference);
        return List.of(
                display.text(first),
                display.text(second),
                display.change(difference, Math.max(Math.abs(first), Math.abs(second))));
    }

    private List<String> sentences() {
        List<String> sentences = SummaryNotes.onWhichRuns(digest.results());
        sentences.add(Table.printable("A difference is the mean at " + contrast.factor() + " " + contrast.second()
                + " less that at " + contrast.first() + "."));
        if (notes.hasAnInterval()) {
            sentences.add("Brackets give its 95% interval for " + notes.chance() + ".");
        }
        String others = notes.averagedOver(digest.keys().varied());
        if (!others.isEmpty()) {
            sentences.add("The means are averages over " + others + ".");
        }
        sentences.addAll(notes.sentences());
        sentences.addAll(Glossary.of(means.quantities()));
        return sentences;
    }
}
