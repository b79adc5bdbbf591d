package teamwork.experiment.internal.measures;

import static teamwork.experiment.StandardColumns.AUTO_EPISODES;
import static teamwork.experiment.StandardColumns.STREAM;
import static teamwork.experiment.StandardColumns.TEAM_EFFORT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import teamwork.experiment.Key;
import teamwork.experiment.Measure;
import teamwork.experiment.internal.Formulas;
import teamwork.learning.Run;

/** The measures that an experiment takes unless told otherwise. */
public final class StandardMeasures {
    /** The measure of what was played in the last tenth of the episodes. */
    public static final Measure PLAYED = new Played();

    private StandardMeasures() {}

    /** Returns the measures in the order of their columns, with those that are on request in their place. A new one goes last. */
    public static List<Measure> with(List<Measure> onRequest) {
        List<Measure> measures = new ArrayList<>();
        measures.add(new Place());
        measures.add(new Parameters(EnumSet.range(Key.EXPERTISE, Key.SEED)));
        measures.add(new LearnedEfforts());
        measures.add(new Consequences());
        measures.add(new Comparison());
        measures.add((columns, bounds) -> columns.whole(STREAM, trial -> Run.streamVersion()));
        measures.add(new Parameters(EnumSet.range(Key.POLICY, Key.SPACING)));
        measures.add((columns, bounds) -> columns.derived(TEAM_EFFORT, Formulas::teamEffort));
        measures.add((columns, bounds) ->
                columns.flag(AUTO_EPISODES, trial -> trial.run().learner().isAuto()));
        measures.add(PLAYED);
        measures.addAll(onRequest);
        measures.add(new ArmRegret());
        measures.add(new Parameters(EnumSet.range(Key.EXPLORATION, Key.REWARD_NOISE)));
        measures.add(new PhaseColumns());
        return List.copyOf(measures);
    }
}
