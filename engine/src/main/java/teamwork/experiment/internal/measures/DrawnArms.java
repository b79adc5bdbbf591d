package teamwork.experiment.internal.measures;

import static teamwork.experiment.StandardColumns.PLAY;

import java.util.Arrays;
import teamwork.experiment.Bounds;
import teamwork.experiment.Columns;
import teamwork.experiment.Measure;
import teamwork.experiment.Trial;
import teamwork.learning.Trainer;

/** The arm that each player drew, by episode and player. */
public final class DrawnArms implements Measure {
    @Override
    public void declare(Columns columns, Bounds bounds) {
        columns.shorts(PLAY, trial -> arms(trial, bounds.players()), bounds.episodes(), bounds.players());
    }

    /** Each episode has a place for every player of the study's largest team. */
    private static short[] arms(Trial trial, int mostPlayers) {
        short[] drawn = trial.learned().play(trial.index());
        int players = trial.run().game().size();
        int episodes = drawn.length / players;
        short[] padded = new short[episodes * mostPlayers];
        Arrays.fill(padded, (short) -1);
        for (int episode = 0; episode < episodes; episode++) {
            System.arraycopy(drawn, episode * players, padded, episode * mostPlayers, players);
        }
        return padded;
    }

    @Override
    public Trainer prepare(Trainer trainer) {
        return trainer.withPlay();
    }
}
