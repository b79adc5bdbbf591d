package teamwork.learning.internal;

import static teamwork.learning.internal.Platform.FIRST;

/** The draws of {@link ScalarKernel}. */
final class ScalarSweep implements SweepPasses {

    @Override
    public void setSlope(Sweep s) {
        for (int cell = FIRST; cell < s.slope.length; cell++) {
            s.setSlope(cell);
        }
    }

    @Override
    public void sweep(Sweep s, int firstCell) {
        for (int i = 0; i < s.bandits.width; i++) {
            s.sweep(firstCell + i);
        }
    }

    @Override
    public void pickBlocks(Sweep s, int firstCell) {
        for (int i = 0; i < s.bandits.width; i++) {
            s.pickBlock(firstCell + i);
        }
    }

    /** {@link Sweep#pickArm} reads the values where they lie. */
    @Override
    public void fetch(Sweep s, int cell) {}

    @Override
    public void pickArms(Sweep s) {
        for (int cell = FIRST; cell < s.point.length; cell++) {
            s.pickArm(cell);
        }
    }

    @Override
    public void logTrueWeights(Sweep s) {
        for (int cell = FIRST; cell < s.trueWeight.length; cell++) {
            s.normalise(cell);
            s.trueWeight[cell] = s.logTrueWeight(cell);
        }
    }

    @Override
    public void judge(Sweep s) {
        for (int cell = FIRST; cell < s.flag.length; cell++) {
            s.flag[cell] = s.verdict(cell, s.trueWeight[cell]);
        }
    }
}
