package org.unsolvable.lang.engine.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.math.algebra.Echelon;
import org.unsolvable.lang.math.algebra.Monomial;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.cone.Polyhedron;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.semantics.Path;
import org.unsolvable.lang.semantics.Transition;

/**
 * A place that gets a potential: the start, or a loop. Two are equal only if they are the same.
 */
final class CutPoint {
    private final int number;
    private final Location location;
    private final List<Integer> variables;
    private final List<Fact> invariants;
    private final Fact guard;
    private final Transition transition;
    private final List<Path> paths;
    private final List<Polyhedron> domain;
    private final List<List<Polynomial<Rational>>> divisions;

    /** What is known of the states at a cut point. The guard is true at the start, and may not hold yet at a head. */
    record States(List<Integer> variables, List<Fact> invariants, Fact guard, List<Polyhedron> domain) {}

    CutPoint(
            int number,
            Location location,
            States states,
            Transition transition,
            List<List<Polynomial<Rational>>> divisions) {
        this.number = number;
        this.location = location;
        this.transition = transition;
        this.divisions = divisions;
        variables = states.variables();
        invariants = states.invariants();
        guard = states.guard();
        domain = states.domain();
        paths = transition.paths().stream().filter(path -> !path.isCutOff()).toList();
    }

    /** In the order of the text, from 0 at the start. */
    int number() {
        return number;
    }

    boolean isStart() {
        return number == 0;
    }

    Location location() {
        return location;
    }

    /** Those that may still be read, and such parameters. At the start, the inputs. */
    List<Integer> variables() {
        return variables;
    }

    /** Without those that a linear invariant gives in terms of the others. */
    Stream<Integer> independent(Budget budget) {
        Echelon equations = new Echelon(budget);
        invariants.stream()
                .flatMap(fact -> fact.side(Relation.EQUAL).stream())
                .filter(side -> side.degree() == 1)
                .forEach(side -> equations.add(side.map(Scalar::of)));
        Set<Monomial> given =
                equations.basis().stream().map(row -> row.lead().monomial()).collect(Collectors.toSet());
        return variables.stream().filter(variable -> !given.contains(Monomial.of(variable)));
    }

    boolean knows(Polynomial<Rational> value) {
        return !value.holds(symbol -> !variables.contains(symbol));
    }

    List<Fact> invariants() {
        return invariants;
    }

    Fact guard() {
        return guard;
    }

    /** To the next cut points. */
    Transition transition() {
        return transition;
    }

    /** Of the runs that go on. */
    List<Path> paths() {
        return paths;
    }

    /** Together they hold its states. */
    List<Polyhedron> domain() {
        return domain;
    }

    boolean isNotNegative(Polynomial<Rational> value) {
        return domain.stream().allMatch(part -> part.isNotNegative(value));
    }

    /** Empty if there is none, or no state. */
    Optional<Rational> least(Polynomial<Rational> value) {
        List<Rational> each =
                domain.stream().flatMap(part -> part.least(value).stream()).toList();
        return each.stream().min(Comparator.naturalOrder()).filter(any -> each.size() == domain.size());
    }

    /** The dividend and the divisor of each whole division on its paths. */
    List<List<Polynomial<Rational>>> divisions() {
        return divisions;
    }

    /** The comparisons of its variables: those of the guard, and then those on its paths. */
    List<Fact.Compare> comparisons() {
        List<Fact.Compare> found = new ArrayList<>();
        Stream.concat(Stream.of(guard), paths.stream().flatMap(path -> path.tests().stream()))
                .forEach(fact -> fact.map(atom -> {
                    if (atom instanceof Fact.Compare compare && compare.degree() == 1 && knows(compare.polynomial())) {
                        found.add(compare);
                    }
                    return atom;
                }));
        return found.stream().distinct().toList();
    }
}
