package teamwork.internal.digest;

import static teamwork.experiment.StandardColumns.LOGIT_GAP;
import static teamwork.experiment.StandardColumns.NAME;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_WORKERS;
import static teamwork.experiment.StandardColumns.PREDICTED_WORKER_EFFORT;
import static teamwork.experiment.StandardColumns.Q;
import static teamwork.experiment.StandardColumns.SETTLED;
import static teamwork.experiment.StandardColumns.TRACE_EFFORT;
import static teamwork.experiment.StandardColumns.TRACE_EPISODE;
import static teamwork.experiment.StandardColumns.WORKERS;
import static teamwork.experiment.StandardColumns.WORKER_EFFORT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.Digest;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Survey;
import teamwork.analysis.internal.digest.Variation;
import teamwork.analysis.internal.means.CurveMeans;
import teamwork.analysis.internal.means.Means;
import teamwork.analysis.internal.means.StudyAxes;
import teamwork.analysis.internal.means.TraceEpisodes;
import teamwork.analysis.internal.runs.EquilibriumChoices;
import teamwork.analysis.internal.runs.HighestOutcome;
import teamwork.analysis.internal.runs.OutcomeSample;
import teamwork.analysis.internal.runs.RowsAt;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;

/** All that the page of a results folder shows. One reading of a few columns plans its bins, and one more gathers the rest. */
public final class ReportDigest {
    /** Up to this many games, the page shows each by itself. */
    private static final int FEW_GAMES = 8;

    private static final int FURTHEST_GAMES = 10;
    private static final int SINGLE_RUNS = 4;

    /** Some means against a factor, with lines and panels. */
    public record Trend(TrendFactors factors, Means means) {}

    /** The mean outcome and the mean pass mark, in that order, on the tiles of some heat maps. */
    public record Tiles(TileFactors factors, Means means) {}

    /** Mean learning curves, with a line for each level of the first factor and a panel for each of the second. There may be fewer. Any phase is a last factor, which is not among those shown. */
    public record Curves(List<Variation> shown, CurveMeans means) {}

    private final DigestSource source;
    private final Results results;
    private final FigureChoice choice;
    private final Digest digest = new Digest();
    private final StudyAxes axes;
    private final Survey survey;
    private final HighestOutcome highest = new HighestOutcome();
    private final TraceEpisodes episodes = new TraceEpisodes();

    private final List<Variation> varied;
    private final RunsDigest runs;
    private final List<Trend> trends = new ArrayList<>();
    private final Means headline;
    private final Optional<Tiles> tiles;
    private final Optional<Curves> curves;
    private final OutcomeSample sample;
    private final EquilibriumChoices choices = new EquilibriumChoices();
    private final RowsAt singleRuns;

    public ReportDigest(DigestSource source, FigureChoice choice) {
        source.requireRows();
        this.source = source;
        this.choice = choice;
        results = source.results();
        axes = source.axes();
        survey = new Survey(results);
        plan();
        varied = survey.varied(source.study().varied(), source.study().populations());
        runs = RunsDigest.addedTo(digest, results, hasFewGames() ? FEW_GAMES : 1, FURTHEST_GAMES);
        Stream.of(TrendFactors.ofNamedGames(survey, varied, choice), TrendFactors.choose(survey, varied, choice))
                .flatMap(Optional::stream)
                .forEach(factors -> trends.add(new Trend(factors, means(factors.all(), quantities()))));
        headline = trends.isEmpty() ? means(List.of(), quantities()) : trends.get(0).means;
        Quantity outcome = Quantity.of(isTrained() ? OUTCOME : PREDICTED_OUTCOME);
        tiles = TileFactors.choose(survey, varied)
                .map(factors -> new Tiles(
                        factors, means(factors.all(), List.of(outcome, Quantity.named(Key.THRESHOLD.toString())))));
        curves = results.holds(TRACE_EPISODE) ? Optional.of(planCurves()) : Optional.empty();
        sample = new OutcomeSample(highest.value());
        boolean hasSingleRuns = Stream.of(TRACE_EFFORT, Q, LOGIT_GAP).anyMatch(results::holds);
        singleRuns = digest.add(new RowsAt(hasSingleRuns ? middlesOfEqualParts(results.rows()) : new long[0]));
        if (isTrained()) {
            digest.add(sample);
            digest.add(choices);
        }
        try {
            source.readWithDumps(digest);
        } catch (Means.TooManyConditions tooMany) {
            throw new BadInput("--x", String.valueOf(tooMany.getMessage()));
        }
    }

