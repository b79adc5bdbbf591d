package teamwork.internal.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solver;
import teamwork.equilibrium.Theory;
import teamwork.experiment.Axis;
import teamwork.experiment.Key;
import teamwork.experiment.Scenario;
import teamwork.experiment.Setting;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.internal.text.Numbers;

/** What the paper derives, against the solver. */
final class TheoryChecks {

    private static final double NUDGE = 1e-5;

    private TheoryChecks() {}

    private static List<Scenario> games(int size, double[] levels, double... rhos) {
        Study study = Study.of(Game.of(1))
                .over(Axis.teams(Key.EXPERTISE, levels, size))
                .over(Key.RHO, rhos)
                .over(Key.THRESHOLD, 3, 5, 7);
        return LongStream.range(0, study.games()).mapToObj(study::scenario).toList();
    }

    private static <T> void all(Claim claim, String label, String printed, List<T> cases, Predicate<T> holds) {
        long count = cases.stream().filter(holds).count();
        claim.test(
                label,
                printed,
                source -> Claim.Reading.of(count + " of " + cases.size(), count > 0 && count == cases.size()));
    }

    static void write(Findings findings) {
        double[] levels = {0.3, 0.5, 0.7, 0.9};
        List<Scenario> additive = games(2, levels, 1);
        List<Scenario> conjunctive = games(2, levels, -100, -10, -3, 0.5);
        findings.page.heading("The theory");
        findings.claim(
                "Additive replacement function",
                "§5.3.1",
                Method.SOLVED,
                "in the 30 additive games, the formula must give each player's contribution at the equilibrium. Each sign is that of a worker's replacement as one parameter rises, with the outcome held there.",
                claim -> {
                    all(claim, "one equilibrium", "always", additive, TheoryChecks::hasOne);
                    all(claim, "contribution", "max(0, p·Δt − α/β · σ/σ′)", additive, game -> IntStream.range(0, 2)
                            .allMatch(i -> {
                                Profile at = predicted(game);
                                return Math.abs(at.contributions()[i]
                                                - Math.max(
                                                        0,
                                                        game.game().contribution(i, 1)
                                                                - 2 * cost(game.game(), at.outcome())))
                                        < 1e-9;
                            }));
                    List<Scenario> shared = additive.stream()
                            .filter(game -> predicted(game).efforts()[0] > 0)
                            .toList();
                    signs(claim, shared);
                    all(claim, "steepness", "rises", shared, game -> change(game, Key.STEEPNESS.all()) > 0);
                });
        findings.claim(
                "Conjunctive replacement function",
                "§5.3.2, Appendix C",
                Method.SOLVED,
                "the same signs, for the weaker player in the conjunctive games in which the pair works.",
                claim -> {
                    List<Scenario> working = conjunctive.stream()
                            .filter(game -> !predicted(game).isCollapse())
                            .toList();
                    all(claim, "one equilibrium besides the collapse", "always", working, TheoryChecks::hasOne);
                    signs(claim, working);
                    all(
                            claim,
                            "outcome",
                            "rises just where |ρ − 1| / G exceeds (σ′² − σ″σ) / σ′σ",
                            working,
                            TheoryChecks::followsItsRegime);
                });
        findings.claim(
                "Weakest-link teams",
                "§5.3.2",
                Method.SOLVED,
                "at rho −10,000, the outcome of n players of expertise 1 must be within 0.01 of Δt − n·α·σ/σ′, or 0 once that is negative.",
                claim -> IntStream.of(2, 3, 5, 8, 12).forEach(size -> {
                    Game game = Game.of(
                                    DoubleStream.generate(() -> 1).limit(size).toArray())
                            .withRho(-1e4);
                    double outcome = Solver.solve(game).predicted().outcome();
                    double printed = Math.max(0, game.turn() - size * 2 * cost(game, outcome));
                    claim.test(
                            size + " players",
                            Numbers.fixed(printed, 3),
                            3,
                            source -> outcome,
                            Claim.near(printed, 0.01));
                }));
        activeSets(findings);
    }

    private static Profile predicted(Scenario game) {
        return Solver.solve(game.game()).predicted();
    }

    private static boolean hasOne(Scenario game) {
        return Solver.solve(game.game()).equilibria().stream()
                        .filter(profile -> !profile.isCollapse())
                        .count()
                == 1;
    }

    /** The paper's opportunity cost, {@code σ / σ'}, under the logistic grade. */
    private static double cost(Game game, double outcome) {
        Evaluation grade = game.evaluation();
        return 1 / grade.steepness() / (1 - grade.grade(outcome) / grade.maxGrade());
    }

