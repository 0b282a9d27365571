package org.unsolvable.lang.output.text;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.unsolvable.lang.report.formula.Formula;

/** Formulas as Python, exact throughout. It notes the names that it meets, for {@link #preamble}. */
final class SympyNotation extends Notation {
    private static final Set<String> TAKEN = Set.of(
            ("sp E equations False None True and as assert async await break class continue def del elif else except"
                            + " finally for from global if import in is lambda nonlocal not or pass raise return try"
                            + " while with yield")
                    .split(" "));

    private final Map<String, String> identifiers = new LinkedHashMap<>();
    private boolean usesExpectation;

    /** The lines that define what the formulas written so far use. */
    String preamble() {
        StringBuilder text = new StringBuilder("import sympy as sp\n");
        if (usesExpectation) {
            text.append("E = sp.Function(\"E\")\n");
        }
        identifiers.forEach((name, identifier) -> text.append(identifier + " = sp.Symbol(\"" + name + "\")\n"));
        return text.toString();
    }

    @Override
    String name(String name) {
        if (!identifiers.containsKey(name)) {
            // Python identifies names by their compatibility form.
            String identifier = Normalizer.normalize(name, Normalizer.Form.NFKC);
            while (TAKEN.contains(identifier) || identifiers.containsValue(identifier)) {
                identifier += "_";
            }
            identifiers.put(name, identifier);
        }
        return identifiers.get(name);
    }

    @Override
    String minus() {
        return "-";
    }

    @Override
    String product(List<Formula> factors) {
        return factors.stream().map(factor -> write(factor, Binding.POWER)).collect(Collectors.joining("*"));
    }

    @Override
    String quotient(Formula.Quotient quotient) {
        return exact(quotient.numerator(), Binding.PRODUCT) + "/" + write(quotient.denominator(), Binding.POWER);
    }

    @Override
    String power(Formula.Power power) {
        String base = power.exponent() instanceof Formula.Whole
                        || !Formulas.names(power.exponent()).isEmpty()
                ? write(power.base(), Binding.ATOM)
                : exact(power.base(), Binding.ATOM);
        return base + "**" + write(power.exponent(), Binding.ATOM);
    }

    /** Python's own division of two integers would round. */
    private String exact(Formula formula, Binding least) {
        return Formulas.names(formula).isEmpty() ? "sp.S" + bracket(write(formula)) : write(formula, least);
    }

    @Override
    String squareRoot(Formula operand) {
        return "sp.sqrt" + bracket(write(operand));
    }

    @Override
    String imaginaryUnit() {
        return "sp.I";
    }

    @Override
    String rootSum(Formula.RootSum sum) {
        String root = name(sum.root());
        return "sp.RootSum(%s, sp.Lambda(%s, %s), %s)"
                .formatted(write(sum.polynomial()), root, write(sum.summand()), root);
    }

    @Override
    String expectation(Formula operand) {
        usesExpectation = true;
        return "E" + bracket(write(operand));
    }

    @Override
    String centralMoment(Formula.CentralMoment moment) {
        return "sp.Function(\"c" + moment.order() + "\")" + bracket(write(moment.operand()));
    }

    @Override
    String equation(Equation equation) {
        return (equation.equal() ? "sp.Eq(" : "sp.Ne(") + write(equation.left()) + ", " + write(equation.right()) + ")";
    }
}
