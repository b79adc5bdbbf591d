/** From TOML, CSV and flags to a lazy sequence of scenarios. Internal: the command line is the interface. */
@NullMarked
package teamwork.internal.input;

import org.jspecify.annotations.NullMarked;
