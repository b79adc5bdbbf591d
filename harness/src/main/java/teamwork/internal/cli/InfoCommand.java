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
        description = "Show the JDK, the engine, the vector width and the threads.",
        footer = {"%nExample:", "  teamwork info"})
final class InfoCommand implements Subcommand {
    @Override
    public void run(Console console) throws IOException {
        int lanes = Engine.VECTOR.lanes();
        Table table = new Table("teamwork", Manifest.productVersion());
        table.add(
                "JDK",
                Runtime.version() + " (" + System.getProperty("java.vendor") + ", " + System.getProperty("os.arch")
                        + ")");
        table.add(
                "engine",
                Engine.vectorObstacle()
                        .map(reason -> "scalar, because " + reason)
                        .orElse("vector"));
        table.add("vector width", lanes > 1 ? lanes * Float.SIZE + " bits, " + lanes + " teams" : "none");
        table.add("threads", Integer.toString(new Threads().count()));
        table.add("heap", Numbers.bytes((double) Runtime.getRuntime().maxMemory()));
        table.add(
                "format version",
                Manifest.FORMAT_OF_TRAINED + ", or " + Manifest.FORMAT_VERSION + " for results without training");
        table.add("stream version", Integer.toString(Run.streamVersion()));
        console.out.write(table.toString());
    }
}
