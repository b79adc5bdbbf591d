package teamwork.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import teamwork.experiment.Column;
import teamwork.internal.input.Definition;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Json;
import teamwork.internal.text.Numbers;

/**
 * The folder's manifest.json. It holds no time or machine, so that equal results are equal files.
 *
 * @param plan what the folder is to hold
 * @param rows how many rows are complete
 * @param checksums each column's CRC-32C over those rows
 */
public record Manifest(Plan plan, long rows, List<Long> checksums) {
    static final String FILE = "manifest.json";
    static final String DRAFT = ".manifest.part";

    /** Raised when older releases could no longer read a folder. Every older format must stay readable. */
    public static final int FORMAT_VERSION = 1;

    private static final long MOST_BYTES = 64_000_000;

    /** The release of this program. */
    public static String productVersion() {
        return Objects.requireNonNullElse(Manifest.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    public boolean finished() {
        return rows == plan.rows();
    }

    static Manifest read(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            throw new BadInput(
                    folder, Files.exists(folder) ? "is not a results folder: it has no " + FILE : "no such folder");
        }
        if (Files.size(file) > MOST_BYTES) {
            throw new BadInput(file, "is damaged: it is larger than " + Numbers.bytes((double) MOST_BYTES));
        }
        byte[] bytes = Files.readAllBytes(file);
        try {
            Map<String, Object> json = Json.read(bytes);
            if (number(json, "format_version") != FORMAT_VERSION) {
                throw new BadInput(
                        file,
                        "has format version " + number(json, "format_version") + ", but this release reads up to "
                                + FORMAT_VERSION + "; upgrade teamwork");
            }
            return parse(json);
        } catch (IOException | ClassCastException | NullPointerException e) {
            throw new BadInput(file, "is damaged: it is not the JSON of a results folder");
        } catch (IllegalArgumentException e) {
            throw new BadInput(file, "is damaged: " + e.getMessage());
        }
    }

    private static Manifest parse(Map<String, Object> json) {
        List<Column> columns = new ArrayList<>();
        List<Long> checksums = new ArrayList<>();
        field(json, "columns", value -> (Map<?, ?>) value).forEach((name, value) -> {
            Map<?, ?> column = (Map<?, ?>) value;
            List<?> shape = field(column, "shape", list -> (List<?>) list);
            columns.add(Npy.column(
                    name.toString(),
                    field(column, "dtype", Object::toString),
                    shape.stream().map(Integer.class::cast).toArray(Integer[]::new)));
            checksums.add(number(column, "crc32c"));
        });
        Map<String, Object> study = new LinkedHashMap<>();
        Map<?, ?> written = field(json, "study", value -> (Map<?, ?>) value);
        written.forEach((key, value) -> study.put(key.toString(), value));
        Plan plan = new Plan(
                field(json, "version", Object::toString),
                new Definition(study),
                (int) number(json, "stream_version"),
                number(json, "study_runs"),
                Shard.parse(field(json, "shard", Object::toString)),
                (int) number(json, "trace_every"),
                columns);
        long rows = number(json, "rows");
        if (rows < 0 || rows > plan.rows()) {
            throw new IllegalArgumentException("rows is " + rows + ", of " + plan.rows());
        }
        return new Manifest(plan, rows, checksums);
    }

    private static <T> T field(Map<?, ?> json, String name, Function<Object, T> convert) {
        Object value = json.get(name);
        if (value == null) {
            throw new IllegalArgumentException(name + " is missing");
        }
        return convert.apply(value);
    }

    private static long number(Map<?, ?> json, String name) {
        return field(json, name, Number.class::cast).longValue();
    }

    byte[] json() {
        Map<String, Object> columns = new LinkedHashMap<>();
        for (int i = 0; i < checksums.size(); i++) {
            Column column = plan.columns().get(i);
            columns.put(
                    column.name(),
                    new TreeMap<>(
                            Map.of("dtype", Npy.dtype(column), "shape", column.shape(), "crc32c", checksums.get(i))));
        }
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("format_version", FORMAT_VERSION);
        json.put("version", plan.version());
        json.put("stream_version", plan.streamVersion());
        json.put("rows", rows);
        json.put("finished", finished());
        json.put("study_runs", plan.studyRuns());
        json.put("shard", plan.shard().toString());
        json.put("trace_every", plan.traceEvery());
        json.put("study", plan.study().json());
        json.put("columns", columns);
        return (Json.indented(json) + "\n").getBytes(UTF_8);
    }
}
