package teamwork.internal.paper;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solver;
import teamwork.equilibrium.Theory;
import teamwork.equilibrium.internal.Curves;
import teamwork.equilibrium.internal.PaperFormulas;
import teamwork.experiment.Axis;
import teamwork.experiment.Key;
import teamwork.experiment.Scenario;
import teamwork.experiment.Setting;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.internal.paper.Claim.Wording;
import teamwork.internal.paper.Findings.Topic;
import teamwork.internal.text.Numbers;

/** Checks what the paper derives against the solver. */
final class TheoryChecks {
    /** A quantity is raised by this share to see which way a contribution moves. */
    private static final double NUDGE = 1e-5;

    private static final double[] PAIR_EXPERTISE = {0.3, 0.5, 0.7, 0.9};
    private static final double[] TRIO_EXPERTISE = {0.6, 0.7, 0.8, 0.9, 1};

    private static final Wording ADDITIVE = new Wording(
            "Additive tasks follow the paper's formula",
            "§5.3.1",
            "An additive task has one equilibrium, at which a formula gives each player's contribution. At"
                    + " a given outcome, a player who works contributes more with more expertise, time or weight, and"
                    + " less with a greater taste for free time or an easier pass.",
            "The games are the ten pairs at the three pass marks. Each case is one part of the claim, and"
                    + " holds only if it is true in every game. To see which way a contribution moves, one parameter"
                    + " is raised a little while the outcome is held at the equilibrium's. That is done for the weaker"
                    + " player, in the games in which they work.");

    private static final Wording STEEPNESS = new Wording(
            "A steeper grade raises contributions",
            "§5.3.1, §7.1",
            "The more steeply the grade rises with the outcome, the more a player contributes to an"
                    + " additive task.",
            "Each case is an additive game in which the weaker player works. The steepness of the logistic"
                    + " grade is raised a little while the outcome is held at the equilibrium's, and that player's"
                    + " contribution must rise. Well above the pass mark a steeper grade is already nearer its top, so"
                    + " more work adds less to it.");

    private static final Wording CONJUNCTIVE = new Wording(
            "Conjunctive tasks behave as derived",
            "§5.3.2, Appendix C",
            "A conjunctive task has one equilibrium. A player's contribution responds to expertise, time,"
                    + " weight, the taste for free time and the ease of passing as it does in an additive task.",
            "The games are the ten pairs at the three pass marks, with rho −100, −10, −3 and 0.5. Each case"
                    + " is one part of the claim, and holds only if it is true in every game. Contributions are the"
                    + " weaker player's. When rho is below 0 it is also an equilibrium for nobody to work. The test"
                    + " leaves that collapse aside.");

    private static final Wording WEAKEST_LINK = new Wording(
            "Larger weakest-link teams produce less",
            "§5.3.2",
            "When the least contribution alone decides the outcome, the outcome of equal players follows a"
                    + " formula that falls to 0 as the team grows.",
            "Each case is a team of expertise 1 at pass mark 5, with rho −10,000. The number is its outcome"
                    + " G. That must be within 0.01 of the formula, turn − players · alpha · σ(G) / σ′(G), where σ is"
                    + " the grade, or of 0 once the formula is negative.");

    private TheoryChecks() {}

    static void write(Topic topic) {
        List<Scenario> additive = games(2, PAIR_EXPERTISE, 1);
        checkAdditive(topic.claim(Method.SOLVED, ADDITIVE), additive);
        checkSteepness(topic.claim(Method.SOLVED, STEEPNESS), additive);
        checkConjunctive(topic.claim(Method.SOLVED, CONJUNCTIVE));
        checkWeakestLink(topic.claim(Method.SOLVED, WEAKEST_LINK));

        List<Game> trios = disjunctiveTrios();
        List<Game> assumed =
                trios.stream().filter(TheoryChecks::meetsThePapersCondition).toList();
        checkDisjunctive(topic.claim(Method.SOLVED, disjunctive(trios.size(), assumed.size())), assumed);
    }

    private static Wording disjunctive(int games, int assumed) {
        return new Wording(
                "Disjunctive tasks: fewer workers yield more",
                "§5.3.3",
                "If rho is high enough, a disjunctive task has at most one equilibrium for each set of workers."
                        + " Any part of such a set can also be the workers of an equilibrium, and then reaches a higher"
                        + " outcome.",
                "The games have three players of expertise 0.6 to 1, rho from 1.5 to 10, and a linear or"
                        + " logistic grade. Of" + " " + games + " such games, the " + assumed + " "
                        + "that meet the paper's condition on rho are tested. Each case is one part of the claim, and"
                        + " holds only if it is true in every game. The cases on fewer workers take the games in which"
                        + " several players can work at once.");
    }

