package teamwork.experiment;

import static teamwork.experiment.StandardColumns.NAME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import teamwork.experiment.internal.axes.ScenarioBuilder;
import teamwork.game.Game;
import teamwork.learning.Learner;
import teamwork.learning.Run;
import teamwork.learning.Schedule;

/**
 * One game of a study, with all that its runs need.
 *
 * @param name empty unless the study gives one
 * @param schedule where the learner's defaults came from
 * @param first its first run; the others have the replicates that follow
 * @param replicates the number of runs
 * @param rules the formulas and draws behind the game, with what single players have in their place. They hold again after a {@linkplain
 *     #with change}
 */
public record Scenario(String name, Schedule schedule, Run first, int replicates, List<Setting> rules) {
    /** Checks that rows of results can describe the scenario. */
    public Scenario {
        rules = List.copyOf(rules);
        if (first.game().evaluation().curve().isPresent()) {
            throw new IllegalArgumentException(
                    "a study cannot hold a grade of your own; give the game to Solver and Trainer");
        }
        if (!first.experience().isEmpty()) {
            throw new IllegalArgumentException("a study cannot start from Q tables; give the run to Trainer");
        }
    }

    /** A scenario whose game is given in plain numbers. */
    public Scenario(String name, Schedule schedule, Run first, int replicates) {
        this(name, schedule, first, replicates, List.of());
    }

    /** Returns the scenario of these settings, with defaults for the rest. A later setting replaces an earlier one. */
    public static Scenario of(String name, List<Setting> settings) {
        return new ScenarioBuilder().set(settings).scenario(name, false);
    }

    /** Returns the scenario behind a row of results. Where runs have phases, it is that of the row's {@linkplain #phase phase alone}. */
    public static Scenario of(Row row) {
        return of(
                row.get(NAME),
                Arrays.stream(Key.values())
                        .map(key -> new Setting(key.all(), key.of(row)))
                        .toList());
    }

    /**
     * Returns the number of phases of each run, with the first.
     *
     * @since 2.0.0
     */
    public int phases() {
        return first.phases();
    }

    /**
     * Returns the game and learner of one phase, counted from 0, as a scenario of their own.
     *
     * @since 2.0.0
     */
    public Scenario phase(int phase) {
        return phases() == 1 && phase == 0 ? this : new Scenario(name, schedule, first.alone(phase), replicates);
    }

    /** Returns what the team plays, in the first phase if there are several. */
    public Game game() {
        return first.game();
    }

    /** Returns how the players learn. */
    public Learner learner() {
        return first.learner();
    }

    /** Returns this scenario with some settings changed. It must have one phase. */
    public Scenario with(List<Setting> changes) {
        if (phases() > 1) {
            throw new IllegalStateException("a scenario with phases takes no changes; make them in its study");
        }
        List<Setting> settings = new ArrayList<>();
        for (Key key : Key.values()) {
            settings.add(ScenarioBuilder.settingOf(this, key));
        }
        settings.addAll(rulesBeside(changes));
        settings.addAll(changes);
        return of(name, settings).withReplicates(first.replicate(), replicates);
    }

    /**
     * Returns the rules that still hold beside some changes. A change for the whole team ends all those of its key.
     *
     * @since 2.0.0
     */
    public List<Setting> rulesBeside(List<Setting> changes) {
        return rules.stream()
                .filter(rule -> changes.stream().noneMatch(change -> change.variable()
                        .equals(rule.variable().key().all())))
                .toList();
    }

    /** Returns this scenario with {@code count} runs, the first of which is the replicate {@code from}. */
    public Scenario withReplicates(int from, int count) {
        return new Scenario(name, schedule, run(from - first.replicate()), count, rules);
    }

    /** Returns one of the runs, counted from 0. */
    public Run run(int index) {
        return first.withReplicate(first.replicate() + index);
    }
}
