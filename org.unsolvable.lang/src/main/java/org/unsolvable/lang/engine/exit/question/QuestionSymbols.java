package org.unsolvable.lang.engine.exit.question;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.unsolvable.lang.engine.recurrence.present.Factoring;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.FunctionFacts;
import org.unsolvable.lang.ir.symbols.CallArguments;
import org.unsolvable.lang.ir.symbols.FormulaWriter;
import org.unsolvable.lang.ir.symbols.ScalarSymbols;
import org.unsolvable.lang.ir.symbols.SymbolTable;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.semantics.TransitionSystem;

/**
 * Moves values between the polynomials of the graph and those with scalars. What no run changes lives in the coefficients:
 * the inputs, and values that are only named, such as Max(N, 0). All questions about a program share these.
 */
public final class QuestionSymbols {
    private static final String CLOCK = "#clock";

    private final ControlFlowGraph flow;
    private final SymbolTable names;
    private final ScalarSymbols written;
    private final Map<Formula, Integer> named = new HashMap<>();

    /** For the symbol of each Max(a, 0), its a. */
    private final Map<Integer, Polynomial<Rational>> maxima = new TreeMap<>();

    private final Map<Integer, Fact> meanings = new HashMap<>();
    private final Map<Integer, Power> powers = new HashMap<>();
    private final Set<Integer> unwieldy = new HashSet<>();

    /** For each symbol that stands for the reciprocal of a constant, that value. */
    private final Map<Integer, Scalar> reciprocals = new HashMap<>();

    private final Map<Polynomial<Rational>, Integer> byDenominator = new HashMap<>();

    /** A power that is only named. */
    public record Power(Scalar base, Scalar exponent) {}

    QuestionSymbols(TransitionSystem system) {
        flow = system.graph();
        names = system.symbols();
        written = new ScalarSymbols(names, new CallArguments());
    }

    public SymbolTable names() {
        return names;
    }

    public boolean isConstant(int symbol) {
        return names.isInput(symbol) || names.kind(symbol) == SymbolTable.Kind.CONSTANT;
    }

    public boolean isVariable(int symbol) {
        return names.kind(symbol) == SymbolTable.Kind.VARIABLE;
    }

    public boolean isWhole(int symbol) {
        return names.isMarkedWhole(symbol) || flow.isWhole(symbol);
    }

    /** A symbol that nothing else uses. */
    public int fresh(boolean whole) {
        return names.addUnnamed(SymbolTable.Kind.TEMPORARY, whole);
    }

    /** A variable that no statement knows, to count the iterations of one loop. It is written as the counter. */
    public int clock() {
        return names.addVariable(CLOCK);
    }

    /** A constant of which nothing is known but how it is written. */
    public Scalar named(Formula formula, boolean isWhole) {
        // Calls within calls may double in length with each iteration.
        if (Formulas.parts(formula).size() > ExitLimits.CONSTANT_PARTS) {
            throw new Unanswered(ExitObstacle.VALUES_TOO_LONG);
        }
        int symbol = named.computeIfAbsent(formula, names::addConstant);
        if (isWhole) {
            names.markWhole(symbol);
        }
        if (Formulas.parts(formula).stream().anyMatch(Formulas::isPartialCall)) {
            unwieldy.add(symbol);
        }
        return Scalar.symbol(symbol);
    }

    /** Max(value, 0), which is only named if the sign is not known. */
    public Scalar atLeastZero(Scalar value, InputHypotheses hypotheses) {
        OptionalInt side = hypotheses.side(value);
        if (side.isPresent()) {
            return side.getAsInt() > 0 ? value : Scalar.ZERO;
        }
        Scalar named = named(new Formula.Bivariate(Formula.Bivariate.Kind.MAX, write(value), Formula.of(0)), false);
        hypotheses.know(Fact.compare(named, Relation.GREATER_OR_EQUAL));
        if (value.denominator().isConstant()) {
            maxima.put(named.symbols().first(), value.numerator());
            explain(
                    named,
                    FunctionFacts.of(
                            StandardFunction.MAX, named.numerator(), List.of(value.numerator(), Polynomials.ZERO)));
        }
        return named;
    }

