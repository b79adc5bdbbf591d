/** Answers drawn from experiments, in memory that does not grow with them. Start at {@link teamwork.analysis.Summary}. */
@NullMarked
package teamwork.analysis;

import org.jspecify.annotations.NullMarked;
