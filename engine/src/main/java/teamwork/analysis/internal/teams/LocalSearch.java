package teamwork.analysis.internal.teams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

/**
 * Iterated local search over splits. In a <em>meeting</em>, two teams share out their students anew in the best way. A
 * <em>climb</em> holds meetings until no two teams gain by one. Then a few teams are shuffled, and the search climbs again.
 */
final class LocalSearch {
    private static final int RESTARTS = 150;
    private static final int SHUFFLES_PER_RESTART = 3;

    /** Two teams of up to this many students together try every way to share them out, and larger ones every swap. */
    private static final int FEW_STUDENTS = 8;

    /** A gain below this share may be rounding, and taking it could go round in circles. */
    private static final double LEAST_GAIN = 1e-12;

    private final TeamValues values;
    private final Placement placement;
    private final Budget budget;
    private final Random random;
    private final Scheduler scheduler;
    private long meetings;

    LocalSearch(TeamValues values, Placement placement, Budget budget, long seed, Scheduler scheduler) {
        this.values = values;
        this.placement = placement;
        this.budget = budget;
        this.scheduler = scheduler;
        random = new Random(seed);
    }

    /** Shuffles and climbs again and again from the result of a climb, and returns the best split met. */
    List<int[]> restartFrom(List<int[]> climbed) {
        List<int[]> best = climbed;
        for (int restart = 0; restart < RESTARTS && best.size() > 1 && !isSpent(); restart++) {
            List<int[]> found = climb(shuffleSome(best));
            // An equal split is taken too, so that the search can cross a plateau.
            if (values.ofSplit(found) >= values.ofSplit(best)) {
                best = found;
            }
        }
        return best;
    }

    private boolean isSpent() {
        return values.solves() > budget.solves() || meetings > budget.meetings();
    }

    private List<int[]> shuffleSome(List<int[]> split) {
        List<int[]> teams = new ArrayList<>(split);
        for (int i = 0; i < SHUFFLES_PER_RESTART; i++) {
            Collections.shuffle(teams, random);
            List<List<int[]>> ways = waysToShare(teams.get(0), teams.get(1));
            List<int[]> way = ways.get(random.nextInt(ways.size()));
            teams.set(0, way.get(0));
            teams.set(1, way.get(1));
        }
        return teams;
    }

    /**
     * The teams meet in a round robin, by the circle method: after each round every team moves on by one place, except that
     * the first of an even number stays. The climb ends when a whole round robin has changed nothing.
     */
    List<int[]> climb(List<int[]> start) {
        List<int[]> teams = new ArrayList<>(start);
        Collections.shuffle(teams, random);
        boolean even = teams.size() % 2 == 0;
        List<int[]> moving = even ? teams.subList(1, teams.size()) : teams;
        int roundsWithoutChange = 0;
        while (roundsWithoutChange < moving.size() && !isSpent()) {
            // The first of an odd number of teams sits the round out.
            boolean changed = holdRound(even ? teams : teams.subList(1, teams.size()));
            roundsWithoutChange = changed ? 0 : roundsWithoutChange + 1;
            Collections.rotate(moving, 1);
        }
        return teams;
    }

    /** The first team meets the last, the second meets the last but one, and so on. Returns whether any team changed. */
    private boolean holdRound(List<int[]> teams) {
        int last = teams.size() - 1;
        List<List<int[]>> results =
                Jobs.on(scheduler).map(teams.size() / 2, i -> meet(teams.get(i), teams.get(last - i)));
        boolean changed = false;
        for (int i = 0; i < results.size(); i++) {
            List<int[]> result = results.get(i);
            changed |= !Arrays.equals(teams.get(i), result.get(0));
            teams.set(i, result.get(0));
            teams.set(last - i, result.get(1));
        }
        meetings += results.size();
        return changed;
    }

    private List<int[]> meet(int[] one, int[] other) {
        List<List<int[]>> ways = waysToShare(one, other);
        List<int[]> best = ways.get(0);
        double bestValue = values.ofSplit(best);
        for (List<int[]> way : ways.subList(1, ways.size())) {
            double value = values.ofSplit(way);
            if (value > bestValue * (1 + LEAST_GAIN)) {
                best = way;
                bestValue = value;
            }
        }
        return best;
    }

    /**
     * The ways to share out two teams' students that keep the rules, with the present way first. The students are lined up,
     * {@code one}'s before {@code other}'s, and a way is a mask in which bit i says that the i-th joins the first team.
     */
    private List<List<int[]>> waysToShare(int[] one, int[] other) {
        int[] both = Arrays.copyOf(one, one.length + other.length);
        System.arraycopy(other, 0, both, one.length, other.length);
        List<Integer> masks = both.length <= FEW_STUDENTS
                ? everyChoice(one.length, other.length)
                : everySwap(one.length, other.length);
        List<List<int[]>> ways = new ArrayList<>();
        for (int mask : masks) {
            int[] first = chosen(both, mask, one.length);
            int[] second = chosen(both, ~mask, other.length);
            if (placement.allows(first) && placement.allows(second)) {
                ways.add(List.of(first, second));
            }
        }
        return ways;
    }

    private static List<Integer> everyChoice(int firstSize, int secondSize) {
        // Teams of one size could trade places, so the last student stays put and no way comes twice.
        int freeStudents = firstSize + secondSize - (firstSize == secondSize ? 1 : 0);
        List<Integer> masks = new ArrayList<>();
        for (int mask = 0; mask < 1 << freeStudents; mask++) {
            if (Integer.bitCount(mask) == firstSize) {
                masks.add(mask);
            }
        }
        return masks;
    }

    private static List<Integer> everySwap(int firstSize, int secondSize) {
        int present = (1 << firstSize) - 1;
        List<Integer> masks = new ArrayList<>(List.of(present));
        for (int joining = firstSize; joining < firstSize + secondSize; joining++) {
            for (int leaving = 0; leaving < firstSize; leaving++) {
                masks.add(present - (1 << leaving) + (1 << joining));
            }
        }
        return masks;
    }

    private static int[] chosen(int[] students, int mask, int size) {
        int[] team = new int[size];
        int filled = 0;
        for (int i = 0; i < students.length; i++) {
            if ((mask & 1 << i) != 0) {
                team[filled++] = students[i];
            }
        }
        Arrays.sort(team);
        return team;
    }
}
