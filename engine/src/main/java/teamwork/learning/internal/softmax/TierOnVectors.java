package teamwork.learning.internal.softmax;

import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static teamwork.learning.internal.base.Bits.SIGN;
import static teamwork.learning.internal.base.Bits.SIGN_SHIFT;
import static teamwork.learning.internal.base.Shape.FIRST;
import static teamwork.learning.internal.base.Species.FLOATS;
import static teamwork.learning.internal.base.Species.INTS;
import static teamwork.learning.internal.base.Species.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.base.Shape;
import teamwork.learning.internal.base.Species;

/** The vector twin of {@link Tier}, in which a bundle is one vector. {@link Species} explains its idioms. */
final class TierOnVectors extends Tier {
    /** For each place in a vector, a vector with 0 before that place and 1 from it on. A last vector is all 0. */
    static final float[] FROM_PLACE = new float[FIRST + (WIDTH + 1) * WIDTH];

    /** {@link #findAll} packs the counts of this many cells into an int. */
    private static final int COUNTS_PER_INT = Math.min(WIDTH, 8);

    private static final int BITS_PER_COUNT = Integer.SIZE / COUNTS_PER_INT;

    /** A vector with the sign bit in every place but the last, whose running sum lies past every valid point. */
    private static final int[] SIGNS_BUT_LAST = new int[FIRST + WIDTH];

    /** In each place of a vector, the shift that brings down the count of the cell in that place. */
    private static final int[] COUNT_SHIFTS = new int[FIRST + WIDTH];

    static {
        for (int place = 0; place < WIDTH; place++) {
            Arrays.fill(FROM_PLACE, FIRST + place * WIDTH + place, FIRST + (place + 1) * WIDTH, 1);
            COUNT_SHIFTS[FIRST + place] = place * BITS_PER_COUNT;
        }
        Arrays.fill(SIGNS_BUT_LAST, FIRST, FIRST + WIDTH - 1, SIGN);
    }

    /** A vector for every few cells. Each of those cells has one bit in each place, which is set if that sum is below its point. */
    private final int[] packedFlags;

    TierOnVectors(Shape shape, int length, int[] found) {
        super(shape, WIDTH, length, found);
        packedFlags = new int[FIRST + shape.rowLength() / COUNTS_PER_INT * WIDTH];
    }

    /**
     * An item's place in its bundle is the number of running sums below the point. Adding up a vector is slow, so several
     * cells leave their flags in bits of their own, and one addition counts them all.
     */
    @Override
    void findAll() {
        flagSumsBelow();
        countFlags();
    }

    private void flagSumsBelow() {
        IntVector signs = IntVector.fromArray(INTS, SIGNS_BUT_LAST, FIRST);
        for (int first = FIRST, at = FIRST; first < end; first += COUNTS_PER_INT, at += WIDTH) {
            IntVector flags = IntVector.zero(INTS);
            for (int i = 0; i < COUNTS_PER_INT; i++) {
                FloatVector sums = FloatVector.fromArray(FLOATS, runningSum, bundleStart[first + i]);
                flags = flags.lanewise(LSHR, BITS_PER_COUNT)
                        .or(sums.sub(point[first + i]).reinterpretAsInts().and(signs));
            }
            flags.lanewise(LSHR, BITS_PER_COUNT - 1).intoArray(packedFlags, at);
        }
    }

    /** A vector may be wider than the cells that were counted. The next round overwrites what it leaves beyond them. */
    private void countFlags() {
        IntVector shifts = IntVector.fromArray(INTS, COUNT_SHIFTS, FIRST);
        for (int first = FIRST, at = FIRST; first < end; first += COUNTS_PER_INT, at += WIDTH) {
            int counts = IntVector.fromArray(INTS, packedFlags, at).reduceLanes(ADD);
            IntVector places =
                    IntVector.broadcast(INTS, counts).lanewise(LSHR, shifts).and(WIDTH - 1);
            places.add(IntVector.fromArray(INTS, bundleStart, first)).intoArray(found, first);
        }
    }

    @Override
    void find(int cell) {
        IntVector isBelow = FloatVector.fromArray(FLOATS, runningSum, bundleStart[cell])
                .sub(point[cell])
                .reinterpretAsInts();
        found[cell] =
                bundleStart[cell] + Math.min(isBelow.lanewise(LSHR, SIGN_SHIFT).reduceLanes(ADD), WIDTH - 1);
    }

    @Override
    void add(float[] change, int shift, Bandits bandits) {
        int[] armSlot = bandits.slot;
        for (int cell = FIRST; cell < end; cell++) {
            int offset = (armSlot[cell] - FIRST) >> shift;
            int start = FIRST + (offset & -WIDTH);
            FloatVector.fromArray(FLOATS, FROM_PLACE, FIRST + (offset & (WIDTH - 1)) * WIDTH)
                    .fma(FloatVector.broadcast(FLOATS, change[cell]), FloatVector.fromArray(FLOATS, runningSum, start))
                    .intoArray(runningSum, start);
        }
    }

    /** One loop for both lets the two stores of a cell overlap. */
    @Override
    void addAndStore(float[] change, Bandits bandits) {
        float[] q = bandits.tables.q;
        float[] newValue = bandits.newValue;
        for (int cell = FIRST; cell < end; cell++) {
            int slot = found[cell];
            q[slot] = newValue[cell];
            int place = (slot - FIRST) & (WIDTH - 1);
            FloatVector.fromArray(FLOATS, FROM_PLACE, FIRST + place * WIDTH)
                    .fma(
                            FloatVector.broadcast(FLOATS, change[cell]),
                            FloatVector.fromArray(FLOATS, runningSum, slot - place))
                    .intoArray(runningSum, slot - place);
        }
    }

    /** Each place first adds the three places before it, and then the sums that end 4, 8 and 12 places before it. */
    @Override
    void accumulate(int[] cells, int count) {
        for (int step = 1; step < WIDTH; step *= 4) {
            addEarlierPlaces(cells, count, step);
        }
    }

    /** The bundles go from last to first, since loading what was only just stored, at another offset, is slow. */
    private void addEarlierPlaces(int[] cells, int count, int step) {
        FloatVector one = FloatVector.fromArray(FLOATS, FROM_PLACE, FIRST + step * WIDTH);
        FloatVector two = FloatVector.fromArray(FLOATS, FROM_PLACE, FIRST + Math.min(2 * step, WIDTH) * WIDTH);
        FloatVector three = FloatVector.fromArray(FLOATS, FROM_PLACE, FIRST + Math.min(3 * step, WIDTH) * WIDTH);
        for (int i = 0; i < count; i++) {
            int first = firstSlot(cells[i]);
            for (int start = first + length - bundleSize; start >= first; start -= bundleSize) {
                FloatVector sum = FloatVector.fromArray(FLOATS, runningSum, start);
                sum = FloatVector.fromArray(FLOATS, runningSum, start - step).fma(one, sum);
                sum = FloatVector.fromArray(FLOATS, runningSum, start - 2 * step)
                        .fma(two, sum);
                sum = FloatVector.fromArray(FLOATS, runningSum, start - 3 * step)
                        .fma(three, sum);
                sum.intoArray(runningSum, start);
            }
        }
    }
}
