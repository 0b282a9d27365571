package org.unsolvable.lang.engine.chain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.question.Effect;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.ExitReason;
import org.unsolvable.lang.report.reason.Unanswered;

/** Finds the states that a run can reach, guards and all, and the edges between them. */
final class Exploration {
    private static final Effect NOTHING = new Effect(Map.of(), List.of());

    private final Question question;
    private final InputHypotheses hypotheses;
    private final Moves moves;
    private final int mostStates;
    private final List<Position> positions = new ArrayList<>();
    private final Map<Position, Integer> numbers = new HashMap<>();
    private final Map<Integer, List<Chain.Edge>> edges = new HashMap<>();
    private final Map<Effect, Integer> effects = new LinkedHashMap<>();
    private final List<Chain.Leap> leaps = new ArrayList<>();
    private int symbolic;

    /** A state within a stretch, from which the counter still {@code owes} so many levels of its last step. */
    private record Within(Position position, int owes) {}

    Exploration(Question question, InputHypotheses hypotheses, Moves moves, int mostStates) {
        this.question = question;
        this.hypotheses = hypotheses;
        this.moves = moves;
        this.mostStates = mostStates;
        positions.add(new Position(question.flow().nodeOf(question.flow().start()), Map.of()));
    }

    /** The states that are first reached after more than so many iterations have no edges. */
    Chain run(int iterations) {
        int depth = 0;
        int deeper = 1;
        for (int state = 0; state < positions.size(); state++) {
            if (state == deeper) {
                depth++;
                deeper = positions.size();
            }
            if (depth > iterations) {
                edges.put(state, List.of());
            } else {
                step(state, test -> {
                    throw new Unanswered(ExitObstacle.UNDECIDED_BRANCH);
                });
            }
        }
        return chain();
    }

    /** The same to the end, but with one copy of the states for each stretch of a counter. */
    Chain leap(CounterStretches stretches) {
        for (int state = 0; state < positions.size(); state++) {
            if (!edges.containsKey(state)) {
                int first = state;
                stretches
                        .from(
                                positions.get(state),
                                () -> IntStream.range(first, positions.size())
                                        .filter(other -> !edges.containsKey(other))
                                        .mapToObj(positions::get))
                        .ifPresentOrElse(this::add, () -> step(first, stretches::passes));
            }
        }
        return chain();
    }

    private Chain chain() {
        return new Chain(
                question,
                hypotheses,
                IntStream.range(0, positions.size()).mapToObj(edges::get).toList(),
                List.copyOf(effects.keySet()),
                moves.splitsDraws(),
                moves.keepsRemainders() ? Optional.empty() : Optional.of(this::described),
                List.copyOf(leaps));
    }

    private void step(int state, Predicate<Fact> passes) {
        edges.put(
                state,
                merged(moves.from(positions.get(state), Optional.empty(), passes).stream()
                        .map(this::edge)));
    }

    private Chain.Edge edge(Moves.Move move) {
        int to = move.to().map(this::number).orElse(move.faults() ? Chain.FAULT : Chain.END);
        return new Chain.Edge(to, move.probability(), number(move.effect()), Chain.Kind.PLAIN);
    }

    private Chain.Edge sure(int to, Effect effect, Chain.Kind kind) {
        return new Chain.Edge(to, Scalar.ONE, number(effect), kind);
    }

    private static List<Chain.Edge> merged(Stream<Chain.Edge> edges) {
        Map<Chain.Edge, Scalar> sums = new LinkedHashMap<>();
        edges.forEachOrdered(edge -> sums.merge(edge.with(Scalar.ONE), edge.probability(), Scalar::plus));
        return sums.entrySet().stream()
                .map(sum -> sum.getKey().with(sum.getValue()))
                .toList();
    }

    private void add(CounterStretch stretch) {
        Map<Within, Integer> own = new LinkedHashMap<>();
        Deque<Within> waiting = new ArrayDeque<>();
        ToIntFunction<Within> number = within -> own.computeIfAbsent(within, key -> {
            waiting.add(within);
            return added(within.position());
        });
        Effect entering = new Effect(Map.of(stretch.counter().variable(), Polynomial.of(stretch.first())), List.of());
        stretch.entries()
                .forEach((outside, inside) -> edges.put(
                        numbers.get(outside),
                        List.of(sure(number.applyAsInt(new Within(inside, 0)), entering, Chain.Kind.PLAIN))));
        Set<Integer> entries = Set.copyOf(own.values());
        while (!waiting.isEmpty()) {
            Within within = waiting.poll();
            Stream<Chain.Edge> leaving = within.owes() > 0
                    ? Stream.of(sure(
                            number.applyAsInt(new Within(within.position(), within.owes() - 1)),
                            NOTHING,
                            Chain.Kind.RISE))
                    : stretch.moves().get(within.position()).stream().map(move -> {
                        if (move.step().isEmpty()) {
                            return edge(move);
                        }
                        int rise = stretch.levelsOf(move.step().get());
                        return new Chain.Edge(
                                number.applyAsInt(new Within(move.to().orElseThrow(), Math.max(0, rise - 1))),
                                move.probability(),
                                number(move.effect()),
                                rise > 0 ? Chain.Kind.RISE : Chain.Kind.PLAIN);
                    });
            Stream<Chain.Edge> seam = stretch.beyond(within.position(), within.owes()).stream()
                    .map(position -> sure(number(position), NOTHING, Chain.Kind.SEAM));
            edges.put(own.get(within), merged(Stream.concat(leaving, seam)));
        }
        stretch.levels().ifPresent(levels -> leaps.add(new Chain.Leap(Set.copyOf(own.values()), entries, levels)));
    }

    private Chain.State described(int number) {
        ControlFlowGraph flow = question.flow();
        Position position = positions.get(number);
        Set<Integer> heads = flow.heads().stream().map(flow::nodeOf).collect(Collectors.toSet());
        return new Chain.State(
                flow.heads().stream()
                        .filter(head -> flow.reachedFrom(
                                        flow.nodeOf(head),
                                        node -> node != flow.nodeOf(head)
                                                && (heads.contains(node) || question.beginsIteration(node)))
                                .get(position.node()))
                        .findFirst()
                        .orElseThrow(),
                position.values());
    }

    private int number(Effect effect) {
        return effects.computeIfAbsent(effect, key -> {
            if (effect.isVague(question.symbols())) {
                throw new Unanswered(ExitObstacle.UNTRACKED_UPDATE);
            }
            return effects.size();
        });
    }

    private int number(Position position) {
        return numbers.computeIfAbsent(position, this::added);
    }

    private int added(Position position) {
        symbolic += position.values().values().stream().allMatch(Scalar::isRational) ? 0 : 1;
        if (symbolic > ExitLimits.SYMBOLIC_CHAIN_STATES) {
            throw new Unanswered(
                    new ExitReason.TooMany(ExitReason.TooMany.Items.SYMBOLIC_STATES, ExitLimits.SYMBOLIC_CHAIN_STATES));
        } else if (positions.size() > mostStates) {
            throw new Unanswered(new ExitReason.TooMany(ExitReason.TooMany.Items.STATES, mostStates));
        }
        positions.add(position);
        return positions.size() - 1;
    }
}
