package teamwork.internal.digest;

import java.util.List;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.RowFactor;

/**
 * What the user asked the figures to show. Factors that the user left out are chosen for them.
 *
 * @param x the factor of the x axis, if one was named
 * @param by the factor of the lines, and then that of the panels, as far as they were named
 * @param y what is drawn
 */
public record FigureChoice(List<RowFactor> x, List<RowFactor> by, List<Quantity> y) {}
