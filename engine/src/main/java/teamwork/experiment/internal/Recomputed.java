package teamwork.experiment.internal;

import teamwork.experiment.Measure;

/**
 * A measure whose values follow from a run's game and learned efforts. Where a run is taken from an {@link Archive}, they are worked
 * out again, and replace the stored ones if they differ by more than 1e-9. Every other measure keeps its stored values.
 */
public interface Recomputed extends Measure {}
