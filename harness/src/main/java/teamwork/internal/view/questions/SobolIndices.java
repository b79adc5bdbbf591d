package teamwork.internal.view.questions;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Interval;
import teamwork.analysis.Quantity;
import teamwork.analysis.internal.digest.Quantities;
import teamwork.analysis.internal.sobol.SampleSurvey;
import teamwork.experiment.Description.Unit;
import teamwork.experiment.Experiment;
import teamwork.experiment.Key;
import teamwork.experiment.Range;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;
import teamwork.game.Evaluation;
import teamwork.internal.render.html.Page;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.GameWords;
import teamwork.internal.render.text.Paragraph;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.Format;
import teamwork.internal.text.Numbers;
import teamwork.internal.text.Table;

/** Prints Sobol indices in any format, and writes their page. */
public final class SobolIndices {
    private static final int PLACES = 3;

    /** A parameter, the range over which it was sampled, and its two indices. */
    private record Parameter(Variable variable, Range range, Interval first, Interval total) {}

    private final Study study;

    private final SampleSurvey survey;
    private final Display display;

    /** The quantity in words, such as "predicted outcome". */
    private final String result;

    /** The parameters in the order of the study. */
    private final List<Parameter> parameters = new ArrayList<>();

    public SobolIndices(Study study, Quantity quantity, SampleSurvey survey) {
        this.study = study;

        this.survey = survey;
        display = Display.of(quantity, Experiment.of(study));
        result = (Quantities.predicted(quantity, Experiment.of(study)).isPresent() ? "learned " : "")
                + Words.name(quantity, Experiment.of(study));
        for (Map.Entry<Variable, Range> entry : SampleSurvey.ranges(study).entrySet()) {
            int place = parameters.size();
            parameters.add(new Parameter(
                    entry.getKey(),
                    entry.getValue(),
                    survey.indices().first().get(place),
                    survey.indices().total().get(place)));
        }
    }

    public void print(Format format, Writer out) throws IOException {
        if (format == Format.TABLE) {
            out.write(Paragraph.of(List.of(question(), setting())) + "\n");
            out.write(Paragraph.of(List.of(headline(), sample())) + "\n" + table(SobolIndices::withKey) + "\n");
            out.write(Paragraph.of(List.of(keyToTable())));
            return;
        }
        Consumer<Map<String, Object>> records = format.records(out);
        for (Parameter parameter : parameters) {
            Map<String, Object> record = new LinkedHashMap<>();
            record.put("parameter", parameter.variable.toString());
            put(record, "first", parameter.first);
            put(record, "total", parameter.total);
            record.put("noise", survey.indices().noise());
            record.put("pass_rate", survey.passRate());
            records.accept(record);
        }
    }

    private static void put(Map<String, Object> record, String name, Interval index) {
        record.put(name, index.mean());
        record.put(name + "_low", index.low());
        record.put(name + "_high", index.high());
    }

    /** Warns of a sample that lies on one side of the pass mark. Under the linear grade the mark has no effect on anyone. */
    public List<String> warnings() {
        if (!survey.isOneSided() || study.scenario(0).game().evaluation().kind() == Evaluation.Kind.LINEAR) {
            return List.of();
        }
        boolean mostFail = survey.passRate() < 0.5;
        String side = mostFail ? "fail" : "pass";
        boolean markIsSampled = SampleSurvey.ranges(study).containsKey(Key.THRESHOLD.all());
        return List.of(
                Numbers.percent(mostFail ? 1 - survey.passRate() : survey.passRate()) + "% of the sampled teams " + side
                        + ", so the indices say what matters among teams that " + side
                        + ". To sample more of the others, try a "
                        + (mostFail ? "lower" : "higher")
                        + (markIsSampled ? " range of the pass mark" : " --threshold"));
    }

    /** Returns what to try next. */
    public String nextStep() {
        return "Next, plot the top one: teamwork run on this study, then teamwork report DIR --x "
                + largestFirst().get(0).variable;
    }

    /** Writes the page into a folder, and returns its path. */
    public Path write(Path folder) throws IOException {
        List<String> ranges = parameters.stream()
                .map(one -> GameWords.named(one.variable) + " from " + text(one.range))
                .toList();
        Page page = new Page()
                .inEachSavedFigure(setting())
                .asked(question() + " The sample takes " + Words.list(ranges) + ".")
                .asked(setting())
                .found(headline())
                .found(sample());
        warnings().forEach(warning -> page.attention(StringUtils.capitalize(warning) + "."));
        return page.beside(figure(), new Page().table(table(GameWords::brief)).text(keyToTable()))
                .write(folder, "What moves the " + result);
    }

