package org.unsolvable.lang.semantics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;

/** One run through the graph, a node at a time, in any kind of numbers. It passes over claims unless it is moved into them. */
public final class Interpreter<V> {
    private final ControlFlowGraph graph;
    private final Numbers<V> numbers;
    private final Scheduler<V> scheduler;
    private final Step step = new Step();
    private final List<@Nullable V> state;

    /** What was overwritten since the last mark. */
    private @Nullable Map<Integer, @Nullable V> trail;

    private final IntFunction<V> symbols = this::read;

    private int marked;
    private int at;

    /** Why a run does not go on. */
    public enum Fate {
        /** It has passed the last statement. */
        ENDS,
        /** An {@code assume} fails. */
        BLOCKED,
        /** An {@code observe} fails. */
        REJECTED,
        /** It breaks an obligation: it faults, or a claim fails. */
        FAILS,
        /** The claim that it was moved into holds. */
        PASSES,
        /** Its numbers or its scheduler can't tell what comes next. */
        UNDECIDED
    }

    /** At the start. No symbol has a value yet, and each that is live needs one. */
    public Interpreter(ControlFlowGraph graph, Numbers<V> numbers, Scheduler<V> scheduler) {
        this(graph, numbers, scheduler, Collections.nCopies(graph.names().size(), null), graph.nodeOf(graph.start()));
    }

    private Interpreter(
            ControlFlowGraph graph, Numbers<V> numbers, Scheduler<V> scheduler, List<@Nullable V> state, int at) {
        this.graph = graph;
        this.numbers = numbers;
        this.scheduler = scheduler;
        this.state = new ArrayList<>(state);
        this.at = at;
    }

    /** One that goes on from here with another scheduler, and leaves this run as it is. */
    public Interpreter<V> copy(Scheduler<V> other) {
        return new Interpreter<>(graph, numbers, other, state, at);
    }

    /** The number of the node that comes next. */
    public int at() {
        return at;
    }

    public Node node() {
        return graph.node(at);
    }

    public void moveTo(int node) {
        at = node;
    }

    public Optional<V> value(int symbol) {
        return Optional.ofNullable(state.get(symbol));
    }

    public void set(int symbol, V value) {
        if (trail != null && !trail.containsKey(symbol)) {
            trail.put(symbol, state.get(symbol));
        }
        state.set(symbol, value);
    }

    /** Notes this place and state for {@link #rollBack}. */
    public void mark() {
        trail = new HashMap<>();
        marked = at;
    }

    public void rollBack() {
        Objects.requireNonNull(trail).forEach(state::set);
        trail.clear();
        at = marked;
    }

    /** Executes one node. With a fate, the run stays where it is. */
    public Optional<Fate> step() {
        return node().accept(step);
    }

    private V read(int symbol) {
        return Objects.requireNonNull(state.get(symbol));
    }

    private V evaluate(Polynomial<Rational> polynomial) {
        return numbers.value(polynomial, symbols);
    }

    /** In the present state. */
    public List<V> evaluate(Collection<Polynomial<Rational>> polynomials) {
        List<V> values = new ArrayList<>(polynomials.size());
        for (Polynomial<Rational> polynomial : polynomials) {
            values.add(evaluate(polynomial));
        }
        return values;
    }

    private Optional<Fate> goTo(Optional<Integer> next) {
        at = next.orElse(at);
        return next.isPresent() ? Optional.empty() : Optional.of(Fate.UNDECIDED);
    }

    /** A definition gives the value of its symbol. */
    private final class Step implements Node.Visitor<Optional<Fate>>, Definition.Visitor<Optional<V>> {
        @Override
        public Optional<Fate> assign(Node.Assign assign) {
            List<V> values = evaluate(assign.values().values());
            int next = 0;
            for (int symbol : assign.values().keySet()) {
                set(symbol, values.get(next++));
            }
            return goTo(Optional.of(assign.next()));
        }

        @Override
        public Optional<Fate> define(Node.Define define) {
            Optional<V> value = define.definition().accept(this);
            value.ifPresent(found -> set(define.definition().symbol(), found));
            return goTo(value.map(found -> define.next()));
        }

        @Override
        public Optional<Fate> test(Node.Test test) {
            if (test.fact() instanceof Fact.Compare compare) {
                return goTo(numbers.holds(compare, evaluate(compare.polynomial()))
                        .map(holds -> holds ? test.yes() : test.no()));
            }
            Fact outcome = test.fact()
                    .map(atom -> numbers.holds(
                                    atom,
                                    evaluate(atom.polynomials().findFirst().orElseThrow()))
                            .map(Fact::truth)
                            .orElse(atom));
            return goTo(
                    outcome.equals(Fact.TRUE)
                            ? Optional.of(test.yes())
                            : Optional.of(test.no()).filter(no -> outcome.equals(Fact.FALSE)));
        }

        @Override
        public Optional<Fate> fork(Node.Fork fork) {
            return goTo(scheduler.star(at, fork).map(holds -> holds ? fork.yes() : fork.no()));
        }

        @Override
        public Optional<Fate> mixture(Node.Mixture mixture) {
            return goTo(scheduler.option(evaluate(mixture.probabilities())).map(mixture.options()::get));
        }

        @Override
        public Optional<Fate> probe(Node.Probe probe) {
            return goTo(Optional.of(probe.next()));
        }

        @Override
        public Optional<Fate> cut(Node.Cut cut) {
            return goTo(Optional.of(cut.next()));
        }

        @Override
        public Optional<Fate> stop(Node.Stop stop) {
            return Optional.of(
                    switch (stop.ending()) {
                        case EXIT -> Fate.ENDS;
                        case BLOCKED -> Fate.BLOCKED;
                        case REJECTED -> Fate.REJECTED;
                        case PASSED -> Fate.PASSES;
                    });
        }

        @Override
        public Optional<Fate> failure(Node.Failure failure) {
            return Optional.of(Fate.FAILS);
        }

        @Override
        public Optional<V> division(Definition.Division division) {
            Optional<Numbers.Division<V>> result =
                    numbers.divide(evaluate(division.dividend()), evaluate(division.divisor()));
            result.ifPresent(found -> set(division.remainder(), found.remainder()));
            return result.map(Numbers.Division::quotient);
        }

        @Override
        public Optional<V> inverse(Definition.Inverse inverse) {
            return Optional.of(numbers.inverse(evaluate(inverse.operand())));
        }

        @Override
        public Optional<V> arbitrary(Definition.Arbitrary arbitrary) {
            return scheduler.any(arbitrary);
        }

        @Override
        public Optional<V> draw(Definition.Draw draw) {
            return scheduler.draw(draw, evaluate(draw.arguments()));
        }

        @Override
        public Optional<V> call(Definition.Call call) {
            return Optional.of(numbers.call(call.function(), evaluate(call.argument())));
        }

        @Override
        public Optional<V> application(Definition.Application application) {
            return Optional.of(numbers.apply(application.function(), evaluate(application.operands())));
        }

        @Override
        public Optional<V> power(Definition.Power power) {
            return Optional.of(numbers.power(evaluate(power.base()), evaluate(power.exponent())));
        }

        @Override
        public Optional<V> pi(Definition.Pi pi) {
            return Optional.of(numbers.pi());
        }
    }
}
