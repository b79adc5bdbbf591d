package teamwork.internal.input.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teamwork.internal.input.roster.ColumnContents.Kind;
import teamwork.internal.input.table.Line;
import teamwork.internal.input.table.Sheet;
import teamwork.internal.text.BadInput;

/** The columns that say who a student is: those of the name, and those of IDs. */
final class IdentityColumns {
    /** The headings of IDs, each with what a course's import of groups calls it. */
    private static final Map<String, String> IMPORT_NAMES = importNames();

    /** As in "Nummer (ID)". */
    private static final String CALLED_ID = "_(id)";

    /** What schools call a student's number, in {@linkplain Language#words words}. */
    private static final Pattern STUDENT_NUMBER = Pattern.compile(
            "(student(_?s)?|stud|pupil|learner|candidate|roll|matric(ulation)?|reg(d|istration|ister)?|enroll?ment|adm(ission)?"
                    + "|index|id|identification|university|person|matrikel|studenten|schuler|leerling)"
                    + "_?(id_)?(no|nr|num|number|nummer|i_?d|code)"
                    + "|exam_(no|number)|i_?d|roll|matric(ulation|ule|ula)?|matr_nr|uin|uid|upn|urn|usn|(no?|numero)_(d_)?etudiant");

    /** Columns that hold neither names nor scores: a data frame's row numbers, and what platforms add. */
    private static final Pattern ASIDE = Pattern.compile(
            "|x|#|no|nr|unnamed:_0|sections?|integration_id|root_account|institution|department|group|last_downloaded.*");

    /** A question such as "What is your name?", unless it asks for the name of something else. */
    private static final Pattern ASKS_NAME =
            Pattern.compile("(?!.*(user|team|group|file|course|section|partner|teacher)).*(?<!\\p{L})name(?!\\p{L}).*");

    /** Spreadsheets keep leading zeros in a CSV file if it writes an ID as ="0012". */
    private static final Pattern TEXT_FORMULA = Pattern.compile("^=\"(.*)\"$");

    private final Sheet sheet;
    private final Headings headings;
    private final ColumnContents contents;
    private final List<IdColumn> ids = new ArrayList<>();
    private final OptionalInt askedId;
    private final List<Integer> names;
    private boolean namesGuessed;

    IdentityColumns(Sheet sheet, Headings headings, ColumnContents contents, Platform platform, RosterOptions options) {
        this.sheet = sheet;
        this.headings = headings;
        this.contents = contents;
        String id = options.id();
        askedId = id == null ? OptionalInt.empty() : OptionalInt.of(headings.named(id, "--id"));
        findIds(platform);
        names = options.names().isEmpty()
                ? findNames()
                : options.names().stream().flatMap(this::askedNames).toList();
    }

    private static Map<String, String> importNames() {
        Map<String, String> ids = new HashMap<>(Map.of(
                "email_address", "email",
                "id_number", "idnumber",
                "sis_login_id", "login_id",
                "sis_user_id", "user_id",
                "student_id", "id",
                "orgdefinedid", "OrgDefinedId",
                "org_defined_id", "OrgDefinedId"));
        Stream.of("email", "id", "username", "sid", "student_number", "user_id", "login_id", "netid")
                .forEach(heading -> ids.put(heading, heading));
        Language.inAny(Language::email).forEach(heading -> ids.put(heading, "email"));
        Language.inAny(Language::idNumber).forEach(heading -> ids.put(heading, "idnumber"));
        Language.inAny(Language::username).forEach(heading -> ids.put(heading, "username"));
        return ids;
    }

    static boolean isIdHeading(String folded) {
        return IMPORT_NAMES.containsKey(folded)
                || folded.endsWith(CALLED_ID)
                || STUDENT_NUMBER
                        .matcher(Language.words(folded.replace("#", "_no")))
                        .matches();
    }

    /** Where two columns would have one name in the file of groups, the second is numbered, so that neither is lost. */
    private void findIds(Platform platform) {
        Set<String> taken = new HashSet<>(Set.of("name", "group_name"));
        // A school's own ID claims its name before that of a platform's database.
        List<Integer> columns = new ArrayList<>(headings.columns(any -> true));
        columns.sort(Comparator.comparing(column -> headings.folded(column).equals("id")));
        for (int column : columns) {
            String heading = headings.folded(column);
            String usual = usualImportName(column);
            if (usual != null) {
                String name = platform.importName(heading, usual);
                String free = name;
                for (int number = 2; !taken.add(free); number++) {
                    free = name + "_" + number;
                }
                ids.add(new IdColumn(column, free));
            }
        }
        ids.sort(Comparator.comparingInt(IdColumn::column));
    }

