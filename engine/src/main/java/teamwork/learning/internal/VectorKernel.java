package teamwork.learning.internal;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static teamwork.learning.internal.FloatMath.EXP_1;
import static teamwork.learning.internal.FloatMath.EXP_2;
import static teamwork.learning.internal.FloatMath.EXP_3;
import static teamwork.learning.internal.FloatMath.EXP_4;
import static teamwork.learning.internal.FloatMath.EXP_5;
import static teamwork.learning.internal.FloatMath.MANTISSA_BITS;
import static teamwork.learning.internal.FloatMath.ROUNDER;
import static teamwork.learning.internal.FloatMath.bits;
import static teamwork.learning.internal.Platform.FIRST;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. No method takes or returns a vector, because JDK 17 boxes one whenever it declines to
 * inline the call. Floats that are not negative order as their bits do, so integer minima and sign bits stand in for
 * the slower float minima, and for masks, which JDK 17 now and then boxes.
 */
public final class VectorKernel implements Kernel {

    static final VectorSpecies<Float> F = FloatVector.SPECIES_PREFERRED;
    static final VectorSpecies<Integer> I = IntVector.SPECIES_PREFERRED;
    static final int LANES = F.length();
    static final int LANE_BITS = Integer.numberOfTrailingZeros(LANES);
    private static final int SIGN = Integer.MIN_VALUE;
    private static final SweepPasses SWEEP = new VectorSweep();
    private static final TreePasses TREE = new VectorTree();
    private static final InversionPasses INVERSION = new VectorInversion();

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public SweepPasses sweep() {
        return SWEEP;
    }

    @Override
    public TreePasses tree() {
        return TREE;
    }

    @Override
    public InversionPasses inversion() {
        return INVERSION;
    }

    @Override
    public void roll(Generators s) {
        int[] out = s.random;
        for (int i = FIRST; i < out.length; i += LANES) {
            IntVector a = IntVector.fromArray(I, s.s0, i);
            IntVector b = IntVector.fromArray(I, s.s1, i);
            IntVector c = IntVector.fromArray(I, s.s2, i).lanewise(XOR, a);
            IntVector d = IntVector.fromArray(I, s.s3, i);
            IntVector mixed = b.lanewise(XOR, d);
            IntVector sum = a.add(d);
            a.lanewise(XOR, mixed).intoArray(s.s0, i);
            b.lanewise(XOR, c).intoArray(s.s1, i);
            c.lanewise(XOR, b.lanewise(LSHL, 9)).intoArray(s.s2, i);
            mixed.lanewise(LSHL, 11).or(mixed.lanewise(LSHR, 21)).intoArray(s.s3, i);
            sum.lanewise(LSHL, 7).or(sum.lanewise(LSHR, 25)).add(a).intoArray(out, i);
        }
    }

    @Override
    public void exp2(float[] values) {
        for (int i = FIRST; i < values.length; i += LANES) {
            IntVector raw = FloatVector.fromArray(F, values, i).reinterpretAsInts();
            IntVector size = raw.and(~SIGN).min(bits(FloatMath.MAX_EXPONENT));
            FloatVector x = size.or(raw.and(SIGN)).reinterpretAsFloats();
            FloatVector rounded = x.add(ROUNDER);
            FloatVector f = x.sub(rounded.sub(ROUNDER));
            FloatVector power = f.fma(EXP_5, EXP_4)
                    .fma(f, FloatVector.broadcast(F, EXP_3))
                    .fma(f, FloatVector.broadcast(F, EXP_2))
                    .fma(f, FloatVector.broadcast(F, EXP_1))
                    .fma(f, FloatVector.broadcast(F, 1f));
            IntVector exponent = rounded.reinterpretAsInts().lanewise(LSHL, MANTISSA_BITS);
            power.reinterpretAsInts().add(exponent).reinterpretAsFloats().intoArray(values, i);
        }
    }

    @Override
    public void log2(float[] values, float offset) {
        for (int i = FIRST; i < values.length; i += LANES) {
            IntVector x = FloatVector.fromArray(F, values, i).add(offset).reinterpretAsInts();
            IntVector exponent = x.sub(FloatMath.SQRT_HALF_BITS).lanewise(ASHR, MANTISSA_BITS);
            FloatVector mantissa = x.sub(exponent.lanewise(LSHL, MANTISSA_BITS)).reinterpretAsFloats();
            FloatVector z = mantissa.sub(1f).div(mantissa.add(1f));
            FloatVector square = z.mul(z);
            FloatVector whole =
                    exponent.add(bits(ROUNDER)).reinterpretAsFloats().sub(ROUNDER);
            FloatVector series = square.fma(FloatMath.LOG_7, FloatMath.LOG_5)
                    .fma(square, FloatVector.broadcast(F, FloatMath.LOG_3))
                    .fma(square, FloatVector.broadcast(F, FloatMath.LOG_1));
            IntVector ifZero = x.sub(1).lanewise(ASHR, 31).and(bits(FloatMath.LOG_ZERO));
            series.fma(z, whole).add(ifZero.reinterpretAsFloats()).intoArray(values, i);
        }
    }

