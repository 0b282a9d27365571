package org.unsolvable.lang.math.cone;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Term;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;

/**
 * A convex polyhedron by its generators, which Motzkin's double description method keeps up to date. Each monomial is an axis of its
 * own, so the polyhedron may hold more points than its facts allow. A generator is a vector whose entry at {@link Monomial#ONE} is
 * positive for a corner, and 0 for a direction.
 */
public final class Polyhedron {
    /** A longer fact with products says next to nothing once these are axes. */
    private static final int MOST_TERMS = 8;

    private final IntPredicate whole;
    private final Budget budget;

    /** Nothing is known of any other monomial. */
    private final Set<Monomial> axes;

    private final List<Polynomial<Rational>> lines;
    private final List<Ray> rays;
    private final List<Polynomial<Rational>> strict;

    /** The products of two variables that an equation holds. */
    private final Set<Monomial> products;

    private int constraints;

    /** {@code tight} has the numbers of the constraints that are 0 on it. */
    private record Ray(Polynomial<Rational> vector, BitSet tight) {
        Ray on(int constraint, Polynomial<Rational> moved) {
            BitSet more = (BitSet) tight.clone();
            more.set(constraint);
            return new Ray(moved, more);
        }
    }

    private Polyhedron(IntPredicate whole, Budget budget) {
        this.whole = whole;
        this.budget = budget;
        axes = new HashSet<>();
        lines = new ArrayList<>();
        rays = new ArrayList<>();
        strict = new ArrayList<>();
        products = new TreeSet<>();
    }

    /** All points. Facts on {@code whole} variables are rounded as they are added. */
    public static Polyhedron all(IntPredicate whole, Budget budget) {
        Polyhedron all = new Polyhedron(whole, budget);
        all.axes.add(Monomial.ONE);
        all.rays.add(new Ray(Polynomials.ONE, new BitSet()));
        all.constraints = 1;
        return all;
    }

    private Polyhedron copy() {
        Polyhedron copy = new Polyhedron(whole, budget);
        copy.axes.addAll(axes);
        copy.lines.addAll(lines);
        copy.rays.addAll(rays);
        copy.strict.addAll(strict);
        copy.products.addAll(products);
        copy.constraints = constraints;
        return copy;
    }

    /** The part that some of its generators span, together with a corner. */
    public Polyhedron spannedBy(Collection<Polynomial<Rational>> generators) {
        Polyhedron part = new Polyhedron(whole, budget);
        part.axes.addAll(axes);
        Set<Polynomial<Rational>> all = new LinkedHashSet<>(generators);
        if (all.stream().noneMatch(Polyhedron::isCorner)) {
            rays.stream().map(Ray::vector).filter(Polyhedron::isCorner).limit(1).forEach(all::add);
        }
        // In its weights it is an orthant.
        for (Polynomial<Rational> generator : all) {
            BitSet tight = new BitSet();
            tight.set(0, all.size());
            tight.clear(part.constraints++);
            part.rays.add(new Ray(generator, tight));
        }
        return part;
    }

    private static boolean isCorner(Polynomial<Rational> generator) {
        return Polynomials.constantTerm(generator).signum() > 0;
    }

    /** Of a polynomial, taken as linear in its monomials and made homogeneous. */
    public static Rational at(Polynomial<Rational> side, Polynomial<Rational> generator) {
        Rational sum = Rational.ZERO;
        for (Term<Rational> term : side.terms()) {
            Optional<Rational> entry = generator.coefficient(term.monomial());
            if (entry.isPresent()) {
                sum = sum.plus(term.coefficient().times(entry.get()));
            }
        }
        return sum;
    }

    public boolean isEmpty() {
        return rays.stream().noneMatch(ray -> isCorner(ray.vector()))
                || strict.stream()
                        .anyMatch(side -> rays.stream()
                                .allMatch(ray -> at(side, ray.vector()).isZero()));
    }

    /** Each line is there in both directions. */
    public List<Polynomial<Rational>> generators() {
        return Stream.concat(
                        rays.stream().map(Ray::vector), lines.stream().flatMap(line -> Stream.of(line, line.negate())))
                .toList();
    }

    /** The same points, with an axis for each of these monomials. */
    public Polyhedron along(Stream<Monomial> monomials) {
        List<Monomial> lacking = monomials
                .filter(monomial -> !axes.contains(monomial))
                .distinct()
                .toList();
        if (lacking.isEmpty()) {
            return this;
        }
        Polyhedron wider = copy();
        lacking.forEach(wider::addAxis);
        return wider;
    }

