package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import teamwork.equilibrium.internal.BestResponse;
import teamwork.equilibrium.internal.Deviation;
import teamwork.equilibrium.internal.Reach;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Parameter;
import teamwork.game.Player;
import teamwork.game.TaskType;
import teamwork.game.internal.Elementary;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Step;

/**
 * How an equilibrium moves with each parameter, by the implicit function theorem. Those who idle go on idling, and each worker
 * goes on meeting their first-order condition. Under the step grade the outcome stays on its mark.
 *
 * @param slopes by the parameter's name, such as {@code threshold} or {@code alpha_1}. A parameter that has no derivative is left out
 * @param obstacle why some or all are left out
 */
public record Derivatives(Map<String, Slope> slopes, Optional<String> obstacle) {
    /** An equilibrium this close to ending or splitting counts as doing so. */
    private static final double EDGE = 1e-7;

    /** The grade's slope at the collapse is taken at this outcome, since 0 has no logarithm. */
    private static final double LEAST_OUTCOME = 1e-12;

    private static final List<Parameter> OF_GAME = List.of(
            Game.RHO, Game.TURN, Evaluation.THRESHOLD, Evaluation.STEEPNESS, Evaluation.MAX_GRADE, Evaluation.SPACING);

    private static final List<Parameter> OF_PLAYER =
            List.of(Player.EXPERTISE, Player.WEIGHT, Player.ALPHA, Player.LEISURE);

    /**
     * The derivatives by one parameter.
     *
     * @param efforts of each player's effort
     * @param outcome of the outcome
     */
    public record Slope(double[] efforts, double outcome) {
        /** Copies the array. */
        public Slope {
            efforts = efforts.clone();
        }

        /** Returns a copy of the derivatives of the efforts. */
        @Override
        public double[] efforts() {
            return efforts.clone();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Slope slope
                    && Arrays.equals(efforts, slope.efforts)
                    && Double.compare(outcome, slope.outcome) == 0;
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(efforts) + Double.hashCode(outcome);
        }

        @Override
        public String toString() {
            return "Slope[efforts=" + Arrays.toString(efforts) + ", outcome=" + outcome + "]";
        }
    }

    /** Copies the map, and keeps its order. */
    public Derivatives {
        slopes = Collections.unmodifiableMap(new LinkedHashMap<>(slopes));
    }

    /** Returns the names of the parameters that a team of this size has. Whole numbers have no derivative. */
    public static List<String> parameters(int players) {
        List<String> names = new ArrayList<>();
        OF_GAME.forEach(parameter -> names.add(parameter.name()));
        for (Parameter parameter : OF_PLAYER) {
            for (int player = 0; player < players; player++) {
                names.add(name(parameter, player));
            }
        }
        return List.copyOf(names);
    }

    private static String name(Parameter parameter, int player) {
        return parameter.name() + "_" + (player + 1);
    }

    /** Returns the derivatives at an equilibrium that the solver listed. */
    public static Derivatives of(Profile equilibrium) {
        Game game = equilibrium.game();
        Linearisation system = new Linearisation(equilibrium);
        Optional<String> obstacle = whyItEndsHere(equilibrium).or(system::obstacle);
        if (obstacle.isPresent()) {
            return new Derivatives(Map.of(), obstacle);
        }
        Map<String, Slope> slopes = new LinkedHashMap<>();
        for (Parameter parameter : OF_GAME) {
            slopes.put(parameter.name(), system.slope(parameter, Linearisation.WHOLE_GAME));
        }
        for (Parameter parameter : OF_PLAYER) {
            for (int player = 0; player < game.size(); player++) {
                if (parameter.equals(Player.EXPERTISE)
                        && game.player(player).expertise() == 0
                        && game.taskType() == TaskType.CONJUNCTIVE) {
                    obstacle = Optional.of("an expertise of 0 has none in a conjunctive task");
                } else {
                    slopes.put(name(parameter, player), system.slope(parameter, player));
                }
            }
        }
        if (slopes.values().removeIf(slope -> !isFinite(slope))) {
            obstacle = Optional.of("the efforts move too sharply here for a double to hold the slope");
        }
        return new Derivatives(slopes, obstacle);
    }

    private static boolean isFinite(Slope slope) {
        return Double.isFinite(slope.outcome) && Arrays.stream(slope.efforts).allMatch(Double::isFinite);
    }

    /** Returns why the equilibrium would not carry on smoothly if a parameter moved, if it would not. */
    private static Optional<String> whyItEndsHere(Profile equilibrium) {
        if (equilibrium.regret() > Solver.MAX_REGRET) {
            return Optional.of("it is an equilibrium of the grid of arms only");
        }
        if (equilibrium.outcome() == 0 && !equilibrium.isCollapse()) {
            return Optional.of("someone works for an outcome of 0, so no condition fixes their effort");
        }
        double[] efforts = equilibrium.efforts();
        Deviation[] deviations = Deviation.all(equilibrium.game(), efforts);
        for (int i = 0; i < efforts.length; i++) {
            if (efforts[i] < EDGE && isAboutToWork(equilibrium, i)) {
                return Optional.of("player " + (i + 1) + " is just starting to work, so the efforts have a corner");
            }
            if (new BestResponse(deviations[i]).hasRival(efforts[i], EDGE)) {
                return Optional.of(
                        "player " + (i + 1) + " does as well with quite another effort, so the equilibrium ends here");
            }
        }
        return Optional.empty();
    }

    /**
     * Returns whether an idle player's first bit of effort would gain exactly what it costs: {@code reach · σ' / σ = alpha}.
     * That can be so only where the outcome is linear in their effort: in an additive task, or when they would work alone.
     */
    private static boolean isAboutToWork(Profile equilibrium, int player) {
        Game game = equilibrium.game();
        boolean wouldWorkAlone = game.size() == 1 || (equilibrium.isCollapse() && game.rho() > 0);
        if (TaskType.of(game.rho(), true) != TaskType.ADDITIVE && !wouldWorkAlone) {
            return false;
        }
        double logGain = Reach.log(game, player) + logGradeSlope(equilibrium);
        return Math.abs(logGain - Elementary.log(game.player(player).alpha())) < EDGE;
    }

    /**
     * Returns {@code log(σ' / σ)}. On a step grade's mark the multiplier takes its place, which any worker in an additive task
     * shows as {@code alpha / ((1 - effort) · reach)}. If nobody works there, it is NaN.
     */
    private static double logGradeSlope(Profile equilibrium) {
        Game game = equilibrium.game();
        Grade grade = Grade.of(game.evaluation());
        if (grade instanceof Step) {
            double[] efforts = equilibrium.efforts();
            return IntStream.range(0, efforts.length)
                    .filter(i -> efforts[i] > 0)
                    .mapToDouble(i -> Elementary.log(game.player(i).alpha() / (1 - efforts[i])) - Reach.log(game, i))
                    .max()
                    .orElse(Double.NaN);
        }
        double logOutcome = Elementary.log(Math.max(equilibrium.outcome(), LEAST_OUTCOME));
        return grade.logElasticity(logOutcome) - logOutcome;
    }
}
