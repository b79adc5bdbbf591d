package teamwork.internal.view.report;

import static teamwork.experiment.StandardColumns.PASSED;
import static teamwork.experiment.StandardColumns.PREDICTED_PASSED;
import static teamwork.experiment.StandardColumns.PREDICTED_WORKER_EFFORT;
import static teamwork.experiment.StandardColumns.TRACE_EPISODE;
import static teamwork.experiment.StandardColumns.WORKER_EFFORT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import teamwork.analysis.Diagnosis;
import teamwork.analysis.Quantity;
import teamwork.analysis.Variation;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.text.Names;
import teamwork.internal.render.text.Notice;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;
import teamwork.internal.view.summary.Remarks;

/**
 * The page of one results folder. Each part adds its own section, and its own sentence to "What was found". The parts read the rows
 * a few times over, and never hold them.
 */
public final class Report {
    /** Up to this many games, the page shows each by itself. */
    private static final int FEW_GAMES = 8;

    private final Results results;
    private final Trends.Request request;
    private final List<Variation> varied;
    private final Diagnosis diagnosis = new Diagnosis();
    private final Page page = new Page();

    private Report(Results results, Trends.Request request) {
        this.results = results;
        this.request = request;
        varied = Variation.find(results, results.plan().study().varied());
        results.run(diagnosis);
    }

    public static Path write(Results results, Trends.Request request) throws IOException {
        if (results.rows() == 0) {
            throw results.manifest().rows() == 0
                    ? new BadInput(results.folder(), "holds no runs yet")
                    : new BadInput("--where", "keeps nothing, so there is nothing to draw");
        }
        return new Report(results, request).page().write(results, "Teamwork results");
    }

    private Page page() {
        boolean isTrained = results.plan().isTrained();
        StudyInWords study = new StudyInWords(results);
        study.open(diagnosis.games(), page.inEachSavedFigure(study.setting()));
        for (Notice notice : new Remarks(results, diagnosis).notices()) {
            page.attention(notice.text(), notice.command());
        }
        Optional<TrendFactors> factors = addTrends();
        boolean hasFewGames = diagnosis.games() <= FEW_GAMES;
        if (hasFewGames && isTrained) {
            EachGame.write(results, diagnosis.games(), page);
        } else if (hasFewGames) {
            PredictedGames.write(results, page);
        }
        if (diagnosis.hasIdlers()) {
            new WhoWorks(results).write(factors, request.y(), page);
        }
        page.found(passing());
        OutcomeMaps.write(results, varied, diagnosis.games(), page);
        if (isTrained) {
            addLearning();
            Closeness.write(results, diagnosis, page);
        }
        return page.heading("The study")
                .text("These are the study's parameters as a study file names them, with the defaults filled in.")
                .folded("Show every parameter", new Page().table(study.parameters()));
    }

    /** Adds the first findings and figures, and returns the factors that they show. */
    private Optional<TrendFactors> addTrends() {
        Optional<TrendFactors> parameters = TrendFactors.choose(results, varied, request);
        Optional<TrendFactors> names = TrendFactors.ofNamedGames(results, varied, request);
        Optional<TrendFactors> shown = names.or(() -> parameters);
        Trends.find(results, shown, headline(), page);
        shown.ifPresent(factors -> Trends.write(results, factors, request.y(), page));
        if (names.isPresent() && parameters.isPresent()) {
            page.folded("Show the same against the parameters", Trends.figures(results, parameters.get(), request.y()));
        }
        return shown;
    }

    /** Returns the quantities that the findings are of. Where some idle, the effort per worker says more than that per player. */
    private List<Quantity> headline() {
        if (!diagnosis.hasIdlers() || !request.y().equals(Names.quantities(results, List.of()))) {
            return request.y();
        }
        return List.of(
                request.y().get(0), Quantity.of(results.plan().isTrained() ? WORKER_EFFORT : PREDICTED_WORKER_EFFORT));
    }

    private String passing() {
        boolean isTrained = results.plan().isTrained();
        RowCounts counts =
                new RowCounts(results, isTrained ? List.of(PASSED, PREDICTED_PASSED) : List.of(PREDICTED_PASSED));
        if (isTrained && results.rows() == 1) {
            boolean passes = results.row(0).get(PASSED);
            boolean isAsPredicted = passes == results.row(0).get(PREDICTED_PASSED);
            return "The team " + (passes ? "passes" : "fails")
                    + (isAsPredicted ? ", as predicted." : ", against the prediction.");
        }
        String predicted = Numbers.count(counts.count(Map.of(PREDICTED_PASSED, "true")));
        return isTrained
                ? "The team passes in " + Numbers.count(counts.count(Map.of(PASSED, "true"))) + " of " + counts.all()
                        + " (predicted: " + predicted + ")."
                : "The team is predicted to pass in " + predicted + " of " + counts.all() + ".";
    }

    private void addLearning() {
        boolean hasCurves = results.holds(TRACE_EPISODE);
        if (hasCurves) {
            page.heading("How fast teams learn");
            LearningCurves.write(results, varied, request, page);
        }
        SingleRuns.of(results).ifPresent(runs -> {
            if (hasCurves) {
                page.folded("Show how a few single runs learned", runs);
            } else {
                page.heading("How single runs learned").append(runs);
            }
        });
    }
}
