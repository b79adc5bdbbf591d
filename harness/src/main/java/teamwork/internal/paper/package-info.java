/** The paper's experiments and the verdicts on them. Internal: the command line is the interface. */
@NullMarked
package teamwork.internal.paper;

import org.jspecify.annotations.NullMarked;
