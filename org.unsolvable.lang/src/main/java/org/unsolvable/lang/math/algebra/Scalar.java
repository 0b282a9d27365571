package org.unsolvable.lang.math.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.program.budget.Budget;

/**
 * A coefficient: a rational function of the numbered symbols that never change, such as parameters and start values.
 * It is in lowest terms, with a monic denominator.
 */
public final class Scalar implements Field<Scalar> {
    private static final Polynomial<Rational> UNIT = Polynomial.of(Rational.ONE);

    public static final Scalar ZERO = of(0);
    public static final Scalar ONE = of(1);

    /** Most scalars are plain numbers; they have this, and the others have the two polynomials. */
    private final @Nullable Rational number;

    private final @Nullable Polynomial<Rational> numerator;
    private final Polynomial<Rational> denominator;

    private Scalar(
            @Nullable Rational number, @Nullable Polynomial<Rational> numerator, Polynomial<Rational> denominator) {
        this.number = number;
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Scalar of(long value) {
        return of(Rational.of(value));
    }

    public static Scalar of(Rational value) {
        return new Scalar(value, null, UNIT);
    }

    public static Scalar of(Polynomial<Rational> polynomial) {
        return coprime(polynomial, UNIT);
    }

    public static Scalar symbol(int symbol) {
        return of(Polynomial.of(Monomial.of(symbol), Rational.ONE));
    }

    /** The value of a polynomial that holds no variable. */
    public static Scalar constantOf(Polynomial<Scalar> polynomial) {
        return polynomial.coefficient(Monomial.ONE).orElse(ZERO);
    }

    private static Scalar coprime(Polynomial<Rational> top, Polynomial<Rational> bottom) {
        if (top.isZero()) {
            return of(Rational.ZERO);
        }
        Rational scale = bottom.lead().coefficient().inverse();
        if (top.isConstant() && bottom.isConstant()) {
            return of(top.lead().coefficient().times(scale));
        }
        return new Scalar(null, top.times(scale), bottom.times(scale));
    }

    public boolean isRational() {
        return number != null;
    }

    public Rational rational() {
        return Objects.requireNonNull(number, "not a plain number");
    }

    public Polynomial<Rational> numerator() {
        return isRational() ? Polynomial.of(number) : numerator;
    }

    public Polynomial<Rational> denominator() {
        return denominator;
    }

    public SortedSet<Integer> symbols() {
        SortedSet<Integer> found = numerator().variables();
        found.addAll(denominator.variables());
        return found;
    }

    @Override
    public Scalar plus(Scalar other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        } else if (isRational() && other.isRational()) {
            return of(number.plus(other.number));
        } else if (denominator.isConstant() && other.denominator.isConstant()) {
            return of(numerator().plus(other.numerator()));
        }
        Polynomial<Rational> common = Gcd.of(denominator, other.denominator);
        Polynomial<Rational> mine = Gcd.cancel(denominator, common);
        Polynomial<Rational> sum = numerator()
                .times(Gcd.cancel(other.denominator, common))
                .plus(other.numerator().times(mine));
        Polynomial<Rational> cancels = Gcd.of(sum, common);
        return coprime(Gcd.cancel(sum, cancels), mine.times(Gcd.cancel(other.denominator, cancels)));
    }

    @Override
    public Scalar times(Scalar other) {
        if (other.isRational()) {
            return times(other.number);
        } else if (isRational()) {
            return other.times(number);
        }
        Polynomial<Rational> a = Gcd.of(numerator, other.denominator);
        Polynomial<Rational> b = Gcd.of(other.numerator, denominator);
        return coprime(
                Gcd.cancel(numerator, a).times(Gcd.cancel(other.numerator, b)),
                Gcd.cancel(denominator, b).times(Gcd.cancel(other.denominator, a)));
    }

    public Scalar times(Rational factor) {
        if (factor.isOne()) {
            return this;
        } else if (isRational()) {
            return of(number.times(factor));
        }
        return factor.isZero() ? ZERO : new Scalar(null, numerator.times(factor), denominator);
    }

    /** The exponent is not negative. */
    public Scalar pow(int exponent, Budget budget) {
        if (exponent == 0) {
            return ONE;
        }
        return isRational()
                ? of(number.pow(exponent))
                : coprime(numerator.pow(exponent, budget), denominator.pow(exponent, budget));
    }

    @Override
    public Scalar negate() {
        return isRational() ? of(number.negate()) : new Scalar(null, numerator.negate(), denominator);
    }

