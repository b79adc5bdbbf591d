package teamwork.experiment;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teamwork.learning.Run;

/**
 * What an axis or a setting varies: a key, for everyone or for one player, and perhaps in one phase.
 *
 * @param key the parameter
 * @param player counted from 1, as in {@code expertise_2}; 0 for everyone
 * @param phase counted from 0, as in {@code phase1_threshold}; or {@link #NO_PHASE}. A setting holds from its phase on, until a
 *     later phase replaces it
 */
public record Variable(Key key, int player, int phase) {
    /**
     * The phase of a variable that names none. It is set in the first phase, and is read in each row's own.
     *
     * @since 2.0.0
     */
    public static final int NO_PHASE = -1;

    /** A name is perhaps a phase, then a key, and then perhaps a player's number, with or without an underscore before it. */
    private static final Pattern NAME = Pattern.compile("(?:phase(0|[1-9]\\d?)_)?([a-z_]+?)(?:_?([1-9]\\d{0,2}))?");

    /** Checks that the key can be set for that player, and in that phase. */
    public Variable {
        if (player < 0 || (player > 0 && !key.isPerPlayer())) {
            throw new IllegalArgumentException(key + " cannot be set for player " + player);
        }
        if (!canBeIn(key, phase)) {
            throw new IllegalArgumentException(key + " cannot be set in phase " + phase);
        }
    }

    /** A variable that names no phase. */
    public Variable(Key key, int player) {
        this(key, player, NO_PHASE);
    }

    private static boolean canBeIn(Key key, int phase) {
        return phase == NO_PHASE
                || phase == 0
                || (phase > 0 && phase < Run.MOST_PHASES && Key.ofPhase().contains(key));
    }

    /** Returns the variable of a name such as {@code rho}, {@code expertise_2}, {@code expertise2} or {@code phase1_rho}, if there is one. */
    public static Optional<Variable> named(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int phase = parts.group(1) == null ? NO_PHASE : Integer.parseInt(parts.group(1));
        int player = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
        return Key.named(parts.group(2))
                .filter(key -> (player == 0 || key.isPerPlayer()) && canBeIn(key, phase))
                .map(key -> new Variable(key, player, phase));
    }

    /**
     * Returns this variable in a phase.
     *
     * @since 2.0.0
     */
    public Variable inPhase(int number) {
        return new Variable(key, player, number);
    }

    /**
     * Returns this variable for one player, counted from 1, or for everyone if that is 0.
     *
     * @since 2.0.0
     */
    public Variable ofPlayer(int number) {
        return new Variable(key, number, phase);
    }

    /**
     * Returns whether the variable names a phase.
     *
     * @since 2.0.0
     */
    public boolean hasPhase() {
        return phase != NO_PHASE;
    }

    /** Returns whether this is a trait of the whole team, such as {@code expertise}, for which a list gives one value a player. */
    public boolean takesList() {
        return key.kind() == Key.Kind.PER_PLAYER && player == 0;
    }

    @Override
    public String toString() {
        return (hasPhase() ? "phase" + phase + "_" : "") + key + (player == 0 ? "" : "_" + player);
    }
}
