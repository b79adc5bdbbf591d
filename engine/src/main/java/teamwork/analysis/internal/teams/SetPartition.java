package teamwork.analysis.internal.teams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.agrona.collections.Long2LongHashMap;
import org.apache.commons.math3.util.Combinations;
import org.apache.commons.math3.util.CombinatoricsUtils;
import teamwork.game.internal.Hashes;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

/**
 * The best split of a small class, as set partitioning over every candidate team. A split falls short of the bound that
 * {@link Prices} gives by the sum of its teams' reduced costs, and a depth-first search finds the least such sum. ojAlgo's
 * own branching does not finish on these problems, which have many near ties.
 */
final class SetPartition {
    private static final int MOST_CANDIDATES = 60_000;
    private static final int MOST_REMEMBERED = 2_000_000;
    private static final long NOT_REMEMBERED = -1;

    /** A split counts as best if none is better by this share. */
    private static final double TOLERANCE = 1e-7;

    /** A better split must save more than this, which may be rounding. */
    private static final double LEAST_SAVING = 1e-12;

    /** Where any split will do, this much is allowed for rounding, so that none is missed. */
    private static final double ROUNDING = 1e-9;

    /** The search first tries an allowance that is halved this often, and doubles it until a split is found. */
    private static final int HALVINGS = 8;

    /** A candidate's members, and its reduced cost. */
    private record Priced(long members, double cost) {}

    private final TeamValues values;
    private final int[] sizes;
    private final int students;
    private final long mostSteps;

    /** The candidates that are still open once so many teams have been chosen. */
    private final Options[] open;

    /** The members of the teams chosen so far. */
    private final long[] chosen;

    /** The bits of the least cost at which the search has covered a set of students with a number of teams. */
    private final Long2LongHashMap cheapest = new Long2LongHashMap(NOT_REMEMBERED);

    private List<int[]> best;

    /** The sum of reduced costs that a split must stay under to replace the best one. */
    private double allowance;

    /** Whether the search stops at the first split that it finds. */
    private boolean anyWillDo;

    private long steps;

    private SetPartition(TeamValues values, Placement placement, Budget budget, List<int[]> incumbent) {
        this.values = values;
        sizes = placement.sizes();
        students = placement.students();
        mostSteps = budget.steps();
        best = incumbent;
        open = new Options[sizes.length + 1];
        chosen = new long[sizes.length];
    }

    /** The best split, which may be the incumbent; empty if the class is too large to prove it. */
    static Optional<List<int[]>> best(
            TeamValues values, Placement placement, Budget budget, List<int[]> incumbent, Scheduler scheduler) {
        double count = Arrays.stream(placement.sizes())
                .distinct()
                .mapToDouble(size -> CombinatoricsUtils.binomialCoefficientDouble(placement.students(), size))
                .sum();
        if (placement.students() >= Long.SIZE || count > MOST_CANDIDATES || count > budget.solves()) {
            return Optional.empty();
        }
        return new SetPartition(values, placement, budget, incumbent).among(candidates(values, placement, scheduler));
    }

    private static List<Candidate> candidates(TeamValues values, Placement placement, Scheduler scheduler) {
        List<int[]> teams = new ArrayList<>();
        for (int size : Arrays.stream(placement.sizes()).distinct().toArray()) {
            for (int[] team : new Combinations(placement.students(), size)) {
                if (placement.allows(team)) {
                    teams.add(team);
                }
            }
        }
        return Jobs.on(scheduler).map(teams.size(), i -> Candidate.of(teams.get(i), values.ofTeam(teams.get(i))));
    }

    /** Of the splits whose worst team is as good as can be, the one of the highest sum is taken. */
    private Optional<List<int[]>> among(List<Candidate> candidates) {
        double floor = values.isOfWorstTeam() ? raiseWorstTeam(candidates) : 0;
        improve(
                atLeast(candidates, floor),
                best.stream().mapToDouble(values::ofTeam).sum());
        return steps > mostSteps ? Optional.empty() : Optional.of(best);
    }

    private static List<Candidate> atLeast(List<Candidate> candidates, double floor) {
        return candidates.stream().filter(team -> team.value() >= floor).toList();
    }

