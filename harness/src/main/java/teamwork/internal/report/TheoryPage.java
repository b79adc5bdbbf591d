package teamwork.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import teamwork.equilibrium.Profile;
import teamwork.equilibrium.Solver;
import teamwork.equilibrium.Theory;
import teamwork.experiment.Study;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.internal.input.Values;
import teamwork.internal.report.Figure.Series;
import teamwork.internal.report.Figure.Style;

/** For each game, the aggregate replacement function, and a disjunctive task's share functions. */
public final class TheoryPage {
    public static final int MOST_GAMES = 24;

    private static final int MOST_CURVES = 6;
    private static final int POINTS = 400;

    private TheoryPage() {}

    public static Path write(Study study, Path folder) throws IOException {
        Page page = new Page()
                .text(
                        "A player's replacement is the contribution that meets their first-order condition if the team's outcome is G. The aggregate is the outcome that those contributions give, so an equilibrium is a fixed point of it. In a disjunctive task each set of workers has a curve of its own. With several rungs, a fixed point need not be an equilibrium.");
        for (long index = 0; index < study.games(); index++) {
            Game game = study.scenario(index).game();
            page.heading("Game " + index + ": " + Values.describe(study.scenario(index)));
            if (game.evaluation().kind() == Evaluation.Kind.STEP) {
                page.text("The step grade has no slope, so it has no replacement function.");
            } else {
                Figure aggregate = aggregate("replacement-" + index, game);
                page.figures(
                        game.rho() > 1 && Theory.appliesTo(game)
                                ? List.of(aggregate, shares("shares-" + index, game))
                                : List.of(aggregate));
            }
        }
        return page.write(folder, "Equilibria as fixed points");
    }

    public static Figure aggregate(String id, Game game) {
        List<Profile> all = Solver.solve(game).equilibria();
        double[] fixed = all.stream().mapToDouble(Profile::outcome).distinct().toArray();
        double top = Arrays.stream(fixed)
                .filter(outcome -> outcome > 0)
                .map(outcome -> 1.4 * outcome)
                .max()
                .orElse(game.bestOutcome());
        double[] outcomes = DoubleStream.concat(
                        Arrays.stream(fixed), IntStream.rangeClosed(1, POINTS).mapToDouble(i -> top * i / POINTS))
                .filter(outcome -> outcome > 0)
                .sorted()
                .toArray();
        List<Series> series = new ArrayList<>();
        for (Profile like : all.subList(0, Math.min(all.size(), game.rho() > 1 ? MOST_CURVES : 1))) {
            String workers = IntStream.range(0, game.size())
                    .filter(i -> like.efforts()[i] > 0)
                    .mapToObj(i -> Integer.toString(i + 1))
                    .collect(Collectors.joining("+"));
            series.add(Series.curve(
                    game.rho() <= 1 ? "aggregate" : workers.isEmpty() ? "nobody works" : "workers " + workers,
                    series.size() % 2 == 0 ? Style.LINE : Style.DASHED,
                    series.size(),
                    outcomes,
                    outcome -> {
                        double aggregate = Theory.aggregateReplacement(like, outcome);
                        return aggregate > 2 * top ? Double.NaN : aggregate;
                    }));
        }
        series.add(Series.curve("identity", Style.GUIDE, 0, new double[] {0, top}, outcome -> outcome));
        series.add(Series.of("equilibria", Style.POINTS, MOST_CURVES, fixed, fixed));
        return new Figure.Plot(
                id,
                new Figure.Labels(
                        "The aggregate replacement function",
                        "team outcome G",
                        "outcome of the replacements",
                        game.rho() > 1 && all.size() > MOST_CURVES
                                ? "For the first " + MOST_CURVES + " equilibria"
                                : ""),
                series);
    }

    public static Figure shares(String id, Game game) {
        Theory theory = Theory.of(game);
        double top = 1.2
                * IntStream.range(0, game.size())
                        .mapToDouble(theory::standaloneOutcome)
                        .max()
                        .orElseThrow();
        List<Series> series = IntStream.range(0, Math.min(game.size(), MOST_CURVES))
                .mapToObj(player -> {
                    double[][] points = theory.shareCurve(player, POINTS / 4, Math.max(top, game.bestOutcome() / 2));
                    return Series.of(
                            "player " + (player + 1),
                            player % 2 == 0 ? Style.LINE : Style.DASHED,
                            player,
                            points[0],
                            points[1]);
                })
                .toList();
        return new Figure.Plot(
                id,
                new Figure.Labels(
                        "Share functions: working, and idling at 0",
                        "team outcome G",
                        "share of the outcome",
                        game.size() > MOST_CURVES ? "For the first " + MOST_CURVES + " players" : ""),
                series);
    }
}
