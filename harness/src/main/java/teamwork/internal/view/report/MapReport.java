package teamwork.internal.view.report;

import static teamwork.experiment.StandardColumns.PASSED;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.maps.Borders;
import teamwork.analysis.internal.maps.GameMap;
import teamwork.analysis.internal.maps.Grid;
import teamwork.analysis.internal.maps.Layer;
import teamwork.analysis.internal.maps.MapAxis;
import teamwork.game.Regime;
import teamwork.internal.digest.MapDigest;
import teamwork.internal.digest.RunsDigest;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.MapChart;
import teamwork.internal.render.svg.MapFigure;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.Glossary;
import teamwork.internal.render.text.Paragraph;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.PageFiles;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;
import teamwork.internal.view.Notice;
import teamwork.internal.view.Notices;

/** The page of {@code report --map}: one map, and in words what it shows. */
public final class MapReport {
    private final Results results;
    private final RunsDigest runs;
    private final Quantity quantity;
    private final GameMap map;

    /** The number of cells that hold a game, and the fewest and the most runs in one. */
    private final IntSummaryStatistics filled;

    public MapReport(MapDigest digest) {
        runs = digest.runs();
        results = runs.results();
        quantity = digest.quantity();
        map = digest.map();
        filled = map.runsOfFilledCells();
    }

    /** Returns the file of the map's drawing. Its numbers lie beside it as CSV. */
    public Path drawing() throws IOException {
        return PageFiles.in(results.folder()).drawing(MapFigure.idOf(quantity.name()), PageFiles.subjectOf(results));
    }

    /** Returns what the map shows, as lines for a terminal. */
    public String text() {
        return findings().stream()
                .map(finding -> Paragraph.of(List.of(finding)))
                .collect(Collectors.joining());
    }

    /** Returns the number of cells that hold a game in which something could be learned. */
    private long cellsShown() {
        return filled.getCount() - map.unpayableCells();
    }

    private Optional<String> onUnpayableCells() {
        return map.unpayableCells() == 0
                ? Optional.empty()
                : Optional.of("Left out: " + Numbers.count(map.unpayableCells(), "cell") + " in which no efforts pay.");
    }

    private List<String> findings() {
        if (cellsShown() == 0) {
            return onUnpayableCells().stream().toList();
        }
        List<String> findings = new ArrayList<>();
        agreement().ifPresent(findings::add);
        findings.add(map.layer() instanceof Layer.Regimes regimes ? shares(regimes) : range((Layer.Means) map.layer()));
        onUnpayableCells().ifPresent(findings::add);
        onOtherFactors().ifPresent(findings::add);
        return findings;
    }

    private Optional<String> onOtherFactors() {
        List<String> others = map.otherFactors().stream().map(Words::name).toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of("From cell to cell, the games also differ in " + Words.list(others) + ".");
    }

    private Optional<String> agreement() {
        return map.cellsAsPredicted()
                .filter(cells -> cellsShown() > 0)
                .map(cells -> "The learned regime is the predicted one in " + Numbers.count(cells) + " of "
                        + Numbers.count(cellsShown(), "cell") + " (" + percentOfCells(cells) + "%).");
    }

    /** A share that falls short of all the cells is never rounded up to 100, nor one above none down to 0. */
    private String percentOfCells(long cells) {
        double share = (double) cells / (double) cellsShown();
        boolean isAllOrNone = cells == 0 || cells == cellsShown();
        return Numbers.percent(isAllOrNone ? share : Math.max(0.001, Math.min(share, 0.999)));
    }

    private String shares(Layer.Regimes regimes) {
        List<String> shares = new ArrayList<>();
        for (Regime regime : Regime.values()) {
            long cells = regimes.cellsIn(regime);
            if (cells > 0) {
                shares.add(regime.words() + " in " + Numbers.count(cells));
            }
        }
        String start = map.isLearned() ? "After learning, " : "At the predicted equilibrium, ";
        return shares.isEmpty()
                ? "No equilibrium was found in any cell."
                : start + Words.list(shares) + " of the " + Numbers.count(cellsShown(), "cell") + ".";
    }

    private String range(Layer.Means means) {
        DoubleSummaryStatistics range = means.range();
        String name = Words.axis(quantity, results);
        if (range.getCount() == 0) {
            return "No cell has a value of " + quantity.name() + ".";
        }
        double scale = Display.of(quantity, results).scale();
        String least = Numbers.brief(scale * range.getMin());
        String most = Numbers.brief(scale * range.getMax());
        String cells =
                Numbers.count(range.getCount(), "cell") + (range.getCount() < cellsShown() ? " that have a value" : "");
        return "Over the " + cells + ", " + name
                + (least.equals(most) ? " is " + least : " goes from " + least + " to " + most) + ".";
    }

