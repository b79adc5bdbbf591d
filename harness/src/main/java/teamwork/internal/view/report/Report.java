package teamwork.internal.view.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.runs.DiagnosisTally;
import teamwork.internal.digest.ReportDigest;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.text.Names;
import teamwork.internal.results.Results;
import teamwork.internal.text.Numbers;
import teamwork.internal.view.Notice;
import teamwork.internal.view.Notices;

/** The page of one results folder. Each section adds itself, and its own part of "What was found". */
public final class Report {
    /** "What was found" has a table for at most this many quantities. */
    private static final int MOST_FINDINGS = 2;

    private final ReportDigest digest;
    private final Results results;
    private final DiagnosisTally diagnosis;
    private final Page page = new Page();

    private Report(ReportDigest digest) {
        this.digest = digest;
        results = digest.results();
        diagnosis = digest.runs().diagnosis();
    }

    /** Writes the page and its figures, and returns the page's path. */
    public static Path write(ReportDigest digest) throws IOException {
        return new Report(digest).page().write(digest.results(), "Teamwork results");
    }

    private Page page() {
        StudyInWords study = new StudyInWords(digest.runs());
        study.open(page.inEachSavedFigure(study.setting(true)));
        for (Notice notice : new Notices(digest.runs()).all()) {
            page.attention(notice.text(), notice.command());
        }
        new FindingTables(digest, headline()).addTo(page);
        TrendSection.write(digest, page);
        if (digest.hasFewGames()) {
            GameSection.write(digest.runs(), page);
        }
        if (diagnosis.hasIdlers()) {
            new RegimeSection(digest).write(page);
        }
        if (diagnosis.scored() > 0) {
            page.found(passing());
        }
        digest.tiles()
                .ifPresent(tiles -> OutcomeMaps.write(tiles, results.plan().isTrained(), page));
        if (results.plan().isTrained()) {
            addLearning();
            FitSection.write(digest, page);
        }
        return page.heading("The study")
                .text("These are the study's parameters as a study file names them, with the defaults filled in.")
                .folded("Show every parameter", new Page().table(study.parameters()));
    }

    /** Returns the quantities that the findings are of. Where some idle, the effort per worker says more than that per player. */
    private List<Quantity> headline() {
        List<Quantity> asked = digest.asked();
        return diagnosis.hasIdlers() && asked.equals(Names.quantities(results, List.of()))
                ? List.of(asked.get(0), digest.roles().get(1))
                : asked.stream().limit(MOST_FINDINGS).toList();
    }

    private String passing() {
        String predicted = Numbers.count(diagnosis.predictedPasses());
        String all = RegimeSection.counted(diagnosis.scored(), digest.runs());
        if (!results.plan().isTrained()) {
            return "The team is predicted to pass in " + predicted + " of " + all + ".";
        }
        if (results.rows() == 1) {
            return "The team " + (diagnosis.passes() == 1 ? "passes" : "fails")
                    + (diagnosis.passes() == diagnosis.predictedPasses()
                            ? ", as predicted."
                            : ", against the prediction.");
        }
        return "The team passes in " + Numbers.count(diagnosis.passes()) + " of " + all + " (predicted: " + predicted
                + ").";
    }

    private void addLearning() {
        digest.curves().ifPresent(curves -> LearningCurves.write(curves, digest, page));
        SingleRuns.of(results, digest.singleRuns()).ifPresent(runs -> {
            if (digest.curves().isPresent()) {
                page.folded("Show how a few single runs learned", runs);
            } else {
                page.heading("How single runs learned").append(runs);
            }
        });
    }
}
