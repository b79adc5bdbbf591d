/**
 * Internal: the policies that score each arm by the plain mean of its rewards and by how often it was drawn. Start at
 * {@link teamwork.learning.internal.means.PlainMeans}.
 */
@NullMarked
package teamwork.learning.internal.means;

import org.jspecify.annotations.NullMarked;
