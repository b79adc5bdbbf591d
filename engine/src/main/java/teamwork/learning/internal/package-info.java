/**
 * Internal: the training kernel. Nothing here is part of the library's interface, and any of it may change.
 *
 * <p>A batch holds teams of one size, one team a <em>lane</em>. A <em>cell</em> is one player of one team, numbered
 * {@code FIRST + player · lanes + lane}. Only sums and maxima of whole numbers cross lanes, so a team's result cannot depend on its company or on the
 * vector width.
 */
@NullMarked
package teamwork.learning.internal;

import org.jspecify.annotations.NullMarked;