    /**
     * JDK 17 has no fast way from a mask to a long. So each lane collects the signs of up to 16 vectors, in place of the
     * first of them, and four such lanes make a word.
     */
    @Override
    public int list(int[] flags, int[] listed) {
        int count = 0;
        for (int first = FIRST; first < flags.length; first += Short.SIZE * LANES) {
            IntVector signs = IntVector.zero(I);
            for (int i = Math.min(first + Short.SIZE * LANES, flags.length) - LANES; i >= first; i -= LANES) {
                signs = signs.add(signs).or(IntVector.fromArray(I, flags, i).lanewise(LSHR, 31));
            }
            signs.intoArray(flags, first);
            for (int i = first; i < first + LANES; i += 4) {
                long word =
                        flags[i] | (long) flags[i + 1] << 16 | (long) flags[i + 2] << 32 | (long) flags[i + 3] << 48;
                for (; word != 0; word &= word - 1) {
                    int bit = Long.numberOfTrailingZeros(word);
                    listed[count++] = i + (bit >>> 4) + (bit & 15) * LANES;
                }
            }
        }
        return count;
    }

    @Override
    public void cool(Schedules s, float episode) {
        for (int i = FIRST; i < s.rate.length; i += LANES) {
            IntVector last = FloatVector.fromArray(F, s.lastEpisode, i).reinterpretAsInts();
            FloatVector next = last.min(bits(episode + 1)).reinterpretAsFloats();
            FloatVector cooled = FloatVector.fromArray(F, s.logCooling, i).mul(next);
            cooled.add(FloatVector.fromArray(F, s.firstLogSharpness, i)).intoArray(s.sharpness, i);
            FloatVector k = FloatVector.fromArray(F, s.rateK, i);
            k.div(k.add(episode)).intoArray(s.rate, i);
        }
    }

    @Override
    public void split(Rewards r, Bandits drawn) {
        for (int i = FIRST; i < r.term.length; i += LANES) {
            IntVector index = IntVector.fromArray(I, drawn.slot, i).sub(IntVector.fromArray(I, drawn.firstSlot, i));
            FloatVector arm = index.and(drawn.inBlock)
                    .add(index)
                    .lanewise(LSHR, drawn.widthBits)
                    .add(bits(ROUNDER))
                    .reinterpretAsFloats()
                    .sub(ROUNDER);
            arm.mul(r.armStep).intoArray(r.term, i);
            FloatVector.broadcast(F, r.lastArm).sub(arm).mul(r.armStep).intoArray(r.logRest, i);
        }
    }

    @Override
    public void findPivots(Rewards r) {
        Arrays.fill(r.pivot, Float.NEGATIVE_INFINITY);
        for (int i = FIRST; i < r.term.length; i += LANES) {
            int lane = r.laneOf[i];
            FloatVector logWork = FloatVector.fromArray(F, r.term, i).add(FloatVector.fromArray(F, r.logReach, i));
            FloatVector term = logWork.mul(FloatVector.fromArray(F, r.rhoSign, lane));
            term.intoArray(r.term, i);
            FloatVector.fromArray(F, r.pivot, lane).max(term).intoArray(r.pivot, lane);
        }
    }

    @Override
    public void logPowers(Rewards r) {
        for (int i = FIRST; i < r.term.length; i += LANES) {
            int lane = r.laneOf[i];
            FloatVector below = FloatVector.fromArray(F, r.term, i).sub(FloatVector.fromArray(F, r.pivot, lane));
            below.mul(FloatVector.fromArray(F, r.rhoSize, lane)).intoArray(r.term, i);
        }
    }

    @Override
    public void sumPowers(Rewards r) {
        for (int lane = FIRST; lane < r.sum.length; lane += LANES) {
            FloatVector sum = FloatVector.fromArray(F, r.term, lane);
            for (int cell = lane + r.lanes; cell < r.term.length; cell += r.lanes) {
                sum = sum.add(FloatVector.fromArray(F, r.term, cell));
            }
            sum.intoArray(r.sum, lane);
        }
    }

