package teamwork.internal.view.questions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import teamwork.analysis.Design;
import teamwork.analysis.Design.Checked;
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
 * @param recommended the best choice that learners confirmed, if there is one
 * @param curves the goal along each parameter, through the best choice
 */
public record DesignAnswer(
        DesignQuestion question,
        double uncertainty,
        Checked best,
        Optional<Checked> robust,
        Optional<Checked> recommended,
        List<Curve> curves) {
    /** Searches for the best and the robust choice, trains learners under each, and then looks for one to recommend. */
    public static DesignAnswer find(DesignQuestion question, double uncertainty) {
        Design design = question.design();
        // The robust search comes first, so that a bad uncertainty is refused before any work.
        Optional<Choice> robust = BadInput.at(
                uncertainty >= 0 && uncertainty <= 1 ? "--vary" : "--uncertainty", () -> design.best(uncertainty));
        Choice best = design.best().orElseThrow(() -> new DesignWarnings(design).noChoice(question));
        List<Curve> curves = new ArrayList<>();
        for (int parameter = 0; parameter < best.settings().size(); parameter++) {
            curves.add(design.curve(best, parameter));
        }
        Checked atBest = new Checked(best, design.train(best));
        Optional<Checked> atRobust = robust.map(choice -> new Checked(
                choice, choice.settings().equals(best.settings()) ? atBest.learned() : design.train(choice)));
        Optional<Checked> recommended = design.recommend(
                Stream.concat(Stream.of(atBest), atRobust.stream()).toList());
        return new DesignAnswer(question, uncertainty, atBest, atRobust, recommended, List.copyOf(curves));
    }

    Design design() {
        return question.design();
    }

    /** Returns the choices that exist, by their names. */
    Map<String, Checked> choices() {
        Map<String, Checked> choices = new LinkedHashMap<>();
        choices.put("best", best);
        robust.ifPresent(checked -> choices.put("robust", checked));
        recommended.ifPresent(checked -> choices.put("recommended", checked));
        return choices;
    }

    /** Returns the number of parameters that were chosen. */
    int parameters() {
        return curves.size();
    }

    boolean isRho(int parameter) {
        return variable(parameter).key() == Key.RHO;
    }

    Variable variable(int parameter) {
        return best.choice().settings().get(parameter).variable();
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
