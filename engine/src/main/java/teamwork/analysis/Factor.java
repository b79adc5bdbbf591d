package teamwork.analysis;

import java.util.List;
import java.util.Optional;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.experiment.Variable;

/** What tells conditions apart: a variable, or a column such as the game's name or a run's regime. Its values are {@linkplain Level levels}. */
public final class Factor {
    private final RowFactor inRows;

    private Factor(RowFactor inRows) {
        this.inRows = inRows;
    }

    /** Returns the factor of a variable. */
    public static Factor of(Variable variable) {
        return new Factor(RowFactor.of(variable));
    }

    /** Returns the factor of a name that {@code summary --by} takes, such as {@code expertise_2} or {@code regime}. */
    public static Optional<Factor> named(String name) {
        return RowFactor.named(name).map(Factor::new);
    }

    static List<RowFactor> inRows(List<Factor> factors) {
        return factors.stream().map(factor -> factor.inRows).toList();
    }

    @Override
    public String toString() {
        return inRows.toString();
    }
}
