package teamwork.internal.view.summary;

import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.means.Condition;
import teamwork.analysis.internal.runs.DiagnosisTally;
import teamwork.analysis.internal.runs.Replicates;
import teamwork.game.Regime;
import teamwork.internal.digest.SummaryDigest;
import teamwork.internal.digest.TableColumn;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.Glossary;
import teamwork.internal.render.text.Paragraph;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Shell;
import teamwork.internal.text.Table;
import teamwork.internal.view.MeanNotes;
import teamwork.internal.view.Notice;
import teamwork.internal.view.Notice.Kind;
import teamwork.internal.view.Notices;

/**
 * What is printed after a run, on one screen: the answer as one table, how near learning came to equilibrium, and each thing that
 * needs attention. The table never averages over a key that varies. If it would be too long, a command stands in its place.
 */
public final class ClosingView {
    private final SummaryDigest digest;
    private final Results results;
    private final DiagnosisTally diagnosis;
    private final Notices onLearning;

    public ClosingView(SummaryDigest digest) {
        this.digest = digest;
        results = digest.results();
        diagnosis = digest.runs().diagnosis();
        onLearning = new Notices(digest.runs());
    }

    /** Nothing varies in a single game, so its answer is each player's effort. */
    private boolean showsOneGame() {
        return diagnosis.games() == 1 && results.plan().isTrained();
    }

    /** Returns all the notices. The {@link #text} leaves out those that are warnings. */
    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>(onLearning.all());
        if (!digest.hasMeans()) {
            String text = "The table of " + Numbers.count(diagnosis.games(), "game")
                    + " would not fit a screen. To print it:";
            notices.add(new Notice(Kind.TABLE_LEFT_OUT, diagnosis.games(), text, summaryCommand(), false));
        } else if (!showsOneGame()) {
            onPlay().ifPresent(notices::add);
        }
        return notices;
    }

    private String summaryCommand() {
        return "teamwork summary " + Shell.word(results.folder());
    }

    public String text() {
        if (diagnosis.games() == 0) {
            return "";
        }
        String notices = Notice.list(
                notices().stream().filter(notice -> !notice.isWarning()).toList());
        if (showsOneGame()) {
            return oneGame() + notices;
        }
        String comparison = Paragraph.of(
                results.plan().isTrained()
                        ? GapSentences.of(diagnosis.fit(), results.plan().trainedName())
                        : onRegimes());
        String text = (digest.hasMeans() ? table() : "") + (comparison.isEmpty() ? "" : "\n" + comparison) + notices;
        return StringUtils.removeStart(text, '\n');
    }

    private String oneGame() {
        Replicates game = digest.runs().games().first().get(0);
        return Table.printable(results.plan().study().describe(game.first())) + "\n\n"
                + GameProfiles.table(game, results) + "\n" + Paragraph.of(GameProfiles.notes(results));
    }

    /** Returns the table, and the notes that say how to read it. */
    private String table() {
        List<Condition> conditions = digest.means().conditions();
        long runs = conditions.get(0).runs();
        boolean countsDiffer = conditions.stream().anyMatch(condition -> condition.runs() != runs) || runs == 0;
        SummaryTable table = new SummaryTable(digest, TableColumn.usual(results, diagnosis.hasIdlers()), countsDiffer);
        conditions.forEach(table::add);
        String rowName = results.plan().runName();
        String subject = countsDiffer ? "its " + rowName + "s" : Numbers.count(runs, rowName);
        List<String> sentences = new ArrayList<>(
                countsDiffer || runs > 1
                        ? SummaryNotes.underTable(table.notes(), digest.keys().varied(), subject)
                        : eachAlone(table.notes()));
        sentences.addAll(Glossary.of(table.quantities()));
        if (digest.keys().hasUnlikePlayers()) {
            String effort = (results.plan().isTrained() ? EFFORT : PREDICTED_EFFORT).name();
            sentences.add("For each player's effort, use summary --y " + effort + ".");
        }
        return table.table() + "\n" + Paragraph.of(sentences);
    }

    private List<String> eachAlone(MeanNotes notes) {
        List<String> sentences = new ArrayList<>();
        if (results.plan().isTrained()) {
            sentences.add("Each row is a single run; --replicates 10 would give means with 95% intervals.");
        }
        notes.notices().stream()
                .filter(notice -> notice.kind() != Kind.TOO_FEW_RUNS)
                .forEach(notice -> sentences.add(notice.text()));
        return sentences;
    }

    private List<String> onRegimes() {
        List<String> parts = new ArrayList<>();
        for (Regime regime : Regime.values()) {
            long games = diagnosis.predictedIn(regime);
            if (games > 0) {
                parts.add(regime.words() + " in " + Numbers.count(games, "game"));
            }
        }
        return parts.isEmpty()
                ? List.of()
                : List.of("Nothing was trained. At the predicted equilibrium, " + Words.list(parts) + ".");
    }

    /** Says if play differed notably from what was learned. Near the pass mark, another notice covers a difference in the pass rate. */
    private Optional<Notice> onPlay() {
        List<String> labels = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (TableColumn column : TableColumn.usual(results, false)) {
            Quantity learned = column.quantity();
            Display display = Display.of(learned, results);
            Quantities.played(learned, results)
                    .filter(played -> !(display.isRate() && onLearning.isNearPassMark()))
                    .filter(played -> digest.means().differ(learned, played))
                    .ifPresent(played -> {
                        labels.add(display.name());
                        names.addAll(List.of(learned.name(), played.name()));
                    });
        }
        if (labels.isEmpty()) {
            return Optional.empty();
        }
        String by = digest.means().factors().stream().map(RowFactor::toString).collect(Collectors.joining(","));
        return Optional.of(new Notice(
                Kind.PLAYED_OTHERWISE,
                0,
                "The table puts each player at the effort that they found best. Late in training some still tried other efforts, often enough to change the "
                        + Words.list(labels) + ". To compare:",
                summaryCommand() + (by.isEmpty() ? "" : " --by " + by) + " --y " + String.join(",", names),
                false));
    }
}
