package teamwork.internal.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teamwork.analysis.GameTable;
import teamwork.experiment.Source;
import teamwork.internal.results.CsvTable;
import teamwork.internal.results.ParquetTable;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.OutputFile;
import teamwork.parallel.Scheduler;

/** Writes results as one table. */
@Command(
        name = "export",
        description = "Write results as one table.",
        footer = {
            "%nExamples:",
            "  teamwork export results > runs.csv",
            "  teamwork export results --summary --out games.parquet"
        })
final class ExportCommand implements Subcommand {
    private enum Format {
        CSV,
        PARQUET
    }

    @Mixin
    private final ResultsOption folder = new ResultsOption();

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "csv or parquet. Default: parquet if FILE ends so, else csv.")
    private @Nullable Format format;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where to write. Default: standard output, for CSV only.")
    private @Nullable Path out;

    @Option(
            names = "--summary",
            description = "One row a game, with the mean, spread and pass rate over its replicates.")
    private boolean summary;

    @Option(names = "--overwrite", description = "Replace FILE.")
    private boolean overwrite;

    @Mixin
    private final Threads threads = new Threads();

    @Override
    public void run(Console console) throws IOException {
        boolean parquet = format == null
                ? String.valueOf(out).toLowerCase(Locale.ROOT).endsWith(".parquet")
                : format == Format.PARQUET;
        if (parquet && out == null) {
            throw new BadInput("--format parquet", "needs --out FILE");
        }
        Results results = folder.open(console);
        Source table = summary ? new GameTable(results) : results;
        Scheduler scheduler = threads.scheduler();
        if (out == null) {
            CsvTable.write(table, scheduler, console.out);
        } else if (results.owns(out)) {
            throw new BadInput(out, "is part of the results; give --out another file");
        } else if (parquet) {
            OutputFile.write(out, overwrite, path -> {
                try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(path))) {
                    ParquetTable.write(table, scheduler, file);
                }
            });
        } else {
            OutputFile.write(out, overwrite, path -> {
                try (Writer file = Files.newBufferedWriter(path)) {
                    CsvTable.write(table, scheduler, file);
                }
            });
        }
    }
}
