package teamwork.internal.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the shell completion script. */
@Command(
        name = "completion",
        description = "Print the completion script for bash and zsh.",
        footer = {"%nExample:", "  source <(teamwork completion)"})
final class CompletionCommand implements Subcommand {
    @Spec
    private CommandSpec spec;

    @Override
    public void run(Console console) throws IOException {
        console.out.write(AutoComplete.bash("teamwork", spec.root().commandLine()));
    }
}
