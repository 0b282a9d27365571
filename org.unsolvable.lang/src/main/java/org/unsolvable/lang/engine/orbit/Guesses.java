package org.unsolvable.lang.engine.orbit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.unsolvable.lang.check.orbit.Quadratic;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.dynamics.Orbit;
import org.unsolvable.lang.math.dynamics.Subsystem;
import org.unsolvable.lang.math.enclosure.Enclosure;
import org.unsolvable.lang.math.enclosure.Enclosures;
import org.unsolvable.lang.math.enclosure.Jets;
import org.unsolvable.lang.math.enclosure.Matrix;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;

/** Rounded numerics for the witnesses of limits and fixed points. */
final class Guesses {
    private static final int NEWTON_STEPS = 70;
    private static final int DOUBLINGS = 24;
    private static final BigDecimal SETTLED = new BigDecimal("1e-34");
    private static final double LARGEST_FORM = 1e12;
    private static final int FRACTION_BITS = 40;

    private final Jets jets = new Jets(OrbitLimits.DIGITS);
    private final Enclosures numbers = jets.numbers();
    private final Budget budget;

    Guesses(Budget budget) {
        this.budget = budget;
    }

    /** Over a period. Empty where the map may jump there. */
    Optional<Matrix> jacobian(Subsystem system, List<Enclosure> point, int period) {
        return slopes(system, point, period)
                .filter(Subsystem.Mapped::hasSlopes)
                .map(at -> at.jacobian(numbers).map(numbers::middle));
    }

    Optional<Subsystem.Mapped> slopes(Subsystem system, List<Enclosure> point, int period) {
        budget.spend(period * point.size() * Orbit.cost(OrbitLimits.DIGITS));
        return system.slopes(point, period, jets);
    }

    /** A point that a period leaves as it is, by Newton's method. Near a multiple root that is slow, and its last digits are wrong. */
    Optional<List<Enclosure>> fixedPoint(Subsystem system, List<Enclosure> first, int period) {
        List<Enclosure> point = first;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            Matrix here = Matrix.column(point, numbers);
            Optional<Subsystem.Mapped> at = slopes(system, point, period).filter(Subsystem.Mapped::hasSlopes);
            Optional<Matrix> step = at.flatMap(found -> found.jacobian(numbers)
                            .minusIdentity()
                            .solve(here.minus(Matrix.column(found.values(), numbers))
                                    .entries()))
                    .map(entries -> Matrix.column(entries, numbers));
            if (step.isEmpty() || !step.get().norm().bounded()) {
                return Optional.of(point).filter(any -> at.isPresent());
            }
            point = here.plus(step.get())
                    .map(value -> Enclosure.at(value.low()))
                    .entries();
            if (step.get()
                            .norm()
                            .size()
                            .compareTo(SETTLED.multiply(here.norm().size().max(BigDecimal.ONE)))
                    < 0) {
                break;
            }
        }
        return Optional.of(point);
    }

    /** The first convergent of its continued fraction that is right to so many places, if that is short. */
    static Optional<Rational> fraction(Enclosure value, int places) {
        Rational target = decimal(value);
        Rational tolerance = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(places));
        BigInteger[] above = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] below = {BigInteger.ONE, BigInteger.ZERO};
        for (Rational rest = target; below[1].bitLength() <= Math.min(FRACTION_BITS, places); ) {
            BigInteger whole = rest.floor();
            above = new BigInteger[] {above[1], whole.multiply(above[1]).add(above[0])};
            below = new BigInteger[] {below[1], whole.multiply(below[1]).add(below[0])};
            Rational convergent = Rational.of(above[1], below[1]);
            if (convergent.minus(target).abs().compareTo(tolerance) < 0) {
                return Optional.of(convergent)
                        .filter(found ->
                                found.denominator().bitLength() <= Math.min(FRACTION_BITS, places + places / 4));
            }
            rest = rest.minus(Rational.of(whole)).inverse();
        }
        return Optional.empty();
    }

    /** A short fraction where one fits, so that it can be tried exactly. */
    static Rational simplest(Enclosure value) {
        return fraction(value, 30).orElseGet(() -> decimal(value));
    }

    private static Rational decimal(Enclosure value) {
        BigDecimal near = value.low();
        return value.exactly()
                .orElseGet(() ->
                        Math.abs((long) near.precision() - near.scale()) > 300 ? Rational.ZERO : Rational.of(near));
    }

    /** With S the sum of all (Jᵀ)ᵏJᵏ, JᵀSJ is S − 1. Empty unless the powers of J die away. */
    Optional<Quadratic> norm(Matrix jacobian) {
        Matrix sum = Matrix.identity(jacobian.height(), numbers);
        Matrix power = jacobian;
        for (int i = 0; i < DOUBLINGS && sum.norm().approximate() < LARGEST_FORM; i++) {
            if (power.norm().approximate() < 1e-3) {
                BigDecimal rate =
                        BigDecimal.valueOf(Math.sqrt(1 - 0.5 / sum.norm().approximate()));
                return Optional.of(new Quadratic(
                        sum.plus(sum).rows().stream()
                                .map(row -> row.stream()
                                        .map(entry -> entry.low().round(MathContext.DECIMAL64))
                                        .toList())
                                .toList(),
                        rate));
            }
            sum = sum.plus(power.within(sum)).map(numbers::middle);
            power = power.times(power).map(numbers::middle);
        }
        return Optional.empty();
    }
}
