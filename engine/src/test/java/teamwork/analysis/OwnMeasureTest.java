package teamwork.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static teamwork.experiment.StandardColumns.NEAREST_RANK;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PREDICTED_OUTCOME;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.experiment.Block;
import teamwork.experiment.Bounds;
import teamwork.experiment.Column;
import teamwork.experiment.Column.Scope;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Columns;
import teamwork.experiment.Description;
import teamwork.experiment.Experiment;
import teamwork.experiment.Key;
import teamwork.experiment.Measure;
import teamwork.experiment.Row;
import teamwork.experiment.Study;
import teamwork.experiment.internal.BuiltInColumns;
import teamwork.game.Game;
import teamwork.learning.Engine;

/** A column of the user's own, of any kind, is summarised exactly as the built-in column that it copies. */
class OwnMeasureTest {
    private static final Study STUDY = Study.of(Game.of(0.7, 0.7))
            .with(Key.EPISODES, 60)
            .with(Key.ARMS, 11)
            .over(Key.RHO, -10, 10)
            .over(Key.THRESHOLD, 3, 5)
            .replicates(3);

    /** Each built-in column that is copied, with its copy. */
    private static final Map<String, String> COPIES = Map.of(
            "outcome", "my_real",
            "effort", "my_reals",
            "settled", "my_flag",
            "equilibria", "my_whole",
            "predicted_outcome", "my_exact",
            "complete", "my_exact_flag",
            "nearest_rank", "my_label");

    private static final ColumnSpec.Real MY_EXACT = new ColumnSpec.Real("my_exact", PREDICTED_OUTCOME.description());

    private static void declare(Columns columns, Bounds bounds) {
        columns.number(MY_EXACT, trial -> trial.solution().predicted().outcome());
        columns.number(
                new ColumnSpec.Real("my_real", OUTCOME.description().withPredictedTwin(MY_EXACT)),
                trial -> trial.greedy().outcome());
        columns.numbers(
                new ColumnSpec.Reals("my_reals", Description.ofShare(Scope.RUN, "my effort")),
                trial -> trial.greedy().efforts(),
                bounds.players());
        columns.flag(new ColumnSpec.Flag("my_flag", Description.ofShare(Scope.RUN, "my flag")), trial -> trial.learned()
                .settled(trial.index()));
        columns.whole(
                new ColumnSpec.Whole("my_whole", Description.of(Scope.GAME, "my whole")),
                trial -> trial.solution().equilibria().size());
        columns.flag(
                new ColumnSpec.Flag("my_exact_flag", Description.ofShare(Scope.GAME, "my exact flag")),
                trial -> trial.solution().complete());
        columns.whole(new ColumnSpec.Whole("my_label", NEAREST_RANK.description()), trial -> trial.solution()
                .rank(trial.nearest().orElseThrow()));
        columns.text(
                new ColumnSpec.Text("my_text", Description.of(Scope.GAME, "task")),
                trial -> trial.run().game().taskType().name(),
                16);
        columns.text(new ColumnSpec.Text("my_run_text", Description.of(Scope.RUN, "word")), trial -> "a", 1);
        columns.numbers(
                new ColumnSpec.Reals("my_dump", Description.of(Scope.DUMP, "my dump")), trial -> new double[4], 2, 2);
        columns.whole(new ColumnSpec.Whole("top_3", Description.of(Scope.RUN, "top 3")), trial -> trial.run()
                .replicate());
    }

    private static Experiment experiment() {
        List<Measure> measures = new ArrayList<>(Measure.standard());
        measures.add(OwnMeasureTest::declare);
        return Experiment.of(STUDY).measuring(measures).on(Engine.SCALAR);
    }

    private static List<Summary.Condition> summary(List<Block> blocks, String quantity, Key... by) {
        Summary summary = Summary.by(by).of(quantity);
        blocks.forEach(summary);
        return summary.conditions();
    }

    @Test
    void summariesAgree() {
        List<Block> blocks = new ArrayList<>();
        experiment().run(blocks::add);
        COPIES.forEach((builtIn, own) -> {
            assertEquals(summary(blocks, builtIn, Key.RHO), summary(blocks, own, Key.RHO), own);
            assertEquals(
                    summary(blocks, builtIn, Key.RHO, Key.THRESHOLD),
                    summary(blocks, own, Key.RHO, Key.THRESHOLD),
                    own);
        });
        assertEquals(summary(blocks, "effort_2"), summary(blocks, "my_reals_2"));
        for (Summary.Condition condition : summary(blocks, "my_flag", Key.RHO, Key.THRESHOLD)) {
            Interval rate = condition.intervals().get(0);
            assertEquals(Interval.wilson(Math.round(3 * rate.mean()), 3), rate);
        }
        assertEquals(1, summary(blocks, "top_3").get(0).intervals().get(0).mean());
        assertThrows(IllegalArgumentException.class, () -> summary(blocks, "my_text"));
    }

    @Test
    void gameTablesAgree() {
        GameTable table = new GameTable(experiment());
        assertEquals(
                List.of(
                        "my_exact",
                        "my_real_mean",
                        "my_real_sd",
                        "my_reals_mean",
                        "my_reals_sd",
                        "my_flag_rate",
                        "my_whole",
                        "my_exact_flag",
                        "my_text"),
                table.columns().stream()
                        .map(Column::name)
                        .filter(name -> name.startsWith("my_"))
                        .toList());
        List<Row> rows = new ArrayList<>();
        table.forEachRow(rows::add);
        assertEquals("CONJUNCTIVE", rows.get(0).text("my_text"));
        COPIES.forEach((builtIn, own) -> {
            for (String suffix : List.of("", "_mean", "_sd", "_rate")) {
                assertEquals(
                        table.column(builtIn + suffix).isPresent(),
                        table.column(own + suffix).isPresent(),
                        own + suffix);
                for (Row row : table.column(own + suffix).isPresent() ? rows : List.<Row>of()) {
                    assertArrayEquals(row.numbers(builtIn + suffix), row.numbers(own + suffix), own + suffix);
                }
            }
        });
    }

    @Test
    void aTwinIsFoundByTheDescription() {
        assertEquals(
                "my_exact",
                Quantities.predicted(Quantity.named("my_real"), experiment())
                        .orElseThrow()
                        .column());
        assertEquals(Optional.empty(), Quantities.predicted(Quantity.named("my_flag"), experiment()));
    }

    @Test
    void everyBuiltInColumnIsKnownByItsName() {
        List<Measure> all = new ArrayList<>(Measure.standard());
        all.addAll(List.of(Measure.logit(), Measure.q(), Measure.trace(10)));
        Experiment experiment = Experiment.of(Study.of(Game.of(0.5)).with(Key.EPISODES, Key.AUTO))
                .measuring(all);
        for (Column column : experiment.readable()) {
            Column stored = new Column(column.name(), column.type(), column.itemBytes(), column.shape());
            assertTrue(BuiltInColumns.named(column.name()).isPresent(), column.name());
            assertEquals(column.scope(), stored.scope(), column.name());
            assertEquals(column.description().label(), stored.description().label(), column.name());
        }
    }
}