    @Override
    public void comparePairs(Rewards r) {
        for (int i = FIRST; i < r.sum.length; i += LANES) {
            FloatVector sign = FloatVector.fromArray(F, r.rhoSign, i);
            FloatVector first = FloatVector.fromArray(F, r.term, i)
                    .add(FloatVector.fromArray(F, r.logReach, i))
                    .mul(sign);
            FloatVector second = FloatVector.fromArray(F, r.term, i + r.lanes)
                    .add(FloatVector.fromArray(F, r.logReach, i + r.lanes))
                    .mul(sign);
            first.max(second).intoArray(r.pivot, i);
            first.sub(second)
                    .reinterpretAsInts()
                    .or(SIGN)
                    .reinterpretAsFloats()
                    .mul(FloatVector.fromArray(F, r.rhoSize, i))
                    .intoArray(r.sum, i);
        }
    }

    @Override
    public void logOutcomes(Rewards r) {
        for (int i = FIRST; i < r.sum.length; i += LANES) {
            FloatVector root = FloatVector.fromArray(F, r.sum, i).div(FloatVector.fromArray(F, r.rhoSize, i));
            FloatVector logOutcome =
                    root.add(FloatVector.fromArray(F, r.pivot, i)).mul(FloatVector.fromArray(F, r.rhoSign, i));
            logOutcome.intoArray(r.outcome, i);
            FloatVector logGrade = logOutcome.mul(FloatVector.fromArray(F, r.linearity, i));
            FloatVector mark = FloatVector.fromArray(F, r.logPassMark, i);
            // Adding 0 turns -0 into 0, so that the sign is set only below the mark.
            IntVector fails = logOutcome.sub(mark).add(0f).reinterpretAsInts().lanewise(ASHR, 31);
            logGrade.reinterpretAsInts()
                    .bitwiseBlend(bits(FloatMath.LOG_ZERO), fails)
                    .reinterpretAsFloats()
                    .intoArray(r.logGrade, i);
        }
    }

    @Override
    public void logGrades(Rewards r) {
        for (int i = FIRST; i < r.sum.length; i += LANES) {
            FloatVector outcome = FloatVector.fromArray(F, r.outcome, i);
            FloatVector threshold = FloatVector.fromArray(F, r.threshold, i);
            FloatVector steepness = FloatVector.fromArray(F, r.steepness, i);
            IntVector capped = outcome.reinterpretAsInts().min(threshold.reinterpretAsInts());
            FloatVector rise = capped.reinterpretAsFloats().sub(FloatVector.fromArray(F, r.anchor, i));
            FloatVector.fromArray(F, r.logGrade, i).add(rise.mul(steepness)).intoArray(r.logGrade, i);
            outcome.sub(threshold).mul(steepness).abs().neg().intoArray(r.tail, i);
        }
    }

    @Override
    public void logRungs(Rewards r) {
        for (int i = FIRST; i < r.sum.length; i += LANES) {
            IntVector outcome = FloatVector.fromArray(F, r.outcome, i).reinterpretAsInts();
            FloatVector mark = FloatVector.fromArray(F, r.firstMark, i);
            FloatVector steepness = FloatVector.fromArray(F, r.rungSteepness, i);
            outcome.min(mark.reinterpretAsInts())
                    .reinterpretAsFloats()
                    .sub(mark)
                    .mul(steepness)
                    .intoArray(r.rungTerm, i);
            FloatVector above = mark.sub(outcome.max(mark.reinterpretAsInts()).reinterpretAsFloats());
            for (int rung = 0; rung < r.rungs; rung++) {
                FloatVector.fromArray(F, r.spacing, i)
                        .mul((float) rung)
                        .add(above)
                        .mul(steepness)
                        .intoArray(r.rungTerm, i + (rung + 1) * r.lanes);
            }
        }
    }

    @Override
    public void sumRungs(Rewards r) {
        FloatVector one = FloatVector.broadcast(F, 1f);
        for (int i = FIRST; i < r.sum.length; i += LANES) {
            FloatVector base = FloatVector.fromArray(F, r.rungTerm, i);
            FloatVector sum = one.div(base.add(FloatVector.fromArray(F, r.rungTerm, i + r.lanes)));
            for (int at = i + 2 * r.lanes; at < r.rungTerm.length; at += r.lanes) {
                sum = sum.add(one.div(base.add(FloatVector.fromArray(F, r.rungTerm, at))));
            }
            one.div(sum).sub(one).intoArray(r.tail, i);
        }
    }

