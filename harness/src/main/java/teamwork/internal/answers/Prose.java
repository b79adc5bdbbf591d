package teamwork.internal.answers;

import java.util.Arrays;
import java.util.List;
import teamwork.equilibrium.Derivatives;
import teamwork.equilibrium.Logit;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solution;
import teamwork.game.TaskType;
import teamwork.internal.input.Values;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** Writes an answer for people. */
final class Prose {
    /** These words mark a close call, and {@link Terms} explains them. */
    static final String CLOSE_CALL = "hangs on one arm";

    private static final int MOST_SHOWN = 20;

    /** A derivative below this would be printed as 0. */
    private static final double LEAST_SLOPE = 5e-5;

    private Prose() {}

    static String of(Answer answer) {
        StringBuilder text = new StringBuilder(
                "Game " + answer.index() + ": " + Values.describe(answer.scenario()) + "\n" + coverage(answer) + "\n");
        int count = answer.shown().size();
        for (int rank = 0; rank < Math.min(count, MOST_SHOWN); rank++) {
            text.append(equilibrium(answer, rank));
        }
        if (count > MOST_SHOWN) {
            text.append("\nAnd " + Numbers.count(count - MOST_SHOWN) + " more; --format csv lists them all.\n");
        }
        answer.optimum().map(Prose::optimum).ifPresent(text::append);
        answer.logit().map(Prose::restPoint).ifPresent(text::append);
        if (answer.logit().isPresent() && answer.game().taskType() == TaskType.DISJUNCTIVE) {
            text.append("  A disjunctive task can have several rest points, and learners may go to another.\n");
        }
        return text.toString();
    }

    /** Each sentence gets a line, so that none is wider than a terminal. */
    private static String coverage(Answer answer) {
        return answer.onGrid()
                ? Findings.count(answer.game(), answer.solution()) + " on " + answer.arms() + " arms."
                : Findings.coverage(answer.game(), answer.solution()).replace(". ", ".\n");
    }

    private static String equilibrium(Answer answer, int rank) {
        Profile equilibrium = answer.equilibria().get(rank);
        String title = "Equilibrium " + (rank + 1) + (rank == 0 ? ", predicted" : "")
                + (equilibrium.isCollapse() ? ", the collapse" : "");
        StringBuilder details = new StringBuilder(players(equilibrium).toString());
        details.append("Welfare " + Numbers.brief(equilibrium.welfare()) + "; potential " + potential(equilibrium))
                .append(answer.onGrid() ? "; regret " + Numbers.brief(100 * equilibrium.regret()) + "%.\n" : ".\n")
                .append(rank == 0 ? ties(answer.solution()) : "")
                .append(againstOptimum(answer.welfareRatio(equilibrium), answer.outcomeRatio(equilibrium)));
        if (answer.hangsOnOneArm(equilibrium)) {
            details.append(closeCall(equilibrium, answer.arms()));
        }
        if (answer.withDerivatives()) {
            details.append(slopes(Derivatives.of(equilibrium)));
        }
        return "\n" + title + ": " + Findings.whoWorks(equilibrium) + ". " + verdict(equilibrium) + "\n"
                + details.toString().indent(2);
    }

    /** Says which equilibria have as high a potential as the predicted one, if any do. */
    private static String ties(Solution solution) {
        int tied = solution.tiedForFirst();
        if (tied < 2) {
            return "";
        }
        return "Equilibria 1 " + (tied == 2 ? "and " : "to ") + Numbers.count(tied)
                + " tie in potential. This one is predicted only because, in a tie,\n"
                + "the one in which the lowest-numbered player works most comes first.\n";
    }

    private static String potential(Profile profile) {
        return Double.isInfinite(profile.potential())
                ? "minus infinity, as a payoff is 0"
                : Numbers.brief(profile.potential());
    }

    private static String verdict(Profile profile) {
        return "The outcome, " + Numbers.fixed(profile.outcome(), 4) + (profile.passes() ? ", passes" : ", fails")
                + " with a grade of " + Numbers.brief(profile.grade()) + ".";
    }

