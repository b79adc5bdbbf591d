/**
 * Internal: draws from the epsilon-greedy policy. {@link teamwork.learning.internal.greedy.GreedyScan} serves few
 * arms, and {@link teamwork.learning.internal.greedy.GreedyLeader} many.
 */
@NullMarked
package teamwork.learning.internal.greedy;

import org.jspecify.annotations.NullMarked;
