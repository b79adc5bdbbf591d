package teamwork.internal.paper;

import static teamwork.experiment.StandardColumns.EFFORT;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import teamwork.equilibrium.Theory;
import teamwork.internal.paper.Claim.Wording;
import teamwork.internal.paper.Findings.Topic;
import teamwork.internal.text.Numbers;

/** The paper's claims about who works. */
final class Efforts {
    private static final String MIXES =
            " " + "In the disjunctive task such a mean mixes games in which the player works with games in which"
                    + " they idle, so nobody plays that effort.";

    private static final String RESPONSE_TEST =
            "The measure is ours. A player's effort is averaged over all four partners. The number is how"
                    + " far that effort ranges across the three tasks, less how far it ranges across the three pass"
                    + " marks, in points. The first range is a mean over the marks, and the second a mean over the"
                    + " tasks.";

    private static final Wording INCREASES = new Wording(
            "Effort rises with the mark as in Table 8",
            "§7.5, Table 8",
            "When the pass mark goes from 3 to 5 and from 5 to 7, a player's average effort changes by the printed percentage.",
            "The number is that change, in %. It must be within 5 of the printed one. The paper does not"
                    + " say what its average is over. We average over partners who are at least as expert, because"
                    + " that best turns its tables of efforts into Table 8. As the reading was picked to fit,"
                    + " agreement shows less here than elsewhere." + MIXES);

    private static final Wording WEAK_PLAYERS = new Wording(
            "Weak players respond most to the task type",
            "§1.1, §7.5, §8",
            "The effort of a player of low expertise depends more on the type of task than on the pass mark.",
            RESPONSE_TEST + " It must be above 0." + MIXES);

    private static final Wording STRONG_PLAYERS = new Wording(
            "Strong players respond most to the mark",
            "§1.1, §7.5, §8",
            "The effort of a player of expertise 0.7 or more depends more on the pass mark than on the type of task.",
            RESPONSE_TEST + " It must be below 0." + MIXES);

    private static final Wording WEAKER_WORKS_MORE = new Wording(
            "In conjunctive tasks the weaker works more",
            "§7.5, Table F.10",
            "In a conjunctive task, the weaker member of a pair puts in more effort than the stronger. The paper likens this to the Köhler effect.",
            "The number is the weaker member's effort less the stronger's, in points. It must be above 0.");

    private static final Wording KOEHLER = new Wording(
            "The weaker works more than when alone",
            "prompted by §7.5",
            "In a conjunctive task, the weaker member puts in more effort than they would alone. This is"
                    + " the classical Köhler effect, which the paper cites and does not test.",
            "The number is the weaker member's effort in the pair, less their best effort alone at the same"
                    + " pass mark, in points. It must be above 0. The effort alone is exact in all three columns.");

    private static final Wording LOAFING = new Wording(
            "A higher mark makes the weaker free-ride",
            "§7.5, Table F.11",
            "In the disjunctive task, the weaker of the pair (0.5, 0.7) works in one equilibrium at pass"
                    + " mark 3, and free-rides at 5 and 7. The paper likens this to social loafing.",
            "The exact number is the weaker member's greatest effort in any equilibrium, in %. It must be"
                    + " above 0 at mark 3, and 0 at the others. The learners' number is a share of runs, in %. At mark"
                    + " 3 it counts the runs in which the weaker works more than the stronger, and must be above 0. At"
                    + " the others it counts the runs in which the weaker's effort is 5% or less, and must be above"
                    + " 50.");

    /** The paper calls a player strong from this expertise on. */
    private static final double STRONG = 0.7;

    private record GameKey(Task task, int mark, Pair pair) {}

    private final Topic topic;
    private final Runs grid;

    /** The jackknives ask for each game many times, so its runs are picked out of the grid once. */
    private final Map<GameKey, Runs> games = new HashMap<>();

    private Efforts(Topic topic, Runs grid) {
        this.topic = topic;
        this.grid = grid;
    }

    static void write(Topic topic, Topic ownChecks, Runs grid) {
        Efforts efforts = new Efforts(topic, grid);
        efforts.increases();
        efforts.taskOrMark();
        efforts.koehler(ownChecks);
        efforts.loafing();
    }

    private Runs game(Task task, int mark, Pair pair) {
        return games.computeIfAbsent(
                new GameKey(task, mark, pair), unused -> grid.of(task, mark).of(pair));
    }

    /** Returns the effort in percent of a player of some expertise, as a mean over these partners. */
    private double effort(Task task, int mark, double expertise, List<Double> partners, Method method) {
        double mean = mean(partners, partner -> game(task, mark, Pair.of(expertise, partner))
                .effortOfPlayerWith(expertise, method));
        return 100 * mean;
    }

    private static <T> double mean(List<T> over, ToDoubleFunction<T> value) {
        return over.stream().mapToDouble(value).average().orElseThrow();
    }

