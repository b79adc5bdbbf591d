package teamwork.internal.view.questions;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Design;
import teamwork.analysis.Design.Checked;
import teamwork.analysis.Design.Choice;
import teamwork.analysis.Goal;
import teamwork.analysis.Interval;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Setting;
import teamwork.game.TaskType;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.GameWords;
import teamwork.internal.render.text.Names;
import teamwork.internal.render.text.Paragraph;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.Format;
import teamwork.internal.text.Json;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** Prints a design's answer in any format, and writes its page. */
public final class DesignReport {
    private final DesignAnswer answer;
    private final DesignQuestion question;
    private final Design design;
    private final Choice best;
    private final Display goal;
    private final DesignWarnings words;

    public DesignReport(DesignAnswer answer) {
        this.answer = answer;
        question = answer.question();
        design = answer.design();
        best = answer.best().choice();
        goal = Display.of(design.goal());
        words = new DesignWarnings(design);
    }

    /** Returns the warnings for standard error. */
    public List<String> warnings() {
        return words.of(answer.recommended());
    }

    /** Returns what to try next. */
    public String nextStep() {
        String flags = answer.recommended().orElse(answer.best()).choice().settings().stream()
                .map(one -> "--" + one.variable().toString().replace('_', '-') + " " + Numbers.plain(one.values()[0]))
                .collect(Collectors.joining(" "));
        String where = answer.recommended().isPresent() ? "" : " at the best choice by prediction";
        return "Next, see each player's effort" + where + ": teamwork solve, with the same game and " + flags;
    }

    public void print(Format format, Writer out) throws IOException {
        if (format == Format.TABLE) {
            out.write(Paragraph.of(List.of(question.sentence(), question.setting(), question.rules())) + "\n");
            out.write(Paragraph.of(List.of(recommendation(), noteOnBest())) + "\n" + table() + "\n");
            out.write(Paragraph.of(List.of(keyToTable())) + "\n" + Paragraph.of(List.of(noteOnRobustness())));
            for (String note : notesOnRanges()) {
                out.write(Paragraph.of(List.of(note)));
            }
        } else if (format == Format.CSV) {
            answer.choices().entrySet().stream()
                    .map(named -> DesignRecords.csv(named.getKey(), named.getValue()))
                    .forEach(format.records(out));
        } else {
            out.write(Json.line(DesignRecords.json(answer)) + "\n");
        }
    }

    /** Writes the page into a folder, and returns its path. */
    public Path write(Path folder) throws IOException {
        List<Figure> figures = new ArrayList<>();
        for (int parameter = 0; parameter < answer.parameters(); parameter++) {
            figures.add(DesignFigure.of(answer, parameter));
        }
        Page page = new Page()
                .inEachSavedFigure(question.setting())
                .asked(question.sentence())
                .asked(question.setting() + " " + question.rules())
                .found(recommendation() + " " + noteOnBest())
                .found(noteOnRobustness());
        notesOnRanges().forEach(page::found);
        warnings().forEach(warning -> page.attention(StringUtils.capitalize(warning) + "."));
        Page choices = new Page().table(table()).text(keyToTable()).text(GameWords.meaning(design.goal()));
        if (figures.size() == 1) {
            page.beside(figures.get(0), choices);
        } else {
            page.figures(figures).append(choices);
        }
        return page.write(
                folder,
                "The best task for " + (design.teams() == 1 ? "a team" : Numbers.count(design.teams(), "team")));
    }

    private String goalName() {
        return (design.teams() == 1 ? "" : "mean ") + goal.name();
    }

    private String recommendation() {
        if (answer.recommended().isEmpty()) {
            return "No choice was found that can be recommended.";
        }
        Checked checked = answer.recommended().get();
        String failure = checked.choice().passRate() < 1 ? " There " + words.whoFails(checked.choice()) + "." : "";
        return "The recommended choice is " + withPrediction(checked.choice()) + "." + failure + " "
                + whatLearnersReach(checked.learned());
    }

    private String noteOnBest() {
        Design.Check learned = answer.best().learned();
        return learned.confirms()
                ? "It is also the best choice by prediction."
                : "The best choice by prediction is " + withPrediction(best) + ", but " + words.whyNot(learned) + ".";
    }

    private String withPrediction(Choice choice) {
        return Words.list(choice.settings().stream().map(DesignReport::withTask).toList()) + ", with a predicted "
                + goalName() + " of " + GameWords.value(design.goal(), choice.value());
    }

    /** Returns a setting, and beside a value of rho its type of task. */
    private static String withTask(Setting setting) {
        double value = setting.values()[0];
        String task = setting.variable().key() == Key.RHO ? " (" + Names.text(TaskType.of(value, true)) + ")" : "";
        return GameWords.brief(setting.variable()) + " " + Numbers.plain(value) + task;
    }

    private String whatLearnersReach(Design.Check learned) {
        String passing = GameWords.value(Goal.PASS_RATE, learned.passRate().mean()) + " of their runs pass.";
        if (design.goal() == Goal.PASS_RATE) {
            return "When learners try it, " + passing;
        }
        return "Learners reach "
                + GameWords.value(design.goal(), learned.value().mean()) + " on average, and " + passing;
    }

