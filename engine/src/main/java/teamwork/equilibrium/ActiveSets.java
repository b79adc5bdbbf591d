package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.agrona.collections.Long2ObjectHashMap;
import teamwork.equilibrium.internal.Branch;
import teamwork.equilibrium.internal.FirstOrder;
import teamwork.equilibrium.internal.Numerics;
import teamwork.equilibrium.internal.Role;
import teamwork.parallel.internal.Jobs;

/**
 * Searches a disjunctive task for the profiles in which two or more players work. An <em>assignment</em> gives each player one
 * of their {@link Role}s. For each assignment, this finds every position at which all the roles hold and the shares add up to
 * 1. It drops an assignment only if its positions or its shares cannot meet, so it needs none of the paper's conditions.
 *
 * <p>A profile with one worker lies at the very end of a role, where rounding could hide it, and is left to the caller.
 */
final class ActiveSets {
    /** Up to this many players the search always runs to its end. */
    static final int EXHAUSTIVE_PLAYERS = 12;

    /** A larger team's search stops after this many steps. It counts steps and not time, so that answers are reproducible. */
    private static final long MOST_STEPS = 300_000;

    /** A larger team's search also stops once it has found this many profiles. */
    private static final int MOST_FOUND = 4096;

    /** Working out one share counts as a step, and finding a root counts as this many for each player. */
    private static final long STEPS_PER_ROOT = 10;

    /** Adding up this many shares that are already known counts as a step. */
    private static final int SHARES_PER_STEP = 4;

    /** Two roots of one assignment that lie closer than this are one root, or a tangent. */
    private static final double RESOLUTION = 1e-8;

    /** Shares may exceed 1 by this much through rounding. */
    private static final double SHARE_SLACK = 1e-9;

    /** A change of sign within this part of an assignment's range is taken for one root, not three. */
    private static final double ISOLATED = 1.0 / 256;

    private static final int MOST_CACHED_SHARES = 4_000_000;

    /** Lets a caller rule out assignments that it knows to be needless. */
    interface Filter {
        /** Returns whether to go on from the branches of the players up to {@code latest}. The earlier ones have passed. */
        boolean allows(Branch[] branches, int latest);
    }

    /** The sums of the shares at a position: those on the low branch grow with the position, and those on the high one fall. */
    private record Sums(double position, double growing, double falling) {
        double excess() {
            return growing + falling - 1;
        }
    }

    private final FirstOrder conditions;
    private final List<List<Role>> roles;
    private final Filter filter;

    /** The assignment in hand. */
    private final Branch[] branches;

    private final List<double[]> found = new ArrayList<>();

    /**
     * By the bits of a position: each player's low share and then their high share, or 0 if it is not yet known. Many
     * assignments meet the same positions, as the ends of their roles and as midpoints.
     */
    private final Long2ObjectHashMap<double[]> knownShares = new Long2ObjectHashMap<>();

    private long steps;
    private boolean complete = true;

    private ActiveSets(FirstOrder conditions, List<List<Role>> roles, Filter filter) {
        this.conditions = conditions;
        this.roles = roles;
        this.filter = filter;
        branches = new Branch[roles.size()];
    }

