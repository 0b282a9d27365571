package org.unsolvable.lang.engine.chain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unsolvable.lang.engine.exit.question.Effect;
import org.unsolvable.lang.engine.exit.question.ExitAbstraction;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Slice;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.program.budget.StopCause;
import org.unsolvable.lang.program.budget.Stopped;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.semantics.Path;

/** Finds the states that a run can reach, guards and all, and the edges between them. */
final class Exploration {
    private final Question question;
    private final InputHypotheses hypotheses;
    private final Slice steering;
    private final Slice all;
    private final ExitAbstraction abstraction;
    private final Map<Integer, Rational> caps;
    private final List<State> states = new ArrayList<>();
    private final Map<State, Integer> numbers = new HashMap<>();
    private final Map<Effect, Integer> effects = new LinkedHashMap<>();
    private int symbolic;
    private long bits;
    private boolean splitsDraws;

    /** A map's own hash is a sum, which a whole diagonal of a grid shares. The digest tells such states apart. */
    private record State(int node, Map<Integer, Scalar> values, long digest) {
        State(int node, Map<Integer, Scalar> values) {
            this(
                    node,
                    values,
                    values.entrySet().stream().mapToLong(State::scattered).sum());
        }

        private static long scattered(Map.Entry<Integer, Scalar> value) {
            return new SplittableRandom(((long) value.getKey() << Integer.SIZE)
                            + value.getValue().hashCode())
                    .nextLong();
        }
    }

    Exploration(Question question, InputHypotheses hypotheses, boolean followsAll, Budget budget) {
        this.question = question;
        this.hypotheses = hypotheses;
        all = question.relevant(budget);
        steering = followsAll ? all : question.steering(budget);
        caps = Caps.of(question.flow());
        BitSet marks = new BitSet();
        IntStream.range(0, question.flow().nodes().size())
                .filter(question::beginsIteration)
                .forEach(marks::set);
        abstraction = new ExitAbstraction(
                question,
                hypotheses,
                steering,
                ExitLimits.CHAIN_STATES,
                marks::get,
                budget.withWork(ExitLimits.CHAIN_WORK));
    }

    /** The states that are first reached after more than so many iterations have no edges. */
    Chain run(int iterations) {
        states.add(new State(question.flow().nodeOf(question.flow().start()), Map.of()));
        List<List<Chain.Edge>> edges = new ArrayList<>();
        int depth = 0;
        int deeper = 1;
        while (edges.size() < states.size()) {
            if (edges.size() == deeper) {
                depth++;
                deeper = states.size();
            }
            if (depth > iterations) {
                edges.add(List.of());
                continue;
            }
            State state = states.get(edges.size());
            Map<List<Integer>, Scalar> merged = new LinkedHashMap<>();
            for (Path path : abstraction.paths(question.flow().start(), state.node(), state.values())) {
                Polynomial<Scalar> probability = question.symbols().lift(path.probability());
                check(path, probability);
                countDigits(Scalar.constantOf(probability));
                splitsDraws |= path.has(Path.Trait.SPLIT_DRAW);
                int to = question.faults(path)
                        ? Chain.FAULT
                        : path.endsProgram() || path.isRejected() ? Chain.END : number(path);
                merged.merge(List.of(to, effect(path, to)), Scalar.constantOf(probability), Scalar::plus);
            }
            edges.add(merged.entrySet().stream()
                    .map(edge -> new Chain.Edge(
                            edge.getKey().get(0), edge.getValue(), edge.getKey().get(1)))
                    .toList());
        }
        return new Chain(question, hypotheses, edges, List.copyOf(effects.keySet()), splitsDraws, this::described);
    }

    /** Solving for fractions of this length would take minutes. */
    private void countDigits(Scalar probability) {
        bits += probability.isRational() ? probability.rational().bits() : 0;
        if (bits > ExitLimits.CHAIN_BITS) {
            throw new Stopped(StopCause.NUMBER_SIZE);
        }
    }

    private Chain.State described(int number) {
        ControlFlowGraph flow = question.flow();
        State state = states.get(number);
        Set<Integer> heads = flow.heads().stream().map(flow::nodeOf).collect(Collectors.toSet());
        return new Chain.State(
                flow.heads().stream()
                        .filter(head -> flow.reachedFrom(
                                        flow.nodeOf(head),
                                        node -> node != flow.nodeOf(head)
                                                && (heads.contains(node) || question.beginsIteration(node)))
                                .get(state.node()))
                        .findFirst()
                        .orElseThrow(),
                state.values());
    }

    private void check(Path path, Polynomial<Scalar> probability) {
        if (!path.tests().isEmpty() || path.has(Path.Trait.STAR) || !probability.isConstant()) {
            throw new Unanswered(ExitObstacle.UNDECIDED_BRANCH);
        } else if (path.isCutOff() && !question.faults(path) && !path.isRejected()) {
            throw new Unanswered(ExitObstacle.PATH_CUT_OFF);
        }
    }

    private int effect(Path path, int to) {
        Effect effect = question.effect(
                path,
                symbol -> to != Chain.FAULT && question.outputs().contains(symbol)
                        || to >= 0
                                && question.symbols().isVariable(symbol)
                                && all.needs(path.end(), symbol)
                                && !steering.needs(path.end(), symbol));
        return effects.computeIfAbsent(effect, key -> {
            if (effect.isVague(question.symbols())) {
                throw new Unanswered(ExitObstacle.UNTRACKED_UPDATE);
            }
            return effects.size();
        });
    }

    private int number(Path path) {
        Map<Integer, Scalar> values = new HashMap<>();
        steering.needed(path.end()).stream()
                .filter(question.symbols()::isVariable)
                .forEach(variable -> {
                    Polynomial<Scalar> value = question.symbols().lift(path.after(variable));
                    if (!value.isConstant() || value.weight() > ExitLimits.CHAIN_VALUE_WEIGHT) {
                        throw new Unanswered(ExitObstacle.UNBOUNDED_CONTROL_STATE);
                    }
                    Scalar constant = Scalar.constantOf(value);
                    boolean beyond = caps.containsKey(variable)
                            && constant.isRational()
                            && constant.rational().compareTo(caps.get(variable)) > 0;
                    values.put(variable, beyond ? Scalar.of(caps.get(variable)) : constant);
                });
        return numbers.computeIfAbsent(new State(path.end(), values), state -> {
            symbolic += values.values().stream().allMatch(Scalar::isRational) ? 0 : 1;
            if (states.size() > ExitLimits.CHAIN_STATES || symbolic > ExitLimits.SYMBOLIC_CHAIN_STATES) {
                throw new Unanswered(
                        symbolic > ExitLimits.SYMBOLIC_CHAIN_STATES
                                ? new ExitReason.TooMany(
                                        ExitReason.TooMany.Items.SYMBOLIC_STATES, ExitLimits.SYMBOLIC_CHAIN_STATES)
                                : new ExitReason.TooMany(ExitReason.TooMany.Items.STATES, ExitLimits.CHAIN_STATES));
            }
            states.add(state);
            return states.size() - 1;
        });
    }
}