    /** Returns every team of a size from these values of expertise, at each rho and each of the paper's pass marks. */
    private static List<Scenario> games(int size, double[] expertise, double... rhos) {
        Study study = Study.of(Game.of(1))
                .over(Axis.teams(Key.EXPERTISE, expertise, size))
                .over(Key.RHO, rhos)
                .over(Key.THRESHOLD, 3, 5, 7);
        return LongStream.range(0, study.games()).mapToObj(study::scenario).toList();
    }

    /** Adds a test that passes if there are cases, and what the paper printed holds in all of them. */
    private static <T> void testAll(Claim claim, String label, String printed, List<T> cases, Predicate<T> holds) {
        long count = cases.stream().filter(holds).count();
        claim.test(
                label,
                printed,
                method -> Reading.exact(
                        "in " + count + " of " + cases.size() + " games", count > 0 && count == cases.size()));
    }

    private static void checkAdditive(Claim claim, List<Scenario> games) {
        testAll(claim, "the number of equilibria", "one", games, TheoryChecks::hasOneBesidesCollapse);
        testAll(
                claim,
                "each contribution",
                "expertise · turn − (alpha / weight) · σ(G) / σ′(G), or 0 if that is negative",
                games,
                TheoryChecks::followsAdditiveFormula);
        testSigns(claim, whereFirstWorks(games));
    }

    private static List<Scenario> whereFirstWorks(List<Scenario> games) {
        return games.stream().filter(game -> predicted(game).efforts()[0] > 0).toList();
    }

    private static void checkSteepness(Claim claim, List<Scenario> games) {
        for (Scenario game : whereFirstWorks(games)) {
            boolean rises = change(game, Key.STEEPNESS.all()) > 0;
            String label = Findings.team(Key.EXPERTISE.of(game)) + ", pass mark "
                    + Numbers.brief(game.game().evaluation().threshold());
            String found = (rises ? "rises" : "falls") + ", at outcome "
                    + Numbers.fixed(predicted(game).outcome(), 2);
            claim.test(label, "rises", method -> Reading.exact(found, rises));
        }
    }

    private static void checkConjunctive(Claim claim) {
        List<Scenario> working = games(2, PAIR_EXPERTISE, -100, -10, -3, 0.5).stream()
                .filter(game -> !predicted(game).isCollapse())
                .toList();
        testAll(
                claim,
                "the number of equilibria besides the collapse",
                "one",
                working,
                TheoryChecks::hasOneBesidesCollapse);
        testSigns(claim, working);
        testAll(
                claim,
                "the contribution, at a higher outcome G",
                "rises just where |rho − 1| / G exceeds (σ′² − σ″σ) / σ′σ",
                working,
                TheoryChecks::movesWithOutcomeAsPrinted);
    }

    private static void checkWeakestLink(Claim claim) {
        for (int size : new int[] {2, 3, 5, 8, 12}) {
            double[] expertise = new double[size];
            Arrays.fill(expertise, 1);
            Game game = Game.of(expertise).withRho(-1e4);
            double outcome = Solver.solve(game).predicted().outcome();
            double printed = PaperFormulas.weakestLinkReplacement(game, outcome);
            claim.test(size + " players", Numbers.fixed(printed, 3), 3, method -> outcome, Claim.near(printed, 0.01));
        }
    }

    private static Profile predicted(Scenario scenario) {
        return Solver.solve(scenario.game()).predicted();
    }

    private static boolean hasOneBesidesCollapse(Scenario scenario) {
        List<Profile> equilibria = Solver.solve(scenario.game()).equilibria();
        return equilibria.stream().filter(profile -> !profile.isCollapse()).count() == 1;
    }

    private static boolean followsAdditiveFormula(Scenario scenario) {
        Profile equilibrium = predicted(scenario);
        double[] printed = new double[scenario.game().size()];
        Arrays.setAll(
                printed, player -> PaperFormulas.additiveReplacement(scenario.game(), player, equilibrium.outcome()));
        return MathArrays.distanceInf(equilibrium.contributions(), printed) < 1e-9;
    }

    private static void testSigns(Claim claim, List<Scenario> games) {
        testAll(
                claim,
                "the contribution, with more expertise",
                "rises",
                games,
                game -> change(game, Key.EXPERTISE.player(1)) > 0);
        testAll(
                claim,
                "the contribution, with a longer turn",
                "rises",
                games,
                game -> change(game, Key.TURN.all()) > 0);
        testAll(
                claim,
                "the contribution, with more weight",
                "rises",
                games,
                game -> change(game, Key.WEIGHT.player(1)) > 0);
        testAll(
                claim,
                "the contribution, with a higher alpha",
                "falls",
                games,
                game -> change(game, Key.ALPHA.player(1)) < 0);
        // The paper states this for σ/σ′, which a higher pass mark lowers.
        testAll(
                claim,
                "the contribution, with a higher pass mark",
                "rises",
                games,
                game -> change(game, Key.THRESHOLD.all()) > 0);
    }

