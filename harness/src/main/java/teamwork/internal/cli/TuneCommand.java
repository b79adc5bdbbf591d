package teamwork.internal.cli;

import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teamwork.analysis.Tuner;
import teamwork.experiment.Study;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;
import teamwork.learning.Engine;
import teamwork.learning.Learner;

/** Searches the learner's settings. */
@Command(
        name = "tune",
        description =
                "Find the temperatures and learning rate with which a study's players end nearest to equilibrium.",
        footer = {"%nExample:", "  teamwork tune examples/paper.toml --episodes 5000"})
final class TuneCommand implements Subcommand {
    /** A gap is a share of the turn, and is shown in percentage points. */
    private static final int POINTS = 100;

    @Option(
            names = "--candidates",
            paramLabel = "N",
            description =
                    "How many settings to try in each of the search's three rounds. Default: 32, or fewer if runs are very long.")
    private @Nullable Integer candidates;

    @Option(
            names = "--runs",
            paramLabel = "N",
            description =
                    "How many runs each setting is tried on. Default: 64, or fewer if they are longer than 50,000 episodes.")
    private @Nullable Integer runs;

    @Mixin
    private final Threads threads = new Threads();

    @Mixin
    private final StudyOptions options = new StudyOptions();

    @Override
    public void run(Console console) throws IOException {
        if (candidates != null) {
            Flags.inRange("--candidates", candidates, 5, 256);
        }
        if (runs != null) {
            Flags.inRange("--runs", runs, 2, 1024);
        }
        Study study = options.read(console).study();
        Tuner tuner = BadInput.at(
                options.source(), () -> new Tuner(study, Flags.usable(Engine.VECTOR, console), threads.scheduler()));
        Tuner.Outcome outcome = console.withProgress(progress -> tuner.search(
                candidates == null ? tuner.suitedCandidates() : candidates,
                runs == null ? tuner.suitedRuns() : runs,
                progress));
        print(outcome, console);
    }

    /** Prints the scores as comments, and then the settings to use, so that the whole output is valid in a study. */
    private static void print(Tuner.Outcome outcome, Console console) throws IOException {
        Table table = new Table("", "temperature", "final_temperature", "rate_k", "mean gap", "standard error");
        add(table, "tuned", outcome.tuned());
        add(table, "defaults", outcome.defaults());
        boolean better = outcome.tuned().gap() < outcome.defaults().gap();
        String scores =
                "The gap is a team's largest difference between a learned effort and the nearest equilibrium's.\n"
                        + "It is in percentage points, over " + Numbers.count(outcome.runs(), "run")
                        + " that the search never used:\n" + table + verdict(outcome, better) + "\n"
                        + "Put these lines at the top of a study, and remove any others that set the same keys:";
        for (String line : scores.lines().toList()) {
            console.println("# " + line);
        }
        Learner best = (outcome.isClearGain() ? outcome.tuned() : outcome.defaults()).learner();
        console.println("schedule = \"" + outcome.schedule().name().toLowerCase(Locale.ROOT) + "\"");
        console.println("temperature = " + Numbers.plain(best.temperature()));
        console.println("final_temperature = " + Numbers.plain(best.finalTemperature()));
        console.println("rate_k = " + Numbers.plain(best.rateK()));
    }

    private static String verdict(Tuner.Outcome outcome, boolean better) {
        if (!better) {
            return "The search did not beat the defaults, so the settings below are the defaults.";
        }
        return outcome.isClearGain()
                ? "The tuned settings beat the defaults by more than two standard errors."
                : "The tuned settings gain less than two standard errors, which may be noise, so the settings below are the defaults.";
    }

    private static void add(Table table, String name, Tuner.Score score) {
        Learner learner = score.learner();
        table.add(
                name,
                Numbers.plain(learner.temperature()),
                Numbers.plain(learner.finalTemperature()),
                Numbers.plain(learner.rateK()),
                Numbers.fixed(POINTS * score.gap(), 2),
                Numbers.fixed(POINTS * score.error(), 2));
    }
}
