package org.unsolvable.lang.engine.exit.question;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.unsolvable.lang.ir.ControlFlowGraph;
import org.unsolvable.lang.ir.Definition;
import org.unsolvable.lang.ir.Location;
import org.unsolvable.lang.ir.Loop;
import org.unsolvable.lang.ir.Node;
import org.unsolvable.lang.math.algebra.Polynomial;
import org.unsolvable.lang.math.algebra.Rational;
import org.unsolvable.lang.math.logic.Fact;
import org.unsolvable.lang.math.logic.Polynomials;
import org.unsolvable.lang.program.Relation;
import org.unsolvable.lang.program.budget.Budget;
import org.unsolvable.lang.program.budget.ExitLimits;

/**
 * Replaces a loop by its effect, where that is a polynomial: the body only assigns, the guard falls by a number, and the variables gain
 * polynomials in earlier ones. What such a loop counts down then steers nothing, and may have any number of values.
 */
final class CountedLoops {
    private final Question question;
    private final InputHypotheses hypotheses;
    private final Budget budget;
    private final Map<Integer, Node> replaced = new HashMap<>();

    private CountedLoops(Question question, Budget budget) {
        this.question = question;
        this.budget = budget;
        hypotheses = question.hypotheses();
    }

    /** The nodes that take the place of others, by their numbers. */
    static Map<Integer, Node> of(Question question, Budget budget) {
        CountedLoops loops = new CountedLoops(question, budget.withWork(ExitLimits.CLOSED_SPACE_WORK));
        List<Location> heads = question.flow().heads();
        // An inner loop comes first, so that the outer one only assigns.
        for (int i = heads.size() - 1; i >= 0; i--) {
            loops.replace(heads.get(i));
        }
        return loops.replaced;
    }

    private Node node(int number) {
        return replaced.getOrDefault(number, question.flow().node(number));
    }

    private void replace(Location location) {
        int head = question.flow().nodeOf(location);
        int guard = node(head).successors().get(0);
        while (node(guard) instanceof Node.Assign jump && jump.values().isEmpty()) {
            guard = jump.next();
        }
        replace(location, head, guard);
    }

    private void replace(Location location, int head, int guard) {
        if (!(node(guard) instanceof Node.Test test)
                || !(test.fact() instanceof Fact.Compare compare)
                || goesRound(location, test.no())) {
            return;
        }
        Map<Integer, Polynomial<Rational>> body = new HashMap<>();
        for (int at = test.yes(); at != head; ) {
            if (!(node(at) instanceof Node.Assign assign)) {
                return;
            }
            Map<Integer, Polynomial<Rational>> values = new HashMap<>(assign.values());
            values.replaceAll((symbol, value) -> value.substitute(body, budget));
            body.putAll(values);
            at = assign.next();
        }
        body.keySet().removeIf(symbol -> !question.flow().isLive(head, symbol));
        Polynomial<Rational> change =
                compare.polynomial().substitute(body, budget).minus(compare.polynomial());
        Rational step = Polynomials.constantTerm(change).negate();
        if (!change.isConstant() || step.isZero() || compare.relation() == Relation.EQUAL) {
            return;
        }
        count(compare, step, question.factsAt(location))
                .ifPresent(count -> effect(body, count.value()).ifPresent(values -> {
                    replaced.put(
                            head,
                            count.division()
                                    .<Node>map(division -> new Node.Define(division, guard))
                                    .orElse(new Node.Assign(new TreeMap<>(), guard)));
                    replaced.put(guard, new Node.Assign(values, test.no()));
                }));
    }

    /**
     * Whether a run may come back from the node to this head without leaving the loop, as from an {@code else}. To replace the head would then
     * leave a cycle without one, which a search for paths would follow until the memory is full.
     */
    private boolean goesRound(Location head, int node) {
        ControlFlowGraph flow = question.flow();
        Set<Integer> outer = head.loop().flatMap(Loop::outer).stream()
                .map(loop -> flow.nodeOf(flow.headOf(loop.statement())))
                .collect(Collectors.toSet());
        return flow.reachedFrom(node, outer::contains).get(flow.nodeOf(head));
    }

    /** The iterations from the head on, which may be the quotient of a division. */
    private record Count(Polynomial<Rational> value, Optional<Definition.Division> division) {}

    /** Empty unless the invariants show that no run comes to the head more than a step past the exit. */
    private Optional<Count> count(Fact.Compare guard, Rational step, List<Fact> invariants) {
        QuestionSymbols symbols = question.symbols();
        Polynomial<Rational> steps = guard.polynomial().times(step.inverse());
        if (guard.relation() == Relation.NOT_EQUAL) {
            return Optional.of(new Count(steps, Optional.empty()))
                    .filter(any -> hypotheses.proves(
                            invariants,
                            Fact.notNegative(steps).and(Fact.whole(steps)).rounded(symbols::isWhole)));
        } else if (step.signum() < 0
                || !step.isInteger()
                || !Polynomials.isWhole(guard.polynomial(), symbols::isWhole)) {
            return Optional.empty();
        }
        Polynomial<Rational> way =
                guard.polynomial().plus(Polynomial.of(guard.relation().holds(0) ? step : step.minus(Rational.ONE)));
        if (!hypotheses.proves(invariants, Fact.notNegative(way))) {
            return Optional.empty();
        } else if (step.isOne()) {
            return Optional.of(new Count(way, Optional.empty()));
        }
        Definition.Division division =
                new Definition.Division(symbols.fresh(true), symbols.fresh(true), way, Polynomial.of(step));
        return Optional.of(new Count(Polynomials.variable(division.symbol()), Optional.of(division)));
    }

    /** By Newton's series: after n iterations, x is the sum of C(n, k)·Δᵏx. Empty unless the differences come to an end. */
    private Optional<SortedMap<Integer, Polynomial<Rational>>> effect(
            Map<Integer, Polynomial<Rational>> body, Polynomial<Rational> count) {
        SortedMap<Integer, Polynomial<Rational>> values = new TreeMap<>();
        for (int variable : body.keySet()) {
            Polynomial<Rational> sum = Polynomials.ZERO;
            Polynomial<Rational> binomial = Polynomials.ONE;
            Polynomial<Rational> difference = Polynomials.variable(variable);
            for (int k = 0; !difference.isZero(); k++) {
                if (Math.max(k, difference.degree()) > ExitLimits.COUNTED_LOOP_DEGREE) {
                    return Optional.empty();
                }
                sum = sum.plus(binomial.times(difference, budget));
                binomial = binomial.times(count.minus(Polynomials.constant(k)), budget)
                        .times(Rational.of(1, k + 1L));
                difference = difference.substitute(body, budget).minus(difference);
            }
            values.put(variable, sum);
        }
        return Optional.of(values);
    }
}
