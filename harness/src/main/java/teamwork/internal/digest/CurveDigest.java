package teamwork.internal.digest;

import java.util.List;
import java.util.function.Consumer;
import teamwork.analysis.internal.digest.Digest;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.means.CurveMeans;
import teamwork.analysis.internal.means.Means;
import teamwork.analysis.internal.means.TraceEpisodes;
import teamwork.experiment.StandardColumns;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;

/** The mean learning curves that {@code summary --curves} shows. */
public final class CurveDigest {
    private final DigestSource source;
    private final SummaryKeys keys;
    private final CurveMeans curves;
    private final boolean streams;

    /** Plans curves by these factors, or by the usual ones if none are given. */
    public CurveDigest(DigestSource source, List<RowFactor> by) {
        Results results = source.results();
        if (!results.holds(StandardColumns.TRACE_EPISODE)) {
            String remedy = results.plan().isTrained()
                    ? "train the study"
                    : "they were made with --no-training, so train the study";
            throw new BadInput(
                    "--curves",
                    "the results in " + results.folder() + " have no learning curves; " + remedy
                            + " with --trace EVERY");
        }
        this.source = source;
        TraceEpisodes episodes = new TraceEpisodes();
        keys = new SummaryKeys(source, episodes);
        List<RowFactor> factors = by.isEmpty() ? keys.usual() : by;
        curves = new CurveMeans(episodes, factors, source.axes());
        streams = keys.streams(factors, episodes.mostConditions());
    }

    /** Reads the rows, and hands over the curves in order. */
    public void read(Consumer<CurveMeans.Curve> sink) {
        Digest digest = new Digest();
        digest.add(streams ? curves.streamingTo(sink) : curves);
        BadInput.check("--by", () -> source.readWithDumps(digest));
        curves.forEach(sink);
    }

    public Results results() {
        return source.results();
    }

    public SummaryKeys keys() {
        return keys;
    }

    public Means means() {
        return curves.means();
    }
}
