/**
 * Figures as data, and their drawing as SVG. Internal: the command line is the interface.
 *
 * <p>Read {@link teamwork.internal.render.svg.Figure} first. {@link teamwork.internal.render.svg.Charts} then adds the title
 * and the note to what {@code PlotChart}, {@code HeatMapChart} or {@code MapChart} draws.
 */
@NullMarked
package teamwork.internal.render.svg;

import org.jspecify.annotations.NullMarked;
