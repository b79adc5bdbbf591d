package teamwork.internal.input.roster;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import teamwork.analysis.Grouping;
import teamwork.internal.input.table.DecimalMark;
import teamwork.internal.input.table.FileOptions;
import teamwork.internal.input.table.Mentions;
import teamwork.internal.input.table.Sheet;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/**
 * A class list: its students with their expertise, and an account of how they were read.
 *
 * <p>A first pass sees what each column holds ({@link ColumnContents}). That settles the columns of names and IDs ({@link
 * IdentityColumns}) and of scores ({@link ScoreColumn}). A second pass tells the students from other rows ({@link StudentRows}),
 * and {@link Scores} gives their expertise.
 */
public final class Roster {
    private static final String EXAMPLE = "name,score";
    private static final Set<String> KNOWN_HEADINGS =
            Language.ALL.stream().flatMap(Language::headings).collect(Collectors.toSet());

    private final Sheet sheet;
    private final Headings headings;
    private final Platform platform;
    private final IdentityColumns identities;
    private final StudentRows rows;
    private final StudentLookup lookup;
    private final Set<Student> excluded = new LinkedHashSet<>();
    private final Optional<StatusColumn> status;
    private final List<Student> inactive;
    private final Scores scores;
    private final List<String> sections;

    /** Reads a file's bytes. {@code source} names the file in errors. */
    public Roster(String source, byte[] bytes, FileOptions file, RosterOptions options) {
        sheet = new Sheet(source, bytes, file, EXAMPLE, Roster::isHeading);
        headings = new Headings(sheet);
        checkHeader(options);
        ColumnContents contents = new ColumnContents(sheet);
        platform = Platform.of(headings.folded(), contents);
        identities = new IdentityColumns(sheet, headings, contents, platform, options);
        String within = options.within();
        OptionalInt section = within == null ? OptionalInt.empty() : OptionalInt.of(headings.named(within, "--within"));
        status = StatusColumn.find(headings, contents, platform);
        Set<Integer> used = new HashSet<>();
        section.ifPresent(used::add);
        status.map(StatusColumn::column).ifPresent(used::add);
        List<Integer> free = headings.columns(column -> identities.isFree(column)
                && !used.contains(column)
                && !platform.holdsNoScores(headings.folded(column)));
        ScoreColumn score = ScoreColumn.find(sheet, headings, contents, free, options.score());
        used.add(score.scores());
        score.maximum().ifPresent(used::add);

        rows = new StudentRows(sheet, identities, platform, used);
        checkCount();
        lookup = new StudentLookup(List.copyOf(rows.students));
        options.excluded().forEach(text -> excluded.addAll(lookup.named(text, "--exclude")));
        rows.remove(excluded);
        inactive = status.map(column -> column.inactive(students(), sheet, headings))
                .orElse(List.of());
        rows.remove(inactive);
        checkCount();
        checkNoRepeats();
        checkGuessedNames();
        scores = readScores(score, options);
        sections = section.isPresent() ? readSections(section.getAsInt()) : List.of();
    }

    /** Only the scores show whether rows named Max and Min are students. If they are not, the scores are read again. */
    private Scores readScores(ScoreColumn column, RosterOptions options) {
        Scores all = new Scores(sheet, headings, column, rows, platform, options);
        List<Student> extremes = ExtremeRows.among(students(), all.expertise());
        if (extremes.isEmpty()) {
            return all;
        }
        if (!ExtremeRows.areStatistics(extremes)) {
            Student row = extremes.get(0);
            throw new BadInput(
                    sheet.place(row.line()),
                    BadInput.quote(row.name())
                            + " may be a student, or the label of a highest or lowest score; for a student,"
                            + " write more of the name, and for a label add --exclude " + StudentLookup.byLine(row));
        }
        extremes.forEach(rows::leaveOut);
        checkCount();
        return new Scores(sheet, headings, column, rows, platform, options);
    }

    private static boolean isHeading(String heading) {
        String folded = Language.fold(heading);
        return KNOWN_HEADINGS.contains(folded) || IdentityColumns.isIdHeading(folded);
    }

    /** Whether a table that was given as a study has the headings of a class list. */
    public static boolean isOne(String source, byte[] bytes, FileOptions file) {
        return new Sheet(source, bytes, file, EXAMPLE, Roster::isHeading)
                .headings().stream().anyMatch(heading -> !heading.equals("name") && isHeading(heading));
    }

    private void checkHeader(RosterOptions options) {
        boolean known = !options.names().isEmpty() || sheet.headings().stream().anyMatch(Roster::isHeading);
        if (!known && sheet.titles().stream().anyMatch(DecimalMark::isNumber)) {
            throw new BadInput(
                    sheet.place(sheet.header().number()),
                    "this is a student, not a header; put a line such as " + EXAMPLE + " above it");
        }
    }

    private void checkCount() {
        int count = students().size();
        if (count > Grouping.MOST_STUDENTS) {
            throw ColumnContents.tooMany(sheet);
        }
        if (count < 2) {
            throw new BadInput(
                    sheet.source(),
                    "lists " + Numbers.count(count, "student")
                            + (rows.hasLostStudents() ? " besides those left out" : "") + ", but must list from 2 to "
                            + Numbers.count(Grouping.MOST_STUDENTS));
        }
    }

