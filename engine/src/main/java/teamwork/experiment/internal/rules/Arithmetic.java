package teamwork.experiment.internal.rules;

import com.fathzer.soft.javaluator.AbstractEvaluator;
import com.fathzer.soft.javaluator.BracketPair;
import com.fathzer.soft.javaluator.Function;
import com.fathzer.soft.javaluator.Operator;
import com.fathzer.soft.javaluator.Operator.Associativity;
import com.fathzer.soft.javaluator.Parameters;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import teamwork.experiment.internal.axes.Decimals;

/**
 * All that a formula can do, as a language for Javaluator to parse. It works in decimals, as ranges do, so that {@code 0.1 * 3} gives
 * the very game of a typed 0.3. The other functions are those of {@link StrictMath}, whose bits are the same on every JDK.
 */
final class Arithmetic extends AbstractEvaluator<Arithmetic.Term> {
    /** A part of a formula. It throws {@link ArithmeticException} where it has no value. */
    interface Term {
        BigDecimal value(ToDoubleFunction<String> numbers);
    }

    private static final MathContext DIGITS = MathContext.DECIMAL128;

    /** Whole powers up to this one are worked out in decimals. */
    private static final int HIGHEST_EXACT_POWER = 64;

    private static final Map<String, DoubleUnaryOperator> OF_ONE = Map.of(
            "abs", StrictMath::abs,
            "ceil", StrictMath::ceil,
            "exp", StrictMath::exp,
            "floor", StrictMath::floor,
            "log", StrictMath::log,
            "round", StrictMath::rint,
            "sqrt", StrictMath::sqrt);

    /** These take exactly two numbers, so that a decimal comma cannot pass for a third. */
    private static final Map<String, BinaryOperator<BigDecimal>> OF_TWO =
            Map.of("max", BigDecimal::max, "min", BigDecimal::min);

    private static final Map<String, BinaryOperator<BigDecimal>> SIGNS = Map.of(
            "+", (a, b) -> a.add(b, DIGITS),
            "-", (a, b) -> a.subtract(b, DIGITS),
            "*", (a, b) -> a.multiply(b, DIGITS),
            "/", (a, b) -> a.divide(b, DIGITS),
            "^", Arithmetic::power);

    private static final Arithmetic PARSER = new Arithmetic();

    private Arithmetic() {
        super(language());
    }

    private static Parameters language() {
        Parameters language = new Parameters();
        language.add(new Operator("+", 2, Associativity.LEFT, 1));
        language.add(new Operator("-", 2, Associativity.LEFT, 1));
        language.add(new Operator("*", 2, Associativity.LEFT, 2));
        language.add(new Operator("/", 2, Associativity.LEFT, 2));
        // Only at the rank of a power does a leading minus read rightly in both -2^2 and 2^-1.
        language.add(new Operator("-", 1, Associativity.RIGHT, 3));
        language.add(new Operator("^", 2, Associativity.RIGHT, 3));
        OF_ONE.keySet().forEach(name -> language.add(new Function(name, 1)));
        OF_TWO.keySet().forEach(name -> language.add(new Function(name, 2)));
        language.addExpressionBracket(BracketPair.PARENTHESES);
        language.addFunctionBracket(BracketPair.PARENTHESES);
        return language;
    }

    /** Parses a formula that {@link Tokens} has checked, which leaves only brackets and commas to be wrong. */
    static Term read(String text) {
        try {
            return PARSER.evaluate(text);
        } catch (RuntimeException e) {
            // Javaluator meets a comma outside any function with a NullPointerException.
            throw new IllegalArgumentException(
                    "its brackets or commas are misplaced; a decimal takes a point, min and max take two numbers, and the other functions one",
                    e);
        }
    }

    static boolean isFunction(String name) {
        return OF_ONE.containsKey(name) || OF_TWO.containsKey(name);
    }

    static String functions() {
        return Stream.concat(OF_ONE.keySet().stream(), OF_TWO.keySet().stream())
                .sorted()
                .collect(Collectors.joining(", "));
    }

    @Override
    protected Iterator<String> tokenize(String text) {
        return Tokens.split(text).iterator();
    }

    @Override
    protected Term toValue(String literal, @Nullable Object context) {
        if (Tokens.isName(literal)) {
            return numbers -> decimal(numbers.applyAsDouble(literal));
        }
        double number = Double.parseDouble(literal);
        return numbers -> decimal(number);
    }

    @Override
    protected Term evaluate(Operator operator, Iterator<Term> operands, @Nullable Object context) {
        if (operator.getOperandCount() == 2) {
            return ofTwo(Objects.requireNonNull(SIGNS.get(operator.getSymbol())), operands);
        }
        Term operand = operands.next();
        return numbers -> operand.value(numbers).negate();
    }

    @Override
    protected Term evaluate(Function function, Iterator<Term> arguments, @Nullable Object context) {
        DoubleUnaryOperator ofOne = OF_ONE.get(function.getName());
        if (ofOne == null) {
            return ofTwo(Objects.requireNonNull(OF_TWO.get(function.getName())), arguments);
        }
        Term argument = arguments.next();
        return numbers -> decimal(ofOne.applyAsDouble(argument.value(numbers).doubleValue()));
    }

    private static Term ofTwo(BinaryOperator<BigDecimal> operation, Iterator<Term> operands) {
        Term first = operands.next();
        Term second = operands.next();
        return numbers -> operation.apply(first.value(numbers), second.value(numbers));
    }

    private static BigDecimal power(BigDecimal base, BigDecimal exponent) {
        double times = exponent.doubleValue();
        return times == Math.rint(times) && Math.abs(times) <= HIGHEST_EXACT_POWER
                ? base.pow((int) times, DIGITS)
                : decimal(StrictMath.pow(base.doubleValue(), times));
    }

    private static BigDecimal decimal(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("no number");
        }
        return Decimals.shortest(value);
    }
}
