package teamwork.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teamwork.analysis.Factor;
import teamwork.analysis.Quantity;
import teamwork.internal.render.text.Names;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Format;
import teamwork.internal.view.summary.Conditions;
import teamwork.internal.view.summary.CurveTable;
import teamwork.internal.view.summary.FitTable;

/** Prints a row for each condition. */
@Command(
        name = "summary",
        description = "Print the means of the results with 95%% intervals, a row for each combination of what varied.",
        footer = {
            "%nExamples:",
            "  teamwork summary results --by rho,threshold",
            "  teamwork summary results --by rho --y effort,gap --format csv",
            "  teamwork summary results --by regime --where settled=true",
            "  teamwork summary results --curves",
            "  teamwork summary results --fit"
        })
final class SummaryCommand implements Subcommand {
    @Mixin
    private final ResultsOption folder = new ResultsOption();

    @Option(
            names = "--by",
            split = ",",
            paramLabel = "KEY",
            description =
                    "What gets a row for each of its values: a parameter, name, game, mean_expertise or expertise_range, or a result"
                            + " such as regime, workers, settled, passed or nearest_rank. Default: every parameter that varies.")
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
            names = "--fit",
            description =
                    "In place of means, show how well learned outcomes fit predicted ones, for each type of task.")
    private boolean fit;

    @Option(
            names = "--curves",
            description = "Show how the outcome and the team's effort moved during training. The run needs --trace.")
    private boolean curves;

    @Mixin
    private final WhereOption where = new WhereOption();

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
        Results results = open(console);
        if (fit) {
            FitTable.print(results, format.get(), console.out);
            return;
        }
        List<Factor> factors = Names.factors(results, by, "--by");
        if (curves) {
            new CurveTable(results, factors).print(format.get(), console.out, console::warn);
        } else {
            List<Quantity> quantities = columns.isEmpty() ? List.of() : Names.quantities(results, columns);
            new Conditions(results, factors, quantities).print(format.get(), console.out, console::warn);
        }
    }

    /** A table says in its notes how many runs were kept. Records have no room for that, so it goes to standard error. */
    private Results open(Console console) throws IOException {
        Results results = where.keptOf(folder.open(console), console);
        results.kept().ifPresent(kept -> {
            if (results.rows() == 0) {
                throw new BadInput("--where", kept + " That leaves nothing to summarise.");
            }
            if (format.get() != Format.TABLE) {
                console.err.println(kept);
            }
        });
        return results;
    }
}
