package teamwork.internal.render.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Level;
import teamwork.analysis.internal.maps.Borders;
import teamwork.analysis.internal.maps.GameMap;
import teamwork.analysis.internal.maps.Grid;
import teamwork.analysis.internal.maps.MapAxis;
import teamwork.internal.render.text.Numerals;
import teamwork.internal.render.text.Words;

/** Draws a map. All its cells have one size, and only the ticks tell whether an axis is linear, logarithmic or neither. */
public final class MapChart implements Chart {
    /** Up to this many cells are each a shape that can be pointed at. More are the pixels of one picture. */
    public static final int MOST_SHAPES = 10_000;

    /** An axis of up to this many numbers has a tick at each. */
    private static final int FEW_LEVELS = 10;

    /** An axis reaches this share of a cell past its ends, so that rounding cannot drop a tick that lies on one. */
    private static final double SLACK = 1e-6;

    /** Every cell repeats the names of its levels, so long names are cut to keep the page small. */
    private static final int LONGEST_IN_TIP = 60;

    private static final String BLANK_LINES = "#9a9a9a";

    private final Figure.Labels labels;
    private final GameMap map;
    private final Grid grid;
    private final List<String> xNames;
    private final List<String> yNames;
    private final MapColours colours;
    private final List<Borders.Piece> borders;
    private final boolean hasBlanks;

    MapChart(MapFigure figure) {
        labels = figure.labels();
        map = figure.map();
        grid = map.grid();
        xNames = namesOf(grid.x());
        yNames = namesOf(grid.y());
        colours = MapColours.of(figure);
        borders = map.borders().map(Borders::pieces).orElse(List.of());
        hasBlanks = IntStream.range(0, grid.cells()).anyMatch(cell -> colours.shade(cell) == MapColours.BLANK);
    }

    @Override
    public double draw(Svg svg, double top) {
        Frame frame = Frame.ofMap(svg, top, labels, ticks(grid.x()), ticks(grid.y()));
        if (hasBlanks) {
            drawBlank(svg, frame.left, frame.top, frame.right - frame.left, frame.bottom - frame.top);
        }
        if (grid.cells() <= MOST_SHAPES) {
            drawShapes(svg, frame);
        } else {
            drawPicture(svg, frame);
        }
        drawBreaks(svg, frame);
        StringBuilder lines = new StringBuilder();
        for (Borders.Piece piece : borders) {
            lines.append("M" + point(frame, piece.start()) + " " + point(frame, piece.crossing()) + " "
                    + point(frame, piece.end()));
        }
        drawBorder(svg, "border", lines.toString());
        frame.outline();
        return frame.end;
    }

    /** Returns whether an axis is drawn as a number line with round ticks. Any other has a tick at each level. */
    public static boolean hasRoundTicks(MapAxis axis) {
        return axis.isScale() && axis.size() > FEW_LEVELS;
    }

    private static Ticks ticks(MapAxis axis) {
        boolean isLog = axis.spacing() == MapAxis.Spacing.LOGARITHMIC;
        if (hasRoundTicks(axis)) {
            return Ticks.within(axis.valueAt(-SLACK), axis.valueAt(axis.size() + SLACK), isLog);
        }
        return Ticks.named(namesOf(axis));
    }

    /** Numbers are rounded, unless two of them would then look alike. */
    private static List<String> namesOf(MapAxis axis) {
        List<String> rounded =
                axis.levels().stream().map(level -> rounded(axis, level)).toList();
        return Set.copyOf(rounded).size() == axis.size()
                ? rounded
                : axis.levels().stream()
                        .map(level -> Words.value(axis.factor(), level))
                        .toList();
    }

    private static String rounded(MapAxis axis, Level level) {
        return level.numbers().size() == 1 && level.text().isEmpty()
                ? Numerals.brief(level.number())
                : Words.value(axis.factor(), level);
    }

    private double x(Frame frame, double place) {
        return frame.left + (frame.right - frame.left) * place / grid.x().size();
    }

    private double y(Frame frame, double place) {
        return frame.bottom - (frame.bottom - frame.top) * place / grid.y().size();
    }

    private String point(Frame frame, Borders.Point point) {
        return Svg.point(x(frame, point.x()), y(frame, point.y()));
    }

    /** The lines lie under all the cells, and show wherever one is blank. White alone would pass for the palest colour. */
    private static void drawBlank(Svg svg, double x, double y, double width, double height) {
        svg.path("hatching", ColourBar.hatching(x, y, width, height))
                .with("stroke", BLANK_LINES)
                .with("stroke-width", 0.6);
    }

