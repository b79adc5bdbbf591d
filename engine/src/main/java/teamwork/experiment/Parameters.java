package teamwork.experiment;

import java.util.stream.IntStream;
import teamwork.experiment.Column.Scope;

/** A run's place in its study, and its parameters. Those that release 1.0.0 lacked come after its other columns. */
enum Parameters implements Measure {
    FIRST,
    LATER;

    @Override
    public void declare(Columns columns, Bounds bounds) {
        if (this == FIRST) {
            columns.whole("game", Scope.GAME, Trial::game);
            columns.whole("replicate", Scope.LABEL, trial -> trial.run().replicate());
        }
        if (this == FIRST && bounds.nameLength() > 0) {
            columns.add(
                    Column.text("name", bounds.nameLength()),
                    Scope.GAME,
                    (trial, cells, row) -> cells.set(row, trial.scenario().name()));
        }
        for (Key key : Key.values()) {
            if ((this == FIRST) == key.isLater()) {
                continue;
            }
            if (key == Key.EPISODES && bounds.auto()) {
                columns.whole(
                        key.toString(), Scope.RUN, trial -> trial.learned().episodes(trial.index()));
            } else if (key.isOwn() && bounds.ownSettings()) {
                columns.numbers(
                        key.toString(),
                        Scope.GAME,
                        trial -> {
                            double[] values = key.of(trial.scenario());
                            return IntStream.range(0, trial.run().game().size())
                                    .mapToDouble(i -> values[i % values.length])
                                    .toArray();
                        },
                        bounds.players());
            } else {
                columns.add(
                        key.column(bounds.players()),
                        Scope.GAME,
                        (trial, cells, row) -> key.write(cells, row, key.of(trial.scenario())));
            }
        }
    }
}