    /** Null for a column that is no ID. Emails under an unknown heading are the students' own only in a list without others. */
    private @Nullable String usualImportName(int column) {
        String heading = headings.folded(column);
        if (isIdHeading(heading)) {
            return IMPORT_NAMES.getOrDefault(heading, heading.endsWith(CALLED_ID) ? "idnumber" : "student_number");
        }
        if (askedId.equals(OptionalInt.of(column))) {
            return "id";
        }
        boolean emails = contents.holds(column, Kind.EMAILS);
        return emails
                        && headings.columns(other -> contents.holds(other, Kind.EMAILS))
                                        .size()
                                == 1
                ? "email"
                : null;
    }

    /** One heading, or several with commas between them. */
    private Stream<Integer> askedNames(String asked) {
        boolean whole = !headings.matching(asked, headings.columns(any -> true)).isEmpty();
        return (whole ? Stream.of(asked) : Stream.of(asked.split(",", -1))).map(part -> headings.named(part, "--name"));
    }

    private List<Integer> findNames() {
        for (Language language : Language.ALL) {
            OptionalInt first = headings.first(language.firstName());
            OptionalInt last = headings.first(language.lastName());
            if (first.isPresent() && last.isPresent()) {
                return List.of(first.getAsInt(), last.getAsInt());
            }
        }
        OptionalInt headed = headings.first(Language.inAny(Language::fullName));
        if (headed.isPresent()) {
            return List.of(headed.getAsInt());
        }
        List<Integer> words = headings.columns(column -> contents.holds(column, Kind.WORDS) && !isId(column));
        List<Integer> asking = words.stream()
                .filter(column -> ASKS_NAME.matcher(headings.folded(column)).matches())
                .toList();
        if (asking.size() == 2
                && headings.folded(asking.get(0)).contains("first")
                && headings.folded(asking.get(1)).contains("last")) {
            return asking;
        }
        namesGuessed = asking.size() != 1;
        return List.of(asking.isEmpty() ? guessName(words) : asking.get(0));
    }

    /** The first column of words, or else an ID. Numbers and dates under any other heading are never names. */
    private int guessName(List<Integer> words) {
        for (int column : words) {
            boolean rowNames = column == 0 && headings.folded(column).isEmpty();
            if ((rowNames || !isAside(column)) && (ids.isEmpty() || column < firstColumnOfScores())) {
                return column;
            }
        }
        if (ids.isEmpty()) {
            throw new BadInput(
                    sheet.source(),
                    "no column holds names; add one, or choose what to call the students by"
                            + headings.offer("--name", headings.columns(any -> true)));
        }
        return askedId.orElse(ids.stream().mapToInt(IdColumn::column).min().orElseThrow());
    }

    /** Words to the right of the scores are likelier comments than names. */
    private int firstColumnOfScores() {
        List<Integer> numbers =
                headings.columns(column -> contents.holds(column, Kind.NUMBERS) && !isId(column) && !isAside(column));
        return numbers.isEmpty() ? Integer.MAX_VALUE : numbers.get(0);
    }

    private boolean isId(int column) {
        return ids.stream().anyMatch(id -> id.column() == column);
    }

    private boolean isAside(int column) {
        return ASIDE.matcher(headings.folded(column)).matches();
    }

    /** Whether a column is left for scores. */
    boolean isFree(int column) {
        return !names.contains(column) && !isId(column) && !isAside(column);
    }

    List<Integer> nameColumns() {
        return names;
    }

    /** Whether no heading says that the names are names. */
    boolean areNamesGuessed() {
        return namesGuessed;
    }

    List<IdColumn> idColumns() {
        return ids;
    }

    /** Whether two students may not share this ID: the one that the user names, or else any. */
    boolean mustDiffer(IdColumn id) {
        return askedId.isEmpty() || askedId.getAsInt() == id.column();
    }

    String name(Line row) {
        return names.stream()
                .map(column -> sheet.cell(row, column).shown())
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** Whether the row's name only continues that of the row above. */
    boolean isNameMerged(Line row) {
        return names.stream().allMatch(column -> row.cell(column).mergedFromAbove());
    }

    List<String> ids(Line row) {
        return ids.stream()
                .map(id -> TEXT_FORMULA
                        .matcher(sheet.cell(row, id.column()).shown())
                        .replaceFirst("$1"))
                .toList();
    }
}
