package teamwork.internal.bench;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import teamwork.experiment.Axis;
import teamwork.experiment.Key;
import teamwork.experiment.Study;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.learning.Learner;
import teamwork.learning.Run;

/** The games that are timed. */
final class Workloads {
    private static final double[] RHOS = {1, -100, -10, -3, 0.5, 3, 10, 100};

    private Workloads() {}

    /** No two teams share a parameter, of the game or of the learner. */
    static List<Run> varied(int teams, Learner learner) {
        Random random = new Random(1);
        List<Evaluation.Kind> kinds = List.of(Evaluation.Kind.values());
        return IntStream.range(0, teams)
                .mapToObj(team -> {
                    List<Player> players = Stream.generate(() -> new Player(
                                    random.nextDouble(0.1, 1),
                                    random.nextDouble(0.5, 2),
                                    random.nextDouble(1, 3),
                                    random.nextDouble(0.5, 2)))
                            .limit(2)
                            .toList();
                    Evaluation grade = new Evaluation(
                            kinds.get(team % kinds.size()),
                            random.nextDouble(2, 7),
                            random.nextDouble(1, 4),
                            random.nextDouble(5, 20));
                    Game game = new Game(
                            players,
                            RHOS[team % RHOS.length] * random.nextDouble(0.5, 2),
                            random.nextDouble(8, 12),
                            grade);
                    return new Run(
                            game,
                            learner.withTemperatures(random.nextDouble(0.1, 0.5), random.nextDouble(0.008, 0.05))
                                    .withRateK(random.nextDouble(500, 3000)),
                            team,
                            0);
                })
                .toList();
    }

    static List<Game> paperGrid() {
        Study grid = Study.of(Game.of(1))
                .over(Axis.teams(Key.EXPERTISE, new double[] {0.1, 0.3, 0.5, 0.7, 0.9}, 2))
                .over(Key.RHO, RHOS)
                .over(Key.THRESHOLD, 3, 5, 7);
        return LongStream.range(0, grid.games())
                .mapToObj(game -> grid.scenario(game).game())
                .toList();
    }
}
