package teamwork.internal.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Column;
import teamwork.internal.input.Definition;
import teamwork.internal.text.Json;

/**
 * What a results folder is to hold. Equal plans give equal bytes.
 *
 * @param version the release that began it
 * @param study the resolved study
 * @param streamVersion its newest stream
 * @param studyRuns the runs of the whole study
 * @param shard the part of them in this folder
 * @param traceEvery the episodes between the points of a learning curve; 0 for no curves
 * @param columns the files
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

    public long rows() {
        return shard.end(studyRuns) - shard.first(studyRuns);
    }

    public long rowBytes() {
        return columns.stream().mapToLong(Column::rowBytes).sum();
    }

    public double bytes() {
        return (double) rows() * (double) rowBytes() + columns.size() * Npy.HEADER_BYTES;
    }

    public Optional<Column> column(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    Plan whole() {
        return new Plan(version, study, streamVersion, studyRuns, Shard.WHOLE, traceEvery, columns);
    }

    /** The first way in which another plan differs from this one, in words. */
    Optional<String> difference(Plan other) {
        Map<String, String> own = facts(other);
        Map<String, String> others = other.facts(this);
        return Stream.concat(own.keySet().stream(), others.keySet().stream())
                .filter(fact -> !Objects.equals(own.get(fact), others.get(fact)))
                .findFirst()
                .map(fact -> fact + " is " + shown(own.get(fact)) + ", not " + shown(others.get(fact)));
    }

    private static String shown(@Nullable String fact) {
        return fact == null ? "unset" : fact.length() > LONGEST_SHOWN ? fact.substring(0, LONGEST_SHOWN) + "..." : fact;
    }

    private Map<String, String> facts(Plan other) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("stream version", Integer.toString(streamVersion));
        study.completed().json().forEach((key, value) -> {
            if (value instanceof Map<?, ?> table) {
                table.forEach((part, inner) -> facts.put(key + "." + part, Json.line(inner)));
                facts.put("order of " + key, table.keySet().toString());
            } else {
                facts.put(key, Json.line(value));
            }
        });
        facts.put("--shard", shard.toString());
        facts.put("--trace", traceEvery == 0 ? "off" : Integer.toString(traceEvery));
        facts.put("--dump-q", column("q").isPresent() ? "on" : "off");
        facts.put("--logit", column("logit_gap").isPresent() ? "on" : "off");
        facts.put("number of runs", Long.toString(studyRuns));
        // A column that one side lacks reads as its default.
        columns.stream()
                .filter(column -> other.column(column.name()).isPresent())
                .forEach(column -> facts.put("column " + column.name(), Npy.dtype(column) + column.shape()));
        return facts;
    }
}
