package teamwork.learning.internal;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static teamwork.learning.internal.Envelope.SHIFT;
import static teamwork.learning.internal.FloatMath.bits;
import static teamwork.learning.internal.Platform.FIRST;
import static teamwork.learning.internal.VectorKernel.F;
import static teamwork.learning.internal.VectorKernel.I;
import static teamwork.learning.internal.VectorKernel.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** The draws of {@link VectorKernel}. */
final class VectorSweep implements SweepPasses {
    private static final int FLOOR = bits(Envelope.FLOOR);

    @Override
    public void setSlope(Sweep s) {
        for (int i = FIRST; i < s.slope.length; i += LANES) {
            FloatVector best = FloatVector.fromArray(F, s.bandits.best, i);
            FloatVector divisor =
                    best.reinterpretAsInts().max(bits(Bandits.LEAST_BEST)).reinterpretAsFloats();
            FloatVector slope = FloatVector.fromArray(F, s.schedules.sharpness, s.schedules.of[i])
                    .div(divisor);
            slope.intoArray(s.slope, i);
            slope.neg().fma(best, FloatVector.broadcast(F, Envelope.TOP)).intoArray(s.base, i);
        }
    }

    @Override
    public void sweep(Sweep s, int cell) {
        if (s.schedules.reachesFloor) {
            sweepWithFloor(s, cell);
        } else {
            sweepAboveFloor(s, cell);
        }
    }

    /** The same bits in a fifth fewer operations, where the floor would change nothing. */
    private static void sweepAboveFloor(Sweep s, int cell) {
        float[] q = s.bandits.q;
        FloatVector slope = FloatVector.fromArray(F, s.slope, cell);
        FloatVector base = FloatVector.fromArray(F, s.base, cell);
        FloatVector sum = FloatVector.zero(F);
        IntVector best = IntVector.zero(I);
        float[] sums = s.runningSum;
        int end = (cell - FIRST + LANES) * s.blocks;
        for (int to = (cell - FIRST) * s.blocks; to < end; to += LANES) {
            int at = FIRST + to * Sweep.BLOCK;
            FloatVector a = FloatVector.fromArray(F, q, at);
            FloatVector b = FloatVector.fromArray(F, q, at + LANES);
            FloatVector c = FloatVector.fromArray(F, q, at + 2 * LANES);
            FloatVector d = FloatVector.fromArray(F, q, at + 3 * LANES);
            IntVector bestOfPair = a.reinterpretAsInts().max(b.reinterpretAsInts());
            best = best.max(bestOfPair.max(c.reinterpretAsInts().max(d.reinterpretAsInts())));
            a = a.fma(slope, base).reinterpretAsInts().lanewise(LSHL, SHIFT).reinterpretAsFloats();
            b = b.fma(slope, base).reinterpretAsInts().lanewise(LSHL, SHIFT).reinterpretAsFloats();
            c = c.fma(slope, base).reinterpretAsInts().lanewise(LSHL, SHIFT).reinterpretAsFloats();
            d = d.fma(slope, base).reinterpretAsInts().lanewise(LSHL, SHIFT).reinterpretAsFloats();
            sum = sum.add(a.add(b).add(c.add(d)));
            sum.intoArray(sums, FIRST + to);
        }
        best.reinterpretAsFloats().intoArray(s.bandits.best, cell);
    }

