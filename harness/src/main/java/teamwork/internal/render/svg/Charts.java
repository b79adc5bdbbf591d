package teamwork.internal.render.svg;

import java.util.List;

/** Draws a figure twice: as a file that stands alone, and as a panel of a page, which has its words around it. */
public final class Charts {
    private static final int TITLE_SIZE = 13;

    /** The title's letters are this many times as wide as those of the usual text, being larger and bold. */
    private static final double TITLE_WIDENING = 1.22;

    private static final double TEXT_WIDTH = Svg.WIDTH - 2 * Svg.MARGIN;

    private Charts() {}

    /** Returns the chart of a figure, which shares its axes and colours with the like figures of its group. */
    public static Chart chartOf(Figure figure, List<? extends Figure> group) {
        if (figure instanceof Figure.Plot plot) {
            return new PlotChart(plot, only(Figure.Plot.class, group));
        }
        if (figure instanceof Figure.Simplified simplified) {
            return new PlotChart(simplified.drawn(), List.of(simplified.drawn()));
        }
        if (figure instanceof MapFigure map) {
            return new MapChart(map);
        }
        return new HeatMapChart((Figure.HeatMap) figure, only(Figure.HeatMap.class, group));
    }

    private static <T> List<T> only(Class<T> kind, List<? extends Figure> figures) {
        return figures.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Returns the file of a figure that belongs to no group. */
    static String svg(Figure figure) {
        return file(figure.labels(), chartOf(figure, List.of(figure)), "");
    }

    public static String file(Figure.Labels labels, Chart chart, String setting) {
        Svg svg = new Svg();
        List<String> title = Lettering.wrap(labels.title(), TEXT_WIDTH / TITLE_WIDENING);
        svg.lines(title, Svg.WIDTH / 2.0, Svg.MARGIN, "middle")
                .forEach(line -> line.with("font-weight", "bold").with("font-size", TITLE_SIZE));
        double axesEnd = chart.draw(svg, Svg.MARGIN + title.size() * Svg.LINE_HEIGHT + 2);
        double legendEnd = chart.legend().draw(svg, axesEnd);

        List<String> note =
                Lettering.wrap(labels.note() + " " + setting, TEXT_WIDTH * Svg.TEXT_SIZE / Svg.SMALLEST_TEXT_SIZE);
        svg.lines(note, Svg.MARGIN, legendEnd + 3, "start")
                .forEach(line -> line.with("font-size", Svg.SMALLEST_TEXT_SIZE).with("fill", "#444"));
        return svg.asFile(legendEnd + note.size() * Svg.LINE_HEIGHT + Svg.MARGIN, description(labels));
    }

    public static String panel(Figure.Labels labels, Chart chart) {
        Svg svg = new Svg();
        double height = chart.draw(svg, 0);
        return svg.inPage("panel", Svg.WIDTH, height, description(labels));
    }

    private static String description(Figure.Labels labels) {
        return labels.title() + ": " + labels.shown(labels.y()) + " by " + labels.shown(labels.x());
    }
}
