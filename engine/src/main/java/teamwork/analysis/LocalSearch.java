package teamwork.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import teamwork.parallel.Scheduler;

/**
 * Iterated local search over splits. Teams meet in a round robin, and each two share out their students anew in the best
 * way. When that gains nothing, a few teams are shuffled and it starts again.
 */
final class LocalSearch {
    private static final int RESTARTS = 150;
    private static final int SHUFFLED_PAIRS = 3;

    /** The meetings of two teams, in all. */
    private static final int MOST_MEETINGS = 60_000;

    /** Two teams of up to this many students together try every split, and larger ones every swap. */
    private static final int FEW_STUDENTS = 8;

    private final TeamValues values;
    private final Placement placement;
    private final Random random;
    private final Scheduler scheduler;
    private int meetings;

    LocalSearch(TeamValues values, Placement placement, long seed, Scheduler scheduler) {
        this.values = values;
        this.placement = placement;
        this.scheduler = scheduler;
        random = new Random(seed);
    }

    List<int[]> from(List<int[]> start) {
        List<int[]> best = climb(start);
        for (int restart = 0; restart < RESTARTS && best.size() > 1 && !isSpent(); restart++) {
            List<int[]> teams = new ArrayList<>(best);
            for (int i = 0; i < SHUFFLED_PAIRS; i++) {
                Collections.shuffle(teams, random);
                List<List<int[]>> ways = splits(teams.get(0), teams.get(1));
                Collections.copy(teams, ways.get(random.nextInt(ways.size())));
            }
            List<int[]> found = climb(teams);
            best = values.of(found) >= values.of(best) ? found : best;
        }
        return best;
    }

    private boolean isSpent() {
        return values.isSpent() || meetings > MOST_MEETINGS;
    }

    /** The circle method: the first team stays and the others turn. With an odd number, one sits out. */
    private List<int[]> climb(List<int[]> start) {
        List<int[]> teams = new ArrayList<>(start);
        Collections.shuffle(teams, random);
        int odd = teams.size() % 2;
        for (int idle = 0; idle < teams.size() - 1 + odd && !isSpent(); idle++) {
            List<List<int[]>> met = scheduler.map(
                    teams.size() / 2, i -> splits(teams.get(odd + i), teams.get(teams.size() - 1 - i)).stream()
                            .reduce((best, next) -> beats(next, best) ? next : best)
                            .orElseThrow());
            for (int i = 0; i < met.size(); i++) {
                idle = Arrays.equals(
                                teams.set(odd + i, met.get(i).get(0)),
                                met.get(i).get(0))
                        ? idle
                        : -1;
                teams.set(teams.size() - 1 - i, met.get(i).get(1));
            }
            meetings += met.size();
            Collections.rotate(teams.subList(1 - odd, teams.size()), 1);
        }
        return teams;
    }

    private boolean beats(List<int[]> one, List<int[]> other) {
        return values.of(one) > values.of(other) * (1 + 1e-12);
    }

    /** The allowed ways to share out two teams' students, the present one first. */
    private List<List<int[]>> splits(int[] one, int[] other) {
        int[] both = IntStream.concat(Arrays.stream(one), Arrays.stream(other)).toArray();
        int present = (1 << one.length) - 1;
        IntStream ways = both.length <= FEW_STUDENTS
                ? IntStream.range(0, 1 << (both.length - (one.length == other.length ? 1 : 0)))
                        .filter(way -> Integer.bitCount(way) == one.length)
                : IntStream.rangeClosed(0, one.length * other.length)
                        .map(swap -> swap == 0
                                ? present
                                : present
                                        ^ (1 << (swap - 1) % one.length)
                                        ^ (1 << (one.length + (swap - 1) / one.length)));
        IntFunction<int[]> team = way -> IntStream.range(0, both.length)
                .filter(i -> (way >> i & 1) == 1)
                .map(i -> both[i])
                .sorted()
                .toArray();
        return ways.mapToObj(way -> List.of(team.apply(way), team.apply(~way)))
                .filter(teams -> teams.stream().allMatch(placement::allows))
                .toList();
    }
}
