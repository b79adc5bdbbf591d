/**
 * The answers of the commands that need no results folder. Internal: the command line is the interface.
 *
 * <p>Read {@link teamwork.internal.report.questions.DesignReport} for {@code design}, {@link
 * teamwork.internal.report.questions.TeamsReport} for {@code teams}, {@link teamwork.internal.report.questions.SobolIndices} for
 * {@code sensitivity}, and {@link teamwork.internal.report.questions.TheoryPage} for the page of {@code solve}.
 */
@NullMarked
package teamwork.internal.report.questions;

import org.jspecify.annotations.NullMarked;
