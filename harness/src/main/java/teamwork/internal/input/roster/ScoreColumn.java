package teamwork.internal.input.roster;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import teamwork.internal.input.table.Sheet;
import teamwork.internal.text.BadInput;

/**
 * Where a class list has its scores.
 *
 * @param scores their column
 * @param maximum the column that gives each score's maximum, if there is one
 */
record ScoreColumn(int scores, OptionalInt maximum) {
    /** The heading of a column of maxima. The first group is what it shares with the heading of its scores. */
    private static final Pattern MAXIMUM = Pattern.compile(
            "(?:(.*?)_)?(?:max(?:imum)?(?:_?(?:points|pts|score|marks?|grade))?|points_possible|out_of|denominator)");

    /** The user may name any column of numbers. Otherwise it is the one named expertise, or the only one that is {@code free}. */
    static ScoreColumn find(
            Sheet sheet, Headings headings, ColumnContents contents, List<Integer> free, @Nullable String asked) {
        List<Integer> numeric = headings.columns(column -> contents.holds(column, ColumnContents.Kind.NUMBERS));
        List<Integer> candidates = free.stream()
                .filter(column -> numeric.contains(column)
                        && !MAXIMUM.matcher(headings.folded(column)).matches())
                .toList();
        int column;
        if (asked != null
                && headings.matching(asked, candidates).isEmpty()
                && headings.matching(asked, numeric).size() == 1) {
            column = headings.matching(asked, numeric).get(0);
        } else if (candidates.isEmpty()) {
            throw new BadInput(
                    sheet.source(),
                    "no column holds scores; they must be numbers, not letter grades, under a header such as name,score");
        } else if (asked != null) {
            column = headings.named(asked, "--score", "column of numbers", candidates);
        } else {
            // What such a column holds is unknown, so no choice can be made or offered.
            candidates.forEach(
                    candidate -> contents.firstUncomputed(candidate).ifPresent(row -> sheet.cell(row, candidate)));
            column = onlyOne(sheet, headings, candidates);
            if (contents.isZeroPadded(column)) {
                throw new BadInput(
                        sheet.source(),
                        "the numbers in " + headings.mention(column)
                                + " have leading zeros, as IDs do; add a column of scores, or if these are the scores add --score "
                                + (column + 1));
            }
        }
        return new ScoreColumn(column, maximumOf(column, headings, numeric, candidates.size() == 1));
    }

    private static int onlyOne(Sheet sheet, Headings headings, List<Integer> candidates) {
        List<Integer> expertise = headings.matching("expertise", candidates);
        List<Integer> likely = expertise.isEmpty() ? candidates : expertise;
        if (likely.size() > 1) {
            throw new BadInput(sheet.source(), "several columns hold numbers" + headings.offer("--score", likely));
        }
        return likely.get(0);
    }

    /** "Quiz - Max Points" belongs to "Quiz" wherever it is. A bare "Max Points" belongs to the scores on its left, or the only ones. */
    private static OptionalInt maximumOf(int scores, Headings headings, List<Integer> numeric, boolean onlyScores) {
        String heading = headings.folded(scores);
        for (int column : numeric) {
            Matcher maximum = MAXIMUM.matcher(headings.folded(column));
            if (column != scores && maximum.matches()) {
                String shared = maximum.group(1);
                boolean beside = column == scores + 1;
                boolean belongs = shared == null
                        ? beside || onlyScores
                        : heading.equals(shared) || (beside && heading.startsWith(shared + "_"));
                if (belongs) {
                    return OptionalInt.of(column);
                }
            }
        }
        return OptionalInt.empty();
    }
}