    private boolean isTrained() {
        return results.plan().isTrained();
    }

    private void plan() {
        Digest plan = new Digest();
        plan.add(survey.addVariables(source.study().varied())
                .add(choice.x())
                .add(choice.by())
                .add(List.of(RowFactor.of(NAME))));
        if (isTrained()) {
            plan.add(highest);
        }
        if (results.holds(TRACE_EPISODE)) {
            plan.add(episodes);
            source.readWithDumps(plan);
        } else {
            source.read(plan);
        }
    }

    private Means means(List<RowFactor> factors, Collection<Quantity> quantities) {
        return digest.add(new Means(factors, quantities, axes).pairingRuns());
    }

    /** Returns what was asked for and the {@link #roles}, each with its predicted and played versions, and the share that settled. */
    private Set<Quantity> quantities() {
        Set<Quantity> all = new LinkedHashSet<>();
        Stream.concat(choice.y().stream(), roles().stream()).forEach(quantity -> {
            all.add(quantity);
            Quantities.predicted(quantity, results).ifPresent(all::add);
            Quantities.played(quantity, results).ifPresent(all::add);
        });
        if (results.holds(SETTLED)) {
            all.add(Quantity.of(SETTLED));
        }
        return all;
    }

    private Curves planCurves() {
        List<Variation> shown = new ArrayList<>();
        int conditions = results.plan().phases();
        for (Variation variation : TrendFactors.forCurves(survey, varied, choice)) {
            if (!survey.phase().contains(variation.factor())
                    && shown.size() < 2
                    && conditions * variation.size() <= episodes.mostConditions()) {
                shown.add(variation);
                conditions *= variation.size();
            }
        }
        List<RowFactor> factors = Stream.concat(shown.stream().map(Variation::factor), survey.phase().stream())
                .toList();
        return new Curves(shown, digest.add(new CurveMeans(episodes, factors, axes)));
    }

    private static long[] middlesOfEqualParts(long rows) {
        return LongStream.range(0, SINGLE_RUNS)
                .map(part -> (2 * part + 1) * rows / (2 * SINGLE_RUNS))
                .distinct()
                .toArray();
    }

    /** Returns the number of workers, and then their effort. */
    public List<Quantity> roles() {
        List<ColumnSpec> columns =
                isTrained() ? List.of(WORKERS, WORKER_EFFORT) : List.of(PREDICTED_WORKERS, PREDICTED_WORKER_EFFORT);
        return columns.stream().map(Quantity::of).toList();
    }

    public Results results() {
        return results;
    }

    /** Returns the quantities that the figures are to show. */
    public List<Quantity> asked() {
        return choice.y();
    }

    public List<Variation> varied() {
        return varied;
    }

    public boolean hasFewGames() {
        return survey.games() <= FEW_GAMES;
    }

    public RunsDigest runs() {
        return runs;
    }

    /** Returns the trend that leads the page, if anything varies. A short list of named games has a second, against its parameters. */
    public List<Trend> trends() {
        return List.copyOf(trends);
    }

    /** Returns the means of the leading trend or, if nothing varies, those of the one condition. */
    public Means headline() {
        return headline;
    }

    public Optional<Tiles> tiles() {
        return tiles;
    }

    public Optional<Curves> curves() {
        return curves;
    }

    public OutcomeSample sample() {
        return sample;
    }

    public EquilibriumChoices choices() {
        return choices;
    }

    /** Returns a few runs by their places, if the results hold how they learned. */
    public Map<Long, Row> singleRuns() {
        return singleRuns.rows();
    }
}
