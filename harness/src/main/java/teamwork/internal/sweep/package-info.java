/** Drives the trainer and the solver, in order and in bounded memory. Internal: the command line is the interface. */
@NullMarked
package teamwork.internal.sweep;

import org.jspecify.annotations.NullMarked;
