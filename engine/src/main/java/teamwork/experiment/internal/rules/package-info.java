/** Settings whose values depend on the game: formulas, and the draws of a population. */
@NullMarked
package teamwork.experiment.internal.rules;

import org.jspecify.annotations.NullMarked;
