/**
 * The answers of the commands that need no results folder. Internal: the command line is the interface.
 *
 * <p>Read {@link teamwork.internal.view.questions.DesignReport} for {@code design}, {@link
 * teamwork.internal.view.questions.TeamsReport} for {@code teams}, {@link teamwork.internal.view.questions.SobolIndices} for
 * {@code sensitivity}, and {@link teamwork.internal.view.questions.TheoryPage} for the page of {@code solve}.
 */
@NullMarked
package teamwork.internal.view.questions;

import org.jspecify.annotations.NullMarked;
