/**
 * Figures as data, and their drawing as SVG. Internal: the command line is the interface.
 *
 * <p>Read {@link teamwork.internal.report.drawing.Figure} first. {@link teamwork.internal.report.drawing.Charts} then adds the title
 * and the note to what {@code PlotChart}, {@code HeatMapChart} or {@code MapChart} draws.
 */
@NullMarked
package teamwork.internal.report.drawing;

import org.jspecify.annotations.NullMarked;
