/**
 * The pages that {@code report} writes. Internal: the command line is the interface.
 *
 * <p>Read {@link teamwork.internal.view.report.Report} first, which lists the parts of a sweep's page, a class each. {@link
 * teamwork.internal.view.report.MapReport} is the page of {@code report --map}.
 */
@NullMarked
package teamwork.internal.view.report;

import org.jspecify.annotations.NullMarked;
