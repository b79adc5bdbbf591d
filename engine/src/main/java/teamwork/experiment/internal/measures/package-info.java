/**
 * Internal: the built-in measures, which fill the {@link teamwork.experiment.StandardColumns}. Any of it may change. Read {@link
 * teamwork.experiment.internal.measures.StandardMeasures} first, then {@link teamwork.experiment.internal.measures.LearnedEfforts} as the
 * simplest example.
 */
@NullMarked
package teamwork.experiment.internal.measures;

import org.jspecify.annotations.NullMarked;
