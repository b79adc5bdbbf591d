package teamwork.internal.view.questions;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Design.Checked;
import teamwork.analysis.Design.Choice;
import teamwork.analysis.Goal;
import teamwork.experiment.Key;
import teamwork.experiment.Variable;
import teamwork.internal.render.svg.Figure;
import teamwork.internal.render.svg.Figure.Series;
import teamwork.internal.render.svg.Figure.Style;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.GameWords;
import teamwork.internal.render.text.Words;

/** Plots a design's predicted goal along one parameter, with what learners reached. */
final class DesignFigure {
    private static final int GREY = -1;
    private static final int PREDICTED_COLOUR = 0;
    private static final int BEST_COLOUR = 1;
    private static final int ROBUST_COLOUR = 2;
    private static final int RECOMMENDED_COLOUR = 3;

    private final DesignAnswer answer;
    private final int parameter;
    private final Display goal;
    private final List<Choice> curve;

    private DesignFigure(DesignAnswer answer, int parameter) {
        this.answer = answer;
        this.parameter = parameter;
        goal = Display.of(answer.design().goal());
        curve = answer.curves().get(parameter).choices();
    }

    static Figure of(DesignAnswer answer, int parameter) {
        return new DesignFigure(answer, parameter).plot();
    }

    private Figure plot() {
        List<Series> series = new ArrayList<>();
        if (curve.stream().anyMatch(Choice::allowed)) {
            series.add(Series.of("predicted", Style.LINE, PREDICTED_COLOUR, places(), values(true)));
        }
        if (!curve.stream().allMatch(Choice::allowed)) {
            String name = answer.question().byDefault() ? "predicted to fail" : "not allowed";
            series.add(Series.of(name, Style.DOTTED, GREY, places(), values(false)));
        }
        series.add(learned("best", answer.best(), BEST_COLOUR));
        // With more parameters, the other choices do not lie on this curve.
        if (answer.parameters() == 1) {
            answer.robust().ifPresent(robust -> series.add(learned("robust", robust, ROBUST_COLOUR)));
            answer.recommended()
                    .filter(checked ->
                            !checked.equals(answer.best()) && !answer.robust().equals(Optional.of(checked)))
                    .ifPresent(checked -> series.add(learned("recommended", checked, RECOMMENDED_COLOUR)));
        }
        passLine().ifPresent(series::add);
        return new Figure.Plot("design-" + answer.name(parameter), labels(), series)
                .withRhoAxis(answer.isRho(parameter));
    }

    /** Returns the line on or above which a team passes. It is cut near the outcomes shown, so that it does not stretch their axis. */
    private Optional<Series> passLine() {
        if (answer.design().goal() != Goal.OUTCOME || answer.variable(parameter).key() != Key.THRESHOLD) {
            return Optional.empty();
        }
        DoubleSummaryStatistics outcomes =
                curve.stream().mapToDouble(Choice::value).summaryStatistics();
        double margin = (outcomes.getMax() - outcomes.getMin()) / 5;
        double from = Math.max(place(curve.get(0)), outcomes.getMin() - margin);
        double to = Math.min(place(curve.get(curve.size() - 1)), outcomes.getMax() + margin);
        double[] ends = {from, to};
        return from < to
                ? Optional.of(Series.of("outcome = pass mark", Style.GUIDE, GREY, ends, ends))
                : Optional.empty();
    }

    private Figure.Labels labels() {
        String name = answer.name(parameter);
        Variable variable = answer.variable(parameter);
        String title = StringUtils.capitalize(goal.name()) + " by " + Words.name(variable);
        return new Figure.Labels(title, name, goal.label(), note())
                .shownAs(name, Words.axis(variable))
                .shownAs(goal.label(), GameWords.axis(answer.design().goal()))
                .shownAs(
                        "predicted to fail",
                        answer.design().teams() == 1
                                ? "predicted, but the team fails"
                                : "predicted, but some team fails")
                .shownAs("not allowed", "predicted, but a requirement is not met")
                .shownAs("learned at the best value", "learned at the best choice")
                .shownAs("learned at the robust value", "learned at the robust choice")
                .shownAs("learned at the recommended value", "learned at the recommended choice");
    }

    private String note() {
        int teams = answer.design().teams();
        return "Predictions are at the equilibrium"
                + (teams > 1 ? ", as means over " + teams + " teams" : "")
                + (answer.parameters() > 1 ? ", with the other parameters at the best choice" : "")
                + ". Points are means over runs of learners, with 95% intervals."
                + (passLine().isPresent() ? " A team passes on or above the thin line." : "");
    }

    private double place(Choice choice) {
        return choice.settings().get(parameter).values()[0];
    }

    private double[] places() {
        return curve.stream().mapToDouble(this::place).toArray();
    }

    /** Returns the values of the choices that are allowed, or of those that are not. The others are NaN, which breaks the line. */
    private double[] values(boolean allowed) {
        return curve.stream()
                .mapToDouble(choice -> choice.allowed() == allowed ? goal.scale() * choice.value() : Double.NaN)
                .toArray();
    }

    private Series learned(String name, Checked checked, int colour) {
        return Series.of(
                "learned at the " + name + " value",
                Style.POINTS,
                colour,
                new double[] {place(checked.choice())},
                List.of(checked.learned().value()),
                goal.scale());
    }
}
