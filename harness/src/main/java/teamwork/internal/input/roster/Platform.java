package teamwork.internal.input.roster;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What is special about one platform's export. Its patterns match whole {@linkplain Language#fold folded} headings or cells. */
final class Platform {
    private static final Pattern NOTHING = Pattern.compile("(?!)");

    /** What Moodle puts in brackets after the name of a graded item. Its other languages are known by the time of export. */
    private static final Set<String> MOODLE_KINDS_OF_GRADE = Language.foldAll(
            "real, percentage, letter, punkte, prozent, prozentwert, brut, pourcentage, porcentaje, percentuale, echt, reëel,"
                    + " reell, procent, 実データ, パーセンテージ");

    /** A list takes the first platform for which each of the signs matches some heading. */
    private static final List<Platform> KNOWN = List.of(
            new Platform("a Canvas gradebook", "id", "sis_login_id|sis_user_id")
                    .withNumberedColumns()
                    .withIds(Map.of("id", "canvas_user_id"))
                    .withPercentages("(.*_)?(current|final|override)_score(_\\(.*\\))?")
                    .withImport("In Canvas, import groups.csv into a group set, under People."),
            new Platform("a Brightspace gradebook", "end_of_line_indicator|orgdefinedid|.*_points_grade_<.*"),
            new Platform("a Blackboard gradebook", "username", "availability|last_access|.*\\[total_pts:.*")
                    .withPercentages(".*\\[total_pts:.*_percentage].*")
                    .withTestStudents(".*_previewuser\\b.*")
                    .withAvailability(),
            new Platform("a Gradescope export", "sid", "(.*_)?max_points")
                    .withoutScoresIn("(.*_)?submission_id|view_count|submission_count"),
            moodle("last_downloaded_from.*|.*_\\((" + String.join("|", MOODLE_KINDS_OF_GRADE) + ")\\)"),
            moodle(".*\\)").withTimeOfExport(),
            new Platform("a Sakai gradebook", "student_id", "name|student_name", ".*_\\[[\\d_,]+]")
                    .withoutScoresIn("\\*_.*"),
            new Platform("a Google Classroom gradebook", "last_name", "first_name", "email_address")
                    .withRowNamed("points"),
            new Platform("the answers to a form", "timestamp|completion_time"),
            new Platform("a list with Canvas's headings Student and ID", "student", "id")
                    .withNumberedColumns()
                    .withIds(Map.of("id", "canvas_user_id")),
            new Platform("a plain list"));

    private final String name;
    private final List<Pattern> signs;
    private boolean numbersColumns;
    private String namedRow = "";
    private Map<String, String> ids = Map.of();
    private Pattern percentages = NOTHING;
    private Pattern notScores = NOTHING;
    private Pattern testStudents = NOTHING;
    private boolean hasTimeOfExport;
    private boolean hasAvailability;
    private boolean hasSuspended;
    private String importHelp = "";

    private Platform(String name, String... signs) {
        this.name = name;
        this.signs = Stream.of(signs).map(Pattern::compile).toList();
    }

    private static Platform moodle(String sign) {
        Platform moodle = new Platform("a Moodle gradebook", sign)
                .withNumberedColumns()
                .withImport(
                        "Moodle's Import groups makes groups, but cannot add members. An administrator can, with Upload users and"
                                + " the columns username, course1 (the course's short name) and group1.");
        moodle.hasSuspended = true;
        return moodle;
    }

    /** A further sign: the last column gives the time of the export. */
    private Platform withTimeOfExport() {
        hasTimeOfExport = true;
        return this;
    }

    /** A further sign: the label of a row that is no student. */
    private Platform withRowNamed(String label) {
        namedRow = label;
        return this;
    }

    /** Headings of IDs, each with what the platform's import of groups calls it. */
    private Platform withIds(Map<String, String> importNames) {
        ids = importNames;
        return this;
    }

    /** Columns of percentages that show no percent sign. */
    private Platform withPercentages(String headings) {
        percentages = Pattern.compile(headings);
        return this;
    }

    /** A number in brackets in a heading may be the platform's ID of that column. */
    private Platform withNumberedColumns() {
        numbersColumns = true;
        return this;
    }

    private Platform withoutScoresIn(String headings) {
        notScores = Pattern.compile(headings);
        return this;
    }

    private Platform withTestStudents(String names) {
        testStudents = Pattern.compile(names);
        return this;
    }

    private Platform withAvailability() {
        hasAvailability = true;
        return this;
    }

    /** How to bring the teams back to the platform. */
    private Platform withImport(String help) {
        importHelp = help;
        return this;
    }

    /** The platform that a list with these headings and contents came from. */
    static Platform of(List<String> headings, ColumnContents contents) {
        return KNOWN.stream()
                .filter(platform -> platform.signs.stream()
                        .allMatch(sign -> headings.stream().anyMatch(sign.asMatchPredicate())))
                .filter(platform ->
                        platform.namedRow.isEmpty() || contents.labels().contains(platform.namedRow))
                .filter(platform -> !platform.hasTimeOfExport || contents.endsInSharedTime())
                .findFirst()
                .orElseThrow();
    }

    String name() {
        return name;
    }

    String importName(String heading, String usual) {
        return ids.getOrDefault(heading, usual);
    }

    boolean isPercentage(String heading) {
        return percentages.matcher(heading).matches();
    }

    boolean numbersColumns() {
        return numbersColumns;
    }

    boolean holdsNoScores(String heading) {
        return notScores.matcher(heading).matches();
    }

    boolean isTestStudent(String student) {
        return testStudents.matcher(Language.fold(student)).matches();
    }

    /** Whether the export says of each student whether the course is available to them. */
    boolean hasAvailability() {
        return hasAvailability;
    }

    /** Whether the export may have a column that marks suspended students. */
    boolean hasSuspended() {
        return hasSuspended;
    }

    String importHelp() {
        return importHelp;
    }
}
