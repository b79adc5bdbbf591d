package teamwork.internal.view.questions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import teamwork.analysis.Design;
import teamwork.analysis.Design.Check;
import teamwork.analysis.Design.Choice;
import teamwork.analysis.Doubt;
import teamwork.analysis.Goal;
import teamwork.analysis.Interval;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.GameWords;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;
import teamwork.internal.view.questions.DesignAnswer.Checked;

/** Puts into words what is wrong with a design: the engine's doubts about a choice, or the lack of any choice. */
record DesignWarnings(Design design) {
    /** Returns a warning for each doubt. One that holds word for word at both choices is given once. */
    List<String> of(List<Checked> choices) {
        Map<String, List<Checked>> doubted = new LinkedHashMap<>();
        for (Checked checked : choices) {
            for (Doubt doubt : design.doubts(checked.choice(), checked.learned())) {
                doubted.computeIfAbsent(words(doubt, checked.choice(), checked.learned()), unused -> new ArrayList<>())
                        .add(checked);
            }
        }
        List<String> warnings = new ArrayList<>();
        doubted.forEach((words, where) -> warnings.add("at " + place(where) + ", " + words));
        return warnings;
    }

    private static String place(List<Checked> choices) {
        List<String> settings = choices.stream()
                .map(checked -> settings(checked.choice()))
                .distinct()
                .toList();
        String name = choices.size() == 1 ? "the " + choices.get(0).name() + " choice" : "both choices";
        return name + " (" + String.join("; ", settings) + ")";
    }

    private String words(Doubt doubt, Choice choice, Check learned) {
        return switch (doubt) {
            case TEAMS_FAIL -> whoFails(choice) + howToRequirePassing();
            case RHO_NEAR_ZERO ->
                "rho is near 0, where the formula of the outcome inflates or shrinks it whatever the players"
                        + " do: for n players of weight 1, by the factor n^(1/rho). Keep the range of rho at least 0.5"
                        + " from 0, or give --weight values that add up to 1";
            case LEARNED_VALUE_DIFFERS -> contradiction(design.goal(), choice.value(), learned.value());
            case LEARNED_PASS_RATE_DIFFERS -> contradiction(Goal.PASS_RATE, choice.passRate(), learned.passRate());
        };
    }

    /** Says how many teams are predicted to fail under a choice at which some are. */
    String whoFails(Choice choice) {
        if (design.teams() == 1) {
            return "the team is predicted to fail";
        }
        long failing = Math.round((1 - choice.passRate()) * design.teams());
        return Numbers.count(failing) + " of the " + Numbers.count(design.teams(), "team")
                + (failing == 1 ? " is" : " are") + " predicted to fail";
    }

    /** A user who has bounded the pass rate has chosen how many may fail, and needs no advice. */
    private String howToRequirePassing() {
        boolean bounded = design.requirements().stream().anyMatch(one -> one.goal() == Goal.PASS_RATE);
        return bounded
                ? ""
                : ". Your --require took the place of the rule that every team must pass; add --require 'pass_rate>=1' to keep that rule";
    }

    private static String contradiction(Goal goal, double predicted, Interval learned) {
        Display display = Display.of(goal);
        return "learners contradict the prediction: the " + display.label() + " is predicted to be "
                + display.text(predicted) + ", but they reach " + display.text(learned)
                + ". Do not rely on this prediction";
    }

    /** Returns the error for a design in which nothing keeps the requirements. */
    BadInput noChoice(DesignQuestion question) {
        String noValue = "no choice of " + question.rangesInWords();
        if (!question.byDefault()) {
            return new BadInput(
                    "--vary",
                    noValue + " meets " + requirements() + "; try another range, or ask for less in --require");
        }
        double highest = design.highestPassRate();
        if (highest == 0) {
            return new BadInput(
                    "--vary",
                    noValue + (design.teams() == 1 ? " lets the team pass" : " lets any team pass")
                            + ", and passing is required unless --require is given; try another range, or allow failure with --require 'pass_rate>=0'");
        }
        // Rounding down keeps the advice within reach.
        BigDecimal bound = BigDecimal.valueOf(highest).round(new MathContext(2, RoundingMode.DOWN));
        return new BadInput(
                "--vary",
                noValue + " lets every team pass; try another range, or ask for less with --require 'pass_rate>="
                        + bound.toPlainString() + "'");
    }

    private String requirements() {
        return design.requirements().stream().map(Object::toString).collect(Collectors.joining(" and "));
    }

    /** Returns a choice as in "pass mark 9 and rho 2". */
    static String settings(Choice choice) {
        return Words.list(choice.settings().stream()
                .map(one -> GameWords.brief(one.variable()) + " " + Numbers.plain(one.values()[0]))
                .toList());
    }
}
