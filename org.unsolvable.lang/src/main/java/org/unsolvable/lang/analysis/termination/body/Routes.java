package org.unsolvable.lang.analysis.termination.body;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.unsolvable.lang.analysis.flow.ControlFlow;
import org.unsolvable.lang.analysis.flow.CutPoint;
import org.unsolvable.lang.analysis.flow.Loop;
import org.unsolvable.lang.analysis.flow.Obligation;
import org.unsolvable.lang.analysis.flow.Path;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Solver;
import org.unsolvable.lang.program.Relation;

/** The paths of a program around each of its loops, with the invariants at their beginnings. */
public final class Routes {
    private final ControlFlow flow;
    private final Function<CutPoint, List<Fact>> invariants;
    private final Predicate<Obligation> proved;
    private final Estimates plain;
    private final Map<CutPoint, List<Fact>> learnt = new HashMap<>();

    /** {@code proved} are the obligations that no run breaks. */
    public Routes(
            ControlFlow flow, Function<CutPoint, List<Fact>> invariants, Predicate<Obligation> proved, Solver solver) {
        this.flow = flow;
        this.proved = proved;
        this.invariants = invariants;
        plain = new Estimates(solver, new Unknowns(flow, flow.names()::isInput), List.of());
    }

    public ControlFlow flow() {
        return flow;
    }

    /** Whether the node tests what an operation needs, and every run passes. */
    public boolean alwaysPasses(int node) {
        return flow.testedAt(node).filter(proved).isPresent();
    }

    public Solver solver() {
        return plain.solver();
    }

    /** Equations among products are left out: they slow every question, and seldom bound anything. */
    public List<Fact> at(CutPoint point) {
        List<Fact> known = point.kind() == CutPoint.Kind.START ? List.of() : invariants.apply(point);
        return Stream.of(
                        known,
                        learnt.getOrDefault(point, List.of()),
                        flow.ofInputs().conjuncts())
                .flatMap(List::stream)
                .filter(fact -> fact.degree() <= 1
                        || fact.degree() == 2 && fact.side(Relation.EQUAL).isEmpty())
                .distinct()
                .toList();
    }

    /** Further invariants, which the caller has proved. */
    public void learn(CutPoint point, List<Fact> facts) {
        learnt.merge(
                point,
                facts,
                (old, more) -> Stream.concat(old.stream(), more.stream()).toList());
    }

    /** Here "bounded" means by a function of the inputs. */
    public Estimates within(CutPoint point) {
        return plain.given(at(point));
    }

    public Estimates on(Path path) {
        return within(path.from()).given(path.conditions());
    }

    public List<Path> into(CutPoint point) {
        return paths().filter(path -> path.leadsTo(point)).toList();
    }

    /** Those that come to the head from outside its loop. */
    public List<Path> entering(CutPoint head) {
        return into(head).stream()
                .filter(path -> !head.loop().orElseThrow().holds(path.from()))
                .toList();
    }

    public List<Path> inside(Loop loop) {
        return paths().filter(path ->
                        loop.holds(path.from()) && path.to().filter(loop::holds).isPresent())
                .toList();
    }

    private Stream<Path> paths() {
        return flow.cuts().stream().flatMap(cut -> flow.pathsFrom(cut).stream());
    }

    public Polynomial<Rational> after(Path path, Polynomial<Rational> value) {
        return value.substitute(path.updates(), plain.budget());
    }

    public boolean neverRises(Loop loop, Polynomial<Rational> value) {
        return inside(loop).stream()
                .allMatch(path -> on(path).implies(Fact.notNegative(value.minus(after(path, value)))));
    }
}