    private Polyhedron along(Polynomial<Rational> side) {
        return along(side.terms().stream().map(Term::monomial));
    }

    private void addAxis(Monomial monomial) {
        if (axes.add(monomial)) {
            Polynomial<Rational> axis = Polynomial.of(monomial, Rational.ONE);
            lines.add(axis);
            if (!monomial.holds(variable -> monomial.exponent(variable) % 2 == 1)) {
                cut(axis);
            }
            if (monomial.size() == 1 && monomial.degree() == 2 && whole.test(monomial.variableAt(0))) {
                addAxis(Monomial.of(monomial.variableAt(0)));
                cut(axis.minus(Polynomials.variable(monomial.variableAt(0))));
                cut(axis.plus(Polynomials.variable(monomial.variableAt(0))));
            }
        }
    }

    /** The greatest bound from below; empty if there is none, or no point. */
    public Optional<Rational> least(Polynomial<Rational> side) {
        Polyhedron wide = along(side);
        budget.spend(wide.rays.size());
        if (wide.lines.stream().anyMatch(line -> !at(side, line).isZero())) {
            return Optional.empty();
        }
        Optional<Rational> least = Optional.empty();
        for (Ray ray : wide.rays) {
            Rational value = at(side, ray.vector());
            if (isCorner(ray.vector())) {
                Rational own = value.over(Polynomials.constantTerm(ray.vector()));
                least = least.filter(earlier -> earlier.compareTo(own) <= 0).or(() -> Optional.of(own));
            } else if (value.signum() < 0) {
                return Optional.empty();
            }
        }
        return least;
    }

    public boolean isNotNegative(Polynomial<Rational> side) {
        return least(side).filter(least -> least.signum() >= 0).isPresent();
    }

    /** Whether a glance at its generators shows that no point meets the fact. */
    public boolean excludes(Fact fact) {
        return fact.rounded(whole).map(atom -> Fact.truth(!excludesAtom(atom))).equals(Fact.FALSE);
    }

    private boolean excludesAtom(Fact atom) {
        if (!(atom instanceof Fact.Compare compare) || !isUsable(compare)) {
            return false;
        }
        int highest = least(compare.polynomial().negate())
                .map(least -> -least.signum())
                .orElse(1);
        int lowest = least(compare.polynomial()).map(Rational::signum).orElse(-1);
        return IntStream.rangeClosed(lowest, highest).noneMatch(compare.relation()::holds);
    }

    private static boolean isUsable(Fact.Compare compare) {
        return compare.degree() <= 1 || compare.polynomial().size() <= MOST_TERMS;
    }

    /** Polyhedra that are not empty, and together hold each of its points that meets the fact. */
    public List<Polyhedron> cases(Fact fact) {
        List<Fact> parts = fact.conjuncts();
        Polyhedron convex = and(fact);
        List<Polyhedron> cases = convex.isEmpty() ? List.of() : List.of(convex);
        for (Fact part : parts) {
            List<Fact> ways = alternatives(part);
            if (ways.size() != 1) {
                cases = cases.stream()
                        .flatMap(one -> one.excludes(part.negate())
                                ? Stream.of(one)
                                : ways.stream().flatMap(way -> one.cases(way).stream()))
                        .toList();
            }
        }
        return cases;
    }

    /** A difference from zero is one of two signs. */
    public static List<Fact> alternatives(Fact fact) {
        return fact.side(Relation.NOT_EQUAL)
                .map(side -> List.of(Fact.positive(side), Fact.positive(side.negate())))
                .orElseGet(fact::disjuncts);
    }

    /** With the equations and inequalities among the conjuncts. It leaves out all others. */
    public Polyhedron and(Fact fact) {
        Polyhedron narrower = copy();
        for (Fact part : fact.conjuncts()) {
            Fact rounded = part instanceof Fact.Compare ? part.rounded(whole) : part;
            if (rounded.equals(Fact.FALSE)) {
                narrower.rays.clear();
            } else if (rounded instanceof Fact.Compare compare
                    && compare.relation() != Relation.NOT_EQUAL
                    && isUsable(compare)) {
                narrower.add(compare.polynomial(), compare.relation());
            }
        }
        return narrower;
    }

