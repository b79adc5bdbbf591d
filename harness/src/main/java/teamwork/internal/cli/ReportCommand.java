package teamwork.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.internal.digest.DigestSource;
import teamwork.internal.digest.FigureChoice;
import teamwork.internal.digest.MapChoice;
import teamwork.internal.digest.MapDigest;
import teamwork.internal.digest.ReportDigest;
import teamwork.internal.render.text.Names;
import teamwork.internal.results.PageFiles;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;
import teamwork.internal.view.report.MapReport;
import teamwork.internal.view.report.Report;

/** Writes the page of a results folder. */
@Command(
        name = "report",
        description =
                "Write a page of findings and figures, DIR/report.html. Each figure is also saved in DIR/figures, as SVG and as CSV.",
        footer = {
            "%nExamples:",
            "  teamwork report results",
            "  teamwork report results --x threshold --by rho --y outcome,effort",
            "  teamwork report results --x mean_expertise --by expertise_range --where settled=true",
            "  teamwork report results --map regime --where rho=1"
        })
final class ReportCommand implements Subcommand {
    @Mixin
    private final DigestOptions rows = new DigestOptions();

    @Option(
            names = "--x",
            paramLabel = "KEY",
            description =
                    "The parameter along the x axis, or mean_expertise or expertise_range. Default: the parameter with most values.")
    private @Nullable String across;

    @Option(
            names = "--by",
            split = ",",
            paramLabel = "KEY",
            description =
                    "Draw a line for each value of this parameter, or of a result with few values such as regime. A second key gets a figure for each of its values.")
    private List<String> by = new ArrayList<>();

    @Option(
            names = "--y",
            split = ",",
            paramLabel = "COLUMN",
            description =
                    "The columns to draw, a figure each. Default: outcome,team_effort,pass_rate, or the predicted ones if nothing was trained.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--map",
            paramLabel = "COLUMN",
            description =
                    "In place of the usual figures, draw one column over two parameters, with a cell for each game."
                            + " The column regime shows who works. --x names the parameter that goes across, and --by the one that goes up.")
    private @Nullable String mapped;

    @Override
    public void run(Console console) throws IOException {
        DigestSource source = rows.open(console);
        Results results = source.results();
        results.kept().ifPresent(console.err::println);
        if (mapped != null) {
            writeMap(mapped, source, console);
        } else {
            writePage(source, console);
        }
        List<Path> versions = PageFiles.in(results.folder()).furtherVersions(PageFiles.subjectOf(results));
        if (!versions.isEmpty()) {
            console.err.println("Earlier figures that were edited, or that show other "
                    + results.plan().rowName() + "s, keep their names. The new ones have names such as "
                    + versions.get(0));
        }
    }

    private void writePage(DigestSource source, Console console) throws IOException {
        Results results = source.results();
        List<RowFactor> x = Stream.ofNullable(across)
                .map(name -> Names.factor(results, name, "--x"))
                .toList();
        List<RowFactor> lines =
                by.stream().map(name -> Names.factor(results, name, "--by")).toList();
        if (lines.size() > 2) {
            throw new BadInput("--by", "takes one key for lines, and at most one more for panels");
        }
        List<Quantity> y = Names.quantities(results, columns);
        Path page = Report.write(new ReportDigest(source, new FigureChoice(x, lines, y)));
        console.println("Wrote " + page);
    }

    private void writeMap(String column, DigestSource source, Console console) throws IOException {
        Results results = source.results();
        if (!columns.isEmpty()) {
            throw new BadInput("--y", "does not go with --map, which names its own column; --by names what goes up");
        }
        if (by.size() > 1) {
            throw new BadInput("--by", "takes one key with --map: the one that goes up; fix any other with --where");
        }
        MapReport map = new MapReport(MapDigest.of(
                source,
                new MapChoice(
                        column,
                        Optional.ofNullable(across).map(name -> Names.factor(results, name, "--x")),
                        by.stream().findFirst().map(name -> Names.factor(results, name, "--by")))));
        Path page = map.write();
        console.out.write(map.text());
        console.println("Wrote " + page + ", and the map alone as " + map.drawing());
    }
}
