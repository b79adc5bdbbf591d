/**
 * One self-contained HTML page and its layout. Internal: the command line is the interface.
 *
 * <p>Read {@link teamwork.internal.render.html.Page} first, and then {@code FigureGroup}, which gives figures that belong together
 * their shared axes and one legend.
 */
@NullMarked
package teamwork.internal.render.html;

import org.jspecify.annotations.NullMarked;
