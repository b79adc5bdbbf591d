package teamwork.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import teamwork.game.Game;

/** Puts profiles in order of falling potential, each once. Ties go to the profile in which the earliest player works most. */
final class Ranking {
    /** Potentials this close, relatively, differ by rounding alone. */
    private static final double TIE = 1e-12;

    /** Profiles this close are one equilibrium, reached from both sides of a fold. */
    static final double SAME = 2e-7;

    private record Scored(double[] efforts, double potential, long[] rounded) {}

    private Ranking() {}

    static List<double[]> byPotential(Game game, List<double[]> profiles) {
        List<Scored> scored = new ArrayList<>();
        for (double[] efforts : profiles) {
            long[] rounded =
                    Arrays.stream(efforts).mapToLong(a -> -Math.round(a / SAME)).toArray();
            scored.add(new Scored(efforts, game.potential(efforts), rounded));
        }
        scored.sort(Comparator.comparingDouble(profile -> -profile.potential));
        List<double[]> ranked = new ArrayList<>();
        int first = 0;
        while (first < scored.size()) {
            double potential = scored.get(first).potential;
            int end = first + 1;
            while (end < scored.size() && scored.get(end).potential >= potential - TIE * (1 + Math.abs(potential))) {
                end++;
            }
            List<Scored> tied = scored.subList(first, end);
            tied.sort(Comparator.comparing(Scored::rounded, Arrays::compare));
            tied.forEach(profile -> ranked.add(profile.efforts));
            first = end;
        }
        return ranked;
    }

    /** Sorting by a weighted sum brings twins together, so that a million profiles need no million squared checks. */
    static List<double[]> distinct(List<double[]> profiles) {
        NavigableMap<Double, double[]> kept = new TreeMap<>();
        for (double[] efforts : profiles) {
            double key = 0;
            for (int i = 0; i < efforts.length; i++) {
                key += efforts[i] * (1 + Math.sqrt(i + 0.5) % 1);
            }
            double reach = 2 * SAME * efforts.length;
            if (kept.subMap(key - reach, key + reach).values().stream().noneMatch(other -> same(efforts, other))) {
                while (kept.putIfAbsent(key, efforts) != null) {
                    key = Math.nextUp(key);
                }
            }
        }
        return List.copyOf(kept.values());
    }

    private static boolean same(double[] one, double[] other) {
        for (int i = 0; i < one.length; i++) {
            if (Math.abs(one[i] - other[i]) > SAME) {
                return false;
            }
        }
        return true;
    }
}
