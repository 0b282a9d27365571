package org.unsolvable.lang.ir.symbols;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Gcd;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.formula.Assumption;
import org.unsolvable.lang.report.formula.Equation;
import org.unsolvable.lang.report.formula.Formula;
import org.unsolvable.lang.report.formula.Formulas;
import org.unsolvable.lang.report.formula.NamedFunction;

/** Arranges scalars and polynomials as a person would, and remembers what it has divided by. */
public final class FormulaWriter {
    private final ScalarSymbols symbols;
    private final Spelling spelling;
    private final Divisors divisors;

    public FormulaWriter(ScalarSymbols symbols) {
        this(symbols, Spelling.VALUES, new Divisors(symbols));
    }

    private FormulaWriter(ScalarSymbols symbols, Spelling spelling, Divisors divisors) {
        this.symbols = symbols;
        this.spelling = spelling;
        this.divisors = divisors;
    }

    public Formula scalar(Scalar value) {
        return term(value, List.of());
    }

    public static Formula number(Rational value) {
        return value.isZero() ? Formula.of(0) : fraction(value, List.of(), List.of());
    }

    public Formula polynomial(Polynomial<Scalar> polynomial, IntFunction<Formula> names) {
        List<Formula> terms = new ArrayList<>();
        for (Term<Scalar> term : polynomial.terms()) {
            terms.add(term(term.coefficient(), factors(term.monomial(), names)));
        }
        return Formulas.sum(terms);
    }

    /** The coefficient times the factors: its number and lone symbols before them, any sum behind. */
    public Formula term(Scalar value, List<Formula> factors) {
        Scalar coefficient = shown(value);
        Polynomial<Rational> top = coefficient.numerator();
        // An exponential below the bar goes above it, with the opposite sign.
        Monomial lowered = Gcd.commonMonomial(coefficient.denominator()).only(this::merges);
        Polynomial<Rational> bottom = Gcd.cancel(coefficient.denominator(), Polynomial.of(lowered, Rational.ONE));
        if (top.isZero() || factors.isEmpty() && bottom.isConstant()) {
            return expanded(top, lowered);
        }
        Monomial common = Gcd.commonMonomial(top);
        Rational number = Gcd.content(top);
        long negative =
                top.terms().stream().filter(t -> t.coefficient().signum() < 0).count();
        if (negative == top.size()
                || negative > 1
                        && 2 * negative >= top.size()
                        && top.lead().coefficient().signum() < 0) {
            number = number.negate();
        }
        List<Formula> above =
                new ArrayList<>(symbols(common.only(s -> !symbols.abbreviates(s) && !isCall(s)), Monomial.ONE));
        above.addAll(factors);
        above.addAll(symbols(common.only(s -> symbols.abbreviates(s) || isCall(s)), lowered));
        Polynomial<Rational> rest = Gcd.cancel(top, Polynomial.of(common, number));
        above.add(linearRoot(rest)
                .map(root -> Formulas.power(expanded(complement(root, rest.degree())), rest.degree()))
                .orElseGet(() -> expanded(rest)));
        List<Formula> below = new ArrayList<>();
        for (Map.Entry<Polynomial<Rational>, Integer> factor :
                divisors.add(bottom).entrySet()) {
            Rational scale = Gcd.content(factor.getKey()).inverse();
            // 1/(1 − p) rather than −1/(p − 1).
            if (number.signum() < 0
                    && factor.getValue() % 2 == 1
                    && factor.getKey().terms().stream()
                            .anyMatch(term -> term.coefficient().signum() < 0)) {
                scale = scale.negate();
            }
            number = number.times(scale.pow(factor.getValue()));
            below.add(Formulas.power(expanded(factor.getKey().times(scale)), factor.getValue()));
        }
        return fraction(number, above, below);
    }

    /** (1 − p)² rather than (p − 1)², for a parameter p. */
    private Polynomial<Rational> complement(Polynomial<Rational> base, int exponent) {
        boolean turns = exponent % 2 == 0
                && Polynomials.constantTerm(base).negate().isOne()
                && symbols.isParameter(base.variables().first());
        return turns ? base.negate() : base;
    }

    /** The a + 2 of which a² + 4a + 4 is a power. */
    private static Optional<Polynomial<Rational>> linearRoot(Polynomial<Rational> polynomial) {
        int degree = polynomial.degree();
        if (degree < 2
                || polynomial.size() != degree + 1
                || polynomial.variables().size() > 1) {
            return Optional.empty();
        }
        Polynomial<Rational> monic = Polynomial.of(
                        Monomial.of(polynomial.variables().first()), Rational.ONE)
                .plus(Polynomial.of(
                        polynomial.monic().terms().get(1).coefficient().over(Rational.of(degree))));
        return Optional.of(monic.times(Gcd.content(monic).inverse()))
                .filter(root -> root.pow(degree, Budget.unlimited()).equals(polynomial));
    }

    /** The symbols of a monomial, over the exponentials {@code lowered}. All exponentials are written as one. */
    private List<Formula> symbols(Monomial monomial, Monomial lowered) {
        List<Formula> found = factors(monomial.only(s -> !merges(s)), s -> symbols.formula(s, spelling));
        Scalar exponent = symbols.calls()
                .exponent(monomial.only(this::merges))
                .minus(symbols.calls().exponent(lowered));
        if (!exponent.isZero()) {
            found.add(new Formula.Call(NamedFunction.EXP, scalar(exponent)));
        }
        return found;
    }

    private boolean merges(int symbol) {
        return symbols.calls().isExponential(symbol) && isCall(symbol);
    }

