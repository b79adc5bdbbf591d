package teamwork.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import teamwork.internal.paper.Findings.Topic;
import teamwork.internal.render.html.FoldedRows;
import teamwork.internal.render.html.FoldedRows.Entry;
import teamwork.internal.render.html.FoldedRows.Tone;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.text.Paragraph;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** Puts the verdicts on the paper's claims into words, for the page and for the terminal. */
final class Scorecard {
    private static final String CITATION =
            "The paper is López de Aberasturi Gómez, Sierra and Sabater-Mir, Grounded Predictions of"
                    + " Teamwork as a One-Shot Game: A Multiagent Multi-Armed Bandits Approach, arXiv 2409.17214.";

    private static final String METHODS =
            "Each claim is tested in up to three ways. Exact equilibria come from a solver, and have no"
                    + " noise. Learners find their efforts by trial and error. Constant learners keep exploring at one"
                    + " temperature, as the paper's do. Annealed learners explore less and less.";

    private static final String GAMES =
            "Its ten pairs of players have expertise 0.3, 0.5, 0.7 or 0.9, and face a pass mark of 3, 5 or"
                    + " 7. In the conjunctive task (rho −10) the least contribution counts most, in the additive task"
                    + " (rho 1) contributions add up, and in the disjunctive task (rho 10) the greatest counts most.";

    private static final String VERDICTS =
            "A claim has cases, such as the games of a table, and holds only if they all do. For learners,"
                    + " a case holds only if its whole 95% interval passes the test, and fails only if the whole"
                    + " interval misses it. Otherwise it is too close to call, whether the value is near the limit of the test"
                    + " or the interval is merely wide. That shows nothing either way.";

    private static final List<String> LIMITS = List.of(
            "The tests and their tolerances are ours. The claims are the paper's main results, and not all"
                    + " that it says.",
            "The paper does not give its learners' temperature or learning rate, so those are ours too."
                    + " Neither was tuned toward a printed number. A claim that fails with our learners may have held"
                    + " with the paper's.",
            "Brackets and ± give 95% intervals: Wilson's for a share of runs, Student's for the efforts at"
                    + " one equilibrium, and otherwise a jackknife over the runs. The last two have no width when all"
                    + " the runs end alike, though a further run might not.",
            "Each interval is for one case. Among hundreds of cases, a few may be called wrongly by chance.");

    private final Findings findings;
    private final List<Claim> claims;

    Scorecard(Findings findings) {
        this.findings = findings;
        claims = findings.claims();
    }

    /** Returns a screen of text: the totals, and a line for each claim. */
    String text() {
        Table table = new Table(header().toArray(String[]::new));
        for (Claim claim : claims) {
            List<String> row = new ArrayList<>(List.of(claim.wording().title()));
            Method.ALL.forEach(method -> row.add(claim.tally(method).inBrief()));
            table.add(row.toArray(String[]::new));
        }
        String totals = Method.ALL.stream()
                .map(method -> Paragraph.of(List.of(total(method))))
                .collect(Collectors.joining());
        return totals + "\nHow many of each claim's cases hold, and how many fail:\n" + table + "\n"
                + Paragraph.of(List.of(
                        "Any other case is too close to call: the learners' 95% interval reaches both sides of its"
                                + " test, whether the value is near the limit or the interval is merely wide. Constant learners"
                                + " keep exploring, as the paper's do; annealed learners explore less and less."));
    }

    private static List<String> header() {
        List<String> header = new ArrayList<>(List.of("claim"));
        Method.ALL.forEach(method -> header.add(method.label()));
        return header;
    }

    /** Returns how the claims fare by one method. */
    private String total(Method method) {
        Tally byClaim = Tally.of(claims.stream()
                .map(claim -> claim.tally(method))
                .filter(Tally::isTested)
                .map(Tally::worst)
                .toList());
        List<String> parts = new ArrayList<>();
        parts.add(byClaim.holding() + " of " + Numbers.count(byClaim.cases(), "claim")
                + (byClaim.holding() == 1 ? " holds" : " hold"));
        if (byClaim.failing() > 0) {
            parts.add(byClaim.failing() + (byClaim.failing() == 1 ? " fails" : " fail") + " in one case or more");
        }
        if (byClaim.tooClose() > 0) {
            parts.add(byClaim.tooClose() + (byClaim.tooClose() == 1 ? " is" : " are") + " too close to call");
        }
        return StringUtils.capitalize(method.label()) + ": " + String.join("; ", parts) + ".";
    }

    /** Returns the page, as far as the last verdict. */
    Page page() {
        Page page = new Page()
                .asked("Do " + claims.size()
                        + " claims of the paper behind this model hold when they are computed again?")
                .asked(METHODS);
        Method.ALL.forEach(method -> page.found(total(method)));
        List<String> failing = claims.stream()
                .filter(Claim::mostlyFails)
                .map(Scorecard::quoted)
                .toList();
        if (!failing.isEmpty()) {
            page.found("Failing in most cases, in each of the three ways that applies: " + Words.list(failing) + ".");
        }
        for (Claim claim : claims) {
            claim.caveat().ifPresent(caveat -> page.found(quoted(claim) + " " + caveat));
        }
        page.text(CITATION + " " + GAMES)
                .text(VERDICTS + " Click a claim for its test and its cases.")
                .folded("What these tests can and cannot show", new Page().list(LIMITS));
        findings.topics().forEach(topic -> add(page, topic));
        add(page, findings.ownChecks());
        return page;
    }

    private static String quoted(Claim claim) {
        return "“" + claim.wording().title() + "”";
    }

    private static void add(Page page, Topic topic) {
        page.heading(topic.heading())
                .text(topic.introduction())
                .foldedRows(new FoldedRows(
                        header(), topic.claims().stream().map(Scorecard::row).toList()))
                .append(topic.figures());
    }

    private static FoldedRows.Row row(Claim claim) {
        Claim.Wording wording = claim.wording();
        Page inside = new Page().text(wording.test());
        if (!claim.tally(Method.EXACT).isTested()) {
            inside.text("This claim is about what learners do, so it has no exact test.");
        } else if (!claim.tally(Method.ANNEALED).isTested()) {
            inside.text("This claim is about equilibria, and is not tested with learners.");
        }
        claim.caveat().ifPresent(caveat -> inside.text("This claim " + caveat));
        return new FoldedRows.Row(
                wording.title(),
                wording.statement() + " (" + wording.where() + ")",
                Method.ALL.stream().map(method -> entry(claim.tally(method))).toList(),
                inside.table(claim.table()));
    }

    private static Entry entry(Tally tally) {
        if (!tally.isTested()) {
            return new Entry(tally.inFull(), Tone.ABSENT);
        }
        Tone tone =
                switch (tally.worst()) {
                    case HOLDS -> Tone.GOOD;
                    case TOO_CLOSE -> Tone.UNSURE;
                    case FAILS -> tally.mostlyFails() ? Tone.BAD : Tone.PARTLY_BAD;
                };
        return new Entry(tally.inFull(), tone);
    }
}
