package teamwork.internal.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import teamwork.experiment.internal.ReferenceWork;
import teamwork.learning.Engine;
import teamwork.learning.Learner;
import teamwork.learning.Phase;
import teamwork.learning.Policy;
import teamwork.learning.Run;
import teamwork.learning.Schedule;

/** Times the engine beside its peers and beside itself. The two sides take turns, and each figure is a median of the rounds. */
public final class Compare {
    private static final int PAPER_GAMES = 360;
    private static final int PAPER_REPLICATES = 32;
    private static final int WHOLE_RUN_TEAMS = PAPER_GAMES * PAPER_REPLICATES;

    /** Under {@code JAVA_OPTS=-XX:UseAVX=2} the C is built for AVX2 too. */
    private static final boolean LIMITED_TO_AVX2 =
            ManagementFactory.getRuntimeMXBean().getInputArguments().contains("-XX:UseAVX=2");

    private final Path scratch;
    private final Choices choices;
    private final int rounds;

    /** Whole sweeps are slow, so they get fewer rounds. */
    private final int sweepRounds;

    private final int episodes;
    private final List<Run> reference;

    private Compare(Path scratch, Choices choices) {
        this.scratch = scratch;
        this.choices = choices;
        rounds = choices.rounds(5);
        sweepRounds = choices.rounds(3);
        episodes = choices.quick() ? 500 : ReferenceWork.LEARNER.episodes();
        reference = Timing.reference(episodes);
    }

    /** Takes a scratch folder, and then the words of {@link Choices}. */
    public static void main(String[] args) {
        Choices choices = new Choices(List.of(args).subList(1, args.length));
        Compare compare = new Compare(Path.of(args[0]), choices);
        if (choices.quick()) {
            Shell.print("A smoke test: these figures mean nothing.");
        }
        Shell.print(
                "CPU      %s, %d cores",
                Shell.proc("cpuinfo", "model name").orElse(System.getProperty("os.arch")),
                Runtime.getRuntime().availableProcessors());
        Shell.print("JDK      %s", Runtime.version());
        Shell.print("vectors  %s", Engine.vectorObstacle().orElse(Engine.VECTOR.lanes() * Float.SIZE + " bits"));
        Shell.print("%n%-58s%9s%9s%8s  %s", "ns per team-episode", "first", "second", "ratio", "range");
        Shell.buildTeamwork();
        // This first training is thrown away, since the JIT compiles the kernel during it.
        compare.timeReference();
        compare.withC("dense.c");
        compare.withC("tree.c", "-funroll-loops", "-fno-strict-aliasing", "-ffinite-math-only");
        compare.withNumPy();
        compare.withItself();
        compare.withOtherLearners();
        compare.wholeProcesses();
    }

    /** Times two things in turn, and prints the median of each and of their ratio. Each gives ns per team-episode. */
    private void row(String name, int turns, DoubleSupplier first, DoubleSupplier second) {
        if (!choices.wants(name)) {
            return;
        }
        double[] firsts = new double[turns];
        double[] seconds = new double[turns];
        double[] ratios = new double[turns];
        for (int turn = 0; turn < turns; turn++) {
            firsts[turn] = first.getAsDouble();
            seconds[turn] = second.getAsDouble();
            ratios[turn] = firsts[turn] / seconds[turn];
        }
        Shell.print(
                "%-58s%9.1f%9.1f%8.2f  %.2f to %.2f",
                name, median(firsts), median(seconds), median(ratios), StatUtils.min(ratios), StatUtils.max(ratios));
    }

    private static double median(double[] values) {
        return StatUtils.percentile(values, 50);
    }

    private double timeReference() {
        return Timing.of(reference, 1);
    }

    /** Compiles a C baseline, and returns whether it runs. */
    private static boolean builds(String source, Path program, String... flags) {
        String architecture = LIMITED_TO_AVX2 ? "haswell" : "native";
        List<Object> command = new ArrayList<>(List.of("gcc", "-O3", "-march=" + architecture));
        command.addAll(List.of(flags));
        command.addAll(List.of(Shell.ROOT.resolve("bench/baselines").resolve(source), "-o", program, "-lm"));
        return Shell.works(command.toArray()) && Shell.works(program, 16, 1);
    }

    /** The flags are those that the program's header asks for, beyond {@code -O3} and the processor. */
    private void withC(String source, String... flags) {
        Path program = scratch.resolve(source + ".out");
        if (!builds(source, program, flags)) {
            Shell.print("%s is skipped: gcc is missing, or cannot build it for this processor", source);
            return;
        }
        DoubleSupplier inC = () -> Shell.lastNumber(program, Timing.TEAMS, episodes);
        row(source + " / engine", rounds, inC, this::timeReference);
        if (source.equals("dense.c")) {
            for (Policy policy : List.of(Policy.UCB1, Policy.THOMPSON, Policy.EXP3)) {
                List<Run> runs = ReferenceWork.runs(
                        Timing.TEAMS,
                        2,
                        ReferenceWork.LEARNER.withPolicy(policy).withEpisodes(episodes / 5));
                row(source + " / " + policy.name().toLowerCase(Locale.ROOT), rounds, inC, () -> Timing.of(runs, 1));
            }
        }
        row(
                source + " / whole `run --threads 1`, paper grid x 32",
                sweepRounds,
                () -> Shell.lastNumber(program, WHOLE_RUN_TEAMS, episodes),
                () -> wholeSweep(1));
    }

