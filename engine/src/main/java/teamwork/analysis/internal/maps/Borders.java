package teamwork.analysis.internal.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import teamwork.equilibrium.Solution;
import teamwork.equilibrium.Solver;
import teamwork.experiment.Key;
import teamwork.experiment.Scenario;
import teamwork.experiment.Setting;
import teamwork.experiment.internal.axes.ScenarioBuilder;
import teamwork.game.Regime;
import teamwork.game.Roles;

/**
 * The lines at which a map's predicted regime changes. A border passes between every two neighbouring cells whose regimes differ.
 *
 * <p>Where both axes are scales of real parameters, the games between the two cells' middles are solved, and bisection finds the
 * <em>crossing</em> at which the regime changes. Straight lines then join the crossings, so a border is a curve through the cells.
 * On any other grid there are no games in between, or too few cells to join, and a border follows the cells' edges.
 */
public final class Borders {
    /** A curve needs this many levels on each axis, or the straight lines between its crossings would stray from it. */
    private static final int FEWEST_LEVELS = 8;

    /** A crossing is found to within this share of its axis, which is less than a pixel. */
    private static final double PRECISION = 1.0 / 1000;

    /** A point on the map, by its {@linkplain MapAxis place} on each axis. */
    public record Point(double x, double y) {
        Point midwayTo(Point other) {
            return new Point((x + other.x) / 2, (y + other.y) / 2);
        }
    }

    /** A part of a border: two straight lines that meet at the crossing. Along edges, that is the middle of one line. */
    public record Piece(Point start, Point crossing, Point end) {}

    private final Grid grid;
    private final Layer.Regimes regimes;

    /** The settings that all the cells share; none if the games between cells are not solved. */
    private final List<Setting> shared;

    // The straight pieces of borders that follow the cells' edges, by the corner at which each ends.
    private final Map<Point, Piece> verticalEdges = new LinkedHashMap<>();
    private final Map<Point, Piece> horizontalEdges = new LinkedHashMap<>();

    /** The pieces of curves as they are first found, each of which runs between two corners of the grid. */
    private final List<Piece> betweenCorners = new ArrayList<>();

    private final Map<Point, List<Point>> crossingsByCorner = new HashMap<>();

    /** {@code scenario} is that of any cell, if the cells differ in nothing but the two axes. */
    Borders(Grid grid, Layer.Regimes regimes, Optional<Scenario> scenario) {
        this.grid = grid;
        this.regimes = regimes;
        shared = scenario.filter(any -> hasGamesBetween(grid.x()) && hasGamesBetween(grid.y()))
                .map(Borders::settingsOf)
                .orElse(List.of());
        for (int x = 0; x < grid.x().size(); x++) {
            for (int y = 0; y < grid.y().size(); y++) {
                if (x > 0 && !grid.x().breaksBefore(x)) {
                    compare(x - 1, y, x, y, new Point(x, y + 1));
                }
                if (y > 0 && !grid.y().breaksBefore(y)) {
                    compare(x, y - 1, x, y, new Point(x + 1, y));
                }
            }
        }
    }

    private static boolean hasGamesBetween(MapAxis axis) {
        boolean isReal = axis.factor()
                .variable()
                .map(variable -> variable.key().kind())
                .filter(kind -> kind == Key.Kind.REAL || kind == Key.Kind.PER_PLAYER)
                .isPresent();
        return isReal && axis.isScale() && axis.size() >= FEWEST_LEVELS;
    }

    private static List<Setting> settingsOf(Scenario scenario) {
        return Key.ofGame().stream()
                .map(key -> ScenarioBuilder.settingOf(scenario, key))
                .toList();
    }

    /** Adds a piece if a cell differs from the one before it. Their common edge runs from the corner (x, y) to {@code farCorner}. */
    private void compare(int xBefore, int yBefore, int x, int y, Point farCorner) {
        Optional<Regime> before = regimes.commonest(grid.cell(xBefore, yBefore));
        Optional<Regime> own = regimes.commonest(grid.cell(x, y));
        if (before.isEmpty() || own.isEmpty() || before.equals(own)) {
            return;
        }
        Point corner = new Point(x, y);
        if (!areCurves()) {
            addEdge(corner, farCorner);
            return;
        }
        Point crossing = crossing(new Point(xBefore + 0.5, yBefore + 0.5), new Point(x + 0.5, y + 0.5), before);
        betweenCorners.add(new Piece(corner, crossing, farCorner));
        for (Point end : List.of(corner, farCorner)) {
            crossingsByCorner.computeIfAbsent(end, unused -> new ArrayList<>()).add(crossing);
        }
    }

