package teamwork.internal.answers;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.Writer;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import teamwork.equilibrium.Logit;
import teamwork.experiment.Study;
import teamwork.experiment.internal.Footprint;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Format;
import teamwork.internal.text.Io;
import teamwork.learning.Learner;
import teamwork.parallel.Scheduler;
import teamwork.parallel.internal.Jobs;

/**
 * Solves a study on all threads, and prints each game in order as it is ready.
 *
 * @param format how to print
 * @param onGrid whether to solve each game on the learners' arms
 * @param explains whether to add the paper's objects for each player
 * @param withOptimum whether to add the profile of most welfare
 * @param logitTemperature the temperature at which to add the logit rest point, if any
 * @param withDerivatives whether to add how each equilibrium moves with each parameter
 * @param predictedOnly whether to leave out every equilibrium but the predicted one
 * @param exactNames whether CSV gives names as they are, without the quote that keeps a spreadsheet from running them
 */
public record Answers(
        Format format,
        boolean onGrid,
        boolean explains,
        boolean withOptimum,
        Optional<Double> logitTemperature,
        boolean withDerivatives,
        boolean predictedOnly,
        boolean exactNames) {

    public Answers {
        if (explains && format == Format.CSV) {
            throw new BadInput("--explain", "needs --format table or json");
        }
    }

    /** Prints every game, and tells {@code progress} how many are done. */
    public void print(Study study, Scheduler scheduler, Writer out, DoubleConsumer progress) {
        if (onGrid) {
            Nfg.checkSize("--grid", study);
        }
        logitTemperature.ifPresent(temperature -> BadInput.check("--logit", () -> {
            Learner.TEMPERATURE.check(temperature);
            Logit.checkSize(study.bounds().players(), study.bounds().arms());
        }));
        AtomicLong printed = new AtomicLong();
        AtomicBoolean hasCloseCall = new AtomicBoolean();
        Io.Sink<String> print = text -> {
            if (format == Format.TABLE && text.contains(Prose.CLOSE_CALL)) {
                hasCloseCall.set(true);
            }
            out.write(text);
            progress.accept((double) printed.incrementAndGet());
        };
        Jobs.on(scheduler)
                .eachHolding(Footprint.ofEquilibria(study))
                .<String>forEach(
                        study.games(), game -> text(study, game), Io.unchecked(print), () -> Io.run(out::flush));
        if (format == Format.TABLE) {
            Io.run(() -> out.write(Terms.of(this, hasCloseCall.get())));
        }
    }

    private String text(Study study, long game) {
        Answer answer = Answer.of(game, study.scenario(game), this);
        return switch (format) {
            case TABLE -> prose(answer);
            case CSV -> CsvAnswer.rows(answer, study.bounds(), exactNames);
            case JSON -> JsonAnswer.line(answer, explains);
        };
    }

    private String prose(Answer answer) {
        String blankLineBetweenGames = answer.index() == 0 ? "" : "\n";
        return blankLineBetweenGames + Prose.of(answer) + (explains ? Explanation.text(answer) : "");
    }
}
