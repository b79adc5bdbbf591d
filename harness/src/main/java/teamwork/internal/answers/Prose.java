package teamwork.internal.answers;

import java.util.Arrays;
import java.util.List;
import teamwork.equilibrium.Derivatives;
import teamwork.equilibrium.Logit;
import teamwork.equilibrium.Profile;
import teamwork.internal.input.Values;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** Writes an answer for people. */
final class Prose {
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
        return text.toString();
    }

    /** Says how many equilibria there are, and whether all are listed. */
    private static String coverage(Answer answer) {
        int count = answer.equilibria().size();
        String found = "This " + Fields.word(answer.game().taskType()) + " task has " + Numbers.count(count)
                + (count == 1 ? " equilibrium" : " equilibria");
        return switch (answer.solution().coverage()) {
            case COMPLETE ->
                answer.onGrid()
                        ? found + " on " + answer.arms() + " arms. Regret is against efforts off that grid."
                        : found + ".";
            case OUT_OF_REACH ->
                "The pass mark is out of reach, so nobody can earn anything and every profile is an equilibrium."
                        + " Zero effort stands for them all.";
            case CONTINUUM ->
                answer.game().evaluation().rungs() > 1
                        ? "Equilibria form a continuum along some of the marks."
                                + " One point of each is listed; the predicted one is that of highest potential."
                        : "Equilibria form a continuum along the pass mark."
                                + " The predicted one is one point of it, that of highest potential.";
            case INCOMPLETE -> found + " that the search found. The answer is incomplete: there may be more.";
        };
    }

    private static String equilibrium(Answer answer, int rank) {
        Profile equilibrium = answer.equilibria().get(rank);
        String title = "Equilibrium " + (rank + 1) + (rank == 0 ? ", predicted" : "")
                + (equilibrium.isCollapse() ? ", the collapse" : "");
        String heading = "\n" + title + ": " + facts(equilibrium) + ", potential "
                + Numbers.brief(equilibrium.potential()) + ", regret " + Numbers.fixed(equilibrium.regret(), 6) + "\n";
        StringBuilder details = new StringBuilder(players(equilibrium).toString());
        if (answer.hangsOnOneArm(equilibrium)) {
            details.append(closeCall(equilibrium, answer.arms()));
        }
        if (answer.withDerivatives()) {
            details.append(slopes(Derivatives.of(equilibrium)));
        }
        details.append(againstOptimum(answer.welfareRatio(equilibrium), answer.outcomeRatio(equilibrium)));
        return heading + details.toString().indent(2);
    }

    private static String facts(Profile profile) {
        return "outcome " + Numbers.fixed(profile.outcome(), 4) + ", grade " + Numbers.brief(profile.grade())
                + (profile.passes() ? ", passes" : ", fails") + ", welfare " + Numbers.brief(profile.welfare());
    }

    private static Table players(Profile profile) {
        Table table = new Table("player", "effort %", "contribution", "share %", "payoff", "");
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
        String opposite = equilibrium.passes() ? "fail" : "pass";
        return "This " + verdict + " hangs on one arm. The learners' " + Numbers.count(arms) + " arms are "
                + Numbers.brief(100.0 / (arms - 1)) + "% of the turn apart, and moving\n"
                + "efforts by no more than that makes the team " + opposite + ". So learners may " + opposite
                + " here.\n";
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
        Table table = new Table("for one more unit of", "outcome moves by", "efforts move by, in points");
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
        String outcome = Double.isNaN(outcomeRatio) ? "" : ", " + Numbers.percent(outcomeRatio) + "% of the outcome";
        return "Against the optimum: " + Numbers.percent(welfareRatio) + "% of the welfare" + outcome + "\n";
    }

    private static String optimum(Profile best) {
        return "\nOptimum for the team: effort % " + Numbers.percents(best.efforts()) + "; " + facts(best) + "\n";
    }

    private static String restPoint(Logit logit) {
        Table table = new Table("player", "mean effort %", "likeliest effort %", "nine draws in ten within");
        double[] means = logit.meanEfforts();
        for (int i = 0; i < means.length; i++) {
            table.add(
                    Integer.toString(i + 1),
                    Numbers.fixed(100 * means[i], 2),
                    Numbers.percent(logit.mode(i)),
                    Numbers.percent(logit.quantile(i, 0.05)) + " to " + Numbers.percent(logit.quantile(i, 0.95)));
        }
        return "\n" + whyItStopped(logit.stop()) + "Logit rest point at temperature "
                + Numbers.brief(logit.temperature()) + accuracy(logit.error())
                + "; --format json has the whole policies\n" + table.toString().indent(2);
    }

    private static String whyItStopped(Logit.Stop stop) {
        String start = "The branch from uniform play could not be followed to the temperature asked for:\n";
        String end = ". Its last point is shown.\n";
        return switch (stop) {
            case ARRIVED -> "";
            case FORK -> start + "another branch came too close to be told from it" + end;
            case DEAD_END -> start + "no rest point was found just ahead, however short the step" + end;
            case STEP_LIMIT -> start + "the trace used up its steps" + end;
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
        return ", to within about " + Numbers.fixed(100 * error + 0.005, 2) + " points";
    }
}
