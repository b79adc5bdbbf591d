package teamwork.internal.view.report;

import static teamwork.experiment.StandardColumns.PREDICTED_REGIME;
import static teamwork.experiment.StandardColumns.PREDICTED_WORKERS;
import static teamwork.experiment.StandardColumns.PREDICTED_WORKER_EFFORT;
import static teamwork.experiment.StandardColumns.REGIME;
import static teamwork.experiment.StandardColumns.WORKERS;
import static teamwork.experiment.StandardColumns.WORKER_EFFORT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import teamwork.analysis.Quantity;
import teamwork.experiment.ColumnSpec;
import teamwork.game.Regime;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.text.Glossary;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** The part of a page that shows the players' roles. Mean effort hides them: it also falls when idlers join a team. */
final class WhoWorks {
    private final Results results;
    private final boolean isTrained;

    /** The rows in each learned regime and each predicted one. Without training there are only the predicted ones. */
    private final RowCounts counts;

    WhoWorks(Results results) {
        this.results = results;
        isTrained = results.plan().isTrained();
        counts = new RowCounts(results, isTrained ? List.of(REGIME, PREDICTED_REGIME) : List.of(PREDICTED_REGIME));
    }

    private long learned(Regime regime) {
        return isTrained ? counts.count(Map.of(REGIME, regime.toString())) : 0;
    }

    private long predicted(Regime regime) {
        return counts.count(Map.of(PREDICTED_REGIME, regime.toString()));
    }

    /** Returns the regimes that occur, learned or predicted, from the most workers to the fewest. */
    private List<Regime> regimes() {
        return Arrays.stream(Regime.values())
                .filter(regime -> learned(regime) + predicted(regime) > 0)
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** Adds the roles to a page. Quantities that the page shows already are not drawn again. */
    void write(Optional<TrendFactors> factors, List<Quantity> shown, Page page) {
        page.found(finding())
                .heading("Who works")
                .text(
                        "Some players idle in this study, and the effort per player then says little about those who work."
                                + " " + Glossary.WORKER);
        List<Quantity> quantities =
                quantities().stream().filter(one -> !shown.contains(one)).toList();
        if (factors.isPresent() && !quantities.isEmpty()) {
            page.figureRows(new TrendFigures(results, factors.get(), quantities).rows());
        }
        Page side = new Page();
        if (isTrained) {
            side.text(
                            "A regime says how many of a team work. The table counts the runs by the regime that they learned, and"
                                    + " the regime that was predicted.")
                    .table(table());
        }
        if (factors.isPresent()) {
            side.text("To see each regime's share against "
                    + Words.the(factors.get().across().factor()) + ", give report --y "
                    + (isTrained ? REGIME : PREDICTED_REGIME).name() + ".");
        }
        if (!regimes().isEmpty() && results.rows() > 1) {
            page.beside(figure(), side);
        }
    }

    private List<Quantity> quantities() {
        List<ColumnSpec> columns =
                isTrained ? List.of(WORKERS, WORKER_EFFORT) : List.of(PREDICTED_WORKERS, PREDICTED_WORKER_EFFORT);
        return columns.stream().map(Quantity::of).toList();
    }

    private Figure figure() {
        List<Regime> regimes = regimes();
        double[] places = Figure.places(regimes.size());
        List<Figure.Series> series = new ArrayList<>();
        if (isTrained) {
            double[] learned = regimes.stream()
                    .mapToDouble(regime -> (double) learned(regime))
                    .toArray();
            series.add(Figure.Series.of("learned", Figure.Style.BARS, 0, places, learned));
        }
        double[] predicted = regimes.stream()
                .mapToDouble(regime -> (double) predicted(regime))
                .toArray();
        series.add(Figure.Series.of("predicted", Figure.Style.BARS, 1, places, predicted));
        Figure.Labels labels = new Figure.Labels(
                isTrained ? "Regimes" : "Predicted regimes",
                "regime",
                results.plan().rowName() + "s",
                "Of " + counts.all() + ".");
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
            String count = Numbers.count(isTrained ? learned(regime) : predicted(regime));
            String predicted = isTrained ? " (predicted: " + Numbers.count(predicted(regime)) + ")" : "";
            clauses.add(whoWorks(regime) + " in " + count + predicted);
        }
        return "Of " + counts.all() + ", " + Words.list(clauses) + ".";
    }

    private static String whoWorks(Regime regime) {
        return switch (regime) {
            case ALL_WORK -> "every player works";
            case SOME_WORK -> "several but not all work";
            case ONE_WORKS -> "only one player works";
            case COLLAPSE -> "nobody works";
        };
    }

    private Table table() {
        Table table = new Table(
                Stream.concat(Stream.of("learned"), regimes().stream().map(regime -> "predicted: " + regime.words()))
                        .toArray(String[]::new));
        for (Regime learned : regimes()) {
            List<String> row = new ArrayList<>(List.of(learned.words()));
            for (Regime predicted : regimes()) {
                row.add(Numbers.count(
                        counts.count(Map.of(REGIME, learned.toString(), PREDICTED_REGIME, predicted.toString()))));
            }
            table.add(row.toArray(String[]::new));
        }
        return table;
    }
}
