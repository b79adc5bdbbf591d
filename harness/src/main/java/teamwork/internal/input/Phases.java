package teamwork.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import teamwork.experiment.Key;
import teamwork.experiment.Turnover;
import teamwork.experiment.Variable;
import teamwork.game.Game;
import teamwork.internal.text.BadInput;
import teamwork.learning.Run;

/**
 * The later phases of a study, as {@code [[phase]]} or {@code --then} gives them. A phase's parameters become variables such as
 * {@code phase1_threshold}, which are then fixed or swept as any others are.
 */
final class Phases {
    /** The name of the array of tables, in a study file and in a manifest. */
    static final String NAME = "phase";

    private static final String REPLACE = "replace";
    private static final String LEAVE = "leave";
    private static final String JOIN = "join";

    /** A comma begins the next assignment of a {@code --then} if a key and its equals sign follow, and no brace is left to close. */
    private static final Pattern NEXT_ASSIGNMENT = Pattern.compile(",(?=\\s*+[\\w-]++\\s*+=)(?![^{}]*+})");

    final List<Turnover> turnovers = new ArrayList<>();
    final List<Assignment> fixed = new ArrayList<>();
    final List<Assignment> swept = new ArrayList<>();

    /** Reads the assignments of each later phase. */
    Phases(List<List<Assignment>> phases, String source) {
        if (phases.size() >= Run.MOST_PHASES) {
            throw new BadInput(
                    source,
                    "the study has " + (phases.size() + 1) + " phases with its first, but may have at most "
                            + Run.MOST_PHASES);
        }
        phases.forEach(phase -> add(phase, source));
    }

    /** Reads the text of each {@code --then}. */
    static Phases ofFlags(List<String> texts) {
        return new Phases(texts.stream().map(Phases::assignments).toList(), Studies.THEN);
    }

    private static List<Assignment> assignments(String text) {
        return NEXT_ASSIGNMENT
                .splitAsStream(text)
                .filter(one -> !one.isBlank())
                .map(one -> {
                    String[] pair = FlagValues.pair(one, Studies.THEN, "\"expertise_2=0.9, replace=[2]\"");
                    return FlagValues.of(pair[0], StringUtils.strip(pair[1].strip(), "\"'"), Studies.THEN);
                })
                .toList();
    }

    private void add(List<Assignment> phase, String source) {
        int number = turnovers.size() + 1;
        Map<String, Assignment> ofTeam = new LinkedHashMap<>();
        String place = source;
        for (Assignment given : phase) {
            if (List.of(REPLACE, LEAVE, JOIN).contains(given.name())) {
                place = given.place();
                if (ofTeam.put(given.name(), given) != null) {
                    throw new BadInput(place, given.name() + " comes twice in phase " + number);
                }
            } else {
                Variable variable = variable(given).inPhase(number);
                (isAxis(variable, given) ? swept : fixed)
                        .add(new Assignment(variable.toString(), given.value(), given.place()));
            }
        }
        turnovers.add(BadInput.at(place, () -> turnover(ofTeam)));
    }

    private static Variable variable(Assignment given) {
        Variable variable = Variable.named(given.name())
                .filter(one -> !one.hasPhase())
                .orElseThrow(() -> {
                    Values.refuseMistakenName(given.name(), given.place());
                    return BadInput.unknown(given.place(), "key of a phase", given.name(), keys());
                });
        if (variable.key() == Key.PLAYERS) {
            throw new BadInput(given.place(), "a phase cannot set players; say who comes or goes, with join or leave");
        }
        if (!Key.ofPhase().contains(variable.key())) {
            throw new BadInput(
                    given.place(),
                    "a phase cannot change " + variable.key() + ", which holds for the whole run; it can set "
                            + String.join(", ", keys()));
        }
        return variable;
    }

    private static List<String> keys() {
        return Stream.concat(Key.ofPhase().stream().map(Key::toString), Stream.of(REPLACE, LEAVE, JOIN))
                .toList();
    }

    /** A range or a list is an axis, unless it is the list that gives a trait to each player. */
    private static boolean isAxis(Variable variable, Assignment given) {
        return given.value() instanceof Map
                || (given.value() instanceof List<?> list
                        && (!variable.takesList() || list.stream().anyMatch(List.class::isInstance)));
    }

    private static Turnover turnover(Map<String, Assignment> ofTeam) {
        List<Double> joining = new ArrayList<>();
        Assignment join = ofTeam.getOrDefault(JOIN, new Assignment(JOIN, List.of(), ""));
        for (Object item : join.items()) {
            if (item instanceof List || item instanceof Map) {
                throw join.wrong(
                        "the expertise of each newcomer; to try several, give their expertise_3 or the like a list");
            }
            joining.add(Values.value(Key.EXPERTISE.all(), item, join.place()));
        }
        return new Turnover(players(ofTeam, REPLACE), players(ofTeam, LEAVE), joining);
    }

    private static List<Integer> players(Map<String, Assignment> ofTeam, String name) {
        Assignment given = ofTeam.get(name);
        return given == null
                ? List.of()
                : given.items().stream()
                        .map(item -> (int) new Assignment(
                                        "a player in " + name, item.toString().strip(), given.place())
                                .count(Game.MOST_PLAYERS))
                        .toList();
    }

    /** Returns each turnover as a manifest holds it. */
    List<Map<String, Object>> written() {
        return turnovers.stream()
                .map(turnover -> {
                    Map<String, Object> written = new LinkedHashMap<>();
                    written.put(REPLACE, turnover.replace());
                    written.put(LEAVE, turnover.leave());
                    written.put(JOIN, turnover.join());
                    return written;
                })
                .toList();
    }
}
