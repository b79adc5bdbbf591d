package teamwork.internal.answers;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import teamwork.equilibrium.Derivatives;
import teamwork.equilibrium.Profile;
import teamwork.experiment.Bounds;
import teamwork.internal.text.Csv;

/** Writes an answer as CSV, with a row for each equilibrium. A row is built as a map from its headings to their text. */
final class CsvAnswer {
    private static final String LOGIT_STOP = "logit_stop";
    private static final String EQUILIBRIA = "equilibria";

    /** A parameter that has no derivative takes this, whose columns are all empty. */
    private static final Derivatives.Slope NO_SLOPE = new Derivatives.Slope(new double[0], Double.NaN);

    private final Answer answer;

    /** The size of the study's largest team, for which every row has columns. */
    private final int players;

    /** The game's columns before and after the equilibrium's, which are the same in each of its rows. */
    private final Map<String, String> before;

    private final Map<String, String> after;

    private CsvAnswer(Answer answer, Bounds bounds, boolean exactNames) {
        this.answer = answer;
        players = bounds.players();
        before = columns(Fields.beforeEquilibria(answer, bounds.nameLength() > 0));
        if (exactNames) {
            before.replace("name", answer.scenario().name());
        }
        Map<String, Object> fields = Fields.afterEquilibria(answer);
        answer.logit().ifPresent(logit -> {
            fields.put("logit_effort", logit.meanEfforts());
            fields.putAll(Fields.ofAccuracy(logit, "logit_"));
        });
        after = columns(fields);
    }

    /** Returns the answer's rows, under the header if it is the study's first game. */
    static String rows(Answer answer, Bounds bounds, boolean exactNames) {
        CsvAnswer rows = new CsvAnswer(answer, bounds, exactNames);
        StringWriter text = new StringWriter();
        CsvWriter csv = Csv.writer(text);
        List<Profile> equilibria = answer.shown();
        Map<String, String> first =
                equilibria.isEmpty() ? rows.rowWithoutEquilibrium() : rows.row(0, equilibria.get(0));
        if (answer.index() == 0) {
            csv.writeRecord(first.keySet());
        }
        csv.writeRecord(first.values());
        for (int rank = 1; rank < equilibria.size(); rank++) {
            csv.writeRecord(rows.row(rank, equilibria.get(rank)).values());
        }
        return text.toString();
    }

    private Map<String, String> row(int rank, Profile equilibrium) {
        Map<String, String> row = new LinkedHashMap<>(before);
        row.put("rank", Csv.cell(rank));
        row.putAll(columns(Fields.ofEquilibrium(answer, equilibrium)));
        row.putAll(after);
        if (answer.withDerivatives()) {
            row.putAll(columns(slopes(Derivatives.of(equilibrium))));
        }
        row.put(Fields.HANGS_ON_ONE_ARM, Csv.cell(answer.hangsOnOneArm(equilibrium)));
        answer.logit().ifPresent(logit -> row.put(LOGIT_STOP, Fields.word(logit.stop())));
        row.put(EQUILIBRIA, Csv.cell(answer.equilibria().size()));
        row.putAll(columns(Fields.ofRoles(equilibrium)));
        return row;
    }

    /** A game for which nothing was found still has a row. Any profile gives its headings, and only the game's own are filled. */
    private Map<String, String> rowWithoutEquilibrium() {
        Map<String, String> row =
                row(0, Profile.of(answer.game(), new double[answer.game().size()]));
        row.replaceAll((heading, text) -> describesTheGame(heading) ? text : "");
        return row;
    }

    private boolean describesTheGame(String heading) {
        return before.containsKey(heading)
                || after.containsKey(heading)
                || heading.equals(LOGIT_STOP)
                || heading.equals(EQUILIBRIA);
    }

    private Map<String, Object> slopes(Derivatives derivatives) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(Fields.NO_DERIVATIVE, derivatives.obstacle().orElse(""));
        for (String parameter : Derivatives.parameters(players)) {
            Derivatives.Slope slope = derivatives.slopes().getOrDefault(parameter, NO_SLOPE);
            fields.put("by_" + parameter + "_outcome", slope.outcome());
            fields.put("by_" + parameter + "_effort", slope.efforts());
        }
        return fields;
    }

    /** Returns fields as columns. A field with a value for each player is spread over {@code name_1}, {@code name_2} and so on. */
    private Map<String, String> columns(Map<String, Object> fields) {
        Map<String, String> columns = new LinkedHashMap<>();
        fields.forEach((name, value) -> {
            if (value instanceof double[] numbers) {
                spread(name, Arrays.stream(numbers).boxed().toList(), columns);
            } else if (value instanceof List<?> values) {
                spread(name, values, columns);
            } else {
                columns.put(name, Csv.cell(value));
            }
        });
        return columns;
    }

    private void spread(String name, List<?> values, Map<String, String> columns) {
        for (int player = 0; player < players; player++) {
            columns.put(name + "_" + (player + 1), player < values.size() ? Csv.cell(values.get(player)) : "");
        }
    }
}
