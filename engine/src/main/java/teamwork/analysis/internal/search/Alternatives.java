package teamwork.analysis.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import teamwork.experiment.Setting;

/**
 * Picks the few choices that are worth training learners at, once they have refuted the best one. Learners miss a requirement that
 * the equilibrium only just keeps. So the choices are cut into bands by how much of the goal they give up, and each band offers the
 * one that leaves most room.
 */
public final class Alternatives {
    /** Each band ends where this share of the highest value is lost. The bands are narrow at first, since a little room often does. */
    private static final double[] LOSSES = {
        0.001, 0.01, 0.02, 0.04, 0.07, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.85, 1
    };

    /** Less room than this is rounding, as on the mark of a step grade. */
    private static final double LEAST_ROOM = 1e-6;

    /**
     * A choice that keeps the requirements at the equilibrium.
     *
     * @param value the predicted goal
     * @param room by what share it clears the tightest requirement
     */
    public record Candidate(List<Setting> settings, double value, double room) {}

    private Alternatives() {}

    /** Returns at most so many of the candidates, by falling value. If that is fewer than the bands, neighbouring bands are joined. */
    public static List<Candidate> among(List<Candidate> candidates, int most) {
        double highest = candidates.stream().mapToDouble(Candidate::value).max().orElse(0);
        int bands = Math.min(most, LOSSES.length);
        List<Candidate> picked = new ArrayList<>();
        double above = Double.POSITIVE_INFINITY;
        for (int band = 1; band <= bands; band++) {
            // With few bands the last is left out, since its safest choice gives up nearly everything.
            int end = bands == LOSSES.length ? band - 1 : band * LOSSES.length / (bands + 1);
            double least = highest * (1 - LOSSES[end]);
            double ceiling = above;
            candidates.stream()
                    .filter(candidate -> candidate.value >= least && candidate.value < ceiling)
                    .max(Comparator.comparingLong((Candidate candidate) -> Math.round(candidate.room / LEAST_ROOM))
                            .thenComparingDouble(Candidate::value))
                    .ifPresent(picked::add);
            above = least;
        }
        return picked;
    }
}
