/**
 * The tables and records that {@code run} and {@code summary} print. Internal: the command line is the interface.
 *
 * <p>Read {@link teamwork.internal.view.summary.SummaryView} first, which is what {@code summary} prints. {@link
 * teamwork.internal.view.summary.ClosingView} is what {@code run} ends with.
 */
@NullMarked
package teamwork.internal.view.summary;

import org.jspecify.annotations.NullMarked;
