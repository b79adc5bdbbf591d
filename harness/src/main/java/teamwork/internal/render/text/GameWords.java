package teamwork.internal.render.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import teamwork.analysis.Goal;
import teamwork.experiment.Key;
import teamwork.experiment.Scenario;
import teamwork.experiment.Setting;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.internal.text.Numbers;

/**
 * Says in words which team and which task a question is about. The words suit both a terminal and a page.
 *
 * @param games the games of the question
 * @param varied the parameters that the question itself varies, whose values in {@code games} mean nothing
 */
public record GameWords(List<Scenario> games, Set<Variable> varied) {

    /** The values of a larger team are given as a span, and not one by one. */
    private static final int MOST_LISTED = 10;

    private static final Scenario DEFAULTS = Study.of(Game.of(1)).scenario(0);

    /** These keys are named even at their defaults. Any other is named only where it differs from its default. */
    private static final List<Key> ALWAYS_NAMED =
            List.of(Key.PLAYERS, Key.EXPERTISE, Key.RHO, Key.EVALUATION, Key.THRESHOLD);

    /** Returns a parameter as users type it, after its plain name if that differs, as in "pass mark (threshold)". */
    public static String named(Variable variable) {
        String name = Words.name(variable);
        return Words.name(variable.key()).equals(variable.key().toString()) ? name : name + " (" + variable + ")";
    }

    /** Returns a parameter's name beside a value. That is its key, but for the threshold, which every sentence calls the pass mark. */
    public static String brief(Variable variable) {
        return variable.key() == Key.THRESHOLD ? Words.name(variable) : variable.toString();
    }

    /** Returns what follows a goal's name in a question. Only the payoff needs it, since other commands call that sum the welfare. */
    public static String gloss(Goal goal) {
        return goal == Goal.PAYOFF ? " (the sum of the members' payoffs, also called welfare)" : "";
    }

    /** Returns a sentence that says what a goal is. */
    public static String meaning(Goal goal) {
        return switch (goal) {
            case OUTCOME ->
                "A team's outcome is what its work produces, and the team passes if that reaches the pass mark.";
            case GRADE -> "A team's grade follows from its outcome, which is what its work produces.";
            case TEAM_EFFORT ->
                "Team effort is the share of their time that a team's members give to the task, on average.";
            case LEAST_EFFORT ->
                "The least effort is the smallest share of their time that any member gives to the task.";
            case PAYOFF -> "Each member's payoff weighs the grade against free time. Their sum is the team's welfare.";
            case PASS_RATE -> "A team passes if its outcome, which is what its work produces, reaches the pass mark.";
        };
    }

    /** Returns the name of a goal's axis, with its unit. */
    public static String axis(Goal goal) {
        return switch (goal) {
            case OUTCOME -> Words.OUTCOME_AXIS;
            case GRADE -> "team's grade";
            case TEAM_EFFORT -> "effort per player (% of the turn)";
            case LEAST_EFFORT -> "least effort (% of the turn)";
            case PAYOFF -> "welfare (sum of the payoffs)";
            case PASS_RATE -> "teams that pass (%)";
        };
    }

    /** Returns a goal's value for a sentence, with its percent sign if it is a share. */
    public static String value(Goal goal, double value) {
        return Display.of(goal).text(value) + (goal.isShare() ? "%" : "");
    }

    /** Returns such as "2 players, with expertise 0.5 and 0.8". It is empty if the question varies both. */
    public String team() {
        List<String> parts = new ArrayList<>();
        values(Key.PLAYERS).ifPresent(size -> parts.add(size + (size.equals("1") ? " player" : " players")));
        setting(Key.EXPERTISE).ifPresent(parts::add);
        return String.join(", with ", parts);
    }

    /** Returns such as "rho 1 (additive), a logistic grade and pass mark 5", with any other parameter that is not at its default. */
    public String task() {
        List<String> parts = new ArrayList<>();
        setting(Key.RHO)
                .ifPresent(rho ->
                        parts.add(formulas(Key.RHO).findAny().isPresent() ? rho : rho + " (" + taskTypes() + ")"));
        parts.add(grades());
        setting(Key.THRESHOLD).ifPresent(parts::add);
        for (Key key : Key.ofGame()) {
            if (!ALWAYS_NAMED.contains(key) && !isAtDefault(key)) {
                setting(key).ifPresent(parts::add);
            }
        }
        return Words.list(parts);
    }

