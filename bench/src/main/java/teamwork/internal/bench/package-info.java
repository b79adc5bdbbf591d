/** Benchmarks of the engine, and its comparison with the baselines. */
@NullMarked
package teamwork.internal.bench;

import org.jspecify.annotations.NullMarked;
