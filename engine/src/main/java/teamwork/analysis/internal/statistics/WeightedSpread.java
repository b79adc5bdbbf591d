package teamwork.analysis.internal.statistics;

/**
 * Some weighted values, held so that their squared distances from any point can be summed later. It is updated by West's method,
 * which does not lose digits to cancellation.
 *
 * @param weight the sum of the weights
 * @param centre the weighted mean
 * @param squares {@code Σ weight · (value - centre)²}
 */
record WeightedSpread(double weight, double centre, double squares) {
    static final WeightedSpread EMPTY = new WeightedSpread(0, 0, 0);

    WeightedSpread with(double value, double itsWeight) {
        if (itsWeight == 0) {
            return this;
        }
        double total = weight + itsWeight;
        double step = value - centre;
        double moved = centre + step * itsWeight / total;
        return new WeightedSpread(total, moved, squares + itsWeight * step * (value - moved));
    }

    /** Returns {@code Σ weight · (value - point)²}. */
    double squaresAround(double point) {
        return squares + weight * (centre - point) * (centre - point);
    }
}
