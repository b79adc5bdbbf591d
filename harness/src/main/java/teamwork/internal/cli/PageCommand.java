package teamwork.internal.cli;

import picocli.CommandLine.Mixin;

/** A command that prints an answer in any format, and can also write it as a page. */
abstract class PageCommand implements Subcommand {
    @Mixin
    final FormatOption format = new FormatOption();

    @Mixin
    final PageOption page = new PageOption();

    @Mixin
    final Threads threads = new Threads();
}
