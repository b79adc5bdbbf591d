/**
 * Internal: means by condition, their differences, and mean learning curves. Any of it may change. Read {@link
 * teamwork.analysis.internal.means.Means} first.
 */
@NullMarked
package teamwork.analysis.internal.means;

import org.jspecify.annotations.NullMarked;
