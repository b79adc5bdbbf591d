/** Internal: {@link teamwork.parallel.internal.Jobs}, through which all parallel work runs. Any of it may change. */
@NullMarked
package teamwork.parallel.internal;

import org.jspecify.annotations.NullMarked;
