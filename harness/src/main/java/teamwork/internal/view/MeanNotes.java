package teamwork.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Interval;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.Variation;
import teamwork.analysis.internal.means.Condition;
import teamwork.analysis.internal.means.Means;
import teamwork.analysis.internal.statistics.Estimate;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.Numbers;
import teamwork.internal.view.Notice.Kind;

/** Sees the conditions of some means go by, and then says what their numbers average over and how sure they are. */
public final class MeanNotes {
    /** This follows the count of a row that mixes equilibria. */
    public static final String MIXED_MARK = "*";

    /** Records and figures must tell of these too, as their numbers would mislead without them. */
    private static final Set<Kind> ESSENTIAL =
            Set.of(Kind.LACKS_GAMES, Kind.UNPAYABLE_LEFT_OUT, Kind.MIXED_EQUILIBRIA, Kind.TOO_LARGE);

    private final Means means;
    private boolean poolsGames;
    private boolean hasAnInterval;
    private boolean hasPartialMean;
    private long withoutInterval;
    private long ofEqualRuns;
    private long lackingGames;
    private long unpayable;
    private long mixed;

    public MeanNotes(Means means) {
        this.means = means;
    }

    /** Returns the notes on some quantities of finished means. */
    public static MeanNotes on(Means means, List<Quantity> shown) {
        MeanNotes notes = new MeanNotes(means);
        for (Condition condition : means.conditions()) {
            notes.see(
                    condition,
                    shown.stream().map(one -> means.of(condition, one)).toList());
        }
        return notes;
    }

    /** Notes a condition, and those of its means that are shown. */
    public void see(Condition condition, List<Estimate> shown) {
        poolsGames |= condition.games() > 1;
        lackingGames += condition.lacksGames() ? 1 : 0;
        unpayable += condition.unpayable();
        mixed += condition.mixesEquilibria() ? 1 : 0;
        for (Estimate estimate : shown) {
            hasPartialMean |= estimate.runs() > 0 && estimate.runs() < condition.runs();
            see(estimate);
        }
    }

    /** Notes a mean or a difference that is shown. */
    public void see(Estimate estimate) {
        Interval interval = estimate.interval();
        hasAnInterval |= interval.high() > interval.low();
        if (estimate.kind() == Estimate.Kind.EQUAL) {
            ofEqualRuns++;
        } else if (Double.isNaN(interval.low()) && !Double.isNaN(interval.mean())) {
            withoutInterval++;
        }
    }

    public boolean hasAnInterval() {
        return hasAnInterval;
    }

    /** Returns whether some mean is over fewer runs than its condition has. */
    public boolean hasPartialMean() {
        return hasPartialMean;
    }

    /** Returns what the intervals allow for, in words that follow "95% intervals for". */
    public String chance() {
        return means.areDrawn()
                ? "the mean over all the games that could have been drawn"
                : "the randomness of learning";
    }

    /** Returns in words the factors that vary within the conditions; empty if each is a single game. */
    public String averagedOver(List<Variation> varied) {
        return poolsGames ? Words.others(means.factors(), varied) : "";
    }

    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        if (lackingGames > 0) {
            notices.add(Notice.of(
                    Kind.LACKS_GAMES,
                    lackingGames,
                    "No mean is given for " + Numbers.count(lackingGames, "condition")
                            + " whose games are not all in this folder."));
        }
        if (unpayable > 0) {
            notices.add(Notice.of(
                    Kind.UNPAYABLE_LEFT_OUT,
                    unpayable,
                    "Left out: " + Numbers.count(unpayable, "run") + " of games in which no efforts pay."));
        }
        notices.addAll(onIntervals());
        if (means.copies() > 0) {
            notices.add(Notice.of(
                    Kind.COPIES,
                    means.copies(),
                    "Not counted, as they are copies of other runs: " + Numbers.count(means.copies(), "run") + "."));
        }
        if (mixed > 0) {
            notices.add(
                    Notice.of(
                            Kind.MIXED_EQUILIBRIA,
                            mixed,
                            "In " + Numbers.count(mixed, "condition")
                                    + ", runs of one game ended near different equilibria, so the players' means may describe no team."));
        }
        means.shortfalls().forEach(shortfall -> notices.add(Notice.of(Kind.TOO_LARGE, 0, words(shortfall))));
        return notices;
    }

    private List<Notice> onIntervals() {
        List<Notice> notices = new ArrayList<>();
        if (means.areDrawn() && hasAnInterval) {
            notices.add(Notice.of(
                    Kind.DRAWN_GAMES, 0, "The games were drawn, so the spread between them counts in the intervals."));
        }
        if (ofEqualRuns > 0) {
            notices.add(Notice.of(
                    Kind.EQUAL_RUNS,
                    ofEqualRuns,
                    "Where the runs were all equal there is no interval, as a further run might still differ."));
        }
        if (withoutInterval > 0) {
            notices.add(
                    Notice.of(
                            Kind.TOO_FEW_RUNS,
                            withoutInterval,
                            means.areDrawn()
                                    ? "A mean has no interval if it rests on one drawn game."
                                    : "A mean has no interval if some game gives it only one run; more --replicates mend that."));
        }
        if (poolsGames && means.isOverChosenRuns()) {
            notices.add(Notice.of(
                    Kind.CHOSEN_RUNS,
                    0,
                    "The runs were chosen by their results, so some games weigh more than others."));
        }
        return notices;
    }

    private static String words(Means.Shortfall shortfall) {
        return switch (shortfall) {
            case COPIES -> "There are too many games to find every copy, so the intervals may be too narrow.";
            case STRATA ->
                "There are too many games to bring together those that differ only in their seed, or share a drawn"
                        + " point, so some of them count as if they did not.";
        };
    }

    /** Returns the notices as sentences. */
    public List<String> sentences() {
        return notices().stream().map(Notice::text).toList();
    }

    /** Returns what a figure must say of the points that it lacks, or that have no interval because their runs were equal. */
    public List<String> forFigure() {
        List<String> sentences = new ArrayList<>();
        if (ofEqualRuns > 0) {
            sentences.add("Runs that are all equal give no interval.");
        }
        notices().stream()
                .filter(notice -> ESSENTIAL.contains(notice.kind()))
                .forEach(notice -> sentences.add(notice.text()));
        return sentences;
    }

    /** Returns the notes without which a program's records would mislead. */
    public List<String> warnings() {
        return notices().stream()
                .filter(notice -> ESSENTIAL.contains(notice.kind()))
                .map(notice -> StringUtils.uncapitalize(notice.text()))
                .toList();
    }
}
