/**
 * Internal: the search behind {@link teamwork.analysis.Design}. Any of it may change.
 *
 * <p>Read {@link teamwork.analysis.internal.search.GridSearch} first: it maximises a function on the unit cube. {@link
 * teamwork.analysis.internal.search.ParameterSpace} turns a point of that cube into settings, {@link
 * teamwork.analysis.internal.search.Teams} turns settings into games, and {@link
 * teamwork.analysis.internal.search.ExpertiseError} lists the errors that a robust choice must survive. {@link
 * teamwork.analysis.internal.search.Alternatives} picks what to try when learners refute the best choice.
 */
@NullMarked
package teamwork.analysis.internal.search;

import org.jspecify.annotations.NullMarked;
