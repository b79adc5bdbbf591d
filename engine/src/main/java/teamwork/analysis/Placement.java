package teamwork.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import teamwork.analysis.Grouping.Pair;

/** Keeps the pairs who must be together or apart, in teams of given sizes, by backtracking. */
final class Placement {
    private static final int MOST_STEPS = 200_000;

    final int[] sizes;
    private final List<Pair> pairs;
    private final int students;

    /** Those who are named in a pair, in the groups that must stay together; the hardest to place first. */
    private final List<int[]> groups;

    private final Map<Integer, List<Pair>> pairsOf = new HashMap<>();

    Placement(int[] sizes, List<Pair> pairs) {
        this.sizes = sizes;
        this.pairs = pairs;
        students = Arrays.stream(sizes).sum();
        int[] group = IntStream.range(0, students).toArray();
        for (Pair pair : pairs) {
            int from = group[pair.one()];
            int to = pair.together() ? group[pair.other()] : from;
            Arrays.setAll(group, student -> group[student] == from ? to : group[student]);
            pairsOf.computeIfAbsent(pair.one(), any -> new ArrayList<>()).add(pair);
            pairsOf.computeIfAbsent(pair.other(), any -> new ArrayList<>()).add(pair);
        }
        groups = pairsOf.keySet().stream()
                .sorted()
                .collect(Collectors.groupingBy(student -> group[student], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.<List<Integer>>comparingInt(members -> -members.size())
                        .thenComparingInt(members -> -pairsOf(members.get(0)).size()))
                .map(members -> members.stream().mapToInt(student -> student).toArray())
                .toList();
    }

    private List<Pair> pairsOf(int student) {
        return pairsOf.getOrDefault(student, List.of());
    }

    /** Whether a team, in rising order, keeps every pair that names one of its members. */
    boolean allows(int[] team) {
        return pairs.isEmpty()
                || Arrays.stream(team)
                        .boxed()
                        .flatMap(student -> pairsOf(student).stream())
                        .allMatch(pair -> pair.together()
                                == (Arrays.binarySearch(team, pair.one()) >= 0
                                        && Arrays.binarySearch(team, pair.other()) >= 0));
    }

    /** Names a conflict by leaving out each pair that it does not need. */
    void check() {
        Search search = new Search(new int[students]);
        if (search.place(0)) {
            return;
        }
        List<Pair> needed = new ArrayList<>(pairs);
        for (Pair pair : search.gaveUp() ? List.<Pair>of() : pairs) {
            List<Pair> fewer = new ArrayList<>(needed);
            fewer.remove(pair);
            Search without = new Placement(sizes, fewer).new Search(new int[students]);
            needed = without.place(0) || without.gaveUp() ? needed : fewer;
        }
        throw new Grouping.Impossible(needed, search.gaveUp() ? "no split was found that keeps" : "no split can keep");
    }

    /** The teams, with each student in the one that they prefer unless the pairs leave no room. */
    List<int[]> near(int[] preferred) {
        Search search = new Search(preferred);
        if (!search.place(0)) {
            search = new Search(new int[students]);
            search.place(0);
        }
        int[] teamOf = search.teamOf;
        int[] room = search.room;
        for (int pass = 0; pass < 2; pass++) {
            for (int student = 0; student < students; student++) {
                int team = preferred[student];
                while (pass == 1 && teamOf[student] < 0 && room[team] == 0) {
                    team = (team + 1) % room.length;
                }
                if (teamOf[student] < 0 && room[team] > 0) {
                    teamOf[student] = team;
                    room[team]--;
                }
            }
        }
        return IntStream.range(0, sizes.length)
                .mapToObj(team -> IntStream.range(0, students)
                        .filter(student -> teamOf[student] == team)
                        .toArray())
                .toList();
    }

    private final class Search {
        final int[] room = sizes.clone();
        final int[] teamOf = IntStream.range(0, students).map(any -> -1).toArray();
        private final int[] preferred;
        private int steps;

        Search(int[] preferred) {
            this.preferred = preferred;
        }

        boolean gaveUp() {
            return steps > MOST_STEPS;
        }

        boolean place(int index) {
            if (index == groups.size()) {
                return true;
            }
            int[] group = groups.get(index);
            // Empty teams of one size are all alike, so one of them is tried.
            BitSet triedEmpty = new BitSet();
            for (int offset = 0; offset < room.length && !gaveUp(); offset++) {
                int team = (preferred[group[0]] + offset) % room.length;
                if (room[team] < group.length || (room[team] == sizes[team] && triedEmpty.get(sizes[team]))) {
                    continue;
                }
                triedEmpty.set(room[team] == sizes[team] ? sizes[team] : 0);
                steps++;
                move(group, team, team);
                boolean apart = Arrays.stream(group)
                        .boxed()
                        .flatMap(student -> pairsOf(student).stream())
                        .allMatch(pair -> pair.together() || teamOf[pair.one()] != teamOf[pair.other()]);
                if (apart && place(index + 1)) {
                    return true;
                }
                move(group, team, -1);
            }
            return false;
        }

        private void move(int[] group, int team, int to) {
            Arrays.stream(group).forEach(student -> teamOf[student] = to);
            room[team] += to < 0 ? group.length : -group.length;
        }
    }
}
