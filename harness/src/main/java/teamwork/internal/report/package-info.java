/**
 * Results as people read them: tables, figures and pages. Internal: the command line is the interface.
 *
 * <p>Read {@link teamwork.internal.report.Report} first, which lists the parts of a sweep's page. {@link
 * teamwork.internal.report.Overview} is what a run prints, and {@link teamwork.internal.report.Conditions} is what {@code summary}
 * prints. A {@link teamwork.internal.report.Figure} is data, and a {@link teamwork.internal.report.Page} draws and saves it.
 *
 * <p>To follow a figure from data to drawing, read {@code FigureGroup}, which gives figures their shared axes and legend, then
 * {@code Charts}, which adds the title and the note, and then {@code PlotChart} or {@code HeatMapChart}. {@link
 * teamwork.internal.report.Words} names parameters and columns for every page.
 */
@NullMarked
package teamwork.internal.report;

import org.jspecify.annotations.NullMarked;
