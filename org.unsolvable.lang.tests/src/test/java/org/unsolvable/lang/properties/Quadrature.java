package org.unsolvable.lang.properties;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.unsolvable.lang.program.Transcendental;

/**
 * The mean of a product of a draw and of calls on it, by integrating against the density. The trapezoid rule after
 * u = sinh t converges very fast, also on an endless range and where a density is infinite at its ends.
 */
final class Quadrature {
    private static final int REACH = 7;
    private static final int FIRST_STEPS = 32;
    private static final int MOST_STEPS = 2_048;

    /** The step is halved until the sum moves by less than this share of the mean of the absolute value. */
    private static final double SETTLED = 1e-13;

    /** The error that the result is given, as such a share. */
    private static final double ERROR = 1e-11;

    /** Far out in a tail, a convergent integrand has a logarithm well below this. */
    private static final double FADED = -100;

    private static final double UNDERFLOW = -700;

    private static final Map<Integral, Optional<Real>> KNOWN = new ConcurrentHashMap<>();

    private static final Map<Atom, Atom> RENAMED = new ConcurrentHashMap<>();

    private record Integral(Law law, List<Atom> factors) {}

    private final Law.Density density;

    /** Exponentials join the logarithm of the density, so that neither overflows alone. */
    private final List<DoubleUnaryOperator> exponents = new ArrayList<>();

    private final List<DoubleUnaryOperator> others = new ArrayList<>();

    private Quadrature(Law law, List<Atom> factors) {
        density = law.density();
        for (Atom factor : factors) {
            factor.call()
                    .filter(call -> call.function() == Transcendental.EXP)
                    .ifPresentOrElse(
                            call -> exponents.add(function(call.argument())), () -> others.add(function(factor)));
        }
    }

    /**
     * @throws NoSuchMoment if the integral diverges
     * @throws TooLarge if the sum does not settle
     */
    static Real mean(Law law, List<Atom> factors) {
        Integral integral = new Integral(
                law,
                factors.stream()
                        .map(atom -> RENAMED.computeIfAbsent(atom, Quadrature::renamed))
                        .toList());
        return KNOWN.computeIfAbsent(integral, key -> {
                    Quadrature quadrature = new Quadrature(law, factors);
                    if (quadrature.density.tails().stream().anyMatch(u -> quadrature.logarithm(u) > FADED)) {
                        throw new NoSuchMoment(factors + " under " + law);
                    }
                    return quadrature.settle();
                })
                .orElseThrow(TooLarge::new);
    }

    /** As if it were of the first draw, since each iteration asks for the same integrals. */
    private static Atom renamed(Atom atom) {
        return atom.call()
                .map(call -> Atom.of(new Atom.Call(
                        call.function(),
                        call.argument().substitute(any -> true, inner -> Terms.of(renamed(inner))),
                        World.symbol(0))))
                .orElse(World.symbol(0));
    }

    private Optional<Real> settle() {
        double last = Double.NaN;
        for (int steps = FIRST_STEPS; steps <= MOST_STEPS; steps *= 2) {
            double mass = 0;
            double sum = 0;
            double absolute = 0;
            for (int i = -REACH * steps; i <= REACH * steps; i++) {
                double t = (double) i / steps;
                double u = Math.sinh(t);
                double value = integrand(u) * Math.cosh(t);
                mass += Math.exp(density.logarithm().applyAsDouble(u)) * Math.cosh(t);
                sum += value;
                absolute += Math.abs(value);
            }
            // The rounding of an argument leaves an absolute error, also where the integrand is zero, as sin(π) is.
            double scale = Math.max(1, absolute / mass);
            if (Double.isFinite(scale + mass) && Math.abs(sum / mass - last) < SETTLED * scale) {
                return Optional.of(Real.near(new BigDecimal(sum / mass, MathContext.DECIMAL128), ERROR * scale));
            }
            last = sum / mass;
        }
        return Optional.empty();
    }

    private double integrand(double u) {
        double logarithm = logarithm(u);
        if (logarithm < UNDERFLOW) {
            return 0;
        }
        double x = density.value().applyAsDouble(u);
        double value = Math.exp(logarithm);
        for (DoubleUnaryOperator factor : others) {
            value *= factor.applyAsDouble(x);
        }
        return value;
    }

    private double logarithm(double u) {
        double x = density.value().applyAsDouble(u);
        double sum = density.logarithm().applyAsDouble(u);
        for (DoubleUnaryOperator exponent : exponents) {
            sum += exponent.applyAsDouble(x);
        }
        return sum;
    }

    private static DoubleUnaryOperator function(Atom atom) {
        return atom.call()
                .map(call -> function(call.argument())
                        .andThen(
                                switch (call.function()) {
                                    case SIN -> Math::sin;
                                    case COS -> Math::cos;
                                    case EXP -> Math::exp;
                                }))
                .orElse(DoubleUnaryOperator.identity());
    }

    private static DoubleUnaryOperator function(Terms terms) {
        DoubleUnaryOperator sum = x -> 0;
        for (Map.Entry<List<Atom>, Real> term : terms.coefficients().entrySet()) {
            double coefficient = term.getValue().approximately();
            DoubleUnaryOperator product = term.getKey().stream()
                    .map(Quadrature::function)
                    .reduce(x -> coefficient, (f, g) -> x -> f.applyAsDouble(x) * g.applyAsDouble(x));
            DoubleUnaryOperator earlier = sum;
            sum = x -> earlier.applyAsDouble(x) + product.applyAsDouble(x);
        }
        return sum;
    }
}
