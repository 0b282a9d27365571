package org.unsolvable.lang.engine.chain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unsolvable.lang.engine.exit.question.InputHypotheses;
import org.unsolvable.lang.engine.exit.question.Question;
import org.unsolvable.lang.engine.exit.question.QuestionSymbols;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.algebra.Scalar;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.budget.ExitLimits;
import org.unsolvable.lang.report.reason.ExitObstacle;
import org.unsolvable.lang.report.reason.Unanswered;

/** Finds the stretches of the counters that move one way, by numbers, and have a long way to go. */
final class CounterStretches {
    private final QuestionSymbols symbols;
    private final InputHypotheses hypotheses;
    private final Moves moves;
    private final SteeringModuli divisions;
    private final List<Integer> counters;

    /** The values of a counter from which a test turns soon. */
    private final Set<Level> near = new HashSet<>();

    private int attempts;

    private record Level(int counter, Scalar value) {}

    CounterStretches(
            List<Integer> counters,
            QuestionSymbols symbols,
            InputHypotheses hypotheses,
            Moves moves,
            SteeringModuli divisions) {
        this.counters = new ArrayList<>(counters);
        this.symbols = symbols;
        this.hypotheses = hypotheses;
        this.moves = moves;
        this.divisions = divisions;
    }

    /** The variables of loops that a linear test may find far from its bound: by a large number or, with chance, by a parameter. */
    static List<Integer> candidates(Question question) {
        ControlFlowGraph flow = question.flow();
        Set<Integer> large = new HashSet<>(question.probabilistic() ? flow.inputs() : List.of());
        Predicate<Polynomial<Rational>> isLarge = value -> value.holds(large::contains)
                || Polynomials.constantTerm(value).abs().compareTo(Rational.of(ExitLimits.LEAP_BOUND)) >= 0;
        for (int before = -1; before != large.size(); ) {
            before = large.size();
            for (Node node : flow.nodes()) {
                if (node instanceof Node.Assign assign) {
                    assign.values().forEach((symbol, value) -> {
                        if (isLarge.test(value)) {
                            large.add(symbol);
                        }
                    });
                } else if (node instanceof Node.Define define
                        && !node.isChoice()
                        && node.reads().anyMatch(isLarge)) {
                    define.definition().symbols().forEach(large::add);
                }
            }
        }
        Set<Integer> tested = flow.nodes().stream()
                .filter(Node.Test.class::isInstance)
                .flatMap(Node::reads)
                .filter(side -> side.degree() == 1 && isLarge.test(side))
                .flatMap(side -> side.variables().stream())
                .collect(Collectors.toSet());
        return flow.heads().stream()
                .flatMap(head -> head.loop().orElseThrow().assigned().stream())
                .filter(tested::contains)
                .distinct()
                .toList();
    }

    /** Decides a test of the parameters. The answer is assumed from then on. */
    boolean passes(Fact test) {
        return test.map(atom -> {
                    boolean holds = CounterTests.holdsWhenLarge(atom, symbols, hypotheses);
                    hypotheses.assume((holds ? atom : atom.negate()).rounded(symbols::isWhole));
                    return Fact.truth(holds);
                })
                .equals(Fact.TRUE);
    }

    /** One that begins at the position, and at those of the {@code waiting} that are at the same level. */
    Optional<CounterStretch> from(Position position, Supplier<Stream<Position>> waiting) {
        for (int counter : List.copyOf(counters)) {
            Scalar value = position.values().get(counter);
            if (!moves.isExact(position, counter) || near.contains(new Level(counter, value))) {
                continue;
            } else if (++attempts > ExitLimits.LEAP_ATTEMPTS) {
                throw new Unanswered(ExitObstacle.UNBOUNDED_CONTROL_STATE);
            }
            try {
                Optional<CounterStretch> found = explored(
                        ways(counter, position),
                        value,
                        waiting.get()
                                .filter(other -> value.equals(other.values().get(counter)))
                                .toList());
                if (found.isPresent()) {
                    return found;
                }
                near.add(new Level(counter, value));
            } catch (Unanswered noCounter) {
                counters.remove(Integer.valueOf(counter));
                if (counters.isEmpty()) {
                    throw noCounter;
                }
            }
        }
        return Optional.empty();
    }

    /** By itself, or with the other counters in step with it, or in step against it. */
    private List<Moves.Open> ways(int counter, Position position) {
        return Stream.of(Rational.ZERO, Rational.ONE, Rational.of(-1))
                .map(slope -> counters.stream()
                        .filter(other -> other != counter && !slope.isZero() && moves.isExact(position, other))
                        .collect(Collectors.toMap(other -> other, other -> slope)))
                .distinct()
                .map(followers -> new Moves.Open(counter, divisions, followers))
                .toList();
    }

    /** In the first way that works. */
    private Optional<CounterStretch> explored(List<Moves.Open> ways, Scalar first, List<Position> starts) {
        try {
            return explored(ways.get(0), first, starts);
        } catch (Unanswered noChain) {
            if (ways.size() == 1) {
                throw noChain;
            }
            return explored(ways.subList(1, ways.size()), first, starts);
        }
    }

    /** Empty if it would be short. Throws {@link Unanswered} if the variable is no counter around a small chain. */
    private Optional<CounterStretch> explored(Moves.Open open, Scalar first, List<Position> starts) {
        CounterTests tests = new CounterTests(open.variable(), first, symbols, hypotheses);
        Map<Position, Position> entries = new LinkedHashMap<>();
        starts.forEach(start -> entries.put(start, moves.opened(start, open)));
        Map<Position, List<Moves.Move>> found = new HashMap<>();
        Set<Rational> steps = new HashSet<>();
        Deque<Position> waiting = new ArrayDeque<>(entries.values());
        while (!waiting.isEmpty()) {
            Position position = waiting.poll();
            if (!found.containsKey(position)) {
                found.put(position, moves.from(position, Optional.of(open), tests));
                found.get(position)
                        .forEach(move -> move.step().ifPresent(step -> {
                            steps.add(step);
                            waiting.add(move.to().orElseThrow());
                        }));
                if (found.size()
                        > (tests.haveParameters() ? ExitLimits.SYMBOLIC_LEAP_STATES : ExitLimits.LEAP_STATES)) {
                    throw new Unanswered(ExitObstacle.UNBOUNDED_CONTROL_STATE);
                } else if (unit(steps).filter(tests::turnSoon).isPresent()) {
                    return Optional.empty();
                }
            }
        }
        return unit(steps).map(unit -> {
            Optional<Scalar> levels = tests.levels(unit);
            // Past a bound that is a parameter, longer steps seldom have a closed form, and martingales bound them.
            Rational longest =
                    Rational.of(levels.filter(count -> !count.isRational()).isPresent() ? 1 : ExitLimits.LEAP_STATES);
            if (steps.stream().anyMatch(step -> step.over(unit).compareTo(longest) > 0)) {
                throw new Unanswered(ExitObstacle.UNBOUNDED_CONTROL_STATE);
            }
            return new CounterStretch(open, first, unit, levels, entries, found);
        });
    }

    /** The longest step of which all are multiples; empty while the counter stands still. */
    private static Optional<Rational> unit(Set<Rational> steps) {
        return steps.stream().filter(step -> !step.isZero()).reduce((one, other) -> {
            if (one.signum() != other.signum()) {
                throw new Unanswered(ExitObstacle.UNBOUNDED_CONTROL_STATE);
            }
            return one.abs().gcd(other.abs()).times(Rational.of(one.signum()));
        });
    }
}
