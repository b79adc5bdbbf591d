package teamwork.internal.view.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import teamwork.analysis.internal.runs.DiagnosisTally;
import teamwork.experiment.Key;
import teamwork.experiment.Turnover;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.Rows;
import teamwork.internal.digest.RunsDigest;
import teamwork.internal.input.Definition;
import teamwork.internal.input.Values;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.text.Numerals;
import teamwork.internal.render.text.Words;
import teamwork.internal.results.Results;
import teamwork.internal.results.Shard;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** Says what a study asked: its team, what varied over what, what stayed fixed, and how often each game was learned. */
final class StudyInWords {
    /** An axis with more values than this is given by its ends. */
    private static final int MOST_LISTED = 8;

    private static final int LONGEST_VALUE = 400;

    /** These are named even at their defaults, since a reader cannot guess them. */
    private static final Set<Key> ALWAYS_NAMED = Set.of(Key.RHO, Key.THRESHOLD, Key.EVALUATION);

    /** These have sentences of their own, or do not change what is asked. */
    private static final Set<Key> NAMED_APART =
            Set.of(Key.EXPERTISE, Key.PLAYERS, Key.EPISODES, Key.MAX_EPISODES, Key.REPLICATES, Key.SEED);

    private static final String LEARNED =
            "A learned effort is the one that a player ends up rating highest, their best arm. ";
    private static final String PREDICTED =
            "The predicted efforts are the Nash equilibrium of highest potential, which is solved for and not learned.";

    private final RunsDigest digest;
    private final Results results;
    private final Definition study;
    private final Map<String, Object> fixed;

    StudyInWords(RunsDigest digest) {
        this.digest = digest;
        results = digest.results();
        study = results.plan().study();
        fixed = study.flat(true);
        study.formulas().keySet().forEach(variable -> fixed.remove(variable.toString()));
    }

    /** Adds "What was asked" to a page, and a warning if the folder holds only a part of the answer. */
    void open(Page page) {
        Stream.of(
                        team(),
                        phases(),
                        whatVaries(),
                        whatIsFixed(),
                        formulas(),
                        size(digest.diagnosis().games()))
                .filter(sentence -> !sentence.isEmpty())
                .forEach(page::asked);
        page.asked((results.plan().isTrained() ? LEARNED : "") + PREDICTED);
        results.kept().ifPresent(page::asked);
        Shard shard = results.plan().shard();
        if (!shard.isWhole()) {
            page.attention("This is shard " + shard + " alone. Merge the shards to see the whole study.");
        }
        if (!results.manifest().finished()) {
            String all = Numbers.count(results.plan().rows(), results.plan().rowName());
            page.attention("The folder is unfinished: it is to hold " + all + "; " + results.howToFinish());
        }
    }

    /** Returns what a figure must say of the study, if it is to be read without the page. {@code showsLearning} says whether it shows what was learned. */
    String setting(boolean showsLearning) {
        List<String> settings = new ArrayList<>();
        if (hasOneTeam()) {
            settings.add(
                    Words.setting(Key.EXPERTISE.all(), "(" + Numerals.team(Key.EXPERTISE.of(digest.firstRow())) + ")"));
        } else if (study.phases() == 1
                && study.varied().stream().noneMatch(variable -> variable.key() == Key.EXPERTISE)) {
            fixed.forEach((name, value) -> Variable.named(name)
                    .filter(variable -> variable.key() == Key.EXPERTISE)
                    .ifPresent(variable -> settings.add(Words.setting(variable, value(value)))));
        }
        settings.addAll(fixedSettings());
        if (results.plan().isTrained()) {
            results.plan().episodes().ifPresent(episodes -> settings.add(Numbers.count(episodes, "episode")));
        }
        StringJoiner sentences = new StringJoiner(" ");
        turnovers().forEach(sentences::add);
        if (!settings.isEmpty()) {
            sentences.add("Fixed: " + String.join("; ", settings) + ".");
        }
        if (!formulas().isEmpty()) {
            sentences.add(formulas());
        }
        results.kept().ifPresent(sentences::add);
        if (!results.plan().shard().isWhole() || !results.manifest().finished()) {
            sentences.add("Only a part of the study is shown.");
        }
        DiagnosisTally diagnosis = digest.diagnosis();
        if (showsLearning && diagnosis.unsettled() > 0) {
            sentences.add("Of the study's "
                    + Numbers.count(diagnosis.counted(), results.plan().trainedName()) + ", "
                    + Numbers.count(diagnosis.unsettled()) + " had not settled.");
        }
        return sentences.toString();
    }

    private String formulas() {
        List<String> formulas = new ArrayList<>();
        study.formulas().forEach((variable, text) -> formulas.add(Words.name(variable) + " = " + text));
        return formulas.isEmpty() ? "" : "By formula: " + String.join("; ", formulas) + ".";
    }

