package teamwork.learning.internal.bandit;

import java.util.Arrays;
import teamwork.learning.internal.base.Shape;

/**
 * The coefficients of the update {@code hold · value + rate · (reward - decay · value)}, for each cell.
 *
 * @param lastEntry the index of the last coefficients, which the later cells share
 */
public record UpdateRule(float[] hold, float[] rate, float[] decay, int lastEntry) {
    /** Returns the rule that moves a value towards its reward, at a rate that the caller sets in each episode. */
    public static UpdateRule ofMean(Shape shape) {
        return new UpdateRule(ones(shape), shape.newCellFloats(), ones(shape), shape.cellEnd());
    }

    /** Returns the rule that adds the reward to a value, times a rate that the caller sets in each episode. */
    public static UpdateRule ofTotal(Shape shape) {
        return new UpdateRule(ones(shape), shape.newCellFloats(), shape.newCellFloats(), shape.cellEnd());
    }

    private static float[] ones(Shape shape) {
        float[] ones = shape.newCellFloats();
        Arrays.fill(ones, 1);
        return ones;
    }
}
