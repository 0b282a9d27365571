package org.unsolvable.lang.output.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.report.LoopReport;
import org.unsolvable.lang.report.Report;
import org.unsolvable.lang.report.formula.Binding;
import org.unsolvable.lang.report.formula.Clause;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.Measure;
import org.unsolvable.lang.report.formula.Notation;

/** Formulas as on paper, in one line of Unicode: 2ⁿ(x₀ + y₀) − x²y. */
public final class PeopleNotation extends Notation {
    private static final String PLAIN = "0123456789+−()nikmjt";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵏᵐʲᵗ";
    private static final Pattern INDEXED_LETTER = Pattern.compile("(?![eE]\\d)\\p{L}[\\d_]*");

    private final Set<String> names;
    private final Map<String, String> lowered = new HashMap<>();
    private final boolean lettersMayTouch;

    /** The names of the loop decide what would be ambiguous: xy is no product beside a variable xy. */
    PeopleNotation(Collection<String> names) {
        this(names, Map.of());
    }

    /** {@code start} has the symbol for each variable's start value. */
    PeopleNotation(Collection<String> names, Map<String, String> start) {
        // x₀ is the same name as x0, so it is free exactly where that is.
        start.forEach((variable, symbol) -> lowered.put(
                symbol,
                symbol.equals(variable + "0") || !names.contains(variable + "0") && symbol.equals(variable + "_0")
                        ? variable + "₀"
                        : symbol));
        this.names = Set.copyOf(names);
        this.lettersMayTouch = names.stream().noneMatch(this::readsAsProduct);
    }

    public static PeopleNotation of(LoopReport report) {
        List<String> names = new ArrayList<>(report.structure().parameters());
        report.structure().variables().forEach(variable -> names.add(variable.name()));
        names.add(report.symbols().counter());
        return new PeopleNotation(names, report.symbols().start());
    }

    /** For what is said of the whole program. */
    static PeopleNotation of(Report report) {
        List<String> names = new ArrayList<>();
        Map<String, String> start = new HashMap<>();
        for (LoopReport loop : report.loops()) {
            names.addAll(of(loop).names);
            start.putAll(loop.symbols().start());
        }
        return new PeopleNotation(names, start);
    }

    public String text(Formula formula) {
        return formula instanceof Formula.WholeDivision division ? bare(division) : write(opened(formula));
    }

    /** A logarithm of a name needs no brackets at the end of a term: N·log₂ N + 1. */
    private Formula opened(Formula term) {
        List<Formula> factors = Formulas.factors(term);
        return BasedLogarithm.of(factors.get(factors.size() - 1))
                .filter(log ->
                        !log.hasDivisor() && Formulas.name(log.argument()).isPresent())
                .map(log -> Formulas.product(Stream.of(
                                factors.subList(0, factors.size() - 1),
                                log.others(),
                                List.<Formula>of(new Formula.Name(log.name() + " " + write(log.argument()))))
                        .flatMap(List::stream)
                        .toList()))
                .orElse(term);
    }

    @Override
    public String sum(Formula.Sum sum) {
        return super.sum(new Formula.Sum(sum.terms().stream().map(this::opened).toList()));
    }

    String clause(Clause clause) {
        return clause.alternatives().isEmpty()
                ? "false"
                : clause.alternatives().stream().map(this::alternative).collect(Collectors.joining(" or "));
    }

    private String alternative(Equation equation) {
        return equation.left() instanceof Formula.WholeDivision division
                        && division.remainder()
                        && division.divisor().equals(Formula.of(1))
                        && equation.equals(Equation.of(division, Formula.of(0)))
                ? text(division.dividend()) + " is a whole number"
                : equation(equation);
    }

    /** With the brackets that it needs as a factor. */
    String factor(Formula formula) {
        return write(formula, Binding.PRODUCT);
    }

    private boolean readsAsProduct(String name) {
        return !isLetter(name) && name.codePoints().allMatch(c -> names.contains(Character.toString(c)));
    }

