package org.unsolvable.lang.engine.chain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.unsolvable.lang.engine.exit.question.Effect;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.engine.recurrence.loop.dependency.Components;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Slice;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.report.Termination;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.reason.Unanswered;
import org.unsolvable.lang.result.RunningTimeResult;

/**
 * A program as a finite Markov chain. A state is the beginning of an iteration, with the values that control flow depends on from there; state 0
 * is the start. The other variables are no part of the state: each edge has an effect that updates them.
 *
 * @param edges by the state that they leave
 * @param splitsDraws whether runs of probability zero were left out
 * @param described empty if its states hold remainders in place of values
 * @param leaps none, unless it is {@link #leaping}
 */
public record Chain(
        Question question,
        InputHypotheses hypotheses,
        List<List<Edge>> edges,
        List<Effect> effects,
        boolean splitsDraws,
        Optional<IntFunction<State>> described,
        List<Leap> leaps) {
    /** The loop of a state other than the start, and its values by variable. */
    record State(Location head, Map<Integer, Scalar> values) {}

    /** Where the edges lead that end the program, and those on which a run is rejected. */
    static final int END = -1;

    /** Where those lead on which a run faults. */
    static final int FAULT = -2;

    /** {@code effect} is a number, since many edges share few effects. */
    record Edge(int to, Scalar probability, int effect, Kind kind) {
        Edge with(Scalar other) {
            return new Edge(to, other, effect, kind);
        }
    }

    /** States that stand for those at each of so many levels of a counter. Runs come to the {@code entries}, at the first level. */
    record Leap(Set<Integer> states, Set<Integer> entries, Scalar levels) {}

    /** What an edge does about a leap. */
    enum Kind {
        /** It stays at its level, or leaves the leap, or is in none. */
        PLAIN,
        /** It leads to the next level. */
        RISE,
        /** It is the only edge after the last level, and none before. */
        SEAM
    }

    /** Throws {@link Unanswered} if it is no finite chain. With {@code followsAll} every relevant variable is part of the state, which suits those that have few values. */
    public static Chain of(Question question, InputHypotheses hypotheses, boolean followsAll, Budget budget) {
        return upTo(Integer.MAX_VALUE, question, hypotheses, followsAll, budget);
    }

    /** The same as far as so many iterations, which serves only for the values after that many. */
    public static Chain upTo(
            int iterations, Question question, InputHypotheses hypotheses, boolean followsAll, Budget budget) {
        Slice steering = followsAll ? question.relevant(budget) : question.steering(budget);
        BiFunction<Optional<SteeringModuli>, Integer, Chain> explored = (kept, states) -> new Exploration(
                        question, hypotheses, new Moves(question, hypotheses, steering, kept, budget), states)
                .run(iterations);
        Optional<SteeringModuli> remainders =
                followsAll ? Optional.empty() : SteeringModuli.of(question, steering, budget);
        // The values themselves come first where they are few, since the checker can confirm a table of those.
        Supplier<Chain> ofValues = () -> explored.apply(Optional.empty(), ExitLimits.CHAIN_STATES);
        return remainders.isEmpty()
                ? ofValues.get()
                : either(
                        () -> explored.apply(Optional.empty(), ExitLimits.STATES_BEFORE_REMAINDERS),
                        () -> either(() -> explored.apply(remainders, ExitLimits.CHAIN_STATES), ofValues));
    }

    private static Chain either(Supplier<Chain> first, Supplier<Chain> second) {
        try {
            return first.get();
        } catch (Unanswered noChain) {
            return second.get();
        }
    }

    /** With a leap for each long stretch of a counter. Only {@link LeapMeans} solves it. Throws {@link Unanswered} if it has no such counter. */
    static Chain leaping(Question question, InputHypotheses hypotheses, Budget budget) {
        List<Integer> counters = CounterStretches.candidates(question);
        if (counters.isEmpty()) {
            throw new Unanswered(ExitObstacle.UNBOUNDED_CONTROL_STATE);
        }
        Slice steering = question.steering(budget);
        Moves moves = new Moves(question, hypotheses, steering, SteeringModuli.of(question, steering, budget), budget);
        SteeringModuli divisions = new SteeringModuli(question, steering, true, budget);
        return new Exploration(question, hypotheses, moves, ExitLimits.CHAIN_STATES)
                .leap(new CounterStretches(counters, question.symbols(), hypotheses, moves, divisions));
    }

    /** Without the start and the end. */
    public int states() {
        return edges.size() - 1;
    }

    /** The states from which the end can be reached. */
    BitSet reachingEnd() {
        return reaching(List.of(END), edge -> true);
    }

    /** The states from which a run can end or fault, over the allowed edges. In a leap it will do to rise, since its levels run out. */
    BitSet stopping(Predicate<Edge> allowed) {
        return reaching(List.of(END, FAULT), allowed);
    }

    boolean mayFault() {
        return edges.stream().flatMap(List::stream).anyMatch(edge -> edge.to() == FAULT);
    }

    private BitSet reaching(List<Integer> ends, Predicate<Edge> allowed) {
        Map<Integer, List<Integer>> sources = new HashMap<>();
        for (int from = 0; from < edges.size(); from++) {
            for (Edge edge : edges.get(from)) {
                if (edge.kind() != Kind.SEAM && allowed.test(edge)) {
                    sources.computeIfAbsent(edge.kind() == Kind.RISE ? END : edge.to(), to -> new ArrayList<>())
                            .add(from);
                }
            }
        }
        return reached(
                ends.stream()
                        .flatMap(end -> sources.getOrDefault(end, List.of()).stream())
                        .toList(),
                state -> sources.getOrDefault(state, List.of()));
    }

    static BitSet reached(Collection<Integer> first, IntFunction<Collection<Integer>> successors) {
        BitSet seen = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(first);
        while (!waiting.isEmpty()) {
            int next = waiting.pop();
            if (!seen.get(next)) {
                seen.set(next);
                waiting.addAll(successors.apply(next));
            }
        }
        return seen;
    }

    /** The states that a run may come to once it has left these. */
    BitSet after(Set<Integer> states) {
        return reached(
                states.stream()
                        .flatMap(state -> successors(state, edge -> !states.contains(edge.to())).stream())
                        .toList(),
                state -> successors(state, edge -> true));
    }

    private List<Integer> successors(int state, Predicate<Edge> allowed) {
        return edges.get(state).stream()
                .filter(edge -> edge.to() >= 0 && allowed.test(edge))
                .map(Edge::to)
                .toList();
    }

    /** The strongly connected components among some states, each after those that it reaches. */
    List<SortedSet<Integer>> components(BitSet states) {
        Map<Integer, List<Integer>> successors = new LinkedHashMap<>();
        for (int state = states.length() - 1; state >= 0; state = states.previousSetBit(state - 1)) {
            successors.put(state, successors(state, edge -> states.get(edge.to())));
        }
        return Components.of(successors);
    }

    boolean isCyclic(SortedSet<Integer> component) {
        return component.size() > 1
                || edges.get(component.first()).stream().anyMatch(edge -> edge.to() == component.first());
    }

    /** Whether the edge can be taken for all inputs that are allowed. */
    private boolean isSure(Edge edge) {
        return hypotheses.proves(edge.probability(), Relation.GREATER);
    }

    /** Whether it ends or faults with probability 1, whatever the inputs. */
    boolean surelyStops() {
        return stopping(this::isSure).cardinality() == edges.size();
    }

    /** So that every edge counts. */
    void assumePositive(InputHypotheses within) {
        within.assumePositive(edges.stream().flatMap(List::stream).map(Edge::probability));
    }

    /** Empty where that depends on the inputs. */
    public Optional<RunningTimeResult.Decision> verdict() {
        BitSet ending = stopping(edge -> true);

        if (!hypotheses.assumed().isEmpty()) {
            return Optional.empty();
        } else if (ending.cardinality() == edges.size()
                && components(ending).stream().noneMatch(this::isCyclic)
                && !splitsDraws) {
            return Optional.of(
                    new RunningTimeResult.Decision(Termination.Ending.SURELY, new ExitReason.Acyclic(states())));
        } else if (surelyStops()) {
            return Optional.of(new RunningTimeResult.Decision(
                    Termination.Ending.FINITE_MEAN, new ExitReason.Absorbing(states(), mayFault())));
        }
        BitSet trapped = reached(List.of(0), state -> successors(state, this::isSure));
        trapped.andNot(ending);
        trapped.clear(0);
        return trapped.isEmpty()
                ? Optional.empty()
                : Optional.of(new RunningTimeResult.Decision(
                        Termination.Ending.MAY_NOT_END, new ExitReason.Trapped(trapped.cardinality(), states())));
    }
}