    private String phases() {
        if (study.phases() == 1) {
            return "";
        }
        String phases = "Each run has " + study.phases()
                + " phases, counted from 0. A phase keeps the parameters of the one before unless it sets its own, and players who stay keep what they have learned."
                + " The counts, the fit and the regimes of the whole study take each phase as a run of its own.";
        return String.join(
                " ", Stream.concat(Stream.of(phases), turnovers().stream()).toList());
    }

    /** Returns a sentence for each phase in which someone comes or goes. */
    private List<String> turnovers() {
        List<String> sentences = new ArrayList<>();
        int phase = 0;
        for (Turnover turnover : study.turnovers()) {
            phase++;
            List<String> changes = new ArrayList<>();
            turnover.replace().forEach(player -> changes.add("player " + player + " is replaced"));
            turnover.leave().forEach(player -> changes.add("player " + player + " leaves"));
            turnover.join().forEach(expertise -> changes.add("a player of expertise " + value(expertise) + " joins"));
            if (!changes.isEmpty()) {
                sentences.add("In phase " + phase + ", " + Words.list(changes) + ".");
            }
        }
        return sentences;
    }

    private boolean hasOneTeam() {
        return study.phases() == 1
                && Stream.concat(study.varied().stream(), study.formulas().keySet().stream())
                        .noneMatch(variable -> variable.key() == Key.EXPERTISE || variable.key() == Key.PLAYERS);
    }

    private String team() {
        List<Variable> varied = Stream.concat(study.varied().stream(), study.formulas().keySet().stream())
                .toList();
        if (hasOneTeam()) {
            double[] expertise = Key.EXPERTISE.of(digest.firstRow());
            return "The team has " + Numbers.count(expertise.length, "player") + ", of expertise "
                    + (expertise.length == 2 ? Numerals.team(expertise).replace(",", " and") : Numerals.team(expertise))
                    + ".";
        }
        if (varied.contains(Key.EXPERTISE.all()) || study.isList() || study.phases() > 1) {
            return "";
        }
        List<String> players = new ArrayList<>();
        Object shared = fixed.get(Key.EXPERTISE.toString());
        for (int player = 1; player <= digest.firstRow().width(Key.EXPERTISE.toString()); player++) {
            Object own = shared instanceof List<?> each && player <= each.size() ? each.get(player - 1) : null;
            own = fixed.getOrDefault(Key.EXPERTISE.player(player).toString(), own);
            if (own != null && !varied.contains(Key.EXPERTISE.player(player))) {
                players.add("player " + player + " has expertise " + value(own));
            }
        }
        if (shared instanceof Number) {
            boolean areAllAlike = players.isEmpty() && varied.stream().noneMatch(one -> one.key() == Key.EXPERTISE);
            players.add((areAllAlike ? "every player" : "any other player") + " has expertise " + value(shared));
        }
        String size = varied.contains(Key.PLAYERS.all())
                ? ""
                : "Each team has " + Numbers.count(Rows.players(digest.firstRow()), "player") + ". ";
        return (size + (players.isEmpty() ? "" : StringUtils.capitalize(Words.list(players)) + ".")).strip();
    }

    private String whatVaries() {
        if (study.isList()) {
            List<String> columns = study.varied().stream().map(Words::name).toList();
            return "The games come from a list"
                    + (columns.isEmpty() ? "." : ", which gives " + Words.list(columns) + ".");
        }
        List<String> swept = axes("sweep");
        List<String> sampled = axes("sample");
        String sweep = swept.isEmpty() ? "" : "Varied: " + String.join("; ", swept) + ". ";
        if (sampled.isEmpty()) {
            return sweep.strip();
        }
        String points = value(study.flat(false).getOrDefault("sample.count", ""));
        return sweep + "Sampled together, at " + points + " points: " + String.join("; ", sampled) + ".";
    }

    private List<String> axes(String part) {
        List<String> axes = new ArrayList<>();
        if (study.json().get(part) instanceof Map<?, ?> table) {
            table.forEach((name, axis) -> Variable.named(name.toString())
                    .ifPresent(variable -> axes.add(Words.name(variable) + " " + values(variable.key(), axis))));
        }
        return axes;
    }

    /** An axis is a list of values, a range, or the teams that can be made from some levels. */
    private static String values(Key key, Object axis) {
        if (axis instanceof List<?> list) {
            if (list.size() > MOST_LISTED) {
                return "at " + Numbers.count(list.size()) + " listed values, the first " + value(key, list.get(0))
                        + " and the last " + value(key, list.get(list.size() - 1));
            }
            return "at " + Words.list(list.stream().map(one -> value(key, one)).toList());
        }
        if (!(axis instanceof Map<?, ?> table)) {
            return "at " + value(key, axis);
        }
        if (table.get("levels") != null && table.get("size") != null) {
            return "in every team of " + span(table.get("size")) + " players that can be made of "
                    + span(table.get("levels"));
        }
        return range(table);
    }

