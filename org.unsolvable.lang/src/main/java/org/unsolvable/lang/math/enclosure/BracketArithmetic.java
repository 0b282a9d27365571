package org.unsolvable.lang.math.enclosure;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.hipparchus.util.ArithmeticUtils;
import org.unsolvable.lang.math.algebra.Derivatives;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;

/** The operations of the language on brackets. It keeps what it has converted, so it serves one thread. */
public final class BracketArithmetic implements IntervalArithmetic<Bracket> {
    public static final Bracket PI = Bracket.around(Math.PI);

    private static final Bracket SINES = Bracket.between(-1, 1);

    /** Beyond this share of its size, a bracket's width is more than rounding. */
    private static final double WIDE = 1e-9;

    private final Map<BigDecimal, Bracket> literals = new HashMap<>();
    private final Map<Polynomial<Rational>, Converted> polynomials = new IdentityHashMap<>();

    /** {@code slopes} has the derivatives by the variables that stand in more than one term. */
    private record Converted(Bracket[] coefficients, Monomial[] monomials, Map<Integer, Polynomial<Rational>> slopes) {
        static Converted of(Polynomial<Rational> polynomial) {
            List<Term<Rational>> terms = polynomial.terms();
            Map<Integer, Polynomial<Rational>> slopes = new TreeMap<>();
            polynomial.variables().forEach(variable -> slopes.put(variable, Derivatives.of(polynomial, variable)));
            slopes.values().removeIf(slope -> slope.size() < 2);
            return new Converted(
                    terms.stream()
                            .map(term -> term.coefficient().isOne() ? Bracket.ONE : Bracket.of(term.coefficient()))
                            .toArray(Bracket[]::new),
                    terms.stream().map(Term::monomial).toArray(Monomial[]::new),
                    slopes);
        }

        Bracket termByTerm(IntFunction<Bracket> variables) {
            Bracket sum = Bracket.ZERO;
            for (int term = 0; term < monomials.length; term++) {
                Bracket product = coefficients[term];
                for (int i = 0; i < monomials[term].size(); i++) {
                    Bracket factor =
                            variables.apply(monomials[term].variableAt(i)).power(monomials[term].exponentAt(i));
                    product = product == Bracket.ONE ? factor : product.times(factor);
                }
                sum = term == 0 ? product : sum.plus(product);
            }
            return sum;
        }
    }

    private Converted converted(Polynomial<Rational> polynomial) {
        return polynomials.computeIfAbsent(polynomial, Converted::of);
    }

    /** Term by term, x − x² would count the width of x twice. The mean value theorem does not. */
    @Override
    public Bracket value(Polynomial<Rational> polynomial, IntFunction<Bracket> variables) {
        Converted converted = converted(polynomial);
        Bracket plain = converted.termByTerm(variables);
        if (converted.slopes().isEmpty() || !isWide(plain)) {
            return plain;
        }
        IntFunction<Bracket> centre =
                variable -> converted.slopes().containsKey(variable) && isWide(variables.apply(variable))
                        ? Bracket.at(variables.apply(variable).middle())
                        : variables.apply(variable);
        Bracket centred = converted.termByTerm(centre);
        for (Map.Entry<Integer, Polynomial<Rational>> slope : converted.slopes().entrySet()) {
            Bracket range = variables.apply(slope.getKey());
            if (isWide(range)) {
                centred = centred.plus(converted(slope.getValue())
                        .termByTerm(variables)
                        .times(range.minus(centre.apply(slope.getKey()))));
            }
        }
        return plain.meet(centred);
    }

    private static boolean isWide(Bracket a) {
        return a.isBounded() && a.width() > WIDE * a.magnitude();
    }

    @Override
    public Bracket any() {
        return Bracket.ANY;
    }

    @Override
    public Bracket of(Rational number) {
        return Bracket.of(number);
    }

    @Override
    public Bracket literal(BigDecimal number) {
        return literals.computeIfAbsent(number, key -> of(Rational.of(key)));
    }

