package teamwork.internal.view.report;

import static teamwork.experiment.StandardColumns.PREDICTED_REGIME;
import static teamwork.experiment.StandardColumns.REGIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.runs.DiagnosisTally;
import teamwork.game.Regime;
import teamwork.internal.digest.ReportDigest;
import teamwork.internal.digest.RunsDigest;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.text.Glossary;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** The part of a page that shows the players' roles. Mean effort hides them: it also falls when idlers join a team. */
final class RegimeSection {
    private final Results results;
    private final boolean isTrained;

    private final ReportDigest digest;
    private final DiagnosisTally counts;

    RegimeSection(ReportDigest digest) {
        this.digest = digest;
        results = digest.results();
        isTrained = results.plan().isTrained();
        counts = digest.runs().diagnosis();
    }

    /** Returns a count of rows with the words for which rows count, such as "450 runs" or "60 distinct runs that could earn a reward". */
    static String counted(long rows, RunsDigest digest) {
        boolean leavesOutCopies =
                rows + digest.diagnosis().unpayable() < digest.results().rows()
                        && digest.diagnosis().copies() > 0;
        return Numbers.count(
                        rows,
                        (leavesOutCopies ? "distinct " : "")
                                + digest.results().plan().rowName())
                + (digest.diagnosis().unpayable() > 0 ? " that could earn a reward" : "");
    }

    /** Returns the regimes that occur, learned or predicted, from the most workers to the fewest. */
    private List<Regime> regimes() {
        return Arrays.stream(Regime.values())
                .filter(regime -> counts.learnedIn(regime) + counts.predictedIn(regime) > 0)
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** Adds the roles to a page. Quantities that the page shows already are not drawn again. */
    void write(Page page) {
        Optional<ReportDigest.Trend> trend = digest.trends().stream().findFirst();
        page.found(finding())
                .heading("Who works")
                .text(
                        "Some players idle in this study, and the effort per player then says little about those who work."
                                + " " + Glossary.WORKER);
        List<Quantity> quantities = digest.roles().stream()
                .filter(one -> !digest.asked().contains(one))
                .toList();
        if (trend.isPresent() && !quantities.isEmpty()) {
            page.figureRows(new TrendFigures(results, trend.get(), quantities).rows());
        }
        Page side = new Page();
        if (isTrained) {
            side.text(
                            "A regime says how many of a team work. The table counts the runs by the regime that they learned, and"
                                    + " the regime that was predicted.")
                    .table(table());
        }
        if (trend.isPresent()) {
            side.text("To see each regime's share against "
                    + Words.the(trend.get().factors().across().factor()) + ", give report --y "
                    + (isTrained ? REGIME : PREDICTED_REGIME).name() + ".");
        }
        if (!regimes().isEmpty() && results.rows() > 1) {
            page.beside(figure(), side);
        }
    }

    private Figure figure() {
        List<Regime> regimes = regimes();
        double[] places = Figure.places(regimes.size());
        List<Figure.Series> series = new ArrayList<>();
        if (isTrained) {
            double[] learned = regimes.stream()
                    .mapToDouble(regime -> (double) counts.learnedIn(regime))
                    .toArray();
            series.add(Figure.Series.of("learned", Figure.Style.BARS, 0, places, learned));
        }
        double[] predicted = regimes.stream()
                .mapToDouble(regime -> (double) counts.predictedIn(regime))
                .toArray();
        series.add(Figure.Series.of("predicted", Figure.Style.BARS, 1, places, predicted));
        Figure.Labels labels = new Figure.Labels(
                isTrained ? "Regimes" : "Predicted regimes",
                "regime",
                results.plan().rowName() + "s",
                "Of " + counted(counts.counted(), digest.runs()) + ".");
        for (Regime regime : regimes) {
            labels = labels.shownAs(regime.toString(), regime.words());
        }
        return new Figure.Plot(
                "regimes",
                labels,
                series,
                regimes.stream().map(Regime::toString).toList());
    }

    private String finding() {
        List<String> clauses = new ArrayList<>();
        for (Regime regime : regimes()) {
            String count = Numbers.count(isTrained ? counts.learnedIn(regime) : counts.predictedIn(regime));
            String predicted = isTrained ? " (predicted: " + Numbers.count(counts.predictedIn(regime)) + ")" : "";
            clauses.add(regime.words() + " in " + count + predicted);
        }
        return "Of " + counted(counts.counted(), digest.runs()) + ", " + Words.list(clauses) + ".";
    }

    private Table table() {
        Table table = new Table(
                Stream.concat(Stream.of("learned"), regimes().stream().map(regime -> "predicted: " + regime.words()))
                        .toArray(String[]::new));
        for (Regime learned : regimes()) {
            List<String> row = new ArrayList<>(List.of(learned.words()));
            for (Regime predicted : regimes()) {
                row.add(Numbers.count(counts.count(learned, predicted)));
            }
            table.add(row.toArray(String[]::new));
        }
        return table;
    }
}