    /** Returns the ns per team-episode of a whole process that runs the paper grid. */
    private double wholeSweep(int threads) {
        double seconds = secondsOfRun(
                Shell.ROOT.resolve("examples/paper.toml"), "--replicates", PAPER_REPLICATES, "--threads", threads);
        return 1e9 * seconds / WHOLE_RUN_TEAMS / episodes;
    }

    private void withNumPy() {
        Path script = Shell.ROOT.resolve("bench/baselines/batched.py");
        for (String python : List.of("python3", "/usr/bin/python3")) {
            if (Shell.works(python, "-c", "import numpy")) {
                // NumPy is so much slower that it plays a tenth of the episodes.
                DoubleSupplier numPy = () -> Shell.lastNumber(python, script, Timing.TEAMS, episodes / 10);
                row("batched.py / engine", rounds, numPy, this::timeReference);
                return;
            }
        }
        Shell.print("batched.py is skipped: python3 with NumPy is missing");
    }

    private void withItself() {
        Learner learner = ReferenceWork.LEARNER.withEpisodes(episodes);
        if (Runtime.getRuntime().availableProcessors() > 1) {
            row("one thread / two, paper grid x 32", sweepRounds, () -> wholeSweep(1), () -> wholeSweep(2));
            List<Run> many = ReferenceWork.runs(2 * Timing.TEAMS, 2, learner);
            row("one thread / two, warm", rounds, () -> Timing.of(many, 1), () -> Timing.of(many, 2));
        }
        List<Run> large = ReferenceWork.runs(Timing.TEAMS / 8, 16, learner);
        row("16 players / 2, per player", rounds, () -> Timing.of(large, 1) / 16, () -> timeReference() / 2);
        List<Run> fine = ReferenceWork.runs(Timing.TEAMS / 4, 2, learner.withArms(1001));
        row("1,001 arms / 101", rounds, () -> Timing.of(fine, 1), this::timeReference);
        List<Run> varied = Workloads.varied(Timing.TEAMS, learner);
        List<Run> uniform = Run.replicates(ReferenceWork.game(0, 2), learner, 1, Timing.TEAMS);
        row("every team different / all alike", rounds, () -> Timing.of(varied, 1), () -> Timing.of(uniform, 1));
    }

    private void withOtherLearners() {
        Learner learner = ReferenceWork.LEARNER.withEpisodes(episodes);
        withLearner("epsilon-greedy", learner.withPolicy(Policy.EPSILON_GREEDY, 0.1));
        withLearner("noise", learner.withRewardNoise(0.2));
        // The temperature stays the same here, so that cooling twice does not change what the episodes are like.
        Learner steady = Learner.of(Schedule.CONSTANT).withEpisodes(episodes);
        Learner fifth = steady.withEpisodes(episodes / 5);
        List<Run> whole = ReferenceWork.runs(Timing.TEAMS, 2, steady);
        List<Run> inPhases = ReferenceWork.runs(Timing.TEAMS, 2, fifth).stream()
                .map(run -> new Run(
                        run.game(),
                        fifth,
                        1,
                        run.replicate(),
                        List.of(),
                        Collections.nCopies(4, Phase.of(run.game(), fifth))))
                .toList();
        row("five phases / one as long", rounds, () -> Timing.of(inPhases, 1) / 5, () -> Timing.of(whole, 1));
        withLearner("hysteresis", learner.withHysteresis(0.5));
        withLearner(
                "own settings",
                learner.withPlayers(List.of(new Learner.Own(0.3, 0.01, 1000), new Learner.Own(0.2, 0.02, 500))));
    }

    private void withLearner(String name, Learner other) {
        List<Run> runs = ReferenceWork.runs(Timing.TEAMS / 2, 2, other);
        row(name + " / default", rounds, () -> Timing.of(runs, 1), this::timeReference);
    }

    private void wholeProcesses() {
        if (!choices.wants("Whole process")) {
            return;
        }
        double oneTeam = medianSecondsOfRun("--expertise", "0.3,0.8");
        double grid = medianSecondsOfRun(Shell.ROOT.resolve("examples/paper.toml"));
        Shell.print("%nWhole process: one team %.2f s, the paper grid %.2f s", oneTeam, grid);
    }

    private double medianSecondsOfRun(Object... study) {
        return median(
                DoubleStream.generate(() -> secondsOfRun(study)).limit(rounds).toArray());
    }

    /** Returns the time that {@code teamwork run} takes for a study, from the start of its process to the end. */
    private double secondsOfRun(Object... study) {
        List<Object> words = new ArrayList<>(List.of(
                Shell.TEAMWORK, "run", "--episodes", episodes, "--overwrite", "--out", scratch.resolve("results")));
        words.addAll(List.of(study));
        return Shell.seconds(() -> Shell.run(words.toArray()));
    }
}
