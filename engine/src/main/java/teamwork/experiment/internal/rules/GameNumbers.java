package teamwork.experiment.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import teamwork.experiment.Key;
import teamwork.experiment.Variable;
import teamwork.game.Game;
import teamwork.game.Player;

/** The numbers of a game, by the names that a formula has for them. Each is asked for only when a formula needs it. */
public interface GameNumbers {
    String MEAN_EXPERTISE = "mean_expertise";
    String BEST_OUTCOME = "best_outcome";

    /** Returns a key's value. The player is counted from 1, and is 0 for a key that a game has only once. */
    double of(Key key, int player);

    /** Returns whether a formula can give this key, and name it. */
    static boolean includes(Key key) {
        return Key.ofGame().contains(key) && key.kind() != Key.Kind.CHOICE;
    }

    /** Returns the names, but for those of single players. */
    static List<String> names() {
        return Stream.concat(
                        Key.ofGame().stream().filter(GameNumbers::includes).map(Key::toString),
                        Stream.of(MEAN_EXPERTISE, BEST_OUTCOME))
                .toList();
    }

    /** Refuses an unknown name. */
    static void check(String name) {
        boolean isVariable = Variable.named(name)
                .filter(variable -> includes(variable.key()) && !variable.hasPhase())
                .isPresent();
        if (!isVariable && !name.equals(MEAN_EXPERTISE) && !name.equals(BEST_OUTCOME)) {
            throw new UnknownName(name);
        }
    }

    /** Returns the keys on which a name's value depends. */
    static Set<Key> keysBehind(String name) {
        return switch (name) {
            case MEAN_EXPERTISE -> EnumSet.of(Key.EXPERTISE);
            case BEST_OUTCOME -> EnumSet.of(Key.EXPERTISE, Key.WEIGHT, Key.RHO, Key.TURN);
            default -> EnumSet.of(Variable.named(name).orElseThrow().key());
        };
    }

    /** Returns the size of the team. */
    default int players() {
        return (int) of(Key.PLAYERS, 0);
    }

    /** Returns a name's value. In a formula for one player, a trait such as {@code expertise} is that player's own. */
    default double named(String name, int player) {
        if (name.equals(MEAN_EXPERTISE)) {
            return StatUtils.sum(ofEach(Key.EXPERTISE)) / players();
        }
        if (name.equals(BEST_OUTCOME)) {
            return bestOutcome();
        }
        Variable variable = Variable.named(name).orElseThrow();
        Key key = variable.key();
        if (!key.isPerPlayer()) {
            return of(key, 0);
        }
        int whose = variable.player() > 0 ? variable.player() : player;
        if (whose > players()) {
            throw new NoValue("names " + name + ", but the team has no player " + whose);
        }
        return whose > 0 ? of(key, whose) : shared(key);
    }

    private double[] ofEach(Key key) {
        return IntStream.rangeClosed(1, players())
                .mapToDouble(player -> of(key, player))
                .toArray();
    }

    private double shared(Key key) {
        double[] values = ofEach(key);
        if (Arrays.stream(values).anyMatch(value -> value != values[0])) {
            throw new NoValue("names " + key + ", in which the players differ; write " + key.player(1)
                    + (key == Key.EXPERTISE ? ", " + MEAN_EXPERTISE : "") + " or the like");
        }
        return values[0];
    }

    /** The other parameters keep their defaults, since they do not bear on the outcome and may themselves be worked out from it. */
    private double bestOutcome() {
        Game usual = Game.of(1);
        Player anyone = usual.player(0);
        List<Player> team = new ArrayList<>();
        for (int player = 1; player <= players(); player++) {
            team.add(new Player(of(Key.EXPERTISE, player), of(Key.WEIGHT, player), anyone.alpha(), anyone.leisure()));
        }
        return new Game(team, of(Key.RHO, 0), of(Key.TURN, 0), usual.evaluation()).bestOutcome();
    }

    /** A name that stands for no number of a game. */
    final class UnknownName extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private final String name;

        UnknownName(String name) {
            super("unknown name \"" + name + "\"");
            this.name = name;
        }

        public String name() {
            return name;
        }
    }

    /** A name that has no value in this game. The message goes on from the formula. */
    final class NoValue extends RuntimeException {
        private static final long serialVersionUID = 1;

        NoValue(String cause) {
            super(cause);
        }
    }
}
