package teamwork.game.internal;

import static teamwork.game.Evaluation.MAX_GRADE;
import static teamwork.game.Evaluation.RUNGS;
import static teamwork.game.Evaluation.SPACING;
import static teamwork.game.Evaluation.STEEPNESS;
import static teamwork.game.Evaluation.THRESHOLD;

import java.util.Optional;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Parameter;
import teamwork.game.Player;

/**
 * What learners can tell of a game. Games of one identity get the same random numbers, so a parameter that has no effect cannot
 * seem to have one, and neither can the last digits that a file loses on its way through other programs.
 */
public final class GameIdentity {
    /** A double has this many more bits of mantissa than a float. */
    private static final int DROPPED_BITS = 29;

    /**
     * All that decides which of a game's parameters have an effect.
     *
     * @param grade the kind of grade
     * @param rungs the number of its marks
     * @param isLonePlayer whether the team is one player of weight 1, whose contribution is then the outcome
     */
    public record Shape(Evaluation.Kind grade, int rungs, boolean isLonePlayer) {
        /** Returns the shape of a game with these weights, one for each player. */
        public static Shape of(Evaluation.Kind grade, int rungs, double... weights) {
            return new Shape(grade, rungs, weights.length == 1 && rounded(weights[0]) == 1);
        }

        /** Returns the condition under which a parameter leaves every payoff as it is, if this shape meets it. */
        public Optional<String> idleWhen(Parameter parameter) {
            boolean isOfMarks = parameter == THRESHOLD || parameter == RUNGS || parameter == SPACING;
            if (grade == Evaluation.Kind.LINEAR && (isOfMarks || parameter == MAX_GRADE)) {
                return Optional.of("under --evaluation linear");
            }
            if (parameter == STEEPNESS && grade != Evaluation.Kind.LOGISTIC) {
                return Optional.of("without --evaluation logistic");
            }
            if (parameter == SPACING && rungs == 1) {
                return Optional.of("without --rungs 2 or more");
            }
            if (parameter == Game.RHO && isLonePlayer) {
                return Optional.of("on one player of weight 1");
            }
            return Optional.empty();
        }
    }

    private GameIdentity() {}

    /** Returns whether a parameter only multiplies a player's payoffs by a constant, which learners who start at 0 cannot tell. */
    public static boolean onlyScalesPayoffs(Parameter parameter) {
        return parameter == MAX_GRADE || parameter == Player.LEISURE;
    }

    /** Returns the nearest number that has a float's 24 bits of mantissa. Unlike a cast, it keeps a double's range. */
    public static double rounded(double value) {
        // Adding 0 turns -0 into 0.
        long bits = Double.doubleToLongBits(value + 0.0);
        // Just under half a unit carries upwards whatever lies past the half, and the last bit kept sends a tie to the
        // even side.
        long justUnderHalf = (1L << (DROPPED_BITS - 1)) - 1;
        long lastKept = (bits >>> DROPPED_BITS) & 1;
        return Double.longBitsToDouble((bits + justUnderHalf + lastKept) & (-1L << DROPPED_BITS));
    }

    /** Returns a hash of the parameters that can affect what learners draw, each {@link #rounded}. It is the same on every JDK. */
    public static long of(Game game) {
        Evaluation grade = game.evaluation();
        double[] weights = game.players().stream().mapToDouble(Player::weight).toArray();
        Shape shape = Shape.of(grade.kind(), grade.rungs(), weights);
        long hash = Hashes.mix(Hashes.mix(0, grade.kind().name().hashCode()), game.size());
        for (Player player : game.players()) {
            hash = mix(hash, shape, Player.EXPERTISE, player.expertise());
            hash = mix(hash, shape, Player.WEIGHT, player.weight());
            hash = mix(hash, shape, Player.ALPHA, player.alpha());
            hash = mix(hash, shape, Player.LEISURE, player.leisure());
        }
        hash = mix(hash, shape, Game.RHO, game.rho());
        hash = mix(hash, shape, Game.TURN, game.turn());
        hash = mix(hash, shape, THRESHOLD, grade.threshold());
        hash = mix(hash, shape, STEEPNESS, grade.steepness());
        hash = mix(hash, shape, MAX_GRADE, grade.maxGrade());
        hash = mix(hash, shape, RUNGS, grade.rungs());
        return mix(hash, shape, SPACING, grade.spacing());
    }

    private static long mix(long hash, Shape shape, Parameter parameter, double value) {
        boolean counts =
                !onlyScalesPayoffs(parameter) && shape.idleWhen(parameter).isEmpty();
        return Hashes.mix(hash, counts ? Double.doubleToLongBits(rounded(value)) : 0);
    }
}
