/**
 * Internal: the formulas behind means, intervals and quantiles. Any of it may change. Read {@link
 * teamwork.analysis.internal.statistics.StratifiedMean} first, which says what an interval means.
 */
@NullMarked
package teamwork.analysis.internal.statistics;

import org.jspecify.annotations.NullMarked;
