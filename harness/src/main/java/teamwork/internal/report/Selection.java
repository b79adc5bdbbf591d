package teamwork.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import teamwork.experiment.Row;
import teamwork.internal.text.Numbers;

/** Which equilibrium the learners ended nearest to, where there was more than one. */
final class Selection {
    private static final List<String> NAMES = List.of("predicted", "second", "third", "later", "collapse");

    private final double[] counts = new double[NAMES.size()];

    void add(Row row) {
        if (row.number("equilibria") > 1) {
            int rank = (int) row.number("nearest_rank");
            boolean collapse = rank > 0
                    && (row.number("nearest_outcome") == 0
                            || (row.text("evaluation").equals("step")
                                    && row.number("nearest_outcome") < 0.999 * row.number("threshold")));
            counts[collapse ? NAMES.size() - 1 : Math.min(rank, NAMES.size() - 2)]++;
        }
    }

    void write(Page page) {
        long runs = (long) Arrays.stream(counts).sum();
        if (runs > 0) {
            List<String> levels = IntStream.range(0, counts.length)
                    .mapToObj(i -> NAMES.get(i) + " " + Numbers.count((long) counts[i]))
                    .toList();
            page.heading("Which equilibrium was chosen")
                    .text("Of " + Numbers.count(runs, "run") + " in games with several equilibria: "
                            + String.join(", ", levels)
                            + ". Equal players who swap roles tie in potential, so they split between the first ranks.")
                    .figures(List.of(new Figure.Plot(
                            "choices",
                            new Figure.Labels("Nearest equilibrium", "rank by potential", "runs (%)"),
                            List.of(Figure.Series.of(
                                    "runs",
                                    Figure.Style.BARS,
                                    0,
                                    Figure.places(counts.length),
                                    Arrays.stream(counts)
                                            .map(count -> 100 * count / (double) runs)
                                            .toArray())),
                            NAMES.stream()
                                    .map(name -> name.replace("predicted", "first"))
                                    .toList())));
        }
    }
}
