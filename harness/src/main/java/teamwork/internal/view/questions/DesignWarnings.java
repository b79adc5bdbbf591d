package teamwork.internal.view.questions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import teamwork.analysis.Design;
import teamwork.analysis.Design.Check;
import teamwork.analysis.Design.Checked;
import teamwork.analysis.Design.Choice;
import teamwork.analysis.Goal;
import teamwork.internal.render.text.GameWords;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** Puts into words what is wrong with a design: why a choice is not recommended, or the lack of any choice. */
record DesignWarnings(Design design) {
    /** Returns what a user must know even if they read only CSV or JSON. */
    List<String> of(Optional<Checked> recommended) {
        if (recommended.isEmpty()) {
            return List.of("no choice is recommended, since none that was tried was confirmed");
        }
        Choice choice = recommended.get().choice();
        return choice.passRate() < 1
                ? List.of("at the recommended choice (" + settings(choice) + "), " + whoFails(choice)
                        + howToRequirePassing())
                : List.of();
    }

    /** Returns the first reason against a choice that is not confirmed, as a clause. */
    String whyNot(Check learned) {
        return switch (Collections.min(learned.rejections())) {
            case RHO_NEAR_ZERO ->
                "this near rho 0 the formula of the outcome inflates or shrinks it, whatever the players do";
            case PASS_RATE_MISSED ->
                GameWords.value(Goal.PASS_RATE, learned.passRate().mean()) + " of the learners' runs pass there";
            case BOUND_MISSED -> "more than a tenth of the learners' runs break a requirement there";
            case VALUE_DIFFERS ->
                "learners reach "
                        + GameWords.value(design.goal(), learned.value().mean()) + " there";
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
