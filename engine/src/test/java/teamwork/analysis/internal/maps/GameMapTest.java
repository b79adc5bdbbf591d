package teamwork.analysis.internal.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teamwork.analysis.Level;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.Digest;
import teamwork.analysis.internal.digest.RowFactor;
import teamwork.analysis.internal.digest.Survey;
import teamwork.experiment.Axis;
import teamwork.experiment.Experiment;
import teamwork.experiment.Key;
import teamwork.experiment.Setting;
import teamwork.experiment.Source;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;
import teamwork.game.Evaluation;

class GameMapTest {
    private static final Variable FIRST = Key.EXPERTISE.player(1);
    private static final Variable SECOND = Key.EXPERTISE.player(2);

    private static MapAxis axis(Key key, double... values) {
        TreeSet<Level> levels = new TreeSet<>();
        DoubleStream.of(values).forEach(value -> levels.add(new Level(List.of(value), "")));
        return new MapAxis(RowFactor.of(key.all()), levels);
    }

    private static Axis tenths(Variable variable, int count) {
        return Axis.of(IntStream.rangeClosed(1, count)
                .mapToObj(i -> new Setting(variable, i / 10.0))
                .toList());
    }

    private static GameMap learnedRegimes(Study study, Variable x, Variable y) {
        Source runs = Experiment.of(study.with(Key.EPISODES, 1).with(Key.ARMS, 2));
        Digest plan = new Digest();
        Survey survey = plan.add(new Survey(runs).add(List.of(RowFactor.of(x), RowFactor.of(y))));
        runs.run(plan);
        Grid grid = Grid.of(survey.of(RowFactor.of(x)), survey.of(RowFactor.of(y)));
        Digest digest = new Digest();
        GameMap map = digest.add(GameMap.of(runs, Quantity.named("regime"), grid, List.of()));
        runs.run(digest);
        return map;
    }

    @Test
    void anAxisIsAScaleOnlyWhereItsLevelsAreEvenOnIt() {
        assertEquals(1.5, axis(Key.THRESHOLD, 1, 2, 3).valueAt(1), 1e-12);
        assertEquals(Math.sqrt(10), axis(Key.THRESHOLD, 1, 10, 100).valueAt(1), 1e-12);
        assertFalse(axis(Key.THRESHOLD, 1, 2, 5).isScale());
        assertFalse(axis(Key.THRESHOLD, 1, 2, 3, 5, 7, 10).isScale());
    }

    @Test
    void aValueLeftOutOfARangeKeepsItsPlace() {
        MapAxis rho = axis(Key.RHO, -0.2, -0.1, 0.1, 0.2, 0.3);
        assertTrue(rho.isScale());
        assertEquals(
                List.of(-0.2, -0.1, 0.0, 0.1, 0.2, 0.3),
                rho.levels().stream().map(Level::number).toList());
    }

    @Test
    void anAxisBreaksOnlyWhereRhoPassesZero() {
        MapAxis rho = axis(Key.RHO, -1.5, -0.5, 0.5, 1.5);
        assertEquals(
                List.of(2),
                IntStream.rangeClosed(0, 4).filter(rho::breaksBefore).boxed().toList());
    }

    /**
     * Under the linear grade with alpha 2, a player of expertise w beside one of expertise s gives (3 − 2 s / w) / 5 of their turn.
     * That passes 2% at w = s / 1.45.
     */
    @Test
    void bordersLieWhereTheWeakerPlayerStartsToWork() {
        Setting linear = new Setting(
                Key.EVALUATION.all(), List.of(Evaluation.Kind.values()).indexOf(Evaluation.Kind.LINEAR));
        Study study = Study.of(List.of(linear), List.of(tenths(FIRST, 10), tenths(SECOND, 10)));
        GameMap map = learnedRegimes(study, FIRST, SECOND);
        Borders borders = map.borders().orElseThrow();
        assertTrue(borders.areCurves() && borders.pieces().size() > 20);
        for (Borders.Piece piece : borders.pieces()) {
            double first = map.grid().x().valueAt(piece.crossing().x());
            double second = map.grid().y().valueAt(piece.crossing().y());
            assertEquals(Math.max(first, second) / 1.45, Math.min(first, second), 0.001);
        }
    }

    @Test
    void edgesInOneLineBecomeOnePiece() {
        // A pair of expertise 0.1 does not work at any of these marks, and a pair of expertise 0.2 does at all of them.
        Study pairs = Study.of(List.of(new Setting(Key.PLAYERS.all(), 2)), List.of(tenths(Key.EXPERTISE.all(), 2)));
        GameMap map = learnedRegimes(pairs.over(Key.THRESHOLD, 3, 4, 5), Key.EXPERTISE.all(), Key.THRESHOLD.all());
        assertEquals(
                List.of(new Borders.Piece(new Borders.Point(1, 0), new Borders.Point(1, 1.5), new Borders.Point(1, 3))),
                map.borders().orElseThrow().pieces());
    }

    @Test
    void aCoarseGridHasBordersAlongItsCellsAndNoneAcrossRhoZero() {
        // Pairs of expertise 0.1 and 0.2 do not work where rho is below 0, and the stronger pair does where it is 1.
        Study pairs = Study.of(List.of(new Setting(Key.PLAYERS.all(), 2)), List.of(tenths(Key.EXPERTISE.all(), 2)));
        GameMap map = learnedRegimes(pairs.over(Key.RHO, -0.1, 1), Key.EXPERTISE.all(), Key.RHO.all());
        Layer.Regimes predicted = map.predicted().orElseThrow();
        assertEquals(
                List.of("collapse", "collapse", "collapse", "all_work"),
                IntStream.range(0, 4)
                        .mapToObj(
                                cell -> predicted.commonest(cell).orElseThrow().toString())
                        .toList());
        assertEquals(
                List.of(new Borders.Piece(new Borders.Point(1, 1), new Borders.Point(1, 1.5), new Borders.Point(1, 2))),
                map.borders().orElseThrow().pieces());
    }
}