    /** The whole part of the exponent becomes a factor, so that 2**N and 2**(N + 1) share a symbol, unless that could raise zero to a negative power. */
    public Scalar power(Scalar base, Scalar exponent, InputHypotheses hypotheses, Budget budget) {
        Rational whole = exponent.denominator().isConstant()
                ? Rational.of(Polynomials.constantTerm(exponent.numerator()).floor())
                : Rational.ZERO;
        boolean splits = !whole.isZero()
                && whole.abs().compareTo(Rational.of(ExitLimits.SPLIT_EXPONENT)) <= 0
                && (hypotheses.proves(base, Relation.NOT_EQUAL)
                        || whole.signum() > 0
                                && hypotheses.proves(exponent.minus(Scalar.of(whole)), Relation.GREATER_OR_EQUAL));
        int times = splits ? whole.numerator().intValueExact() : 0;
        Scalar factor = (times < 0 ? base.inverse() : base).pow(Math.abs(times), budget);
        Scalar rest = exponent.minus(Scalar.of(times));
        if (rest.isZero() || base.isOne()) {
            return factor;
        }
        Scalar symbol = named(new Formula.Power(write(base), write(rest)), false);
        powers.put(symbol.symbols().first(), new Power(base, rest));
        return factor.times(symbol);
    }

    /** Notes what is true of a named constant, for all inputs. */
    public void explain(Scalar constant, Fact meaning) {
        meanings.put(constant.symbols().first(), meaning);
    }

    /** All that is noted of these symbols, and of those that it speaks of. */
    public Fact meaning(Set<Integer> symbols) {
        Fact known = Fact.all(symbols.stream()
                .sorted()
                .map(symbol -> meanings.getOrDefault(symbol, Fact.TRUE))
                .toList());
        Set<Integer> more = new TreeSet<>(symbols);
        return more.addAll(known.variables()) ? meaning(more) : known;
    }

    /** Present if the symbol stands for a power. */
    public Optional<Power> asPower(int symbol) {
        return Optional.ofNullable(powers.get(symbol));
    }

    /** Empty if the program has no such parameter. */
    public Optional<Scalar> parameter(String name) {
        return names.find(name).filter(names::isInput).map(Scalar::symbol);
    }

    /** The parameter or start value that is written so. */
    public Optional<Scalar> input(Formula name) {
        return IntStream.range(0, flow.names().size())
                .filter(symbol -> names.isInput(symbol) && names.formula(symbol).equals(name))
                .mapToObj(Scalar::symbol)
                .findFirst();
    }

    /** With the constants in its coefficients. */
    public Polynomial<Scalar> lift(Polynomial<Rational> polynomial) {
        return polynomial.lift(symbol -> !isConstant(symbol), this::constant);
    }

    /** The value of a polynomial in constants. */
    Scalar constant(Polynomial<Rational> polynomial) {
        return divides(polynomial)
                ? Scalar.of(polynomial)
                        .substitute(
                                symbol -> reciprocals.getOrDefault(symbol, Scalar.symbol(symbol)), Budget.unlimited())
                : Scalar.of(polynomial);
    }

    /** As a polynomial, with a symbol for the reciprocal of its denominator. */
    Polynomial<Rational> embed(Scalar value) {
        if (value.denominator().isConstant()) {
            return value.numerator();
        }
        int symbol = byDenominator.computeIfAbsent(
                value.denominator(), key -> names.addUnnamed(SymbolTable.Kind.CONSTANT, false));
        reciprocals.put(symbol, Scalar.of(value.denominator()).inverse());
        return value.numerator().times(Polynomials.variable(symbol));
    }

    /** Whether it holds such a symbol. */
    boolean divides(Polynomial<Rational> polynomial) {
        return !reciprocals.isEmpty() && polynomial.holds(reciprocals::containsKey);
    }

    /** The inverse of {@link #lift}; empty if a coefficient has a denominator. */
    public static Optional<Polynomial<Rational>> plain(Polynomial<Scalar> polynomial) {
        PolynomialSum<Rational> sum = new PolynomialSum<>();
        for (Term<Scalar> term : polynomial.terms()) {
            if (!term.coefficient().denominator().isConstant()) {
                return Optional.empty();
            }
            sum.add(term.coefficient().numerator(), term.monomial(), Rational.ONE);
        }
        return Optional.of(sum.total());
    }

