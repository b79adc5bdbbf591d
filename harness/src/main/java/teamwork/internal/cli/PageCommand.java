package teamwork.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import teamwork.internal.text.Format;

/** A command that prints an answer in any format, and can also write it as a page. */
abstract class PageCommand implements Subcommand {
    /** The help's list of what {@code design} and {@code teams} can maximise. */
    static final String GOALS = "%nGoals:"
            + "%n  outcome       what the team's work produces"
            + "%n  grade         the grade that the outcome earns"
            + "%n  team_effort   the share of their time that the members give to the task, on average (0 to 1)"
            + "%n  least_effort  that share for the member who gives least (0 to 1)"
            + "%n  payoff        the welfare: the sum of the members' payoffs, which weigh grade against free time"
            + "%n  pass_rate     the share of teams whose outcome reaches the pass mark (0 to 1)";

    @Mixin
    final FormatOption format = new FormatOption();

    @Mixin
    final PageOption page = new PageOption();

    @Mixin
    final Threads threads = new Threads();

    @Override
    public boolean writesFiles() {
        return page.isWanted();
    }

    /**
     * Follows a printed answer with its warnings, and writes the page if one is wanted. Output for people then says where the
     * files are, or how to get them, and what to try next.
     *
     * @param files what {@code --out} writes, as in "a page with figures"
     */
    void finish(List<String> warnings, PageOption.Writing writing, String files, String nextStep, Console console)
            throws IOException {
        boolean isForPeople = format.get() == Format.TABLE;
        if (isForPeople && !warnings.isEmpty()) {
            console.println("");
        }
        console.out.flush();
        warnings.forEach(console::warn);
        Optional<Path> written = page.write(writing);
        if (isForPeople) {
            console.println("");
            console.println(written.map(file -> "Wrote " + files + ". Open " + file)
                    .orElse("Add --out DIR for " + files + "."));
            console.println(nextStep);
        }
    }
}
