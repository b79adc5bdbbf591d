package teamwork.internal.view.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import teamwork.analysis.internal.runs.EquilibriumChoices;
import teamwork.analysis.internal.runs.EquilibriumChoices.Choice;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** The part of a page that shows which equilibrium the learners ended nearest to, where there was more than one. */
final class ChoiceSection {
    private static final String RANK = "rank by potential";
    private static final String SHARE = "runs (%)";

    private final EquilibriumChoices choices;

    /** The predicted equilibrium, and each other choice that some run made. */
    private final List<Choice> shown;

    private ChoiceSection(EquilibriumChoices choices) {
        this.choices = choices;
        shown = Arrays.stream(Choice.values())
                .filter(choice -> choice == Choice.PREDICTED || choices.countButForSwaps(choice) > 0)
                .toList();
    }

    static void write(EquilibriumChoices choices, long allRuns, Page page) {
        if (choices.runs() == 0) {
            return;
        }
        ChoiceSection selection = new ChoiceSection(choices);
        page.found(selection.finding(allRuns));
        if (allRuns == 1) {
            page.onlySaved(selection.figure());
            return;
        }
        String counted = choices.runs() == allRuns
                ? ""
                : " Only the runs of such games are counted here: " + Numbers.count(choices.runs()) + " of "
                        + Numbers.count(allRuns)
                        + ". A game whose only equilibrium is that nobody works is not among them.";
        page.heading("Which equilibrium was chosen")
                .text("Where a game has several equilibria, the learners need not reach the predicted one." + counted)
                .beside(selection.figure(), selection.side());
    }

    private String runs() {
        return Numbers.count(choices.runs(), "run") + " in games with several equilibria";
    }

    private String finding(long allRuns) {
        long predicted = choices.countButForSwaps(Choice.PREDICTED);
        if (allRuns == 1) {
            return "The game has several equilibria, and the run ended nearest to "
                    + (predicted == 1 ? "the predicted one" : "one that is not the predicted one")
                    + (choices.swapped() == 1 ? ", with equal players in each other's roles." : ".");
        }
        String swapped = choices.swapped() == 0
                ? ""
                : " (" + Numbers.count(choices.swapped()) + " of them with equal players in each other's roles)";
        return "Of " + runs() + ", " + Numbers.count(predicted) + " ended nearest to the predicted one" + swapped + ".";
    }

    private Page side() {
        Table table = new Table("nearest equilibrium", "runs");
        shown.forEach(choice -> table.add(words(choice), Numbers.count(choices.countButForSwaps(choice))));
        if (shown.size() == 1) {
            table.add("any other", "0");
        }
        Page side = new Page().table(table);
        if (choices.swapped() > 0) {
            side.text(
                    "In " + Numbers.count(choices.swapped(), "run") + ", equal players took each other's roles, as when"
                            + " player 2 works in place of player 1. That counts as the predicted equilibrium.");
        }
        if (shown.stream().anyMatch(choice -> choice != Choice.PREDICTED && choice != Choice.COLLAPSE)) {
            side.text("A game's equilibria are ranked by their potential, and the first is the predicted one.");
        }
        if (shown.contains(Choice.COLLAPSE)) {
            side.text("In the collapse the team produces nothing, or too little to earn any grade.");
        }
        return side;
    }

    private static String words(Choice choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    /** The CSV file has every rank: first as the solver numbers them, and then with swapped roles counted as they are drawn. */
    private Figure figure() {
        Figure.Labels labels = new Figure.Labels(
                        "Where the runs ended",
                        RANK,
                        SHARE,
                        "Of " + runs() + "."
                                + (choices.swapped() > 0
                                        ? " Predicted includes equal players in each other's roles."
                                        : ""))
                .shownAs(RANK, "nearest equilibrium")
                .shownAs(SHARE, "share of the runs (%)");
        List<Choice> all = List.of(Choice.values());
        Figure.Plot listed = new Figure.Plot(
                "choices",
                labels,
                List.of(
                        bars("runs", all, choices::count),
                        bars("swapped roles as first", all, choices::countButForSwaps)),
                all.stream()
                        .map(choice -> choice == Choice.PREDICTED ? "first" : words(choice))
                        .toList());
        // A lone bar has an empty one beside it, which stands for all the other equilibria.
        List<Choice> drawn = shown.size() > 1 ? shown : List.of(Choice.PREDICTED, Choice.LATER);
        List<String> names = shown.size() > 1
                ? shown.stream().map(ChoiceSection::words).toList()
                : List.of("predicted", "any other");
        return new Figure.Simplified(
                new Figure.Plot("choices", labels, List.of(bars("runs", drawn, choices::countButForSwaps)), names),
                listed);
    }

    private Figure.Series bars(String name, List<Choice> which, ToLongFunction<Choice> count) {
        double[] percents = which.stream()
                .mapToDouble(choice -> 100.0 * (double) count.applyAsLong(choice) / (double) choices.runs())
                .toArray();
        return Figure.Series.of(name, Figure.Style.BARS, 0, Figure.places(percents.length), percents);
    }
}
