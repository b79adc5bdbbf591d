package teamwork.internal.digest;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import teamwork.analysis.internal.digest.Digest;
import teamwork.analysis.internal.digest.Statistic;
import teamwork.analysis.internal.means.StudyAxes;
import teamwork.analysis.internal.means.StudyAxes.Extent;
import teamwork.experiment.Key;
import teamwork.experiment.Source;
import teamwork.experiment.StandardColumns;
import teamwork.experiment.Variable;
import teamwork.internal.input.Definition;
import teamwork.internal.results.Results;
import teamwork.internal.text.BadInput;

/**
 * The rows that a command is to digest, and how.
 *
 * @param all the folder's rows
 * @param results those of them that the filters kept
 * @param pinned the names of the columns that a filter holds to one value
 * @param isListDrawn whether the rows of a list are a sample, as the points of {@code [sample]} always are
 * @param threads the number of threads that may read
 */
public record DigestSource(Results all, Results results, Set<String> pinned, boolean isListDrawn, int threads) {
    public DigestSource {
        if (isListDrawn
                && !all.plan().study().isList()
                && all.plan().study().part("sample").isEmpty()) {
            throw new BadInput("--drawn", "is for a list of games; the values of a sweep are chosen, and not drawn");
        }
    }

    /** Returns all the rows of some results. */
    public static DigestSource of(Results results, int threads) {
        return new DigestSource(results, results, Set.of(), false, threads);
    }

    Definition study() {
        return all.plan().study();
    }

    /** Returns whether the folder holds its whole study. */
    boolean isWhole() {
        return all.manifest().finished() && all.plan().shard().isWhole();
    }

    void requireRows() {
        if (results.rows() == 0) {
            throw all.rows() == 0
                    ? new BadInput(all.folder(), "holds no runs yet")
                    : new BadInput("--where", "keeps nothing, so there is nothing to draw");
        }
    }

    void read(Digest digest) {
        digest.read(results, threads);
    }

    /** Reads in smaller blocks, for statistics that need the learning curves or the Q tables. */
    void readWithDumps(Digest digest) {
        digest.read(results.withDumps(), threads);
    }

    /** Reads the rows for one statistic alone. */
    <S extends Statistic> S read(S statistic, Source rows) {
        Digest digest = new Digest();
        digest.add(statistic);
        digest.read(rows, threads);
        return statistic;
    }

    /** Returns the number of games from the folder's first to its last. */
    long games() {
        return all.rows() == 0 ? 0 : gameOf(all.rows() - 1) - gameOf(0) + 1;
    }

    private long gameOf(long row) {
        return all.row(row).get(StandardColumns.GAME);
    }

    StudyAxes axes() {
        Map<?, ?> sample = study().part("sample");
        if (all.rows() == 0 || (isWhole() && !isListDrawn && sample.isEmpty())) {
            return StudyAxes.NONE;
        }
        List<Extent> axes = new ArrayList<>();
        if (study().part("games").get("count") instanceof Number rows) {
            axes.add(new Extent(variables(listColumns()), rows.longValue(), isListDrawn));
        }
        study().sweep().forEach((variable, axis) -> axes.add(new Extent(List.of(variable), axis.size(), false)));
        if (sample.get("count") instanceof Number points) {
            axes.add(new Extent(variables(sample.keySet()), points.longValue(), true));
        }
        int players = (int) all.column(Key.EXPERTISE.toString()).orElseThrow().items();
        return new StudyAxes(accountingForAllGames(axes), gameOf(0), gameOf(all.rows() - 1), players, pinned);
    }

    /** A study of an earlier release can have more games than its axes give today. Its swept axes then count as one. */
    private List<Extent> accountingForAllGames(List<Extent> axes) {
        long replicates =
                all.plan().isTrained() && study().json().get(Key.REPLICATES.toString()) instanceof Number count
                        ? count.longValue()
                        : 1;
        long games = all.plan().studyRuns() / replicates;
        if (study().isList() || sizeOf(axes) == games) {
            return axes;
        }
        List<Extent> drawn = axes.stream().filter(Extent::isDrawn).toList();
        Extent swept = new Extent(List.copyOf(study().sweep().keySet()), games / sizeOf(drawn), false);
        return Stream.concat(Stream.of(swept), drawn.stream()).toList();
    }

    private static long sizeOf(List<Extent> axes) {
        return axes.stream().mapToLong(Extent::size).reduce(1, (a, b) -> a * b);
    }

    private List<?> listColumns() {
        return study().part("games").get("columns") instanceof List<?> names ? names : List.of();
    }

    private List<Variable> variables(Collection<?> names) {
        return names.stream()
                .flatMap(name -> Variable.named(name.toString()).stream())
                .map(study()::inRows)
                .toList();
    }
}
