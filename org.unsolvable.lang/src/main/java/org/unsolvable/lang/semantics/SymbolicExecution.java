package org.unsolvable.lang.semantics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.FunctionFacts;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.ir.distribution.DiscreteUniform;
import org.unsolvable.lang.ir.distribution.Uniform;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.Budget;

/** Runs the graph on symbols. Every engine gets its transitions from here, and says in an {@link Abstraction} what it wants to see. */
public final class SymbolicExecution {
    private final ControlFlowGraph graph;
    private final Abstraction abstraction;
    private final Location from;
    private final Budget budget;
    private final Definitions definitions;
    private int paths;

    private SymbolicExecution(ControlFlowGraph graph, Abstraction abstraction, Location from, Budget budget) {
        this.graph = graph;
        this.abstraction = abstraction;
        this.from = from;
        this.budget = budget;
        definitions = new Definitions(abstraction, budget);
    }

    /** From just after a node, which is the location {@code from} or follows it. Some symbols may begin with {@code values}. */
    public static Transition of(
            ControlFlowGraph graph,
            Abstraction abstraction,
            Location from,
            int node,
            Map<Integer, Polynomial<Rational>> values,
            Budget budget) {
        SymbolicState first = new SymbolicState();
        first.values.putAll(values);
        return new SymbolicExecution(graph, abstraction, from, budget)
                .run(graph.node(node).successors().get(0), first);
    }

    /** The state is used up. */
    private Transition run(int first, SymbolicState state) {
        int at = first;
        while (true) {
            budget.spend(1);
            at = abstraction.target(at);
            state.summarised.tailSet(at, false).clear();
            if (at == Abstraction.OUTSIDE || abstraction.stopsAt(at)) {
                return end(at, state);
            }
            if (!(graph.node(at) instanceof Node.Assign assign)) {
                return graph.node(at).accept(new Step(at, state));
            }
            // A long row of assignments needs no stack.
            at = assigned(assign, state);
        }
    }

    private int assigned(Node.Assign assign, SymbolicState state) {
        Map<Integer, Polynomial<Rational>> changed = new HashMap<>();
        assign.values().forEach((symbol, value) -> {
            if (abstraction.needs(assign.next(), symbol)) {
                changed.put(symbol, definitions.now(value, state));
            }
        });
        state.values.putAll(changed);
        return assign.next();
    }

    private Transition end(int at, SymbolicState state) {
        abstraction.limit(++paths);
        return new Transition.End(state.end(
                from, at, at == Abstraction.OUTSIDE ? Optional.empty() : Optional.of(graph.node(at)), graph.names()));
    }

    private Transition split(
            Fact written,
            SymbolicState state,
            Function<SymbolicState, Transition> yes,
            Function<SymbolicState, Transition> no) {
        Fact fact = abstraction.normal(new RangePieces(abstraction, state).decided(written));
        Fact opposite = abstraction.normal(fact.negate());
        if (abstraction.holds(fact) || state.tests.containsAll(fact.conjuncts())) {
            return yes.apply(state);
        } else if (abstraction.holds(opposite) || state.tests.containsAll(opposite.conjuncts())) {
            return no.apply(state);
        } else if (abstraction.follows(fact, state)) {
            return known(fact, state, yes);
        } else if (abstraction.follows(opposite, state)) {
            return known(opposite, state, no);
        }
        SymbolicState other = state.copy().pass(opposite);
        return new Transition.Test(fact, yes.apply(state.pass(fact)), no.apply(other));
    }

    private static Transition known(Fact fact, SymbolicState state, Function<SymbolicState, Transition> next) {
        state.tests.addAll(fact.conjuncts());
        return new Transition.Havoc(List.of(), fact, next.apply(state));
    }

    private Transition choice(
            List<Polynomial<Rational>> probabilities,
            SymbolicState state,
            BiFunction<SymbolicState, Integer, Transition> option) {
        List<Polynomial<Rational>> shares = new ArrayList<>();
        List<Transition> options = new ArrayList<>();
        for (int i = 0; i < probabilities.size(); i++) {
            Fact possible = abstraction.normal(Fact.positive(probabilities.get(i)));
            if (possible.equals(Fact.TRUE)
                    || !possible.equals(Fact.FALSE) && !abstraction.follows(possible.negate(), state)) {
                SymbolicState taken = state.copy();
                taken.definitions.addAll(possible.conjuncts());
                taken.weigh(probabilities.get(i));
                shares.add(probabilities.get(i));
                options.add(option.apply(taken, i));
            }
        }
        return new Transition.Choice(shares, options);
    }

    /** Any of the nodes. */
    private Transition either(List<Integer> nodes, SymbolicState state) {
        if (nodes.size() == 1) {
            return run(nodes.get(0), state);
        }
        boolean informed = state.roleOfChoice() == Abstraction.Role.DRAWN;
        state.traits.add(Path.Trait.STAR);
        state.splittable.clear();
        SymbolicState other = state.copy();
        state.decisions.add(Polynomials.ONE);
        other.decisions.add(Polynomials.ZERO);
        return new Transition.Star(informed, run(nodes.get(0), state), either(nodes.subList(1, nodes.size()), other));
    }

