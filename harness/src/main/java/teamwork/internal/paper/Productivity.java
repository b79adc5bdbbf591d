package teamwork.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import teamwork.internal.paper.Claim.Wording;
import teamwork.internal.paper.Findings.Topic;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.text.Numbers;

/** The paper's results on team outcomes. */
final class Productivity {
    /** A value of a heat map that the paper's text gives. */
    private record Quoted(Task task, int mark, Pair pair, double outcome) {}

    /** Two pairs of the same total expertise. */
    private record Matched(Pair moreEven, Pair lessEven) {}

    private static final List<Quoted> QUOTED = List.of(
            new Quoted(Task.CONJUNCTIVE, 3, new Pair(0.3, 0.3), 0.78),
            new Quoted(Task.CONJUNCTIVE, 5, new Pair(0.3, 0.3), 0.80),
            new Quoted(Task.CONJUNCTIVE, 5, new Pair(0.5, 0.5), 2.65),
            new Quoted(Task.CONJUNCTIVE, 5, new Pair(0.3, 0.7), 1.63),
            new Quoted(Task.CONJUNCTIVE, 5, new Pair(0.7, 0.9), 4.5),
            new Quoted(Task.CONJUNCTIVE, 7, new Pair(0.7, 0.9), 5.14),
            new Quoted(Task.DISJUNCTIVE, 5, new Pair(0.5, 0.5), 3.89),
            new Quoted(Task.DISJUNCTIVE, 5, new Pair(0.3, 0.7), 5.00));

    private static final List<Matched> MATCHED = List.of(
            new Matched(new Pair(0.5, 0.5), new Pair(0.3, 0.7)),
            new Matched(new Pair(0.7, 0.7), new Pair(0.5, 0.9)),
            new Matched(new Pair(0.5, 0.7), new Pair(0.3, 0.9)));

    private static final List<Pair> WEAK_PAIRS = List.of(new Pair(0.3, 0.3), new Pair(0.3, 0.5), new Pair(0.5, 0.5));

    private static final String EVENNESS_TEST =
            "Each case goes from a more even pair to a less even one of the same total expertise. The"
                    + " number is the change in the outcome, in %.";

    private static final Wording QUOTED_VALUES = new Wording(
            "Outcomes are those quoted from Figure 7",
            "§7.3, §7.4, Figure 7",
            "Pairs reach the eight outcomes that the text quotes from its heat maps.",
            "The number is the outcome, which must be within 5% of the quoted one. The other cells of the heat maps are not tested.");

    private static final Wording EVEN_IS_BETTER = new Wording(
            "Even pairs do better at conjunctive tasks",
            "§7.3",
            "As Steiner proposed, partners of like expertise produce more in a conjunctive task than partners of unlike expertise.",
            EVENNESS_TEST + " It must be below 0.");

    private static final Wording EVENNESS_IS_NEUTRAL = new Wording(
            "Evenness hardly matters in additive tasks",
            "§7.3",
            "As Steiner proposed, the outcome of an additive task is the same, or nearly so, however a pair's expertise is divided.",
            EVENNESS_TEST + " It must be between −5 and 5.");

    private static final Wording UNEVEN_IS_BETTER = new Wording(
            "Uneven pairs do better at disjunctive tasks",
            "§7.3",
            "As Steiner proposed, partners of unlike expertise produce more in a disjunctive task than partners of like expertise.",
            EVENNESS_TEST + " It must be above 0.");

    private static final Wording ORDER = new Wording(
            "Additive yields most, conjunctive least",
            "§7.3",
            "A pair's outcome is highest in the additive task and lowest in the conjunctive task, with the disjunctive task between them.",
            "There are two steps, from conjunctive to disjunctive and from disjunctive to additive. The"
                    + " number is the smaller of the two gains in outcome, in %. It must be −1 or more, so a tie"
                    + " counts as holding. The additive and disjunctive tasks tie when one player does all the work in"
                    + " both.");

    private static final Wording SIXTY_PERCENT = new Wording(
            "A mark of 7 takes a mean expertise of 0.6",
            "§7.4",
            "In the additive task with pass mark 7, only the pairs whose mean expertise is 0.6 or more pass.",
            "The number is the outcome. It must be 7 or more for those pairs, and below 7 for the others."
                    + " For learners this tests the mean outcome, so single runs may fall on the other side.");

    private static final Wording RETURNS = new Wording(
            "Raising the mark has diminishing returns",
            "§7.4",
            "In all three tasks, the outcome gains less when the pass mark goes from 5 to 7 than when it goes from 3 to 5.",
            "The number is the gain in outcome from 3 to 5, less the gain from 5 to 7. It must be above 0.");

    private static final Wording MOTIVATION = new Wording(
            "A hard mark lowers a weak pair's outcome",
            "§7.4",
            "In the disjunctive task, pairs of low expertise produce less at pass mark 7 than at 5, as if"
                    + " they had lost their motivation.",
            "The cases are the pairs with no expertise above 0.5. The number is the change in the outcome, in %. It must be below 0.");

    private final Topic topic;
    private final Runs grid;

    private Productivity(Topic topic, Runs grid) {
        this.topic = topic;
        this.grid = grid;
    }

