package teamwork.internal.view.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.commons.lang3.StringUtils;
import teamwork.analysis.Design;
import teamwork.analysis.Goal;
import teamwork.analysis.Requirement;
import teamwork.experiment.Range;
import teamwork.experiment.Study;
import teamwork.experiment.Variable;
import teamwork.internal.render.text.Display;
import teamwork.internal.render.text.GameWords;
import teamwork.internal.render.text.Words;
import teamwork.internal.text.Numbers;

/**
 * What the {@code design} command was asked.
 *
 * @param study the teams and the rest of their task
 * @param ranges the parameters to choose, in the order of the design
 * @param byDefault whether the user gave no requirement, so that every team must pass
 */
public record DesignQuestion(Design design, Study study, Map<Variable, Range> ranges, boolean byDefault) {
    /** Returns the question as one sentence. */
    String sentence() {
        String goal =
                (design.teams() == 1 ? "" : "mean ") + Display.of(design.goal()).name();
        return "Which " + rangesInWords() + (ranges.size() == 1 ? " gives" : " give") + " the highest " + goal
                + GameWords.gloss(design.goal()) + "?";
    }

    /** Returns the sentences that name the teams and the rest of their task. */
    String setting() {
        GameWords games = new GameWords(
                LongStream.range(0, study.games()).mapToObj(study::scenario).toList(), ranges.keySet());
        String subject =
                design.teams() == 1 ? "The team has " : "The " + Numbers.count(design.teams(), "team") + " have ";
        return (games.team().isEmpty() ? "" : subject + games.team() + ". ") + "The task has " + games.task() + ".";
    }

    /** Returns the requirements in words. */
    String rules() {
        String rules =
                Words.list(design.requirements().stream().map(this::inWords).toList());
        return StringUtils.capitalize(rules) + (byDefault ? ", since no --require was given." : "." + waiver());
    }

    /** Any requirement replaces the rule that every team must pass. A user who has bounded the pass rate knows that. */
    private String waiver() {
        if (design.requirements().stream().anyMatch(one -> one.goal() == Goal.PASS_RATE)) {
            return "";
        }
        return (design.teams() == 1 ? " The team need" : " The teams need")
                + " not pass, unless you add --require 'pass_rate>=1'.";
    }

    /** Returns such as "pass mark (threshold) from 1 to 12". */
    String rangesInWords() {
        List<String> parts = new ArrayList<>();
        ranges.forEach((variable, range) -> parts.add(GameWords.named(variable) + " from " + Numbers.plain(range.from())
                + " to " + Numbers.plain(range.to())));
        return Words.list(parts);
    }

    private String inWords(Requirement requirement) {
        String who = design.teams() == 1 ? "the team" : "every team";
        if (requirement.equals(Requirement.PASSING)) {
            return who + " must pass";
        }
        Goal goal = requirement.goal();
        String bound = (requirement.atLeast() ? "at least " : "at most ")
                + (goal.isShare()
                        ? Numbers.brief(100 * requirement.bound()) + "%"
                        : Numbers.plain(requirement.bound()));
        if (goal == Goal.PASS_RATE) {
            return "the share of teams that pass must be " + bound;
        }
        return who + "'s " + Display.of(goal).name() + " must be " + bound;
    }
}
