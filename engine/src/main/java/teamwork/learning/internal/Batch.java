package teamwork.learning.internal;

import java.util.ArrayList;
import java.util.List;
import teamwork.learning.internal.bandit.Bandit;
import teamwork.learning.internal.bandit.Bandits;
import teamwork.learning.internal.bandit.Sampler;
import teamwork.learning.internal.bandit.SamplerKind;
import teamwork.learning.internal.bandit.Schedules;
import teamwork.learning.internal.base.ArrayMath;
import teamwork.learning.internal.base.Generators;
import teamwork.learning.internal.base.Pass;
import teamwork.learning.internal.base.Shape;
import teamwork.learning.internal.reward.Rewards;

/** Teams of one size, trained in step. The package's comment tells how an episode flows. */
public final class Batch {
    final List<Team> teams;
    final Shape shape;
    final Generators generators;
    final Schedules schedules;
    final Bandits bandits;
    final Sampler sampler;
    final Rewards rewards;

    private final Tally tally;
    private Pass[] passes;
    private int episode;

    /** Whether the passes need no more {@link WarmUp}. */
    private boolean isWarm;

    /**
     * The teams must agree in their size, their sampler and their rungs, and in whether their grade is a user's own. They
     * must also agree in their arms, if the sampler {@linkplain SamplerKind#readsEveryArm reads them all}.
     *
     * @param onVectors whether to run the vector twins, which give the same bits
     */
    public Batch(List<Team> teams, boolean onVectors) {
        this.teams = teams;
        Team first = teams.get(0);
        int mostArms = teams.stream().mapToInt(Team::arms).max().orElseThrow();
        shape = new Shape(teams.size(), first.game().size(), mostArms);
        generators = Generators.create(shape, onVectors);
        schedules = Schedules.create(shape, onVectors);
        bandits = Bandits.create(shape, first.sampler(), schedules, generators, onVectors);
        sampler = first.sampler().create(new SamplerKind.Parts(shape, bandits, schedules, generators, onVectors));
        rewards = Rewards.create(shape, bandits, Team.rungs(first.game()), onVectors);
        for (int team = 0; team < teams.size(); team++) {
            start(team);
        }
        tally = new Tally(this);
        passes = listPasses(ArrayMath.create(onVectors)).toArray(Pass[]::new);
        isWarm = !onVectors;
    }

    private void start(int index) {
        Team team = teams.get(index);
        rewards.set(index, team.game(), team.arms(), team.rewardNoise(), team.key());
        for (int player = 0; player < shape.players(); player++) {
            int cell = shape.cell(index, player);
            Bandit bandit = team.bandits().get(player);
            generators.seed(cell, Generators.mix(team.key(), player));
            schedules.set(cell, bandit, team.episodes());
            bandits.set(cell, bandit, team.arms(), rewards.logFactor(cell));
            sampler.start(cell, bandit);
        }
    }

    private List<Pass> listPasses(ArrayMath math) {
        List<Pass> all = new ArrayList<>();
        all.add(new Pass("cool", () -> schedules.moveTo(episode, math)));
        all.add(new Pass("roll", generators::rollAll));
        all.addAll(sampler.drawing());
        all.addAll(rewards.paying(sampler));
        all.addAll(sampler.learning());
        return all;
    }

    /** Plays one episode of every team. */
    public void playEpisode() {
        if (isWarm) {
            Pass.runAll(passes);
        } else {
            isWarm = WarmUp.run(passes);
        }
        episode++;
    }

    /** Returns the number of episodes played. */
    public int episode() {
        return episode;
    }

    /** Returns the arm that a team's player drew in the last episode. Both are counted from 0. */
    public int drawnArm(int team, int player) {
        return bandits.arm[shape.cell(team, player)];
    }

    public Tally tally() {
        return tally;
    }

    /** Returns what a team's player has learned so far. Both are counted from 0. */
    public Readout readout(int team, int player) {
        return new Readout(this, team, player);
    }

    /** Returns the steps of an episode, in order. */
    public List<Pass> passes() {
        return List.of(passes);
    }

    /** Has every episode run one more step, just before the pass of this name. Tests and benchmarks look in this way. */
    public void watch(String before, Runnable step) {
        List<Pass> more = new ArrayList<>(passes());
        int position = more.stream().map(Pass::name).toList().indexOf(before);
        more.add(position, new Pass("watch", step));
        passes = more.toArray(Pass[]::new);
    }
}
