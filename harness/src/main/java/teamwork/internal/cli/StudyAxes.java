package teamwork.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import teamwork.experiment.Axis;
import teamwork.internal.input.Definition;
import teamwork.internal.input.Studies;
import teamwork.internal.input.Values;
import teamwork.internal.text.Json;

/** The axes of a stored study, from which the Python package labels its arrays. They include the points that have no run yet. */
final class StudyAxes {
    private StudyAxes() {}

    /** Returns each axis's name and values, the slowest first. The rows of a list and the points of a sample are numbered. */
    static String json(Definition study, String source) {
        List<Map<String, Object>> axes = new ArrayList<>();
        if (study.part("games").get("count") instanceof Number rows) {
            axes.add(numbered("game", rows.longValue()));
            study.sweep().values().forEach(axis -> axes.add(of(axis, study)));
        } else {
            Studies.Read read = new Studies(source, List.of()).onlySolved().of(study);
            read.study().axes().forEach(axis -> axes.add(of(axis, study)));
        }
        return Json.line(axes);
    }

    private static Map<String, Object> of(Axis axis, Definition study) {
        if (!axis.ranges().isEmpty()) {
            return numbered("sample", axis.size());
        }
        List<Object> values = LongStream.range(0, axis.size())
                .mapToObj(point -> Values.written(axis.point(point).get(0)))
                .toList();
        return Map.of("name", study.inRows(axis.point(0).get(0).variable()).toString(), "values", values);
    }

    private static Map<String, Object> numbered(String name, long count) {
        return Map.of("name", name, "values", LongStream.range(0, count).toArray());
    }
}
