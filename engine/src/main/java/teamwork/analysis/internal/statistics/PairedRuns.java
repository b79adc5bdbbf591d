package teamwork.analysis.internal.statistics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The rows of one condition, kept so that they can be paired with those of another that go back to the same trainings.
 *
 * <p>A row's <em>influence</em> is what its own noise adds to its condition's mean. A training's influence on a difference is that
 * of its rows in the second condition less that of its rows in the first. Trainings are independent, so the variance follows from
 * their influences. For one game in two phases this is Student's paired interval.
 */
public final class PairedRuns {
    private record Entry(long stratum, long start, long training, double[] values) {}

    /** The influence of each training, by the first phase that it is a run of. */
    private static final class Influences {
        final Map<Long, Map<Long, Double>> byStart = new LinkedHashMap<>();

        void add(long start, long training, double influence) {
            byStart.computeIfAbsent(start, unused -> new LinkedHashMap<>()).merge(training, influence, Double::sum);
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    /**
     * Adds a row.
     *
     * @param start stands for the first phase of its run, whatever the seed and replicate
     * @param training stands for that first phase with the seed and replicate
     * @param values its value of each quantity
     */
    public void add(Stratum stratum, long start, long training, double[] values) {
        entries.add(new Entry(stratum.identity(), start, training, values));
    }

    /**
     * Returns a difference of two means with its paired interval, unless the two conditions share no training.
     *
     * @param unpaired the mean here less that of {@code first}
     * @param areChosen whether each run counts once in the means, and not each game
     */
    public Optional<Estimate> less(PairedRuns first, int quantity, Estimate unpaired, boolean areChosen) {
        Set<Long> ofFirst = first.entries.stream().map(Entry::training).collect(Collectors.toSet());
        if (entries.stream().noneMatch(entry -> ofFirst.contains(entry.training))) {
            return Optional.empty();
        }
        Influences influences = new Influences();
        first.addTo(influences, quantity, -1, areChosen);
        addTo(influences, quantity, 1, areChosen);
        double variance = 0;
        double squaredVariances = 0;
        long trainings = 0;
        for (Map<Long, Double> ofStart : influences.byStart.values()) {
            double count = ofStart.size();
            double own = ofStart.values().stream().mapToDouble(one -> one * one).sum() * count / (count - 1);
            variance += own;
            squaredVariances += own * own / (count - 1);
            trainings += ofStart.size();
        }
        return Optional.of(
                Estimate.ofDifference(unpaired.mean(), trainings, variance, variance * variance / squaredVariances));
    }

    /** Chosen runs are all taken as one sample, since chance decided how many each game has. One run alone shows no noise. */
    private void addTo(Influences influences, int quantity, int sign, boolean areChosen) {
        Map<Long, List<Entry>> strata = entries.stream()
                .filter(entry -> !Double.isNaN(entry.values[quantity]))
                .collect(Collectors.groupingBy(
                        entry -> areChosen ? 0L : entry.stratum, LinkedHashMap::new, Collectors.toList()));
        for (List<Entry> stratum : strata.values()) {
            Moments moments = new Moments();
            stratum.forEach(entry -> moments.add(entry.values[quantity]));
            double weight = stratum.size() < 2 ? Double.NaN : (double) sign / stratum.size() / strata.size();
            for (Entry entry : stratum) {
                influences.add(
                        areChosen ? 0 : entry.start,
                        entry.training,
                        weight * (entry.values[quantity] - moments.mean()));
            }
        }
    }
}
