package org.unsolvable.lang.math.cone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.PolynomialSum;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.program.budget.Budget;

/**
 * Covers a polyhedron with simplices, which may reach to infinity. Each is a cone: its points are the sums of its generators with
 * weights that are not negative, scaled so that the constant entry is 1. A generator is a vector whose entry at {@link Monomial#ONE}
 * is positive for a corner, and 0 for a direction.
 */
public final class Cones {
    private static final Polynomial<Scalar> ONE = Polynomial.of(Scalar.ONE);

    private final Function<Scalar, KnownSign> signs;
    private final Budget budget;

    public Cones(Function<Scalar, KnownSign> signs, Budget budget) {
        this.signs = signs;
        this.budget = budget;
    }

    /** Of a polynomial of degree at most 1, made homogeneous. */
    public static Scalar at(Polynomial<Scalar> side, Polynomial<Scalar> generator) {
        Scalar sum = Scalar.ZERO;
        for (Term<Scalar> term : side.terms()) {
            sum = sum.plus(term.coefficient()
                    .times(generator.coefficient(term.monomial()).orElse(Scalar.ZERO)));
        }
        return sum;
    }

    /** With powers of a further variable, so that each term has this degree in the chosen ones. */
    public static Polynomial<Scalar> homogeneous(
            Polynomial<Scalar> polynomial, IntPredicate chosen, int degree, int unit) {
        PolynomialSum<Scalar> sum = new PolynomialSum<>();
        for (Term<Scalar> term : polynomial.terms()) {
            int lacking = degree - term.monomial().only(chosen).degree();
            sum.add(
                    lacking == 0 ? term.monomial() : term.monomial().times(Monomial.of(unit, lacking)),
                    term.coefficient());
        }
        return sum.total();
    }

    /** Whether it is proved that no point lies in all. */
    public boolean areDisjoint(List<HalfSpace> facts) {
        List<HalfSpace> left = new ArrayList<>(facts);
        while (!left.isEmpty()) {
            List<HalfSpace> part = HalfSpace.linked(left, left.get(0).side().variables());
            if (cover(part, Set.of()).isEmpty()) {
                return true;
            }
            left.removeAll(part);
        }
        return false;
    }

    /** In the variables of the facts, and these. Where a sign is not known, the cones may hold more than the polyhedron. */
    public List<List<Polynomial<Scalar>>> cover(List<HalfSpace> facts, Set<Integer> further) {
        List<List<Polynomial<Scalar>>> cones = List.of(List.of(ONE));
        Set<Integer> added = new HashSet<>();
        List<HalfSpace> simplestFirst = HalfSpace.narrowest(facts).stream()
                .sorted(Comparator.comparingInt(fact -> fact.side().variables().size()))
                .toList();
        for (HalfSpace fact : simplestFirst) {
            cones = extended(cones, fact.side().variables(), added);
            List<List<Polynomial<Scalar>>> kept = new ArrayList<>();
            cones.forEach(cone -> cut(cone, fact.side(), kept));
            cones = kept.stream()
                    .distinct()
                    .filter(cone -> isOffPlane(cone, ONE) && (!fact.strict() || isOffPlane(cone, fact.side())))
                    .toList();
        }
        return extended(cones, further, added).stream()
                .filter(cone ->
                        simplestFirst.stream().allMatch(fact -> !fact.strict() || isOffPlane(cone, fact.side())))
                .toList();
    }

    private static boolean isOffPlane(List<Polynomial<Scalar>> cone, Polynomial<Scalar> side) {
        return cone.stream().anyMatch(generator -> !at(side, generator).isZero());
    }

    private List<List<Polynomial<Scalar>>> extended(
            List<List<Polynomial<Scalar>>> given, Set<Integer> variables, Set<Integer> added) {
        List<List<Polynomial<Scalar>>> cones = given;
        for (int variable : variables) {
            if (added.add(variable)) {
                budget.spend(cones.size());
                Polynomial<Scalar> axis = Polynomial.variable(variable);
                cones = cones.stream()
                        .flatMap(cone -> Stream.of(axis, axis.negate())
                                .map(direction -> Stream.concat(cone.stream(), Stream.of(direction))
                                        .toList()))
                        .toList();
            }
        }
        return cones;
    }

    /** Splits each edge that crosses the plane, until each piece lies on one side. */
    private void cut(List<Polynomial<Scalar>> cone, Polynomial<Scalar> side, List<List<Polynomial<Scalar>>> kept) {
        budget.spend(cone.size() * side.weight());
        List<Scalar> values =
                cone.stream().map(generator -> at(side, generator)).toList();
        List<KnownSign> known = values.stream().map(signs).toList();
        int below = known.indexOf(KnownSign.NEGATIVE);
        int above = Math.max(known.indexOf(KnownSign.POSITIVE), known.indexOf(KnownSign.NOT_NEGATIVE));
        if (below < 0 || known.contains(KnownSign.ANY) || known.contains(KnownSign.NOT_POSITIVE)) {
            kept.add(cone);
        } else if (above < 0) {
            kept.add(IntStream.range(0, cone.size())
                    .filter(i -> known.get(i) == KnownSign.ZERO)
                    .mapToObj(cone::get)
                    .toList());
        } else {
            Polynomial<Scalar> crossing = scaled(cone.get(below)
                    .times(values.get(above))
                    .minus(cone.get(above).times(values.get(below))));
            List<List<Polynomial<Scalar>>> pieces = new ArrayList<>();
            for (int replaced : List.of(below, above)) {
                List<Polynomial<Scalar>> piece = new ArrayList<>(cone);
                piece.set(replaced, crossing);
                cut(piece, side, pieces);
            }
            // What is left of a piece on the wrong side is a face of a whole one.
            boolean solid = pieces.stream().anyMatch(piece -> piece.size() == cone.size());
            pieces.stream()
                    .filter(piece -> !solid
                            || piece.size() == cone.size()
                            || pieces.stream()
                                    .noneMatch(whole -> whole.size() > piece.size() && whole.containsAll(piece)))
                    .forEach(kept::add);
        }
    }

    /** The same generator in a form that its positive multiples share, as far as signs are known. */
    Polynomial<Scalar> scaled(Polynomial<Scalar> generator) {
        if (generator.isZero()) {
            return generator;
        }
        Scalar size =
                generator.coefficient(Monomial.ONE).orElse(generator.lead().coefficient());
        KnownSign sign = signs.apply(size);
        return sign == KnownSign.POSITIVE
                ? generator.times(size.inverse())
                : sign == KnownSign.NEGATIVE ? generator.times(size.inverse().negate()) : generator;
    }
}
