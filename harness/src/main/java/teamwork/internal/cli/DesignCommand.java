package teamwork.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import teamwork.analysis.Design;
import teamwork.analysis.Goal;
import teamwork.analysis.Requirement;
import teamwork.experiment.Range;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;
import teamwork.internal.input.FlagValues;
import teamwork.internal.text.BadInput;
import teamwork.internal.view.questions.DesignAnswer;
import teamwork.internal.view.questions.DesignQuestion;
import teamwork.internal.view.questions.DesignReport;

/** Finds the best values of a task. */
@Command(
        name = "design",
        description = "Find the best values of one to three parameters of a task, such as its pass mark.",
        footer = {
            "%nThe search compares predicted equilibria. Learners are then trained, and only a choice that they confirm is recommended.",
            PageCommand.GOALS,
            "%nExamples:",
            "  teamwork design --expertise 0.5,0.8 --vary threshold=1:12 --maximize outcome",
            "  teamwork design --expertise 0.5,0.8 --vary threshold=1:8 --require 'least_effort>=0.2'"
        })
final class DesignCommand extends PageCommand {
    @Option(
            names = "--vary",
            required = true,
            paramLabel = "KEY=FROM:TO",
            description = "A parameter to choose and its range, such as threshold=1:12. Give it up to three times.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = "--maximize",
            paramLabel = "GOAL",
            description = "What to make as high as possible: one of the goals below. Default: outcome.")
    private String goal = Goal.OUTCOME.toString();

    @Option(
            names = "--require",
            paramLabel = "GOAL>=X",
            description = "A bound on a goal, with >= or <=, in quotes. Repeat it for more. Without it every team must"
                    + " pass; with it, add 'pass_rate>=1' to keep that rule.")
    private List<String> required = new ArrayList<>();

    @Option(
            names = "--uncertainty",
            paramLabel = "X",
            description = "How far each expertise may be from the truth. A second, robust choice allows for that."
                    + " Default: 0.05.")
    private double uncertainty = 0.05;

    @Mixin
    private final StudyOptions options = new StudyOptions();

    @Override
    public void run(Console console) throws IOException {
        page.check();
        Map<Variable, Range> ranges = FlagValues.ranges(varied, "--vary");
        List<Requirement> requirements = required.stream()
                .map(text -> FlagValues.requirement(text, "--require"))
                .toList();
        Study study = options.read(console).study();
        Goal maximised = FlagValues.goal(goal, "--maximize");
        Design design =
                BadInput.at("--vary", () -> new Design(study, ranges, maximised, requirements, threads.scheduler()));
        DesignQuestion question = new DesignQuestion(design, study, ranges, requirements.isEmpty());
        // A formula that holds at both ends of a range can still fail in between.
        DesignReport report = new DesignReport(BadInput.at("--vary", () -> DesignAnswer.find(question, uncertainty)));
        report.print(format.get(), console.out);
        finish(report.warnings(), report::write, "a page with figures", report.nextStep(), console);
    }
}
