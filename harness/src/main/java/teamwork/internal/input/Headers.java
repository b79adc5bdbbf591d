package teamwork.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import teamwork.experiment.Key;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.internal.BuiltInColumns;

/** Sorts the columns of a CSV list into parameters, results of an earlier run, slips, and the user's own notes. */
final class Headers {
    private static final Pattern STATISTIC = Pattern.compile("(?:_mean|_sd|_rate)?(?:_\\d+)?$");

    /** These are the results of solve that no results folder has. */
    private static final Pattern WRITTEN_BY_SOLVE = Pattern.compile(
            "coverage|rank|potential|collapse|hangs_on_one_arm|no_derivative"
                    + "|(contribution|share|free_rides)_\\d+|(outcome|welfare)_ratio|(optimum|logit)_\\w+|by_\\w+_(outcome|effort_\\d+)");

    private Headers() {}

    /** Whether the file is a table that export or solve wrote. Its results are then expected, and need no warning. */
    static boolean isOwnOutput(List<String> headers) {
        return headers.contains(StandardColumns.GAME.name())
                && (headers.contains(StandardColumns.PREDICTED_OUTCOME.name()) || headers.contains("coverage"));
    }

    /** Whether export or solve writes a column of this name that is no parameter. */
    static boolean isResult(String header) {
        return header.equals("pass_rate")
                || WRITTEN_BY_SOLVE.matcher(header).matches()
                || BuiltInColumns.named(header).isPresent()
                || BuiltInColumns.named(STATISTIC.matcher(header).replaceFirst(""))
                        .isPresent();
    }

    /** Whether a header is a parameter's name with a number that it cannot take, such as {@code rho_1}. */
    static boolean isNumberedParameter(String header) {
        return Key.named(header.replaceFirst("_\\d+$", "")).isPresent();
    }

    /** A slip of one letter in a short name or two in a longer one, or the right letters in another order. */
    static boolean isNearMiss(String header) {
        return Values.validNames(header, "name").stream()
                .anyMatch(name -> LevenshteinDistance.getDefaultInstance().apply(header, name)
                                <= (Math.min(name.length(), header.length()) > 5 ? 2 : 1)
                        || Arrays.equals(
                                header.chars().sorted().toArray(),
                                name.chars().sorted().toArray()));
    }
}