    /** A multiple without denominators that has the same sign wherever it has a value. */
    public static Polynomial<Rational> cleared(Polynomial<Scalar> polynomial) {
        Scalar factor = Scalar.ONE;
        for (Term<Scalar> term : polynomial.terms()) {
            factor = factor.times(Scalar.of(term.coefficient().times(factor).denominator()));
        }
        return plain(polynomial.times(factor.times(factor))).orElseThrow();
    }

    public static Fact compare(Polynomial<Scalar> polynomial, Relation relation) {
        return Fact.compare(cleared(polynomial), relation);
    }

    /** As a product where that is no longer. */
    public Formula write(Scalar value) {
        FormulaWriter writer = new FormulaWriter(written);
        Polynomial<Rational> top = value.numerator();
        for (int maximum : maxima.keySet()) {
            top = lowered(top, maximum);
        }
        Scalar shorter = top.equals(value.numerator()) ? value : Scalar.of(top).over(Scalar.of(value.denominator()));
        Formula plain = shorter.denominator().isConstant()
                ? Factoring.shortestPositive(shorter.numerator(), part -> writer.scalar(Scalar.of(part)))
                : writer.scalar(shorter);
        return byCounts(shorter, writer)
                .filter(other ->
                        Formulas.parts(other).size() < Formulas.parts(plain).size())
                .orElse(plain);
    }

    /** By the powers of the constants that hold a logarithm or a root, since those are too long to repeat. */
    private Optional<Formula> byCounts(Scalar value, FormulaWriter writer) {
        Scalar below = Scalar.of(value.denominator());
        return Optional.of(value.numerator())
                .filter(top -> top.terms().stream()
                                .filter(term -> term.monomial().holds(unwieldy::contains))
                                .count()
                        > 1)
                .map(top -> writer.polynomial(
                        top.lift(unwieldy::contains, part -> Scalar.of(part).over(below)), names::formula));
    }

    /** With a·Max(a, 0) in place of the square of Max(a, 0), if terms then cancel. */
    private Polynomial<Rational> lowered(Polynomial<Rational> polynomial, int maximum) {
        PolynomialSum<Rational> sum = new PolynomialSum<>();
        polynomial
                .collect(symbol -> symbol == maximum)
                .forEach((power, rest) -> sum.add(
                        power.degree() < 2
                                ? rest
                                : rest.times(maxima.get(maximum).pow(power.degree() - 1, Budget.unlimited())),
                        power.gcd(Monomial.of(maximum)),
                        Rational.ONE));
        return sum.total().size() < polynomial.size() ? sum.total() : polynomial;
    }

    /** A name for the counter of iterations that the program does not use. */
    public String counter() {
        return names.freshNames().copy().fresh("n");
    }

    /** With the program's names for its variables, and a fresh name for the counter of iterations. */
    public Formula writeInVariables(Polynomial<Scalar> polynomial) {
        String counter = counter();
        return new FormulaWriter(written)
                .polynomial(
                        polynomial,
                        symbol -> new Formula.Name(
                                Set.of(Probes.COUNT.name(), CLOCK).contains(names.name(symbol))
                                        ? counter
                                        : names.name(symbol)));
    }

    /** The facts are comparisons of constants. Of several bounds on the same side of one value, only the tightest is listed. */
    public List<Assumption> assumptions(List<Fact.Compare> facts) {
        FormulaWriter writer = new FormulaWriter(written);
        return facts.stream()
                .distinct()
                .filter(fact -> facts.stream().noneMatch(other -> isTighter(other, fact)))
                .<Assumption>map(fact -> new Assumption.Comparison(
                        writer.compared(fact.polynomial(), fact.relation()), OptionalInt.empty()))
                .toList();
    }

    private static boolean isTighter(Fact.Compare one, Fact.Compare other) {
        Polynomial<Rational> room = other.polynomial().minus(one.polynomial());
        int sign = Polynomials.constantTerm(room).signum();
        return room.isConstant()
                && !one.relation().holds(-1)
                && other.relation().holds(1)
                && (sign > 0
                        || sign == 0 && one.relation() == Relation.GREATER && other.relation() != Relation.GREATER);
    }
}
