package teamwork.internal.report;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import teamwork.analysis.Diagnosis;
import teamwork.analysis.Fit;
import teamwork.experiment.Block;
import teamwork.game.Regime;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;
import teamwork.parallel.Scheduler;

/**
 * What is printed after a run, on one screen: the answer as one table, how near learning came to equilibrium, and each thing that
 * needs attention.
 */
public final class Overview {
    private static final int FEW_GAMES = 8;
    private static final double MEDIAN = 0.5;
    private static final double MOST = 0.95;

    /** Of fewer runs than this, the gap that 95% stay within is the largest, and only that is given. */
    private static final int RUNS_FOR_QUANTILES = 20;

    private final Results results;
    private final Diagnosis diagnosis = new Diagnosis();
    private final BriefSummary brief;

    /** The diagnosis and the summary each take a whole reading of the results, so the scheduler runs them side by side. */
    public Overview(Results results, Scheduler scheduler) {
        this.results = results;
        brief = new BriefSummary(results);
        List<Consumer<Block>> readers = List.of(diagnosis, brief.summary());
        scheduler.map(readers.size(), reader -> {
            results.run(readers.get(reader));
            return reader;
        });
    }

    /** Returns whether there are so few games that a page shows each by itself. */
    static boolean hasFewGames(Diagnosis diagnosis) {
        return diagnosis.games() <= FEW_GAMES;
    }

    /** Returns what went wrong in learning, each with the command that mends it. The text of this overview leaves those out. */
    public List<String> warnings() {
        return new Remarks(results, diagnosis).warnings();
    }

    @Override
    public String toString() {
        if (diagnosis.games() == 0) {
            return "";
        }
        Remarks remarks = new Remarks(results, diagnosis);
        List<Notice> notices = new ArrayList<>(remarks.notices());
        notices.removeIf(Notice::isWarning);
        if (diagnosis.games() == 1 && results.plan().isTrained()) {
            return oneGame() + Notice.list(notices);
        }
        brief.onPlay(remarks.hasCloseCalls()).ifPresent(notices::add);
        String answer = brief.text(diagnosis.hasIdlers());
        String comparison = Paragraph.of(results.plan().isTrained() ? onGaps() : onRegimes());
        return answer + (comparison.isEmpty() ? "" : "\n" + comparison) + Notice.list(notices);
    }

    /** Nothing varies in a single game, so its answer is each player's effort. */
    private String oneGame() {
        Table table = GameProfiles.of(results).values().iterator().next();
        String game = results.plan().study().describe(results.row(0));
        return game + "\n\n" + table + "\n" + Paragraph.of(GameProfiles.notes(results));
    }

    private List<String> onGaps() {
        Fit fit = diagnosis.fit();
        if (fit.runs() == 0 || fit.unpaid() == fit.runs()) {
            return List.of();
        }
        List<String> sentences = new ArrayList<>();
        String counted = Numbers.count(fit.runs(), "run") + whichRuns(fit);
        String near = ", every player learned an effort within ";
        if (fit.runs() < RUNS_FOR_QUANTILES) {
            sentences.add("In " + (fit.runs() > 1 ? "each of " : "") + "the " + counted + near + points(fit.gap(1))
                    + " of an equilibrium.");
        } else {
            sentences.add("In half of the " + counted + near + points(fit.gap(MEDIAN))
                    + " of an equilibrium; in 95%, within " + points(fit.gap(MOST)) + ".");
        }
        sentences.add(Glossary.POINT);
        if (fit.unpaid() > 0) {
            sentences.add("That flatters the " + Numbers.count(fit.unpaid(), "unpaid run")
                    + ": where nobody can earn anything alone, any efforts are an equilibrium.");
        }
        return sentences;
    }

    private static String whichRuns(Fit fit) {
        if (fit.unsolved() > 0) {
            return " that have a prediction and could earn a reward";
        }
        return fit.unpayable() > 0 ? " that could earn a reward" : "";
    }

    /** A bound is rounded up, so that it stays true. */
    private static String points(double gap) {
        return Numbers.decimal(gap)
                        .movePointRight(2)
                        .setScale(1, RoundingMode.CEILING)
                        .toPlainString() + " points";
    }

    private List<String> onRegimes() {
        List<String> parts = new ArrayList<>();
        for (Regime regime : Regime.values()) {
            long games = diagnosis.gamesPredictedIn(regime);
            if (games > 0) {
                parts.add(regime.words() + " in " + Numbers.count(games, "game"));
            }
        }
        return parts.isEmpty()
                ? List.of()
                : List.of("Nothing was trained. At the predicted equilibrium, " + Words.list(parts) + ".");
    }
}
