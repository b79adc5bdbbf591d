/** Internal: the mathematics of each grade, which the game, the solver and the kernel all ask for. Any of it may change. */
@NullMarked
package teamwork.game.internal;

import org.jspecify.annotations.NullMarked;
