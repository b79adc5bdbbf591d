package teamwork.experiment.internal;

import static teamwork.experiment.StandardColumns.ARM_REGRET;
import static teamwork.experiment.StandardColumns.EFFORT;
import static teamwork.experiment.StandardColumns.EXPERTISE_RANGE;
import static teamwork.experiment.StandardColumns.MEAN_EXPERTISE;
import static teamwork.experiment.StandardColumns.PAYOFF;
import static teamwork.experiment.StandardColumns.PLAYED_EFFORT;
import static teamwork.experiment.StandardColumns.PLAYED_TEAM_EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_PASSED;
import static teamwork.experiment.StandardColumns.PREDICTED_REGIME;
import static teamwork.experiment.StandardColumns.PREDICTED_TEAM_EFFORT;
import static teamwork.experiment.StandardColumns.PREDICTED_WELFARE;
import static teamwork.experiment.StandardColumns.PREDICTED_WORKERS;
import static teamwork.experiment.StandardColumns.PREDICTED_WORKER_EFFORT;
import static teamwork.experiment.StandardColumns.REGIME;
import static teamwork.experiment.StandardColumns.TEAM_EFFORT;
import static teamwork.experiment.StandardColumns.WELFARE;
import static teamwork.experiment.StandardColumns.WORKERS;
import static teamwork.experiment.StandardColumns.WORKER_EFFORT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import teamwork.equilibrium.internal.Regrets;
import teamwork.experiment.Column;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.StandardColumns;
import teamwork.game.Evaluation;
import teamwork.game.Regime;
import teamwork.game.Roles;

/** The built-in columns that follow from others. Any results that hold their inputs have them. */
public final class Formulas {
    /** This scale rounds a mean or a range of expertise to twelve decimal places. */
    private static final double TWELVE_PLACES = 1e12;

    private static final Formula OF_TEAM_EFFORT = overPlayers(TEAM_EFFORT.column(), EFFORT, Formulas::mean);

    private static final Formula OF_ARM_REGRET =
            Formula.ofNumber(ARM_REGRET.column(), List.of(EFFORT.name(), Key.ARMS.toString()), row -> Regrets.of(
                            Rows.game(row), Rows.arms(row), row.get(EFFORT))
                    .overArms());

    /** The formulas whose columns an experiment stores too. */
    public static final List<Formula> STORED = List.of(OF_TEAM_EFFORT, OF_ARM_REGRET);

    /** The formulas whose columns are not stored but are exported, in the export's order. A new one goes last. */
    public static final List<Formula> EXPORTED = List.of(
            overPlayers(WORKERS.column(), EFFORT, Formulas::workers),
            overPlayers(WORKER_EFFORT.column(), EFFORT, Formulas::workerEffort),
            regime(REGIME, EFFORT),
            overPlayers(WELFARE.column(), PAYOFF, StatUtils::sum),
            overPlayers(PREDICTED_WORKERS.column(), PREDICTED_EFFORT, Formulas::workers),
            overPlayers(PREDICTED_WORKER_EFFORT.column(), PREDICTED_EFFORT, Formulas::workerEffort),
            regime(PREDICTED_REGIME, PREDICTED_EFFORT).onceAGame(),
            Formula.ofNumber(
                            PREDICTED_WELFARE.column(),
                            List.of(PREDICTED_EFFORT.name(), Key.EXPERTISE.toString()),
                            Formulas::predictedWelfare)
                    .onceAGame(),
            ofExpertise(MEAN_EXPERTISE, Formulas::mean),
            ofExpertise(EXPERTISE_RANGE, expertise -> StatUtils.max(expertise) - StatUtils.min(expertise)),
            overPlayers(PREDICTED_TEAM_EFFORT.column(), PREDICTED_EFFORT, Formulas::mean),
            Formula.ofNumber(
                    PREDICTED_PASSED.column(),
                    List.of(PREDICTED_OUTCOME.name(), Key.THRESHOLD.toString()),
                    row -> predictedToPass(row) ? 1 : 0),
            overPlayers(PLAYED_TEAM_EFFORT.column(), PLAYED_EFFORT, Formulas::mean));

