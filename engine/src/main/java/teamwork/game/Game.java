package teamwork.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import teamwork.game.internal.Efforts;
import teamwork.game.internal.Elementary;
import teamwork.game.internal.GameIdentity;
import teamwork.game.internal.Outcome;

/**
 * A teamwork game: each player splits a turn between a shared task and free time, and all get the team's grade.
 *
 * <p>An <em>effort</em> is the share of the turn spent on the task, from 0 to 1; arrays of efforts hold one a player.
 * Every method gives the same bits on every JDK.
 *
 * @param players the team
 * @param rho how contributions combine; see {@link TaskType}
 * @param turn the time each player has
 * @param evaluation how the outcome is graded
 */
public record Game(List<Player> players, double rho, double turn, Evaluation evaluation) {
    /** The largest team. */
    public static final int MOST_PLAYERS = 256;

    /** The least absolute value of {@link #rho()}. Nearer 0, the outcome runs to 0 or to infinity. */
    public static final double LEAST_RHO = 0.1;

    /** The range of {@link #size()}. */
    public static final Parameter PLAYERS = Parameter.whole("players", 1, MOST_PLAYERS, "the size of the team");

    /** The range and default of {@link #rho()}. */
    public static final Parameter RHO = Parameter.real(
                    "rho",
                    LEAST_RHO,
                    1e4,
                    "the type of task: below 1 conjunctive (the weakest work counts most), at 1 additive, above 1 disjunctive (the best work counts most)")
            .ofEitherSign()
            .orElse(1);

    /** The range and default of {@link #turn()}. */
    public static final Parameter TURN = Parameter.real(
                    "turn", 1e-3, 1e6, "the time that each player splits between work and free time")
            .orElse(10);

    /** Free time may be worth this much, which leaves room in a double for the grade and for the sum of a team's payoffs. */
    private static final double MAX_FREE_TIME_VALUE = 1e200;

    /** Checks every value against its range. */
    public Game {
        players = List.copyOf(players);
        PLAYERS.check(players.size());
        rho = RHO.check(rho);
        turn = TURN.check(turn);
        Objects.requireNonNull(evaluation, "evaluation");
        for (Player player : players) {
            if (player.alpha() * Elementary.log(player.leisure() * turn) > Elementary.log(MAX_FREE_TIME_VALUE)) {
                throw new IllegalArgumentException("alpha is " + player.alpha() + " with turn " + turn + " and leisure "
                        + player.leisure() + ", but (leisure * turn)^alpha must be below 1e200");
            }
        }
    }

    /** Returns the game of players with this expertise, and every other parameter at its default. */
    public static Game of(double... expertise) {
        return new Game(
                Arrays.stream(expertise).mapToObj(Player::of).toList(),
                RHO.defaultValue().orElseThrow(),
                TURN.defaultValue().orElseThrow(),
                Evaluation.of(
                        Evaluation.Kind.LOGISTIC,
                        Evaluation.THRESHOLD.defaultValue().orElseThrow()));
    }

    /** Returns this game with another {@code rho}. */
    public Game withRho(double value) {
        return new Game(players, value, turn, evaluation);
    }

    /** Returns this game with another grade. */
    public Game withEvaluation(Evaluation value) {
        return new Game(players, rho, turn, value);
    }

    /**
     * Returns this game with one player for each expertise. A player keeps their weight, alpha and leisure, and a new player
     * takes those of the first.
     */
    public Game withExpertise(double... expertise) {
        List<Player> team = new ArrayList<>();
        for (int i = 0; i < expertise.length; i++) {
            Player like = player(i < size() ? i : 0);
            team.add(new Player(expertise[i], like.weight(), like.alpha(), like.leisure()));
        }
        return new Game(team, rho, turn, evaluation);
    }

    /** Returns the number of players. */
    public int size() {
        return players.size();
    }

    /** Returns the player at this index, from 0. */
    public Player player(int index) {
        return players.get(index);
    }

    /** Returns the kind of task. */
    public TaskType taskType() {
        double firstWeight = GameIdentity.rounded(player(0).weight());
        boolean equalWeights =
                players.stream().allMatch(player -> GameIdentity.rounded(player.weight()) == firstWeight);
        return TaskType.of(rho, equalWeights);
    }

    /** Returns the work a player does: {@code effort · expertise · turn}. */
    public double contribution(int player, double effort) {
        return effort * player(player).expertise() * turn;
    }

    /** Returns the team outcome {@code G = (Σ weight · contribution^rho)^(1/rho)}. */
    public double outcome(double... efforts) {
        Efforts.check(this, efforts);
        return Outcome.of(this, efforts);
    }

    /** Returns the outcome when everyone works the whole turn. */
    public double bestOutcome() {
        double[] allOut = new double[size()];
        Arrays.fill(allOut, 1);
        return outcome(allOut);
    }

    /** Returns each player's share of the outcome, {@code weight · (contribution / G)^rho}; all 0 when G is 0. */
    public double[] shares(double... efforts) {
        Efforts.check(this, efforts);
        return Outcome.shares(this, efforts);
    }

    /** Returns each player's payoff, {@code freeTime^alpha · σ(G)}. */
    public double[] payoffs(double... efforts) {
        double logGrade = evaluation.logGrade(outcome(efforts));
        double[] payoffs = new double[size()];
        for (int i = 0; i < payoffs.length; i++) {
            double freeTime = (1 - efforts[i]) * player(i).leisure() * turn;
            payoffs[i] = Elementary.exp(player(i).alpha() * Elementary.log(freeTime) + logGrade);
        }
        return payoffs;
    }

    /**
     * Returns the potential {@code Σ alpha · log(1 - effort) + log σ(G)}. When one player alone changes effort, the
     * logarithm of their payoff changes by as much as this does.
     */
    public double potential(double... efforts) {
        double potential = evaluation.logGrade(outcome(efforts));
        for (int i = 0; i < efforts.length; i++) {
            potential += Efforts.logFreeTimeValue(player(i), efforts[i]);
        }
        return potential;
    }
}