    private static boolean isLetter(String name) {
        return name.codePointCount(0, name.length()) == 1;
    }

    @Override
    protected String minus() {
        return "−";
    }

    @Override
    public String name(Formula.Name symbol) {
        return lowered.getOrDefault(symbol.name(), symbol.name());
    }

    /** An inner loop may speak of the start of a variable that is not its own. */
    @Override
    public String startValue(Formula.StartValue start) {
        return lowered.getOrDefault(
                start.symbol(),
                start.symbol().equals(start.variable() + "0") ? start.variable() + "₀" : start.symbol());
    }

    @Override
    public String product(Formula.Product product) {
        List<Formula> factors = product.factors();
        boolean tight = lettersMayTouch
                && factors.stream()
                        .flatMap(factor -> Formulas.name(base(factor)).stream())
                        .allMatch(name -> isLetter(name) && !name.equals("E"));
        StringBuilder text = new StringBuilder();
        String previous = "";
        for (int i = 0; i < factors.size(); i++) {
            String next = write(factors.get(i), Binding.POWER);
            boolean open = previous.contains("^") || previous.startsWith("√");
            // 3(1/2)ⁿ would read as a mixed number.
            boolean mixed = i > 0
                    && factors.get(i - 1) instanceof Formula.Whole
                    && base(factors.get(i)) instanceof Formula.Quotient;
            if (i > 0 && (open || mixed || Character.isDigit(next.charAt(0)) || !touches(factors, i, tight))) {
                text.append('·');
            }
            text.append(next);
            previous = next;
        }
        return text.toString();
    }

    /** A moment or a call stands apart: 2040E(x) would read as a number, and ncos(t) as a name. */
    private static boolean touches(List<Formula> factors, int i, boolean tight) {
        if (isCalled(factors.get(i)) || isCalled(factors.get(i - 1))) {
            return false;
        } else if (factors.get(i - 1) instanceof Formula.Whole) {
            return Formulas.name(base(factors.get(i)))
                    .map(name -> INDEXED_LETTER.matcher(name).matches())
                    .orElse(true);
        }
        return tight;
    }

    private static boolean isCalled(Formula factor) {
        Formula base = base(factor);
        return base instanceof Formula.Expectation
                || base instanceof Formula.Statistic
                || base instanceof Formula.Ceiling
                || base instanceof Formula.Bivariate
                || base instanceof Formula.Combinatorial
                || base instanceof Formula.Series
                || base instanceof Formula.Call
                || BasedLogarithm.isAlone(base);
    }

    private static Formula base(Formula factor) {
        return factor instanceof Formula.Power power ? power.base() : factor;
    }

    @Override
    protected Binding binding(Formula formula) {
        if (formula instanceof Formula.Statistic statistic && statistic.measure() instanceof Measure.Derivative) {
            return Binding.PRODUCT;
        } else if (BasedLogarithm.isAlone(formula)) {
            return Binding.ATOM;
        }
        boolean factorial = formula instanceof Formula.Combinatorial product
                && product.kind() == Formula.Combinatorial.Kind.FACTORIAL;
        return factorial || formula instanceof Formula.SquareRoot ? Binding.POWER : super.binding(formula);
    }

    @Override
    public String power(Formula.Power power) {
        String base = write(power.base(), Binding.ATOM);
        String exponent = write(power.exponent()).replace(" ", "");
        if (exponent.chars().anyMatch(c -> PLAIN.indexOf(c) < 0)
                || !Formulas.names(power.exponent()).stream().allMatch(PeopleNotation::isLetter)) {
            return base + "^" + write(power.exponent(), Binding.ATOM);
        }
        StringBuilder text = new StringBuilder(base);
        exponent.chars().forEach(c -> text.append(RAISED.charAt(PLAIN.indexOf(c))));
        return text.toString();
    }

    @Override
    public String squareRoot(Formula.SquareRoot root) {
        return "√" + write(root.operand(), Binding.ATOM);
    }

