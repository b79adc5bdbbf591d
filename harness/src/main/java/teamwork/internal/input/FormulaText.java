package teamwork.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import teamwork.experiment.Rule;
import teamwork.experiment.Setting;
import teamwork.experiment.Variable;
import teamwork.experiment.internal.rules.Expression;
import teamwork.experiment.internal.rules.GameNumbers;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** Tells a formula from a number, or from a slip in one, and reads it. */
final class FormulaText {
    /** A word has two letters or more, which the e of 1e-3 has not. */
    private static final Pattern WORD = Pattern.compile("[A-Za-z_]{2}");

    /** Sums of numbers alone are left out, since 3-7 is likelier meant as a range, or was a date. */
    private static final Pattern PRODUCT = Pattern.compile("[\\d)]\\s*+[*/^]");

    private FormulaText() {}

    /** Returns whether a value is meant as a formula. */
    static boolean isOne(Variable variable, Object given) {
        return given instanceof String text
                && Numbers.parse(text.strip()).isEmpty()
                && GameNumbers.includes(variable.key())
                && (hasWord(text) || PRODUCT.matcher(text).find());
    }

    /** A cell is a formula only if it has a word, since a spreadsheet may have written a date as 1/2. */
    static boolean isOneInCell(Variable variable, String cell) {
        return hasWord(cell) && isOne(variable, cell);
    }

    private static boolean hasWord(String text) {
        return WORD.matcher(text).find();
    }

    /** Reads a formula. One that names nothing is just the number that it gives. */
    static Setting read(Variable variable, String text, String place) {
        Rule formula;
        try {
            formula = new Expression(text);
        } catch (IllegalArgumentException e) {
            String hint = e instanceof GameNumbers.UnknownName unknown
                    ? "; did you mean " + BadInput.nearest(unknown.name(), GameNumbers.names()) + "? Allowed: "
                            + String.join(", ", GameNumbers.names())
                    : "";
            throw BadInput.value(
                    place,
                    variable.toString(),
                    text,
                    variable.key().allowed() + ", or a formula: " + e.getMessage() + hint);
        }
        if (!formula.names().isEmpty()) {
            return new Setting(variable, formula);
        }
        double value = formula.value(0, name -> Double.NaN);
        return new Setting(variable, Values.value(variable, Double.isFinite(value) ? value : text, place));
    }

    /** Splits a flag's text at its commas, but for those between a function's brackets. */
    static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',' && depth == 0) {
                items.add(text.substring(start, i));
                start = i + 1;
            } else if (c == '(' || c == ')') {
                depth += c == '(' ? 1 : -1;
            }
        }
        items.add(text.substring(start));
        return items;
    }
}