    private static void sweepWithFloor(Sweep s, int cell) {
        float[] q = s.bandits.q;
        float[] sums = s.runningSum;
        FloatVector slope = FloatVector.fromArray(F, s.slope, cell);
        FloatVector base = FloatVector.fromArray(F, s.base, cell);
        FloatVector sum = FloatVector.zero(F);
        IntVector best = IntVector.zero(I);
        int end = (cell - FIRST + LANES) * s.blocks;
        for (int to = (cell - FIRST) * s.blocks; to < end; to += LANES) {
            int at = FIRST + to * Sweep.BLOCK;
            FloatVector a = FloatVector.fromArray(F, q, at);
            FloatVector b = FloatVector.fromArray(F, q, at + LANES);
            FloatVector c = FloatVector.fromArray(F, q, at + 2 * LANES);
            FloatVector d = FloatVector.fromArray(F, q, at + 3 * LANES);
            IntVector bestOfPair = a.reinterpretAsInts().max(b.reinterpretAsInts());
            best = best.max(bestOfPair.max(c.reinterpretAsInts().max(d.reinterpretAsInts())));
            a = a.fma(slope, base)
                    .reinterpretAsInts()
                    .max(FLOOR)
                    .lanewise(LSHL, SHIFT)
                    .reinterpretAsFloats();
            b = b.fma(slope, base)
                    .reinterpretAsInts()
                    .max(FLOOR)
                    .lanewise(LSHL, SHIFT)
                    .reinterpretAsFloats();
            c = c.fma(slope, base)
                    .reinterpretAsInts()
                    .max(FLOOR)
                    .lanewise(LSHL, SHIFT)
                    .reinterpretAsFloats();
            d = d.fma(slope, base)
                    .reinterpretAsInts()
                    .max(FLOOR)
                    .lanewise(LSHL, SHIFT)
                    .reinterpretAsFloats();
            sum = sum.add(a.add(b).add(c.add(d)));
            sum.intoArray(sums, FIRST + to);
        }
        best.reinterpretAsFloats().intoArray(s.bandits.best, cell);
    }

    /** Counts down the running sums not yet reached, two at a time because each addition waits for the one before. */
    @Override
    public void pickBlocks(Sweep s, int cell) {
        float[] sums = s.runningSum;
        int last = (cell - FIRST + LANES) * s.blocks - LANES;
        IntVector mantissa = IntVector.fromArray(I, s.random, cell).lanewise(LSHR, Generators.UNIFORM_SHIFT);
        FloatVector uniform =
                mantissa.or(Generators.ONE_BITS).reinterpretAsFloats().sub(1f);
        IntVector target =
                uniform.mul(FloatVector.fromArray(F, sums, FIRST + last)).reinterpretAsInts();
        IntVector block = IntVector.broadcast(I, s.blocks & ~1);
        for (int at = (cell - FIRST) * s.blocks; at < last; at += 2 * LANES) {
            IntVector even =
                    target.sub(FloatVector.fromArray(F, sums, FIRST + at).reinterpretAsInts());
            IntVector odd = target.sub(
                    FloatVector.fromArray(F, sums, FIRST + at + LANES).reinterpretAsInts());
            block = block.add(even.lanewise(ASHR, 31).add(odd.lanewise(ASHR, 31)));
        }
        IntVector first = IntVector.fromArray(I, s.bandits.firstSlot, cell);
        block.mul(Sweep.BLOCK * LANES).add(first).intoArray(s.bandits.slot, cell);
    }

    /** Plain loads: gathers are no faster, and not every processor has them. */
    @Override
    public void fetch(Sweep s, int firstCell) {
        int[] slots = s.bandits.slot;
        float[] q = s.bandits.q;
        float[] candidates = s.candidates;
        int to = FIRST + (firstCell - FIRST) * Sweep.BLOCK;
        for (int i = 0; i < LANES; i++) {
            int at = slots[firstCell + i];
            float a = q[at];
            float d = q[at + 3 * LANES];
            float b = q[at + LANES];
            float c = q[at + 2 * LANES];
            candidates[to + i] = a;
            candidates[to + i + LANES] = b;
            candidates[to + i + 2 * LANES] = c;
            candidates[to + i + 3 * LANES] = d;
        }
    }

