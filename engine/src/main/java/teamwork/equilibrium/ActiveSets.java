package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.agrona.collections.Long2ObjectHashMap;
import teamwork.equilibrium.FirstOrder.Branch;
import teamwork.parallel.Scheduler;

/**
 * The search of a disjunctive task: every way to give each player a {@link Role}, and for each every level at which the
 * shares add up to 1. It prunes only on levels and shares that cannot meet, so it needs none of the paper's conditions.
 * Profiles with one working player lie at the very end of a role, and are left to the caller.
 */
final class ActiveSets {
    /** Up to this many players the search always runs to its end. */
    static final int EXHAUSTIVE_PLAYERS = 12;

    /** Larger teams stop after this many steps or candidates. Counts, not time, so that answers are reproducible. */
    private static final long MAX_STEPS = 300_000;

    private static final int MAX_FOUND = 4096;

    /** Two roots of one assignment that lie closer than this are one, or a tangent. */
    private static final double RESOLUTION = 1e-8;

    private static final double SHARE_SLACK = 1e-9;

    /** A change of sign within this part of a range is taken for one root, not three. */
    private static final double ISOLATED = 1.0 / 256;

    private static final int MAX_CACHED_SHARES = 4_000_000;

    private final FirstOrder conditions;
    private final List<List<Role>> roles;
    private final Predicate<Branch[]> promising;
    private final Branch[] branches;
    private final List<double[]> found = new ArrayList<>();

    /** By level, each player's low and high share once known. Assignments share their ends and their midpoints. */
    private final Long2ObjectHashMap<double[]> cache = new Long2ObjectHashMap<>();

    private long steps;
    private boolean complete = true;

    /** {@code promising} may rule out an assignment from its first players; the others' branches are then null. */
    ActiveSets(FirstOrder conditions, List<List<Role>> roles, Predicate<Branch[]> promising) {
        this.conditions = conditions;
        this.roles = roles;
        this.promising = promising;
        branches = new Branch[roles.size()];
        assign(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
    }

    List<double[]> found() {
        return found;
    }

    boolean complete() {
        return complete;
    }

    /** For a search cut short: lets the first k players of this order work, for every k. */
    void tryPrefixes(List<Integer> order) {
        for (int working = 2; working <= order.size(); working++) {
            double from = Double.NEGATIVE_INFINITY;
            double to = Double.POSITIVE_INFINITY;
            for (int rank = 0; rank < order.size(); rank++) {
                List<Role> own = roles.get(order.get(rank));
                Role role = own.get(rank < working ? 0 : own.size() - 1);
                branches[order.get(rank)] = role.branch();
                from = Math.max(from, role.from());
                to = Math.min(to, role.to());
            }
            balance(from, to);
        }
    }

    private void assign(int player, double from, double to, double leastShares) {
        if (branches.length > EXHAUSTIVE_PLAYERS && (++steps > MAX_STEPS || found.size() > MAX_FOUND)) {
            complete = false;
        } else if (player == branches.length) {
            balance(from, to);
        } else {
            for (Role role : roles.get(player)) {
                double low = Math.max(from, role.from());
                double high = Math.min(to, role.to());
                double shares = leastShares + role.leastShare();
                branches[player] = role.branch();
                if (low <= high + 2 * Role.SLACK && shares <= 1 + SHARE_SLACK && promising.test(branches)) {
                    assign(player + 1, low, high, shares);
                }
                Arrays.fill(branches, player, branches.length, null);
            }
        }
    }

    /** The shares on the low branch, which grow with the level, and on the high one, which fall. */
    private record Sums(double level, double growing, double falling) {
        double excess() {
            return growing + falling - 1;
        }
    }

    private void balance(double from, double to) {
        Scheduler.checkCancelled();
        int working = 0;
        for (Branch branch : branches) {
            working += branch == Branch.IDLE ? 0 : 1;
        }
        if (working > 1 && from <= to + 2 * Role.SLACK) {
            steps += working / 4;
            isolate(sums(from - Role.SLACK), sums(to + Role.SLACK), Math.min(to - from, 1) * ISOLATED);
        }
    }

    private Sums sums(double level) {
        if (cache.size() * 2L * branches.length > MAX_CACHED_SHARES) {
            cache.clear();
        }
        double[] shares =
                cache.computeIfAbsent(Double.doubleToLongBits(level), (long unused) -> new double[2 * branches.length]);
        double[] sums = new double[2];
        for (int i = 0; i < branches.length; i++) {
            if (branches[i] != Branch.IDLE) {
                int side = branches[i] == Branch.LOW ? 0 : 1;
                if (shares[2 * i + side] == 0) {
                    shares[2 * i + side] = conditions.share(i, level, branches[i]);
                    steps++;
                }
                sums[side] += shares[2 * i + side];
            }
        }
        return new Sums(level, sums[0], sums[1]);
    }

    /** Each part is monotone, so its ends bound it: halve the range until no root can hide in it. */
    private void isolate(Sums left, Sums right, double narrow) {
        if (left.growing + right.falling > 1 || right.growing + left.falling < 1) {
            return;
        }
        double width = right.level - left.level;
        boolean crosses = left.excess() * right.excess() <= 0;
        boolean monotone = right.growing == 0 || left.falling == 0;
        if (!monotone && width > RESOLUTION && !(crosses && width < narrow)) {
            // A round binary number near the middle, which other assignments will meet too.
            double unit = Math.scalb(0.5, Math.getExponent(width));
            Sums middle = sums(Math.rint((left.level + right.level) / 2 / unit) * unit);
            isolate(left, middle, narrow);
            isolate(middle, right, narrow);
        } else if (crosses) {
            double level = Numerics.root(x -> conditions.excess(x, branches), left.level, right.level);
            found.add(conditions.efforts(level, branches));
            steps += 10L * branches.length;
        }
    }
}
