package teamwork.internal.render.svg;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import teamwork.analysis.internal.maps.GameMap;
import teamwork.analysis.internal.maps.Grid;
import teamwork.analysis.internal.maps.Layer;
import teamwork.analysis.internal.maps.MapAxis;
import teamwork.game.Regime;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.LevelFields;

/**
 * One column over two axes, with a game in each cell. {@link MapChart} draws it.
 *
 * @param labels its words; the column's name is shown as the name of the colours
 * @param column the name of the column, as the user gave it
 * @param display the unit in which numbers are drawn. The CSV holds them as an export does
 */
public record MapFigure(Labels labels, String column, Display display, GameMap map) implements Figure {
    @Override
    public String id() {
        return idOf(column);
    }

    public static String idOf(String column) {
        return "map-" + column;
    }

    /** Returns a record for each cell that holds a game. There may be a million, so each is made only when it is read. */
    @Override
    public List<Map<String, Object>> records() {
        Grid grid = map.grid();
        int[] filled = IntStream.range(0, grid.cells())
                .filter(cell -> map.runs(cell) > 0)
                .toArray();
        List<Object> xs = valuesOf(grid.x());
        List<Object> ys = valuesOf(grid.y());
        return new AbstractList<>() {
            @Override
            public int size() {
                return filled.length;
            }

            @Override
            public Map<String, Object> get(int index) {
                int cell = filled[index];
                Map<String, Object> record = new LinkedHashMap<>();
                record.put(labels.x(), xs.get(grid.xOf(cell)));
                record.put(labels.y(), ys.get(grid.yOf(cell)));
                record.putIfAbsent(column, valueOf(cell));
                return record;
            }
        };
    }

    private static List<Object> valuesOf(MapAxis axis) {
        return axis.levels().stream()
                .map(level -> LevelFields.of(axis.factor(), level))
                .toList();
    }

    private Object valueOf(int cell) {
        if (map.layer() instanceof Layer.Regimes regimes) {
            return regimes.commonest(cell).map(Regime::toString).orElse("");
        }
        return ((Layer.Means) map.layer()).mean(cell);
    }
}