    private void add(Polynomial<Rational> side, Relation relation) {
        side.terms().forEach(term -> addAxis(term.monomial()));
        cut(side);
        if (relation == Relation.EQUAL) {
            cut(side.negate());
            side.terms().stream()
                    .map(Term::monomial)
                    .filter(monomial -> monomial.size() == 2 && monomial.degree() == 2)
                    .forEach(products::add);
        } else if (relation == Relation.GREATER) {
            strict.add(side);
        }
    }

    /** Keeps the points at which the side is not negative. */
    private void cut(Polynomial<Rational> side) {
        budget.spend(1 + rays.size() + lines.size());
        for (Polynomial<Rational> line : lines) {
            int sign = at(side, line).signum();
            if (sign != 0) {
                lines.remove(line);
                cutAcross(sign > 0 ? line : line.negate(), side);
                return;
            }
        }
        List<Rational> values = rays.stream().map(ray -> at(side, ray.vector())).toList();
        if (values.stream().allMatch(value -> value.signum() >= 0)) {
            return;
        }
        List<Ray> kept = new ArrayList<>();
        for (int i = 0; i < rays.size(); i++) {
            Ray ray = rays.get(i);
            if (values.get(i).signum() >= 0) {
                kept.add(values.get(i).isZero() ? ray.on(constraints, ray.vector()) : ray);
            }
            for (int j = 0; j < rays.size() && values.get(i).signum() > 0; j++) {
                if (values.get(j).signum() < 0) {
                    Ray other = rays.get(j);
                    edge(ray, other)
                            .ifPresent(tight -> kept.add(new Ray(ray.vector(), tight)
                                    .on(constraints, onPlane(other.vector(), ray.vector(), side))));
                }
            }
        }
        rays.clear();
        rays.addAll(kept);
        constraints++;
    }

    /** All other generators slide along the line into the plane, and half of the line is left. */
    private void cutAcross(Polynomial<Rational> rising, Polynomial<Rational> side) {
        lines.replaceAll(line -> onPlane(line, rising, side));
        rays.replaceAll(ray -> ray.on(constraints, onPlane(ray.vector(), rising, side)));
        BitSet earlier = new BitSet();
        earlier.set(0, constraints++);
        rays.add(new Ray(rising, earlier));
    }

    private Polynomial<Rational> onPlane(
            Polynomial<Rational> vector, Polynomial<Rational> rising, Polynomial<Rational> side) {
        Rational height = at(side, vector);
        return height.isZero()
                ? vector
                : Polynomials.primitive(vector.times(at(side, rising)).minus(rising.times(height)));
    }

    /** The constraints that are 0 on both, if they are so on no third ray. */
    private Optional<BitSet> edge(Ray first, Ray second) {
        budget.spend(1);
        BitSet shared = (BitSet) first.tight().clone();
        shared.and(second.tight());
        for (Ray third : rays) {
            if (third != first && third != second && holdsAll(third.tight(), shared)) {
                return Optional.empty();
            }
        }
        return Optional.of(shared);
    }

    private static boolean holdsAll(BitSet large, BitSet small) {
        int lacking = small.nextSetBit(0);
        while (lacking >= 0 && large.get(lacking)) {
            lacking = small.nextSetBit(lacking + 1);
        }
        return lacking < 0;
    }

    /** The cases of each product q·b in an equation, where q is whole and b is not negative: so a = q·b + r gives r ≤ a − b, or r = a. */
    public List<Polyhedron> byProducts() {
        List<Polyhedron> cases = List.of(this);
        for (Monomial product : products) {
            for (int place = 0; place < 2; place++) {
                int count = product.variableAt(place);
                Polynomial<Rational> size = Polynomials.variable(product.variableAt(1 - place));
                cases = cases.stream()
                        .flatMap(one -> one
                                .least(size)
                                .filter(least -> least.signum() >= 0 && whole.test(count))
                                .map(least -> one.cases(multiples(Polynomials.variable(count), size, least)))
                                .orElse(List.of(one))
                                .stream())
                        .toList();
            }
        }
        return cases;
    }

    private static Fact multiples(Polynomial<Rational> count, Polynomial<Rational> size, Rational least) {
        Polynomial<Rational> excess = size.minus(Polynomial.of(least));
        return Fact.any(Stream.concat(
                        Stream.of(Fact.zero(count).and(Fact.zero(count.times(size)))),
                        Stream.of(count, count.negate())
                                .map(signed -> signed.minus(Polynomials.ONE))
                                .map(further -> Fact.notNegative(further).and(Fact.notNegative(further.times(excess)))))
                .toList());
    }
}
