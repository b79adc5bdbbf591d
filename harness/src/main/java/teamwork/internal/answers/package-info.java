/**
 * What the solve command prints. Start at {@link teamwork.internal.answers.Answers}, which makes an {@code Answer} for each
 * game. {@code Prose} and {@code Explanation} write it for people, and {@code Terms}
 * defines their words. {@code JsonAnswer} and {@code CsvAnswer} write it for
 * programs, from the same {@code Fields}. This package is internal: the command line is the interface.
 */
@NullMarked
package teamwork.internal.answers;

import org.jspecify.annotations.NullMarked;
