package org.unsolvable.lang.math.cone;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;

/** The points at which a polynomial of degree at most 1 is not negative or, with {@code strict}, positive. */
public record HalfSpace(Polynomial<Scalar> side, boolean strict) {
    /** None unless the fact is a linear inequality or equation. {@code lift} moves the parameters into the coefficients. */
    public static Stream<HalfSpace> of(Fact fact, Function<Polynomial<Rational>, Polynomial<Scalar>> lift) {
        if (!(fact instanceof Fact.Compare compare) || compare.relation() == Relation.NOT_EQUAL) {
            return Stream.empty();
        }
        Polynomial<Scalar> side = lift.apply(compare.polynomial());
        if (side.degree() != 1) {
            return Stream.empty();
        }
        return compare.relation() == Relation.EQUAL
                ? Stream.of(new HalfSpace(side, false), new HalfSpace(side.negate(), false))
                : Stream.of(new HalfSpace(side, compare.relation() == Relation.GREATER));
    }

    /** Of those that differ by a number alone, only the narrowest. */
    public static List<HalfSpace> narrowest(List<HalfSpace> all) {
        Map<Polynomial<Scalar>, HalfSpace> kept = new LinkedHashMap<>();
        for (HalfSpace one : all) {
            Scalar lead = one.side.lead().coefficient();
            HalfSpace scaled = lead.isRational()
                    ? new HalfSpace(
                            one.side.times(Scalar.of(lead.rational().abs().inverse())), one.strict)
                    : one;
            kept.merge(
                    scaled.offset().isRational() ? scaled.side.filter(monomial -> !monomial.isOne()) : scaled.side,
                    scaled,
                    (first, second) -> {
                        int wider =
                                first.offset().minus(second.offset()).rational().signum();
                        return wider > 0 || wider == 0 && second.strict ? second : first;
                    });
        }
        return List.copyOf(kept.values());
    }

    private Scalar offset() {
        return side.coefficient(Monomial.ONE).orElse(Scalar.ZERO);
    }

    /** Those that have a bearing on these variables, directly or through each other. */
    public static List<HalfSpace> linked(List<HalfSpace> all, Set<Integer> variables) {
        Set<Integer> met = new HashSet<>(variables);
        for (int before = -1; before < met.size(); ) {
            before = met.size();
            all.stream().filter(one -> one.side.holds(met::contains)).forEach(one -> met.addAll(one.side.variables()));
        }
        return all.stream().filter(one -> one.side.holds(met::contains)).toList();
    }
}
