package teamwork.internal.view.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Factor;
import teamwork.analysis.Interval;
import teamwork.analysis.Quantity;
import teamwork.analysis.Summary;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;

/** Sees a summary's conditions go by, and then says what their numbers average over and how sure they are. */
final class SummaryNotes implements Consumer<Summary.Condition> {
    /** This follows the count of a row that mixes equilibria. */
    static final String MIXED_MARK = "*";

    private static final int MOST_NAMED = 6;

    private final List<Factor> varied;
    private boolean poolsGames;
    private boolean hasAnInterval;
    private boolean lacksAnInterval;
    private boolean hasPartialMean;
    private long mixed;

    /** Notes for results in which these factors vary. */
    SummaryNotes(List<Factor> varied) {
        this.varied = varied;
    }

    @Override
    public void accept(Summary.Condition condition) {
        see(condition.games(), condition.intervals());
        hasPartialMean |= condition.counts().stream().anyMatch(count -> count > 0 && count < condition.runs());
        mixed += condition.mixesEquilibria() ? 1 : 0;
    }

    /** Notes one row or point, which pools so many games. */
    void see(long games, List<Interval> intervals) {
        poolsGames |= games > 1;
        for (Interval interval : intervals) {
            hasAnInterval |= interval.high() > interval.low();
            lacksAnInterval |= Double.isNaN(interval.low()) && !Double.isNaN(interval.mean());
        }
    }

    /** Returns a sentence for each reason why some results are not their whole study. The caller may add to the list. */
    static List<String> onWhichRuns(Results results) {
        List<String> sentences = new ArrayList<>();
        if (!results.plan().shard().isWhole()) {
            sentences.add("This folder holds only shard " + results.plan().shard() + " of its study.");
        }
        results.kept().ifPresent(sentences::add);
        return sentences;
    }

    /** Returns the notes under a table. {@code subject} says what a row averages, such as "10 runs" or "its runs". */
    List<String> underTable(Summary summary, String subject) {
        List<String> sentences = new ArrayList<>();
        sentences.add("Each row is the mean of " + subject + pooled(summary) + ".");
        if (hasAnInterval || (hasNoise(summary) && !lacksAnInterval)) {
            sentences.add("± and brackets give 95% intervals for the randomness of learning.");
        }
        if (hasPartialMean) {
            sentences.add("A mean with a count after it is over only those that have a value.");
        }
        sentences.addAll(details(summary));
        if (mixed > 0) {
            sentences.add(mixing("a row marked " + MIXED_MARK));
        }
        return sentences;
    }

    /** Returns the notes without which a program's records would mislead. */
    List<String> cautions(Summary summary) {
        List<String> cautions = new ArrayList<>(summary.shortfalls());
        if (mixed > 0) {
            cautions.add(StringUtils.uncapitalize(mixing(Numbers.count(mixed, "row"))));
        }
        return cautions;
    }

    private static boolean hasNoise(Summary summary) {
        return !summary.quantities().stream().allMatch(Quantity::isExact);
    }

    private String pooled(Summary summary) {
        String others = averagedOver(summary.factors(), varied);
        return poolsGames && !others.isEmpty() ? ", which differ in " + others : "";
    }

    private List<String> details(Summary summary) {
        List<String> sentences = new ArrayList<>();
        if (summary.factors().stream().anyMatch(Factor::isBinned)) {
            sentences.add("A parameter with many values is put into bins, each shown by its middle.");
        }
        if (lacksAnInterval) {
            sentences.add("A mean has no interval if some game gives it only one run; more --replicates mend that.");
        }
        if (poolsGames && summary.isOverChosenRuns()) {
            sentences.add("The runs were chosen by their results, so some games weigh more than others.");
        }
        if (summary.copies() > 0) {
            sentences.add(onCopies(summary));
        }
        sentences.addAll(summary.shortfalls());
        return sentences;
    }

    static String onCopies(Summary summary) {
        return "Left out as copies of other runs: " + Numbers.count(summary.copies(), "run") + ".";
    }

    private static String mixing(String where) {
        return "In " + where
                + ", runs of one game ended near different equilibria, so the players' means may describe no team.";
    }

    /** Returns the factors that vary and are not shown, in words such as "team size and pass mark"; empty if there are none. */
    static String averagedOver(List<Factor> shown, List<Factor> varied) {
        List<String> names = shown.stream().map(Factor::toString).toList();
        List<String> others = varied.stream()
                .filter(factor -> !names.contains(factor.toString()))
                .map(Words::name)
                .toList();
        return others.size() > MOST_NAMED ? others.size() + " other parameters" : Words.list(others);
    }
}
