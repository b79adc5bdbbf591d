package teamwork.internal.view.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import teamwork.analysis.Factor;
import teamwork.analysis.Quantity;
import teamwork.analysis.Summary;
import teamwork.analysis.Variation;
import teamwork.experiment.Key;
import teamwork.experiment.StandardColumns;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.Glossary;
import teamwork.internal.render.text.Importance;
import teamwork.internal.render.text.Names;
import teamwork.internal.render.text.Notice;
import teamwork.internal.render.text.Paragraph;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Shell;

/** The table that a run ends with: the usual quantities, by as many of the factors as fit a screen. */
final class BriefSummary {
    /** A table that shows everything that varies may have this many rows. */
    private static final int SCREEN_ROWS = 24;

    /** A table that must pool some of it anyway is kept shorter. A continuous factor's bins just fit. */
    private static final int POOLED_ROWS = Factor.BINS;

    private final Results results;
    private final List<Variation> varied;
    private final Summary summary;

    /** Each learned quantity that the results also hold as it was played, with that twin. */
    private final Map<Quantity, Quantity> playedTwins = new LinkedHashMap<>();

    BriefSummary(Results results) {
        this.results = results;
        varied = Variation.find(results, results.plan().study().varied());
        // Whether some players idle is known only once the results are read, so the columns of both cases are
        // summarised.
        List<Measured> columns = new ArrayList<>(Measured.usual(results, false));
        for (Measured column : columns) {
            column.quantity().playedIn(results).ifPresent(played -> playedTwins.put(column.quantity(), played));
        }
        columns.addAll(Measured.usual(results, true));
        columns.addAll(Measured.alone(List.copyOf(playedTwins.values())));
        summary = Summary.by(factorsThatFit()).of(Measured.quantities(columns));
    }

    /** Returns the summary, which must be given the results before the table is made. */
    Summary summary() {
        return summary;
    }

    /** A short list of games goes by their names. Otherwise the most important factors are taken, in the order of the study's axes. */
    private List<Factor> factorsThatFit() {
        if (results.holds(StandardColumns.NAME) && results.plan().study().isList()) {
            Factor name = Factor.named(StandardColumns.NAME.name()).orElseThrow();
            int names = Variation.of(results, List.of(name)).get(0).size();
            if (names > 1 && names <= SCREEN_ROWS) {
                return List.of(name);
            }
        }
        boolean everyRunFits = results.plan().studyRuns() <= SCREEN_ROWS;
        double combinations = 1;
        for (Variation variation : varied) {
            combinations *= variation.size();
        }
        int mostRows = combinations <= SCREEN_ROWS ? SCREEN_ROWS : POOLED_ROWS;
        List<Variation> chosen = new ArrayList<>();
        long rows = 1;
        for (Variation variation : Importance.sorted(varied)) {
            int levels = variation.isContinuous() && variation.isNumeric() ? Factor.BINS : variation.size();
            boolean mayExceedRowLimit = (everyRunFits || chosen.isEmpty()) && !variation.isContinuous();
            if (rows * levels <= mostRows || mayExceedRowLimit) {
                chosen.add(variation);
                rows *= levels;
            }
        }
        // A team of equals is labelled by one number, which does not tell its size.
        boolean showsTeams = chosen.stream()
                .anyMatch(variation -> Names.is(variation.factor(), Key.EXPERTISE) && !variation.isNumeric());
        return varied.stream()
                .filter(variation ->
                        chosen.contains(variation) || (showsTeams && Names.is(variation.factor(), Key.PLAYERS)))
                .map(Variation::shown)
                .toList();
    }

    /** Returns the table, and the notes that say how to read it. */
    String text(boolean hasIdlers) {
        List<Summary.Condition> conditions = summary.conditions();
        long runs = conditions.get(0).runs();
        boolean countsDiffer = conditions.stream().anyMatch(condition -> condition.runs() != runs);
        List<Measured> columns = Measured.usual(results, hasIdlers);
        SummaryTable table =
                new SummaryTable(results, summary, new KeyColumns(summary.factors(), varied), columns, countsDiffer);
        SummaryNotes notes =
                new SummaryNotes(varied.stream().map(Variation::factor).toList());
        conditions.forEach(notes.andThen(table::add));

        String rowName = results.plan().rowName();
        String subject = countsDiffer ? "its " + rowName + "s" : Numbers.count(runs, rowName);
        boolean averages = countsDiffer || runs > 1;
        List<String> sentences = new ArrayList<>(averages ? notes.underTable(summary, subject) : eachAlone());
        sentences.addAll(Glossary.of(Measured.quantities(columns)));
        if (conditions.stream().allMatch(condition -> condition.games() == 1) && hasUnlikePlayers()) {
            String effort =
                    (results.plan().isTrained() ? StandardColumns.EFFORT : StandardColumns.PREDICTED_EFFORT).name();
            sentences.add("For each player's effort, use summary --y " + effort + ".");
        }
        return table + "\n" + Paragraph.of(sentences);
    }

    private boolean hasUnlikePlayers() {
        Factor team = Factor.of(Key.EXPERTISE.all());
        return !Variation.of(results, List.of(team)).get(0).isNumeric();
    }

    private List<String> eachAlone() {
        List<String> sentences = new ArrayList<>();
        if (results.plan().isTrained()) {
            sentences.add("Each row is a single run; --replicates 10 would give means with 95% intervals.");
        }
        if (summary.copies() > 0) {
            sentences.add(SummaryNotes.onCopies(summary));
        }
        return sentences;
    }

    /**
     * Returns a notice if play differed notably from what was learned. {@code explainsPassRate} says that another notice already
     * covers a difference in the pass rate.
     */
    Optional<Notice> onPlay(boolean explainsPassRate) {
        List<String> labels = new ArrayList<>();
        List<String> names = new ArrayList<>();
        playedTwins.forEach((learned, played) -> {
            boolean isExplained = explainsPassRate && learned.isRate();
            if (!isExplained && summary.differ(learned, played)) {
                labels.add(Display.of(learned, results).name());
                names.addAll(List.of(learned.name(), played.name()));
            }
        });
        if (labels.isEmpty()) {
            return Optional.empty();
        }
        String by = summary.factors().stream()
                .filter(factor -> !factor.isBinned())
                .map(Factor::toString)
                .collect(Collectors.joining(","));
        return Optional.of(new Notice(
                "The table puts each player at the effort that they found best. Late in training some still tried other efforts, often enough to change the "
                        + Words.list(labels) + ". To compare:",
                "teamwork summary " + Shell.word(results.folder()) + (by.isEmpty() ? "" : " --by " + by) + " --y "
                        + String.join(",", names),
                false));
    }
}
