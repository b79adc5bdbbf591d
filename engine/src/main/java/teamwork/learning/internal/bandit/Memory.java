package teamwork.learning.internal.bandit;

import java.util.Arrays;
import teamwork.game.internal.GameIdentity;

/**
 * All that a player carries from one batch into another. Payoffs are counted in a unit of their own, since they may lie
 * outside even a double's range.
 *
 * @param values each arm's value. It is empty if they are all 0
 * @param logUnit the log of the unit of the payoffs among these numbers
 * @param counts the times that each arm was drawn. It is empty if they are all 0, or if the policy does not count
 * @param largestReward the largest reward so far, if the policy keeps it
 * @param episodes the episodes played
 */
public record Memory(float[] values, double logUnit, int[] counts, float largestReward, long episodes) {
    public static final Memory EMPTY = new Memory(new float[0], 0, new int[0], 0, 0);

    /** Returns the memory of a player with these Q values, in units of payoff. */
    public static Memory of(double[] q, long episodes) {
        int logUnit =
                Math.getExponent(GameIdentity.rounded(Arrays.stream(q).max().orElseThrow()));
        float[] values = new float[q.length];
        for (int arm = 0; arm < q.length; arm++) {
            values[arm] = (float) Math.scalb(q[arm], -logUnit);
        }
        return new Memory(values, logUnit, EMPTY.counts, 0, episodes);
    }
}
