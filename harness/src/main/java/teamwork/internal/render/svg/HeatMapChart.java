package teamwork.internal.render.svg;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import teamwork.internal.render.text.Numerals;
import teamwork.internal.text.Numbers;

/** Draws a heat map: a coloured tile for each value, with the value on it if there is room. */
final class HeatMapChart implements Chart {
    private static final double LARGEST_NUMBER_SHOWN = 1e5;

    private final Figure.HeatMap map;
    private final Figure.Labels labels;
    private final ColourBar colours;

    /** The maps of the group that show the same quantity, about the same centre, share their colours. */
    HeatMapChart(Figure.HeatMap map, List<Figure.HeatMap> group) {
        this.map = map;
        labels = map.labels();
        DoubleSummaryStatistics range = group.stream()
                .filter(other ->
                        valueName(other).equals(valueName(map)) && Double.compare(other.centre(), map.centre()) == 0)
                .flatMapToDouble(HeatMapChart::values)
                .summaryStatistics();
        colours = new ColourBar(valueName(map), range.getMin(), range.getMax(), map.centre());
    }

    private static String valueName(Figure.HeatMap map) {
        return map.labels().shown(Figure.HeatMap.VALUE);
    }

    private static DoubleStream values(Figure.HeatMap map) {
        return Arrays.stream(map.values()).flatMapToDouble(Arrays::stream).filter(Double::isFinite);
    }

    @Override
    public Legend legend() {
        return colours;
    }

    @Override
    public double draw(Svg svg, double top) {
        Ticks xs = Ticks.named(
                map.xs().stream().map(x -> labels.shownLevel(labels.x(), x)).toList());
        Ticks ys = Ticks.named(
                map.ys().stream().map(y -> labels.shownLevel(labels.y(), y)).toList());
        Frame frame = Frame.ofTiles(svg, top, labels, xs, ys);
        double width = frame.x(1) - frame.x(0);
        double height = frame.y(0) - frame.y(1);
        boolean hasRoomForNumbers =
                height >= Svg.LINE_HEIGHT && values(map).allMatch(value -> Lettering.width(number(value)) + 2 <= width);
        StringBuilder hatching = new StringBuilder();
        for (int x = 0; x < xs.size(); x++) {
            for (int y = 0; y < ys.size(); y++) {
                double value = map.values()[x][y];
                if (!Double.isFinite(value)) {
                    continue;
                }
                double left = frame.x(x - 0.5);
                double upper = frame.y(y + 0.5);
                // Tiles overlap by what their places may be rounded, so that no seam shows between them.
                svg.rect(left, upper, width + 0.1, height + 0.1)
                        .with("class", "data")
                        .with("fill", colours.colour(value))
                        .with("shape-rendering", "crispEdges")
                        .tip(Numerals.brief(value) + " at "
                                + labels.reading(labels.x(), xs.labels().get(x)) + ", "
                                + labels.reading(labels.y(), ys.labels().get(y)));
                if (hasRoomForNumbers) {
                    svg.text(number(value), frame.x(x), frame.y(y) + Svg.TEXT_CENTRING, "middle")
                            .with("fill", colours.ink(value))
                            .with("pointer-events", "none");
                }
                if (colours.isHatched(value)) {
                    hatching.append(hatching(left, upper, width, height, hasRoomForNumbers));
                }
            }
        }
        ColourBar.drawHatching(svg, hatching.toString());
        frame.outline();
        return frame.end;
    }

    /** A tile with a number is hatched above and below it. */
    private static String hatching(double left, double top, double width, double height, boolean hasNumber) {
        if (!hasNumber) {
            return ColourBar.hatching(left, top, width, height);
        }
        double strip = (height - Svg.TEXT_SIZE) / 2;
        return ColourBar.hatching(left, top, width, strip)
                + ColourBar.hatching(left, top + height - strip, width, strip);
    }

    private static String number(double value) {
        if (Math.abs(value) >= LARGEST_NUMBER_SHOWN) {
            return Numerals.brief(value);
        }
        return Numerals.withMinus(Numbers.fixed(value, Math.abs(value) < 100 ? 2 : 0));
    }
}
