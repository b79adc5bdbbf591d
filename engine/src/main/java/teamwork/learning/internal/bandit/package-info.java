/**
 * Internal: each player's Q table and schedule, and the update. Read {@link teamwork.learning.internal.bandit.Bandits}
 * first. A {@link teamwork.learning.internal.bandit.Sampler} draws from these tables.
 */
@NullMarked
package teamwork.learning.internal.bandit;

import org.jspecify.annotations.NullMarked;
