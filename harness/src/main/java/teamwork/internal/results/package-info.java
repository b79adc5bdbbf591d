/** The results folder and its exports. Internal: the command line is the interface. */
@NullMarked
package teamwork.internal.results;

import org.jspecify.annotations.NullMarked;
