package teamwork.experiment;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an axis or a setting varies: a key, for everyone or for one player.
 *
 * @param key the parameter
 * @param player counted from 1, as in {@code expertise_2}; 0 for everyone
 */
public record Variable(Key key, int player) {
    /** A name is a key, and then perhaps a player's number, with or without an underscore before it. */
    private static final Pattern NAME = Pattern.compile("([a-z_]+?)(?:_?([1-9]\\d{0,2}))?");

    /** Checks that the key can be set for one player. */
    public Variable {
        if (player < 0 || (player > 0 && !key.isPerPlayer())) {
            throw new IllegalArgumentException(key + " cannot be set for player " + player);
        }
    }

    /** Returns the variable of a name such as {@code rho}, {@code expertise_2} or {@code expertise2}, if there is one. */
    public static Optional<Variable> named(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int player = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
        return Key.named(parts.group(1))
                .filter(key -> player == 0 || key.isPerPlayer())
                .map(key -> key.player(player));
    }

    /** Returns whether this is a trait of the whole team, such as {@code expertise}, for which a list gives one value a player. */
    public boolean takesList() {
        return key.kind() == Key.Kind.PER_PLAYER && player == 0;
    }

    @Override
    public String toString() {
        return player == 0 ? key.toString() : key + "_" + player;
    }
}
