/**
 * The pages that {@code report} writes. Internal: the command line is the interface.
 *
 * <p>Read {@link teamwork.internal.view.report.Report} first, which puts the sections in order. {@link
 * teamwork.internal.view.report.MapReport} is the page of a map.
 */
@NullMarked
package teamwork.internal.view.report;

import org.jspecify.annotations.NullMarked;
