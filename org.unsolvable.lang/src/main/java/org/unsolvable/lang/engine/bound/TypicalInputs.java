package org.unsolvable.lang.engine.bound;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.cone.Polyhedron;
import org.unsolvable.lang.math.logic.Polynomials;

/** Says how large a base function is at typical inputs, which are large. Of two bounds, the one that is less there is the better. */
final class TypicalInputs {
    private static final Rational LINEAR = Rational.of(1 << 24);
    private static final Rational ROOT = Rational.of(1 << 16);
    private static final Rational LOGARITHM = Rational.of(1 << 8);
    private static final int SAMPLES = 64;
    private static final int WEIGHTS = 16;

    private final CutPoint start;
    private final List<Polynomial<Rational>> directions = new ArrayList<>();
    private final Map<BaseFunction, Rational> sizes = new HashMap<>();

    TypicalInputs(CutPoint start) {
        this.start = start;
        // The seed is fixed, so that every run gives the same bound.
        SplittableRandom random = new SplittableRandom(1);
        List<List<Polynomial<Rational>>> rays = start.domain().stream()
                .map(part -> part.along(start.variables().stream().map(Monomial::of)).generators().stream()
                        .filter(generator -> Polynomials.constantTerm(generator).isZero())
                        .toList())
                .toList();
        for (int i = 0; i < SAMPLES && !rays.isEmpty(); i++) {
            PolynomialSum<Rational> direction = new PolynomialSum<>();
            rays.get(i % rays.size())
                    .forEach(ray -> direction.add(ray, Monomial.ONE, Rational.of(random.nextInt(WEIGHTS))));
            directions.add(direction.total());
        }
    }

    Rational size(BaseFunction function) {
        return sizes.computeIfAbsent(function, this::estimate);
    }

    private Rational estimate(BaseFunction function) {
        Polynomial<Rational> form = function.argument();
        Rational spread = Polynomials.withoutConstant(form).terms().stream()
                .map(term -> term.coefficient().abs())
                .reduce(Rational.ZERO, Rational::plus);
        Rational mean = directions.stream()
                .map(direction -> Polyhedron.at(form, direction))
                .filter(value -> value.signum() > 0)
                .reduce(Rational.ZERO, Rational::plus)
                .over(Rational.of(SAMPLES * WEIGHTS / 4));
        Rational slope = mean.plus(spread.over(Rational.of(8))).times(LINEAR);
        // A shift within a hinge is better than as much outside.
        Rational size = Collections.max(List.of(
                slope.plus(Polynomials.constantTerm(form).times(Rational.of(15, 16))),
                slope.times(Rational.of(3, 4)),
                Rational.ONE));
        Rational nudge = size.over(LINEAR.times(LOGARITHM));
        return switch (function.kind()) {
            case HINGE -> size;
            case PLAIN -> start.isNotNegative(form) ? size : size.times(Rational.of(7, 8));
            case LOGARITHM -> LOGARITHM.plus(nudge);
            case ROOT -> form.isConstant() ? Rational.of(size.floor().sqrt()) : ROOT.plus(nudge);
            case PHASES -> throw new IllegalArgumentException("no bound counts phases");
        };
    }
}
