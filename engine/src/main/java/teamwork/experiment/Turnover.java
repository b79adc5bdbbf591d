package teamwork.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import teamwork.game.Player;

/**
 * Who comes and goes at the start of a phase. Players are counted from 1, as they stood in the phase before. The phase's own
 * settings then count them as they stand in the new team.
 *
 * @param replace the players whose place and parameters a newcomer takes
 * @param leave the players who go. Those after them move up
 * @param join the expertise of each newcomer who is added at the end
 * @since 2.0.0
 */
public record Turnover(List<Integer> replace, List<Integer> leave, List<Double> join) {
    /** Everyone stays. */
    public static final Turnover NONE = new Turnover(List.of(), List.of(), List.of());

    /** Checks that no player is named twice. */
    public Turnover {
        replace = replace.stream().sorted().toList();
        leave = leave.stream().sorted().toList();
        join = join.stream().map(Player.EXPERTISE::check).toList();
        List<Integer> named = Stream.concat(replace.stream(), leave.stream()).toList();
        if (named.stream().anyMatch(player -> player < 1) || Set.copyOf(named).size() < named.size()) {
            throw new IllegalArgumentException("replace and leave name the players " + named
                    + ", but must count them from 1, and name each once at most");
        }
    }

    /**
     * Returns the numbers of the players whose places remain, in a team that had this size.
     *
     * @throws IllegalArgumentException if that team lacks a player who is named, or nobody would be left
     */
    public List<Integer> remainingOf(int size) {
        Stream.concat(replace.stream(), leave.stream())
                .filter(player -> player > size)
                .findFirst()
                .ifPresent(absent -> {
                    throw new IllegalArgumentException((leave.contains(absent) ? "leave" : "replace") + " names player "
                            + absent + ", but the team of the phase before has " + size
                            + (size == 1 ? " player" : " players"));
                });
        List<Integer> remaining = new ArrayList<>();
        for (int player = 1; player <= size; player++) {
            if (!leave.contains(player)) {
                remaining.add(player);
            }
        }
        if (remaining.isEmpty() && join.isEmpty()) {
            throw new IllegalArgumentException("leave names every player, so nobody is left");
        }
        return remaining;
    }
}
