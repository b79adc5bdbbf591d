/** What the solve command prints. Internal: the command line is the interface. */
@NullMarked
package teamwork.internal.answers;

import org.jspecify.annotations.NullMarked;
