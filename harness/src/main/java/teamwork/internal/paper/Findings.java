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
    final Table scorecard = new Table("claim", "in the paper", "exact", "constant", "annealed", "verdict");

    /** Writes where the paper makes a claim, how it is tested, and what {@code cases} finds. */
    void claim(String name, String where, List<Method> sources, String test, Consumer<Claim> cases) {
        Claim claim = new Claim(sources);
        cases.accept(claim);
        scorecard.add(
                name,
                where,
                claim.score(Method.EXACT),
                claim.score(Method.CONSTANT),
                claim.score(Method.ANNEALED),
                claim.verdict());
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
