package teamwork.internal.input;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import teamwork.experiment.Key;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.BuiltInColumns;
import teamwork.internal.input.table.Sheet;
import teamwork.internal.text.BadInput;

/** Sorts the tidied headings of a list of games into parameters, results of an earlier run, slips, and the user's own notes. */
final class ListHeadings {
    private static final Pattern STATISTIC = Pattern.compile("(?:_mean|_sd|_rate)?(?:_\\d+)?$");

    /** These are the results of solve that no results folder has. */
    private static final Pattern WRITTEN_BY_SOLVE = Pattern.compile(
            "coverage|rank|potential|collapse|hangs_on_one_arm|no_derivative"
                    + "|(contribution|share|free_rides)_\\d+|(outcome|welfare)_ratio|(optimum|logit)_\\w+|by_\\w+_(outcome|effort_\\d+)");

    /** A heading is some words, and then perhaps a number, as in {@code alpha_2} or {@code alpha_of_player_2}. */
    private static final Pattern WORDS_AND_NUMBER = Pattern.compile("(?s)(.*?)(?:(?:_of_player)?_?(\\d{1,9}))?");

    /** Fewer letters than this, such as {@code run} for {@code rungs}, are no abbreviation. */
    private static final int SHORTEST_ABBREVIATION = 4;

    /** Each parameter, by its name and by its label. */
    private static final Map<String, Key> SPELLINGS = spellings();

    private final List<String> headings;

    ListHeadings(List<String> headings) {
        this.headings = headings;
    }

    private static Map<String, Key> spellings() {
        Map<String, Key> spellings = new LinkedHashMap<>();
        for (Key key : Key.values()) {
            spellings.put(key.toString(), key);
            spellings.put(Sheet.tidy(ParameterLabels.of(key)), key);
        }
        // That label is the name of a result too.
        spellings.remove(StandardColumns.GRADE.name());
        return spellings;
    }

    /** Returns the name under which a heading sets a parameter, or tries to: the heading with any label replaced by its key. */
    static String asName(String heading) {
        Matcher parts = split(heading);
        Key key = SPELLINGS.get(parts.group(1));
        return key == null ? heading : key + (parts.group(2) == null ? "" : "_" + parts.group(2));
    }

    private static Matcher split(String heading) {
        Matcher parts = WORDS_AND_NUMBER.matcher(heading);
        if (!parts.matches()) {
            throw new IllegalStateException("the pattern matches any text");
        }
        return parts;
    }

    /** Returns the variable that a column sets, if its heading is the variable's name or label. */
    static Optional<Variable> variable(String heading) {
        return Variable.named(asName(heading));
    }

    boolean nameAParameter() {
        return headings.stream().anyMatch(heading -> variable(heading).isPresent());
    }

    /** Whether the file is a table that export or solve wrote. Its results are then expected, and need no warning. */
    boolean areOwnOutput() {
        return headings.contains(StandardColumns.GAME.name())
                && (headings.contains(StandardColumns.PREDICTED_OUTCOME.name()) || headings.contains("coverage"));
    }

    /** Whether export or solve writes a column of this name. */
    static boolean isResult(String heading) {
        return heading.equals("pass_rate")
                || WRITTEN_BY_SOLVE.matcher(heading).matches()
                || BuiltInColumns.named(heading).isPresent()
                || BuiltInColumns.named(STATISTIC.matcher(heading).replaceFirst(""))
                        .isPresent();
    }

    /** Refuses a heading that sets no parameter but may be meant to, since ignoring it would give another game than was asked for. */
    void refuseIfMeantAsParameter(String heading, String place) {
        String words = split(heading).group(1);
        Key numbered = SPELLINGS.get(words);
        if (numbered != null) {
            throw new BadInput(
                    place,
                    BadInput.quote(heading) + " is no parameter, since a game has only one " + numbered
                            + "; name the column " + numbered + ", with one game in each row");
        }
        // The usual heading of a column of notes is only two letters from exploration.
        if (isResult(heading) || words.equals("explanation")) {
            return;
        }
        for (Map.Entry<String, Key> spelling : SPELLINGS.entrySet()) {
            Key key = spelling.getValue();
            boolean isHinted = abbreviates(words, key.toString()) || holdsWords(heading, spelling.getKey());
            if (isSlip(words, spelling.getKey()) || (isHinted && !hasColumn(key))) {
                String number = key.isPerPlayer() && !words.equals(heading)
                        ? "_" + split(heading).group(2)
                        : "";
                throw didYouMean(heading, key + number, place);
            }
        }
        if (isSlip(heading, StandardColumns.NAME.name())) {
            throw didYouMean(heading, StandardColumns.NAME.name(), place);
        }
    }

    private static BadInput didYouMean(String heading, String name, String place) {
        return new BadInput(
                place,
                "unknown column " + BadInput.quote(heading) + "; did you mean " + name
                        + "? If it is something else, rename or delete it");
    }

    private boolean hasColumn(Key key) {
        return headings.stream().flatMap(heading -> variable(heading).stream()).anyMatch(own -> own.key() == key);
    }

    private static boolean abbreviates(String words, String name) {
        return words.length() >= SHORTEST_ABBREVIATION && name.startsWith(words);
    }

    private static boolean holdsWords(String heading, String name) {
        return ("_" + heading.replaceAll("\\P{L}+", "_") + "_").contains("_" + name + "_");
    }

    /** A slip is one letter in a short name or two in a longer one, or the right letters in another order. */
    private static boolean isSlip(String typed, String name) {
        int mostEdits = Math.min(name.length(), typed.length()) > 5 ? 2 : 1;
        return LevenshteinDistance.getDefaultInstance().apply(typed, name) <= mostEdits
                || Arrays.equals(
                        typed.chars().sorted().toArray(), name.chars().sorted().toArray());
    }
}
