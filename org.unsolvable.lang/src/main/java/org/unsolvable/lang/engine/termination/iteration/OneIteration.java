package org.unsolvable.lang.engine.termination.iteration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Loop;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.program.budget.TerminationLimits;
import org.unsolvable.lang.semantics.Abstraction;
import org.unsolvable.lang.semantics.SymbolicExecution;
import org.unsolvable.lang.semantics.SymbolicState;
import org.unsolvable.lang.semantics.Transition;

/** What the rules on termination see of a loop: one iteration of its slice, in which an inner loop is replaced by its last round. */
final class OneIteration implements Abstraction {
    private final AnnotatedProgram program;
    private final ControlFlowGraph flow;
    private final LoopSlice slice;
    private final UniformBounds known;
    private final IterationSymbols symbols;
    private final Optional<MemorylessScheduler> scheduler;
    private boolean nested;

    OneIteration(
            AnnotatedProgram program, LoopSlice slice, UniformBounds known, Optional<MemorylessScheduler> scheduler) {
        this.program = program;
        this.slice = slice;
        this.known = known;
        this.scheduler = scheduler;
        flow = program.flow();
        symbols = known.symbols();
    }

    Iteration from(Map<Integer, Polynomial<Rational>> constants) {
        Location head = location(slice.head());
        Transition transition = SymbolicExecution.of(flow, this, head, slice.head(), constants, known.budget());
        return Iteration.of(
                transition,
                slice.symbols().stream()
                        .filter(head.loop().orElseThrow().assigned()::contains)
                        .toList(),
                nested,
                known);
    }

    private Location location(int node) {
        return ((Node.Cut) flow.node(node)).point();
    }

    @Override
    public boolean stopsAt(int node) {
        return node == slice.head();
    }

    @Override
    public void limit(int paths) {
        if (paths > TerminationLimits.ITERATION_PATHS) {
            throw new Stopped(StopCause.ITERATION_PATHS);
        }
    }

    @Override
    public int fresh(Role role, boolean whole) {
        return symbols.add(role, whole);
    }

    @Override
    public boolean isWhole(int symbol) {
        return symbols.isWhole(symbol);
    }

    @Override
    public Optional<Polynomial<Rational>> substitute(
            Polynomial<Rational> polynomial, Map<Integer, Polynomial<Rational>> values) {
        Polynomial<Rational> result = polynomial.substitute(values, known.budget());
        if (result.degree() > TerminationLimits.UPDATE_DEGREE) {
            throw new Stopped(StopCause.UPDATE_DEGREE);
        }
        return Optional.of(result);
    }

    @Override
    public boolean varies(int symbol) {
        return symbols.varies(symbol);
    }

    /** The same temporary has another role on another path. */
    @Override
    public int symbol(int temporary, Role role) {
        return fresh(role, flow.isWhole(temporary));
    }

    @Override
    public int target(int node) {
        return slice.target(node);
    }

    @Override
    public boolean needs(int node, int symbol) {
        return slice.needs(node, symbol);
    }

    /** Tests suggest ranking functions, and x reads better than x − 1. */
    @Override
    public Fact normal(Fact fact) {
        return fact;
    }

    @Override
    public boolean follows(Fact fact, SymbolicState path) {
        return known.given(path.pathCondition()).implies(fact);
    }

    @Override
    public boolean alwaysPasses(int node) {
        return program.alwaysPasses(node);
    }

    @Override
    public Optional<Boolean> star(int node) {
        return scheduler.map(fixed -> fixed.holds(node));
    }

    @Override
    public Optional<Rational> value(Definition.Arbitrary arbitrary) {
        return scheduler.map(fixed -> fixed.value(arbitrary));
    }

    @Override
    public int mostListedValues(Definition.Draw draw, int next) {
        return draw.distribution().isUniform() ? TerminationLimits.LISTED_VALUES : 0;
    }

    @Override
    public boolean standardises(Definition.Draw draw) {
        return true;
    }

    @Override
    public boolean cutsRanges() {
        return true;
    }

    @Override
    public ThresholdMode thresholds() {
        return ThresholdMode.EXACT_COINS;
    }

    /** Any state that the invariants allow. A variable that only ever moves one way stays on that side of its first value. */
    @Override
    public Optional<Summary> summary(int head, SymbolicState path) {
        nested = true;
        Loop loop = location(head).loop().orElseThrow();
        List<Integer> added = new ArrayList<>();
        IntFunction<Polynomial<Rational>> forgotten = symbol -> {
            added.add(fresh(path.roleOfChoice(), flow.isWhole(symbol)));
            return Polynomials.variable(added.get(added.size() - 1));
        };
        Map<Integer, Polynomial<Rational>> changed = new HashMap<>();
        Map<Integer, Polynomial<Rational>> values = new HashMap<>();
        List<Fact> facts = new ArrayList<>();
        for (int variable :
                loop.assigned().stream().filter(symbol -> needs(head, symbol)).toList()) {
            Polynomial<Rational> before = path.value(variable);
            Polynomial<Rational> after = forgotten.apply(variable);
            changed.put(variable, after);
            Optional.ofNullable(loop.entries().get(variable)).ifPresent(entry -> values.put(entry, before));
            Stream.of(Rational.ONE, Rational.of(-1))
                    .filter(sign -> program.neverRises(
                            loop, Polynomials.variable(variable).times(sign)))
                    .forEach(sign ->
                            facts.add(Fact.notNegative(before.minus(after).times(sign))));
        }
        values.putAll(changed);
        // The slice has not kept the other symbols up to date.
        Fact invariant = Fact.all(program.at(location(head)));
        invariant
                .variables()
                .forEach(symbol -> values.computeIfAbsent(
                        symbol,
                        other -> needs(head, other) || flow.names().isInput(other)
                                ? path.value(other)
                                : forgotten.apply(other)));
        facts.add(invariant.substitute(values, known.budget()));
        return Optional.of(new Summary(changed, added, Fact.all(facts)));
    }
}
