package teamwork.internal.results;

import static teamwork.experiment.StandardColumns.LOGIT_EFFORT;
import static teamwork.experiment.StandardColumns.OUTCOME;
import static teamwork.experiment.StandardColumns.PLAY;
import static teamwork.experiment.StandardColumns.Q;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Column;
import teamwork.experiment.ColumnSpec;
import teamwork.experiment.Key;
import teamwork.experiment.internal.DefaultEpisodes;
import teamwork.internal.input.Definition;
import teamwork.internal.text.Json;

/**
 * What a results folder is to hold. Equal plans give equal bytes.
 *
 * @param version the release that began the folder
 * @param study the study, with flags applied and defaults filled in
 * @param streamVersion the newest stream that any of its rows has
 * @param studyRuns the runs of the whole study, or its games if it is not trained. Each has a row for each phase
 * @param shard the part of those runs that is in this folder
 * @param traceEvery the episodes between the points of a learning curve; 0 for no curves
 * @param columns the columns, each of which is a file
 */
public record Plan(
        String version,
        Definition study,
        int streamVersion,
        long studyRuns,
        Shard shard,
        int traceEvery,
        List<Column> columns) {
    private static final int LONGEST_SHOWN = 80;

    /** Returns the place in the whole study of the folder's first run. */
    public long firstRun() {
        return shard.first(studyRuns);
    }

    public long runs() {
        return shard.end(studyRuns) - firstRun();
    }

    /** Returns the number of phases, and so of rows, that each run has. */
    public int phases() {
        return study.phases();
    }

    public long rows() {
        return runs() * phases();
    }

    public long rowBytes() {
        return columns.stream().mapToLong(Column::rowBytes).sum();
    }

    /** Returns the size of the finished columns, as a double since the largest studies would overflow a long. */
    public double bytes() {
        return (double) rows() * (double) rowBytes() + columns.size() * Npy.HEADER_BYTES;
    }

    public Optional<Column> column(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    boolean holds(ColumnSpec column) {
        return column(column.name()).isPresent();
    }

    /** Returns whether the folder holds what was learned. If not, it has one row a game. */
    public boolean isTrained() {
        return holds(OUTCOME);
    }

    /** Returns what a row is called: a run or a game, unless those have a row for each phase. */
    public String rowName() {
        return phases() > 1 ? "row" : runName();
    }

    /** Returns what is counted by {@link #runs}. */
    public String runName() {
        return isTrained() ? "run" : "game";
    }

    /** Returns what counts of how learning went are of: runs, or their phases. */
    public String trainedName() {
        return phases() > 1 ? "phase" : "run";
    }

    public Extras extras() {
        return new Extras(isTrained(), holds(LOGIT_EFFORT), holds(Q), traceEvery, holds(PLAY));
    }

    /** Returns whether the study sets no length, so that each run has the default for the size of its team. */
    boolean hasDefaultLengths() {
        return !study.json().containsKey(Key.EPISODES.toString())
                && !study.variedNames().contains(Key.EPISODES.toString());
    }

    /** Returns the number of episodes, if the study gives every run the same and has no phases. */
    public OptionalLong episodes() {
        if (phases() > 1) {
            return OptionalLong.empty();
        }
        if (!hasDefaultLengths()) {
            boolean varies = study.varied().contains(Key.EPISODES.all());
            return !varies && study.json().get(Key.EPISODES.toString()) instanceof Number length
                    ? OptionalLong.of(length.longValue())
                    : OptionalLong.empty();
        }
        int largestTeam = (int) column(Key.EXPERTISE.toString()).orElseThrow().items();
        int longest = DefaultEpisodes.of(largestTeam);
        return longest == DefaultEpisodes.LEAST || study.hasOneTeamSize()
                ? OptionalLong.of(longest)
                : OptionalLong.empty();
    }

    /** Returns the length that runs keep if the study is given again without one, where that is not the default. */
    public OptionalInt lengthToKeep() {
        return OlderStudies.unnamedLength(study);
    }

    /** Returns the plan of the whole study, of which this may be a shard. */
    Plan whole() {
        return new Plan(version, study, streamVersion, studyRuns, Shard.WHOLE, traceEvery, columns);
    }

    /** Returns this plan for rows of other draws, or with other columns. */
    Plan with(int newestStream, List<Column> held) {
        return new Plan(version, study, newestStream, studyRuns, shard, traceEvery, held);
    }

    /** Returns the first way in which this plan differs from another, in words such as "seed is 1, not 2". */
    Optional<String> difference(Plan other) {
        return firstDifference(parameters(), other.parameters())
                .or(() -> differenceOfRows(other))
                .or(() -> firstDifference(layoutToCompareWith(other), other.layoutToCompareWith(this)));
    }

    private static Optional<String> firstDifference(Map<String, String> own, Map<String, String> others) {
        Set<String> names = new LinkedHashSet<>(own.keySet());
        names.addAll(others.keySet());
        for (String name : names) {
            if (!Objects.equals(own.get(name), others.get(name))) {
                return Optional.of(name + " is " + shown(own.get(name)) + ", not " + shown(others.get(name)));
            }
        }
        return Optional.empty();
    }

    private static String shown(@Nullable String fact) {
        if (fact == null) {
            return "unset";
        }
        return fact.length() > LONGEST_SHOWN ? fact.substring(0, LONGEST_SHOWN) + "..." : fact;
    }

    /** Returns what kind of study this is and how it sets each parameter, by the name that a message gives each fact. */
    private Map<String, String> parameters() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("setting of --no-training", isTrained() ? "off" : "on");
        facts.put("study", study.isList() ? "a list of games" : "a set of parameters");
        facts.put("number of phases", Integer.toString(phases()));
        study.flat(true).forEach((name, value) -> facts.put(name, Json.line(value)));
        if (hasDefaultLengths()) {
            OptionalLong length = episodes();
            facts.put(
                    Key.EPISODES.toString(),
                    length.isPresent() ? Long.toString(length.getAsLong()) : "the default for each team's size");
        }
        study.part("sweep").forEach((name, axis) -> facts.put(name.toString(), "swept over " + Json.line(axis)));
        study.part("sample").forEach((name, value) -> {
            if (name.equals("count")) {
                facts.put("number of sampled points", Json.line(value));
            } else {
                facts.put(name.toString(), "sampled from " + Json.line(value));
            }
        });
        if (study.part("games").get("columns") instanceof List<?> listed) {
            listed.forEach(name -> facts.put(name.toString(), "a column of the list"));
        }
        return facts;
    }

    /** A manifest keeps only a digest of a list's rows, so it cannot tell which row differs. */
    private Optional<String> differenceOfRows(Plan other) {
        Map<?, ?> own = study.part("games");
        Map<?, ?> others = other.study.part("games");
        for (String fact : List.of("count", "columns", "sha256")) {
            String ownValue = String.valueOf(own.get(fact));
            String otherValue = String.valueOf(others.get(fact));
            if (!ownValue.equals(otherValue)) {
                return Optional.of(
                        switch (fact) {
                            case "count" -> "list's number of rows is " + ownValue + ", not " + otherValue;
                            case "columns" -> "list's columns come in another order";
                            default -> "list's rows differ, in a value, a name or their order";
                        });
            }
        }
        return Optional.empty();
    }

    /** Returns all else that two folders must share to be parts of the same results. */
    private Map<String, String> layoutToCompareWith(Plan other) {
        Map<String, String> facts = new LinkedHashMap<>();
        for (String part : List.of("sweep", "sample")) {
            facts.put("order of " + part, study.part(part).keySet().toString());
        }
        facts.put("shard", shard.toString());
        facts.put("setting of --trace", traceEvery == 0 ? "off" : Integer.toString(traceEvery));
        facts.put("setting of --dump-q", extras().qTables() ? "on" : "off");
        facts.put("setting of --dump-play", extras().play() ? "on" : "off");
        facts.put("setting of --logit", extras().logit() ? "on" : "off");
        facts.put("number of runs", Long.toString(studyRuns));
        for (Column column : columns) {
            // Releases differ in their columns, which is no difference between their studies.
            if (other.column(column.name()).isPresent()) {
                facts.put("column " + column.name(), Npy.dtype(column) + column.shape());
            }
        }
        return facts;
    }
}