    /** Bisects for the highest value that all teams of some split reach, and returns that value. */
    private double raiseWorstTeam(List<Candidate> candidates) {
        double[] floors = candidates.stream()
                .mapToDouble(Candidate::value)
                .distinct()
                .sorted()
                .toArray();
        int reached = Arrays.binarySearch(floors, values.ofSplit(best));
        int unreached = floors.length;
        anyWillDo = true;
        while (unreached - reached > 1) {
            int middle = (reached + unreached) / 2;
            double floor = floors[middle];
            // Every split of teams that reach the floor has a higher sum than this.
            double sumToBeat = floor * sizes.length * (1 - 2 * TOLERANCE) - Double.MIN_NORMAL;
            improve(atLeast(candidates, floor), sumToBeat);
            if (values.ofSplit(best) < floor) {
                unreached = middle;
            }
            reached = Arrays.binarySearch(floors, values.ofSplit(best));
        }
        anyWillDo = false;
        return values.ofSplit(best);
    }

    /** Looks among these candidates for a split whose values add up to more than {@code sumToBeat}. */
    private void improve(List<Candidate> candidates, double sumToBeat) {
        Prices prices = Prices.of(candidates, sizes);
        double gap = prices.bound(sizes.length) - prices.inUnits(sumToBeat) * (1 + TOLERANCE);
        double fullAllowance = anyWillDo ? gap + ROUNDING : gap - LEAST_SAVING;
        listOptions(candidates, prices, fullAllowance);
        // The work grows steeply with the allowance, and the first allowance that admits a split admits the best one.
        List<int[]> incumbent = best;
        for (int halvings = HALVINGS; halvings >= 0 && best.equals(incumbent) && steps <= mostSteps; halvings--) {
            allowance = Math.scalb(fullAllowance, -halvings);
            cheapest.clear();
            descend(0, 0, 0);
        }
    }

    private void listOptions(List<Candidate> candidates, Prices prices, double limit) {
        List<Priced> affordable = new ArrayList<>();
        for (Candidate team : candidates) {
            double cost = Math.max(prices.reducedCost(team), 0);
            if (cost < limit) {
                affordable.add(new Priced(team.members(), cost));
            }
        }
        affordable.sort(Comparator.comparingDouble(Priced::cost));
        Arrays.setAll(open, teams -> new Options(affordable.size(), students));
        affordable.forEach(team -> open[0].add(team.members, team.cost));
    }

    /** Tries each open team of the student who has fewest. So far, {@code teams} teams cover the students in a mask. */
    private void descend(long covered, int teams, double spent) {
        long uncovered = ~covered & ((1L << students) - 1);
        if (uncovered == 0) {
            best = Arrays.stream(chosen).mapToObj(Candidate::team).toList();
            allowance = anyWillDo ? Double.NEGATIVE_INFINITY : spent - LEAST_SAVING;
            return;
        }
        Jobs.checkCancelled();
        Options options = open[teams];
        options.count();
        if (spent + options.leastCost(uncovered, sizes[0]) >= allowance) {
            return;
        }
        long student = 1L << options.scarcest(uncovered);
        for (int i = 0; i < options.size() && spent + options.cost(i) < allowance && steps <= mostSteps; i++) {
            long team = options.members(i);
            double cost = spent + options.cost(i);
            if ((team & student) != 0
                    && leavesWholeTeams(covered | team, teams + 1)
                    && isWorthVisiting(covered | team, teams + 1, cost)) {
                chosen[teams] = team;
                steps += open[teams + 1].takeFrom(options, team, allowance - cost);
                descend(covered | team, teams + 1, cost);
            }
        }
    }

    /** Returns whether the students who are left can fill exactly the teams that are left. */
    private boolean leavesWholeTeams(long covered, int teams) {
        int studentsLeft = students - Long.bitCount(covered);
        int teamsLeft = sizes.length - teams;
        return studentsLeft <= teamsLeft * sizes[0] && studentsLeft >= teamsLeft * sizes[sizes.length - 1];
    }

    /** Remembers this visit. Covering the same students again is worth it only at a lower cost, and only if cost matters. */
    private boolean isWorthVisiting(long covered, int teams, double spent) {
        long key = Hashes.mix(covered, 0) + teams;
        long before = cheapest.get(key);
        if (before != NOT_REMEMBERED && (anyWillDo || Double.longBitsToDouble(before) <= spent)) {
            return false;
        }
        if (cheapest.size() < MOST_REMEMBERED) {
            cheapest.put(key, Double.doubleToLongBits(spent));
        }
        return true;
    }
}
