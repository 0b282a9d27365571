package org.unsolvable.lang.engine.estimate;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.hipparchus.util.ArithmeticUtils;
import org.hipparchus.util.FastMath;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.enclosure.Bracket;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.StandardFunction;
import org.unsolvable.lang.program.Transcendental;
import org.unsolvable.lang.semantics.Numbers;

/**
 * Doubles as the numbers of a run. A value that is within rounding of zero or of a whole number is taken to be that, so ten steps
 * of 0.1 come to 1. The last digits of other values are made random: doubling modulo 1 would else end at 0.
 */
final class FloatNumbers implements Numbers<Double> {
    private static final double ROUNDING = 1e-12;
    private static final double EXACT_WHOLES = 0x1p53;
    private static final double TINY = 1e-300;
    private static final double LARGE = 1e9;
    private static final double JITTER = 0x1p-51;

    private final Map<Polynomial<Rational>, double[]> coefficients = new IdentityHashMap<>();
    private final SplittableRandom jitter;
    private boolean underflowed;
    private boolean cancelled;

    FloatNumbers(long seed) {
        jitter = new SplittableRandom(seed);
    }

    private static boolean isExact(double value) {
        return value == Math.rint(value) && Math.abs(value) < EXACT_WHOLES;
    }

    @Override
    public Double value(Polynomial<Rational> polynomial, IntFunction<Double> symbols) {
        List<Term<Rational>> terms = polynomial.terms();
        double[] factors = coefficients.computeIfAbsent(
                polynomial,
                key -> key.terms().stream()
                        .mapToDouble(term -> term.coefficient().signum()
                                * unlessTiny(
                                        Math.abs(Bracket.of(term.coefficient()).middle())))
                        .toArray());
        double sum = 0;
        double size = 0;
        boolean exact = true;
        for (int i = 0; i < factors.length; i++) {
            Monomial monomial = terms.get(i).monomial();
            double product = factors[i];
            for (int j = 0; j < monomial.size(); j++) {
                double base = symbols.apply(monomial.variableAt(j));
                double next =
                        product * (monomial.exponentAt(j) == 1 ? base : FastMath.pow(base, monomial.exponentAt(j)));
                product = product == 0 || base == 0 ? next : unlessTiny(next);
            }
            exact &= isExact(product);
            sum += product;
            size += Math.abs(product);
        }
        if (exact || !Double.isFinite(sum) || polynomial.degree() == 0 || factors.length == 1 && factors[0] == 1) {
            return sum;
        }
        if (Math.abs(sum) <= ROUNDING * size) {
            // Beside so large a number, an ordinary one may have been lost.
            underflowed |= size > LARGE;
            cancelled = true;
            return 0.0;
        }
        return sum * (1 + JITTER * (2 * jitter.nextDouble() - 1));
    }

    /** For a value that is not zero. It keeps its sign, which a test may read. */
    private double unlessTiny(double value) {
        if (Math.abs(value) < TINY) {
            underflowed = true;
            return Math.copySign(TINY, value);
        }
        return value;
    }

    /** Whether it has taken a difference for zero that may only be small. */
    boolean hasCancelled() {
        return cancelled;
    }

    boolean hasUnderflowed() {
        return underflowed;
    }

    private static double snapped(double value) {
        double whole = Math.rint(value);
        return Math.abs(value - whole) <= Math.min(1e-6, ROUNDING * Math.abs(value)) ? whole : value;
    }

    @Override
    public Optional<Boolean> holds(Fact atom, Double value) {
        if (!Double.isFinite(value)) {
            return Optional.empty();
        }
        return Optional.of(
                atom instanceof Fact.Multiple multiple
                        ? snapped(value) % multiple.modulus().doubleValue() == 0 == multiple.is()
                        : ((Fact.Compare) atom).relation().holds((int) Math.signum(value)));
    }

    @Override
    public Optional<Division<Double>> divide(Double dividend, Double divisor) {
        boolean exact = isExact(dividend) && isExact(divisor);
        double ratio = snapped(dividend / divisor);
        double quotient = exact ? Math.floorDiv(dividend.longValue(), divisor.longValue()) : Math.floor(ratio);
        return Optional.of(new Division<>(quotient, !exact && ratio == quotient ? 0 : dividend - quotient * divisor));
    }

    @Override
    public Double inverse(Double operand) {
        return Double.isFinite(operand) ? 1 / operand : Double.NaN;
    }

    @Override
    public Double call(Transcendental function, Double argument) {
        return switch (function) {
            case SIN -> FastMath.sin(argument);
            case COS -> FastMath.cos(argument);
            case EXP -> unlessTiny(FastMath.exp(argument));
        };
    }

    @Override
    public Double apply(StandardFunction function, List<Double> arguments) {
        double a = arguments.get(0);
        double b = arguments.get(arguments.size() - 1);
        return switch (function) {
            case MAX -> Math.max(a, b);
            case MIN -> Math.min(a, b);
            case ABS -> Math.abs(a);
            case FLOOR -> Math.floor(snapped(a));
            case CEIL -> Math.ceil(snapped(a));
            case SQRT -> Math.sqrt(a);
            case LOG -> FastMath.log(a);
            case GCD ->
                Math.abs(a) + Math.abs(b) < EXACT_WHOLES
                        ? ArithmeticUtils.gcd(Math.round(a), Math.round(b))
                        : Double.NaN;
        };
    }

    @Override
    public Double power(Double base, Double exponent) {
        return FastMath.pow(base.doubleValue(), snapped(exponent));
    }

    @Override
    public Double pi() {
        return Math.PI;
    }
}
