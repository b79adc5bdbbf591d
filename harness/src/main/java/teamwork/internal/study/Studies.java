package teamwork.internal.study;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teamwork.internal.text.BadInput;

/** Makes a study from a file, from flags, or from both. A flag replaces whatever the file says of its key. */
public final class Studies {
    private final String source;
    private final Map<Slot, Setting> fixed =
            new TreeMap<>(Comparator.comparing(Slot::key).thenComparingInt(Slot::player));
    private final Set<Slot> flagged = new HashSet<>();
    private final Map<Slot, String> placeInFile = new HashMap<>();

    private Studies(String source, List<Entry> flags) {
        this.source = source;
        for (Entry flag : flags) {
            Slot slot = Slot.require(flag.name(), flag.place(), "flag");
            flagged.add(slot);
            fixed.put(slot, slot.setting(flag.value(), flag.place()));
        }
    }

    public static Study ofFlags(List<Entry> flags) {
        return new Studies("the command line", flags).product(new StudyFile());
    }

    public static Study ofFile(Path file, @Nullable Charset encoding, List<Entry> flags) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        Studies studies = new Studies(file.toString(), flags);
        if (name.matches("(?s).*\\.(csv|tsv|txt)")) {
            return studies.list(TextFile.read(file, encoding, GameList.MOST_BYTES));
        }
        String text = TextFile.read(file, encoding, StudyFile.MOST_BYTES);
        if (!name.endsWith(".toml")) {
            throw new BadInput(file, "must be a .toml study or a .csv list of games");
        }
        return ofToml(file.toString(), text, flags);
    }

    public static Study ofToml(String source, String text, List<Entry> flags) {
        return new Studies(source, flags).product(StudyFile.parse(source, text));
    }

    /** The study that {@link Study#written} describes. */
    public static Study ofWritten(String source, Map<String, Object> written) {
        if (written.containsKey("games")) {
            throw new BadInput(source, "the study is a CSV list; name that file again, with the same flags");
        }
        return new Studies(source, List.of()).product(StudyFile.of(source, written));
    }

    /** The slots that differ from game to game in the study that {@link Study#written} describes. */
    public static List<Slot> varied(Map<String, Object> written) {
        Stream<Object> names = Stream.of("sweep", "sample", "games").flatMap(part -> {
            Map<?, ?> table = written.get(part) instanceof Map<?, ?> map ? map : Map.of();
            return table.get("columns") instanceof List<?> columns ? columns.stream() : table.keySet().stream();
        });
        return names.flatMap(name -> Slot.named(name.toString()).stream()).toList();
    }

    private Study list(String text) {
        GameList games = new GameList(source, text, slot -> !overridden(slot));
        Map<String, Object> written = written(games.slots());
        written.put("games", games.written());
        return Study.list(source, List.copyOf(fixed.values()), games, written);
    }

    private Study product(StudyFile file) {
        kept(file.fixed, "sweep", "sample")
                .forEach((slot, entry) -> fixed.put(slot, slot.setting(entry.value(), entry.place())));
        Map<Slot, Entry> swept = varying(file.sweep);
        Map<Slot, Entry> sampled = varying(
                file.sample.stream()
                        .filter(entry -> !entry.name().equals("count"))
                        .toList(),
                "count");
        List<Axis> axes = new ArrayList<>();
        Map<String, Object> sweep = new LinkedHashMap<>();
        swept.forEach((slot, entry) -> {
            Axis axis = axis(slot, entry);
            axes.add(axis);
            sweep.put(slot.toString(), axis.written());
        });
        Map<String, Object> written = written(Stream.concat(swept.keySet().stream(), sampled.keySet().stream())
                .toList());
        written.put("sweep", sweep);
        if (!sampled.isEmpty() || file.sample.size() == 1) {
            Entry count = file.sample.stream()
                    .filter(entry -> entry.name().equals("count"))
                    .findFirst()
                    .orElseThrow(() ->
                            new BadInput(file.sample.get(0).place(), "[sample] needs count, the number of points"));
            Axis sample = new SampleAxis(count, sampled);
            axes.add(sample);
            written.put("sample", sample.written());
        }
        return Study.product(source, List.copyOf(fixed.values()), axes, written);
    }

    private static Axis axis(Slot slot, Entry entry) {
        if (entry.has("levels") || entry.has("size")) {
            return new TeamsAxis(slot, entry);
        }
        return entry.value() instanceof Map ? new RangeAxis(slot, entry) : ListAxis.of(slot, entry);
    }

    private Map<Slot, Entry> varying(List<Entry> entries, String... otherNames) {
        Map<Slot, Entry> varying = kept(entries, otherNames);
        Entry replicates = varying.get(new Slot(Key.REPLICATES, 0));
        if (replicates != null) {
            throw replicates.wrong("one number, above [sweep] and [sample]");
        }
        return varying;
    }

    private Map<Slot, Entry> kept(List<Entry> entries, String... otherNames) {
        Map<Slot, Entry> kept = new LinkedHashMap<>();
        for (Entry entry : entries) {
            Slot slot = Slot.require(entry.name(), entry.place(), "key", otherNames);
            String earlier = placeInFile.put(slot, entry.place());
            if (earlier != null) {
                throw new BadInput(entry.place(), slot + " is set already, at " + earlier);
            }
            if (!overridden(slot)) {
                kept.put(slot, entry);
            }
        }
        return kept;
    }

    private boolean overridden(Slot slot) {
        return flagged.contains(slot) || flagged.contains(new Slot(slot.key(), 0));
    }

    private Map<String, Object> written(List<Slot> varied) {
        Map<String, Object> written = new LinkedHashMap<>();
        for (Key key : Key.values()) {
            if (!varied.contains(new Slot(key, 0))) {
                key.parameter().defaultValue().ifPresent(value -> written.put(key.toString(), key.written(value)));
            }
        }
        fixed.forEach((slot, setting) -> written.put(slot.toString(), setting.written()));
        return written;
    }
}
