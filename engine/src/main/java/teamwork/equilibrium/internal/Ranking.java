package teamwork.equilibrium.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.util.MathArrays;
import teamwork.game.Game;
import teamwork.game.internal.Efforts;
import teamwork.game.internal.Grade;
import teamwork.game.internal.Outcome;

/** Puts profiles in order, and drops those that were found twice. */
public final class Ranking {
    /** Potentials this close, relatively, differ by rounding alone. */
    private static final double TIE = 1e-12;

    /** Profiles this close are one equilibrium, reached from both sides of a fold. */
    public static final double SAME = 2e-7;

    private record Scored(double[] efforts, double potential) {}

    private Ranking() {}

    /** Returns the profiles by falling potential. Ties go to the profile in which the earliest player works most. */
    public static List<double[]> byPotential(Game game, List<double[]> profiles) {
        if (profiles.size() < 2) {
            return profiles;
        }
        Grade grade = Grade.forComparing(game);
        List<Scored> scored = new ArrayList<>();
        for (double[] efforts : profiles) {
            scored.add(new Scored(efforts, potential(game, grade, efforts)));
        }
        scored.sort(Comparator.comparingDouble(profile -> -profile.potential));
        List<double[]> ranked = new ArrayList<>();
        while (ranked.size() < scored.size()) {
            List<Scored> tied = tiedFrom(scored, ranked.size());
            tied.sort(Ranking::earliestWorksMostFirst);
            for (Scored profile : tied) {
                ranked.add(profile.efforts);
            }
        }
        return ranked;
    }

    /** Returns the {@linkplain Game#potential potential} less a constant, which keeps its digits under a mark far out of reach. */
    private static double potential(Game game, Grade grade, double[] efforts) {
        double potential = grade.logRelative(Outcome.log(game, efforts));
        for (int i = 0; i < efforts.length; i++) {
            potential += Efforts.logFreeTimeValue(game.player(i), efforts[i]);
        }
        return potential;
    }

    /** The efforts are rounded, so that their last digits decide nothing. */
    private static int earliestWorksMostFirst(Scored one, Scored other) {
        int order = 0;
        for (int i = 0; i < one.efforts.length && order == 0; i++) {
            order = Long.compare(Math.round(other.efforts[i] / SAME), Math.round(one.efforts[i] / SAME));
        }
        return order;
    }

    /** Returns the lowest potential that counts as equal to this one. */
    public static double lowestTiedWith(double potential) {
        return potential - TIE * (1 + Math.abs(potential));
    }

    /** Returns the profile at an index of a sorted list, and those after it whose potential ties with its own. */
    private static List<Scored> tiedFrom(List<Scored> sorted, int first) {
        double potential = sorted.get(first).potential;
        double lowestTied = lowestTiedWith(potential);
        int end = first + 1;
        while (end < sorted.size() && sorted.get(end).potential >= lowestTied) {
            end++;
        }
        return sorted.subList(first, end);
    }

    /**
     * Returns the profiles without repeats. They are kept in order of a {@linkplain #key key} that is close for close profiles,
     * so each is compared with a few neighbours and not with all the others.
     */
    public static List<double[]> distinct(List<double[]> profiles) {
        if (profiles.size() < 2) {
            return profiles;
        }
        NavigableMap<Double, double[]> kept = new TreeMap<>();
        for (double[] efforts : profiles) {
            double key = key(efforts);
            // Each weight in the key is below 2, which bounds how far apart the keys of a repeat can be.
            double margin = 2 * SAME * efforts.length;
            Collection<double[]> neighbours =
                    kept.subMap(key - margin, key + margin).values();
            if (neighbours.stream().allMatch(other -> MathArrays.distanceInf(efforts, other) > SAME)) {
                while (kept.containsKey(key)) {
                    key = Math.nextUp(key);
                }
                kept.put(key, efforts);
            }
        }
        return List.copyOf(kept.values());
    }

    /** Returns a weighted sum of the efforts. Its weights are irregular, so that swapping two efforts changes it. */
    private static double key(double[] efforts) {
        double key = 0;
        for (int i = 0; i < efforts.length; i++) {
            double root = Math.sqrt(i + 0.5);
            double weight = 1 + (root - Math.floor(root));
            key += efforts[i] * weight;
        }
        return key;
    }
}
