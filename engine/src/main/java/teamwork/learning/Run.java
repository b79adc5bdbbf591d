package teamwork.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import teamwork.game.Game;
import teamwork.game.Parameter;

/**
 * One training of one team. Its random numbers depend on the seed, the games' values and the replicate, and on nothing else.
 * So a run gives the same bits alone or beside any other runs, whatever the threads, engine, vector width and JDK.
 *
 * @param game what the team plays
 * @param learner how its players learn
 * @param seed picks the random stream
 * @param replicate tells runs of one game and seed apart, from 0
 * @param experience what each player has learned before, or empty if they all start afresh
 * @param laterPhases the phases that follow the first, which is this game and learner
 */
public record Run(
        Game game, Learner learner, long seed, int replicate, List<Experience> experience, List<Phase> laterPhases) {
    /** The most phases of a run, with its first. */
    public static final int MOST_PHASES = 64;

    /** The range and default of {@link #seed()}: any long. */
    public static final Parameter SEED = Parameter.whole(
                    "seed",
                    Long.MIN_VALUE,
                    Long.MAX_VALUE,
                    "the seed of the random numbers; the same seed gives the same results")
            .orElse(1);

    /** The range and default of the number of replicates. */
    public static final Parameter REPLICATES = Parameter.whole(
                    "replicates",
                    1,
                    1_000_000_000,
                    "how often each game is trained, each time with other random numbers")
            .orElse(1);

    /** Checks every value against its range. */
    public Run {
        Objects.requireNonNull(game, "game");
        Objects.requireNonNull(learner, "learner");
        SEED.check((double) seed);
        experience = List.copyOf(experience);
        laterPhases = List.copyOf(laterPhases);
        checkSettingsFit(learner, game);
        checkExperience(experience, learner, game);
        checkPhases(laterPhases, learner, game);
        if (replicate < 0) {
            throw new IllegalArgumentException("replicate is " + replicate + ", but must be 0 or more");
        }
    }

    /** A run of one phase, whose players start afresh. */
    public Run(Game game, Learner learner, long seed, int replicate) {
        this(game, learner, seed, replicate, List.of(), List.of());
    }

    static void checkSettingsFit(Learner learner, Game game) {
        if (!learner.players().isEmpty() && learner.players().size() != game.size()) {
            throw new IllegalArgumentException("the learner has settings for "
                    + learner.players().size() + " players, but the team has " + game.size());
        }
    }

    private static void checkExperience(List<Experience> experience, Learner learner, Game game) {
        if (experience.isEmpty()) {
            return;
        }
        if (!learner.policy().uses(Learner.INITIAL_Q)) {
            throw new IllegalArgumentException("only softmax and epsilon-greedy players can start from Q tables");
        }
        if (experience.size() != game.size()
                || experience.stream().anyMatch(own -> own.q().size() != learner.arms())) {
            throw new IllegalArgumentException(
                    "the run needs " + game.size() + " Q tables of " + learner.arms() + " arms each");
        }
    }

    private static void checkPhases(List<Phase> later, Learner first, Game game) {
        if (later.size() >= MOST_PHASES) {
            throw new IllegalArgumentException(
                    "the run has " + (later.size() + 1) + " phases, but may have at most " + MOST_PHASES);
        }
        for (int i = 0; i < later.size(); i++) {
            Learner learner = later.get(i).learner();
            int playersBefore = (i == 0 ? game : later.get(i - 1).game()).size();
            if (first.isAuto() || learner.isAuto()) {
                throw new IllegalArgumentException("a run with phases needs a fixed number of episodes in each");
            }
            if (learner.arms() != first.arms() || learner.policy() != first.policy()) {
                throw new IllegalArgumentException(
                        "phase " + (i + 1) + " changes the arms or the policy, which a run must keep");
            }
            if (later.get(i).origins().stream().anyMatch(origin -> origin >= playersBefore)) {
                throw new IllegalArgumentException("phase " + (i + 1) + " has the origins "
                        + later.get(i).origins() + ", but the phase before has " + playersBefore + " players");
            }
        }
    }

    /** Returns this run with one more phase at its end. */
    public Run then(Phase next) {
        List<Phase> all = new ArrayList<>(laterPhases);
        all.add(next);
        return new Run(game, learner, seed, replicate, experience, all);
    }

    /** Returns this run with players who start from these Q tables, and not from the learner's {@code initialQ}. */
    public Run startingFrom(List<Experience> ofEachPlayer) {
        return new Run(game, learner, seed, replicate, ofEachPlayer, laterPhases);
    }

    /** Returns this run as another replicate. */
    public Run withReplicate(int value) {
        return new Run(game, learner, seed, value, experience, laterPhases);
    }

    /** Returns the number of phases, with the first. */
    public int phases() {
        return laterPhases.size() + 1;
    }

    /** Returns the game and learner of one phase, counted from 0, as a run of their own with fresh players. */
    public Run alone(int phase) {
        if (phase == 0) {
            return new Run(game, learner, seed, replicate);
        }
        Phase later = laterPhases.get(phase - 1);
        return new Run(later.game(), later.learner(), seed, replicate);
    }

    /** Returns the first {@code count} replicates of a game. */
    public static List<Run> replicates(Game game, Learner learner, long seed, int count) {
        REPLICATES.check(count);
        return IntStream.range(0, count)
                .mapToObj(i -> new Run(game, learner, seed, i))
                .toList();
    }

    /** Returns the number of this release's random draws, which the column {@code stream} holds. */
    public static int streamVersion() {
        return 3;
    }
}
