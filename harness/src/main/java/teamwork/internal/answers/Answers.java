package teamwork.internal.answers;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import teamwork.internal.study.Study;
import teamwork.internal.sweep.Ordered;
import teamwork.internal.text.BadInput;

/** Solves a study on all threads, and prints each game in order as it is ready. */
public record Answers(Format format, boolean onGrid, boolean explains, boolean withOptimum) {
    private static final int MOST_GAMES_PER_JOB = 32;
    private static final int JOBS_PER_THREAD = 8;

    /** The table is for people, the others for programs. */
    public enum Format {
        TABLE,
        CSV,
        JSON
    }

    public Answers {
        if (explains && format == Format.CSV) {
            throw new BadInput("--explain", "needs --format table or json");
        }
    }

    public void print(Study study, int threads, Writer out) throws IOException {
        if (onGrid) {
            Nfg.checkSize("--grid", study);
        }
        long perJob = onGrid ? 1 : Math.max(1, Math.min(study.games() / threads / JOBS_PER_THREAD, MOST_GAMES_PER_JOB));
        Iterator<Long> firsts = LongStream.iterate(0, first -> first < study.games(), first -> first + perJob)
                .iterator();
        Function<Long, String> job = first -> LongStream.range(first, Math.min(first + perJob, study.games()))
                .mapToObj(game -> text(study, game))
                .collect(Collectors.joining());
        Ordered.run(firsts, job, threads, out::write, out::flush);
    }

    private String text(Study study, long game) {
        Answer answer = Answer.of(game, study.scenario(game), onGrid, withOptimum);
        return switch (format) {
            case TABLE -> (game == 0 ? "" : "\n") + Prose.of(answer) + (explains ? Explanation.text(answer) : "");
            case CSV -> Records.csv(answer, study.extent());
            case JSON -> Records.json(answer, explains);
        };
    }
}