    @Override
    public Scalar inverse() {
        return isRational() ? of(number.inverse()) : coprime(denominator, numerator);
    }

    /** A polynomial in symbols as one in a single one of them. */
    public static Univariate in(int symbol, Polynomial<Rational> polynomial) {
        SortedMap<Monomial, Polynomial<Rational>> parts = polynomial.collect(v -> v == symbol);
        return Univariate.tabulate(
                parts.isEmpty() ? 0 : parts.lastKey().degree() + 1,
                k -> of(parts.getOrDefault(Monomial.of(symbol, k), Polynomial.zero())));
    }

    /** Puts values for all symbols; throws {@link ArithmeticException} at a pole. */
    public Scalar substitute(IntFunction<Scalar> symbols, Budget budget) {
        return isRational()
                ? this
                : evaluate(numerator.map(Scalar::of), symbols, budget)
                        .over(evaluate(denominator.map(Scalar::of), symbols, budget));
    }

    public static Scalar evaluate(Polynomial<Scalar> polynomial, IntFunction<Scalar> variables, Budget budget) {
        List<Scalar> values = new ArrayList<>(polynomial.size());
        for (Term<Scalar> term : polynomial.terms()) {
            Scalar value = term.coefficient();
            Monomial monomial = term.monomial();
            for (int i = 0; i < monomial.size(); i++) {
                Scalar power = variables.apply(monomial.variableAt(i)).pow(monomial.exponentAt(i), budget);
                budget.spend(value.weight() * power.weight());
                value = value.times(power);
            }
            values.add(value);
        }
        return sum(values);
    }

    /** Adds by halves, which keeps a long sum of distinct symbols from taking quadratic time. */
    public static Scalar sum(List<Scalar> values) {
        int half = values.size() / 2;
        if (half == 0) {
            return values.isEmpty() ? ZERO : values.get(0);
        }
        return sum(values.subList(0, half)).plus(sum(values.subList(half, values.size())));
    }

    /** The multiple whose coefficients are coprime polynomials with whole coefficients, and mostly positive. */
    public static Polynomial<Scalar> primitive(Polynomial<Scalar> polynomial) {
        if (polynomial.isZero()) {
            return polynomial;
        }
        Polynomial<Scalar> monic = polynomial.monic();
        Polynomial<Rational> common = UNIT;
        for (Term<Scalar> term : monic.terms()) {
            Polynomial<Rational> below = term.coefficient().denominator;
            common = common.times(Gcd.cancel(below, Gcd.of(common, below)));
        }
        Polynomial<Scalar> whole = monic.times(of(common));
        Rational content = Rational.ZERO;
        for (Term<Scalar> term : whole.terms()) {
            content = content.gcd(Gcd.content(term.coefficient().numerator()));
        }
        int signs = whole.terms().stream()
                .filter(term -> !term.monomial().isOne())
                .mapToInt(term ->
                        term.coefficient().numerator().lead().coefficient().signum())
                .sum();
        return whole.times(of(signs < 0 ? content.inverse().negate() : content.inverse()));
    }

    @Override
    public boolean isZero() {
        return isRational() && number.isZero();
    }

    @Override
    public boolean isOne() {
        return isRational() && number.isOne();
    }

    @Override
    public long weight() {
        return isRational() ? number.weight() : numerator.weight() + 4 * (denominator.weight() - 1);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Scalar that
                && Objects.equals(number, that.number)
                && Objects.equals(numerator, that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return isRational() ? number.hashCode() : numerator.hashCode();
    }

    @Override
    public String toString() {
        return isRational() ? number.toString() : "(" + numerator + ")/(" + denominator + ")";
    }

    /** The value of a polynomial that is a plain number. */
    public static Optional<Rational> number(Polynomial<Scalar> value) {
        Scalar constant = constantOf(value);
        return value.isConstant() && constant.isRational() ? Optional.of(constant.rational()) : Optional.empty();
    }

    /** The common multiple that makes them coprime polynomials with whole coefficients. */
    public static List<Polynomial<Rational>> cleared(List<Scalar> functions) {
        PolynomialSum<Scalar> vector = new PolynomialSum<>();
        IntStream.range(0, functions.size()).forEach(i -> vector.add(Monomial.of(i), functions.get(i)));
        Polynomial<Scalar> whole = primitive(vector.total());
        return IntStream.range(0, functions.size())
                .mapToObj(i ->
                        whole.coefficient(Monomial.of(i)).orElse(Scalar.ZERO).numerator())
                .toList();
    }
}
