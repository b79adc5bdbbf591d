package teamwork.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teamwork.experiment.Key;
import teamwork.experiment.Variable;
import teamwork.internal.digest.ClosingDigest;
import teamwork.internal.digest.DigestSource;
import teamwork.internal.digest.SummaryDigest;
import teamwork.internal.input.Studies;
import teamwork.internal.results.Extras;
import teamwork.internal.results.Folder;
import teamwork.internal.results.FolderExtension;
import teamwork.internal.results.Plan;
import teamwork.internal.results.Results;
import teamwork.internal.results.ResultsWriter;
import teamwork.internal.results.RowWatcher;
import teamwork.internal.results.Shard;
import teamwork.internal.results.StudyJob;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Format;
import teamwork.internal.text.Numbers;
import teamwork.internal.view.Notices;
import teamwork.learning.Engine;
import teamwork.parallel.Scheduler;

/** Trains the runs of a study, compares them with equilibrium, and saves the results. */
@Command(
        name = "run",
        description =
                "Train a team on each game of a study, compare what it learns with equilibrium, and save the results.",
        footer = {
            "%nExamples:",
            "  One pair, in a task that needs both:",
            "    teamwork run --expertise 0.3,0.8 --rho -10 --out results-pair",
            "  Three team sizes in three types of task, ten runs each:",
            "    teamwork run --expertise 0.5 --players 2,4,8 --rho -10,1,10 --replicates 10",
            "  A pair in which the weaker player becomes the stronger:",
            "    teamwork run --expertise 0.8,0.5 --rho 10 --then expertise_2=0.9 --out results-phases",
            "  Twenty more runs of each of those games:",
            "    teamwork run --replicates 30 --extend",
            "%nteamwork --help gives the game's formulas."
        })
final class RunCommand implements Subcommand {
    /** The settings of the learner on which the logit rest point depends. */
    private static final Set<Key> OF_LOGIT =
            Set.of(Key.SCHEDULE, Key.TEMPERATURE, Key.FINAL_TEMPERATURE, Key.ARMS, Key.POLICY);

