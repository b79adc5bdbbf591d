/** Summaries, figures and the page. Internal: the command line is the interface. */
@NullMarked
package teamwork.internal.report;

import org.jspecify.annotations.NullMarked;