    private void drawShapes(Svg svg, Frame frame) {
        List<String> palette = colours.palette();
        // Smoothed edges would show as seams between cells of one colour.
        Svg.Element cells =
                svg.group("data tips").with("shape-rendering", "crispEdges").with("pointer-events", "all");
        for (int cell = 0; cell < grid.cells(); cell++) {
            if (map.runs(cell) > 0) {
                int across = grid.xOf(cell);
                int up = grid.yOf(cell);
                String left = Svg.pixels(x(frame, across));
                String outline = "M" + left + " " + Svg.pixels(y(frame, up)) + "H" + Svg.pixels(x(frame, across + 1))
                        + "V" + Svg.pixels(y(frame, up + 1)) + "H" + left + "z";
                int shade = colours.shade(cell);
                cells.add("path")
                        .with("d", outline)
                        .with("fill", shade == MapColours.BLANK ? "none" : palette.get(shade))
                        .tip(tip(cell));
            }
        }
    }

    private String tip(int cell) {
        String tip = labels.x() + " " + StringUtils.abbreviate(xNames.get(grid.xOf(cell)), LONGEST_IN_TIP) + ", "
                + labels.y() + " "
                + StringUtils.abbreviate(yNames.get(grid.yOf(cell)), LONGEST_IN_TIP) + ": "
                + colours.describe(cell, map.isLearned() ? map.runs(cell) : 1);
        Optional<String> predicted = map.predicted()
                .flatMap(regimes -> regimes.commonest(cell))
                .map(regime -> "; predicted: " + regime.words());
        return tip + predicted.orElse("");
    }

    private void drawPicture(Svg svg, Frame frame) {
        int rows = grid.y().size();
        String address = Png.address(
                grid.x().size(), rows, colours.palette(), (x, y) -> colours.shade(grid.cell(x, rows - 1 - y)));
        svg.image(address, frame.left, frame.top, frame.right - frame.left, frame.bottom - frame.top);
    }

    private static Optional<Integer> breakOf(MapAxis axis) {
        return IntStream.range(1, axis.size())
                .filter(axis::breaksBefore)
                .boxed()
                .findFirst();
    }

    private void drawBreaks(Svg svg, Frame frame) {
        breakOf(grid.x())
                .ifPresent(place ->
                        drawBreak(svg, "M" + Svg.point(x(frame, place), frame.top) + "V" + Svg.pixels(frame.bottom)));
        breakOf(grid.y())
                .ifPresent(place ->
                        drawBreak(svg, "M" + Svg.point(frame.left, y(frame, place)) + "H" + Svg.pixels(frame.right)));
    }

    private static void drawBreak(Svg svg, String line) {
        svg.path("break", line).with("stroke", "#fff").with("stroke-width", 4);
        svg.path("break", line).with("stroke", "#555").with("stroke-dasharray", "1 2");
    }

    /** A dark line with a white edge stands out on every colour. */
    private static void drawBorder(Svg svg, String className, String lines) {
        if (!lines.isEmpty()) {
            stroke(svg.path(className, lines), "#fff", 3.2);
            stroke(svg.path(className, lines), Svg.INK, 1.5);
        }
    }

    private static void stroke(Svg.Element path, String colour, double width) {
        path.with("fill", "none")
                .with("stroke", colour)
                .with("stroke-width", width)
                .with("stroke-linecap", "round")
                .with("stroke-linejoin", "round")
                .with("pointer-events", "none");
    }

    @Override
    public Legend legend() {
        List<Entries.Entry> more = new ArrayList<>();
        if (!borders.isEmpty()) {
            more.add(new Entries.Entry(
                    "border between predicted regimes", (svg, x, y) -> drawBorder(svg, "key", sampleLine(x, y))));
        }
        if (hasBlanks) {
            boolean lacksGames = map.runsOfFilledCells().getCount() < grid.cells();
            more.add(new Entries.Entry(lacksGames ? "no game, or no value" : "no value", MapChart::drawBlankSample));
        }
        if (breakOf(grid.x()).isPresent() || breakOf(grid.y()).isPresent()) {
            more.add(new Entries.Entry(
                    "rho passes 0, where the outcome jumps", (svg, x, y) -> drawBreak(svg, sampleLine(x, y))));
        }
        return colours.legend(more);
    }

    private static String sampleLine(double x, double y) {
        return "M" + Svg.point(x + 3, y) + "h" + (Entries.SAMPLE_WIDTH - 6);
    }

    private static void drawBlankSample(Svg svg, double x, double y) {
        new Entries.Swatch("#fff").drawSample(svg, x, y);
        drawBlank(svg, x + 3, y - 5, Entries.SAMPLE_WIDTH - 6, 10);
    }
}
