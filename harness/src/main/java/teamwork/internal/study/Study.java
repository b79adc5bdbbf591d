package teamwork.internal.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** A lazy sequence of scenarios, and of their runs. It is checked whole when it is made, however long it is. */
public final class Study {
    static final long MOST_RUNS = 1_000_000_000_000L;

    /** The keys whose lowest value matters to the checks, as well as their highest. */
    private static final Set<Key> COUPLED = EnumSet.of(
            Key.EXPERTISE,
            Key.WEIGHT,
            Key.ALPHA,
            Key.LEISURE,
            Key.PLAYERS,
            Key.SCHEDULE,
            Key.TEMPERATURE,
            Key.FINAL_TEMPERATURE,
            Key.INITIAL_Q);

    private final LongFunction<Scenario> scenarios;
    private final long games;
    private final Map<String, Object> written;
    private final Extent extent;

    /** Each listed game's first run, then the number of runs. Null where all games have the same replicates. */
    private final long @Nullable [] firstRuns;

    private Study(
            LongFunction<Scenario> scenarios,
            long games,
            Map<String, Object> written,
            Extent extent,
            long @Nullable [] firstRuns) {
        this.scenarios = scenarios;
        this.games = games;
        this.written = written;
        this.extent = extent;
        this.firstRuns = firstRuns;
    }

    /** The product of some axes, the last of which varies fastest. */
    static Study product(String source, List<Setting> fixed, List<Axis> axes, Map<String, Object> written) {
        boolean scheduleIsSwept = axes.stream()
                .anyMatch(axis -> axis.size() > 1 && axis.point(0).get(0).slot().key() == Key.SCHEDULE);
        Function<List<List<Setting>>, Scenario> resolve = points -> {
            Draft draft = new Draft();
            draft.set(fixed);
            points.forEach(draft::set);
            return draft.scenario("", source, scheduleIsSwept);
        };
        Extent extent = new Extent();
        visitCorners(axes, new ArrayDeque<>(), corner -> extent.cover(resolve.apply(corner)));
        double games = axes.stream().mapToDouble(axis -> (double) axis.size()).reduce(1, (a, b) -> a * b);
        checkSize(source, games * extent.replicates());
        LongFunction<Scenario> scenarios = game -> {
            List<List<Setting>> points = new ArrayList<>();
            long rest = game;
            for (int i = axes.size() - 1; i >= 0; i--) {
                points.add(axes.get(i).point(rest % axes.get(i).size()));
                rest /= axes.get(i).size();
            }
            return resolve.apply(points);
        };
        return new Study(scenarios, (long) games, written, extent, null);
    }

    private static void visitCorners(
            List<Axis> axes, Deque<List<Setting>> corner, Consumer<List<List<Setting>>> visit) {
        if (corner.size() == axes.size()) {
            visit.accept(List.copyOf(corner));
            return;
        }
        for (List<Setting> extreme : axes.get(corner.size()).extremes()) {
            corner.push(extreme);
            visitCorners(axes, corner, visit);
            corner.pop();
            if (extreme.stream()
                    .noneMatch(s ->
                            s.slot().player() == 0 && COUPLED.contains(s.slot().key()))) {
                break;
            }
        }
    }

    /** The games of a CSV list. */
    static Study list(String source, List<Setting> fixed, GameList list, Map<String, Object> written) {
        LongFunction<Scenario> scenarios = game -> list.scenario((int) game, fixed);
        Extent extent = new Extent();
        long[] firstRuns = new long[list.size() + 1];
        for (int game = 0; game < list.size(); game++) {
            Scenario scenario = scenarios.apply(game);
            extent.cover(scenario);
            firstRuns[game + 1] = firstRuns[game] + scenario.replicates();
        }
        checkSize(source, (double) firstRuns[list.size()]);
        return new Study(scenarios, list.size(), written, extent, firstRuns);
    }

    private static void checkSize(String source, double runs) {
        if (runs > (double) MOST_RUNS) {
            throw new BadInput(
                    source, "the study has more than " + Numbers.count(MOST_RUNS, "run") + ", which is the limit");
        }
    }

    public long games() {
        return games;
    }

    public long runs() {
        return firstRun(games);
    }

    public Scenario scenario(long game) {
        return scenarios.apply(game);
    }

    public long firstRun(long game) {
        return firstRuns == null ? game * extent.replicates() : firstRuns[(int) game];
    }

    public long gameOf(long run) {
        if (firstRuns == null) {
            return run / extent.replicates();
        }
        int found = Arrays.binarySearch(firstRuns, run);
        return found >= 0 ? found : -found - 2;
    }

    /** The study with flags applied and defaults filled in, shaped as a study file is. */
    public Map<String, Object> written() {
        return written;
    }

    public Extent extent() {
        return extent;
    }
}