    /** The finished results, and how many of their runs were there before. */
    private record Saved(Results results, long earlierRuns) {}

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "The folder to save the results in. Default: results, or with --resume or --extend the folder given as STUDY.")
    private @Nullable Path namedOut;

    private Path out = Path.of("results");

    @Option(names = "--resume", description = "Finish a study that was stopped. If the folder holds none, start it.")
    private boolean resume;

    @Option(names = "--overwrite", description = "Replace the results in the folder.")
    private boolean overwrite;

    @Option(
            names = "--extend",
            description = "Add replicates or games to the folder's finished study. Only the new runs are trained.")
    private boolean extend;

    @Option(
            names = "--no-training",
            description = "Only solve the games. The results have one row a game, with its predicted equilibrium.")
    private boolean noTraining;

    @Option(names = "--train", description = "With --extend: train the games of a folder that --no-training wrote.")
    private boolean train;

    @Option(
            names = "--dry-run",
            description = "Run nothing, but say how many runs there are, and the disk and time that they need.")
    private boolean dryRun;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run only part I of N, counting from 0. teamwork merge joins the parts.")
    private @Nullable String shard;

    @Option(
            names = "--logit",
            description =
                    "Also work out where learners at the final temperature should come to rest (a logit equilibrium), and how far from it they end.")
    private boolean logit;

    @Option(
            names = "--dump-q",
            description = "Also save each player's final Q table: the payoff that they expect of each arm.")
    private boolean dumpQ;

    @Option(names = "--dump-play", description = "Also save the arm that each player drew in each episode.")
    private boolean dumpPlay;

    @Option(
            names = Studies.THEN,
            paramLabel = "CHANGES",
            description =
                    "Add a phase, in which the team goes on with what it has learned: \"threshold=7\", or \"expertise_2=0.9, replace=[2]\". It can also name who is to leave, or the expertise of those who join. Repeat the flag for each phase.")
    private List<String> phases = new ArrayList<>();

    @Option(
            names = "--trace",
            paramLabel = "EVERY",
            description = "Also save learning curves, with a point every EVERY episodes.")
    private @Nullable Integer trace;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description =
                    "table, csv or json. With csv or json, only the records of teamwork summary are printed. Default: table.")
    private Format format = Format.TABLE;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description =
                    "The code that trains: vector or scalar. Both give the same results. Default: whichever will finish first.")
    private @Nullable Engine engine;

    /** The Python package gives this flag for a folder that goes when Python ends. */
    @Option(names = "--temporary", hidden = true)
    private boolean temporary;

    @Mixin
    private final Threads threads = new Threads();

    @Mixin
    private final StudyOptions options = new StudyOptions();

    @Override
    public boolean writesFiles() {
        return !dryRun;
    }

    @Override
    public void run(Console console) throws IOException {
        long start = System.nanoTime();
        Scheduler scheduler = threads.scheduler();
        options.takePhases(phases);
        if (namedOut != null) {
            out = namedOut;
        } else if (resume || extend) {
            options.takeFolder().ifPresent(folder -> out = folder);
        }
        StudyJob job = job(console);
        Engine chosen = chooseEngine(job, console);
        Folder.Existing existing = Folder.Existing.of(resume, overwrite);
        if (dryRun) {
            checkFolder(job, existing, console);
            printEstimate(job, chosen, console);
            return;
        }
        ClosingDigest closing = new ClosingDigest();
        RowWatcher watcher = format == Format.TABLE ? closing : RowWatcher.NONE;
        Saved saved = extend
                ? extendFolder(job, chosen, scheduler, watcher, console)
                : fillFolder(job, existing, chosen, scheduler, watcher, console);

        if (format == Format.TABLE) {
            printClosingScreen(saved, closing, job, start, scheduler, console);
        } else {
            printRecords(saved.results(), scheduler, console);
        }
        console.advise("");
    }

    private static void printClosingScreen(
            Saved saved, ClosingDigest closing, StudyJob job, long startNanos, Scheduler scheduler, Console console)
            throws IOException {
        double secondsOfTraining = (double) (System.nanoTime() - startNanos) / 1e9;
        console.showClosing(closing, saved.results(), scheduler.threads());
        double seconds = (double) (System.nanoTime() - startNanos) / 1e9;
        String earlier =
                saved.earlierRuns() > 0 ? ", " + Numbers.count(saved.earlierRuns()) + " of them from before" : "";
        String rate = Closing.rate(saved.results(), saved.earlierRuns(), secondsOfTraining);
        console.println(
                "\n" + Closing.saved(saved.results()) + earlier + " (" + Numbers.duration(seconds) + rate + ").");
        console.println(Closing.next(saved.results(), job.study()));
    }

    /** Prints what {@code summary} would, and warns of what went wrong in learning, which the records do not show. */
    private void printRecords(Results results, Scheduler scheduler, Console console) throws IOException {
        SummaryDigest digest =
                SummaryDigest.forRecords(DigestSource.of(results, scheduler.threads()), List.of(), List.of(), true);
        SummaryCommand.printRecords(digest, format, console);
        console.out.flush();
        new Notices(digest.runs()).warnings().forEach(console::warn);
    }

    private StudyJob job(Console console) throws IOException {
        if (extend && (resume || overwrite)) {
            throw new BadInput(
                    "--extend goes with neither --resume nor --overwrite; to finish an --extend that was stopped, repeat its command");
        }
        if (train && (noTraining || !extend)) {
            throw new BadInput(
                    "--train", "goes with --extend, and not with --no-training; a new run trains by default");
        }
        if (dryRun && format != Format.TABLE) {
            throw new BadInput("--format", "is for the summary of the results, and --dry-run makes none");
        }
        boolean continuesFolder = extend || (resume && Folder.hasResults(out));
        if (resume && !continuesFolder && options.isEmpty()) {
            throw new BadInput(
                    out, "holds no results to resume; give --out the folder to finish, or name a study to start");
        }
        if (!continuesFolder) {
            return job(
                    noTraining ? options.readGames(console) : options.read(console), Shard.WHOLE, Extras.NONE, console);
        }
        Plan earlier = Results.planOf(out);
        // A study that is given again with --resume must come with its shard and its extras, or it is refused as
        // another.
        boolean inherits = extend || options.isEmpty();
        Extras usual = inherits ? earlier.extras() : Extras.NONE;
        Studies.Read study = options.continuing(out, earlier, resume, trains(usual), console);
        return job(study, inherits ? earlier.shard() : Shard.WHOLE, usual, console);
    }

    private boolean trains(Extras usual) {
        return train || (usual.trained() && !noTraining);
    }

    /** The usual shard and extras stand wherever no flag says otherwise. */
    private StudyJob job(Studies.Read study, Shard usualShard, Extras usual, Console console) {
        boolean trains = trains(usual);
        boolean findsLogit = logit || usual.logit();
        if (!trains) {
            warnOfIdleAxes(study, findsLogit, console);
        } else if (study.study().bounds().locksIn()) {
            console.warn(
                    "at a temperature of 0.03 or less with initial_q 0, players keep the first effort that they try;"
                            + " raise temperature to 0.1 or more, or initial_q above the payoffs");
        }
        Shard part = shard == null ? usualShard : Shard.parse(shard);
        int traceEvery = trace == null ? usual.traceEvery() : Flags.inRange("--trace", trace, 1, Integer.MAX_VALUE);
        return StudyJob.of(
                study,
                part,
                new Extras(trains, findsLogit, dumpQ || usual.qTables(), traceEvery, dumpPlay || usual.play()));
    }

    /** The rows that repeat are kept, so that a game has the same number with training and without. */
    private static void warnOfIdleAxes(Studies.Read study, boolean findsLogit, Console console) {
        String idle = study.definition().varied().stream()
                .map(Variable::key)
                .filter(key -> !Key.ofGame().contains(key) && !(findsLogit && OF_LOGIT.contains(key)))
                .map(Key::toString)
                .distinct()
                .collect(Collectors.joining(" or "));
        // An exported list has a column for every parameter, whether or not it varies.
        if (!idle.isEmpty() && !study.definition().isList()) {
            console.warn("without training, no result depends on " + idle + "; each value still gets its own rows");
        }
    }

    /** Both engines give the same results, so the user hears of the choice only if the faster one cannot run. */
    private Engine chooseEngine(StudyJob job, Console console) throws IOException {
        if (!job.plan().isTrained()) {
            return Engine.SCALAR;
        }
        Engine usable = Flags.usable(engine == null ? Engine.VECTOR : engine, console);
        return engine == null ? job.cost().less(runsToKeep()).quickest(threads.count()) : usable;
    }

    private long runsToKeep() throws IOException {
        if (!extend) {
            return 0;
        }
        Plan earlier = Results.planOf(out);
        return earlier.isTrained() ? earlier.runs() : 0;
    }

    private void checkFolder(StudyJob job, Folder.Existing existing, Console console) throws IOException {
        if (extend) {
            FolderExtension.check(out, job, threads.scheduler());
        } else {
            ResultsWriter.obstacle(out, job.plan(), existing)
                    .ifPresent(reason -> console.warn("the run itself would be refused: " + reason));
        }
    }

    private void printEstimate(StudyJob job, Engine chosen, Console console) throws IOException {
        Plan plan = job.plan();
        String ofStudy = plan.shard().isWhole() ? "" : " of the study's " + Numbers.count(plan.studyRuns());
        console.println((plan.isTrained() ? "runs  " : "games ") + Numbers.count(plan.runs()) + ofStudy);
        if (plan.phases() > 1) {
            console.println("rows  " + Numbers.count(plan.rows()) + ", one for each of " + plan.phases() + " phases");
        }

        console.println("disk  " + Numbers.bytes(plan.bytes()) + roomFor(plan));

        String about = plan.isTrained() && job.study().bounds().auto() ? "at most about " : "about ";
        double seconds = job.seconds(chosen, threads.count());
        console.println(
                "time  " + about + Numbers.duration(seconds) + " on " + Numbers.count(threads.count(), "thread"));
    }

    private String roomFor(Plan plan) {
        OptionalLong free = Folder.freeBytes(out);
        if (free.isEmpty()) {
            return ", on a file system that does not say what is free";
        }
        double bytes = (double) free.getAsLong();
        return (plan.bytes() > bytes ? ", which does not fit in the " : " of the ") + Numbers.bytes(bytes)
                + " that are free";
    }

    private Saved extendFolder(StudyJob job, Engine chosen, Scheduler scheduler, RowWatcher watcher, Console console)
            throws IOException {
        console.advise("No finished run is lost. To go on, repeat the command.");
        try (FolderExtension extension = new FolderExtension(out, job, scheduler, console::warn)) {
            long reused = extension.reusedRuns();
            Results results = console.withProgress(
                    0,
                    job.plan().runs(),
                    " " + job.plan().runName() + "s",
                    progress -> extension.run(chosen, scheduler, watcher, progress));
            return new Saved(results, reused);
        }
    }

    private Saved fillFolder(
            StudyJob job,
            Folder.Existing existing,
            Engine chosen,
            Scheduler scheduler,
            RowWatcher watcher,
            Console console)
            throws IOException {
        console.advise("To go on, repeat the command.");
        try (ResultsWriter writer = ResultsWriter.open(out, job.plan(), existing, console::warn)) {
            console.advise(() -> Closing.savedSoFar(writer.committedRows(), job.plan(), out)
                    + ". To go on, repeat the command with --resume" + (overwrite ? " in place of --overwrite." : "."));
            if (temporary) {
                writer.markTemporary();
            }
            long resumed = writer.rows() / job.plan().phases();
            Results results = console.withProgress(
                    resumed,
                    job.plan().runs(),
                    " " + job.plan().runName() + "s",
                    progress -> job.run(writer, chosen, scheduler, watcher, progress));
            return new Saved(results, resumed);
        }
    }
}
