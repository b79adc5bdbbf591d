package teamwork.internal.view.questions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solution;
import teamwork.equilibrium.Solver;
import teamwork.equilibrium.Theory;
import teamwork.equilibrium.internal.OnArms;
import teamwork.experiment.Scenario;
import teamwork.experiment.Study;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.TaskType;
import teamwork.internal.answers.Findings;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.text.Numerals;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** The page of solve --explain --out. For each game it draws the aggregate replacement function, and a disjunctive task's share functions. */
public final class TheoryPage {
    public static final int MOST_GAMES = 24;

    private static final String HOW_TO_READ =
            "Suppose that the team's outcome is G. Each player then has a local best response: the contribution at which their"
                    + " payoff is level, so that a little more or less work gains them nothing. The paper calls it their replacement."
                    + " The curve shows the outcome that those contributions give, and an equilibrium lies where that equals G.";

    private TheoryPage() {}

    public static Path write(Study study, Path folder) throws IOException {
        Page page = new Page()
                .asked("What are the equilibria of "
                        + (study.games() == 1 ? "this game" : "these " + study.games() + " games")
                        + ", and how do they come about? In an equilibrium no player gains by changing their effort alone."
                        + " Players may choose any effort from 0 to 100% of the turn, and nothing was trained.")
                .asked(
                        "Of several equilibria, the predicted one has the highest potential: a number for the whole team that rises"
                                + " whenever one player changes to their own gain.");
        for (long index = 0; index < study.games(); index++) {
            long number = index;
            Scenario scenario = study.scenario(index);
            Solution solution = Solver.solve(scenario.game());
            String title = "Game " + index + ": " + Words.game(scenario);
            page.found(title + ". " + Findings.coverage(scenario.game(), solution) + prediction(solution));
            closeCalls(scenario, solution).forEach(text -> page.attention("Game " + number + ": " + text));
            page.heading(title).append(section(index, scenario.game(), solution));
        }
        return page.write(folder, "Equilibria, and how they come about");
    }

    /** Returns a remark on the listed equilibria whose pass hangs on one arm, and one on those whose fail does. */
    private static List<String> closeCalls(Scenario scenario, Solution solution) {
        int arms = scenario.learner().arms();
        Map<Boolean, List<String>> byPassing = new LinkedHashMap<>();
        for (int rank = 0; rank < Math.min(solution.equilibria().size(), TheoryPlots.MOST_CURVES); rank++) {
            Profile equilibrium = solution.equilibria().get(rank);
            if (OnArms.passHangsOnOneArm(scenario.game(), arms, equilibrium.efforts())) {
                byPassing
                        .computeIfAbsent(equilibrium.passes(), unused -> new ArrayList<>())
                        .add(Integer.toString(rank + 1));
            }
        }
        List<String> remarks = new ArrayList<>();
        byPassing.forEach((passes, ranks) -> {
            String opposite = passes ? "fail" : "pass";
            remarks.add(
                    "the " + (passes ? "pass" : "fail") + " at " + (ranks.size() == 1 ? "equilibrium " : "equilibria ")
                            + Words.list(ranks) + " hangs on one arm. Learners choose among " + Numbers.count(arms)
                            + " efforts (arms), "
                            + Numbers.brief(100.0 / (arms - 1))
                            + "% of the turn apart. A change no larger than that makes the team "
                            + opposite + ", so learners may " + opposite + " here.");
        });
        return remarks;
    }

    private static String prediction(Solution solution) {
        if (solution.equilibria().isEmpty()) {
            return "";
        }
        Profile predicted = solution.predicted();
        return " The prediction is that " + Findings.whoWorks(predicted) + ", and that the team "
                + (predicted.passes() ? "passes" : "fails") + " with an outcome of "
                + Numbers.brief(predicted.outcome()) + ".";
    }

    private static Page section(long index, Game game, Solution solution) {
        Page listing = listing(solution.equilibria());
        if (game.evaluation().kind() == Evaluation.Kind.STEP) {
            return listing.text(
                    "There is no curve to draw, since a pass-or-fail grade has no slope. A player's best effort is the"
                            + " least that reaches a mark, or none.");
        }
        if (game.bestOutcome() == 0) {
            return listing.text("There is no curve to draw, since this team's outcome is 0 whatever its efforts.");
        }
        listing.text(HOW_TO_READ);
        if (game.taskType() == TaskType.DISJUNCTIVE) {
            listing.text(
                    "In a disjunctive task some players may idle, so each equilibrium has the curve of its own workers."
                            + " A level payoff need not be the highest, so a curve can also meet the line where a player would rather start or stop working, and that is no equilibrium.");
        }
        if (game.evaluation().rungs() > 1) {
            listing.text(
                    "With several marks, a player may gain by a jump to another mark. So only the marked points are equilibria.");
        }
        TheoryPlots plots = new TheoryPlots(game, solution.equilibria());
        Page section = new Page().beside(plots.aggregate("replacement-" + index), listing);
        plots.closeUp("replacement-" + index + "-close")
                .ifPresent(figure -> section.folded(
                        "Show the equilibria close up, as some lie too near each other to tell apart above",
                        new Page().figures(List.of(figure))));
        if (game.taskType() == TaskType.DISJUNCTIVE && Theory.appliesTo(game)) {
            section.beside(
                    plots.shares("shares-" + index),
                    new Page()
                            .text(
                                    "A player's share is the part of the outcome that their own work makes. G is an equilibrium's"
                                            + " outcome if one share of each player can be picked so that they add up to 1. The marks are the"
                                            + " players' shares in the equilibria of the table."));
        }
        return section;
    }

    private static Page listing(List<Profile> equilibria) {
        Table table = new Table("equilibrium", "efforts (% of the turn)", "outcome", "result", "sum of payoffs");
        int listed = Math.min(equilibria.size(), TheoryPlots.MOST_CURVES);
        for (int rank = 0; rank < listed; rank++) {
            Profile equilibrium = equilibria.get(rank);
            table.add(
                    rank == 0 ? "1, predicted" : Integer.toString(rank + 1),
                    percents(equilibrium.efforts()),
                    Numbers.brief(equilibrium.outcome()),
                    equilibrium.passes() ? "passes" : "fails",
                    Numbers.brief(equilibrium.welfare()));
        }
        Page listing = new Page().table(table);
        if (equilibria.size() > listed) {
            listing.text("These are the first " + listed + " of " + Numbers.count(equilibria.size())
                    + "; solve --format csv lists them all.");
        }
        return listing;
    }

    /** Returns efforts in percent, to one decimal. A large team's equal neighbours are counted and not listed. */
    private static String percents(double[] efforts) {
        return Numerals.team(Arrays.stream(efforts)
                .map(effort -> Math.rint(1000 * effort) / 10)
                .toArray());
    }

    /** Draws each player's share against the outcome, in a disjunctive task. */
    public static Figure shares(String id, Game game) {
        return new TheoryPlots(game, List.of()).shares(id);
    }
}
