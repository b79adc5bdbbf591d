package teamwork.internal.paper;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import teamwork.internal.report.Figure;
import teamwork.internal.text.Numbers;

/** The three tasks of the paper's heat maps and strategy tables. */
enum Task {
    CONJUNCTIVE(-10),
    ADDITIVE(1),
    DISJUNCTIVE(10);

    /** The pass marks that it calls soft, medium and hard. */
    static final List<Integer> MARKS = List.of(3, 5, 7);

    static final List<Double> EXPERTISE = List.of(0.3, 0.5, 0.7, 0.9);

    /** The weaker first. */
    static final List<double[]> PAIRS = EXPERTISE.stream()
            .flatMap(weaker ->
                    EXPERTISE.stream().filter(other -> other >= weaker).map(other -> new double[] {weaker, other}))
            .toList();

    /** An effort up to this counts as none. */
    static final double IDLE = 0.05;

    final double rho;

    Task(double rho) {
        this.rho = rho;
    }

    /** A value for each pair of expertise levels. The colour turns at {@code centre}. */
    static Figure heatMap(String id, String title, double centre, DoubleBinaryOperator value) {
        List<String> levels = EXPERTISE.stream().map(Numbers::brief).toList();
        return new Figure.HeatMap(
                id,
                new Figure.Labels(title, "expertise of player 1", "expertise of player 2"),
                levels,
                levels,
                EXPERTISE.stream()
                        .map(x -> EXPERTISE.stream()
                                .mapToDouble(y -> value.applyAsDouble(x, y))
                                .toArray())
                        .toArray(double[][]::new),
                centre);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