    private void checkNoRepeats() {
        for (int i = 0; i < idColumns().size(); i++) {
            IdColumn column = idColumns().get(i);
            Map<String, Student> owners = new HashMap<>();
            for (Student student : identities.mustDiffer(column) ? students() : List.<Student>of()) {
                String id = student.ids().get(i);
                Student owner = ScoreCells.isMissing(id) ? null : owners.putIfAbsent(StudentLookup.fold(id), student);
                if (owner != null) {
                    throw new BadInput(
                            sheet.source() + ", lines " + owner.line() + " and " + student.line(),
                            "both have " + BadInput.quote(id) + " in the column " + headings.mention(column.column())
                                    + ", so one student would be in two teams; delete one line, or add --exclude "
                                    + lookup.advice(student)
                                    + ". If they are two students, give --id a column that tells them apart");
                }
            }
        }
    }

    /** Each student's section, spelt as it first is. */
    private List<String> readSections(int column) {
        Map<String, String> spellings = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (Student student : students()) {
            String name = sheet.cell(student.row(), column).shown();
            if (name.isEmpty()) {
                throw new BadInput(
                        sheet.place(student.line(), column),
                        BadInput.quote(student.name()) + " has nothing under " + headings.mention(column)
                                + "; fill it in, or leave them out with --exclude");
            }
            names.add(spellings.computeIfAbsent(StudentLookup.fold(name), any -> name));
        }
        return names;
    }

    /** A guessed column whose values repeat is likelier one of sections or remarks. */
    private void checkGuessedNames() {
        if (identities.areNamesGuessed()
                && students().stream().map(Student::name).distinct().count()
                        < students().size()) {
            throw new BadInput(
                    sheet.source(),
                    "no heading says where the names are, and some repeat in " + nameColumns()
                            + headings.offer("--name", headings.columns(any -> true)));
        }
    }

    /** Those who get a team, in the order of the list. */
    public List<Student> students() {
        return rows.students;
    }

    public double[] expertise() {
        return scores.expertise();
    }

    /** Each student's section; empty unless teams must keep to them. */
    public List<String> sections() {
        return sections;
    }

    public List<IdColumn> idColumns() {
        return identities.idColumns();
    }

    /** The places among {@link #students} of two or more whom a flag names. Any who are left out are passed over. */
    public List<Integer> group(String text, String flag) {
        List<Student> named = lookup.named(text, flag);
        if (named.size() < 2 || Set.copyOf(named).size() < named.size()) {
            throw BadInput.value(flag, "the value", text, "two or more different students, with commas between them");
        }
        return named.stream()
                .filter(students()::contains)
                .map(students()::indexOf)
                .toList();
    }

    /** What was read, in sentences. */
    public List<String> account() {
        List<String> account = new ArrayList<>();
        String inSections = sections.isEmpty()
                ? ""
                : " in " + Numbers.count(Set.copyOf(sections).size(), "section");
        account.add("Read " + Numbers.count(students().size(), "student") + inSections + " from " + platform.name()
                + ", in " + sheet.kind() + ".");
        String ids = Mentions.of(idColumns().stream()
                .map(IdColumn::column)
                .map(headings::mention)
                .toList());
        account.add("Names are from " + nameColumns()
                + (identities.areNamesGuessed() ? " (a guess; --name changes it)" : "")
                + (ids.isEmpty() ? "." : "; IDs are from " + ids + "."));
        List<String> namesakes = namesakesWithoutIds();
        if (!namesakes.isEmpty()) {
            account.add((ids.isEmpty() ? "No column of IDs was found" : "Some IDs are missing")
                    + ", so rows with the same name count as different students: " + Mentions.of(namesakes)
                    + ". If a column tells students apart, name it with --id.");
        }
        sheet.secondHeader()
                .ifPresent(line ->
                        account.add("The header is lines " + sheet.header().number() + " and " + line.number() + "."));
        account.addAll(scores.account);
        List<String> leftOut = leftOut();
        account.addAll(leftOut.isEmpty() ? List.of("No row is left out.") : leftOut);
        return account;
    }

    private List<String> leftOut() {
        List<String> sentences = new ArrayList<>();
        if (!rows.leftOut.isEmpty()) {
            sentences.add("Rows left out because they are not students: " + Mentions.of(rows.leftOut) + ".");
        }
        if (!inactive.isEmpty()) {
            sentences.add("Left out because the column "
                    + headings.mention(status.orElseThrow().column()) + " says that they no longer take part: "
                    + mentions(inactive) + ".");
        }
        if (!excluded.isEmpty()) {
            sentences.add("Left out by --exclude: " + mentions(excluded) + ".");
        }
        sheet.skippedRows().ifPresent(lines -> sentences.add("Left out by --hidden-rows: " + lines + "."));
        return sentences;
    }

    private static String mentions(Collection<Student> students) {
        return Mentions.of(students.stream().map(Student::mention).toList());
    }

    /** Those who share a name, where one of them has no ID to show that they are two. */
    private List<String> namesakesWithoutIds() {
        Map<String, List<Student>> byName = students().stream()
                .collect(Collectors.groupingBy(
                        student -> StudentLookup.fold(student.name()), LinkedHashMap::new, Collectors.toList()));
        return byName.values().stream()
                .filter(same -> same.size() > 1 && same.stream().anyMatch(student -> !student.hasId()))
                .flatMap(List::stream)
                .map(Student::mention)
                .toList();
    }

    private String nameColumns() {
        return identities.nameColumns().stream().map(headings::mention).collect(Collectors.joining(" and "));
    }

    public List<String> warnings() {
        return sheet.choiceOfSheet().stream().toList();
    }

    /** How to bring the teams back to the list's platform; empty if that is not known. */
    public String importHelp() {
        return platform.importHelp();
    }
}
