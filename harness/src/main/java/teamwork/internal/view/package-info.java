/**
 * What a reader must know of some results, as typed notices. Internal: the command line is the interface.
 *
 * <p>A view turns a finished digest into tables, figures and notices, and never reads rows. {@link teamwork.internal.view.Notices} has
 * those about learning, and {@link teamwork.internal.view.MeanNotes} those about what means average over.
 */
@NullMarked
package teamwork.internal.view;

import org.jspecify.annotations.NullMarked;
