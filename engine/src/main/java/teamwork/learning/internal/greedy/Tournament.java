package teamwork.learning.internal.greedy;

import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Bits.maskIf;

import teamwork.learning.internal.bandit.QTables;

/**
 * A tournament tree over one player's arms (Knuth, <i>The Art of Computer Programming</i>, section 5.2.3). Each node knows
 * the best value below it, and how many arms tie for that value. A change of one value costs a walk to the root.
 *
 * <p>Node 1 is the root, node n has the children 2n and 2n + 1, and arm j is node {@code arms + j}. A node holds its
 * value's bits in its high half and its count in the low half.
 */
final class Tournament {
    /** The node of an arm that takes no part. It is below every value, and counts no arm. */
    private static final long ABSENT = -1L << Integer.SIZE;

    private final long[] nodes;
    private final int arms;

    Tournament(int arms) {
        this.arms = arms;
        nodes = new long[2 * arms];
    }

    /** Enters every arm with its value in a cell's table. */
    void fill(QTables tables, int cell) {
        for (int arm = 0; arm < arms; arm++) {
            nodes[arms + arm] = leaf(tables.value(cell, arm));
        }
        for (int node = arms - 1; node > 0; node--) {
            nodes[node] = winner(nodes[2 * node], nodes[2 * node + 1]);
        }
    }

    void set(int arm, float value) {
        replay(arms + arm, leaf(value));
    }

    void withdraw(int arm) {
        replay(arms + arm, ABSENT);
    }

    /** Returns the bits of the best value, which order as the values do. */
    int bestBits() {
        return valueBits(nodes[1]);
    }

    /** Returns how many arms have the best value. */
    int ties() {
        return (int) nodes[1];
    }

    /** Returns one of the arms that have the best value. {@code rank} says which, from 0 to below {@link #ties}. */
    int bestArm(int rank) {
        int best = bestBits();
        int left = rank;
        int node = 1;
        while (node < arms) {
            long first = nodes[2 * node];
            int tiesInFirst = (int) first & ~maskIf(valueBits(first) - best);
            int goesToSecond = ~maskIf(left - tiesInFirst);
            left -= tiesInFirst & goesToSecond;
            node = 2 * node - goesToSecond;
        }
        return node - arms;
    }

    private void replay(int leaf, long entry) {
        long carried = entry;
        nodes[leaf] = carried;
        for (int node = leaf; node > 1; node /= 2) {
            carried = winner(carried, nodes[node ^ 1]);
            nodes[node / 2] = carried;
        }
    }

    private static long leaf(float value) {
        return ((long) bits(value) << Integer.SIZE) + 1;
    }

    private static int valueBits(long node) {
        return (int) (node >> Integer.SIZE);
    }

    /** Returns the better of two nodes, with the counts of both if they tie. */
    private static long winner(long one, long other) {
        int oneLoses = maskIf(valueBits(one) - valueBits(other));
        int otherLoses = maskIf(valueBits(other) - valueBits(one));
        int count = ((int) one & ~oneLoses) + ((int) other & ~otherLoses);
        return ((long) Math.max(valueBits(one), valueBits(other)) << Integer.SIZE) + count;
    }
}
