package teamwork.internal.view.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import teamwork.analysis.Diagnosis;
import teamwork.experiment.Block;
import teamwork.game.Regime;
import teamwork.internal.render.text.Notice;
import teamwork.internal.render.text.Paragraph;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;
import teamwork.parallel.Scheduler;

/**
 * What is printed after a run, on one screen: the answer as one table, how near learning came to equilibrium, and each thing that
 * needs attention.
 */
public final class Overview {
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
        brief.onPlay(remarks.isNearPassMark()).ifPresent(notices::add);
        String answer = brief.text(diagnosis.hasIdlers());
        String comparison = Paragraph.of(results.plan().isTrained() ? GapSentences.of(diagnosis.fit()) : onRegimes());
        return answer + (comparison.isEmpty() ? "" : "\n" + comparison) + Notice.list(notices);
    }

    /** Nothing varies in a single game, so its answer is each player's effort. */
    private String oneGame() {
        Table table = GameProfiles.of(results).values().iterator().next();
        String game = results.plan().study().describe(results.row(0));
        return game + "\n\n" + table + "\n" + Paragraph.of(GameProfiles.notes(results));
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
