package teamwork.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teamwork.analysis.GameTable;
import teamwork.experiment.Source;
import teamwork.experiment.internal.Sources;
import teamwork.internal.results.CsvTable;
import teamwork.internal.results.NpyTable;
import teamwork.internal.results.ParquetTable;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;
import teamwork.parallel.Scheduler;

/** Writes results as one table. */
@Command(
        name = "export",
        description = "Write results as one table, with a row for each run. docs/results.md explains its columns.",
        footer = {
            "%nExamples:",
            "  teamwork export results > runs.csv",
            "  teamwork export results --where settled=true --out settled.csv",
            "  teamwork export results --summary --out games.parquet"
        })
final class ExportCommand implements Subcommand {
    private static final int GZIP_BUFFER_BYTES = 1 << 16;

    @Mixin
    private final ResultsOption folder = new ResultsOption();

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "csv, parquet, or npy for a NumPy array of records. Default: what FILE ends in, else csv.")
    private @Nullable ExportFormat format;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Where to write. A name that ends in .gz is compressed. Default: -, which is standard output.")
    private @Nullable Path out;

    @Option(
            names = "--summary",
            description = "One row a game, with the mean, spread and pass rate over its replicates.")
    private boolean summary;

    @Option(names = "--overwrite", description = "Replace FILE.")
    private boolean overwrite;

    /** The Python package gives this flag, to get the study's axes in place of the table. */
    @Option(names = "--axes", hidden = true)
    private boolean axes;

    @Mixin
    private final WhereOption where = new WhereOption();

    @Mixin
    private final Threads threads = new Threads();

    @Override
    public void run(Console console) throws IOException {
        if (axes) {
            console.println(StudyAxes.json(
                    Results.planOf(folder.path()).study(), folder.path().toString()));
            return;
        }
        Path file = out == null ? Path.of("-") : out;
        ExportFormat chosen = ExportFormat.of(format, file);
        if (chosen == ExportFormat.PARQUET && out == null) {
            throw new BadInput("--format parquet", "needs --out FILE, or --out - for standard output");
        }
        Results results = where.applyTo(folder.open(console), console);
        Source table = summary ? new GameTable(Sources.exported(results)) : Sources.exported(results);
        Scheduler scheduler = threads.scheduler();
        if (results.owns(file)) {
            throw new BadInput(file, "is part of the results; give --out another file");
        }
        console.write(file, overwrite, stream -> {
            if (ExportFormat.isGzip(file)) {
                try (OutputStream packed = new GZIPOutputStream(stream, GZIP_BUFFER_BYTES)) {
                    write(chosen, table, scheduler, packed);
                }
            } else {
                write(chosen, table, scheduler, stream);
            }
        });
    }

    private static void write(ExportFormat format, Source table, Scheduler scheduler, OutputStream stream)
            throws IOException {
        switch (format) {
            case CSV -> CsvTable.write(table, scheduler, stream);
            case PARQUET -> ParquetTable.write(table, scheduler, stream);
            case NPY -> NpyTable.write(table, scheduler, stream);
        }
    }
}
