package teamwork.internal.answers;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.Writer;
import java.util.Optional;
import teamwork.equilibrium.Logit;
import teamwork.experiment.Study;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Format;
import teamwork.internal.text.Io;
import teamwork.learning.Learner;
import teamwork.parallel.Scheduler;

/** Solves a study on all threads, and prints each game in order as it is ready. */
public record Answers(
        Format format,
        boolean onGrid,
        boolean explains,
        boolean withOptimum,
        Optional<Double> logit,
        boolean derivatives) {

    public Answers {
        if (explains && format == Format.CSV) {
            throw new BadInput("--explain", "needs --format table or json");
        }
    }

    public void print(Study study, Scheduler scheduler, Writer out) {
        if (onGrid) {
            Nfg.checkSize("--grid", study);
        }
        logit.ifPresent(temperature -> BadInput.check("--logit", () -> {
            Learner.TEMPERATURE.check(temperature);
            Logit.checkSize(study.bounds().players(), study.bounds().arms());
        }));
        scheduler.<String>forEach(
                study.games(), game -> text(study, game), Io.unchecked(out::write), () -> Io.run(out::flush));
    }

    private String text(Study study, long game) {
        Answer answer = Answer.of(game, study.scenario(game), this);
        return switch (format) {
            case TABLE -> (game == 0 ? "" : "\n") + Prose.of(answer) + (explains ? Explanation.text(answer) : "");
            case CSV -> Records.csv(answer, study.bounds());
            case JSON -> Records.json(answer, explains);
        };
    }
}
