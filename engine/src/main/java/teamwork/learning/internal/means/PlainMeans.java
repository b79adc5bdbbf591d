package teamwork.learning.internal.means;

import static teamwork.learning.internal.base.Shape.FIRST;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.BestArms;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.bandit.UpdateRule;
import teamwork.learning.internal.base.Pass;
import teamwork.learning.internal.base.Shape;

/**
 * What {@link Ucb1} and {@link Thompson} share. An arm's value is the plain mean m of its N rewards, and the arm of highest
 * <em>score</em> is drawn. A score is {@code m / M}, plus a bonus in proportion to the arm's <em>width</em>, which shrinks
 * as N grows. M is the player's largest reward so far.
 */
abstract class PlainMeans implements Sampler {
    final Bandits bandits;
    final float[] q;
    final int arms;
    final int[] firstSlot;
    final int end;

    // These hold an item in each arm's slot.
    final float[] width;
    final float[] score;
    private final int[] count;

    /** Each cell's c. */
    final float[] exploration;

    /** Each cell's {@code 1 / M}. While M is 0 so is every mean, and then any finite number serves. */
    final float[] inverseLargest;

    /** Its rate is {@code 1 / N} for the arm that a cell drew. */
    private final UpdateRule rule;

    private final float[] highestScore;
    private final BestArms bestArms;

    PlainMeans(SamplerKind.Parts parts) {
        Shape shape = parts.shape();
        bandits = parts.bandits();
        q = bandits.tables.q;
        arms = shape.mostArms();
        firstSlot = bandits.tables.firstSlot;
        end = shape.cellEnd();
        width = new float[q.length];
        score = new float[q.length];
        count = new int[q.length];
        exploration = shape.newCellFloats();
        inverseLargest = shape.newCellFloats();
        rule = UpdateRule.ofMean(shape);
        highestScore = shape.newCellFloats();
        bestArms = BestArms.create(parts);
    }

    /** Returns the width of an arm that has been drawn so many times. */
    abstract float widthAfter(int draws);

    /** Returns the passes that fill in every arm's score, which is never negative. */
    abstract List<Pass> scoring();

    @Override
    public void start(int cell, Bandit bandit) {
        exploration[cell] = (float) bandit.exploration();
        int[] before = bandit.memory().counts();
        for (int arm = 0; arm < arms; arm++) {
            int slot = bandits.tables.slot(cell, arm);
            count[slot] = before.length == 0 ? 0 : before[arm];
            width[slot] = widthAfter(count[slot]);
        }
        invertLargest(cell);
    }

    @Override
    public final List<Pass> drawing() {
        List<Pass> passes = new ArrayList<>(scoring());
        passes.add(new Pass("best arms", () -> bestArms.draw(score, highestScore)));
        passes.add(new Pass("fetch values", bandits::fetchValues));
        return passes;
    }

    @Override
    public final List<Pass> learning() {
        return List.of(
                new Pass("count draws", this::countDraws),
                new Pass("learn", () -> bandits.learn(rule)),
                new Pass("store values", bandits::storeValues));
    }

    private void countDraws() {
        for (int cell = FIRST; cell < end; cell++) {
            int slot = bandits.slot[cell];
            // The phases of a run may hold more episodes than an int can count, and by then one more changes no float.
            count[slot] = Math.min(count[slot], Integer.MAX_VALUE - 1) + 1;
            width[slot] = widthAfter(count[slot]);
            rule.rate()[cell] = 1f / (float) count[slot];
            bandits.noteReward(cell);
            invertLargest(cell);
        }
    }

    private void invertLargest(int cell) {
        inverseLargest[cell] = 1 / (bandits.largestReward[cell] + Bandits.LEAST_Q_MAX);
    }

    @Override
    public final float qMax(int cell) {
        return bandits.tables.qMax(cell);
    }

    @Override
    public final OptionalDouble meanArm(int cell) {
        return OptionalDouble.empty();
    }

    @Override
    public final int[] counts(int cell) {
        return IntStream.range(0, arms)
                .map(arm -> count[bandits.tables.slot(cell, arm)])
                .toArray();
    }
}
