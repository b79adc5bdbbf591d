package teamwork.internal.cli;

import picocli.CommandLine.Option;
import teamwork.internal.text.Format;

/** The --format option. */
final class FormatOption {
    @Option(names = "--format", paramLabel = "NAME", description = "table, csv or json. Default: table.")
    private Format format = Format.TABLE;

    Format get() {
        return format;
    }
}
