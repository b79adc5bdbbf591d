package teamwork.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;
import teamwork.experiment.Description;
import teamwork.experiment.Filter;
import teamwork.internal.render.text.Names;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** The flag that keeps only some runs of a folder. */
final class WhereOption {
    private static final String FLAG = "--where";

    /** A test is a name, a sign and a value, with any spaces between them. */
    private static final Pattern TEST = Pattern.compile("(?s)\\s*([\\w-]+)\\s*([<>=!]+)(.*)");

    @Option(
            names = FLAG,
            paramLabel = "TEST",
            description = "Keep only the runs that pass a test, such as 'gap<0.05', settled=true or regime=one_works."
                    + " Any column can be compared by =, !=, <, <=, > or >=. Shares go from 0 to 1, as in an export."
                    + " Repeat the flag for several tests, which must all hold.")
    private List<String> tests = new ArrayList<>();

    /** Returns the runs that pass every test, and says on standard error how many they are. */
    Results applyTo(Results results, Console console) {
        Results kept = keptOf(results, console);
        kept.kept().ifPresent(console.err::println);
        return kept;
    }

    /** Returns the runs that pass every test. The caller must show {@link Results#kept}. */
    Results keptOf(Results results, Console console) {
        List<Filter> filters = new ArrayList<>();
        for (String test : tests) {
            filters.add(filter(test, results, console));
        }
        return filters.isEmpty() ? results : results.keeping(filters);
    }

    /** Returns the names of the columns that a test holds to one value. */
    Set<String> pinned() {
        return tests.stream()
                .map(TEST::matcher)
                .filter(parts -> parts.matches() && List.of("=", "==").contains(parts.group(2)))
                .map(parts -> parts.group(1).replace('-', '_'))
                .collect(Collectors.toSet());
    }

    private static Filter filter(String test, Results results, Console console) {
        String place = FLAG + " " + BadInput.quote(test);
        Matcher parts = TEST.matcher(test);
        if (!parts.matches() || parts.group(3).isBlank()) {
            throw new BadInput(
                    place,
                    "must be a column, a sign and a value, such as \"gap<0.05\" or settled=true;"
                            + " the quotes keep < and > from the shell");
        }
        String sign = parts.group(2).equals("==") ? "=" : parts.group(2);
        Filter.Comparison comparison = Filter.Comparison.ofSign(sign)
                .orElseThrow(() -> BadInput.value(place, "the sign", sign, "=, !=, <, <=, > or >="));
        String name = Names.testable(results, parts.group(1), place);
        String value = parts.group(3).strip();
        Filter filter = BadInput.at(place, () -> Filter.of(results, name, comparison, value));

        boolean isShare = filter.column().description().unit() != Description.Unit.PLAIN;
        double given = Numbers.parse(value).orElse(0);
        if (isShare && given > 1) {
            String share = Numbers.decimal(given).movePointLeft(2).toPlainString();
            console.warn(place + ": " + name + " goes from 0 to 1 here; for what a table shows as " + value + ", write "
                    + share);
        }
        return filter;
    }
}
