package teamwork.learning.internal;

/** The draws of {@link ScalarKernel}. */
final class ScalarDraws implements Draws {
    @Override
    public void roll(Streams streams, int[] random) {
        for (int cell = 0; cell < random.length; cell++) {
            random[cell] = streams.next(cell);
        }
    }

    @Override
    public void tilt(Sampler s) {
        for (int cell = 0; cell < s.slope.length; cell++) {
            s.tilt(cell);
        }
    }

    @Override
    public void sweep(Sampler s, int cell) {
        s.sweep(cell);
    }

    @Override
    public void pickBlocks(Sampler s, int cell) {
        s.pickBlock(cell);
    }

    /** {@link Sampler#pickArm} reads the values where they lie. */
    @Override
    public void fetch(Sampler s, int cell) {}

    @Override
    public void pickArms(Sampler s) {
        for (int cell = 0; cell < s.point.length; cell++) {
            s.pickArm(cell);
        }
    }

    @Override
    public void logTrueWeights(Sampler s) {
        for (int cell = 0; cell < s.trueWeight.length; cell++) {
            s.meet(cell);
            s.trueWeight[cell] = s.logTrueWeight(cell);
        }
    }

    @Override
    public void judge(Sampler s) {
        for (int cell = 0; cell < s.flag.length; cell++) {
            s.flag[cell] = s.verdict(cell, s.trueWeight[cell]);
        }
    }
}
