package org.unsolvable.lang.ir.symbols;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.RationalValues;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;

/** What the symbols in scalars stand for: those of the program, and the constants and abbreviations that one analysis adds. */
public final class ScalarSymbols {
    private final SymbolTable names;
    private final Map<Integer, Scalar> definitions = new HashMap<>();
    private final Map<Scalar, Scalar> abbreviations = new HashMap<>();
    private final Constants constants = new Constants(this);
    private final CallValues calls;

    /** By the constant that is their square root. */
    private final Map<Integer, Scalar> radicands = new HashMap<>();

    /**
     * @param names a copy, to which this adds
     * @param expected the arguments of calls that an earlier look at the same loop met
     */
    public ScalarSymbols(SymbolTable names, CallArguments expected) {
        this.names = names;
        calls = new CallValues(this, expected);
    }

    public FreshNames names() {
        return names.freshNames();
    }

    /** Whether the program has a variable or a parameter of this name. */
    public boolean isUsersName(String name) {
        return names.find(name).isPresent();
    }

    public Constants constants() {
        return constants;
    }

    public CallValues calls() {
        return calls;
    }

    public synchronized int add(Formula formula) {
        return names.addConstant(formula);
    }

    public Formula formula(int symbol) {
        return formula(symbol, Spelling.VALUES);
    }

    Formula formula(int symbol, Spelling spelling) {
        return constants.contains(symbol) ? constants.formula(symbol, spelling) : plain(symbol);
    }

    synchronized Formula plain(int symbol) {
        return names.formula(symbol);
    }

    synchronized boolean isParameter(int symbol) {
        return names.kind(symbol) == SymbolTable.Kind.PARAMETER;
    }

    public boolean isConstant(int symbol) {
        return constants.contains(symbol);
    }

    public boolean holdsConstants(Scalar value) {
        return value.numerator().holds(this::isConstant) || value.denominator().holds(this::isConstant);
    }

    /** Whether the constants are proved to have no relation that the algebra misses. */
    public boolean constantsAreIndependent() {
        return calls.accountFor(constants.symbols());
    }

    /** A symbol that stands for a value and is written as it, so that (x0 + y0)⁷ is never multiplied out. */
    public synchronized Scalar abbreviate(Scalar value, Formula formula) {
        return abbreviations.computeIfAbsent(value, key -> {
            int symbol = add(formula);
            definitions.put(symbol, value);
            return Scalar.symbol(symbol);
        });
    }

    /** What the symbol abbreviates, or else the symbol itself. */
    public synchronized Scalar definition(int symbol) {
        return definitions.getOrDefault(symbol, Scalar.symbol(symbol));
    }

    public synchronized boolean abbreviates(int symbol) {
        return definitions.containsKey(symbol);
    }

    /** The value without abbreviations; only so can it be compared with zero. */
    public Scalar expand(Scalar value, Budget budget) {
        return value.numerator().holds(this::abbreviates) || value.denominator().holds(this::abbreviates)
                ? value.substitute(this::definition, budget)
                : value;
    }

    /** Sees through abbreviations and through values such as cos(π/3). */
    public boolean isZero(Scalar value, Budget budget) {
        return calls.trigonometry()
                .shown(withoutSquaredRoots(expand(value, budget)), Spelling.VALUES)
                .isZero();
    }

    /** Present if the arguments are numbers, and the value is rational. */
    public static Optional<Scalar> number(StandardFunction function, List<Scalar> arguments) {
        return arguments.stream().allMatch(Scalar::isRational)
                ? RationalValues.of(
                                function,
                                arguments.stream().map(Scalar::rational).toList())
                        .map(Scalar::of)
                : Optional.empty();
    }

    /** A number, or else a constant that is shown as the call. */
    public synchronized Scalar applied(StandardFunction function, List<Scalar> arguments) {
        return number(function, arguments).orElseGet(() -> {
            Scalar value = constants.spelled(
                    function.spelling() + "_a",
                    Formulas.applied(
                            function,
                            arguments.stream()
                                    .map(new FormulaWriter(this)::scalar)
                                    .toList()));
            if (function == StandardFunction.SQRT) {
                radicands.put(value.symbols().first(), arguments.get(0));
            }
            return value;
        });
    }

    /** With v in place of sqrt(v)², which the algebra takes for the square of any symbol. */
    public synchronized Scalar withoutSquaredRoots(Scalar value) {
        if (radicands.isEmpty() || value.isRational()) {
            return value;
        }
        Scalar below = withoutSquaredRoots(value.denominator());
        if (below.isZero()) {
            throw Divisors.coincidence();
        }
        Scalar lower = withoutSquaredRoots(value.numerator()).over(below);
        return lower.equals(value) ? value : withoutSquaredRoots(lower);
    }

    private Scalar withoutSquaredRoots(Polynomial<Rational> polynomial) {
        List<Scalar> terms = new ArrayList<>();
        polynomial.collect(radicands::containsKey).forEach((roots, rest) -> {
            Scalar term = Scalar.of(rest);
            for (int i = 0; i < roots.size(); i++) {
                term = term.times(radicands.get(roots.variableAt(i)).pow(roots.exponentAt(i) / 2, Budget.unlimited()))
                        .times(roots.exponentAt(i) % 2 == 0 ? Scalar.ONE : Scalar.symbol(roots.variableAt(i)));
            }
            terms.add(term);
        });
        return Scalar.sum(terms);
    }

    /** The multiple without denominators that is shortest to write. */
    public Polynomial<Scalar> primitive(Polynomial<Scalar> polynomial) {
        return calls.trigonometry().balanced(Scalar.primitive(polynomial));
    }

    /** Empty if the value holds a parameter or an unknown constant, or can't be told from zero. */
    public Optional<BigDecimal> evaluate(Scalar value) {
        return constants.evaluate(new FormulaWriter(this).scalar(value));
    }

    /** Its number in the program's own table, which has so many symbols; empty for one that the analysis has added. */
    public synchronized Optional<Integer> inProgram(int symbol, int size) {
        return Optional.of(names.original(symbol)).filter(number -> number < size);
    }
}
