package teamwork.internal.paper;

import java.util.function.DoublePredicate;
import teamwork.internal.paper.Claim.Reading;
import teamwork.internal.text.Numbers;

/** The paper's claims about teams, each turned into cases that can fail. */
final class Hypotheses {
    /** An effort up to this counts as none. */
    static final double IDLE = 0.05;

    /** Pairs of teams with the same total expertise, the more even one first. */
    private static final double[][][] MATCHED = {
        {{0.5, 0.5}, {0.3, 0.7}}, {{0.7, 0.7}, {0.5, 0.9}}, {{0.5, 0.7}, {0.3, 0.9}}
    };

    private static final double[][] WEAK_TEAMS = {{0.3, 0.3}, {0.3, 0.5}, {0.5, 0.5}};

    private final Findings findings;
    private final Runs grid;

    private Hypotheses(Findings findings, Runs grid) {
        this.findings = findings;
        this.grid = grid;
    }

    static void write(Findings findings, Runs grid) {
        findings.page
                .heading("7. The paper's claims")
                .text(
                        "Steiner's hypotheses are tested on teams of equal total expertise. The figure is the change in outcome from the more even team to the less even one.");
        Hypotheses hypotheses = new Hypotheses(findings, grid);
        hypotheses.steiner(Task.CONJUNCTIVE, "even teams do better", "falls", change -> change < 0);
        hypotheses.steiner(Task.ADDITIVE, "evenness is irrelevant", "within 5%", change -> Math.abs(change) <= 5);
        hypotheses.steiner(Task.DISJUNCTIVE, "uneven teams do better", "rises", change -> change > 0);
        hypotheses.koehler();
        hypotheses.loafing();
        hypotheses.motivation();
    }

    private static Reading change(double from, double to, DoublePredicate holds) {
        double percent = 100 * (to / from - 1);
        return new Reading(Numbers.fixed(percent, 1) + "%", holds.test(percent));
    }

    private void steiner(Task task, String thesis, String printed, DoublePredicate holds) {
        Claim claim = findings.claim("Steiner, " + task);
        for (int mark : Task.MARKS) {
            Runs runs = grid.task(task, mark);
            for (double[][] teams : MATCHED) {
                claim.test(
                        Findings.team(teams[0]) + " to " + Findings.team(teams[1]) + ", threshold " + mark,
                        printed,
                        source -> change(
                                runs.team(teams[0]).outcome(source),
                                runs.team(teams[1]).outcome(source),
                                holds));
            }
        }
        findings.page.subheading("Steiner: in " + task + " tasks, " + thesis).table(claim.takeTable());
    }

    private void koehler() {
        Claim claim = findings.claim("Köhler effect");
        for (int mark : Task.MARKS) {
            Runs runs = grid.task(Task.CONJUNCTIVE, mark);
            for (double weaker : Task.EXPERTISE) {
                Task.EXPERTISE.stream()
                        .filter(stronger -> stronger > weaker)
                        .forEach(stronger -> claim.test(
                                Findings.team(weaker, stronger) + ", threshold " + mark,
                                "weaker works more",
                                source -> {
                                    double[] efforts =
                                            runs.team(weaker, stronger).efforts(source);
                                    return new Reading(Numbers.percents(efforts), efforts[0] > efforts[1]);
                                }));
            }
        }
        findings.page
                .subheading("The Köhler effect")
                .text("In a conjunctive task the weaker member makes the greater effort, shown in %.")
                .table(claim.takeTable());
    }

    private void loafing() {
        Claim claim = findings.claim("Social loafing");
        for (int mark : Task.MARKS) {
            boolean works = mark == Task.MARKS.get(0);
            Runs game = grid.task(Task.DISJUNCTIVE, mark).team(0.5, 0.7);
            claim.test("(0.5, 0.7), threshold " + mark, works ? "may work" : "free-rides", source -> {
                double most = game.strategies(source).stream()
                        .mapToDouble(efforts -> efforts[0])
                        .max()
                        .orElseThrow();
                return new Reading(Numbers.percent(most), (most > IDLE) == works);
            });
        }
        findings.page
                .subheading("Social loafing")
                .text(
                        "In a disjunctive task the weaker member works in one equilibrium under the soft mark, and in none once it is raised. The figure is their greatest effort, in %, in any equilibrium found or learned; up to 5 counts as free-riding.")
                .table(claim.takeTable());
    }

    private void motivation() {
        Claim claim = findings.claim("Loss of motivation");
        for (double[] team : WEAK_TEAMS) {
            claim.test(
                    Findings.team(team),
                    "falls",
                    source -> change(
                            grid.task(Task.DISJUNCTIVE, 5).team(team).outcome(source),
                            grid.task(Task.DISJUNCTIVE, 7).team(team).outcome(source),
                            percent -> percent < -1));
        }
        findings.page
                .subheading("Loss of motivation under a hard mark")
                .text(
                        "The change in a weak team's disjunctive outcome as the threshold rises from 5 to 7. A case holds if it falls by more than 1%.")
                .table(claim.takeTable());
    }
}
