package teamwork.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import teamwork.experiment.internal.Policies;
import teamwork.game.Game;
import teamwork.learning.Engine;

/** The library refuses what it cannot answer, and never answers with another run's value. */
class MisuseTest {
    private static final Study PAIR = Study.of(Game.of(0.3, 0.8))
            .with(Key.EPISODES, 100)
            .with(Key.ARMS, 11)
            .replicates(2);

    private static Row firstRow(Experiment experiment) {
        List<Row> rows = new ArrayList<>();
        experiment.on(Engine.SCALAR).forEachRow(rows::add);
        return rows.get(0);
    }

    @Test
    void anItemOutsideItsRowIsRefused() {
        Row row = firstRow(Experiment.of(PAIR));
        assertEquals(
                "item is 2, but must be from 0 to 1 in the column effort",
                assertThrows(IllegalArgumentException.class, () -> row.number("effort", 2))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> row.number("outcome", 1));
        assertThrows(IllegalArgumentException.class, () -> new Row(row.block(), 1).number("effort", -1));
        assertThrows(IllegalArgumentException.class, () -> row.number("policy"));
    }

    @Test
    void cellsKeepEachItemAndEachTypeApart() {
        Cells wholes = new Cells(Column.of("counts", Column.Type.WHOLE, 2), 2);
        wholes.set(0, 0, 3);
        wholes.set(0, 1, 4);
        assertEquals(List.of(3L, 4L, 0L), List.of(wholes.whole(0, 0), wholes.whole(0, 1), wholes.whole(1, 0)));
        assertThrows(IllegalArgumentException.class, () -> wholes.set(0, new double[3]));

        Cells reals = new Cells(Column.of("size", Column.Type.REAL), 1);
        reals.set(0, 7L);
        assertEquals(7, reals.number(0, 0));

        Cells text = new Cells(Column.text("word", 3), 2);
        text.set(0, "abc");
        text.set(0, "z");
        assertEquals("z", text.text(0));
        assertThrows(IllegalArgumentException.class, () -> text.set(0, "abcd"));
        assertEquals("", text.text(1));
    }

    @Test
    void anExperimentNeedsAColumn() {
        assertThrows(IllegalArgumentException.class, () -> Experiment.of(PAIR).measuring(List.of()));
        assertThrows(
                IllegalArgumentException.class,
                () -> Experiment.of(PAIR).withoutTraining().measuring(List.of(Measure.q())));
    }

    @Test
    void trainingStaysOffWhateverIsMeasuredLater() {
        Experiment untrained = Experiment.of(PAIR).withoutTraining().measuring(Measure.standard());
        assertEquals(Experiment.of(PAIR).withoutTraining().columns(), untrained.columns());
        assertFalse(untrained.readable().stream().anyMatch(column -> column.scope() == Column.Scope.RUN));
    }

    @Test
    void policiesAreValues() {
        Row row = firstRow(Experiment.of(PAIR));
        Policies policies = Policies.of(row, false, true);
        policies.efforts()[0] = -7;
        policies.learned().get(0)[0] = -7;
        assertEquals(Policies.of(row, false, true), policies);
        assertEquals(Policies.of(row, false, true).hashCode(), policies.hashCode());
    }

    @Test
    void aColumnOfTheUsersOwnComesLastAndNeedsANameOfItsOwn() {
        List<Measure> measures = new ArrayList<>(Measure.standard());
        measures.add((columns, bounds) ->
                columns.number(new ColumnSpec.Real("mine", Description.of(Column.Scope.RUN, "mine")), trial -> 1));
        List<Column> columns = Experiment.of(PAIR).measuring(measures).columns();
        assertEquals("mine", columns.get(columns.size() - 1).name());
        measures.add((own, bounds) -> own.number(
                new ColumnSpec.Real("arm_regret", Description.of(Column.Scope.RUN, "arm regret")), trial -> -1));
        assertThrows(IllegalArgumentException.class, () -> Experiment.of(PAIR).measuring(measures));
    }
}