    private String taskTypes() {
        return Words.list(games.stream()
                .map(scenario -> scenario.game().taskType())
                .distinct()
                .sorted()
                .map(Names::text)
                .toList());
    }

    private String grades() {
        List<String> kinds = games.stream()
                .map(scenario -> scenario.game().evaluation().kind())
                .distinct()
                .map(GameWords::name)
                .toList();
        return "a " + String.join(" or ", kinds) + " grade";
    }

    private static String name(Evaluation.Kind grade) {
        return switch (grade) {
            case LOGISTIC -> "logistic";
            case STEP -> "pass/fail";
            case LINEAR -> "linear";
        };
    }

    private boolean isAtDefault(Key key) {
        if (formulas(key).findAny().isPresent()) {
            return false;
        }
        double usual = key.of(DEFAULTS)[0];
        return games.stream()
                .flatMapToDouble(game -> Arrays.stream(fixed(key, game)))
                .allMatch(value -> value == usual);
    }

    /** Returns such as "alpha 3", or "expertise 0.5 apart from player 2" if the question varies that player's. */
    private Optional<String> setting(Key key) {
        List<String> players = varied.stream()
                .filter(variable -> variable.key() == key)
                .map(Variable::player)
                .sorted()
                .map(player -> "player " + player)
                .toList();
        String except = players.isEmpty() ? "" : " apart from " + Words.list(players);
        List<String> formulas = formulas(key)
                .map(formula ->
                        Words.name(formula.variable()) + " = " + formula.rule().orElseThrow())
                .toList();
        if (formulas.isEmpty()) {
            return values(key).map(values -> Words.name(key) + " " + values + except);
        }
        Stream<String> ofOthers =
                values(key).map(values -> Words.name(key) + " " + values + " for the others" + except).stream();
        return Optional.of(Words.list(Stream.concat(formulas.stream(), ofOthers).toList()));
    }

    /** Returns a key's formulas. Their values change with what the question varies, so they are given as they were written. */
    private Stream<Setting> formulas(Key key) {
        return games.stream().flatMap(game -> formulas(key, game)).distinct();
    }

    private Stream<Setting> formulas(Key key, Scenario game) {
        return game.rules().stream()
                .filter(setting -> setting.variable().key() == key
                        && !varied.contains(key.all())
                        && !varied.contains(setting.variable()))
                .filter(setting ->
                        setting.rule().filter(rule -> !rule.names().isEmpty()).isPresent());
    }

    /** Returns a key's one value, or each player's, or the span of them where the games differ. */
    private Optional<String> values(Key key) {
        DoubleSummaryStatistics all = games.stream()
                .flatMapToDouble(game -> Arrays.stream(fixed(key, game)))
                .summaryStatistics();
        if (all.getCount() == 0) {
            return Optional.empty();
        }
        if (all.getMin() == all.getMax()) {
            return Optional.of(Numbers.plain(all.getMin()));
        }
        double[] first = fixed(key, games.get(0));
        if (first.length <= MOST_LISTED && games.stream().allMatch(game -> Arrays.equals(fixed(key, game), first))) {
            return Optional.of(
                    Words.list(Arrays.stream(first).mapToObj(Numbers::plain).toList()));
        }
        return Optional.of("from " + Numbers.brief(all.getMin()) + " to " + Numbers.brief(all.getMax()));
    }

    /** Returns a game's values of a key, without those that the question varies or a formula gives. */
    private double[] fixed(Key key, Scenario game) {
        List<Variable> open = Stream.concat(varied.stream(), formulas(key, game).map(Setting::variable))
                .toList();
        if (open.contains(key.all())) {
            return new double[0];
        }
        double[] values = key.of(game);
        return IntStream.range(0, values.length)
                .filter(player -> !key.isPerPlayer() || !open.contains(key.player(player + 1)))
                .mapToDouble(player -> values[player])
                .toArray();
    }
}