    private static Table players(Profile profile) {
        Table table = new Table("player", "effort, % of turn", "contribution", "share of outcome, %", "payoff", "");
        double[] efforts = profile.efforts();
        double[] contributions = profile.contributions();
        double[] shares = profile.shares();
        double[] payoffs = profile.payoffs();
        List<Boolean> freeRides = Fields.freeRides(profile);
        for (int i = 0; i < efforts.length; i++) {
            table.add(
                    Integer.toString(i + 1),
                    Numbers.fixed(100 * efforts[i], 2),
                    Numbers.brief(contributions[i]),
                    Numbers.percent(shares[i]),
                    Numbers.brief(payoffs[i]),
                    freeRides.get(i) ? "free-rides" : "");
        }
        return table;
    }

    private static String closeCall(Profile equilibrium, int arms) {
        String verdict = equilibrium.passes() ? "pass" : "fail";
        return "This " + verdict + " " + CLOSE_CALL + " (" + Numbers.brief(100.0 / (arms - 1)) + "% of the turn).\n";
    }

    private static String slopes(Derivatives derivatives) {
        StringBuilder text = new StringBuilder();
        if (derivatives.slopes().values().stream().anyMatch(Prose::isVisible)) {
            text.append(visibleSlopes(derivatives)).append("The other derivatives are 0 to these digits.\n");
        } else if (!derivatives.slopes().isEmpty()) {
            text.append("The derivatives are below 0.00005.\n");
        }
        derivatives.obstacle().ifPresent(reason -> text.append("No derivative: " + reason + ".\n"));
        return text.toString();
    }

    private static boolean isVisible(Derivatives.Slope slope) {
        return Math.abs(slope.outcome()) >= LEAST_SLOPE
                || Arrays.stream(slope.efforts()).anyMatch(effort -> Math.abs(effort) >= LEAST_SLOPE);
    }

    private static Table visibleSlopes(Derivatives derivatives) {
        Table table = new Table("derivative by", "of the outcome", "of each effort, in % of turn");
        derivatives.slopes().forEach((parameter, slope) -> {
            if (isVisible(slope)) {
                table.add(
                        parameter,
                        Numbers.fixed(slope.outcome(), 4),
                        Numbers.list(slope.efforts(), effort -> Numbers.fixed(100 * effort, 2)));
            }
        });
        return table;
    }

    /** A ratio that is NaN is left out. */
    private static String againstOptimum(double welfareRatio, double outcomeRatio) {
        if (Double.isNaN(welfareRatio)) {
            return "";
        }
        String outcome = Double.isNaN(outcomeRatio) ? "" : " and " + Numbers.percent(outcomeRatio) + "% of the outcome";
        return "The team gets " + Numbers.percent(welfareRatio) + "% of the welfare" + outcome
                + " that it would at its optimum.\n";
    }

    private static String optimum(Profile best) {
        return "\nThe team's optimum: welfare " + Numbers.brief(best.welfare()) + ". " + verdict(best)
                + "\n  Efforts, in % of turn: " + Numbers.percents(best.efforts()) + "\n";
    }

    private static String restPoint(Logit logit) {
        Table table = new Table("player", "mean effort, %", "likeliest effort, %", "90% of efforts lie from");
        double[] means = logit.meanEfforts();
        for (int i = 0; i < means.length; i++) {
            table.add(
                    Integer.toString(i + 1),
                    Numbers.fixed(100 * means[i], 2),
                    Numbers.percent(logit.mode(i)),
                    Numbers.percent(logit.quantile(i, 0.05)) + " to " + Numbers.percent(logit.quantile(i, 0.95)));
        }
        return "\n" + whyItStopped(logit.stop())
                + "Logit rest point: where learners can come to rest at temperature "
                + Numbers.brief(logit.temperature()) + accuracy(logit.error())
                + ".\n" + (table + "--format json gives the chance of every effort.\n").indent(2);
    }

    private static String whyItStopped(Logit.Stop stop) {
        String start =
                "The rest point is followed from random play as the temperature falls, but not as far as was asked:\n";
        String end = ". The last one found is shown.\n";
        return switch (stop) {
            case ARRIVED -> "";
            case FORK -> start + "another rest point came too close to be told from it" + end;
            case DEAD_END -> start + "no rest point was found just ahead, however short the step" + end;
            case STEP_LIMIT -> start + "the search used up its steps" + end;
        };
    }

    private static String accuracy(double error) {
        if (error == 0) {
            return "";
        }
        if (Double.isNaN(error)) {
            return ", with an unknown error";
        }
        // Half of the last digit is added, so that the error is rounded up.
        return ", to within about " + Numbers.fixed(100 * error + 0.005, 2) + "% of the turn";
    }
}