    @Override
    public void pickArms(Sweep s) {
        for (int i = FIRST; i < s.random.length; i += LANES) {
            FloatVector slope = FloatVector.fromArray(F, s.slope, i);
            FloatVector base = FloatVector.fromArray(F, s.base, i);
            int at = FIRST + (i - FIRST) * Sweep.BLOCK;
            FloatVector a = FloatVector.fromArray(F, s.candidates, at);
            FloatVector b = FloatVector.fromArray(F, s.candidates, at + LANES);
            FloatVector c = FloatVector.fromArray(F, s.candidates, at + 2 * LANES);
            FloatVector d = FloatVector.fromArray(F, s.candidates, at + 3 * LANES);
            IntVector weightA =
                    a.fma(slope, base).reinterpretAsInts().max(FLOOR).lanewise(LSHL, SHIFT);
            IntVector weightB =
                    b.fma(slope, base).reinterpretAsInts().max(FLOOR).lanewise(LSHL, SHIFT);
            IntVector weightC =
                    c.fma(slope, base).reinterpretAsInts().max(FLOOR).lanewise(LSHL, SHIFT);
            IntVector weightD =
                    d.fma(slope, base).reinterpretAsInts().max(FLOOR).lanewise(LSHL, SHIFT);
            FloatVector first = weightA.reinterpretAsFloats();
            FloatVector second = first.add(weightB.reinterpretAsFloats());
            FloatVector third = second.add(weightC.reinterpretAsFloats());
            FloatVector fourth = third.add(weightD.reinterpretAsFloats());
            IntVector random = IntVector.fromArray(I, s.random, i).mul(Generators.GOLDEN);
            IntVector mantissa = random.lanewise(LSHR, Generators.UNIFORM_SHIFT).or(Generators.ONE_BITS);
            FloatVector target = mantissa.reinterpretAsFloats().sub(1f).mul(fourth);
            // Each is all ones, or -1, where the target falls short of that running sum.
            IntVector inA = target.reinterpretAsInts().sub(weightA).lanewise(ASHR, 31);
            IntVector byB =
                    target.reinterpretAsInts().sub(second.reinterpretAsInts()).lanewise(ASHR, 31);
            IntVector byC =
                    target.reinterpretAsInts().sub(third.reinterpretAsInts()).lanewise(ASHR, 31);
            d.reinterpretAsInts()
                    .bitwiseBlend(c.reinterpretAsInts(), byC)
                    .bitwiseBlend(b.reinterpretAsInts(), byB)
                    .bitwiseBlend(a.reinterpretAsInts(), inA)
                    .reinterpretAsFloats()
                    .intoArray(s.bandits.value, i);
            IntVector start = third.reinterpretAsInts()
                    .bitwiseBlend(second.reinterpretAsInts(), byC)
                    .bitwiseBlend(weightA, byB)
                    .and(inA.not());
            target.sub(start.reinterpretAsFloats()).intoArray(s.point, i);
            IntVector offset = inA.add(byB).add(byC).add(Sweep.BLOCK - 1).lanewise(LSHL, VectorKernel.LANE_BITS);
            IntVector.fromArray(I, s.bandits.slot, i).add(offset).intoArray(s.bandits.slot, i);
        }
    }

    @Override
    public void logTrueWeights(Sweep s) {
        for (int i = FIRST; i < s.trueWeight.length; i += LANES) {
            FloatVector best = FloatVector.fromArray(F, s.bandits.best, i);
            FloatVector divisor =
                    best.reinterpretAsInts().max(bits(Bandits.LEAST_BEST)).reinterpretAsFloats();
            FloatVector slope = FloatVector.fromArray(F, s.schedules.sharpness, s.schedules.of[i])
                    .div(divisor);
            slope.intoArray(s.trueSlope, i);
            FloatVector level = best.fma(FloatVector.fromArray(F, s.slope, i), FloatVector.fromArray(F, s.base, i));
            FloatVector floored = level.reinterpretAsInts().max(FLOOR).reinterpretAsFloats();
            FloatVector logPeak = floored.sub(Envelope.ZERO + Envelope.SAFETY);
            logPeak.intoArray(s.logPeak, i);
            FloatVector.fromArray(F, s.bandits.value, i)
                    .sub(best)
                    .fma(slope, logPeak)
                    .intoArray(s.trueWeight, i);
        }
    }

    @Override
    public void judge(Sweep s) {
        Bandits b = s.bandits;
        for (int i = FIRST; i < s.flag.length; i += LANES) {
            FloatVector over = FloatVector.fromArray(F, s.trueWeight, i).sub(FloatVector.fromArray(F, s.point, i));
            IntVector last = IntVector.fromArray(I, b.firstSlot, i).add((b.arms - 1) * LANES);
            IntVector padding = last.sub(IntVector.fromArray(I, b.slot, i));
            FloatVector tooLow = FloatVector.fromArray(F, s.logPeak, i).sub(Envelope.LEAST_LOG_PEAK);
            padding.or(over.reinterpretAsInts()).or(tooLow.reinterpretAsInts()).intoArray(s.flag, i);
        }
    }
}
