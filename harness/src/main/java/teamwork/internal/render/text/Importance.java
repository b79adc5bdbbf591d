package teamwork.internal.render.text;

import java.util.Comparator;
import java.util.List;
import teamwork.analysis.Variation;
import teamwork.experiment.Key;

/** Orders the factors of a study by how much a table or a figure needs to show them. */
public final class Importance {
    private Importance() {}

    /** Puts the task and the grade first, as it makes least sense to average over them, and then the factors with fewest levels. */
    public static List<Variation> sorted(List<Variation> varied) {
        return varied.stream().sorted(Comparator.comparingInt(Importance::rank)).toList();
    }

    private static int rank(Variation variation) {
        if (Names.is(variation.factor(), Key.RHO)) {
            return 0;
        }
        return Names.is(variation.factor(), Key.EVALUATION) ? 1 : variation.size();
    }
}