    private static void signs(Claim claim, List<Scenario> games) {
        for (Variable rising : List.of(Key.EXPERTISE.player(1), Key.TURN.all(), Key.WEIGHT.player(1))) {
            all(claim, rising.key().toString(), "rises", games, game -> change(game, rising) > 0);
        }
        all(claim, "alpha", "falls", games, game -> change(game, Key.ALPHA.player(1)) < 0);
        all(claim, "σ/σ′, through a lower threshold", "falls", games, game -> change(game, Key.THRESHOLD.all()) > 0);
    }

    private static double change(Scenario game, Variable variable) {
        double outcome = predicted(game).outcome();
        double value = variable.key().of(game)[0];
        return Theory.of(game.with(List.of(new Setting(variable, value * (1 + NUDGE))))
                                .game())
                        .contribution(0, outcome)
                - Theory.of(game.game()).contribution(0, outcome);
    }

    /** For the logistic grade the right side is {@code steepness · σ / max_grade}. */
    private static boolean followsItsRegime(Scenario scenario) {
        Game game = scenario.game();
        double outcome = predicted(scenario).outcome();
        Evaluation grade = game.evaluation();
        boolean rises = Theory.of(game).contribution(0, outcome * (1 + NUDGE))
                > Theory.of(game).contribution(0, outcome);
        return rises
                == Math.abs(game.rho() - 1) / outcome > grade.steepness() * grade.grade(outcome) / grade.maxGrade();
    }

    private static void activeSets(Findings findings) {
        List<Game> games = games(3, new double[] {0.6, 0.7, 0.8, 0.9, 1}, 1.5, 1.8, 2, 2.5, 3, 10).stream()
                .map(Scenario::game)
                .flatMap(game -> Stream.of(game, game.withEvaluation(Evaluation.of(Evaluation.Kind.LINEAR, 5))))
                .distinct()
                .toList();
        Predicate<Game> assumed = game -> IntStream.range(0, 3).allMatch(Theory.of(game)::isSingleValued);
        List<Game> kept = games.stream().filter(assumed).toList();
        List<Game> nested = kept.stream()
                .filter(game -> workers(game).keySet().stream().anyMatch(set -> set.size() > 1))
                .toList();
        findings.claim(
                "Disjunctive equilibrium sets",
                "§5.3.3",
                Method.SOLVED,
                "teams of three with expertise 0.6 to 1, rho 1.5 to 10, and a linear or logistic grade. Of "
                        + games.size() + " such games, " + kept.size()
                        + " meet the paper's condition on rho. The last two cases take those in which several players can work at once.",
                claim -> {
                    all(claim, "a worker's share", "rises with G, to 1", kept, game -> {
                        double[][] curve = Theory.of(game).shareCurve(0, 20, 0);
                        return MathArrays.isMonotonic(
                                        Arrays.copyOf(curve[1], 21), MathArrays.OrderDirection.INCREASING, true)
                                && Math.abs(curve[1][20] - 1) < 1e-6;
                    });
                    all(
                            claim,
                            "equilibria for each set of workers",
                            "one",
                            kept,
                            game -> workers(game).size()
                                    == Solver.solve(game).equilibria().size());
                    all(
                            claim,
                            "a subset of the workers",
                            "is an equilibrium set too",
                            nested,
                            game -> subsets(
                                    workers(game), (set, part) -> workers(game).containsKey(part)));
                    all(claim, "its outcome, where it is", "is higher", nested, game -> {
                        Map<Set<Integer>, Double> outcomes = workers(game);
                        return subsets(
                                outcomes,
                                (set, part) -> outcomes.getOrDefault(part, Double.MAX_VALUE)
                                        > outcomes.getOrDefault(set, 0.0));
                    });
                });
    }

    /** Each equilibrium's outcome, by who works in it. */
    private static Map<Set<Integer>, Double> workers(Game game) {
        return Solver.solve(game).equilibria().stream()
                .collect(Collectors.toMap(
                        profile -> IntStream.range(0, game.size())
                                .filter(i -> profile.efforts()[i] > 0)
                                .boxed()
                                .collect(Collectors.toSet()),
                        Profile::outcome,
                        Math::max));
    }

    /** Whether a test holds of every set of workers and each that has one worker less. */
    private static boolean subsets(Map<Set<Integer>, Double> sets, BiPredicate<Set<Integer>, Set<Integer>> holds) {
        return sets.keySet().stream().filter(set -> set.size() > 1).allMatch(set -> set.stream()
                .allMatch(gone -> holds.test(
                        set, set.stream().filter(i -> !i.equals(gone)).collect(Collectors.toSet()))));
    }
}
