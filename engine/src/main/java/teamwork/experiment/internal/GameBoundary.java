package teamwork.experiment.internal;

import static teamwork.experiment.StandardColumns.GAME;

import teamwork.experiment.Row;

/** Tells where one game's runs end and the next game's begin, as rows go by in study order. */
public final class GameBoundary {
    private long game = -1;
    private int phase;

    /** Returns whether this row belongs to another game or phase than the row before it did. That is so for the first row. */
    public boolean isCrossedAt(Row row) {
        boolean isCrossed = row.get(GAME) != game || PhaseRows.phase(row) != phase;
        game = row.get(GAME);
        phase = PhaseRows.phase(row);
        return isCrossed;
    }
}
