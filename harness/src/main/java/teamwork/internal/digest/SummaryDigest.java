package teamwork.internal.digest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.Digest;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.means.Condition;
import teamwork.analysis.internal.means.Means;
import teamwork.internal.render.text.Names;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;

/** The means of some conditions, and perhaps how learning went: what {@code summary} shows, and what {@code run} ends with. */
public final class SummaryDigest {
    private final DigestSource source;
    private final SummaryKeys keys;
    private final Digest digest = new Digest();
    private final Optional<Means> means;
    private final Optional<RunsDigest> runs;
    private final boolean streams;

    private SummaryDigest(
            DigestSource source, SummaryKeys keys, Optional<Means> means, boolean diagnoses, boolean mayStream) {
        this.source = source;
        this.keys = keys;
        this.means = means.map(digest::add);
        runs = diagnoses ? Optional.of(RunsDigest.addedTo(digest, source.results(), 1, 1)) : Optional.empty();
        streams = mayStream && means.isPresent() && keys.streams(means.get().factors(), Means.MOST_CONDITIONS);
    }

    /** Holds statistics that are gathered already. */
    SummaryDigest(DigestSource source, SummaryKeys keys, Optional<Means> means, RunsDigest runs) {
        this.source = source;
        this.keys = keys;
        this.means = means;
        this.runs = Optional.of(runs);
        streams = false;
    }

    /** Plans a table for people, by these factors or the usual ones, and of these quantities or the usual ones. */
    public static SummaryDigest forTable(DigestSource source, List<RowFactor> by, List<Quantity> asked) {
        SummaryKeys keys = new SummaryKeys(source, true);
        Collection<Quantity> quantities = asked.isEmpty() ? ofUsualTable(source.results()) : asked;
        Means means = new Means(by.isEmpty() ? keys.usual() : by, quantities, source.axes());
        return new SummaryDigest(source, keys, Optional.of(means), true, true);
    }

    /** Plans records for programs, whose fields do not depend on the data. */
    public static SummaryDigest forRecords(
            DigestSource source, List<RowFactor> by, List<Quantity> asked, boolean diagnoses) {
        SummaryKeys keys = new SummaryKeys(source, false);
        Means means = new Means(by.isEmpty() ? keys.usual() : by, orUsual(asked, source), source.axes());
        return new SummaryDigest(source, keys, Optional.of(means), diagnoses, true);
    }

    /** Gathers the means at two levels of a factor, which comes after these others or the usual ones. */
    public static SummaryDigest between(
            DigestSource source, Contrast contrast, List<RowFactor> by, List<Quantity> asked, boolean isForPeople) {
        SummaryKeys keys = new SummaryKeys(source, isForPeople);
        // Each game of a list differs from the others in its parameters as well as in its name.
        List<RowFactor> usual = contrast.factor().isName() ? keys.swept() : keys.usual();
        List<RowFactor> factors = new ArrayList<>(by.isEmpty() ? usual : by);
        factors.removeIf(contrast::takesThePlaceOf);
        factors.add(contrast.factor());
        Means means = new Means(factors, orUsual(asked, source), source.axes())
                .pairingRuns()
                .onlyOf(levels -> contrast.includes(levels.get(levels.size() - 1)));
        return new SummaryDigest(source, keys, Optional.of(means), isForPeople, false).read();
    }

    private static List<Quantity> orUsual(List<Quantity> asked, DigestSource source) {
        return asked.isEmpty() ? Names.quantities(source.results(), List.of()) : asked;
    }

    /** Whether some players idle is known only once the rows are read, so the columns of both cases are gathered. */
    static Set<Quantity> ofUsualTable(Results results) {
        Set<Quantity> quantities = new LinkedHashSet<>(TableColumn.quantities(TableColumn.usual(results, false)));
        quantities.addAll(TableColumn.quantities(TableColumn.usual(results, true)));
        return quantities;
    }

    private SummaryDigest read() {
        try {
            source.read(digest);
        } catch (Means.TooManyConditions tooMany) {
            throw new BadInput("--by", String.valueOf(tooMany.getMessage()));
        }
        return this;
    }

    /** Reads the rows, and hands over the conditions in order: at the end or, if it {@link #streams}, as each is finished. */
    public void read(Consumer<Condition> sink) {
        if (streams) {
            means().streamingTo(sink);
        }
        read();
        means().forEachCondition(sink);
    }

    /** Returns whether the conditions are too many to hold, so that the first are handed over before the last rows are read. */
    public boolean streams() {
        return streams;
    }

    public Results results() {
        return source.results();
    }

    public SummaryKeys keys() {
        return keys;
    }

    public boolean hasMeans() {
        return means.isPresent();
    }

    public Means means() {
        return means.orElseThrow();
    }

    public RunsDigest runs() {
        return runs.orElseThrow();
    }
}
