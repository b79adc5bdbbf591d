package teamwork.internal.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import teamwork.equilibrium.Dropout;
import teamwork.equilibrium.Theory;
import teamwork.game.Game;
import teamwork.game.TaskType;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** What --explain adds: the paper's objects for each player, with their correspondences sampled at a few outcomes. */
final class Explanation {
    /** The outcomes go from 0 in this many even steps. */
    private static final int STEPS = 8;

    /** The step that lands on the predicted outcome. */
    private static final int PREDICTED_STEP = 5;

    private final Game game;
    private final Theory theory;
    private final double[] outcomes;

    private Explanation(Answer answer) {
        game = answer.game();
        theory = Theory.of(game);
        // If nobody is predicted to work, half the best outcome takes the predicted one's place.
        double predicted = answer.equilibria().isEmpty()
                ? 0
                : answer.solution().predicted().outcome();
        double step = (predicted > 0 ? predicted : game.bestOutcome() / 2) / PREDICTED_STEP;
        outcomes = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> i == PREDICTED_STEP && predicted > 0 ? predicted : i * step)
                .distinct()
                .toArray();
    }

    /** Returns each player's fields for JSON; none if the theory does not apply to the game. */
    static List<Map<String, Object>> fields(Answer answer) {
        if (!Theory.appliesTo(answer.game())) {
            return List.of();
        }
        Explanation explanation = new Explanation(answer);
        return IntStream.range(0, answer.game().size())
                .mapToObj(explanation::fieldsOf)
                .toList();
    }

    /** Returns the explanation for people. */
    static String text(Answer answer) {
        if (Theory.appliesTo(answer.game())) {
            return new Explanation(answer).textOfAll();
        }
        if (answer.game().evaluation().rungs() > 1) {
            return "\nThere is no more to explain: the paper's replacement and share functions need a grade of one mark.\n";
        }
        return """

                The step grade has no slope, so it has no replacement or share functions. A best response is the
                least effort that reaches the mark, or none if the mark is out of the player's reach.
                """;
    }

    private Map<String, Object> fieldsOf(int player) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("standalone_effort", theory.standaloneEffort(player));
        fields.put("standalone_outcome", theory.standaloneOutcome(player));
        theory.dropout(player).ifPresent(dropout -> {
            fields.put("dropout_others_outcome", dropout.othersOutcome());
            fields.put("dropout_outcome", dropout.outcome());
            fields.put("dropout_share", dropout.share());
        });
        fields.put("single_valued", theory.isSingleValued(player));
        fields.put("at_outcome", outcomes);
        fields.put("best_response", atEachOutcome(outcome -> theory.bestResponse(player, outcome)));
        fields.put("replacement", atEachOutcome(outcome -> theory.replacement(player, outcome)));
        fields.put("share", atEachOutcome(outcome -> theory.share(player, outcome)));
        return fields;
    }

    private <T> List<T> atEachOutcome(DoubleFunction<T> function) {
        return Arrays.stream(outcomes).mapToObj(function).toList();
    }

    /** Players of whom the same would be said share one block. */
    private String textOfAll() {
        Map<String, List<String>> playersByText = new LinkedHashMap<>();
        for (int player = 0; player < game.size(); player++) {
            playersByText
                    .computeIfAbsent(textOf(player), unused -> new ArrayList<>())
                    .add(Integer.toString(player + 1));
        }
        StringBuilder all =
                new StringBuilder("\nEach player, in the theory of the paper behind this model (arXiv 2409.17214)\n");
        playersByText.forEach((text, players) -> all.append("\n" + heading(players) + indented(text)));
        return all.toString();
    }

    /** Indents every line that is not blank. */
    private static String indented(String text) {
        return text.replaceAll("(?m)^(?=.)", "  ");
    }

    private static String heading(List<String> players) {
        String who = (players.size() == 1 ? "Player " : "Each of players ") + String.join(", ", players);
        return WordUtils.wrap(who, 100, "\n", false) + "\n";
    }

    private String textOf(int player) {
        StringBuilder text = new StringBuilder("Alone, the player would work "
                + Numbers.percent(theory.standaloneEffort(player))
                + "% of the turn (the standalone effort), for an outcome of "
                + Numbers.brief(theory.standaloneOutcome(player)) + ".\n");
        theory.dropout(player).map(Explanation::sentence).ifPresent(text::append);
        if (game.taskType() == TaskType.DISJUNCTIVE) {
            text.append("The paper's theorems assume rho >= 1 / (1 - standalone effort). That ")
                    .append(
                            theory.isSingleValued(player)
                                    ? "holds here.\n"
                                    : "does not hold here,\nbut the equilibria above do not depend on it.\n");
        }
        return text + "\n" + bestResponses(player) + "\n" + replacements(player);
    }

    private static String sentence(Dropout dropout) {
        return "The player stops working once the others alone reach an outcome of "
                + Numbers.brief(dropout.othersOutcome())
                + ".\nIf they reach slightly less, the player still works " + Numbers.percent(dropout.effort())
                + "% of the turn.\nThe whole team's outcome is then " + Numbers.brief(dropout.outcome())
                + ", and the player's share of it is " + Numbers.percent(dropout.share()) + "%.\n";
    }

    private Table bestResponses(int player) {
        Table table = new Table("outcome of the others alone", "best response, % of turn");
        for (double outcome : outcomes) {
            table.add(Numbers.brief(outcome), Numbers.percent(theory.bestResponse(player, outcome)));
        }
        return table;
    }

    private Table replacements(int player) {
        Table table = new Table("outcome of the whole team", "replacement, units of work", "share of outcome, %");
        for (double outcome : outcomes) {
            table.add(
                    Numbers.brief(outcome),
                    alternatives(theory.replacement(player, outcome), Numbers::brief),
                    alternatives(theory.share(player, outcome), Numbers::percent));
        }
        return table;
    }

    private static String alternatives(double[] values, DoubleFunction<String> format) {
        return values.length == 0
                ? "none"
                : Arrays.stream(values).mapToObj(format).collect(Collectors.joining(" or "));
    }
}
