package teamwork.internal.paper;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import teamwork.internal.report.Page;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** The page being written, and the claims tested on the way. */
final class Findings {
    final Page page = new Page();
    final Table scorecard = new Table("claim", "verdict", "exact", "constant", "annealed", "in the paper");

    /** Writes where the paper makes a claim, how it is tested, and what {@code cases} finds. */
    void claim(String name, String where, List<Method> sources, String test, Consumer<Claim> cases) {
        Claim claim = new Claim(sources);
        cases.accept(claim);
        scorecard.add(
                name,
                claim.verdict(),
                claim.score(Method.EXACT),
                claim.score(Method.CONSTANT),
                claim.score(Method.ANNEALED),
                where);
        page.target(name)
                .text("Paper: " + where + ". Test: " + test)
                .text("Result: " + claim.verdict() + ". Cases that hold: "
                        + sources.stream()
                                .map(source -> source + " " + claim.score(source))
                                .collect(Collectors.joining(", "))
                        + ".")
                .foldedIfLong(claim.table);
    }

    static String team(double... expertise) {
        return "(" + Numbers.list(expertise, Numbers::brief) + ")";
    }
}