    /** Returns how the first player's replacement changes when a variable rises a little, at the predicted outcome. */
    private static double change(Scenario scenario, Variable variable) {
        double outcome = predicted(scenario).outcome();
        double value = variable.key().of(scenario)[0];
        Game raised = scenario.with(List.of(new Setting(variable, value * (1 + NUDGE))))
                .game();
        return new Curves(raised).contribution(0, outcome) - new Curves(scenario.game()).contribution(0, outcome);
    }

    private static boolean movesWithOutcomeAsPrinted(Scenario scenario) {
        double outcome = predicted(scenario).outcome();
        Curves curves = new Curves(scenario.game());
        boolean rises = curves.contribution(0, outcome * (1 + NUDGE)) > curves.contribution(0, outcome);
        return rises == PaperFormulas.conjunctiveReplacementRises(scenario.game(), outcome);
    }

    /** Returns the trios under the logistic grade and under the linear one, which needs only one pass mark. */
    private static List<Game> disjunctiveTrios() {
        return games(3, TRIO_EXPERTISE, 1.5, 1.8, 2, 2.5, 3, 10).stream()
                .map(Scenario::game)
                .flatMap(game -> Stream.of(game, game.withEvaluation(Evaluation.of(Evaluation.Kind.LINEAR, 5))))
                .distinct()
                .toList();
    }

    private static boolean meetsThePapersCondition(Game game) {
        return IntStream.range(0, game.size()).allMatch(Theory.of(game)::isSingleValued);
    }

    private static void checkDisjunctive(Claim claim, List<Game> games) {
        testAll(
                claim,
                "a worker's share of the outcome",
                "rises with the outcome, up to 1",
                games,
                TheoryChecks::shareRisesToOne);
        testAll(claim, "the equilibria of one set of workers", "at most one", games, TheoryChecks::hasOneForEachSet);
        List<Game> severalWork = games.stream()
                .filter(game -> outcomesByWorkers(game).keySet().stream().anyMatch(workers -> workers.size() > 1))
                .toList();
        testAll(
                claim,
                "a set with one worker fewer",
                "also has an equilibrium",
                severalWork,
                TheoryChecks::subsetsWorkToo);
        testAll(claim, "the outcome with one worker fewer", "is higher", severalWork, TheoryChecks::subsetsReachMore);
    }

    private static boolean shareRisesToOne(Game game) {
        int segments = 20;
        // The curve starts with the first player's working role.
        double[] shares =
                Arrays.copyOf(new Curves(game).shareCurve(0, segments, 0).shares(), segments + 1);
        return MathArrays.isMonotonic(shares, MathArrays.OrderDirection.INCREASING, true)
                && Math.abs(shares[segments] - 1) < 1e-6;
    }

    private static boolean hasOneForEachSet(Game game) {
        return outcomesByWorkers(game).size() == Solver.solve(game).equilibria().size();
    }

    private static boolean subsetsWorkToo(Game game) {
        Set<Set<Integer>> sets = outcomesByWorkers(game).keySet();
        return holdsWithOneLess(sets, (workers, fewer) -> sets.contains(fewer));
    }

    /** A subset that is no equilibrium set has no outcome, and does not count against the claim. */
    private static boolean subsetsReachMore(Game game) {
        Map<Set<Integer>, Double> outcomes = outcomesByWorkers(game);
        return holdsWithOneLess(
                outcomes.keySet(),
                (workers, fewer) ->
                        outcomes.getOrDefault(fewer, Double.MAX_VALUE) > outcomes.getOrDefault(workers, 0.0));
    }

    /** Returns each equilibrium's outcome, by who works in it. Of several with the same workers, the highest is kept. */
    private static Map<Set<Integer>, Double> outcomesByWorkers(Game game) {
        Map<Set<Integer>, Double> outcomes = new HashMap<>();
        for (Profile equilibrium : Solver.solve(game).equilibria()) {
            double[] efforts = equilibrium.efforts();
            Set<Integer> workers = IntStream.range(0, efforts.length)
                    .filter(player -> efforts[player] > 0)
                    .boxed()
                    .collect(Collectors.toSet());
            outcomes.merge(workers, equilibrium.outcome(), Math::max);
        }
        return outcomes;
    }

    /** Returns whether a test holds between each set of two or more workers and each subset that has one worker less. */
    private static boolean holdsWithOneLess(Set<Set<Integer>> sets, BiPredicate<Set<Integer>, Set<Integer>> holds) {
        for (Set<Integer> workers : sets) {
            for (Integer leaver : workers) {
                Set<Integer> fewer = new HashSet<>(workers);
                fewer.remove(leaver);
                if (!fewer.isEmpty() && !holds.test(workers, fewer)) {
                    return false;
                }
            }
        }
        return true;
    }
}