    private Transition havoc(Definitions.Introduced introduced, SymbolicState state, Supplier<Transition> next) {
        if (introduced.symbols().isEmpty() && introduced.fact().equals(Fact.TRUE)) {
            return next.get();
        }
        state.definitions.addAll(introduced.fact().conjuncts());
        state.dependOn(introduced.symbols().stream().map(Polynomials::variable));
        return new Transition.Havoc(
                introduced.symbols().stream().filter(abstraction::varies).toList(), introduced.fact(), next.get());
    }

    /** One node, in one state. */
    private final class Step implements Node.Visitor<Transition> {
        private final int at;
        private final SymbolicState state;

        Step(int at, SymbolicState state) {
            this.at = at;
            this.state = state;
        }

        @Override
        public Transition assign(Node.Assign assign) {
            return run(assigned(assign, state), state);
        }

        @Override
        public Transition define(Node.Define define) {
            if (define.definition() instanceof Definition.Application call
                    && call.function().picks()) {
                return pick(call, define.next());
            }
            return define.definition() instanceof Definition.Draw draw
                    ? draw(
                            new Definition.Draw(
                                    draw.symbol(),
                                    draw.distribution(),
                                    definitions.now(draw.arguments(), state),
                                    draw.span()),
                            define.next())
                    : havoc(definitions.define(define.definition(), state), state, () -> run(define.next(), state));
        }

        /** Each case is a path of its own, as if the program had a branch there. */
        private Transition pick(Definition.Application call, int next) {
            FunctionFacts.Cases cases =
                    FunctionFacts.cases(call.function(), call.operands()).orElseThrow();
            return branch(cases.test().withEach(side -> definitions.now(side, state)), (holds, taken) -> {
                taken.values.put(call.symbol(), definitions.now(holds ? cases.then() : cases.otherwise(), taken));
                return run(next, taken);
            });
        }

        private Transition draw(Definition.Draw draw, int next) {
            if (!state.summarised.isEmpty()) {
                return havoc(definitions.anyValueOf(draw, state), state, () -> run(next, state));
            } else if (!draw.support().hasValues()) {
                // Its arguments are improper, and their test was left out since no run gets here.
                return new Transition.End(state.end(
                        from,
                        Abstraction.OUTSIDE,
                        Optional.of(new Node.Stop(Node.Ending.BLOCKED, draw.span())),
                        graph.names()));
            }
            List<Definitions.Listed> listed = definitions.listed(draw, abstraction.mostListedValues(draw, next));
            if (!listed.isEmpty()) {
                return choice(
                        listed.stream().map(Definitions.Listed::probability).toList(), state, (taken, i) -> {
                            taken.values.put(draw.symbol(), listed.get(i).value());
                            taken.decisions.add(listed.get(i).value());
                            return run(next, taken);
                        });
            }
            return abstraction.cutsRanges() && draw.distribution() instanceof DiscreteUniform
                    ? inPieces(draw, next)
                    : drawn(definitions.draw(draw, state), state, next);
        }

        /** The rest of the path is followed once to see the tests of the draw, and again for each piece that they cut. */
        private Transition inPieces(Definition.Draw draw, int next) {
            int before = paths;
            SymbolicState ahead = state.copy();
            Definitions.Drawn made = definitions.draw(draw, ahead);
            Polynomial<Rational> shift = ahead.value(draw.symbol())
                    .minus(Polynomials.variable(made.draw().symbol()));
            Transition uncut = drawn(made, ahead, next);
            List<RangePieces.Piece> pieces = draw.arguments().stream().anyMatch(state::isDrawn)
                    ? List.of()
                    : new RangePieces(abstraction, state).of(made.draw(), uncut);
            if (pieces.isEmpty()) {
                return uncut;
            }
            paths = before;
            Polynomial<Rational> size = new RangePieces.Piece(
                            draw.arguments().get(0), draw.arguments().get(1))
                    .size();
            Definitions.Share share = definitions.share(size, state);
            return havoc(
                    share.before(),
                    state,
                    () -> choice(
                            pieces.stream()
                                    .map(piece -> piece.size().times(share.value()))
                                    .toList(),
                            state,
                            (taken, i) -> {
                                Definition.Draw part = new Definition.Draw(
                                        draw.symbol(),
                                        draw.distribution(),
                                        List.of(
                                                pieces.get(i).low().plus(shift),
                                                pieces.get(i).high().plus(shift)),
                                        draw.span());
                                if (pieces.get(i).size().equals(Polynomials.ONE)) {
                                    taken.values.put(
                                            draw.symbol(), part.arguments().get(0));
                                    taken.decisions.add(part.arguments().get(0));
                                    return run(next, taken);
                                }
                                Definitions.Drawn fromPart = definitions.draw(part, taken);
                                taken.pieces.add(fromPart.draw());
                                return drawn(fromPart, taken, next);
                            }));
        }