    static void write(Findings findings, Runs grid) {
        Topic topic = findings.topic(
                "Team outcomes",
                "Where a game has several equilibria, the exact test takes the predicted one, which has the highest potential.");
        Productivity productivity = new Productivity(topic, grid);
        productivity.quotedValues();
        productivity.evenness(Task.CONJUNCTIVE, EVEN_IS_BETTER, "falls", change -> change < 0);
        productivity.evenness(Task.ADDITIVE, EVENNESS_IS_NEUTRAL, "hardly changes", Claim.near(0, 5));
        productivity.evenness(Task.DISJUNCTIVE, UNEVEN_IS_BETTER, "rises", change -> change > 0);
        productivity.orderOfTasks();
        productivity.sixtyPercentRule();
        productivity.diminishingReturns();
        productivity.lossOfMotivation();
        for (Task task : Task.values()) {
            topic.figures()
                    .folded("Figure 7: every pair's outcome in the " + task + " task", productivity.heatMaps(task));
        }
    }

    private Runs game(Task task, int mark, Pair pair) {
        return grid.of(task, mark).of(pair);
    }

    /** Returns the change of the outcome from one game to another, in percent. */
    private static double change(Runs from, Runs to, Method method) {
        return 100 * (to.outcome(method) / from.outcome(method) - 1);
    }

    private void quotedValues() {
        Claim claim = topic.claim(Method.ALL, QUOTED_VALUES);
        for (Quoted quoted : QUOTED) {
            claim.test(
                    quoted.task + ", " + quoted.pair + ", pass mark " + quoted.mark,
                    Numbers.fixed(quoted.outcome, 2),
                    2,
                    Possible.NOT_NEGATIVE,
                    game(quoted.task, quoted.mark, quoted.pair)::outcome,
                    Claim.near(quoted.outcome, 0.05 * quoted.outcome));
        }
    }

    private Page heatMaps(Task task) {
        Page page = new Page().text("Blue is above the pass mark, and orange is below it.");
        for (int mark : Task.MARKS) {
            Runs runs = grid.of(task, mark);
            List<Figure> maps = new ArrayList<>();
            for (Method method : Method.ALL) {
                maps.add(ExpertiseMap.ofOutcome(
                        "outcome-" + task + "-" + mark + "-" + method,
                        method,
                        task.label() + " and pass mark " + mark,
                        mark,
                        runs));
            }
            page.subheading("Pass mark " + mark).figures(maps);
        }
        return page;
    }

    /** Steiner predicted, for each type of task, what an uneven spread of expertise does to a team's outcome. */
    private void evenness(Task task, Wording wording, String printed, DoublePredicate holds) {
        Claim claim = topic.claim(Method.ALL, wording);
        for (int mark : Task.MARKS) {
            for (Matched pairs : MATCHED) {
                Runs moreEven = game(task, mark, pairs.moreEven);
                Runs lessEven = game(task, mark, pairs.lessEven);
                claim.test(
                        pairs.moreEven + " to " + pairs.lessEven + ", pass mark " + mark,
                        printed,
                        1,
                        Possible.CHANGE,
                        method -> change(moreEven, lessEven, method),
                        holds);
            }
        }
    }

    private void orderOfTasks() {
        Claim claim = topic.claim(Method.ALL, ORDER);
        for (int mark : Task.MARKS) {
            Pair.ALL.forEach(pair -> testOrder(claim, mark, pair));
        }
    }

    private void testOrder(Claim claim, int mark, Pair pair) {
        Runs conjunctive = game(Task.CONJUNCTIVE, mark, pair);
        Runs disjunctive = game(Task.DISJUNCTIVE, mark, pair);
        Runs additive = game(Task.ADDITIVE, mark, pair);
        claim.test(
                pair + ", pass mark " + mark,
                "a gain",
                1,
                Possible.CHANGE,
                method -> Math.min(change(conjunctive, disjunctive, method), change(disjunctive, additive, method)),
                step -> step >= -1);
    }

    private void sixtyPercentRule() {
        int mark = 7;
        Claim claim = topic.claim(Method.ALL, SIXTY_PERCENT);
        for (Pair pair : Pair.ALL) {
            long meanExpertisePercent = Math.round(100 * (pair.weaker() + pair.stronger()) / 2);
            boolean passes = meanExpertisePercent >= 60;
            claim.test(
                    pair.toString(),
                    passes ? "7 or more" : "below 7",
                    2,
                    Possible.NOT_NEGATIVE,
                    game(Task.ADDITIVE, mark, pair)::outcome,
                    outcome -> passes ? outcome >= mark : outcome < mark);
        }
    }

    private void diminishingReturns() {
        Claim claim = topic.claim(Method.ALL, RETURNS);
        for (Task task : Task.values()) {
            Pair.ALL.forEach(pair -> testReturns(claim, task, pair));
        }
    }

    private void testReturns(Claim claim, Task task, Pair pair) {
        Runs soft = game(task, 3, pair);
        Runs medium = game(task, 5, pair);
        Runs hard = game(task, 7, pair);
        // (medium - soft) - (hard - medium) = 2 · medium - soft - hard.
        claim.test(
                task + ", " + pair,
                "above 0",
                3,
                method -> 2 * medium.outcome(method) - soft.outcome(method) - hard.outcome(method),
                difference -> difference > 0);
    }

    private void lossOfMotivation() {
        Claim claim = topic.claim(Method.ALL, MOTIVATION);
        for (Pair pair : WEAK_PAIRS) {
            Runs medium = game(Task.DISJUNCTIVE, 5, pair);
            Runs hard = game(Task.DISJUNCTIVE, 7, pair);
            claim.test(
                    pair.toString(),
                    "a fall: below 0",
                    1,
                    Possible.CHANGE,
                    method -> change(medium, hard, method),
                    percent -> percent < 0);
        }
    }
}