    private Table table() {
        List<String> header = new ArrayList<>(List.of("choice"));
        best.settings().forEach(setting -> header.add(GameWords.brief(setting.variable())));
        header.addAll(List.of("predicted " + goal.label(), "learned " + goal.label()));
        boolean needsPassRate = design.goal() != Goal.PASS_RATE;
        if (needsPassRate) {
            header.add("runs that pass (%)");
        }
        header.add("confirmed");
        Table table = new Table(header.toArray(String[]::new));
        answer.choices().forEach((name, checked) -> {
            List<String> row = new ArrayList<>(List.of(name));
            checked.choice().settings().forEach(setting -> row.add(Numbers.plain(setting.values()[0])));
            row.add(goal.text(checked.choice().value()));
            Interval learned = checked.learned().value();
            // Every team has two runs or more, so an interval is missing only if they were all equal.
            row.add(goal.text(learned) + (Double.isNaN(learned.low()) ? " " + Display.EQUAL_MARK : ""));
            if (needsPassRate) {
                row.add(Display.of(Goal.PASS_RATE).text(checked.learned().passRate()));
            }
            row.add(checked.learned().confirms() ? "yes" : "no");
            table.add(row.toArray(String[]::new));
        });
        return table;
    }

    /** These notes are about the best choice, so they are no advice unless learners confirm it. */
    private List<String> notesOnRanges() {
        if (!answer.best().learned().confirms()) {
            return List.of();
        }
        List<String> notes = new ArrayList<>();
        for (int parameter = 0; parameter < answer.parameters(); parameter++) {
            String name = answer.words(parameter);
            Design.Curve curve = answer.curves().get(parameter);
            curve.plateau()
                    .ifPresent(range -> notes.add("Any " + name + " from " + Numbers.brief(range.from()) + " to "
                            + Numbers.brief(range.to()) + " does as well as the best choice, to within 0.1%."));
            if (curve.atEnd()) {
                notes.add(noteOnEnd(parameter));
            }
        }
        return notes;
    }

    private String noteOnRobustness() {
        String error =
                "each player's expertise may be " + Numbers.plain(answer.uncertainty()) + " higher or lower than given";
        if (answer.robust().isEmpty()) {
            return "There is no robust choice: if " + error
                    + " (--uncertainty), no choice that was tried is sure to meet the requirements.";
        }
        Choice robust = answer.robust().get().choice();
        Design.Check learned = answer.robust().get().learned();
        if (!learned.confirms()) {
            return "If " + error + ", the prediction favours " + DesignWarnings.settings(robust)
                    + ". That robust choice is not recommended, since " + words.whyNot(learned) + ".";
        }
        String advice = robust.settings().equals(best.settings())
                ? "the same choice is best"
                : "choose " + DesignWarnings.settings(robust);
        return "If " + error + ", " + advice
                + ". This robust choice meets the requirements under every such error that was tried, and its "
                + goalName() + " is " + GameWords.value(design.goal(), robust.worstValue()) + " at worst.";
    }

    private String keyToTable() {
        String runs = answer.choices().values().stream()
                .map(checked -> Numbers.count(checked.learned().runs(), "run"))
                .distinct()
                .collect(Collectors.joining(" and "));
        return "Predicted values are those of the equilibrium. Learned values are means over " + runs
                + " of players who learn by trial and error, with 95% intervals in brackets unless all runs were equal. They confirm a choice if they come near its prediction, and keep the requirements in nine runs of ten.";
    }

    /** The better value that was found outside the range is not named, since it is seldom the best one there. */
    private String noteOnEnd(int parameter) {
        Range range = Objects.requireNonNull(question.ranges().get(answer.variable(parameter)));
        double value = valueOf(best, parameter);
        String end = value == range.from() || value == range.to()
                ? "The best " + answer.words(parameter) + " is at an end of the range"
                : "An end of the range of " + answer.words(parameter) + " does as well as the best choice";
        Choice better = design.betterBeyond(best, parameter).orElse(null);
        if (better == null) {
            return end + ". " + nothingBetter(parameter);
        }
        boolean isAbove = valueOf(better, parameter) > range.to();
        double limit = isAbove ? range.to() : range.from();
        String beyond = (isAbove ? "above " : "below ") + Numbers.plain(limit);
        String finding = value == limit && risesToEnd(parameter, isAbove)
                ? ", and the " + goalName() + " is still rising at that end."
                : ", but a value " + beyond + " does better.";
        String failure =
                better.passRate() < 1 ? " At the better value that was tried, " + words.whoFails(better) + "." : "";
        return end + finding + " Widen --vary to search " + beyond + "." + failure;
    }

    private static double valueOf(Choice choice, int parameter) {
        return choice.settings().get(parameter).values()[0];
    }

    private boolean risesToEnd(int parameter, boolean isUpperEnd) {
        List<Choice> curve = answer.curves().get(parameter).choices();
        return curve.get(isUpperEnd ? curve.size() - 2 : 1).value() < best.value();
    }

    private String nothingBetter(int parameter) {
        return "A few values outside the range were tried, and none meets the requirements and does better."
                + (answer.isRho(parameter)
                        ? " Values near 0, where the formula of the outcome inflates or shrinks it, were not among them."
                        : "");
    }
}
