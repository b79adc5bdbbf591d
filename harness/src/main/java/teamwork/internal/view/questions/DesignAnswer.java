package teamwork.internal.view.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import teamwork.analysis.Design;
import teamwork.analysis.Design.Check;
import teamwork.analysis.Design.Choice;
import teamwork.analysis.Design.Curve;
import teamwork.experiment.Key;
import teamwork.experiment.Variable;
import teamwork.internal.render.text.GameWords;
import teamwork.internal.text.BadInput;

/**
 * All that the {@code design} command finds.
 *
 * @param uncertainty the error in expertise that the robust choice survives
 * @param curves the goal along each parameter, through the best choice
 */
public record DesignAnswer(
        DesignQuestion question, double uncertainty, Checked best, Optional<Checked> robust, List<Curve> curves) {
    /** A choice, named {@code best} or {@code robust}, with what learners made of it. */
    public record Checked(String name, Choice choice, Check learned) {}

    /** Searches for both choices, and trains learners under each. */
    public static DesignAnswer find(DesignQuestion question, double uncertainty) {
        Design design = question.design();
        // The robust search comes first, so that a bad uncertainty is refused before any work.
        Optional<Choice> robust = BadInput.at("--uncertainty", () -> design.best(uncertainty));
        Choice best = design.best().orElseThrow(() -> new DesignWarnings(design).noChoice(question));
        List<Curve> curves = new ArrayList<>();
        for (int parameter = 0; parameter < best.settings().size(); parameter++) {
            curves.add(design.curve(best, parameter));
        }
        return new DesignAnswer(
                question,
                uncertainty,
                new Checked("best", best, design.train(best)),
                robust.map(choice -> new Checked("robust", choice, design.train(choice))),
                List.copyOf(curves));
    }

    Design design() {
        return question.design();
    }

    /** Returns the best choice, and then the robust one if there is one. */
    List<Checked> choices() {
        return robust.map(second -> List.of(best, second)).orElse(List.of(best));
    }

    /** Returns the number of parameters that were chosen. */
    int parameters() {
        return curves.size();
    }

    boolean isRho(int parameter) {
        return variable(parameter).key() == Key.RHO;
    }

    Variable variable(int parameter) {
        return best.choice.settings().get(parameter).variable();
    }

    /** Returns a parameter's name for people. */
    String words(int parameter) {
        return GameWords.brief(variable(parameter));
    }

    /** Returns a parameter's name for programs. */
    String name(int parameter) {
        return variable(parameter).toString();
    }
}
