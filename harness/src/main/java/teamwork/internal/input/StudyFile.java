package teamwork.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Table;

/** The parts of a TOML study, in the order written and not yet checked. */
final class StudyFile {
    static final int MOST_BYTES = 1_000_000;
    private static final int DEEPEST = 16;

    /** One part of a key is bare, or in either kind of quotes. */
    private static final String PART = "(?:[\\w-]++|\"[^\"]*+\"|'[^']*+')";

    private static final String KEY = "\\s*+" + PART + "(?:\\s*+\\.\\s*+" + PART + ")*+\\s*+";

    /** TOML starts with {@code [key]}, {@code [[key]]} or {@code key =}. Excel's line {@code sep=;} starts a CSV file, though. */
    private static final Pattern START = Pattern.compile("\\[\\[?" + KEY + "]]?\\s*(#|$)|(?!sep=)" + KEY + "=");

    final List<Assignment> fixed = new ArrayList<>();
    final List<Assignment> sweep = new ArrayList<>();
    final List<Assignment> sample = new ArrayList<>();
    final List<List<Assignment>> phases = new ArrayList<>();

    /** Returns whether a text's first line that is neither blank nor a comment looks like TOML, or there is no such line. */
    static boolean startsAsToml(String text) {
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .map(line -> START.matcher(line).lookingAt())
                .orElse(true);
    }

    /** Reads one TOML array or inline table, which a flag gave. */
    static Object valueOf(String name, String text, String flag) {
        checkNesting(text, (line, column) -> flag);
        TomlParseResult toml = Toml.parse("value = " + text);
        if (toml.hasErrors() || toml.size() != 1) {
            throw BadInput.value(
                    flag,
                    name,
                    text,
                    "written as in a TOML study, such as [[0.3, 0.8], [0.5, 0.5]] or {from = 1, to = 9, count = 5}");
        }
        return plain(Objects.requireNonNull(toml.get("value")));
    }

    static StudyFile parse(String source, String text) {
        checkNesting(text, (line, column) -> source + ", line " + line + ", column " + column);
        TomlParseResult toml = Toml.parse(text);
        if (toml.hasErrors()) {
            throw new BadInput(
                    place(source, toml.errors().get(0).position()),
                    inPlainWords(
                            Table.printable(String.valueOf(toml.errors().get(0).getMessage()))));
        }
        StudyFile file = new StudyFile();
        for (Assignment entry : entries(source, toml)) {
            if (entry.name().equals(Phases.NAME)) {
                file.addPhases(
                        entry,
                        index -> entries(
                                source, toml.getArrayOrEmpty(Phases.NAME).getTable(index)));
            } else {
                file.add(entry, () -> entries(source, toml.getTableOrEmpty(List.of(entry.name()))));
            }
        }
        return file;
    }

    /** The parser says what it did not expect, but not how to write it. These are the usual slips. */
    private static String inPlainWords(String complaint) {
        if (complaint.endsWith("expected a value")) {
            return complaint + "; put a word in quotes, as in \"step\", and start a number with a digit, as in 0.5";
        }
        if (complaint.startsWith("Unexpected ','")) {
            return complaint + "; put a list in brackets, as in [1, 2], and write a decimal with a point";
        }
        return complaint;
    }

    static StudyFile of(String source, Map<String, Object> written) {
        StudyFile file = new StudyFile();
        for (Assignment entry : Assignment.of(written, source)) {
            if (entry.name().equals(Phases.NAME)) {
                file.addPhases(
                        entry, index -> Assignment.of((Map<?, ?>) entry.items().get(index), source));
            } else {
                file.add(entry, () -> Assignment.of((Map<?, ?>) entry.value(), source));
            }
        }
        return file;
    }

    private void addPhases(Assignment entry, IntFunction<List<Assignment>> parts) {
        if (!(entry.value() instanceof List<?> tables) || !tables.stream().allMatch(Map.class::isInstance)) {
            throw entry.wrong("a table for each later phase, each under a line [[phase]]");
        }
        IntStream.range(0, tables.size()).mapToObj(parts).forEach(phases::add);
    }

    private void add(Assignment entry, Supplier<List<Assignment>> parts) {
        if (!List.of("sweep", "sample").contains(entry.name())) {
            fixed.add(entry);
        } else if (entry.value() instanceof Map) {
            (entry.name().equals("sweep") ? sweep : sample).addAll(parts.get());
        } else {
            throw entry.wrong("a table, written [" + entry.name() + "]");
        }
    }

    /** The parser recurses on brackets and on dotted keys, so depth is refused before it starts. */
    private static void checkNesting(String text, BiFunction<Integer, Integer, String> place) {
        int depth = 0;
        int line = 0;
        for (String code : text.lines().map(whole -> whole.split("#", 2)[0]).toList()) {
            line++;
            int dots = 0;
            for (int i = 0; i < code.length(); i++) {
                char c = code.charAt(i);
                switch (c) {
                    case '[', '{' -> depth++;
                    case ']', '}' -> depth = Math.max(depth - 1, 0);
                    case '.' -> dots++;
                    case ',' -> dots = 0;
                    default -> {}
                }
                if (depth + dots > DEEPEST) {
                    throw new BadInput(place.apply(line, i + 1), "nested more than " + DEEPEST + " deep");
                }
            }
        }
    }

    private static List<Assignment> entries(String source, TomlTable table) {
        Function<String, TomlPosition> position = key -> Objects.requireNonNull(table.inputPositionOf(List.of(key)));
        return table.keySet().stream()
                .sorted(Comparator.comparing(
                        position, Comparator.comparingInt(TomlPosition::line).thenComparingInt(TomlPosition::column)))
                .map(key -> new Assignment(
                        key,
                        plain(Objects.requireNonNull(table.get(List.of(key)))),
                        place(source, position.apply(key))))
                .toList();
    }

    private static Object plain(Object value) {
        if (value instanceof TomlTable table) {
            Map<String, Object> map = new LinkedHashMap<>();
            table.entrySet().forEach(entry -> map.put(entry.getKey(), plain(entry.getValue())));
            return map;
        }
        return value instanceof TomlArray array
                ? array.toList().stream().map(StudyFile::plain).toList()
                : value;
    }

    private static String place(String source, TomlPosition position) {
        return source + ", line " + position.line() + ", column " + position.column();
    }
}