    /**
     * Runs the search.
     *
     * @param roles each player's, the hardest-working first and idling last
     * @param keenness how likely each player is to work, which guides the last tries of a search that was cut short
     */
    static ActiveSets search(
            FirstOrder conditions, List<List<Role>> roles, Filter filter, IntToDoubleFunction keenness) {
        ActiveSets search = new ActiveSets(conditions, roles, filter);
        search.assign(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
        if (!search.complete) {
            search.tryTheKeenest(keenness);
        }
        return search;
    }

    List<double[]> found() {
        return found;
    }

    boolean isComplete() {
        return complete;
    }

    /**
     * Tries every role for this player and all later ones. The earlier players' roles hold between the positions {@code from}
     * and {@code to}, and their shares add up to at least {@code leastShares}.
     */
    private void assign(int player, double from, double to, double leastShares) {
        steps++;
        if (branches.length > EXHAUSTIVE_PLAYERS && (steps > MOST_STEPS || found.size() > MOST_FOUND)) {
            complete = false;
            return;
        }
        if (player == branches.length) {
            findRoots(from, to);
            return;
        }
        for (Role role : roles.get(player)) {
            double low = Math.max(from, role.from());
            double high = Math.min(to, role.to());
            double shares = leastShares + role.leastShare();
            branches[player] = role.branch();
            if (isRange(low, high) && shares <= 1 + SHARE_SLACK && filter.allows(branches, player)) {
                assign(player + 1, low, high, shares);
            }
        }
    }

    private static boolean isRange(double from, double to) {
        return from <= to + 2 * Role.SLACK;
    }

    /** Lets the two keenest players work while the rest idle, then the three keenest, and so on. */
    private void tryTheKeenest(IntToDoubleFunction keenness) {
        List<Integer> keenestFirst = IntStream.range(0, branches.length)
                .boxed()
                .sorted(Comparator.comparingDouble(player -> -keenness.applyAsDouble(player)))
                .toList();
        for (int workers = 2; workers <= branches.length; workers++) {
            double from = Double.NEGATIVE_INFINITY;
            double to = Double.POSITIVE_INFINITY;
            for (int rank = 0; rank < branches.length; rank++) {
                int player = keenestFirst.get(rank);
                List<Role> own = roles.get(player);
                Role role = own.get(rank < workers ? 0 : own.size() - 1);
                branches[player] = role.branch();
                from = Math.max(from, role.from());
                to = Math.min(to, role.to());
            }
            findRoots(from, to);
        }
    }

    /** Finds the positions in a range at which the shares of the assignment in hand add up to 1. */
    private void findRoots(double from, double to) {
        Jobs.checkCancelled();
        int workers = 0;
        for (Branch branch : branches) {
            workers += branch == Branch.IDLE ? 0 : 1;
        }
        if (workers > 1 && isRange(from, to)) {
            steps += workers / SHARES_PER_STEP;
            isolate(sumsAt(from - Role.SLACK), sumsAt(to + Role.SLACK), Math.min(to - from, 1) * ISOLATED);
        }
    }

    /**
     * Halves a range until each part holds one root or none. One sum only grows and the other only falls, so their values at
     * the ends bound the total in between.
     *
     * @param narrow the width below which a change of sign is taken for a single root
     */
    private void isolate(Sums left, Sums right, double narrow) {
        double leastTotal = left.growing + right.falling;
        double mostTotal = right.growing + left.falling;
        if (leastTotal > 1 || mostTotal < 1) {
            return;
        }
        double width = right.position - left.position;
        boolean crosses = left.excess() * right.excess() <= 0;
        boolean monotone = right.growing == 0 || left.falling == 0;
        if (!monotone && width > RESOLUTION && !(crosses && width < narrow)) {
            Sums middle = sumsAt(roundMiddle(left.position, right.position));
            isolate(left, middle, narrow);
            isolate(middle, right, narrow);
        } else if (crosses) {
            found.add(byBracketing(left.position, right.position));
            steps += STEPS_PER_ROOT * branches.length;
        }
    }

    /** Returns the efforts at the one root between two positions, by narrowing that range, which always converges. */
    private double[] byBracketing(double from, double to) {
        double root = Numerics.root(position -> conditions.excess(position, branches), from, to);
        return conditions.efforts(root, branches);
    }

    /** Returns a round binary number near the middle of a range. Other assignments will meet it too, and find its shares known. */
    private static double roundMiddle(double from, double to) {
        double unit = Math.scalb(0.5, Math.getExponent(to - from));
        return Math.rint((from + to) / 2 / unit) * unit;
    }

    private Sums sumsAt(double position) {
        if (knownShares.size() * 2L * branches.length > MOST_CACHED_SHARES) {
            knownShares.clear();
        }
        double[] known = knownShares.computeIfAbsent(
                Double.doubleToLongBits(position), (long bits) -> new double[2 * branches.length]);
        double growing = 0;
        double falling = 0;
        for (int player = 0; player < branches.length; player++) {
            if (branches[player] == Branch.LOW) {
                growing += share(player, position, known);
            } else if (branches[player] == Branch.HIGH) {
                falling += share(player, position, known);
            }
        }
        return new Sums(position, growing, falling);
    }

    private double share(int player, double position, double[] known) {
        int index = 2 * player + (branches[player] == Branch.LOW ? 0 : 1);
        if (known[index] == 0) {
            known[index] = conditions.share(player, position, branches[player]);
            steps++;
        }
        return known[index];
    }
}
