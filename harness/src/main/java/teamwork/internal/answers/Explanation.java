package teamwork.internal.answers;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Theory;
import teamwork.game.Game;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** The paper's objects for each player of a game, with its correspondences sampled at a few outcomes. */
final class Explanation {
    private static final int SAMPLES = 8;

    private Explanation() {}

    private static boolean smooth(Answer answer) {
        return Theory.appliesTo(answer.scenario().game());
    }

    /** Evenly spaced to well past the predicted outcome, which is itself among them. */
    private static double[] outcomes(Answer answer) {
        double predicted = answer.solution().equilibria().stream()
                .mapToDouble(Profile::outcome)
                .findFirst()
                .orElse(0);
        double unit = (predicted > 0 ? predicted : answer.scenario().game().bestOutcome() / 2) / 5;
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> i == 5 && predicted > 0 ? predicted : i * unit)
                .distinct()
                .toArray();
    }

    static List<Map<String, Object>> players(Answer answer) {
        if (!smooth(answer)) {
            return List.of();
        }
        Theory theory = Theory.of(answer.scenario().game());
        double[] outcomes = outcomes(answer);
        return IntStream.range(0, answer.scenario().game().size())
                .mapToObj(player -> {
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
                    fields.put(
                            "best_response",
                            Arrays.stream(outcomes)
                                    .map(outcome -> theory.bestResponse(player, outcome))
                                    .toArray());
                    fields.put(
                            "replacement",
                            Arrays.stream(outcomes)
                                    .mapToObj(outcome -> theory.replacement(player, outcome))
                                    .toList());
                    fields.put(
                            "share",
                            Arrays.stream(outcomes)
                                    .mapToObj(outcome -> theory.share(player, outcome))
                                    .toList());
                    return fields;
                })
                .toList();
    }

    static String text(Answer answer) {
        if (!smooth(answer) && answer.scenario().game().evaluation().rungs() > 1) {
            return "\nThe paper's theory assumes a grade of one mark, so it has no replacement or share functions here.\n";
        }
        if (!smooth(answer)) {
            return "\nThe step grade has no slope, so it has no replacement or share functions. A best response is the\nleast effort that reaches the mark, or none if the mark is out of the player's reach.\n";
        }
        Game game = answer.scenario().game();
        Theory theory = Theory.of(game);
        StringBuilder text = new StringBuilder();
        for (int player = 0; player < game.size(); player++) {
            text.append("\nPlayer ")
                    .append(player + 1)
                    .append(": standalone effort ")
                    .append(Numbers.percent(theory.standaloneEffort(player)))
                    .append("%, standalone outcome ")
                    .append(Numbers.brief(theory.standaloneOutcome(player)))
                    .append('\n');
            theory.dropout(player).ifPresent(dropout -> text.append("  Drops out once the others alone reach ")
                    .append(Numbers.brief(dropout.othersOutcome()))
                    .append("; working there gives outcome ")
                    .append(Numbers.brief(dropout.outcome()))
                    .append(" and a share of ")
                    .append(Numbers.percent(dropout.share()))
                    .append("%\n"));
            if (game.rho() > 1) {
                text.append("  The paper's condition, rho >= 1 / (1 - standalone effort), ")
                        .append(theory.isSingleValued(player) ? "holds" : "does not hold")
                        .append('\n');
            }
            Table table =
                    new Table("G", "best response % to others' G", "replacement at team's G", "share % at team's G");
            for (double outcome : outcomes(answer)) {
                table.add(
                        Numbers.brief(outcome),
                        Numbers.percent(theory.bestResponse(player, outcome)),
                        values(theory.replacement(player, outcome), Numbers::brief),
                        values(theory.share(player, outcome), Numbers::percent));
            }
            text.append(table.toString().indent(2));
        }
        return text.toString();
    }

    private static String values(double[] values, DoubleFunction<String> format) {
        return values.length == 0 ? "none" : Numbers.list(values, format).replace(", ", " or ");
    }
}