        private Transition drawn(Definitions.Drawn made, SymbolicState here, int next) {
            return havoc(made.before(), here, () -> {
                here.definitions.addAll(made.draw().support().outer().conjuncts());
                if (made.draw().distribution() instanceof Uniform
                        && made.draw().arguments().stream().noneMatch(here::isDrawn)) {
                    here.splittable.put(made.draw().symbol(), made.draw());
                }
                return new Transition.Draw(made.draw(), made.reciprocal(), run(next, here));
            });
        }

        @Override
        public Transition test(Node.Test test) {
            Fact fact = test.fact().withEach(side -> definitions.now(side, state));
            if (abstraction.alwaysPasses(at) && !fact.equals(Fact.FALSE)) {
                return known(fact, state, passed -> run(test.yes(), passed));
            } else if (graph.testedAt(at).isPresent() && abstraction.assumes(abstraction.normal(fact))) {
                return run(test.yes(), state);
            }
            return branch(fact, (holds, taken) -> run(holds ? test.yes() : test.no(), taken));
        }

        /** {@code next} is told whether the fact holds. */
        private Transition branch(Fact fact, BiFunction<Boolean, SymbolicState, Transition> next) {
            Function<SymbolicState, Transition> plain =
                    here -> split(fact, here, yes -> next.apply(true, yes), no -> next.apply(false, no));
            return Threshold.of(fact, state, abstraction)
                    .map(threshold -> compare(threshold, next, plain))
                    .orElseGet(() -> plain.apply(state));
        }

        private Transition compare(
                Threshold threshold,
                BiFunction<Boolean, SymbolicState, Transition> next,
                Function<SymbolicState, Transition> plain) {
            Function<SymbolicState, Transition> coin = here -> {
                Polynomial<Rational> below = threshold.below(definitions.reciprocal(threshold.rise()));
                return choice(List.of(below, Polynomials.ONE.minus(below)), here, (taken, side) -> {
                    taken.values.replaceAll((symbol, value) -> value.substitute(threshold.onSide(side, below), budget));
                    taken.tests.removeIf(
                            known -> known.variables().contains(threshold.draw().symbol()));
                    return next.apply(threshold.holdsOnSide(side), taken);
                });
            };
            if (abstraction.thresholds() == Abstraction.ThresholdMode.EXACT_COINS) {
                return split(
                        Fact.positive(threshold.atLow().negate()).and(Fact.positive(threshold.atHigh())),
                        state,
                        coin,
                        plain);
            }
            state.traits.add(Path.Trait.SPLIT_DRAW);
            Predicate<Polynomial<Rational>> notNegative =
                    value -> abstraction.holds(abstraction.normal(Fact.notNegative(value)));
            if (notNegative.test(threshold.atLow())
                    || notNegative.test(threshold.atHigh().negate())) {
                return next.apply(threshold.holdsOnSide(notNegative.test(threshold.atLow()) ? 1 : 0), state);
            }
            return Stream.of(threshold.atLow().negate(), threshold.atHigh())
                            .allMatch(value -> abstraction.assumes(abstraction.normal(Fact.notNegative(value))))
                    ? coin.apply(state)
                    : plain.apply(state);
        }

        @Override
        public Transition fork(Node.Fork fork) {
            return abstraction
                    .star(at)
                    .map(holds -> run(holds ? fork.yes() : fork.no(), state))
                    .orElseGet(() -> either(fork.successors(), state));
        }

        @Override
        public Transition mixture(Node.Mixture mixture) {
            if (!state.summarised.isEmpty()) {
                return either(mixture.options(), state);
            }
            List<Polynomial<Rational>> probabilities = definitions.now(mixture.probabilities(), state);
            abstraction.check(mixture, probabilities);
            return choice(probabilities, state, (taken, i) -> {
                taken.decisions.add(Polynomials.constant(i));
                return run(mixture.options().get(i), taken);
            });
        }

        @Override
        public Transition probe(Node.Probe probe) {
            if (!abstraction.followsClaims()) {
                return run(probe.next(), state);
            }
            SymbolicState aside = state.copy();
            Transition next = run(probe.next(), state);
            return new Transition.Probe(run(probe.side(), aside), next);
        }

        @Override
        public Transition cut(Node.Cut cut) {
            if (state.summarised.contains(at)) {
                return end(at, state);
            }
            return abstraction
                    .summary(at, state)
                    .map(summary -> {
                        state.summarised.add(at);
                        state.values.putAll(summary.values());
                        if (state.roleOfChoice() == Abstraction.Role.DRAWN) {
                            state.drawn.addAll(summary.symbols());
                        }
                        return havoc(
                                new Definitions.Introduced(summary.symbols(), summary.fact()),
                                state,
                                () -> run(cut.next(), state));
                    })
                    .orElseGet(() -> run(cut.next(), state));
        }

        @Override
        public Transition stop(Node.Stop stop) {
            return end(at, state);
        }

        @Override
        public Transition failure(Node.Failure failure) {
            state.definitions.addAll(definitions.congruences(state));
            return end(at, state);
        }
    }
}
