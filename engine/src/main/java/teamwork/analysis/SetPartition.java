package teamwork.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.agrona.collections.Long2LongHashMap;
import org.apache.commons.math3.util.Combinations;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;
import teamwork.experiment.Copies;
import teamwork.parallel.Scheduler;

/**
 * The best split of a small class, as set partitioning over every candidate team. ojAlgo solves the linear relaxation, whose
 * duals price each student. A split then falls short of the bound by the sum of its teams' reduced costs, and a depth-first
 * search finds the least such sum. ojAlgo's own branching does not finish on these problems, which have many near ties.
 */
final class SetPartition {
    private static final int MOST_CANDIDATES = 60_000;
    private static final long MOST_STEPS = 3_000_000_000L;
    private static final int MOST_REMEMBERED = 2_000_000;

    /** A split counts as best if none is better by this share. */
    private static final double TOLERANCE = 1e-7;

    static {
        // It would print a note on the hardware to standard output.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    private record Candidate(long members, double value) {}

    private final int[] sizes;
    private final int students;
    private final Long2LongHashMap cheapest = new Long2LongHashMap(-1);

    /** By their first student, the candidates in order of reduced cost. */
    private final long[][] members;

    private final double[][] costs;
    private final long[] path;
    private List<int[]> best = List.of();
    private double allowance;
    private boolean anyWillDo;
    private long steps;

    private SetPartition(int[] sizes) {
        this.sizes = sizes;
        students = Arrays.stream(sizes).sum();
        members = new long[students][];
        costs = new double[students][];
        path = new long[sizes.length];
    }

    /** The best split, which may be the incumbent; empty if the class is too large to prove it. */
    static Optional<List<int[]>> best(
            TeamValues values, Placement placement, List<int[]> incumbent, Scheduler scheduler) {
        SetPartition search = new SetPartition(placement.sizes);
        double count = Arrays.stream(placement.sizes)
                .distinct()
                .mapToDouble(size -> CombinatoricsUtils.binomialCoefficientDouble(search.students, size))
                .sum();
        if (search.students >= Long.SIZE || count > MOST_CANDIDATES || !values.affords(count)) {
            return Optional.empty();
        }
        List<int[]> teams = new ArrayList<>();
        Arrays.stream(placement.sizes).distinct().forEach(size -> new Combinations(search.students, size)
                .forEach(teams::add));
        teams.removeIf(team -> !placement.allows(team));
        List<Candidate> all = scheduler.map(
                teams.size(),
                i -> new Candidate(
                        Arrays.stream(teams.get(i))
                                .mapToLong(student -> 1L << student)
                                .sum(),
                        values.of(teams.get(i))));
        search.best = incumbent;
        double floor = values.grouping.ofWorstTeam() ? search.raiseWorst(all, values) : 0;
        search.improve(
                atLeast(all, floor),
                search.best.stream().mapToDouble(values::of).sum());
        return search.steps > MOST_STEPS ? Optional.empty() : Optional.of(search.best);
    }

    private static List<Candidate> atLeast(List<Candidate> all, double floor) {
        return all.stream().filter(team -> team.value >= floor).toList();
    }

    /** Bisects for the highest value that all teams of some split reach. */
    private double raiseWorst(List<Candidate> all, TeamValues values) {
        double[] levels =
                all.stream().mapToDouble(Candidate::value).distinct().sorted().toArray();
        int unreached = levels.length;
        anyWillDo = true;
        for (int reached = Arrays.binarySearch(levels, values.of(best));
                unreached - reached > 1;
                reached = Arrays.binarySearch(levels, values.of(best))) {
            int middle = (reached + unreached) / 2;
            improve(
                    atLeast(all, levels[middle]),
                    levels[middle] * sizes.length * (1 - 2 * TOLERANCE) - Double.MIN_NORMAL);
            unreached = values.of(best) >= levels[middle] ? unreached : middle;
        }
        anyWillDo = false;
        return values.of(best);
    }

    /** Looks among these candidates for a split whose values add up to more than {@code total}. */
    private void improve(List<Candidate> candidates, double total) {
        double unit =
                Math.max(candidates.stream().mapToDouble(Candidate::value).max().orElseThrow(), Double.MIN_NORMAL);
        prices(candidates, unit).ifPresent(prices -> {
            ToDoubleFunction<Candidate> reduced = team -> prices[students]
                    - team.value / unit
                    + Arrays.stream(team(team.members))
                            .mapToDouble(student -> prices[student])
                            .sum();
            // Whatever error the duals have, the bound holds once no reduced cost is below 0.
            prices[students] -= candidates.stream().mapToDouble(reduced).min().orElseThrow();
            for (int student = 0; student < students; student++) {
                int first = student;
                List<Candidate> own = candidates.stream()
                        .filter(team -> Long.numberOfTrailingZeros(team.members) == first)
                        .sorted(Comparator.comparingDouble(reduced))
                        .toList();
                members[student] = own.stream().mapToLong(Candidate::members).toArray();
                costs[student] = own.stream()
                        .mapToDouble(reduced)
                        .map(cost -> Math.max(cost, 0))
                        .toArray();
            }
            allowance = Arrays.stream(prices, 0, students).sum()
                    + prices[students] * sizes.length
                    - total / unit * (1 + TOLERANCE)
                    - (anyWillDo ? -1e-9 : 1e-12);
            cheapest.clear();
            descend(0, 0, 0);
        });
    }

    /** The duals of "each student once" and of "so many teams"; empty if not even fractions of teams cover the class. */
    private Optional<double[]> prices(List<Candidate> candidates, double unit) {
        LinearSolver.Builder program = LinearSolver.newBuilder(
                candidates.stream().mapToDouble(team -> -team.value / unit).toArray());
        for (int student = 0; student < students; student++) {
            int bit = student;
            program.equality(
                    1,
                    candidates.stream()
                            .mapToDouble(team -> team.members >> bit & 1)
                            .toArray());
        }
        // With teams of one size their number follows.
        if (sizes[0] != sizes[sizes.length - 1]) {
            program.equality(
                    sizes.length, candidates.stream().mapToDouble(team -> 1).toArray());
        }
        Optimisation.Result result = program.build().solve();
        return result.getState() == Optimisation.State.INFEASIBLE
                ? Optional.empty()
                : Optional.of(Arrays.copyOf(
                        result.getMultipliers().map(Access1D::toRawCopy1D).orElse(new double[0]), students + 1));
    }

    private void descend(long covered, int teams, double spent) {
        int left = students - Long.bitCount(covered);
        int teamsLeft = sizes.length - teams;
        if (left > teamsLeft * sizes[0] || left < teamsLeft * sizes[sizes.length - 1]) {
            return;
        }
        if (left == 0) {
            best = Arrays.stream(path).mapToObj(SetPartition::team).toList();
            allowance = anyWillDo ? -1 : spent - 1e-12;
            return;
        }
        // Costs are not negative, so their bits order as they do.
        long key = Copies.mix(covered, 0) + teams;
        long before = cheapest.get(key);
        if (before >= 0 && (anyWillDo || before <= Double.doubleToLongBits(spent))) {
            return;
        }
        if (cheapest.size() < MOST_REMEMBERED) {
            cheapest.put(key, Double.doubleToLongBits(spent));
        }
        Scheduler.checkCancelled();
        int first = Long.numberOfTrailingZeros(~covered);
        for (int i = 0;
                i < members[first].length && spent + costs[first][i] < allowance && ++steps <= MOST_STEPS;
                i++) {
            if ((members[first][i] & covered) == 0) {
                path[teams] = members[first][i];
                descend(covered | members[first][i], teams + 1, spent + costs[first][i]);
            }
        }
    }

    private static int[] team(long members) {
        return BitSet.valueOf(new long[] {members}).stream().toArray();
    }
}
