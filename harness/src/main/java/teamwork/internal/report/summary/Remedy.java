package teamwork.internal.report.summary;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Set;
import teamwork.analysis.Diagnosis;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.internal.ParameterColumns;
import teamwork.internal.input.Definition;
import teamwork.internal.report.words.Notice;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Shell;
import teamwork.learning.Learner;
import teamwork.learning.Schedule;

/**
 * A change to a study that mends a fault in its learning.
 *
 * @param purpose what the change does, such as "To train each run for as long as it needs"
 * @param keys the parameters that it sets
 * @param flags the flags that set them
 * @param suffix what is added to the folder's name for the new results
 */
record Remedy(String purpose, Set<Key> keys, String flags, String suffix) {
    /** Each further length that {@code episodes = auto} tries is this many times the one before. */
    private static final int LONGER = 4;

    /** The most that {@code max_episodes} may be. */
    private static final int MOST_EPISODES = 1_000_000_000;

    /** Finer arms divide each step between two efforts into this many. */
    private static final int FINER = 10;

    static Remedy longer(Results results) {
        if (!results.plan().study().isAuto()) {
            return new Remedy(
                    "To train each run for as long as it needs", Set.of(Key.EPISODES), "--episodes auto", "longer");
        }
        long most = Math.min(LONGER * highest(Key.MAX_EPISODES, results), MOST_EPISODES);
        return new Remedy("To allow longer runs", Set.of(Key.MAX_EPISODES), "--max-episodes " + most, "longer");
    }

    static Remedy of(Diagnosis.Cause cause, Results results) {
        return switch (cause) {
            case COLD_START, HOT_END -> usualTemperatures(results.row(0));
            case FEW_ARMS -> {
                long arms = Math.min(FINER * (highest(Key.ARMS, results) - 1) + 1, Learner.MOST_ARMS);
                yield new Remedy("To give them more arms", Set.of(Key.ARMS), "--arms " + arms, "finer");
            }
            case EXPLORATION ->
                new Remedy("To explore in one episode of ten", Set.of(Key.EPSILON), "--epsilon 0.1", "exploring");
            case FEW_EPISODES -> longer(results);
        };
    }

    /** A flag replaces every value of a parameter that the study varies, so it must exceed them all. */
    private static long highest(Key key, Results results) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        results.forEachRow(row -> values.accept(row.number(key)));
        return (long) values.getMax();
    }

    private static Remedy usualTemperatures(Row row) {
        Schedule schedule = ParameterColumns.choice(Schedule.class, Key.SCHEDULE.of(row));
        Learner usual = Learner.of(schedule);
        return new Remedy(
                "To use the default temperatures",
                Set.of(Key.TEMPERATURE, Key.FINAL_TEMPERATURE, Key.SCHEDULE),
                "--temperature " + Numbers.plain(usual.temperature()) + " --final-temperature "
                        + Numbers.plain(usual.finalTemperature()),
                "tempered");
    }

    /**
     * Returns a notice of a fault, with this remedy. The command reads the study back from its folder, which cannot be done for a
     * list of games, and would run more than a shard. A parameter that the study varies is left to the user too.
     */
    Notice after(String fault, Results results, boolean isWarning) {
        Definition study = results.plan().study();
        boolean isVaried = study.varied().stream().anyMatch(variable -> keys.contains(variable.key()));
        if (study.isList() || !results.plan().shard().isWhole() || isVaried) {
            return new Notice(fault + " " + purpose + ", run the study again with " + flags + ".", "", isWarning);
        }
        Path folder = results.folder();
        String command = "teamwork run " + Shell.word(folder) + " " + flags + " --out " + Shell.word(beside(folder));
        return new Notice(fault + " " + purpose + ":", command, isWarning);
    }

    /** A path such as "." does not end in the folder's name, so it is made absolute first. */
    private Path beside(Path folder) {
        String name = String.valueOf(folder.getFileName());
        Path named = name.replace(".", "").isEmpty() ? folder.toAbsolutePath().normalize() : folder;
        return named.resolveSibling(named.getFileName() + "-" + suffix);
    }
}
