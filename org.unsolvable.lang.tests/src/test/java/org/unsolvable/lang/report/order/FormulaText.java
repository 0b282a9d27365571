package org.unsolvable.lang.report.order;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** Reads the expressions of the JSON in which counts and their orders are written. */
public final class FormulaText {
    private static final Pattern TOKEN = Pattern.compile("\\*\\*|[-+*/(),]|[^-+*/(),\\s]+");

    private final Deque<String> tokens;

    private FormulaText(String text) {
        tokens = TOKEN.matcher(text)
                .results()
                .map(token -> token.group())
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    public static Formula read(String text) {
        FormulaText reader = new FormulaText("(" + text + ")");
        Formula formula = reader.atom();
        if (!reader.tokens.isEmpty()) {
            throw new IllegalArgumentException("no expression: " + text);
        }
        return formula;
    }

    private boolean takes(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private Formula sum() {
        List<Formula> terms = new ArrayList<>();
        do {
            terms.add(takes("-") ? new Formula.Negation(product()) : product());
        } while (takes("+") || "-".equals(tokens.peek()));
        return terms.size() == 1 ? terms.get(0) : new Formula.Sum(terms);
    }

    private Formula product() {
        Formula product = power();
        while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
            product = tokens.pop().equals("/")
                    ? new Formula.Quotient(product, power())
                    : Formulas.product(List.of(product, power()));
        }
        return product;
    }

    private Formula power() {
        Formula base = atom();
        return takes("**") ? new Formula.Power(base, atom()) : base;
    }

    private Formula atom() {
        if (takes("(")) {
            return arguments().get(0);
        }
        String word = tokens.pop();
        if (takes("(")) {
            return call(word, arguments());
        }
        return word.matches("\\d+") ? new Formula.Whole(new BigInteger(word)) : new Formula.Name(word);
    }

    private List<Formula> arguments() {
        List<Formula> all = new ArrayList<>();
        do {
            all.add(sum());
        } while (takes(","));
        if (!takes(")")) {
            throw new IllegalArgumentException("a bracket is not closed before " + tokens);
        }
        return all;
    }

    private static Formula call(String function, List<Formula> arguments) {
        return switch (function) {
            case "mod" -> new Formula.WholeDivision(arguments.get(0), arguments.get(1), true);
            case "ceiling" -> new Formula.Ceiling(arguments.get(0));
            case "factorial" -> new Formula.Combinatorial(Formula.Combinatorial.Kind.FACTORIAL, arguments);
            default -> Formulas.applied(StandardFunction.valueOf(function.toUpperCase(Locale.ROOT)), arguments);
        };
    }
}