    private static <T> double range(List<T> over, ToDoubleFunction<T> value) {
        DoubleSummaryStatistics values = over.stream().mapToDouble(value).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    private void increases() {
        Claim claim = topic.claim(Method.ALL, INCREASES);
        for (Task task : Task.values()) {
            for (int player = 0; player < Pair.EXPERTISE.size(); player++) {
                testIncrease(claim, task, player, 0);
                testIncrease(claim, task, player, 1);
            }
        }
    }

    /** {@code player} is a place in {@link Pair#EXPERTISE}, and {@code step} that of the lower mark in {@link Task#MARKS}. */
    private void testIncrease(Claim claim, Task task, int player, int step) {
        double expertise = Pair.EXPERTISE.get(player);
        List<Double> partners = Pair.EXPERTISE.subList(player, Pair.EXPERTISE.size());
        int lowerMark = Task.MARKS.get(step);
        int higherMark = Task.MARKS.get(step + 1);
        int printed = printedIncreases(task)[player][step];
        ToDoubleFunction<Method> increase = method -> {
            double before = effort(task, lowerMark, expertise, partners, method);
            double after = effort(task, higherMark, expertise, partners, method);
            return 100 * (after / before - 1);
        };
        String label = task + ", expertise " + expertise + ", pass mark " + lowerMark + " to " + higherMark;
        claim.test(label, Integer.toString(printed), 0, Possible.CHANGE, increase, Claim.near(printed, 5));
    }

    /** Returns Table 8. For each expertise it has the increase from mark 3 to 5, and from 5 to 7, in percent. */
    private static int[][] printedIncreases(Task task) {
        return switch (task) {
            case CONJUNCTIVE -> new int[][] {{5, 0}, {27, 1}, {46, 11}, {53, 24}};
            case ADDITIVE -> new int[][] {{97, 52}, {104, 50}, {68, 39}, {45, 35}};
            case DISJUNCTIVE -> new int[][] {{6, 0}, {4, -36}, {42, 18}, {49, 28}};
        };
    }

    /** The paper's headline: weak players' effort depends mostly on the type of task, and strong players' on the pass mark. */
    private void taskOrMark() {
        Claim weak = topic.claim(Method.ALL, WEAK_PLAYERS);
        Claim strong = topic.claim(Method.ALL, STRONG_PLAYERS);
        for (double expertise : Pair.EXPERTISE) {
            ToDoubleFunction<Method> difference =
                    method -> rangeOverTasks(expertise, method) - rangeOverMarks(expertise, method);
            if (expertise < STRONG) {
                weak.test("expertise " + expertise, "above 0", 1, difference, points -> points > 0);
            } else {
                strong.test("expertise " + expertise, "below 0", 1, difference, points -> points < 0);
            }
        }
    }

    private double rangeOverTasks(double expertise, Method method) {
        return mean(
                Task.MARKS,
                mark -> range(List.of(Task.values()), task -> effort(task, mark, expertise, Pair.EXPERTISE, method)));
    }

    private double rangeOverMarks(double expertise, Method method) {
        return mean(
                List.of(Task.values()),
                task -> range(Task.MARKS, mark -> effort(task, mark, expertise, Pair.EXPERTISE, method)));
    }

    private void koehler(Topic ownChecks) {
        testWeakerWorks(topic.claim(Method.ALL, WEAKER_WORKS_MORE), (game, method) -> game.effort(method, 1));
        testWeakerWorks(ownChecks.claim(Method.ALL, KOEHLER), (game, method) -> Theory.of(game.game())
                .standaloneEffort(0));
    }

    /** Tests that in every conjunctive game of an unequal pair the weaker's effort is above some other effort. */
    private void testWeakerWorks(Claim claim, ToDoubleBiFunction<Runs, Method> otherEffort) {
        for (int mark : Task.MARKS) {
            for (Pair pair : Pair.ALL) {
                if (pair.isUnequal()) {
                    Runs game = game(Task.CONJUNCTIVE, mark, pair);
                    claim.test(
                            pair + ", pass mark " + mark,
                            "above 0",
                            1,
                            method -> 100 * (game.effort(method, 0) - otherEffort.applyAsDouble(game, method)),
                            difference -> difference > 0);
                }
            }
        }
    }

    private void loafing() {
        Claim claim = topic.claim(Method.ALL, LOAFING);
        for (int mark : Task.MARKS) {
            boolean mayWork = mark == Task.MARKS.get(0);
            Runs game = game(Task.DISJUNCTIVE, mark, new Pair(0.5, 0.7));
            claim.test(
                    "pass mark " + mark,
                    mayWork ? "may work" : "free-rides",
                    method -> readLoafing(game, mayWork, method));
        }
    }

    private static Reading readLoafing(Runs game, boolean mayWork, Method method) {
        if (method.isExact()) {
            double greatest = Strategies.exact(game).stream()
                    .mapToDouble(efforts -> efforts[0])
                    .max()
                    .orElseThrow();
            boolean works = greatest > 0;
            return Reading.exact(Numbers.percent(greatest), works == mayWork)
                    .ifFailing(works ? "the weaker works in an equilibrium" : "the weaker works in no equilibrium");
        }
        Runs runs = game.from(method);
        if (mayWork) {
            // A stray arm above the idle ones is noise, and no sign of the equilibrium in which the weaker does the
            // work.
            return Reading.learned(
                    runs.percent(row -> row.get(EFFORT, 0) > row.get(EFFORT, 1)), 0, percent -> percent > 0);
        }
        return Reading.learned(runs.percent(row -> row.get(EFFORT, 0) <= Task.IDLE), 0, percent -> percent > 50);
    }
}
