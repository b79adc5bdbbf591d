/**
 * Internal: the machinery behind an experiment. Any of it may change.
 *
 * <p>Read {@link teamwork.experiment.internal.Runner} first, which does an experiment's work. {@link
 * teamwork.experiment.internal.Chunks} shares a study out among threads, {@link teamwork.experiment.internal.RunIdentity} says when
 * two runs are the same run, and {@link teamwork.experiment.internal.Formulas} derives columns from other columns.
 */
@NullMarked
package teamwork.experiment.internal;

import org.jspecify.annotations.NullMarked;
