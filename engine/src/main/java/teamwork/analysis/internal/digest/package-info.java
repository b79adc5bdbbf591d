/**
 * Internal: the one pass over the rows. Any of it may change.
 *
 * <p>Read {@link teamwork.analysis.internal.digest.Digest} first. A {@link teamwork.analysis.internal.digest.Statistic} is one thing
 * that is wanted from the rows, and a {@link teamwork.analysis.internal.digest.Survey} is the reading that plans keys and bins.
 */
@NullMarked
package teamwork.analysis.internal.digest;

import org.jspecify.annotations.NullMarked;
