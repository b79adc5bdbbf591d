/**
 * Reads a class list: who the students are, and their scores. Read {@link teamwork.internal.input.roster.Roster} first.
 *
 * <p>What is known of particular files is in two tables: {@code Platform} has a row for each platform's export, and {@code
 * Language} one for each language of headings. {@code StatusColumn} knows how platforms mark a student who has left.
 */
@NullMarked
package teamwork.internal.input.roster;

import org.jspecify.annotations.NullMarked;