    @Override
    public String imaginaryUnit(Formula.ImaginaryUnit unit) {

        return names.contains("i") ? "(√−1)" : "i";
    }

    @Override
    public String rootSum(Formula.RootSum sum) {
        return "Σ[" + write(sum.summand()) + " for " + write(sum.polynomial()) + " = 0]";
    }

    @Override
    public String expectation(Formula.Expectation expectation) {
        return "E" + bracket(write(expectation.operand()));
    }

    @Override
    protected String derivative(Measure.Derivative derivative) {
        return "∂" + write(derivative.operand(), Binding.ATOM) + "/∂" + write(derivative.parameter());
    }

    @Override
    protected String junction(boolean all, List<String> operands) {
        return operands.isEmpty() ? String.valueOf(all) : String.join(all ? " and " : " or ", operands);
    }

    @Override
    public String equation(Equation equation) {
        String sign =
                switch (equation.relation()) {
                    case EQUAL -> " = ";
                    case NOT_EQUAL -> " ≠ ";
                    case LESS -> " < ";
                    case LESS_OR_EQUAL -> " ≤ ";
                    case GREATER -> " > ";
                    case GREATER_OR_EQUAL -> " ≥ ";
                };
        return text(equation.left()) + sign + text(equation.right());
    }

    @Override
    public String pi(Formula.Pi pi) {
        return "π";
    }

    @Override
    public String call(Formula.Call call) {
        return call.function().spelling() + bracket(write(call.argument()));
    }

    @Override
    public String ceiling(Formula.Ceiling ceiling) {
        return "ceiling" + bracket(write(ceiling.operand()));
    }

    @Override
    public String combinatorial(Formula.Combinatorial product) {
        return product.kind() == Formula.Combinatorial.Kind.FACTORIAL
                ? write(product.arguments().get(0), Binding.ATOM) + "!"
                : product.kind().spelling() + arguments(product.arguments());
    }

    @Override
    public String series(Formula.Series series) {
        return "Σ[" + write(series.summand()) + " for " + series.index() + " = " + write(series.first()) + " to "
                + write(series.last()) + "]";
    }

    @Override
    public String bivariate(Formula.Bivariate call) {
        return call.kind().spelling() + bracket(text(call.first()) + ", " + text(call.second()));
    }

    @Override
    public String infinity(Formula.Infinity infinity) {
        return "∞";
    }

    @Override
    public String wholeDivision(Formula.WholeDivision division) {
        return bracket(bare(division));
    }

    /** Without brackets, for where it stands alone. */
    private String bare(Formula.WholeDivision division) {
        return write(division.dividend(), Binding.ATOM)
                + (division.remainder() ? " mod " : " div ")
                + write(division.divisor(), Binding.ATOM);
    }

    @Override
    public String quotient(Formula.Quotient quotient) {
        return BasedLogarithm.of(quotient).map(this::logarithm).orElseGet(() -> fraction(quotient));
    }

    private String logarithm(BasedLogarithm log) {
        return (log.others().isEmpty() ? "" : factor(Formulas.product(log.others())) + "·")
                + log.name()
                + bracket(text(log.argument()))
                + (log.hasDivisor() ? "/" + write(log.divisor(), Binding.POWER) : "");
    }

    /** A fraction that came from decimals goes back to them, which is exact: 2683x/1000 is 2.683x. */
    private String fraction(Formula.Quotient quotient) {
        List<Formula> above = Formulas.factors(quotient.numerator());
        Optional<String> decimal =
                above.get(0) instanceof Formula.Whole top && quotient.denominator() instanceof Formula.Whole bottom
                        ? Decimals.exactly(top.value(), bottom.value())
                        : Optional.empty();
        return decimal.map(digits -> above.size() == 1
                        ? digits
                        : digits + "·" + factor(Formulas.product(above.subList(1, above.size()))))
                .orElseGet(() -> super.quotient(quotient));
    }
}