    /** Writes the page and the map's files, and returns the page's path. */
    public Path write() throws IOException {
        StudyInWords study = new StudyInWords(runs);
        Page page =
                new Page().inEachSavedFigure((agreement().orElse("") + " " + study.setting(map.isLearned())).strip());
        study.open(page);
        findings().forEach(page::found);
        if (map.isLearned()) {
            notices().forEach(notice -> page.attention(notice.text(), notice.command()));
        }
        return page.beside(figure(), side())
                .folded("Show every parameter of the study", new Page().table(study.parameters()))
                .write(results, "Map of the " + name());
    }

    /** Runs that ended near the pass mark bear only on a map of who passes. */
    private List<Notice> notices() {
        boolean showsPasses = quantity.column().equals(PASSED.name());
        return new Notices(runs)
                .all().stream()
                        .filter(notice -> showsPasses || notice.kind() != Notice.Kind.NEAR_PASS_MARK)
                        .toList();
    }

    private String name() {
        return (map.isLearned() && map.layer() instanceof Layer.Regimes ? "learned " : "")
                + Words.name(quantity, results);
    }

    private MapFigure figure() {
        Grid grid = map.grid();
        String x = grid.x().factor().toString();
        String y = grid.y().factor().toString();
        Figure.Labels labels = new Figure.Labels(title(), x, y, note())
                .shownAs(quantity.name(), Words.axis(quantity, results))
                .shownAs(x, axisName(grid.x()))
                .shownAs(y, axisName(grid.y()));
        return new MapFigure(labels, quantity.name(), Display.of(quantity, results), map);
    }

    private String title() {
        if (map.layer() instanceof Layer.Regimes) {
            return map.isLearned() ? "Who works after learning" : "Who works at the predicted equilibrium";
        }
        return StringUtils.capitalize(name()) + (map.isLearned() ? " after learning" : "");
    }

    /** A logarithmic scale is named by its ticks. Where each level has its own tick, the name must say that they are not to scale. */
    private static String axisName(MapAxis axis) {
        boolean isToScale = axis.spacing() == MapAxis.Spacing.EVEN
                || axis.spacing() == MapAxis.Spacing.NAMED
                || MapChart.hasRoundTicks(axis);
        return Words.axis(axis.factor()) + (isToScale ? "" : ", not to scale");
    }

    private String note() {
        long ties = map.layer() instanceof Layer.Regimes regimes ? regimes.ties() : 0;
        String onTies =
                " Where regimes tie, in " + Numbers.count(ties, "cell") + ", the one of fewer workers is shown.";
        return whatACellShows()
                + (ties > 0 ? onTies : "")
                + onUnpayableCells().map(text -> " " + text).orElse("")
                + onOtherFactors().map(text -> " " + text).orElse("");
    }

    private String whatACellShows() {
        if (!map.isLearned()) {
            return "Each cell is one game.";
        }
        if (filled.getMax() == 1) {
            return "Each cell is one game, learned once.";
        }
        String runs = Numbers.count(filled.getMin())
                + (filled.getMin() < filled.getMax() ? " to " + Numbers.count(filled.getMax()) : "");
        String statistic = map.layer() instanceof Layer.Regimes ? "commonest regime" : "mean";
        return "Each cell is one game, and shows the " + statistic + " of its " + runs + " runs.";
    }

    private Page side() {
        Page side = new Page();
        if (map.layer() instanceof Layer.Regimes regimes) {
            side.table(cellsByRegime(regimes));
        }
        if (map.isLearned() || map.layer() instanceof Layer.Regimes) {
            side.text("A regime says who works. " + Glossary.WORKER);
        }
        map.borders()
                .filter(borders -> !borders.pieces().isEmpty())
                .map(MapReport::howFound)
                .ifPresent(side::text);
        return side.text(
                map.grid().cells() <= MapChart.MOST_SHAPES
                        ? "Point at a cell to see its values."
                        : "The cells are too many to point at. The CSV file has the value of each.");
    }

    private static String howFound(Borders borders) {
        return borders.areCurves()
                ? "The borders were found by solving games between the cells, so they cut through cells. A cell's own game lies at its middle."
                : "A border runs between any two neighbouring cells whose predicted regimes differ.";
    }

    private Table cellsByRegime(Layer.Regimes shown) {
        List<Layer.Regimes> layers =
                Stream.concat(Stream.of(shown), map.predicted().stream()).toList();
        Table table = map.isLearned()
                ? new Table("regime", "name in results", "cells, learned", "cells, predicted")
                : new Table("regime", "name in results", "cells");
        for (Regime regime : Regime.values()) {
            if (layers.stream().anyMatch(layer -> layer.cellsIn(regime) > 0)) {
                List<String> row = new ArrayList<>(List.of(regime.words(), regime.toString()));
                layers.forEach(layer -> row.add(Numbers.count(layer.cellsIn(regime))));
                table.add(row.toArray(String[]::new));
            }
        }
        return table;
    }
}
