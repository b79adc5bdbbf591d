/**
 * Internal: the statistics of how learning went, such as the fit, the diagnosis and the games that ended furthest from equilibrium.
 * Any of it may change. Read {@link teamwork.analysis.internal.runs.DiagnosisTally} first.
 */
@NullMarked
package teamwork.analysis.internal.runs;

import org.jspecify.annotations.NullMarked;
