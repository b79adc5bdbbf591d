package teamwork.internal.paper;

import java.io.IOException;
import java.nio.file.Path;
import teamwork.internal.paper.Findings.Topic;
import teamwork.internal.render.html.Page;

/** Tests the paper's claims, and writes the page that sets its results beside ours. */
public final class Reproduction {
    private Reproduction() {}

    /** Writes the page into a folder, and returns the scorecard as text for the terminal. */
    public static String write(Path folder, PaperResults results) throws IOException {
        Scorecard scorecard = new Scorecard(testClaims(results));
        Page page = scorecard.page();
        BeyondThePaper.write(page, results);
        Path file = page.write(folder, "The paper's claims, tested");
        return scorecard.text() + "\nEach claim in full, with its test and its cases: " + file
                + "\nTo vary a study, change a copy of its .toml file in that folder, and give it to teamwork run.\n";
    }

    /** Tests the topics, in the order of the paper. */
    private static Findings testClaims(PaperResults results) throws IOException {
        Findings findings = new Findings();
        Runs grid = results.of(PaperStudy.GRID);
        Strategies strategies = new Strategies();

        Topic theory = findings.topic(
                "The theory",
                "The paper derives these results or works them out. Only the two tables are also tested with"
                        + " learners.");
        strategies.worked(theory, results.of(PaperStudy.WORKED));
        TheoryChecks.write(theory);
        TheoryFigures.write(theory);

        Agreement.write(findings, grid);
        Productivity.write(findings, grid);

        Topic efforts = findings.topic(
                "Individual efforts", "A player's effort is the share of their time that they give to the task.");
        strategies.tables(efforts, grid);
        Efforts.write(efforts, findings.ownChecks(), grid);

        PassFail.write(findings, results);
        return findings;
    }
}