    private static String span(Object values) {
        if (values instanceof Map<?, ?> range) {
            return range(range).replaceFirst("from ", "");
        }
        return values instanceof List<?> list
                ? Words.list(list.stream().map(StudyInWords::value).toList())
                : value(values);
    }

    private static String range(Map<?, ?> range) {
        String text = "from " + value(range.get("from")) + " to " + value(range.get("to"));
        if (range.get("step") != null) {
            text += " in steps of " + value(range.get("step"));
        }
        if (range.get("count") != null) {
            text += " at " + value(range.get("count")) + " values";
        }
        if (Objects.equals(range.get("log"), true)) {
            text += " on a log scale";
        }
        if (range.containsKey("each_player")) {
            text += ", drawn for each player";
        }
        return range.get("except") instanceof List<?> left && !left.isEmpty() ? text + ", without " + span(left) : text;
    }

    private static String value(Key key, Object value) {
        return key == Key.RHO && value instanceof Number rho ? Words.withTask(rho.doubleValue()) : value(value);
    }

    private static String value(@Nullable Object value) {
        if (value instanceof List<?> team) {
            return team.stream().map(StudyInWords::value).collect(Collectors.joining(", ", "(", ")"));
        }
        if (value instanceof Integer whole) {
            return Numerals.withMinus(Numbers.count(whole));
        }
        return value instanceof Double number ? Numerals.number(number) : String.valueOf(value);
    }

    private String whatIsFixed() {
        return fixedSettings().isEmpty() ? "" : "Fixed: " + String.join("; ", fixedSettings()) + ".";
    }

    private List<String> fixedSettings() {
        List<String> named = new ArrayList<>();
        fixed.forEach((name, value) -> Variable.named(name)
                .filter(variable -> variable.hasPhase() || isWorthNaming(variable.key(), value))
                .ifPresent(variable -> named.add(Words.setting(variable, value(variable.key(), value)))));
        return named;
    }

    private boolean isWorthNaming(Key key, Object value) {
        if (study.phases() > 1
                && List.of(Key.EXPERTISE, Key.PLAYERS, Key.EPISODES).contains(key)) {
            return true;
        }
        if (NAMED_APART.contains(key)
                || !(results.plan().isTrained() || Key.ofGame().contains(key))) {
            return false;
        }
        OptionalDouble usual = key.parameter().defaultValue();
        if (usual.isEmpty()) {
            return true;
        }
        boolean isUsual = value instanceof Number number
                ? number.doubleValue() == usual.getAsDouble()
                : value.equals(Values.written(key, usual.getAsDouble()));
        return ALWAYS_NAMED.contains(key) || !isUsual;
    }

    private String size(long games) {
        if (!results.plan().isTrained()) {
            return "The page shows " + Numbers.count(games, "game") + ", solved exactly. No learners were trained.";
        }
        String run = "In a run, the players learn their efforts by trial and error";
        OptionalLong episodes = results.plan().episodes();
        if (study.isAuto()) {
            run += " until they settle";
        } else if (episodes.isPresent()) {
            run += " over " + Numbers.count(episodes.getAsLong(), "episode");
        } else if (study.phases() == 1 && !study.varied().contains(Key.EPISODES.all())) {
            run += ", for longer in a larger team";
        }
        String replicates = fixed.get(Key.REPLICATES.toString()) instanceof Number count
                ? " Each game is run " + times(count.longValue()) + "."
                : "";
        return run + "." + replicates + " The page shows "
                + Numbers.count(results.rows(), results.plan().rowName()) + " of " + Numbers.count(games, "game")
                + (study.phases() > 1 ? ", counting each phase as a game." : ".");
    }

    private static String times(long count) {
        return count == 1 ? "once" : Numbers.count(count) + " times";
    }

    /** Returns every parameter under the name that a study gives it. */
    Table parameters() {
        Table table = new Table("parameter", "value");
        Stream.of(study.flat(false), study.flat(true))
                .forEach(part -> part.forEach((name, value) ->
                        table.add(name, StringUtils.abbreviate(Definition.shown(value), LONGEST_VALUE))));
        if (results.plan().isTrained()) {
            addScheduled(table);
        }
        return table;
    }

    /** Adds the settings that the study leaves to its schedule or to the size of its teams, with the values that the runs had. */
    private void addScheduled(Table table) {
        for (Key key : List.of(Key.TEMPERATURE, Key.FINAL_TEMPERATURE, Key.RATE_K, Key.EPISODES)) {
            if (!fixed.containsKey(key.toString()) && !study.variedNames().contains(key.toString())) {
                double least = digest.ranges().least(key);
                double most = digest.ranges().greatest(key);
                table.add(key.toString(), Numbers.plain(least) + (least < most ? " to " + Numbers.plain(most) : ""));
            }
        }
    }
}
