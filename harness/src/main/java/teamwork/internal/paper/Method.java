package teamwork.internal.paper;

import static teamwork.experiment.StandardColumns.REPLICATE;

import java.util.List;
import java.util.function.ToDoubleFunction;
import teamwork.analysis.Interval;
import teamwork.analysis.internal.statistics.Resampling;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.internal.render.svg.Figure;

/**
 * How we get a value to set beside the paper's: from the solver, or from the learners of one schedule.
 *
 * @param name "exact", or the name of the schedule
 * @param leftOut the group of replicates that this method ignores, as one step of a jackknife; -1 for none
 */
record Method(String name, int leftOut) {
    private static final int NONE = -1;

    static final Method EXACT = new Method("exact", NONE);
    static final Method CONSTANT = new Method("constant", NONE);
    static final Method ANNEALED = new Method("annealed", NONE);
    static final List<Method> ALL = List.of(EXACT, CONSTANT, ANNEALED);
    static final List<Method> LEARNED = List.of(CONSTANT, ANNEALED);
    static final List<Method> SOLVED = List.of(EXACT);

    /** The jackknife puts replicate r in group r mod 8. Every study has a multiple of 8 replicates, so the groups are equal. */
    private static final int GROUPS = 8;

    boolean isExact() {
        return equals(EXACT);
    }

    /** Returns whether this method reads a run. Every run holds its game's exact values, so the exact method reads them all. */
    boolean uses(Row row) {
        return isExact() || (row.text(Key.SCHEDULE.toString()).equals(name) && row.get(REPLICATE) % GROUPS != leftOut);
    }

    /** Returns the name that people read, as in "annealed learners". */
    String label() {
        return isExact() ? "exact equilibria" : name + " learners";
    }

    /** Returns a figure's labels, with each method's series drawn under the name that people read. */
    static Figure.Labels labelled(Figure.Labels labels) {
        Figure.Labels worded = labels;
        for (Method method : ALL) {
            worded = worded.shownAs(method.name, method.label());
        }
        return worded;
    }

    /** Returns the colour of this method in every figure. */
    int colour() {
        return ALL.indexOf(this);
    }

    /**
     * Returns a statistic by this method. For learners it has a jackknife interval, which comes from working the statistic out
     * again with each group of replicates left out in turn.
     */
    Interval estimate(Possible possible, ToDoubleFunction<Method> statistic) {
        if (isExact()) {
            return new Interval(statistic.applyAsDouble(this), Double.NaN, Double.NaN);
        }
        return Resampling.jackknife(GROUPS, group -> statistic.applyAsDouble(new Method(name, group)))
                .within(possible.least, possible.most);
    }

    @Override
    public String toString() {
        return name;
    }
}
