/** The teamwork game as immutable records, in double precision. Start at {@link teamwork.game.Game}. */
@NullMarked
package teamwork.game;

import org.jspecify.annotations.NullMarked;
