package teamwork.internal.cli;

import static teamwork.experiment.StandardColumns.PREDICTED_REGIME;
import static teamwork.experiment.StandardColumns.REGIME;

import java.nio.file.Path;
import java.util.List;
import teamwork.analysis.internal.maps.MapAxis;
import teamwork.experiment.Axis;
import teamwork.experiment.Key;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;
import teamwork.internal.results.Plan;
import teamwork.internal.results.Results;
import teamwork.internal.results.Shard;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Shell;

/** The last lines of a command that saves results: where they are, and the next command to try. */
final class Closing {
    /** Two axes are better seen as a map than as lines from this many values on each. */
    private static final int FEWEST_VALUES_FOR_MAP = 8;

    private Closing() {}

    /** Returns a sentence without its full stop, such as "Saved 90 runs in results". */
    static String saved(Results results) {
        int phases = results.plan().phases();
        return "Saved " + Numbers.count(runs(results), results.plan().runName())
                + (phases > 1 ? " of " + phases + " phases" : "") + " in " + results.folder();
    }

    private static long runs(Results results) {
        return results.manifest().rows() / results.plan().phases();
    }

    /** Returns the like for a command that was stopped, such as "Saved 40 of 90 runs in results". */
    static String savedSoFar(long rows, Plan plan, Path folder) {
        return "Saved " + Numbers.count(rows / plan.phases()) + " of " + Numbers.count(plan.runs(), plan.runName())
                + " in " + folder;
    }

    /** Returns such as ", training 1,200 teams per second"; empty if this command trained none. */
    static String rate(Results results, long earlierRuns, double seconds) {
        long trained = results.plan().isTrained() ? runs(results) - earlierRuns : 0;
        if (trained == 0) {
            return "";
        }
        double rate = (double) trained / seconds;
        String teams = rate < 10 ? Numbers.fixed(rate, rate < 1 ? 2 : 1) : Numbers.count(Math.round(rate));
        return ", training " + teams + " teams per second";
    }

    /** Returns what to do next with the results of a study. The command ends the line, so that it can be copied. */
    static String next(Results results, Study study) {
        Shard shard = results.plan().shard();
        if (!shard.isWhole()) {
            return "This is shard " + shard + ". Once every shard is finished, join their folders with teamwork merge.";
        }
        if (!suitsMap(study.axes(), results.plan().study().varied())) {
            return report(results);
        }
        int lastPhase = results.plan().phases() - 1;
        String column = results.plan().isTrained() ? REGIME.name() : PREDICTED_REGIME.name();
        return "Next, map who works: teamwork report " + Shell.word(results.folder()) + " --map " + column
                + (lastPhase > 0 ? " --where phase=" + lastPhase : "");
    }

    static String report(Results results) {
        return "Next, draw the figures: teamwork report " + Shell.word(results.folder());
    }

    private static boolean suitsMap(List<Axis> axes, List<Variable> varied) {
        return axes.size() == 2
                && axes.stream()
                        .allMatch(axis -> axis.size() >= FEWEST_VALUES_FOR_MAP && axis.size() <= MapAxis.MOST_LEVELS)
                && varied.size() == 2
                && varied.stream().allMatch(variable -> Key.ofGame().contains(variable.key()));
    }
}
