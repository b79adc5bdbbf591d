/** Studies of many games: trained, solved and measured into blocks of columns. Start at {@link teamwork.experiment.Study}. */
@NullMarked
package teamwork.experiment;

import org.jspecify.annotations.NullMarked;
