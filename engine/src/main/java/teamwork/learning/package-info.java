/** Teams of softmax bandits that learn the game by playing it. Start at {@link teamwork.learning.Trainer}. */
@NullMarked
package teamwork.learning;

import org.jspecify.annotations.NullMarked;
