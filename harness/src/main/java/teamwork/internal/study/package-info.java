/** From TOML, CSV and flags to a lazy sequence of scenarios. Internal: the command line is the interface. */
@NullMarked
package teamwork.internal.study;

import org.jspecify.annotations.NullMarked;
