package teamwork.internal.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import teamwork.internal.results.Manifest;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** The list of commands, and the parser that picks one and sets its options. */
@Command(
        name = "teamwork",
        mixinStandardHelpOptions = true,
        description = {
            "Finds who works in a team, and how hard. Each player splits their time between a shared task and free"
                    + " time. teamwork solves that game for its equilibria, trains players who learn by trial and error,"
                    + " and compares the two.%n"
        },
        commandListHeading = "%nCommands:%n",
        footer = {
            "%nThe game, in which each player chooses an effort from 0 to 1:",
            "  work    = effort * expertise * turn",
            "  outcome = (sum of weight * work^rho)^(1/rho)",
            "  grade   = max_grade / (1 + exp(-steepness * (outcome - threshold))), by default",
            "  payoff  = ((1 - effort) * leisure * turn)^alpha * grade",
            "A learner keeps an estimate Q of each effort's payoff, and draws an effort with a chance in",
            "proportion to exp(Q / (highest Q * temperature)).",
            "%nTo begin, train one pair and draw what it learned:",
            "  teamwork run --expertise 0.3,0.8 --rho -10 --out results-pair",
            "  teamwork report results-pair",
            "%nEach command has its own help: teamwork help COMMAND. docs/glossary.md explains the terms."
        })
final class Commands {
    private static final int HELP_WIDTH = 100;
    private static final int HELP_FLAG_WIDTH = 28;

    private Commands() {}

    /** Returns every command, in the order of the help. */
    private static List<Subcommand> all() {
        return List.of(
                new RunCommand(),
                new SummaryCommand(),
                new ReportCommand(),
                new ExportCommand(),
                new SolveCommand(),
                new SensitivityCommand(),
                new DesignCommand(),
                new TeamsCommand(),
                new ReproduceCommand(),
                new TuneCommand(),
                new MergeCommand(),
                new BenchCommand(),
                new InfoCommand(),
                new CompletionCommand());
    }

    /** Returns the command to run. If the arguments ask for help or the version, it prints that and returns nothing. */
    static Optional<Subcommand> parse(String[] typed, Writer out) {
        String[] args = withHelpAsFlag(typed);
        CommandLine parser = parser(args, out);
        CommandLine.ParseResult parsed = parser.parseArgs(args);
        if (!parsed.unmatched().isEmpty()) {
            throw new CommandLine.UnmatchedArgumentException(parser, parsed.unmatched());
        }
        boolean printedHelp = CommandLine.executeHelpRequest(parsed) != null;
        if (printedHelp) {
            return Optional.empty();
        }
        if (!parsed.hasSubcommand()) {
            throw new BadInput(
                    "a command is needed\n" + parser.getUsageMessage().stripTrailing());
        }
        return Optional.of((Subcommand) parsed.subcommand().commandSpec().userObject());
    }

    /** Turns {@code help run} into {@code run --help}. */
    private static String[] withHelpAsFlag(String[] args) {
        if (args.length == 0 || !args[0].equals("help")) {
            return args;
        }
        return args.length == 1 ? new String[] {"--help"} : new String[] {args[1], "--help"};
    }

    private static CommandLine parser(String[] args, Writer out) {
        CommandLine parser = new CommandLine(new Commands());
        for (Subcommand command : needed(args)) {
            parser.addSubcommand(command);
        }
        for (CommandLine command : parser.getSubcommands().values()) {
            addSharedFlags(command.getCommandSpec(), args);
        }
        parser.getCommandSpec().version("teamwork " + Manifest.productVersion());
        return parser.setOut(new PrintWriter(out))
                .registerConverter(Path.class, Commands::path)
                .registerConverter(int.class, Commands::whole)
                .registerConverter(Integer.class, Commands::whole)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    private static int whole(String text) {
        return (int) Numbers.whole(text.strip(), Integer.MIN_VALUE, Integer.MAX_VALUE)
                .orElseThrow(() -> new CommandLine.TypeConversionException(
                        BadInput.quote(text) + " is not a whole number of at most " + Integer.MAX_VALUE));
    }

    /** The parser's own conversion would show the user the name of an exception. */
    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(Failures.notAPath(e));
        }
    }

    /**
     * Returns the commands that the parser must know. Reading a command's annotations slows the start, so that is only the one
     * named, found by its class's name. The general help, a misspelt name and the completion script need them all.
     */
    private static List<Subcommand> needed(String[] args) {
        List<Subcommand> all = all();
        for (Subcommand command : all) {
            boolean isNamed =
                    args.length > 0 && command.getClass().getSimpleName().equalsIgnoreCase(args[0] + "Command");
            if (isNamed && !(command instanceof CompletionCommand)) {
                return List.of(command);
            }
        }
        return all;
    }

    /** Gives a command its help, and the parameters' flags if it takes them. */
    private static void addSharedFlags(CommandSpec command, String[] args) {
        command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        command.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(HELP_FLAG_WIDTH);
        for (CommandSpec mixin : command.mixins().values()) {
            if (mixin.userObject() instanceof ParameterFlags flags) {
                flags.declareFlags(command, args);
            }
        }
    }
}
