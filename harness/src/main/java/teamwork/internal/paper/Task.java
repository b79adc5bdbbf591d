package teamwork.internal.paper;

import java.util.List;
import java.util.Locale;
import teamwork.internal.render.text.Words;

/** The three tasks of the paper's heat maps and strategy tables. */
enum Task {
    CONJUNCTIVE(-10),
    ADDITIVE(1),
    DISJUNCTIVE(10);

    /** The pass marks that the paper calls soft, medium and hard. */
    static final List<Integer> MARKS = List.of(3, 5, 7);

    /** An effort up to this counts as none. */
    static final double IDLE = 0.05;

    final double rho;

    Task(double rho) {
        this.rho = rho;
    }

    /** Returns the task beside its rho, as in "rho −10 (conjunctive)". */
    String label() {
        return Words.rho(rho);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
