package org.unsolvable.lang.output.text;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.unsolvable.lang.report.formula.Binding;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.Notation;

/** Formulas as Python, exact throughout. It notes the names that it meets, for {@link #preamble}. */
final class SympyNotation extends Notation {
    private static final Set<String> TAKEN = Set.of(
            ("sp E gcd equations __debug__ __builtins__ False None True and as assert async await break class continue def del elif else except"
                            + " finally for from global if import in is lambda nonlocal not or pass raise return try"
                            + " while with yield")
                    .split(" "));

    /** Python's compiler recurses once for each operator of a sum. */
    private static final int MOST_JOINED_TERMS = 100;

    /** Python refuses a decimal literal of more than 4,300 digits. */
    private static final int MOST_DECIMAL_BITS = 14_000;

    /** SymPy's own gcd is that of polynomials, which makes 1 of gcd(a, 4). */
    private static final String GCD = """
        class gcd(sp.Function):
            @classmethod
            def eval(cls, a, b):
                return sp.gcd(a, b) if a.is_Integer and b.is_Integer else None
        """;

    private final Map<String, String> identifiers = new LinkedHashMap<>();
    private boolean usesExpectation;
    private boolean usesGcd;

    /** The lines that define what the formulas written so far use. */
    String preamble() {
        StringBuilder text = new StringBuilder("import sympy as sp\n");
        if (usesExpectation) {
            text.append("E = sp.Function(\"E\")\n");
        }
        if (usesGcd) {
            text.append(GCD);
        }
        identifiers.forEach((name, identifier) -> text.append(identifier + " = sp.Symbol(\"" + name + "\")\n"));
        return text.toString();
    }

    @Override
    public String name(Formula.Name symbol) {
        String name = symbol.name();
        if (!identifiers.containsKey(name)) {
            // Python identifies names by their compatibility form.
            String identifier = Normalizer.normalize(name, Normalizer.Form.NFKC)
                    .codePoints()
                    .mapToObj(c -> isSafe(c) ? Character.toString(c) : "u%04x".formatted(c))
                    .collect(Collectors.joining());
            while (TAKEN.contains(identifier) || identifiers.containsValue(identifier)) {
                identifier += "_";
            }
            identifiers.put(name, identifier);
        }
        return identifiers.get(name);
    }

    /** Python may know an older Unicode than Java, and bars a few letters, so only the common scripts stay. */
    private static boolean isSafe(int c) {
        return c < 0x250 && (c == '_' || Character.isLetterOrDigit(c))
                || c >= 'Α' && c <= 'ω' && Character.isLetter(c)
                || c >= 'Ѐ' && c <= 'џ'
                || c >= '\u4E00' && c <= '\u9FA5';
    }

    @Override
    public String whole(Formula.Whole whole) {
        return whole.value().bitLength() > MOST_DECIMAL_BITS
                ? "0x" + whole.value().toString(16)
                : super.whole(whole);
    }

    @Override
    public String sum(Formula.Sum sum) {
        return sum.terms().size() > MOST_JOINED_TERMS
                ? sum.terms().stream().map(this::write).collect(Collectors.joining(", ", "sp.Add(", ")"))
                : super.sum(sum);
    }

    @Override
    protected String minus() {
        return "-";
    }

    @Override
    public String product(Formula.Product product) {
        List<Formula> factors = product.factors();
        return factors.stream().map(factor -> write(factor, Binding.POWER)).collect(Collectors.joining("*"));
    }

    @Override
    public String quotient(Formula.Quotient quotient) {
        return exact(quotient.numerator(), Binding.PRODUCT) + "/" + write(quotient.denominator(), Binding.POWER);
    }

    @Override
    public String power(Formula.Power power) {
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
    public String squareRoot(Formula.SquareRoot root) {
        return "sp.sqrt" + bracket(write(root.operand()));
    }

    @Override
    public String imaginaryUnit(Formula.ImaginaryUnit unit) {
        return "sp.I";
    }

    @Override
    public String rootSum(Formula.RootSum sum) {
        String root = name(new Formula.Name(sum.root()));
        // Left to itself, SymPy would expand a power such as t**1000000.
        return "sp.RootSum(%s, sp.Lambda(%s, %s), %s, auto=False)"
                .formatted(write(sum.polynomial()), root, write(sum.summand()), root);
    }

    @Override
    public String expectation(Formula.Expectation expectation) {
        usesExpectation = true;
        return "E" + bracket(write(expectation.operand()));
    }

    @Override
    protected String measureName(String name, String order) {
        return "sp.Function(\"" + name + order + "\")";
    }

    @Override
    protected String junction(boolean all, List<String> operands) {
        return (all ? "sp.And" : "sp.Or") + bracket(String.join(", ", operands));
    }

    @Override
    public String equation(Equation equation) {
        String function =
                switch (equation.relation()) {
                    case EQUAL -> "Eq";
                    case NOT_EQUAL -> "Ne";
                    case LESS -> "Lt";
                    case LESS_OR_EQUAL -> "Le";
                    case GREATER -> "Gt";
                    case GREATER_OR_EQUAL -> "Ge";
                };
        return "sp." + function + bracket(write(equation.left()) + ", " + write(equation.right()));
    }

    @Override
    public String pi(Formula.Pi pi) {
        return "sp.pi";
    }

    @Override
    public String call(Formula.Call call) {
        return "sp." + call.function().inSympy() + bracket(write(call.argument()));
    }

    @Override
    public String ceiling(Formula.Ceiling ceiling) {
        return "sp.ceiling" + bracket(write(ceiling.operand()));
    }

    @Override
    public String combinatorial(Formula.Combinatorial product) {
        return "sp." + product.kind().spelling() + arguments(product.arguments());
    }

    @Override
    public String series(Formula.Series series) {
        return "sp.Sum"
                + bracket(write(series.summand()) + ", "
                        + arguments(List.of(new Formula.Name(series.index()), series.first(), series.last())));
    }

    @Override
    public String bivariate(Formula.Bivariate call) {
        boolean gcd = call.kind() == Formula.Bivariate.Kind.GCD;
        usesGcd |= gcd;
        return (gcd ? "" : "sp.") + call.kind().inSympy() + bracket(write(call.first()) + ", " + write(call.second()));
    }

    @Override
    public String infinity(Formula.Infinity infinity) {
        return "sp.oo";
    }

    @Override
    public String wholeDivision(Formula.WholeDivision division) {
        return division.remainder()
                ? "sp.Mod" + bracket(write(division.dividend()) + ", " + write(division.divisor()))
                : "sp.floor" + bracket(write(new Formula.Quotient(division.dividend(), division.divisor())));
    }
}