    @Override
    public boolean logRewards(Rewards r, Bandits b) {
        IntVector any = IntVector.zero(I);
        for (int i = FIRST; i < b.reward.length; i += LANES) {
            FloatVector logLeisure = FloatVector.fromArray(F, r.logRest, i).mul(FloatVector.fromArray(F, r.alpha, i));
            FloatVector logPayoff = logLeisure.add(FloatVector.fromArray(F, r.logGrade, r.laneOf[i]));
            FloatVector logReward = logPayoff.sub(FloatVector.fromArray(F, b.logUnit, i));
            logReward.intoArray(b.reward, i);
            IntVector best = FloatVector.fromArray(F, b.best, i).reinterpretAsInts();
            IntVector paid =
                    FloatVector.broadcast(F, Bandits.LOG_NOTHING).sub(logReward).reinterpretAsInts();
            IntVector notNothing = IntVector.zero(I).sub(best).or(paid);
            IntVector large = FloatVector.broadcast(F, Bandits.MAX_LOG_REWARD)
                    .sub(logReward)
                    .reinterpretAsInts();
            IntVector flag = large.or(best.sub(bits(Bandits.SMALL)).and(notNothing));
            flag.intoArray(b.flag, i);
            any = flag.or(any);
        }
        return any.reduceLanes(OR) < 0;
    }

    @Override
    public void learn(Bandits b, Rewards r, Schedules schedules) {
        for (int i = FIRST; i < b.value.length; i += LANES) {
            int lane = r.laneOf[i];
            FloatVector value = FloatVector.fromArray(F, b.value, i);
            FloatVector denominator = FloatVector.fromArray(F, r.tail, lane).add(1f);
            FloatVector error =
                    FloatVector.fromArray(F, b.reward, i).div(denominator).sub(value);
            FloatVector step =
                    FloatVector.fromArray(F, schedules.rate, schedules.of[i]).mul(error);
            FloatVector updated = value.add(step).add(Bandits.FLUSH).sub(Bandits.FLUSH);
            updated.intoArray(b.value, i);
            IntVector best = FloatVector.fromArray(F, b.best, i).reinterpretAsInts();
            best.max(updated.reinterpretAsInts()).reinterpretAsFloats().intoArray(b.best, i);
        }
    }

    @Override
    public void learnWithDither(Bandits b, Rewards r, Schedules schedules, int[] random) {
        for (int i = FIRST; i < b.value.length; i += LANES) {
            int lane = r.laneOf[i];
            FloatVector value = FloatVector.fromArray(F, b.value, i);
            FloatVector denominator = FloatVector.fromArray(F, r.tail, lane).add(1f);
            FloatVector error =
                    FloatVector.fromArray(F, b.reward, i).div(denominator).sub(value);
            FloatVector ulps = IntVector.fromArray(I, random, i)
                    .mul(Generators.DITHER)
                    .lanewise(LSHR, Generators.UNIFORM_SHIFT)
                    .or(FloatMath.ULP_BITS)
                    .reinterpretAsFloats();
            FloatVector dither = ulps.sub(FloatMath.MEAN_ULPS)
                    .mul(value.reinterpretAsInts().and(FloatMath.EXPONENT_MASK).reinterpretAsFloats());
            FloatVector step =
                    FloatVector.fromArray(F, schedules.rate, schedules.of[i]).fma(error, dither);
            IntVector updated = value.add(step)
                    .add(Bandits.FLUSH)
                    .sub(Bandits.FLUSH)
                    .reinterpretAsInts()
                    .max(0);
            updated.reinterpretAsFloats().intoArray(b.value, i);
            FloatVector.fromArray(F, b.best, i)
                    .reinterpretAsInts()
                    .max(updated)
                    .reinterpretAsFloats()
                    .intoArray(b.best, i);
            IntVector leader = FloatVector.fromArray(F, b.leader, i).reinterpretAsInts();
            IntVector other = value.reinterpretAsInts().sub(leader).lanewise(ASHR, 31);
            leader.and(other).max(updated).reinterpretAsFloats().intoArray(b.leader, i);
        }
    }

    @Override
    public void softenLosses(Bandits b, Rewards r, Schedules schedules) {
        for (int i = FIRST; i < b.value.length; i += LANES) {
            FloatVector expected = FloatVector.fromArray(F, b.value, i)
                    .mul(FloatVector.fromArray(F, r.tail, r.laneOf[i]).add(1f));
            FloatVector reward = FloatVector.fromArray(F, b.reward, i);
            FloatVector softened =
                    reward.sub(expected).fma(FloatVector.fromArray(F, schedules.hysteresis, schedules.of[i]), expected);
            reward.reinterpretAsInts()
                    .max(softened.reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(b.reward, i);
        }
    }
}
