package teamwork.learning.internal.greedy;

import static teamwork.learning.internal.base.Bits.bits;
import static teamwork.learning.internal.base.Bits.maskIf;
import static teamwork.learning.internal.base.Bits.oneIf;
import static teamwork.learning.internal.base.Bits.select;
import static teamwork.learning.internal.base.Shape.FIRST;

import java.util.List;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.QTables;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Pass;
import teamwork.learning.internal.base.Shape;

/**
 * Draws epsilon-greedily without reading every arm, which is quickest where they are many.
 *
 * <p>Each cell keeps one best arm as its <em>leader</em>, and all its other arms in a {@link Tournament}. Most episodes
 * draw the leader and leave it in the lead, and those touch no other arm. That is quick in plain Java, so this class has no
 * vector twin.
 */
final class GreedyLeader extends EpsilonGreedy {
    static final SamplerKind KIND = new SamplerKind() {
        @Override
        public Sampler create(Parts parts) {
            return new GreedyLeader(parts);
        }

        @Override
        public boolean readsEveryArm() {
            return false;
        }

        @Override
        public QTables newTables(Shape shape, boolean onVectors) {
            return QTables.byCell(shape, 1);
        }

        @Override
        public double nanosPerDraw(int arms, double meanRate) {
            return 8;
        }
    };

    private final int[] leader;
    private final Tournament[] others;

    /** The bits of the best value among each cell's other arms. */
    private final int[] runnerUp;

    /** The cells that drew another arm than their leader, or whose leader has been overtaken. */
    private final int[] changed;

    private GreedyLeader(SamplerKind.Parts parts) {
        super(parts);
        Shape shape = parts.shape();
        leader = shape.newCellInts();
        others = new Tournament[end];
        runnerUp = shape.newCellInts();
        changed = shape.newCellInts();
    }

    @Override
    public void start(int cell, Bandit bandit) {
        super.start(cell, bandit);
        others[cell] = new Tournament(tables.arms[cell]);
        rescaled(cell);
    }

    @Override
    public void rescaled(int cell) {
        others[cell].fill(tables, cell);
        chooseLeader(cell);
    }

    private void chooseLeader(int cell) {
        leader[cell] = others[cell].bestArm(0);
        others[cell].withdraw(leader[cell]);
        runnerUp[cell] = others[cell].bestBits();
        bandits.upperBound[cell] = tables.value(cell, leader[cell]);
    }

    @Override
    public List<Pass> drawing() {
        return List.of(new Pass("draw greedily", this::draw));
    }

    @Override
    public List<Pass> learning() {
        return bandits.learningQ(List.of(new Pass("store and rank", this::store)));
    }

    /** Between episodes a cell's upper bound is its leader's value. */
    private void draw() {
        float[] q = tables.q;
        int table = FIRST;
        for (int cell = FIRST; cell < end; cell++) {
            int best = bits(bandits.upperBound[cell]) > runnerUp[cell] ? leader[cell] : oneOfTheTied(cell);
            int explores = maskIf(exploresFlag(cell));
            int arm = select(explores, Generators.index(random[cell], tables.arms[cell]), best);
            bandits.arm[cell] = arm;
            bandits.value[cell] = q[table + arm];
            table += tables.tableLength;
        }
    }

    private int oneOfTheTied(int cell) {
        int ties = others[cell].ties();
        // Where all the arms tie, as they do until a player is paid, the tree need not be searched.
        if (ties + 1 == tables.arms[cell]) {
            return Generators.index(random[cell], ties + 1);
        }
        int rank = Generators.index(random[cell], ties + 1);
        return rank == ties ? leader[cell] : others[cell].bestArm(rank);
    }

    private void store() {
        float[] q = tables.q;
        int count = 0;
        int table = FIRST;
        for (int cell = FIRST; cell < end; cell++) {
            int arm = bandits.arm[cell];
            q[table + arm] = bandits.newValue[cell];
            bandits.upperBound[cell] = q[table + leader[cell]];
            int isAnotherArm = -(arm ^ leader[cell]);
            int isOvertaken = bits(bandits.newValue[cell]) - runnerUp[cell];
            changed[count] = cell;
            count += oneIf(isAnotherArm | isOvertaken);
            table += tables.tableLength;
        }
        for (int i = 0; i < count; i++) {
            rank(changed[i]);
        }
    }

    private void rank(int cell) {
        if (bandits.arm[cell] != leader[cell] && bandits.newValue[cell] != bandits.value[cell]) {
            others[cell].set(bandits.arm[cell], bandits.newValue[cell]);
            runnerUp[cell] = others[cell].bestBits();
        }
        if (bits(bandits.upperBound[cell]) < runnerUp[cell]) {
            others[cell].set(leader[cell], bandits.upperBound[cell]);
            chooseLeader(cell);
        }
    }

    @Override
    public float qMax(int cell) {
        return bandits.upperBound[cell];
    }
}
