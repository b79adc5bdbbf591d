package teamwork.internal.paper;

import java.util.ArrayList;
import java.util.List;
import teamwork.internal.report.Page;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** The page being written, and the claims tested on the way. */
final class Findings {
    final Page page = new Page();
    private final List<Claim> claims = new ArrayList<>();

    Claim claim(String name) {
        return claim(name, Method.ALL);
    }

    Claim claim(String name, List<Method> sources) {
        claims.add(new Claim(name, sources));
        return claims.get(claims.size() - 1);
    }

    Table scorecard() {
        Table table = new Table("cases that hold", "exact", "constant", "annealed", "verdict");
        claims.forEach(claim -> claim.score(table));
        return table;
    }

    static String team(double... expertise) {
        return "(" + Numbers.list(expertise, Numbers::brief) + ")";
    }
}
