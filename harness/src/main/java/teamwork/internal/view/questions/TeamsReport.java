package teamwork.internal.view.questions;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Grouping;
import teamwork.analysis.Grouping.Split;
import teamwork.internal.input.roster.Roster;
import teamwork.internal.input.roster.Student;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.Paragraph;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.Format;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.OutputFile;
import teamwork.internal.text.Table;
import teamwork.parallel.Scheduler;

/** A class's teams beside the usual ways to form them, for people and for programs. */
public final class TeamsReport {
    public static final String TEAMS = "teams.csv";
    public static final String GROUPS = "groups.csv";

    private static final int RANDOM_SPLITS = 50;

    /** The released names of the splits in the figure's CSV file, in the order of {@link #splits}. */
    private static final List<String> SPLITS_IN_CSV = List.of("random", "snake", "bands", "these");

    private final Roster roster;
    private final List<Student> students;
    private final double[] expertise;
    private final Grouping grouping;
    private final TeamsText text;
    private final String headline;
    private final Split best;
    private final List<int[]> teams;
    private final Map<String, List<Split>> splits = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** {@code markGiven} says that the user chose the pass mark. */
    public TeamsReport(Roster roster, Grouping grouping, boolean markGiven, long seed, Scheduler scheduler) {
        this.roster = roster;
        this.grouping = grouping;
        students = roster.students();
        expertise = grouping.expertise();
        best = grouping.best(seed, scheduler);
        teams = best.teams();
        List<Split> random = grouping.random(RANDOM_SPLITS, seed, scheduler);
        text = new TeamsText(students, grouping, markGiven, best, random);
        Split snake = grouping.snake();
        Split bands = grouping.bands();
        headline = text.headline(Map.of("the snake draft", snake, "the ability bands", bands));
        splits.put("random", random);
        splits.put("snake draft", List.of(snake));
        splits.put("ability bands", List.of(bands));
        splits.put(text.nameOfBest(), List.of(best));
        warnings.addAll(roster.warnings());
        warnings.addAll(TeamsWarnings.of(
                grouping, best, splits.values().stream().flatMap(List::stream).toList(), seed, scheduler));
    }

    public List<String> warnings() {
        return warnings;
    }

    public void print(Format format, Writer out) throws IOException {
        if (format != Format.TABLE) {
            eachStudent().forEach(format.records(out));
            return;
        }
        for (String sentence : roster.account()) {
            out.write(Paragraph.of(List.of(Table.printable(sentence))));
        }
        out.write("\n");
        out.write(Paragraph.of(List.of(text.question(), text.task())) + "\n");
        out.write(Paragraph.of(List.of(headline, text.method())) + "\n");
        out.write(text.teams() + "\n" + text.comparison(splits) + "\n");
        out.write(Paragraph.of(List.of(TeamsText.KEY_TO_TEAMS, text.keyToInterval(), TeamsText.KEY_TO_COMPARISON)));
        out.write(Paragraph.of(List.of(TeamsText.CAVEAT)));
    }

    /** Returns what was read, and how the teams were found from it. */
    public List<String> account() {
        return Stream.concat(roster.account().stream(), Stream.of(text.task(), text.method()))
                .toList();
    }

    /** Returns some teams' sizes, as in "1 team of 4 and 2 teams of 3". */
    public static String inWords(List<Integer> sizes) {
        return Words.list(sizes.stream()
                .distinct()
                .map(members -> Numbers.count(Collections.frequency(sizes, members), "team") + " of " + members)
                .toList());
    }

    /** Returns a record for each student, in the order of the class list. */
    private List<Map<String, Object>> eachStudent() {
        Map<Integer, Map<String, Object>> records = new TreeMap<>();
        for (int team = 0; team < teams.size(); team++) {
            int[] members = teams.get(team);
            for (int i = 0; i < members.length; i++) {
                Map<String, Object> record = new LinkedHashMap<>(
                        Map.of("name", students.get(members[i]).name()));
                record.put("team", team + 1);
                record.put("expertise", expertise[members[i]]);
                record.put("predicted_effort", best.profiles().get(team).efforts()[i]);
                if (text.hasSections()) {
                    record.put("section", grouping.sections().get(members[i]));
                }
                records.put(members[i], record);
            }
        }
        return List.copyOf(records.values());
    }

    /** Writes the page and the two CSV files into a folder, and returns the page's path. */
    public Path write(Path folder) throws IOException {
        List<Map<String, Object>> each = eachStudent();
        csv(folder.resolve(TEAMS), each);
        csv(
                folder.resolve(GROUPS),
                IntStream.range(0, each.size())
                        .mapToObj(i ->
                                group(students.get(i), "Team " + each.get(i).get("team")))
                        .toList());
        return page().write(folder, "Teams for a class of " + Numbers.count(students.size()));
    }

    private Page page() {
        Page page = new Page()
                .asked(text.question())
                .asked(text.task())
                .found(headline + " " + text.method())
                .found(TeamsText.CAVEAT);
        warnings.forEach(warning -> page.attention(StringUtils.capitalize(warning) + "."));
        page.heading("The teams")
                .table(text.teams())
                .text(TeamsText.KEY_TO_TEAMS)
                .folded("Each student's expertise and predicted effort", new Page().table(text.members()))
                .heading("Beside other ways to split the class")
                .beside(figure(), new Page().table(text.comparison(splits)).text(TeamsText.KEY_TO_COMPARISON))
                .heading("The class list and the files")
                .list(roster.account())
                .text("Beside this page, " + TEAMS + " has each student's team and predicted effort, and " + GROUPS
                        + " has each student's name" + (roster.idColumns().isEmpty() ? "" : ", IDs")
                        + " and team, to import.");
        if (!roster.importHelp().isEmpty()) {
            page.text(roster.importHelp());
        }
        return page;
    }

    private Figure figure() {
        String unit =
                switch (grouping.goal()) {
                    case OUTCOME -> " (units of work)";
                    case GRADE -> text.gradeScale();
                    case TEAM_EFFORT, LEAST_EFFORT -> " (% of time)";
                    case PASS_RATE -> " (%)";
                    case PAYOFF -> "";
                };
        Figure.Labels labels = new Figure.Labels(
                        "Predicted " + text.goal(), "split", text.goalWithUnit(), text.keyToInterval())
                .shownAs("split", "way to split the class")
                .shownAs(text.goalWithUnit(), text.goal() + unit)
                .shownAs("snake", "snake draft")
                .shownAs("bands", "ability bands")
                .shownAs("these", text.nameOfBest());
        Figure.Series bars = Figure.Series.of(
                text.goal(),
                Figure.Style.BARS,
                0,
                Figure.places(splits.size()),
                splits.values().stream().map(grouping::meanOf).toList(),
                Display.of(grouping.goal()).scale());
        return new Figure.Plot("splits", labels, List.of(bars), SPLITS_IN_CSV);
    }

    /** A student's row in the file that a platform imports. */
    private Map<String, Object> group(Student student, String group) {
        Map<String, Object> record = new LinkedHashMap<>(Map.of("name", student.name()));
        record.put("group_name", group);
        for (int i = 0; i < student.ids().size(); i++) {
            record.put(roster.idColumns().get(i).name(), student.ids().get(i));
        }
        return record;
    }

    private static void csv(Path file, List<Map<String, Object>> records) throws IOException {
        StringWriter text = new StringWriter();
        records.forEach(Format.CSV.records(text));
        OutputFile.write(file, true, path -> Files.writeString(path, text.toString()));
    }
}
