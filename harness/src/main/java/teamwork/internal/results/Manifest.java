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
import teamwork.experiment.Column;
import teamwork.experiment.Key;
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

    /** The manifest has this name while its columns are being replaced. See {@link Folder#withdraw}. */
    static final String WITHDRAWN = ".manifest.old";

    /** The format that is written. It is raised when a change would keep earlier releases from reading a folder. All stay readable. */
    public static final int FORMAT_VERSION = 3;

    /** The studies of this format and the one before need {@link OlderStudies}. */
    private static final int LAST_OLDER_FORMAT = 2;

    /** This field says that the study left its length to the default, so that a larger team added to it gets a longer one. */
    private static final String DEFAULT_EPISODES = "default_episodes";

    private static final long MOST_BYTES = 64_000_000;

    /** Returns the release of this program. */
    public static String productVersion() {
        return Objects.requireNonNullElse(Manifest.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    public boolean finished() {
        return rows == plan.rows();
    }

    static Manifest read(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        if (Files.isRegularFile(file)) {
            return readFile(file);
        }
        if (Files.exists(folder.resolve(WITHDRAWN))) {
            throw new BadInput(
                    folder, "its results are being replaced; if the command that does so has stopped, repeat it");
        }
        throw new BadInput(
                folder, Files.exists(folder) ? "is not a results folder: it has no " + FILE : "no such folder");
    }

    /** Reads a manifest under any of its names. */
    static Manifest readFile(Path file) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw new BadInput(file, "is damaged: it is larger than " + Numbers.bytes((double) MOST_BYTES));
        }
        byte[] bytes = Files.readAllBytes(file);
        try {
            Map<String, Object> json = Json.read(bytes);
            long format = number(json, "format_version");
            if (format < 1 || format > FORMAT_VERSION) {
                throw new BadInput(
                        file,
                        "has format version " + format + ", but this release reads up to " + FORMAT_VERSION
                                + "; upgrade teamwork");
            }
            return parse(json, format);
        } catch (IOException | ClassCastException | NullPointerException | ArithmeticException e) {
            throw new BadInput(file, "is damaged: it is not the JSON of a results folder");
        } catch (IllegalArgumentException e) {
            throw new BadInput(file, "is damaged: " + e.getMessage());
        }
    }

    /** A field of the wrong type fails its cast, which {@link #read} reports as damage. */
    private static Manifest parse(Map<String, Object> json, long format) {
        List<Column> columns = new ArrayList<>();
        List<Long> checksums = new ArrayList<>();
        table(json, "columns").forEach((name, value) -> {
            Map<?, ?> column = (Map<?, ?>) value;
            String dtype = field(column, "dtype").toString();
            List<?> shape = (List<?>) field(column, "shape");
            columns.add(Npy.column(
                    name.toString(),
                    dtype,
                    shape.stream().map(Integer.class::cast).toArray(Integer[]::new)));
            checksums.add(number(column, "crc32c"));
        });
        Map<String, Object> study = new LinkedHashMap<>();
        table(json, "study").forEach((key, value) -> study.put(key.toString(), value));
        if (Boolean.TRUE.equals(json.get(DEFAULT_EPISODES))) {
            study.remove(Key.EPISODES.toString());
        }
        Plan plan = new Plan(
                field(json, "version").toString(),
                format > LAST_OLDER_FORMAT ? new Definition(study) : OlderStudies.migrated(new Definition(study)),
                (int) number(json, "stream_version"),
                number(json, "study_runs"),
                Shard.parse(field(json, "shard").toString()),
                (int) number(json, "trace_every"),
                columns);
        long rows = number(json, "rows");
        if (rows < 0 || rows > plan.rows() || rows % plan.phases() != 0) {
            throw new IllegalArgumentException("rows is " + rows + ", of " + plan.rows());
        }
        return new Manifest(plan, rows, checksums);
    }

    static Object field(Map<?, ?> json, String name) {
        Object value = json.get(name);
        if (value == null) {
            throw new IllegalArgumentException(name + " is missing");
        }
        return value;
    }

    private static Map<?, ?> table(Map<?, ?> json, String name) {
        return (Map<?, ?>) field(json, name);
    }

    private static long number(Map<?, ?> json, String name) {
        return ((Number) field(json, name)).longValue();
    }

    byte[] json() {
        Map<String, Object> columns = new LinkedHashMap<>();
        for (int i = 0; i < checksums.size(); i++) {
            Column column = plan.columns().get(i);
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("crc32c", checksums.get(i));
            entry.put("dtype", Npy.dtype(column));
            entry.put("shape", column.shape());
            columns.put(column.name(), entry);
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
        Map<String, Object> study = new LinkedHashMap<>(plan.study().json());
        plan.episodes().ifPresent(length -> study.put(Key.EPISODES.toString(), length));
        json.put(DEFAULT_EPISODES, plan.hasDefaultLengths());
        json.put("study", study);
        json.put("columns", columns);
        return (Json.indented(json) + "\n").getBytes(UTF_8);
    }
}
