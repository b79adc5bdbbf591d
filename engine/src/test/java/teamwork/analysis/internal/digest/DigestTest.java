package teamwork.analysis.internal.digest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.means.Condition;
import teamwork.analysis.internal.means.Means;
import teamwork.analysis.internal.means.StudyAxes;
import teamwork.analysis.internal.runs.DiagnosisTally;
import teamwork.analysis.internal.runs.GamesToShow;
import teamwork.analysis.internal.runs.OutcomeSample;
import teamwork.experiment.Block;
import teamwork.experiment.Cells;
import teamwork.experiment.Column;
import teamwork.experiment.Experiment;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.Source;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.Study;
import teamwork.experiment.internal.Sources;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.learning.Engine;

/** A digest gives the same digits however its rows are cut into blocks, and on any number of threads. */
class DigestTest {
    /** The study has copies, seeds on a slow axis, unpaid runs, and games in which no efforts pay. */
    private static final Experiment EXPERIMENT =
            Experiment.of(Study.of(Game.of(0.5, 0.7).withEvaluation(Evaluation.of(Evaluation.Kind.STEP, 5)))
                    .with(Key.EPISODES, 30)
                    .with(Key.ARMS, 11)
                    .over(Key.SEED, 1, 2)
                    .over(Key.RHO, -10, 1, -10, 10)
                    .over(Key.THRESHOLD, 2, 4.4, 9)
                    .over(Key.TEMPERATURE, 0.2, 0.4)
                    .replicates(7));

    private static final List<Row> ROWS = new ArrayList<>();
    private static final List<Quantity> QUANTITIES = Stream.of(
                    "outcome", "effort_2", "pass_rate", "worker_effort", "predicted_outcome")
            .map(Quantity::named)
            .toList();

    @BeforeAll
    static void train() {
        EXPERIMENT.on(Engine.SCALAR).forEachRow(ROWS::add);
    }

    private static Source inBlocksOf(int size) {
        return Sources.of(EXPERIMENT.columns(), sink -> {
            for (int first = 0; first < ROWS.size(); first += size) {
                sink.accept(blockOf(ROWS.subList(first, Math.min(first + size, ROWS.size()))));
            }
        });
    }

    private static Block blockOf(List<Row> rows) {
        List<Cells> columns = new ArrayList<>();
        for (Column column : EXPERIMENT.columns()) {
            Cells cells = new Cells(column, rows.size());
            for (int i = 0; i < rows.size(); i++) {
                cells.set(
                        i, rows.get(i).block().cells(column.name()), rows.get(i).index());
            }
            columns.add(cells);
        }
        return Block.of(rows.size(), columns);
    }

    private static Means means(String... factors) {
        return new Means(
                Stream.of(factors)
                        .map(name -> RowFactor.named(name).orElseThrow())
                        .toList(),
                QUANTITIES,
                StudyAxes.NONE);
    }

    private static List<Object> answers(int blockSize, int threads) {
        Digest digest = new Digest();
        Means byRho = digest.add(means("rho"));
        Means byRegime = digest.add(means("threshold", "regime"));
        DiagnosisTally diagnosis = digest.add(new DiagnosisTally());
        GamesToShow games = digest.add(new GamesToShow(1, 5));
        OutcomeSample sample = digest.add(new OutcomeSample(12));
        digest.read(inBlocksOf(blockSize), threads);
        return List.of(
                byRho.conditions(),
                byRegime.conditions(),
                List.of(
                        byRho.copies(),
                        diagnosis.games(),
                        diagnosis.copies(),
                        diagnosis.unpayable(),
                        diagnosis.passes()),
                List.of(
                        diagnosis.fit().slope(),
                        diagnosis.fit().rSquared(),
                        diagnosis.fit().gap(0.5)),
                games.furthest().stream()
                        .map(game -> game.mean(StandardColumns.GAP))
                        .toList(),
                sample.points());
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "5, 3", "7, 2", "100, 8"})
    void theDigitsDependNeitherOnBlocksNorOnThreads(int blockSize, int threads) {
        assertEquals(answers(ROWS.size(), 1), answers(blockSize, threads));
    }

    @Test
    void aCopyCountsOnceInAllAndOnceInEachConditionThatHasIt() {
        Digest digest = new Digest();
        DiagnosisTally diagnosis = digest.add(new DiagnosisTally());
        Means byGame = digest.add(means("game"));
        digest.read(inBlocksOf(10), 2);
        assertEquals(ROWS.size() / 4, diagnosis.copies());
        assertEquals(0, byGame.copies());
        assertEquals(
                Collections.nCopies(48, 7L),
                byGame.conditions().stream()
                        .map(one -> one.runs() + one.unpayable())
                        .toList());
    }

    @Test
    void streamingGivesTheSameConditions() {
        List<Condition> streamed = new ArrayList<>();
        Digest digest = new Digest();
        Means held = digest.add(means("game", "passed"));
        Means streaming = digest.add(means("game", "passed").streamingTo(streamed::add));
        digest.read(inBlocksOf(10), 2);
        assertTrue(streaming.conditions().size() <= 2);
        streamed.addAll(streaming.conditions());
        assertEquals(held.conditions(), streamed);
    }
}