    /** An edge that continues another in a straight line is joined to it, or a large map could have a piece for every cell. */
    private void addEdge(Point start, Point end) {
        Map<Point, Piece> byEnd = start.x == end.x ? verticalEdges : horizontalEdges;
        Piece before = byEnd.remove(start);
        Point first = before == null ? start : before.start;
        byEnd.put(end, new Piece(first, first.midwayTo(end), end));
    }

    private Point crossing(Point first, Point second, Optional<Regime> ofFirst) {
        Point inside = first;
        Point outside = second;
        while (!areClose(inside, outside)) {
            Point middle = inside.midwayTo(outside);
            if (regimeAt(middle).equals(ofFirst)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside.midwayTo(outside);
    }

    private boolean areClose(Point one, Point other) {
        return Math.abs(one.x - other.x) <= PRECISION * grid.x().size()
                && Math.abs(one.y - other.y) <= PRECISION * grid.y().size();
    }

    private Optional<Regime> regimeAt(Point point) {
        List<Setting> ofPoint = List.of(settingAt(grid.x(), point.x), settingAt(grid.y(), point.y));
        Solution solution =
                Solver.solve(new ScenarioBuilder().set(shared).set(ofPoint).game());
        return solution.equilibria().isEmpty()
                ? Optional.empty()
                : Optional.of(Roles.of(solution.predicted().efforts()).regime());
    }

    /** The value is held between the levels on either side of it, as the scale's rounding could take it out of the parameter's range. */
    private static Setting settingAt(MapAxis axis, double place) {
        double below = axis.levels().get((int) Math.floor(place - 0.5)).number();
        double above = axis.levels().get((int) Math.ceil(place - 0.5)).number();
        double value = Math.max(below, Math.min(axis.valueAt(place), above));
        return new Setting(axis.factor().variable().orElseThrow(), value);
    }

    /** Returns whether the borders were found by solving games between the cells. Otherwise they follow the cells' edges. */
    public boolean areCurves() {
        return !shared.isEmpty();
    }

    /** Returns the pieces, in no order. Those of one border meet at their ends. */
    public List<Piece> pieces() {
        if (!areCurves()) {
            return Stream.concat(verticalEdges.values().stream(), horizontalEdges.values().stream())
                    .toList();
        }
        return betweenCorners.stream().map(this::joined).toList();
    }

    private Piece joined(Piece piece) {
        Optional<Point> start = jointAt(piece.start);
        Optional<Point> end = jointAt(piece.end);
        return new Piece(
                start.orElseGet(() -> looseEnd(piece, piece.start, end)),
                piece.crossing,
                end.orElseGet(() -> looseEnd(piece, piece.end, start)));
    }

    /** Pieces that share a corner meet at the mean of their crossings. There is no joint where a piece ends alone. */
    private Optional<Point> jointAt(Point corner) {
        List<Point> crossings = crossingsByCorner.getOrDefault(corner, List.of());
        if (crossings.size() < 2) {
            return Optional.empty();
        }
        return Optional.of(new Point(
                crossings.stream().mapToDouble(Point::x).average().orElseThrow(),
                crossings.stream().mapToDouble(Point::y).average().orElseThrow()));
    }

    /** At the edge of the map or of a gap, a piece keeps its direction for its last half cell. */
    private static Point looseEnd(Piece piece, Point corner, Optional<Point> otherEnd) {
        Point crossing = piece.crossing;
        Point from = otherEnd.orElse(crossing);
        double across = crossing.x - from.x;
        double up = crossing.y - from.y;
        boolean isUpright = piece.start.x == piece.end.x;
        return isUpright
                ? new Point(crossing.x + slope(across, up) * (corner.y - crossing.y), corner.y)
                : new Point(corner.x, crossing.y + slope(up, across) * (corner.x - crossing.x));
    }

    /** The slope is held to 1 either way, which keeps a loose end within the two cells that its piece parts. */
    private static double slope(double rise, double run) {
        return run == 0 ? 0 : Math.max(-1, Math.min(rise / run, 1));
    }
}
