package teamwork.experiment.internal.rules;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.Rule;
import teamwork.experiment.Variable;

/** A formula, read once. Two that differ only in their spaces are equal, and are written alike. */
public final class Expression implements Rule {
    private final String text;
    private final Set<String> names = new LinkedHashSet<>();
    private final Arithmetic.Term term;

    /**
     * Reads a formula.
     *
     * @throws IllegalArgumentException if it is no formula, or has an unknown name. The message gives only the cause
     */
    public Expression(String typed) {
        List<String> tokens = Tokens.of(typed);
        text = Tokens.joined(tokens);
        for (String token : tokens) {
            if (Tokens.isName(token) && !Arithmetic.isFunction(token)) {
                GameNumbers.check(token);
                names.add(token);
            }
        }
        term = Arithmetic.read(text);
    }

    /** Returns NaN where the formula has no value, as after a division by 0. */
    @Override
    public double value(int player, ToDoubleFunction<String> numbers) {
        try {
            return term.value(numbers).doubleValue();
        } catch (ArithmeticException undefined) {
            return Double.NaN;
        }
    }

    @Override
    public Set<String> names() {
        return Collections.unmodifiableSet(names);
    }

    @Override
    public boolean isPersonal() {
        return names.stream().flatMap(name -> Variable.named(name).stream()).anyMatch(Variable::takesList);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression expression && text.equals(expression.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
