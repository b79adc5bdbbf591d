package teamwork.analysis.internal.statistics;

/**
 * Some weighted values, held so that their squared distances from any point can be summed later. It is updated by West's method,
 * which does not lose digits to cancellation.
 *
 * @param count the number of values whose weight is not 0
 * @param weight the sum of the weights
 * @param centre the weighted mean
 * @param squares {@code Σ weight · (value - centre)²}
 */
record WeightedSpread(long count, double weight, double centre, double squares) {
    static final WeightedSpread EMPTY = new WeightedSpread(0, 0, 0, 0);

    WeightedSpread with(double value, double itsWeight) {
        if (itsWeight == 0) {
            return this;
        }
        double total = weight + itsWeight;
        double step = value - centre;
        double moved = centre + step * itsWeight / total;
        return new WeightedSpread(count + 1, total, moved, squares + itsWeight * step * (value - moved));
    }

    /** Returns {@code Σ weight · (value - point)²}. */
    double squaresAround(double point) {
        return count == 0 ? 0 : squares + weight * (centre - point) * (centre - point);
    }
}
