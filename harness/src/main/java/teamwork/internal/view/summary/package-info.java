/**
 * The tables of a results folder, and the remarks under them. Internal: the command line is the interface.
 *
 * <p>Read {@link teamwork.internal.view.summary.Overview} first, which is what {@code run} ends with. {@link
 * teamwork.internal.view.summary.Conditions} is what {@code summary} prints, and {@link teamwork.internal.view.summary.Remarks}
 * says what needs attention.
 */
@NullMarked
package teamwork.internal.view.summary;

import org.jspecify.annotations.NullMarked;
