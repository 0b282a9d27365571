package org.unsolvable.lang.math.cone;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;

/** Points in three variables, of which only the first is real, and random polynomials in them. */
final class Grid {
    static final int VARIABLES = 3;
    static final IntPredicate WHOLE = variable -> variable > 0;

    /** The first variable goes in halves. */
    static final List<List<Rational>> POINTS = IntStream.range(0, 9 * 5 * 5)
            .mapToObj(i -> List.of(Rational.of(i % 9 - 4, 2), Rational.of(i / 9 % 5 - 2), Rational.of(i / 45 - 2)))
            .toList();

    private Grid() {}

    static Polyhedron space() {
        return Polyhedron.all(WHOLE, Budget.unlimited());
    }

    static Rational value(Polynomial<Rational> polynomial, List<Rational> point) {
        return Polynomials.value(polynomial, point::get);
    }

    static List<List<Rational>> meeting(Fact fact) {
        return POINTS.stream()
                .filter(point -> fact.holds(side -> value(side, point)))
                .toList();
    }

    static Polynomial<Rational> linear(Random random) {
        return IntStream.range(0, VARIABLES)
                .mapToObj(variable -> Polynomials.variable(variable).times(Rational.of(random.nextInt(5) - 2)))
                .reduce(Polynomials.constant(random.nextInt(7) - 2), Polynomial::plus);
    }

    /** A product of two variables, which may be the same. */
    static Polynomial<Rational> product(Random random) {
        return Polynomials.variable(random.nextInt(VARIABLES)).times(Polynomials.variable(random.nextInt(VARIABLES)));
    }

    static Fact compared(Polynomial<Rational> side, Random random) {
        return Fact.compare(side, Relation.values()[random.nextInt(Relation.values().length)]);
    }
}