    /** The formulas whose columns are worked out only when they are read. */
    public static final List<Formula> ON_READING =
            Stream.concat(EXPORTED.stream(), regimeFlags().stream()).toList();

    public static final List<Formula> ALL =
            Stream.concat(STORED.stream(), ON_READING.stream()).toList();

    private Formulas() {}

    /** Returns the columns of those formulas that are not among the columns held, but whose inputs are. */
    public static List<Column> derivable(List<Formula> formulas, List<Column> held) {
        Set<String> names = held.stream().map(Column::name).collect(Collectors.toSet());
        return formulas.stream()
                .filter(formula -> !names.contains(formula.column().name()) && names.containsAll(formula.inputs()))
                .map(Formula::column)
                .toList();
    }

    /** Returns the value of {@link StandardColumns#TEAM_EFFORT}. */
    public static double teamEffort(Row row) {
        return mean(row.get(EFFORT));
    }

    /** A game for which the solver found no equilibrium has no predicted efforts, and then a number that follows from them is NaN. */
    private static Formula overPlayers(Column column, ColumnSpec.Reals perPlayer, ToDoubleFunction<double[]> value) {
        return Formula.ofNumber(column, List.of(perPlayer.name()), row -> {
            double[] values = row.get(perPlayer);
            return values.length == 0 ? Double.NaN : value.applyAsDouble(values);
        });
    }

    private static double mean(double[] values) {
        return StatUtils.sum(values) / values.length;
    }

    private static double workers(double[] efforts) {
        return Roles.of(efforts).workers();
    }

    private static double workerEffort(double[] efforts) {
        return Roles.of(efforts).workerEffort();
    }

    private static Formula regime(ColumnSpec.Text regime, ColumnSpec.Reals effort) {
        return Formula.ofText(regime.column(), List.of(effort.name()), row -> {
            double[] efforts = row.get(effort);
            return efforts.length == 0 ? "" : Roles.of(efforts).regime().toString();
        });
    }

    private static List<Formula> regimeFlags() {
        List<Formula> flags = new ArrayList<>();
        for (Regime regime : Regime.values()) {
            flags.add(overPlayers(StandardColumns.isIn(regime).column(), EFFORT, efforts -> isIn(regime, efforts)));
            flags.add(Formula.ofNumber(
                    StandardColumns.isPredictedIn(regime).column(),
                    List.of(PREDICTED_EFFORT.name()),
                    row -> isIn(regime, row.get(PREDICTED_EFFORT))));
        }
        return flags;
    }

    private static double isIn(Regime regime, double[] efforts) {
        return efforts.length > 0 && Roles.of(efforts).regime() == regime ? 1 : 0;
    }

    private static double predictedWelfare(Row row) {
        double[] efforts = row.get(PREDICTED_EFFORT);
        return efforts.length == 0 ? Double.NaN : StatUtils.sum(Rows.game(row).payoffs(efforts));
    }

    /** The value is rounded so that equal decimals are equal doubles: (0.4 + 0.8) / 2 is not the double 0.6, but (0.2 + 1) / 2 is. */
    private static Formula ofExpertise(ColumnSpec.Real column, ToDoubleFunction<double[]> value) {
        return Formula.ofNumber(
                        column.column(),
                        List.of(Key.EXPERTISE.toString()),
                        row -> Math.rint(value.applyAsDouble(Key.EXPERTISE.of(row)) * TWELVE_PLACES) / TWELVE_PLACES)
                .onceAGame();
    }

    /** Who passes depends on the threshold alone, whatever the kind of grade. */
    private static boolean predictedToPass(Row row) {
        return Evaluation.of(Evaluation.Kind.STEP, row.number(Key.THRESHOLD)).passes(row.get(PREDICTED_OUTCOME));
    }
}
