package teamwork.experiment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import teamwork.experiment.internal.axes.Points;
import teamwork.experiment.internal.axes.ScenarioBuilder;
import teamwork.parallel.internal.Jobs;

/**
 * Checks every game of a product of axes, and finds their {@link Bounds}, by building only the games at its corners. A corner
 * takes one {@linkplain Axis#extremes extreme} of each axis.
 */
final class Corners {
    /** For each axis, the extremes that must be tried. */
    private final List<List<List<Setting>>> extremes;

    private final List<Turnover> turnovers;
    private final boolean scheduleIsSwept;

    private Corners(List<Axis> axes, List<Turnover> turnovers, boolean scheduleIsSwept) {
        this.turnovers = turnovers;
        this.extremes = axes.stream().map(Corners::extremesToTry).toList();
        this.scheduleIsSwept = scheduleIsSwept;
    }

    /**
     * Returns the bounds of a product.
     *
     * @throws IllegalArgumentException if any of its games would be invalid
     */
    static Bounds check(List<Setting> fixed, List<Axis> axes, List<Turnover> turnovers, boolean scheduleIsSwept) {
        List<Setting> firstGame = new ArrayList<>(fixed);
        firstGame.addAll(Points.ofProduct(axes, 0));
        Bounds bounds = Bounds.before(firstGame);
        if (!FormulaInputs.hasFormulas(fixed)) {
            return new Corners(axes, turnovers, scheduleIsSwept).visit(0, fixed, bounds);
        }
        FormulaInputs inputs = new FormulaInputs(fixed, axes);
        Corners corners = new Corners(inputs.otherAxes(), turnovers, scheduleIsSwept);
        long combinations = inputs.combinations();
        for (long combination = 0; combination < combinations; combination++) {
            Jobs.checkCancelled();
            try {
                bounds = corners.visit(0, inputs.after(fixed, combination), bounds);
            } catch (IllegalArgumentException e) {
                corners.checkByName(fixed, axes, inputs.firstGame(combination));
                throw e;
            }
        }
        return bounds;
    }

    /** A corner need not be a game of the study, so an error names a game only if that very game fails. */
    private void checkByName(List<Setting> fixed, List<Axis> axes, long game) {
        List<Setting> point = Points.ofProduct(axes, game);
        String name = "game " + game + (point.isEmpty() ? "" : " (" + Points.describe(point) + ")");
        try {
            new ScenarioBuilder(turnovers).set(fixed).set(point).scenario("", scheduleIsSwept);
        } catch (Setting.Conflict e) {
            throw e.in(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("in " + name + ", " + e.getMessage(), e);
        }
    }

    /** Most keys can make a game invalid only at their highest value, which comes first. A coupled key needs every extreme. */
    private static List<List<Setting>> extremesToTry(Axis axis) {
        List<List<Setting>> toTry = new ArrayList<>();
        Set<List<Variable>> seen = new HashSet<>();
        for (List<Setting> extreme : axis.extremes()) {
            List<Variable> variables = extreme.stream().map(Setting::variable).toList();
            boolean isHighest = seen.add(variables);
            if (isHighest || variables.stream().anyMatch(Corners::isCoupled)) {
                toTry.add(extreme);
            }
        }
        return toTry;
    }

    /** One player's trait, such as {@code alpha_2}, is a single number that need agree with no other, unlike the team's list. */
    private static boolean isCoupled(Variable variable) {
        return variable.key().isCoupled()
                && (variable.player() == 0 || variable.key().isOwn());
    }

    /** Widens some bounds by every corner that begins with {@code settings}, which cover the axes before {@code axis}. */
    private Bounds visit(int axis, List<Setting> settings, Bounds soFar) {
        if (axis == extremes.size()) {
            return soFar.with(new ScenarioBuilder(turnovers).set(settings).scenario("", scheduleIsSwept));
        }
        Bounds bounds = soFar;
        for (List<Setting> extreme : extremes.get(axis)) {
            List<Setting> longer = new ArrayList<>(settings);
            longer.addAll(extreme);
            bounds = visit(axis + 1, longer, bounds);
        }
        return bounds;
    }
}
