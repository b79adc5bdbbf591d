package teamwork.internal.view.summary;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import teamwork.analysis.internal.runs.DiagnosisTally;
import teamwork.analysis.internal.runs.FitTally;
import teamwork.internal.digest.RunsDigest;
import teamwork.internal.render.text.Glossary;
import teamwork.internal.render.text.Names;
import teamwork.internal.render.text.Paragraph;
import teamwork.internal.text.Format;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** How well learned outcomes fit predicted ones, for each type of task and for all, as a table or as records. */
public final class FitTable {
    private static final String LEGEND =
            "The slope, intercept and R² are of the regression of learned on predicted outcome;"
                    + " a perfect match gives 1, 0 and 1. The gap is how far the furthest player's effort is from the nearest equilibrium."
                    + " " + Glossary.POINT
                    + " " + Glossary.REGRET
                    + " Half of the runs stay within the median, and 95% within the 95th percentile.";

    private static final String ALL = "all";
    private static final double MEDIAN = 0.5;
    private static final double MOST = 0.95;

    private final FitTally all;

    /** The fit of each type of task, by its name. */
    private final Map<String, FitTally> byTask = new LinkedHashMap<>();

    public FitTable(DiagnosisTally diagnosis) {
        all = diagnosis.fit();
        diagnosis.byTask().forEach((task, fit) -> byTask.put(Names.text(task), fit));
    }

    /** Prints the fit of some results, as {@code summary --fit} does. */
    public static void print(RunsDigest digest, Format format, Writer out) throws IOException {
        FitTable fits = new FitTable(digest.diagnosis());
        if (format == Format.TABLE) {
            List<String> sentences = SummaryNotes.onWhichRuns(digest.results());
            sentences.addAll(fits.notes());
            if (digest.results().plan().phases() > 1) {
                sentences.add("Each phase counts here as a run of its own.");
            }
            out.write(fits.table(true) + "\n" + Paragraph.of(sentences));
        } else {
            Consumer<Map<String, Object>> records = format.records(out);
            fits.rows(true).forEach((task, fit) -> records.accept(record(task, fit)));
        }
    }

    /** The row for all tasks would repeat that of a single task, so it is then left out unless it is asked for. */
    private Map<String, FitTally> rows(boolean alwaysAll) {
        Map<String, FitTally> rows = new LinkedHashMap<>(byTask);
        if (alwaysAll || byTask.size() > 1) {
            rows.put(ALL, all);
        }
        return rows;
    }

    private static Map<String, Object> record(String task, FitTally fit) {
        Map<String, Object> record = new LinkedHashMap<>();
        record.put("task", task);
        record.put("runs", fit.runs());
        record.put("slope", fit.slope());
        record.put("intercept", fit.intercept());
        record.put("r_squared", fit.rSquared());
        record.put("median_gap", fit.gap(MEDIAN));
        record.put("p95_gap", fit.gap(MOST));
        record.put("median_regret", fit.regret(MEDIAN));
        record.put("p95_regret", fit.regret(MOST));
        record.put("unpaid_runs", fit.unpaid());
        record.put("copied_runs", fit.copies());
        record.put("unpayable_runs", fit.unpayable());
        record.put("unsolved_runs", fit.unsolved());
        return record;
    }

    public Table table(boolean alwaysAll) {
        List<String> header = new ArrayList<>(List.of("task", "runs", "slope", "intercept", "R²"));
        Map<Integer, String> titles = Map.of(header.size(), "gap (points)", header.size() + 2, "regret (%)");
        header.addAll(List.of("median", "95th percentile", "median", "95th percentile"));
        Table table = new Table(header.toArray(String[]::new)).under(titles);
        rows(alwaysAll)
                .forEach((task, fit) -> table.add(
                        task,
                        Numbers.count(fit.runs()),
                        Numbers.fixed(fit.slope(), 3),
                        Numbers.fixed(fit.intercept(), 3),
                        Numbers.fixed(fit.rSquared(), 4),
                        Numbers.fixed(100 * fit.gap(MEDIAN), 2),
                        Numbers.fixed(100 * fit.gap(MOST), 2),
                        Numbers.fixed(100 * fit.regret(MEDIAN), 2),
                        Numbers.fixed(100 * fit.regret(MOST), 2)));
        return table;
    }

    /** Returns what the table's numbers mean, and which runs they leave out. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(List.of(LEGEND));
        if (all.unpaid() > 0) {
            notes.add("The fit includes " + Numbers.count(all.unpaid(), "run")
                    + " that ended unpaid. Where no player can earn"
                    + " anything alone, the gap and the regret are 0, so only the regression shows such failures.");
        }
        List<String> leftOut = new ArrayList<>();
        if (all.unpayable() > 0) {
            leftOut.add(Numbers.count(all.unpayable(), "run") + " of games in which no efforts pay");
        }
        if (all.unsolved() > 0) {
            leftOut.add(Numbers.count(all.unsolved(), "run") + " of games in which no equilibrium was found");
        }
        if (all.copies() > 0) {
            leftOut.add(Numbers.count(all.copies(), "run") + " that copy other runs");
        }
        if (!leftOut.isEmpty()) {
            notes.add("Left out of the fit: " + String.join("; ", leftOut) + ".");
        }
        byTask.forEach((task, fit) ->
                fit.obstacle().ifPresent(reason -> notes.add("No regression for " + task + " tasks: " + reason + ".")));
        return notes;
    }
}
