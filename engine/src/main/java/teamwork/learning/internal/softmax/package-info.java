/**
 * Internal: draws from the softmax policy. {@link teamwork.learning.internal.softmax.Inversion} is the textbook method,
 * which serves few arms, so read it first. {@link teamwork.learning.internal.softmax.Rejection} serves many.
 * {@link teamwork.learning.internal.softmax.Exp3} is a softmax of totals.
 */
@NullMarked
package teamwork.learning.internal.softmax;

import org.jspecify.annotations.NullMarked;
