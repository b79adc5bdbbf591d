/** One class a command. Internal: the command line is the interface. */
@NullMarked
package teamwork.internal.cli;

import org.jspecify.annotations.NullMarked;
