package teamwork.internal.view.summary;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import teamwork.analysis.internal.runs.FitTally;
import teamwork.internal.render.text.Glossary;
import teamwork.internal.text.Numbers;

/** Says how near the runs came to an equilibrium, for the terminal and for a page. */
public final class GapSentences {
    private static final double MEDIAN = 0.5;
    private static final double MOST = 0.95;

    /** Of fewer runs than this, the gap that 95% stay within is the largest, and only that is given. */
    private static final int RUNS_FOR_QUANTILES = 20;

    private GapSentences() {}

    /** Returns the sentences, which call what they count by this noun; none if no run has a gap that means anything. */
    public static List<String> of(FitTally fit, String noun) {
        long runs = fit.runs() - fit.unpaid();
        if (runs == 0) {
            return List.of();
        }
        List<String> sentences = new ArrayList<>();
        String counted = Numbers.count(runs, noun) + whichRuns(fit);
        if (runs < RUNS_FOR_QUANTILES) {
            sentences.add("In " + (runs == 1 ? "the one " + noun + whichRuns(fit) : counted)
                    + ", the furthest that a player ended from their effort in an equilibrium is "
                    + Numbers.percent(fit.gapOfPaidRuns(1)) + " points.");
        } else {
            sentences.add("In half of the " + counted + ", every player learned an effort within "
                    + points(fit.gapOfPaidRuns(MEDIAN)) + " of an equilibrium; in 95%, within "
                    + points(fit.gapOfPaidRuns(MOST)) + ".");
        }
        sentences.add(Glossary.POINT);
        return sentences;
    }

    private static String whichRuns(FitTally fit) {
        if (fit.unsolved() > 0) {
            return " that have a prediction and earned a reward";
        }
        return fit.unpayable() + fit.unpaid() > 0 ? " that earned a reward" : "";
    }

    /** A bound is rounded up, so that it stays true. */
    private static String points(double gap) {
        return Numbers.decimal(gap)
                        .movePointRight(2)
                        .setScale(1, RoundingMode.CEILING)
                        .toPlainString() + " points";
    }
}
