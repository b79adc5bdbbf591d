package teamwork.internal.digest;

import java.util.Comparator;
import java.util.List;
import teamwork.analysis.internal.digest.Variation;
import teamwork.experiment.Key;

/** Orders the factors of a study by how much a table or a figure needs to show them. */
final class FactorOrder {
    private FactorOrder() {}

    /** Puts the task and the grade first, as it makes least sense to average over them, and then the factors with fewest levels. */
    static List<Variation> sorted(List<Variation> varied) {
        return varied.stream()
                .sorted(Comparator.comparingInt(FactorOrder::rank))
                .toList();
    }

    private static int rank(Variation variation) {
        if (variation.factor().is(Key.RHO)) {
            return 0;
        }
        return variation.factor().is(Key.EVALUATION) ? 1 : variation.size();
    }
}
