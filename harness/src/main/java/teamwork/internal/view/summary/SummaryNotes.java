package teamwork.internal.view.summary;

import java.util.ArrayList;
import java.util.List;
import teamwork.analysis.internal.digest.Variation;
import teamwork.internal.results.Results;
import teamwork.internal.view.MeanNotes;
import teamwork.internal.view.Notice;

/** The sentences under a table of means. */
final class SummaryNotes {
    private SummaryNotes() {}

    /** Returns a sentence for each reason why some results are not their whole study. The caller may add to the list. */
    static List<String> onWhichRuns(Results results) {
        List<String> sentences = new ArrayList<>();
        if (!results.plan().shard().isWhole()) {
            sentences.add("This folder holds only shard " + results.plan().shard() + " of its study.");
        }
        results.kept().ifPresent(sentences::add);
        return sentences;
    }

    /** Returns what the means are over and how sure they are. {@code subject} says what each averages, such as "10 runs" or "its runs". */
    static List<String> underTable(MeanNotes notes, List<Variation> varied, String subject) {
        List<String> sentences = new ArrayList<>();
        String others = notes.averagedOver(varied);
        sentences.add(
                "Each row is the mean of " + subject + (others.isEmpty() ? "" : ", which differ in " + others) + ".");
        if (notes.hasAnInterval()) {
            sentences.add("± and brackets give 95% intervals for " + notes.chance() + ".");
        }
        if (notes.hasPartialMean()) {
            sentences.add("A mean with a count after it is over only those that have a value.");
        }
        for (Notice notice : notes.notices()) {
            boolean isMarked = notice.kind() == Notice.Kind.MIXED_EQUILIBRIA;
            sentences.add((isMarked ? MeanNotes.MIXED_MARK + " " : "") + notice.text());
        }
        return sentences;
    }
}
