package teamwork.internal.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import teamwork.internal.report.Report;

/** Writes the page of a results folder. */
@Command(
        name = "report",
        description = "Write DIR/report.html, with each figure also in DIR/figures as SVG.",
        footer = {"%nExample:", "  teamwork report results"})
final class ReportCommand implements Subcommand {
    @Mixin
    private final ResultsOption folder = new ResultsOption();

    @Override
    public void run(Console console) throws IOException {
        console.println("Wrote " + Report.write(folder.open(console)));
    }
}
