package org.unsolvable.lang.engine.recurrence.rational;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unsolvable.lang.engine.recurrence.solve.closedform.Recurrence;
import org.unsolvable.lang.math.algebra.Echelon;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.OrbitLimits;

/**
 * Polynomials that an iteration maps linearly, up to a common factor. That factor cancels in the quotient of two of them, which
 * so has a closed form. With a constant factor they would be well-behaved in the sense of the paper.
 *
 * @param basis in the symbols of the map
 * @param system the next value of each without the factor, in the places of the basis, and its start
 */
public record Projective(List<Polynomial<Rational>> basis, Scalar multiplier, List<Recurrence> system) {
    /**
     * The quotient of two combinations of the basis, each by its places.
     *
     * @param before present for a variable that gets the quotient an iteration late: its start
     */
    public record Ratio(
            Projective space, Polynomial<Scalar> above, Polynomial<Scalar> below, Optional<Scalar> before) {}

    /** A guess at such a quotient, in rational functions. */
    record Seed(Scalar above, Scalar below, Scalar multiplier) {}

    /** The smallest space that holds the seed. Empty if that is too large, or has no fixed start. */
    static Optional<Ratio> around(Seed seed, RationalMap map, Budget budget) {
        List<Scalar> span = new ArrayList<>();
        for (Deque<Scalar> open = new ArrayDeque<>(List.of(seed.above(), seed.below())); !open.isEmpty(); ) {
            Scalar function = open.poll();
            span.add(function);
            if (echelon(Scalar.cleared(span), map, budget).basis().size() < span.size()) {
                span.remove(span.size() - 1);
                continue;
            }
            Optional<Scalar> next = map.next(function, budget);
            if (next.isEmpty() || span.size() > 2 * OrbitLimits.RATIO_ORDER) {
                return Optional.empty();
            }
            open.add(next.get().over(seed.multiplier()));
        }
        List<Polynomial<Rational>> polynomials = Scalar.cleared(span);
        Scalar scale = Scalar.of(polynomials.get(0)).over(span.get(0));
        List<Polynomial<Rational>> basis = new ArrayList<>(echelon(polynomials, map, budget).basis().stream()
                .map(element -> RationalMap.asFunction(Scalar.primitive(element), budget)
                        .numerator())
                .toList());
        Collections.reverse(basis);
        Echelon places = echelon(basis, map, budget);
        Function<Scalar, Polynomial<Scalar>> coordinates =
                function -> places.coordinates(map.inVariables(function.numerator()))
                        .filter(any -> !function.denominator().holds(map::isVariable))
                        .orElseThrow(() -> new IllegalStateException("an iteration leads out of the space"))
                        .times(Scalar.of(function.denominator()).inverse());
        return map.next(scale, budget)
                .filter(next -> !next.isZero())
                .flatMap(next -> of(basis, seed.multiplier().times(next).over(scale), coordinates, map, budget))
                .map(space -> new Ratio(
                        space,
                        coordinates.apply(seed.above().times(scale)),
                        coordinates.apply(seed.below().times(scale)),
                        Optional.empty()));
    }

    private static Optional<Projective> of(
            List<Polynomial<Rational>> basis,
            Scalar multiplier,
            Function<Scalar, Polynomial<Scalar>> coordinates,
            RationalMap map,
            Budget budget) {
        List<Recurrence> system = basis.stream()
                .map(Scalar::of)
                .flatMap(element -> map.atStart(element, budget).stream()
                        .map(start -> new Recurrence(
                                coordinates.apply(
                                        map.next(element, budget).orElseThrow().over(multiplier)),
                                start,
                                Scalar.ZERO)))
                .toList();
        return Optional.of(new Projective(basis, multiplier, system)).filter(any -> system.size() == basis.size());
    }

    private static Echelon echelon(List<Polynomial<Rational>> polynomials, RationalMap map, Budget budget) {
        Echelon echelon = new Echelon(budget);
        IntStream.range(0, polynomials.size())
                .forEach(i -> echelon.add(map.inVariables(polynomials.get(i)), Polynomial.variable(i)));
        return echelon;
    }
}
