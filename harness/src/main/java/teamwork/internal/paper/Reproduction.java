package teamwork.internal.paper;

import java.io.IOException;
import java.nio.file.Path;
import teamwork.internal.report.Page;

/** Writes the page that sets the paper's results beside ours. */
public final class Reproduction {
    private Reproduction() {}

    /** Returns the scorecard. */
    public static String write(Path folder, Experiments experiments) throws IOException {
        Findings findings = new Findings();
        Runs grid = experiments.get("grid");
        Strategies strategies = new Strategies(findings);
        strategies.worked(experiments.get("worked"));
        Productivity.fit(findings, grid);
        Productivity.heatMaps(findings, grid);
        strategies.tables(grid);
        strategies.increases(grid);
        PassFail.write(findings, experiments.get("pass-fail"));
        TheoryFigures.write(findings);
        Hypotheses.write(findings, grid);
        Extensions.write(findings.page, experiments);
        Path page = new Page()
                .text(
                        "López de Aberasturi Gómez, Sierra and Sabater-Mir, Grounded Predictions of Teamwork as a One-Shot Game: A Multiagent Multi-Armed Bandits Approach, arXiv 2409.17214.")
                .text(
                        "Printed values are the paper's. Exact values come from the solver. Learned values are means over replicates, under the paper's constant temperature and under the annealed default. The paper gives neither its learner's settings nor its list of games, so those are ours, and none was tuned toward a printed number.")
                .heading("Scorecard")
                .text(
                        "A result is reproduced if every case holds for every source, and not reproduced if fewer than half do. Each section states its test, and marks each case ✓ or ✗.")
                .table(findings.scorecard())
                .append(findings.page)
                .write(folder, "The paper, reproduced");
        return findings.scorecard() + "\nWrote " + page + "\n";
    }
}