    private Figure figure() {
        String note = "Bars are Sobol indices from " + evidence() + ", with 95% bootstrap intervals.";
        Figure.Labels labels = new Figure.Labels("What moves the " + result, "parameter", "share of the variance", note)
                .shownAs("first-order", "alone (first-order index)")
                .shownAs("total", "with its interactions (total index)");
        for (Parameter parameter : parameters) {
            labels = labels.shownAs(parameter.variable.toString(), Words.name(parameter.variable));
        }
        return new Figure.Plot(
                "sensitivity",
                labels,
                List.of(bars("first-order", 0, Parameter::first), bars("total", 1, Parameter::total)),
                largestFirst().stream().map(one -> one.variable.toString()).toList());
    }

    private Figure.Series bars(String name, int colour, Function<Parameter, Interval> index) {
        List<Interval> heights = largestFirst().stream().map(index).toList();
        return Figure.Series.of(name, Figure.Style.BARS, colour, Figure.places(heights.size()), heights, 1);
    }

    /** Returns the parameters in falling order of their total index. */
    private List<Parameter> largestFirst() {
        Comparator<Parameter> byTotal = Comparator.comparingDouble(one -> one.total.mean());
        return parameters.stream().sorted(byTotal.reversed()).toList();
    }

    private String question() {
        return "Which parameters move the " + result + " most?";
    }

    /** Returns what all the sampled games share. */
    private String setting() {
        GameWords games = new GameWords(
                List.of(study.scenario(0)), SampleSurvey.ranges(study).keySet());
        return (games.team().isEmpty() ? "" : "Every team has " + games.team() + ". ") + "The task has " + games.task()
                + ".";
    }

    /** A parameter is said to matter most only if its interval lies above those of all the others. */
    private String headline() {
        Parameter top = largestFirst().get(0);
        if (parameters.size() == 1) {
            return "Only " + GameWords.brief(top.variable) + " is sampled, so there is nothing to rank it against.";
        }
        List<String> leaders = largestFirst().stream()
                .filter(one -> one.total.high() >= top.total.low())
                .map(one -> GameWords.brief(one.variable))
                .toList();
        if (leaders.size() > 1) {
            return "No one parameter is shown to matter most: the intervals of " + Words.list(leaders)
                    + " overlap. A higher count under [sample] narrows them.";
        }
        return "Over these ranges, " + GameWords.brief(top.variable)
                + " matters most. With its interactions, it accounts for " + Numbers.fixed(100 * top.total.mean(), 0)
                + "% of the variance.";
    }

    private String evidence() {
        return Numbers.count(survey.indices().runs(), display.isExact() ? "solved game" : "run");
    }

    private String sample() {
        return "The team passes in " + Numbers.count(survey.passes()) + " of the " + evidence() + " ("
                + Numbers.percent(survey.passRate()) + "%). The " + result + " goes from " + value(survey.least())
                + " to " + value(survey.greatest()) + ", with a mean of " + value(survey.mean()) + ".";
    }

    private String value(double value) {
        if (display.unit() == Unit.PLAIN) {
            return Numbers.brief(value);
        }
        return display.text(value) + (display.unit() == Unit.PERCENT ? "%" : " points");
    }

    /** The terminal lists the ranges only in its table, so the pass mark's key stands there. */
    private static String withKey(Variable variable) {
        return variable.key() == Key.THRESHOLD ? GameWords.named(variable) : variable.toString();
    }

    private Table table(Function<Variable, String> name) {
        Table table = new Table("parameter", "range", "alone", "with its interactions");
        for (Parameter one : largestFirst()) {
            table.add(name.apply(one.variable), text(one.range), text(one.first), text(one.total));
        }
        return table;
    }

    private static String text(Range range) {
        return Numbers.plain(range.from()) + " to " + Numbers.plain(range.to()) + (range.log() ? " (log scale)" : "");
    }

    private static String text(Interval index) {
        return Numbers.fixed(index.mean(), PLACES) + " (" + Numbers.fixed(index.low(), PLACES) + " to "
                + Numbers.fixed(index.high(), PLACES) + ")";
    }

    private String keyToTable() {
        String key = "The numbers are shares of the variance, from 0 to 1: the first-order and the total Sobol"
                + " index. Interactions count toward each parameter in them, so totals can add up to more than 1."
                + " Brackets hold 95% intervals.";
        if (display.isExact()) {
            return key;
        }
        return key + " Chance in learning makes "
                + Numbers.fixed(100 * survey.indices().noise(), 2)
                + "% of the variance between single runs, and the indices leave that out.";
    }
}
