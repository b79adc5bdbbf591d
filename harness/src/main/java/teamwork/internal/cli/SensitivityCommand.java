package teamwork.internal.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.analysis.internal.sobol.SampleSurvey;
import teamwork.experiment.Experiment;
import teamwork.experiment.Study;
import teamwork.internal.render.text.Names;
import teamwork.internal.text.BadInput;
import teamwork.internal.view.questions.SobolIndices;
import teamwork.learning.Engine;
import teamwork.parallel.Scheduler;

/** Says which parameters matter most. */
@Command(
        name = "sensitivity",
        description = "Say which parameters matter most to a result, by their Sobol indices.",
        footer = {
            "%nThe study's [sample] table gives a range for each parameter. An index is the share of the"
                    + " result's variance over those ranges that is due to one parameter.",
            "%nExamples:",
            "  teamwork sensitivity examples/sample.toml --y predicted_outcome",
            "  teamwork sensitivity examples/sample.toml --out sensitivity"
        })
final class SensitivityCommand extends PageCommand {
    @Option(
            names = "--y",
            paramLabel = "COLUMN",
            description = "The result to explain: a column of the export, such as team_effort. One that starts with"
                    + " predicted_ needs no training, and so is quick. Default: outcome.")
    private String column = "outcome";

    @Mixin
    private final StudyOptions options = new StudyOptions();

    @Override
    public void run(Console console) throws IOException {
        page.check();
        Scheduler scheduler = threads.scheduler();
        Study study = options.read(console).study();
        checkIsSample(study);
        Quantity quantity = quantityIn(study);
        // An exact quantity needs no training, and so no warning that the vector engine is missing.
        Engine engine = Quantities.isExact(quantity, Experiment.of(study))
                ? Engine.SCALAR
                : Flags.usable(Engine.VECTOR, console);
        UnaryOperator<Experiment> setUp = experiment -> experiment.on(scheduler).on(engine);
        SampleSurvey found = console.withProgress(
                progress -> BadInput.at(options.source(), () -> SampleSurvey.of(study, quantity, setUp, progress)));
        SobolIndices indices = new SobolIndices(study, quantity, found);
        indices.print(format.get(), console.out);
        finish(indices.warnings(), indices::write, "a page with a figure", indices.nextStep(), console);
    }

    private void checkIsSample(Study study) {
        try {
            SampleSurvey.ranges(study);
        } catch (IllegalArgumentException notASample) {
            throw new BadInput(
                    options.source(), notASample.getMessage() + ". See examples/sample.toml for such a study");
        }
    }

    /** Returns the quantity that {@code --y} names. A column with a value for each player is refused. */
    private Quantity quantityIn(Study study) {
        List<Quantity> quantities = Names.quantities(Experiment.of(study), List.of(column));
        Quantity first = quantities.get(0);
        if (quantities.size() > 1) {
            throw BadInput.value(
                    "--y", "the column", column, "one that has a single number for each run, such as " + first.name());
        }
        return first;
    }
}