    @Override
    public Bracket pi() {
        return PI;
    }

    @Override
    public Bracket add(Bracket a, Bracket b) {
        return a.plus(b);
    }

    @Override
    public Bracket negate(Bracket a) {
        return a.negate();
    }

    @Override
    public Bracket multiply(Bracket a, Bracket b) {
        return a.times(b);
    }

    @Override
    public Bracket inverse(Bracket a) {
        return a.inverse();
    }

    @Override
    public Bracket power(Bracket base, Bracket exponent) {
        OptionalInt whole = smallWhole(exponent);
        if (whole.isPresent()) {
            return base.power(whole.getAsInt());
        }
        return base.low() > 0 || base.low() == 0 && exponent.low() > 0
                ? exponent.times(log(base)).exp()
                : Bracket.ANY;
    }

    @Override
    public Bracket quotient(Bracket dividend, Bracket divisor) {
        return dividend.over(divisor).floor();
    }

    @Override
    public Bracket remainder(Bracket dividend, Bracket divisor) {
        return dividend.minus(quotient(dividend, divisor).times(divisor))
                .meet(Bracket.between(Math.min(0, divisor.low()), Math.max(0, divisor.high())));
    }

    @Override
    public Bracket call(Transcendental function, Bracket a) {
        return switch (function) {
            case EXP -> a.exp();
            case SIN -> a.equals(Bracket.ZERO) ? a : sine(a);
            case COS -> a.equals(Bracket.ZERO) ? Bracket.ONE : sine(a.plus(PI.times(Bracket.of(1, 2))));
        };
    }

    /** Between its ends the sine passes their values only at a crest or a trough. */
    private static Bracket sine(Bracket a) {
        if (!a.isBounded()) {
            return SINES;
        }
        Bracket turns = a.over(PI.plus(PI));
        Bracket ends = Bracket.around(StrictMath.sin(a.low())).hull(Bracket.around(StrictMath.sin(a.high())));
        return Bracket.between(
                        holdsWhole(turns.plus(Bracket.of(1, 4))) ? -1 : ends.low(),
                        holdsWhole(turns.minus(Bracket.of(1, 4))) ? 1 : ends.high())
                .meet(SINES);
    }

    private static boolean holdsWhole(Bracket a) {
        return Math.floor(a.high()) >= a.low();
    }

    /** Of its positive numbers. */
    private static Bracket log(Bracket a) {
        return a.equals(Bracket.ONE)
                ? Bracket.ZERO
                : Bracket.between(
                        Bracket.around(StrictMath.log(a.low())).low(),
                        Bracket.around(StrictMath.log(a.high())).high());
    }

    @Override
    public Bracket apply(StandardFunction function, List<Bracket> arguments) {
        Bracket a = arguments.get(0);
        Bracket b = arguments.get(arguments.size() - 1);
        return switch (function) {
            case MAX -> a.max(b);
            case MIN -> a.negate().max(b.negate()).negate();
            case ABS -> a.abs();
            case FLOOR -> a.floor();
            case CEIL -> a.negate().floor().negate();
            case SQRT -> a.sqrt();
            case LOG -> log(a);
            case GCD ->
                a.denominator() == 1 && b.denominator() == 1
                        ? Bracket.of(ArithmeticUtils.gcd(a.numerator(), b.numerator()), 1)
                        : Bracket.between(0, Math.max(a.magnitude(), b.magnitude()), true);
        };
    }

    @Override
    public Optional<Boolean> stands(Bracket a, Relation relation) {
        return a.stands(relation);
    }

    @Override
    public Optional<Boolean> isWhole(Bracket a) {
        return a.whole() || a.isFraction() || !holdsWhole(a) ? Optional.of(a.whole()) : Optional.empty();
    }

    @Override
    public OptionalInt smallWhole(Bracket a) {
        return a.denominator() == 1 ? OptionalInt.of((int) a.numerator()) : OptionalInt.empty();
    }
}
