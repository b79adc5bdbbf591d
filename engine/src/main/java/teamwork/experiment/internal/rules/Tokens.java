package teamwork.experiment.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The numbers, names and signs of a formula. Javaluator's own reading would split 1e-3 at its sign, and would give a value to
 * {@code (2)(3)+}.
 */
final class Tokens {
    /** Terms are worked out by recursion, so their depth needs a limit. */
    private static final int LONGEST = 500;

    private static final String NUMBER = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?";
    private static final String NAME = "[a-z_][a-z_\\d]*+";
    private static final Pattern OPERAND = Pattern.compile(NUMBER + "|" + NAME);
    private static final Pattern TOKEN = Pattern.compile(OPERAND.pattern() + "|\\S");
    private static final List<String> BETWEEN_OPERANDS = List.of("+", "-", "*", "/", "^", ",");

    private Tokens() {}

    /** Splits a formula, and checks that operands and signs take turns. Python's {@code **} is read as {@code ^}. */
    static List<String> of(String typed) {
        if (typed.length() > LONGEST) {
            throw new IllegalArgumentException("it is longer than " + LONGEST + " characters");
        }
        List<String> tokens =
                split(typed.toLowerCase(Locale.ROOT).replace("**", "^").replace('\u2212', '-'));
        String before = "(";
        for (String token : tokens) {
            checkOrder(before, token);
            before = token;
        }
        if (!endsOperand(before)) {
            throw new IllegalArgumentException("it ends where a number or a name is needed");
        }
        return tokens;
    }

    static List<String> split(String text) {
        return TOKEN.matcher(text).results().map(MatchResult::group).toList();
    }

    private static void checkOrder(String before, String token) {
        boolean isOperand = OPERAND.matcher(token).matches();
        if (!isOperand && !BETWEEN_OPERANDS.contains(token) && !token.equals("(") && !token.equals(")")) {
            throw new IllegalArgumentException("its only signs may be + - * / ^ and round brackets");
        }
        boolean startsOperand = isOperand || token.equals("(");
        if (Arithmetic.isFunction(before)) {
            if (!token.equals("(")) {
                throw new IllegalArgumentException(before + " needs round brackets after it");
            }
        } else if (isName(before) && token.equals("(")) {
            throw new IllegalArgumentException(
                    "unknown function \"" + before + "\"; the functions are " + Arithmetic.functions());
        } else if (endsOperand(before) && startsOperand) {
            throw new IllegalArgumentException("a sign such as * is missing between " + before + " and " + token);
        } else if (!endsOperand(before) && !startsOperand && !token.equals("-")) {
            throw new IllegalArgumentException("a number or a name is missing before " + token);
        }
    }

    private static boolean endsOperand(String token) {
        return token.equals(")") || (OPERAND.matcher(token).matches() && !Arithmetic.isFunction(token));
    }

    static boolean isName(String token) {
        return Character.isLetter(token.charAt(0)) || token.startsWith("_");
    }

    /** Returns the formula as people write it, with spaces around the signs that join two terms. */
    static String joined(List<String> tokens) {
        List<String> parts = new ArrayList<>();
        String before = "(";
        for (String token : tokens) {
            boolean joins = endsOperand(before) && BETWEEN_OPERANDS.contains(token) && !token.equals("^");
            parts.add(joins ? (token.equals(",") ? "" : " ") + token + " " : token);
            before = token;
        }
        return String.join("", parts);
    }
}
