package teamwork.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.internal.digest.Contrast;
import teamwork.internal.digest.CurveDigest;
import teamwork.internal.digest.DigestSource;
import teamwork.internal.digest.RunsDigest;
import teamwork.internal.digest.SummaryDigest;
import teamwork.internal.render.text.Names;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Format;
import teamwork.internal.text.Io;
import teamwork.internal.view.MeanNotes;
import teamwork.internal.view.summary.CurveTable;
import teamwork.internal.view.summary.DifferenceView;
import teamwork.internal.view.summary.FitTable;
import teamwork.internal.view.summary.SummaryView;

/** Prints a row for each condition. */
@Command(
        name = "summary",
        description = "Print the means of the results with 95%% intervals, a row for each combination of what varied.",
        footer = {
            "%nExamples:",
            "  teamwork summary results --by rho,threshold",
            "  teamwork summary results --by rho --y effort,gap --format csv",
            "  teamwork summary results --by regime --where settled=true",
            "  teamwork summary results --between threshold=5,6 --y outcome",
            "  teamwork summary results --curves",
            "  teamwork summary results --fit"
        })
final class SummaryCommand implements Subcommand {
    @Mixin
    private final DigestOptions rows = new DigestOptions();

    @Option(
            names = "--by",
            split = ",",
            paramLabel = "KEY",
            description =
                    "What gets a row for each of its values: a parameter, name, game, mean_expertise or expertise_range, or a result"
                            + " such as regime, workers, settled, passed or nearest_rank. Default: every axis of the study.")
    private List<String> by = new ArrayList<>();

    @Option(
            names = "--y",
            split = ",",
            paramLabel = "COLUMN",
            description =
                    "The columns to average, such as effort, gap, workers or welfare. Default: outcome,team_effort,pass_rate."
                            + " The default table also has predictions, and where some players idle it has workers and worker_effort in place of team_effort.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--between",
            paramLabel = "KEY=A,B",
            description =
                    "In place of means, show the mean at B less that at A, with the 95%% interval of that difference.")
    private @Nullable String between;

    @Option(
            names = "--fit",
            description =
                    "In place of means, show how well learned outcomes fit predicted ones, for each type of task.")
    private boolean fit;

    @Option(
            names = "--curves",
            description = "Show how the outcome and the team's effort moved during training. The run needs --trace.")
    private boolean curves;

    @Mixin
    private final FormatOption format = new FormatOption();

    @Override
    public void run(Console console) throws IOException {
        if (fit && !(by.isEmpty() && columns.isEmpty())) {
            throw new BadInput(
                    "--fit", "always compares outcomes by type of task, so it goes with neither --by nor --y");
        }
        if (curves && (fit || !columns.isEmpty())) {
            throw new BadInput(
                    "--curves",
                    "always shows the outcome and the team's effort, so it goes with neither --y nor --fit");
        }
        if (between != null && (fit || curves)) {
            throw new BadInput("--between", "compares means, so it goes with neither --fit nor --curves");
        }
        DigestSource source = open(console);
        List<RowFactor> factors = Names.factors(source.results(), by, "--by");
        List<Quantity> quantities = columns.isEmpty() ? List.of() : Names.quantities(source.results(), columns);
        if (fit) {
            printFit(source, console);
        } else if (curves) {
            printCurves(new CurveDigest(source, factors), console);
        } else if (between != null) {
            Contrast contrast = Contrast.parse(between, source.results());
            SummaryDigest digest = SummaryDigest.between(source, contrast, factors, quantities, isForPeople());
            new DifferenceView(digest, contrast).print(format.get(), console.out, console::warn);
        } else if (isForPeople()) {
            SummaryDigest digest = SummaryDigest.forTable(source, factors, quantities);
            SummaryView view = new SummaryView(digest, quantities, console.out);
            digest.read(Io.unchecked(view::add));
            view.finish();
        } else {
            printRecords(SummaryDigest.forRecords(source, factors, quantities, false), format.get(), console);
        }
    }

    private boolean isForPeople() {
        return format.get() == Format.TABLE;
    }

    /** Reads a digest, and prints its conditions. What cannot stand among a program's records becomes a warning. */
    static void printRecords(SummaryDigest digest, Format format, Console console) {
        MeanNotes notes = new MeanNotes(digest.means());
        digest.read(SummaryView.records(digest, format, console.out, notes));
        notes.warnings().forEach(console::warn);
    }

    private void printFit(DigestSource source, Console console) throws IOException {
        if (!source.results().plan().isTrained()) {
            throw new BadInput(
                    "--fit",
                    "compares learned outcomes with predicted ones, but these results were made with"
                            + " --no-training; train them with run --extend --train");
        }
        FitTable.print(RunsDigest.of(source), format.get(), console.out);
    }

    private void printCurves(CurveDigest digest, Console console) throws IOException {
        if (isForPeople()) {
            CurveTable table = new CurveTable(digest, console.out);
            digest.read(Io.unchecked(table::add));
            table.finish();
        } else {
            MeanNotes notes = new MeanNotes(digest.means());
            digest.read(CurveTable.records(digest, format.get(), console.out, notes));
            notes.warnings().forEach(console::warn);
        }
    }

    /** A table says in its notes how many runs were kept. Records have no room for that, so it goes to standard error. */
    private DigestSource open(Console console) throws IOException {
        DigestSource source = rows.open(console);
        source.results().kept().ifPresent(kept -> {
            if (source.results().rows() == 0) {
                throw new BadInput("--where", kept + " That leaves nothing to summarise.");
            }
            if (!isForPeople()) {
                console.err.println(kept);
            }
        });
        return source;
    }
}
