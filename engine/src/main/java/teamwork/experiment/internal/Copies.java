package teamwork.experiment.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.agrona.collections.Long2LongHashMap;
import teamwork.experiment.Axis;
import teamwork.experiment.Key;
import teamwork.experiment.Scenario;
import teamwork.experiment.Setting;
import teamwork.experiment.Study;
import teamwork.experiment.internal.axes.Points;
import teamwork.learning.Schedule;

/** Finds games of a study whose runs repeat those of an earlier game, bit for bit, and so are no new evidence. */
public final class Copies {
    /** In a study of up to this many games, all are compared. In a larger one, the first so many points of each axis are too. */
    private static final int MOST_COMPARED = 20_000;

    /**
     * A game that repeats an earlier one.
     *
     * @param original the earlier game's place in the study
     * @param copy the later game's place
     * @param reason why the two give the same runs, as a sentence without its full stop
     * @param isCertain whether the replicates that both have are the same runs. If not, only those are that stop at the same length
     */
    public record Copy(long original, long copy, String reason, boolean isCertain) {}

    /** A game's replicates run from {@code from} to before {@code to}. Games of one identity differ in nothing else. */
    private record Replicates(long identity, long from, long to, long game) {}

    private Copies() {}

    /** Returns one example of each reason for which a study holds copies. */
    public static List<Copy> in(Study study) {
        Map<String, Copy> byReason = new LinkedHashMap<>();
        long games = study.games();
        compare(study, study.axes().isEmpty() ? games : Math.min(games, MOST_COMPARED), 1, byReason);
        if (games > MOST_COMPARED) {
            long stride = games;
            for (Axis axis : study.axes()) {
                stride /= axis.size();
                compare(study, Math.min(axis.size(), MOST_COMPARED), stride, byReason);
            }
        }
        // Only in a list can a game start at a later replicate than another.
        if (study.axes().isEmpty() && study.runs() > games && startsLate(study)) {
            overlap(study).ifPresent(copy -> byReason.put(copy.reason(), copy));
        }
        return List.copyOf(byReason.values());
    }

    private static boolean startsLate(Study study) {
        return LongStream.range(0, study.games())
                .anyMatch(game -> study.scenario(game).first().replicate() > 0);
    }

    /** Finds two games that are alike and share replicates, although they start at different ones. */
    private static Optional<Copy> overlap(Study study) {
        List<Replicates> all = new ArrayList<>();
        for (long game = 0; game < study.games(); game++) {
            Scenario scenario = study.scenario(game);
            long from = scenario.first().replicate();
            all.add(new Replicates(
                    RunIdentity.ofRunsButForReplicate(scenario), from, from + scenario.replicates(), game));
        }
        // In this order, if any two overlap then two neighbours do.
        all.sort(Comparator.comparingLong(Replicates::identity)
                .thenComparingLong(Replicates::from)
                .thenComparingLong(Replicates::to));
        for (int i = 1; i < all.size(); i++) {
            Replicates one = all.get(i - 1);
            Replicates next = all.get(i);
            if (one.identity == next.identity && one.from < next.from && next.from < one.to) {
                String reason = "the study holds replicate " + next.from + " of the same game twice";
                return Optional.of(
                        new Copy(Math.min(one.game, next.game), Math.max(one.game, next.game), reason, true));
            }
        }
        return Optional.empty();
    }

    /** Compares so many games with each other, from the first on and a stride apart. */
    private static void compare(Study study, long count, long stride, Map<String, Copy> byReason) {
        Long2LongHashMap alike = new Long2LongHashMap(-1);
        Long2LongHashMap alikeButForLength = new Long2LongHashMap(-1);
        for (long game = 0; game < count * stride; game += stride) {
            Scenario scenario = study.scenario(game);
            long original = alike.put(RunIdentity.ofFirstRun(scenario), game);
            if (original >= 0) {
                String reason = reason(study, original, game);
                byReason.putIfAbsent(reason, new Copy(original, game, reason, true));
            } else if (study.bounds().auto()) {
                long similar = alikeButForLength.put(RunIdentity.ofFirstRunAtAnyLength(scenario), game);
                if (similar >= 0
                        && scenario.learner().isAuto()
                        && study.scenario(similar).learner().isAuto()) {
                    String reason = "max_episodes has no effect on a run that stops before it";
                    byReason.putIfAbsent(reason, new Copy(similar, game, reason, false));
                }
            }
        }
    }

    private static String reason(Study study, long original, long copy) {
        Scenario scenario = study.scenario(copy);
        for (Key key : differingKeys(study, original, copy)) {
            Optional<String> idle = RunIdentity.whyIdle(key, other -> other.of(scenario));
            if (idle.isPresent()) {
                return idle.get();
            }
            if (key == Key.FINAL_TEMPERATURE && scenario.schedule() == Schedule.CONSTANT) {
                return "final_temperature has no effect under --schedule constant";
            }
        }
        return "the study holds the same game twice";
    }

    /** A scenario drops some settings that it has no use for, so the axes are compared as well as the scenarios. */
    private static Set<Key> differingKeys(Study study, long original, long copy) {
        Set<Key> keys = EnumSet.noneOf(Key.class);
        List<Setting> first = Points.ofProduct(study.axes(), original);
        List<Setting> second = Points.ofProduct(study.axes(), copy);
        for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
            if (!Arrays.equals(first.get(i).values(), second.get(i).values())) {
                keys.add(first.get(i).variable().key());
            }
        }
        if (study.axes().isEmpty()) {
            Scenario one = study.scenario(original);
            Scenario other = study.scenario(copy);
            for (Key key : Key.values()) {
                if (!Arrays.equals(key.of(one), key.of(other))) {
                    keys.add(key);
                }
            }
        }
        return keys;
    }
}
