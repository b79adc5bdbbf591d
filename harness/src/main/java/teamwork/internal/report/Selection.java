package teamwork.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import teamwork.analysis.internal.statistics.EquilibriumChoices;
import teamwork.analysis.internal.statistics.EquilibriumChoices.Choice;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** The part of a page that shows which equilibrium the learners ended nearest to, where there was more than one. */
final class Selection {
    private Selection() {}

    static void write(EquilibriumChoices choices, Page page) {
        if (choices.runs() == 0) {
            return;
        }
        String runs = Numbers.count(choices.runs(), "run") + " in games with several equilibria";
        List<String> names = new ArrayList<>();
        Table counts = new Table("nearest equilibrium", "runs");
        double[] percents = new double[Choice.values().length];
        for (Choice choice : Choice.values()) {
            String name = choice.name().toLowerCase(Locale.ROOT);
            percents[names.size()] = 100.0 * (double) choices.count(choice) / (double) choices.runs();
            names.add(choice == Choice.PREDICTED ? "first" : name);
            counts.add(
                    choice == Choice.PREDICTED ? "first, which is the predicted one" : name,
                    Numbers.count(choices.count(choice)));
        }
        Figure.Labels labels = new Figure.Labels(
                        "Where the runs ended", "rank by potential", "runs (%)", "Of " + runs + ".")
                .shownAs("rank by potential", "nearest equilibrium (ranked by potential)")
                .shownAs("runs (%)", "share of the runs (%)");
        Figure.Series bars = Figure.Series.of("runs", Figure.Style.BARS, 0, Figure.places(percents.length), percents);
        Page side = new Page()
                .table(counts)
                .text(
                        "The collapse is the equilibrium in which nobody works or nobody is paid. Equal players who swap roles"
                                + " tie in potential, so they split between the first ranks.");
        String swapped = choices.swapped() == 0
                ? ""
                : ", and " + Numbers.count(choices.swapped())
                        + " more to the same one with equal players in each other's roles";
        page.found("Of " + runs + ", " + Numbers.count(choices.count(Choice.PREDICTED))
                        + " ended nearest to the predicted one" + swapped + ".")
                .heading("Which equilibrium was chosen")
                .text("Where a game has several equilibria, the learners need not reach the predicted one.")
                .beside(new Figure.Plot("choices", labels, List.of(bars), names), side);
    }
}
