package teamwork.internal.view;

import java.nio.file.Path;
import java.util.Set;
import teamwork.analysis.Diagnosis;
import teamwork.experiment.Key;
import teamwork.experiment.internal.ParameterColumns;
import teamwork.internal.digest.RunsDigest;
import teamwork.internal.input.Definition;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Shell;
import teamwork.learning.Learner;
import teamwork.learning.Schedule;

/**
 * A change to a study that mends a fault in its learning.
 *
 * @param purpose what the change does, such as "To train each run for as long as it needs"
 * @param keys the parameters that rule out a ready command if the study varies them
 * @param flags the flags that make the change; empty if the setting is at its limit already
 * @param suffix what is added to the folder's name for the new results
 */
record RerunAdvice(String purpose, Set<Key> keys, String flags, String suffix) {
    /** Each further length that {@code episodes = auto} tries is this many times the one before. */
    private static final int LONGER = 4;

    /** The most that {@code max_episodes} may be. */
    private static final int MOST_EPISODES = 1_000_000_000;

    /** Finer arms divide each step between two efforts into this many. */
    private static final int FINER = 10;

    static RerunAdvice longer(RunsDigest runs) {
        if (!runs.results().plan().study().isAuto()) {
            return new RerunAdvice(
                    "To train each run for as long as it needs", Set.of(Key.EPISODES), "--episodes auto", "longer");
        }
        long now = highest(Key.MAX_EPISODES, runs);
        String flags = now < MOST_EPISODES ? "--max-episodes " + Math.min(LONGER * now, MOST_EPISODES) : "";
        return new RerunAdvice("To allow longer runs", Set.of(Key.MAX_EPISODES), flags, "longer");
    }

    private static RerunAdvice finer(RunsDigest runs) {
        long now = highest(Key.ARMS, runs);
        String flags = now < Learner.MOST_ARMS ? "--arms " + Math.min(FINER * (now - 1) + 1, Learner.MOST_ARMS) : "";
        return new RerunAdvice("To give them more arms", Set.of(Key.ARMS), flags, "finer");
    }

    static RerunAdvice of(Diagnosis.Cause cause, RunsDigest runs) {
        return switch (cause) {
            case COLD_START, HOT_END -> usualTemperatures(runs);
            case FEW_ARMS -> finer(runs);
            case EXPLORATION ->
                new RerunAdvice("To explore in one episode of ten", Set.of(Key.EPSILON), "--epsilon 0.1", "exploring");
            case HIGH_START ->
                new RerunAdvice("To start from a Q of 0", Set.of(Key.INITIAL_Q), "--initial-q 0", "from-zero");
            case FEW_EPISODES -> longer(runs);
        };
    }

    /** A flag replaces every value of a parameter that the study varies, so it must exceed them all. */
    private static long highest(Key key, RunsDigest runs) {
        return (long) runs.ranges().greatest(key);
    }

    /** Each schedule has its own defaults, so no flags can give them to a study that varies the schedule. */
    private static RerunAdvice usualTemperatures(RunsDigest runs) {
        Learner usual = Learner.of(ParameterColumns.choice(Schedule.class, Key.SCHEDULE.of(runs.firstRow())));
        String flags = runs.results().plan().study().varied().contains(Key.SCHEDULE.all())
                ? "the temperatures left out"
                : "--temperature " + Numbers.plain(usual.temperature()) + " --final-temperature "
                        + Numbers.plain(usual.finalTemperature());
        return new RerunAdvice(
                "To use the default temperatures",
                Set.of(Key.TEMPERATURE, Key.FINAL_TEMPERATURE, Key.SCHEDULE),
                flags,
                "tempered");
    }

    /**
     * Returns a notice of a fault, with this advice. The command reads the study back from its folder. There is none for a list of
     * games, which the folder does not keep, for a shard, or for a study that varies one of the {@link #keys}.
     */
    Notice after(Notice.Kind kind, long count, String fault, Results results, boolean isWarning) {
        // What mends a fresh team's learning need not mend that of a team with a history.
        if (flags.isEmpty() || results.plan().phases() > 1) {
            return new Notice(kind, count, fault, "", isWarning);
        }
        Definition study = results.plan().study();
        boolean isVaried = study.varied().stream().anyMatch(variable -> keys.contains(variable.key()));
        if (study.isList() || !results.plan().shard().isWhole() || isVaried) {
            return new Notice(
                    kind, count, fault + " " + purpose + ", run the study again with " + flags + ".", "", isWarning);
        }
        Path folder = results.folder();
        String command = "teamwork run " + Shell.word(folder) + " " + flags + " --out " + Shell.word(beside(folder));
        return new Notice(kind, count, fault + " " + purpose + ":", command, isWarning);
    }

    /** A path such as "." does not end in the folder's name, so it is made absolute first. */
    private Path beside(Path folder) {
        String name = String.valueOf(folder.getFileName());
        Path named = name.replace(".", "").isEmpty() ? folder.toAbsolutePath().normalize() : folder;
        return named.resolveSibling(named.getFileName() + "-" + suffix);
    }
}
