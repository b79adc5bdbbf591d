/**
 * The tables of a results folder, and the remarks under them. Internal: the command line is the interface.
 *
 * <p>Read {@link teamwork.internal.report.summary.Overview} first, which is what {@code run} ends with. {@link
 * teamwork.internal.report.summary.Conditions} is what {@code summary} prints, and {@link teamwork.internal.report.summary.Remarks}
 * says what needs attention.
 */
@NullMarked
package teamwork.internal.report.summary;

import org.jspecify.annotations.NullMarked;
