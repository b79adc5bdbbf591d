package teamwork.experiment;

import java.util.List;
import teamwork.experiment.internal.measures.Curves;
import teamwork.experiment.internal.measures.DrawnArms;
import teamwork.experiment.internal.measures.LogitGap;
import teamwork.experiment.internal.measures.QTables;
import teamwork.experiment.internal.measures.StandardMeasures;
import teamwork.learning.Trainer;

/** A group of result columns. It declares them, and how each is filled; folders, exports and summaries follow from that. */
public interface Measure {
    /** Declares the columns, for a study within these bounds. */
    void declare(Columns columns, Bounds bounds);

    /** Returns the trainer, set to keep whatever this measure reads. */
    default Trainer prepare(Trainer trainer) {
        return trainer;
    }

    /** Returns the measures that an experiment takes unless told otherwise. */
    static List<Measure> standard() {
        return StandardMeasures.with(List.of());
    }

    /** Returns the measure of the logit rest point at the learners' final temperatures. */
    static Measure logit() {
        return new LogitGap();
    }

    /** Returns the measure of the final Q tables. */
    static Measure q() {
        return new QTables();
    }

    /**
     * Returns the measure of the arm that each player drew in each episode.
     *
     * @since 2.0.0
     */
    static Measure play() {
        return new DrawnArms();
    }

    /** Returns the measure of learning curves, with a point after every so many episodes and after the last. */
    static Measure trace(int every) {
        return new Curves(every);
    }
}
