package teamwork.learning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import teamwork.equilibrium.Solver;
import teamwork.game.Game;
import teamwork.game.Games;
import teamwork.game.Player;

class SettlingTest {
    private static final Trainer TRAINER = Trainer.create().withEngine(Engine.VECTOR);
    private static final Learner LEARNER = Learner.of(Schedule.ANNEALED);

    @Test
    void whatWasPlayedIsTheMeanOfTheLastTenth() {
        // At this temperature every arm is as likely as another: the efforts 0, 1/2 and 1.
        Game game = Games.logistic(1, 5, 0.4, 0.8);
        Learned learned = TRAINER.train(Run.replicates(
                game, LEARNER.withArms(3).withTemperatures(1000, 1000).withEpisodes(200_000), 1, 1));
        assertArrayEquals(new double[] {0.5, 0.5}, learned.playedEfforts(0), 0.012);
        assertEquals(6, learned.playedOutcome(0), 0.1);
        assertEquals(5.0 / 9, learned.playedPassRate(0), 0.014);
        // Of ten episodes only the last counts, and of a cooling learner's only the cold ones.
        Learned few = TRAINER.train(Run.replicates(game, LEARNER.withEpisodes(10), 1, 20));
        for (int run = 0; run < few.size(); run++) {
            assertEquals(game.outcome(few.playedEfforts(run)), few.playedOutcome(run), 1e-4);
        }
    }

    @Test
    void largeTeamsThatAreFarFromEquilibriumAreFlaggedAndPairsAreNot() {
        Random random = new Random(5);
        List<Run> runs = IntStream.range(0, 64)
                .mapToObj(i -> {
                    Game game =
                            Game.of(random.doubles(i < 32 ? 16 : 2, 0.3, 0.95).toArray());
                    return new Run(
                            Games.logistic(
                                    1,
                                    game.bestOutcome() * random.nextDouble(0.35, 0.65),
                                    game.players().stream()
                                            .mapToDouble(Player::expertise)
                                            .toArray()),
                            LEARNER,
                            1,
                            0);
                })
                .toList();
        Learned learned = TRAINER.train(runs);
        int[] far = IntStream.range(0, 32)
                .filter(i -> Solver.solve(runs.get(i).game()).predicted().gap(learned.efforts(i)) > 0.1)
                .toArray();
        assertTrue(far.length > 20
                && Arrays.stream(far).filter(i -> !learned.settled(i)).count() >= 0.8 * far.length);
        assertTrue(IntStream.range(32, 64).filter(learned::settled).count() >= 31);
    }

    @Test
    void aRunThatStillHoldsItsFirstValuesHasNotSettled() {
        for (double initialQ : new double[] {1000, 1e30, 1e200}) {
            Learner learner = Learner.of(Schedule.ANNEALED).withInitialQ(initialQ);
            Learned learned = Trainer.create().train(Run.replicates(Game.of(0.3, 0.8), learner, 1, 16));
            for (int run = 0; run < 16; run++) {
                assertEquals(initialQ == 1000, learned.settled(run), "initial_q " + initialQ);
            }
        }
    }

    @Test
    void anAutomaticRunHasTheBitsOfItsOwnLength() {
        Learner auto = LEARNER.withArms(21).withEpisodes(200).withAutoEpisodes(40_000);
        List<Run> runs = Run.replicates(Game.of(0.3, 0.8, 0.6), auto, 1, 40);
        Learned learned = TRAINER.withQ().train(runs);
        List<Run> fixed = IntStream.range(0, 40)
                .mapToObj(i -> new Run(runs.get(i).game(), auto.withEpisodes(learned.episodes(i)), 1, i))
                .toList();
        assertEquals(Fingerprint.of(TRAINER, fixed), Fingerprint.of(TRAINER, runs));
        Set<Integer> lengths =
                IntStream.range(0, 40).mapToObj(learned::episodes).collect(Collectors.toSet());
        assertTrue(lengths.size() > 1 && Set.of(800, 3200, 12_800, 40_000).containsAll(lengths), lengths::toString);
    }
}