    private boolean isCall(int symbol) {
        return symbols.plain(symbol) instanceof Formula.Call
                && symbols.formula(symbol, spelling) instanceof Formula.Call;
    }

    private Formula expanded(Polynomial<Rational> polynomial) {
        return expanded(polynomial, Monomial.ONE);
    }

    private Formula expanded(Polynomial<Rational> polynomial, Monomial lowered) {
        List<Term<Rational>> radicalsLast = new ArrayList<>(polynomial.terms());
        radicalsLast.sort(Comparator.comparing(term -> term.monomial().holds(this::isRadical)));
        return sum(radicalsLast, monomial -> symbols(monomial, lowered));
    }

    private boolean isRadical(int symbol) {
        return symbols.plain(symbol) instanceof Formula.SquareRoot
                || symbols.plain(symbol) instanceof Formula.ImaginaryUnit;
    }

    /** Notes that the loop itself divides by this. */
    public void assumeNonZero(Polynomial<Rational> divisor) {
        divisors.add(shown(Scalar.of(divisor)).inverse().denominator());
    }

    /** A writer with the same assumptions, which spells constants in another way. */
    public FormulaWriter spelling(Spelling other) {
        return new FormulaWriter(symbols, other, divisors);
    }

    /** Whether it has divided by no more than these. */
    public boolean assumesNoMoreThan(Set<Polynomial<Rational>> allowed) {
        return allowed.containsAll(divisors.assumed());
    }

    /** What is divided by during this writing goes into {@code own}, and is not taken as a need of all results. */
    public <T> T apart(Set<Polynomial<Rational>> own, Supplier<T> writing) {
        return divisors.apart(own, writing);
    }

    /** What was divided by outside {@link #apart}. */
    public Set<Polynomial<Rational>> generalDivisors() {
        return Set.copyOf(divisors.general());
    }

    private Scalar shown(Scalar value) {
        return symbols.calls().trigonometry().shown(symbols.withoutSquaredRoots(value), spelling);
    }

    /** Whether a number whose value is unknown was divided by. */
    public boolean assumesOfConstants() {
        return divisors.assumed().stream().anyMatch(divisor -> divisor.holds(symbols.constants()::isUnknown));
    }

    /** One for each factor of all that was divided by, as {@code k /= 1}, unless other assumptions imply it. */
    public List<Assumption> assumptions(Predicate<Polynomial<Rational>> implied) {
        return divisors.assumed().stream()
                .filter(implied.negate())
                .<Assumption>map(divisor ->
                        new Assumption.Comparison(compared(divisor, Relation.NOT_EQUAL), OptionalInt.empty()))
                .toList();
    }

    /** The polynomial against zero, with its positive terms on the left and the others on the right. */
    public Equation compared(Polynomial<Scalar> polynomial, Relation relation, IntFunction<Formula> names) {
        Rational content = polynomial.terms().stream()
                .map(term -> Gcd.content(term.coefficient().numerator()))
                .reduce(Rational.ZERO, Rational::gcd);
        Polynomial<Scalar> whole = polynomial.times(Scalar.of(content.inverse()));
        Polynomial<Scalar> left = whole.filter(m -> !m.isOne()
                && whole.coefficient(m)
                                .orElseThrow()
                                .numerator()
                                .lead()
                                .coefficient()
                                .signum()
                        > 0);
        return left.isZero() && !whole.isConstant()
                ? compared(whole.negate(), relation.reversed(), names)
                : new Equation(polynomial(left, names), relation, polynomial(left.minus(whole), names));
    }

    /** As above, for a polynomial in symbols. */
    public Equation compared(Polynomial<Rational> polynomial, Relation relation) {
        Polynomial<Rational> whole = polynomial.times(Gcd.content(polynomial).inverse());
        Polynomial<Rational> left = whole.filter(
                m -> !m.isOne() && whole.coefficient(m).orElseThrow().signum() > 0);
        return left.isZero() && !whole.isConstant()
                ? compared(whole.negate(), relation.reversed())
                : new Equation(scalar(Scalar.of(left)), relation, scalar(Scalar.of(left.minus(whole))));
    }

    /** One whose coefficients are numbers. */
    public static Formula numeric(Polynomial<Rational> polynomial, IntFunction<Formula> names) {
        return sum(polynomial.terms(), monomial -> factors(monomial, names));
    }

    private static Formula sum(List<Term<Rational>> terms, Function<Monomial, List<Formula>> factors) {
        List<Formula> written = new ArrayList<>();
        for (Term<Rational> term : terms) {
            Stopped.ifInterrupted();
            written.add(fraction(term.coefficient(), factors.apply(term.monomial()), List.of()));
        }
        return Formulas.sum(written);
    }

    public static Formula monomial(Monomial monomial, IntFunction<Formula> names) {
        return Formulas.product(factors(monomial, names));
    }

    public static List<Formula> factors(Monomial monomial, IntFunction<Formula> names) {
        List<Formula> factors = new ArrayList<>();
        for (int i = 0; i < monomial.size(); i++) {
            factors.add(Formulas.power(names.apply(monomial.variableAt(i)), monomial.exponentAt(i)));
        }
        return factors;
    }

    /** {@code coefficient} times the factors above, over the factors below. */
    public static Formula fraction(Rational coefficient, List<Formula> above, List<Formula> below) {
        Formula size = Formulas.fraction(
                prepend(coefficient.numerator().abs(), above), prepend(coefficient.denominator(), below));
        return coefficient.signum() < 0 ? Formulas.negated(size) : size;
    }

    private static List<Formula> prepend(BigInteger number, List<Formula> factors) {
        return Stream.concat(Stream.of(new Formula.Whole(number)), factors.stream())
                .toList();
    }
}
