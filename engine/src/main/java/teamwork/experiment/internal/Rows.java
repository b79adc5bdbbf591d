package teamwork.experiment.internal;

import static teamwork.experiment.StandardColumns.GRADE;
import static teamwork.experiment.StandardColumns.PLAYED_OUTCOME;
import static teamwork.experiment.StandardColumns.PLAYED_PASS_RATE;
import static teamwork.experiment.StandardColumns.STREAM;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import teamwork.experiment.Key;
import teamwork.experiment.Row;
import teamwork.experiment.Scenario;
import teamwork.game.Evaluation;
import teamwork.game.Game;
import teamwork.game.Player;
import teamwork.game.internal.Payable;
import teamwork.learning.Policy;
import teamwork.learning.Run;

/** Reads a run's game and learner settings back from its row, without the cost of a whole {@link Scenario}. */
public final class Rows {
    private Rows() {}

    /** Returns whether the row has the parameters' columns, which {@link #game} needs. */
    public static boolean describesGame(Row row) {
        return row.block().holds(Key.EXPERTISE.toString());
    }

    public static Game game(Row row) {
        double[] expertise = Key.EXPERTISE.of(row);
        double[] weight = Key.WEIGHT.of(row);
        double[] alpha = Key.ALPHA.of(row);
        double[] leisure = Key.LEISURE.of(row);
        List<Player> players = new ArrayList<>(expertise.length);
        for (int i = 0; i < expertise.length; i++) {
            players.add(new Player(expertise[i], weight[i], alpha[i], leisure[i]));
        }
        Evaluation evaluation = new Evaluation(
                gradeKind(row),
                row.number(Key.THRESHOLD),
                row.number(Key.STEEPNESS),
                row.number(Key.MAX_GRADE),
                (int) row.number(Key.RUNGS),
                row.number(Key.SPACING),
                Optional.empty());
        return new Game(players, row.number(Key.RHO), row.number(Key.TURN), evaluation);
    }

    public static Evaluation.Kind gradeKind(Row row) {
        return ParameterColumns.choice(Evaluation.Kind.class, Key.EVALUATION.of(row));
    }

    public static Policy policy(Row row) {
        return ParameterColumns.choice(Policy.class, Key.POLICY.of(row));
    }

    public static int players(Row row) {
        return (int) row.number(Key.PLAYERS);
    }

    public static int arms(Row row) {
        return (int) row.number(Key.ARMS);
    }

    public static long seed(Row row) {
        return row.block().cells(Key.SEED.toString()).whole(row.index(), 0);
    }

    /** Returns whether this release's random draws made the run, so that training it again would give the same bits. */
    public static boolean hasTodaysDraws(Row row) {
        return row.get(STREAM) == Run.streamVersion();
    }

    /** Returns whether the learned efforts get a grade of 0. A logistic grade that is stored as 0 has only underflowed. */
    public static boolean learnedEffortsPayNothing(Row row) {
        return row.get(GRADE) == 0 && gradeKind(row) != Evaluation.Kind.LOGISTIC;
    }

    /** Returns whether the team's grade was 0 in every episode of the last tenth. The row must have the columns of what was played. */
    public static boolean earnedNothingInLastTenth(Row row) {
        double passRate = row.get(PLAYED_PASS_RATE);
        double outcome = row.get(PLAYED_OUTCOME);
        // Most rows are decided before their kind of grade is read, which is text and so slow.
        return (passRate == 0 || outcome == 0) && Payable.wasNeverPaid(gradeKind(row), passRate, outcome);
    }
}
