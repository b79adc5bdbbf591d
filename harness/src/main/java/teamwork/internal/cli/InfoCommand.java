package teamwork.internal.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import teamwork.internal.results.Manifest;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;
import teamwork.learning.Engine;
import teamwork.learning.Run;

/** Says what this machine will use. */
@Command(
        name = "info",
        description = "Show this release, and the Java, cores and memory that it will use here.",
        footer = {"%nExample:", "  teamwork info"})
final class InfoCommand implements Subcommand {
    @Override
    public void run(Console console) throws IOException {
        Table table = new Table("teamwork", Manifest.productVersion());
        table.add("JDK", Machine.jdk());
        table.add(
                "engine",
                Engine.vectorObstacle()
                        .map(reason -> "scalar, which is slower, because " + reason)
                        .orElse("vector, the faster of the two"));
        table.add("vector width", Machine.vectorWidth());
        table.add("threads", Integer.toString(new Threads().count()));
        table.add("heap", Numbers.bytes((double) Runtime.getRuntime().maxMemory()) + " of memory at most");
        table.add("format version", Manifest.FORMAT_VERSION + " for saved results; every earlier one opens too");
        table.add("stream version", Run.streamVersion() + " for random draws");
        console.out.write(table.toString());
    }
}
