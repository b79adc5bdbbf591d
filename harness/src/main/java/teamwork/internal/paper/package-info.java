/**
 * The paper's studies, and the page that sets its results beside ours. Internal: the command line is the interface.
 *
 * <p>Read {@link teamwork.internal.paper.Reproduction} first, which lists the topics. Each topic tests some {@code Claim}s of the
 * paper. A claim has <em>cases</em>, such as the entries of a table, and each case is read by up to three {@code Method}s: the
 * solver, and the learners of either schedule. {@code Scorecard} puts the verdicts into words.
 */
@NullMarked
package teamwork.internal.paper;

import org.jspecify.annotations.NullMarked;
