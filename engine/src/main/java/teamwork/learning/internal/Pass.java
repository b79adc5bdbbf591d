package teamwork.learning.internal;

import java.util.function.BiConsumer;

/**
 * An episode, step by step. Running the steps from a list also keeps the JIT from inlining them into one method, where
 * JDK 17 would run out of nodes and box its vectors.
 */
public enum Pass {
    // Draw an arm.
    ROLL((k, b) -> k.draws().roll(b.sampler.streams, b.sampler.random)),
    TILT((k, b) -> k.draws().tilt(b.sampler)),
    SWEEP((k, b) -> b.sampler.sweepAndPick(k.draws())),
    PICK_ARMS((k, b) -> k.draws().pickArms(b.sampler)),
    LOG_TRUE_WEIGHTS((k, b) -> k.draws().logTrueWeights(b.sampler)),
    TRUE_WEIGHTS((k, b) -> k.exp2(b.sampler.trueWeight)),
    JUDGE((k, b) -> k.draws().judge(b.sampler)),
    REDRAW((k, b) -> b.sampler.redrawRejected(k)),

    // Pay the players.
    SPLIT((k, b) -> k.split(b.rewards, b.bandits)),
    LOG_EFFORTS((k, b) -> k.log2(b.rewards.term)),
    LOG_RESTS((k, b) -> k.log2(b.rewards.logRest)),
    PIVOTS((k, b) -> k.findPivots(b.rewards)),
    LOG_POWERS((k, b) -> k.logPowers(b.rewards)),
    POWERS((k, b) -> k.exp2(b.rewards.term)),
    SUMS((k, b) -> k.sumPowers(b.rewards)),
    LOG_SUMS((k, b) -> k.log2(b.rewards.sum)),
    LOG_OUTCOMES((k, b) -> k.logOutcomes(b.rewards)),
    OUTCOMES((k, b) -> k.exp2(b.rewards.outcome)),
    LOG_GRADES((k, b) -> k.logGrades(b.rewards)),
    BENDS((k, b) -> k.exp2(b.rewards.bend)),
    LOG_REWARDS((k, b) -> k.logRewards(b.rewards, b.bandits)),
    UNITS((k, b) -> b.bandits.changeFlaggedUnits(k, b.rewards)),
    REWARDS((k, b) -> k.exp2(b.bandits.reward)),

    // Learn.
    COOL((k, b) -> k.cool(b.schedules, (float) b.episode())),
    SHARPNESS((k, b) -> k.exp2(b.schedules.sharpness)),
    LEARN((k, b) -> k.learn(b.bandits, b.rewards, b.schedules)),
    STORE((k, b) -> b.bandits.store());

    @SuppressWarnings("ImmutableEnumChecker") // The steps capture nothing.
    private final BiConsumer<Kernel, Batch> step;

    Pass(BiConsumer<Kernel, Batch> step) {
        this.step = step;
    }

    /** Runs this step alone. */
    public void run(Batch batch) {
        step.accept(batch.kernel, batch);
    }
}
