package teamwork.internal.view.questions;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import teamwork.analysis.Goal;
import teamwork.analysis.Grouping;
import teamwork.analysis.Grouping.Split;
import teamwork.analysis.internal.teams.TeamAdvice;
import teamwork.equilibrium.Profile;
import teamwork.game.Evaluation;
import teamwork.internal.render.text.Display;
import teamwork.internal.text.Numbers;
import teamwork.parallel.Scheduler;

/** What a teacher should know before using a split. */
final class TeamsWarnings {
    private TeamsWarnings() {}

    /** {@code shown} are all the splits that the report compares. */
    static List<String> of(Grouping grouping, Split best, List<Split> shown, long seed, Scheduler scheduler) {
        List<String> warnings = new ArrayList<>();
        String mark =
                "at pass mark " + Numbers.plain(grouping.task().evaluation().threshold());
        double passing = Grouping.mean(shown, Goal.PASS_RATE);
        if (passing == 1) {
            warnings.add(mark
                    + " "
                    + "every team passes, in all the splits that were compared. If the real task is harder than that,"
                    + " give a higher --threshold");
        } else if (passing == 0) {
            warnings.add(mark + " every team fails, in all the splits that were compared"
                    + remedy(grouping.task().evaluation(), TeamAdvice.easierGrade(grouping, best, seed, scheduler)));
        }
        if (passing > 0) {
            TeamAdvice.teamGivenUp(grouping, best, shown)
                    .ifPresent(team -> warnings.add("this split gives up on team " + (team + 1)
                            + ", which fails, to raise the mean over all teams. "
                            + costOfWorst(grouping, best, seed, scheduler)));
        }
        sizes(grouping, best).ifPresent(warnings::add);
        return warnings;
    }

    /** Helping the worst team can make every team fail, so the class is split that way too, and both results are given. */
    private static String costOfWorst(Grouping grouping, Split best, long seed, Scheduler scheduler) {
        Goal goal = grouping.goal();
        Split fairest = new Grouping(
                        grouping.expertise(),
                        grouping.size(),
                        grouping.task(),
                        goal,
                        true,
                        grouping.pairs(),
                        grouping.sections(),
                        grouping.teams())
                .best(seed, scheduler);
        Display display = Display.of(goal);
        double lowest = best.profiles().stream().mapToDouble(goal::of).min().orElseThrow();
        return "With --worst, the worst team's " + goal.toString().replace('_', ' ') + (goal.isShare() ? " (%)" : "")
                + " goes from " + display.text(lowest) + " to " + display.text(fairest.value())
                + ", the mean from " + display.text(best.value()) + " to "
                + display.text(Grouping.mean(List.of(fairest), goal))
                + ", and the teams that pass from " + passing(best) + " to " + passing(fairest) + " of "
                + best.profiles().size();
    }

    private static long passing(Split split) {
        return split.profiles().stream().filter(Profile::passes).count();
    }

    private static String remedy(Evaluation given, Optional<Evaluation> found) {
        Evaluation easier = found.orElse(null);
        if (easier == null) {
            return ". No lower pass mark that was tried helps: in this task, work gains these teams too little";
        }
        String threshold = "--threshold " + Numbers.plain(easier.threshold());
        if (easier.steepness() == given.steepness()) {
            return ". Some teams pass with " + threshold;
        }
        return ". A lower pass mark alone did not help, because the grade rises too slowly to repay the work of passing."
                + " Some teams pass with --steepness " + Numbers.plain(easier.steepness()) + " " + threshold;
    }

    private static Optional<String> sizes(Grouping grouping, Split best) {
        IntSummaryStatistics sizes =
                best.teams().stream().mapToInt(team -> team.length).summaryStatistics();
        int size = grouping.size();
        if (grouping.teams().isPresent() || sizes.getMin() >= size - 1) {
            return Optional.empty();
        }
        String who = grouping.sections().isEmpty() ? sizes.getSum() + " students" : "some sections";
        return Optional.of(who + " cannot make teams of " + size + " and " + (size - 1) + ", so the teams are smaller");
    }
}
